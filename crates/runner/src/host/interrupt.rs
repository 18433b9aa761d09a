//! Ctrl-C while a file is being written: the half-written temporary file goes too. The process then ends
//! just as it would have, since a shell stops its loop only for a program that the signal killed.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

static UNFINISHED: Mutex<Option<PathBuf>> = Mutex::new(None);

fn unfinished() -> MutexGuard<'static, Option<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// While this lives, an interrupt removes the file.
pub struct Removal;

pub fn remove_if_interrupted(path: &Path) -> Removal {
    static HANDLER: Once = Once::new();
    *unfinished() = Some(path.to_path_buf());
    // With no handler the old file is just as safe, so a failure there is no reason to stop.
    HANDLER.call_once(listen);
    Removal
}

impl Drop for Removal {
    fn drop(&mut self) {
        *unfinished() = None;
    }
}

/// The lock is kept, so that the writer cannot end the process first, with an error about its lost file.
fn remove_before_dying() {
    let path = unfinished();
    let _ = path.as_ref().map(std::fs::remove_file);
    std::mem::forget(path);
}

#[cfg(unix)]
fn listen() {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

    let (ready, wait) = std::sync::mpsc::channel::<()>();
    // The thread catches the signals itself, so that none is caught unless there is a thread to act on it.
    let _ = std::thread::Builder::new().spawn(move || {
        let fatal = [SIGINT, SIGTERM, SIGHUP, SIGQUIT].into_iter().filter(|&signal| !is_ignored(signal));
        let signals = signal_hook::iterator::Signals::new(fatal);
        drop(ready);
        if let Some(signal) = signals.ok().and_then(|mut signals| signals.forever().next()) {
            remove_before_dying();
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    });
    let _ = wait.recv();
}

/// As a hang-up is under `nohup`, and Ctrl-C in a script's background job.
#[cfg(unix)]
fn is_ignored(signal: libc::c_int) -> bool {
    // SAFETY: all zeros is a valid `sigaction`, and with no new action the call only fills in the old one.
    unsafe {
        let mut old: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut old) == 0 && old.sa_sigaction == libc::SIG_IGN
    }
}

#[cfg(windows)]
fn listen() {
    /// It says that the event is not handled, so the system goes on to end the process.
    extern "system" fn handler(_event: u32) -> windows_sys::core::BOOL {
        remove_before_dying();
        0
    }
    // SAFETY: the handler has the right signature, and is safe on the thread that the system starts for it.
    unsafe { windows_sys::Win32::System::Console::SetConsoleCtrlHandler(Some(handler), 1) };
}
