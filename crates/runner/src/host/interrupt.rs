//! Ctrl-C while a file is being written: the half-written temporary file goes too.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

/// What a shell reports for a program that Ctrl-C ended.
const INTERRUPTED: i32 = 130;

static UNFINISHED: Mutex<Option<PathBuf>> = Mutex::new(None);

fn unfinished() -> MutexGuard<'static, Option<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// While this lives, an interrupt removes the file.
pub struct Removal;

pub fn remove_if_interrupted(path: &Path) -> Removal {
    static HANDLER: Once = Once::new();
    *unfinished() = Some(path.to_path_buf());
    HANDLER.call_once(|| {
        // With no handler the old file is just as safe, so a failure here is no reason to stop.
        let _ = ctrlc::set_handler(|| {
            if let Some(path) = &*unfinished() {
                let _ = std::fs::remove_file(path);
            }
            std::process::exit(INTERRUPTED);
        });
    });
    Removal
}

impl Drop for Removal {
    fn drop(&mut self) {
        *unfinished() = None;
    }
}
