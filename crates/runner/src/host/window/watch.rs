//! Loads the script, and again whenever it or one of its images is saved.

use std::fs;
#[cfg(unix)]
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, SystemTime};

use crate::host::load::{Naming, Origin};
use crate::host::process::Process;
use crate::host::{clock, console};
use crate::model::{Caller, Error, Job, Progress, reason};
use crate::scene::stepper::Loaded;

const POLL: Duration = Duration::from_millis(100);
/// For so many polls, a missing or empty script is taken for an editor in the middle of saving.
const POLLS_OF_GRACE: u32 = 10;
/// A script at the nesting limit needs as much stack as the main thread has.
const STACK: usize = 8 << 20;

/// What tells one version of a file from another. It goes by the name, so it survives a replacement.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Stamp {
    length: u64,
    modified: Option<SystemTime>,
    /// A replacement may keep the length and the time, and so does a change of permissions.
    #[cfg(unix)]
    inode_and_mode: (u64, u32),
}

impl Stamp {
    fn of(path: &Path) -> Option<Self> {
        let metadata = fs::metadata(path).ok()?;
        Some(Self {
            length: metadata.len(),
            modified: metadata.modified().ok(),
            #[cfg(unix)]
            inode_and_mode: (metadata.ino(), metadata.mode()),
        })
    }
}

/// One loading of the script.
#[derive(Default)]
struct Attempt {
    /// The script, then the images that it has named so far, and how each was just before it was read.
    files: Mutex<Vec<(PathBuf, Option<Stamp>)>>,
    is_outdated: AtomicBool,
}

impl Caller for Attempt {
    fn start(&self, doing: &'static str, total: Option<u64>) -> Box<dyn Progress> {
        Process.start(doing, total)
    }

    fn is_cancelled(&self) -> bool {
        self.is_outdated.load(Ordering::Relaxed)
    }

    fn threads(&self) -> usize {
        Process.threads()
    }

    fn run(&self, jobs: Vec<Job<'_>>) {
        Process.run(jobs);
    }
}

impl Attempt {
    fn stamp(&self, path: &Path) {
        locked(&self.files).push((path.into(), Stamp::of(path)));
    }

    fn load(&self, origin: &Origin, max_steps: u64) -> Result<Loaded, Error> {
        let script = origin.load_with(Naming::AsGiven, max_steps, self, &mut |image| self.stamp(image))?;
        Loaded::new(script.with_room_for_notes(), self, clock)
    }

    /// Returns once the files have changed, and have then kept still from one poll to the next.
    fn wait_for_change(&self) {
        let (mut previous, mut still_for) = (Vec::new(), 0);
        loop {
            thread::sleep(POLL);
            let (read, stamps): (Vec<_>, Vec<_>) =
                locked(&self.files).iter().map(|(path, stamp)| (*stamp, Stamp::of(path))).unzip();
            still_for = if stamps == previous && stamps != read { still_for + 1 } else { 0 };
            let is_whole = stamps[0].is_some_and(|script| script.length > 0);
            if still_for >= if is_whole { 1 } else { POLLS_OF_GRACE } {
                return;
            }
            previous = stamps;
        }
    }
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Hands each outcome to the window, and to the terminal, where a long report fits and can be copied.
struct Outlet {
    window: Sender<Result<Loaded, Error>>,
    /// The error that the terminal last showed, if the script is still broken.
    reported: Option<String>,
}

impl Outlet {
    fn deliver(&mut self, outcome: Result<Loaded, Error>) {
        let report = outcome.as_ref().err().map(|error| error.render(false));
        match &outcome {
            Ok(Loaded { timeline, warnings }) => console::warn(&timeline.script().source, warnings),
            Err(error) if report != self.reported => console::report(error),
            Err(_) => {}
        }
        self.reported = report;
        // It fails only once the window has closed.
        let _ = self.window.send(outcome);
    }
}

/// Gives each version of the script, beginning with the present one, unless a newer is saved before it loads.
pub fn versions(origin: &Origin, max_steps: u64) -> Result<Receiver<Result<Loaded, Error>>, Error> {
    let (window, versions) = mpsc::channel();
    let mut outlet = Outlet { window, reported: None };
    // A pipe has a path too, but can be read only once. No save could mend it, so its error is final.
    match origin.path().filter(|path| path.is_file()).map(Path::to_path_buf) {
        Some(path) => spawn(move || watch(&path, max_steps, outlet))?,
        None => outlet.deliver(Ok(Attempt::default().load(origin, max_steps)?)),
    }
    Ok(versions)
}

/// Each attempt has a thread of its own, so that not even one slow shape holds up the next.
fn watch(path: &Path, max_steps: u64, outlet: Outlet) {
    let outlet = Arc::new(Mutex::new(outlet));
    loop {
        let attempt = Arc::new(Attempt::default());
        attempt.stamp(path);
        let (own, own_outlet, origin) = (attempt.clone(), outlet.clone(), Origin::File(path.into()));
        let started = spawn(move || {
            let outcome = own.load(&origin, max_steps);
            // Asked under the lock, so that an old version never follows a newer.
            let mut outlet = locked(&own_outlet);
            if !own.is_cancelled() {
                outlet.deliver(outcome);
            }
        });
        if let Err(error) = started {
            locked(&outlet).deliver(Err(error));
        }
        attempt.wait_for_change();
        attempt.is_outdated.store(true, Ordering::Relaxed);
    }
}

fn spawn(work: impl FnOnce() + Send + 'static) -> Result<(), Error> {
    let thread = thread::Builder::new().stack_size(STACK).spawn(work);
    thread.map(drop).map_err(|error| format!("cannot start a thread: {}", reason(&error)).into())
}
