//! A program and all that it starts: a process group, and on Linux also those that leave the group.

use std::io;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command};
use std::sync::{Arc, OnceLock};

use rustix::process::{Pid, Signal, kill_process_group};

use crate::host::interrupt::{Cleanup, if_interrupted};

/// Dropping it ends them all.
pub struct Family {
    head: Child,
    _cleanup: Cleanup,
}

impl Family {
    pub fn start(command: &mut Command) -> io::Result<Self> {
        strays::adopt();
        // A group of its own does not get the terminal's Ctrl-C.
        let group = Arc::new(OnceLock::new());
        let known = Arc::clone(&group);
        let cleanup = if_interrupted(move || {
            let _ = known.get().map(|&group| kill_process_group(group, Signal::KILL));
            strays::end();
        });
        let head = command.process_group(0).spawn()?;
        group.get_or_init(|| Pid::from_child(&head));
        Ok(Self { head, _cleanup: cleanup })
    }

    pub fn head(&mut self) -> &mut Child {
        &mut self.head
    }
}

impl Drop for Family {
    fn drop(&mut self) {
        let _ = kill_process_group(Pid::from_child(&self.head), Signal::KILL);
        let _ = self.head.kill().and_then(|()| self.head.wait());
        strays::end();
    }
}

#[cfg(target_os = "linux")]
mod strays {
    use std::fs;
    use std::sync::OnceLock;

    use rustix::process::{self, Pid, Signal, WaitId, WaitIdOptions, WaitOptions};

    /// The children that a shell left to this process, such as the reader in `runner > >(tee log)`.
    static INHERITED: OnceLock<Vec<Pid>> = OnceLock::new();

    /// From now on an orphan becomes a child of this process, where it can be found.
    pub fn adopt() {
        INHERITED.get_or_init(children);
        let _ = process::set_child_subreaper(Some(process::getpid()));
    }

    /// Each that ends hands its own children over, so it goes on until there are none.
    pub fn end() {
        let is_ours = |child: &Pid| INHERITED.get().is_some_and(|inherited| !inherited.contains(child));
        loop {
            let mut strays = children();
            strays.retain(|child| is_ours(child) && process::kill_process(*child, Signal::KILL).is_ok());
            if strays.is_empty() {
                return;
            }
            for stray in strays {
                let _ = process::waitpid(Some(stray), WaitOptions::empty());
            }
        }
    }

    fn children() -> Vec<Pid> {
        // This fails if there are none, which saves the search.
        let peek = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
        let all = process::waitid(WaitId::All, peek).ok().and_then(|_| fs::read_dir("/proc").ok());
        let child = |entry: fs::DirEntry| {
            let pid = Pid::from_raw(entry.file_name().to_str()?.parse().ok()?)?;
            let stat = fs::read(entry.path().join("stat")).ok()?;
            // The name, in brackets, may hold anything; the state and the parent follow it.
            let parent =
                String::from_utf8_lossy(&stat).rsplit(')').next()?.split_whitespace().nth(1)?.parse();
            (parent == Ok(std::process::id())).then_some(pid)
        };
        all.into_iter().flatten().flatten().filter_map(child).collect()
    }
}

#[cfg(not(target_os = "linux"))]
mod strays {
    //! Other systems cannot find a process that has left its group.

    pub fn adopt() {}

    pub fn end() {}
}
