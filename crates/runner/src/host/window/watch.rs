//! Loads the script, and again whenever it or one of its images is saved.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, SystemTime};

use crate::host::load::Origin;
use crate::host::process::Process;
use crate::host::progress::Bar;
use crate::host::{clock, console};
use crate::model::Error;
use crate::scene::stepper::Loaded;

const POLL: Duration = Duration::from_millis(100);
/// For so many polls, a missing or empty script is taken for an editor in the middle of saving.
const POLLS_OF_GRACE: u32 = 10;

/// What tells one version of a file from another. It goes by the name, so it survives a replacement.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Stamp {
    length: u64,
    modified: Option<SystemTime>,
    /// A replacement may keep the length and the time.
    #[cfg(unix)]
    inode: u64,
}

impl Stamp {
    fn of(path: &Path) -> Option<Self> {
        let metadata = fs::metadata(path).ok()?;
        Some(Self {
            length: metadata.len(),
            modified: metadata.modified().ok(),
            #[cfg(unix)]
            inode: std::os::unix::fs::MetadataExt::ino(&metadata),
        })
    }
}

pub struct Loader {
    origin: Origin,
    max_steps: u64,
    /// The script first, and how each file was when it was read.
    read: Vec<(PathBuf, Option<Stamp>)>,
    images: Vec<PathBuf>,
    /// The error that the terminal last showed, if the script is still broken.
    reported: Option<String>,
}

impl Loader {
    pub fn new(origin: Origin, max_steps: u64) -> Self {
        Self { origin, max_steps, read: Vec::new(), images: Vec::new(), reported: None }
    }

    /// A pipe has a path too, but can be read only once.
    pub fn can_watch(&self) -> bool {
        self.origin.path().is_some_and(Path::is_file)
    }

    pub fn load(&mut self) -> Result<Loaded, Error> {
        // Stamped before it is read, so that a save in between is not missed.
        let stamped = |path: &Path| (path.to_path_buf(), Stamp::of(path));
        self.read = self.origin.path().map(stamped).into_iter().collect();
        // Someone may be typing the script in; a spinner would write over that.
        let progress = self.origin.path().map(|_| Bar::start("running the script", None));
        let (script, images) = self.origin.load(self.max_steps);
        drop(progress);
        match (&script, self.origin.path()) {
            (Ok(_), _) => self.images = images,
            // The fault may be an image that is yet to be put beside the script.
            (Err(_), Some(path)) => self.read.push(stamped(&path.with_file_name("."))),
            (Err(_), None) => {}
        }
        self.read.extend(self.images.iter().map(|image| stamped(image)));
        Loaded::new(script?, &Process, clock)
    }

    /// Tells the terminal too, where the whole of a long report fits and can be copied.
    pub fn report(&mut self, outcome: &Result<Loaded, Error>) {
        let report = outcome.as_ref().err().map(|error| error.render(false));
        match outcome {
            Ok(Loaded { timeline, warnings }) => console::warn(&timeline.script().source, warnings),
            Err(error) if report != self.reported => console::report(error),
            Err(_) => {}
        }
        self.reported = report;
    }

    /// Reloads on another thread, so that a slow script never freezes the window.
    pub fn watch(mut self) -> Receiver<Result<Loaded, Error>> {
        let (sender, reloads) = mpsc::sync_channel(0);
        if self.can_watch() {
            // A script at the nesting limit needs as much stack as the main thread has.
            let watcher = thread::Builder::new().stack_size(8 << 20).spawn(move || {
                loop {
                    self.wait_for_change();
                    let outcome = self.load();
                    self.report(&outcome);
                    if sender.send(outcome).is_err() {
                        return;
                    }
                }
            });
            drop(watcher);
        }
        reloads
    }

    /// Returns once the files have changed, and have then kept still from one poll to the next.
    fn wait_for_change(&self) {
        let read: Vec<Option<Stamp>> = self.read.iter().map(|(_, stamp)| *stamp).collect();
        let (mut previous, mut still_for) = (read.clone(), 0);
        loop {
            thread::sleep(POLL);
            let stamps: Vec<Option<Stamp>> = self.read.iter().map(|(path, _)| Stamp::of(path)).collect();
            still_for = if stamps == previous && stamps != read { still_for + 1 } else { 0 };
            let is_whole = stamps[0].is_some_and(|script| script.length > 0);
            if still_for >= if is_whole { 1 } else { POLLS_OF_GRACE } {
                return;
            }
            previous = stamps;
        }
    }
}
