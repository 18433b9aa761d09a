//! Ctrl-C while a file is half written, or a student's program runs: that goes too. The process then ends
//! just as it would have, since a shell stops its loop only for a program that the signal killed.

use std::sync::{Mutex, MutexGuard, Once, PoisonError};

type Chore = Box<dyn FnOnce() + Send>;

static CHORE: Mutex<Option<Chore>> = Mutex::new(None);

fn chore() -> MutexGuard<'static, Option<Chore>> {
    CHORE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// While this lives, an interrupt does its chore. There is one at a time.
pub struct Cleanup;

pub fn if_interrupted(clean_up: impl FnOnce() + Send + 'static) -> Cleanup {
    static HANDLER: Once = Once::new();
    *chore() = Some(Box::new(clean_up));
    // The work itself is just as safe with no handler, so a failure there is no reason to stop.
    HANDLER.call_once(listen);
    Cleanup
}

impl Drop for Cleanup {
    fn drop(&mut self) {
        *chore() = None;
    }
}

/// The lock is kept, so that the work cannot go on, and end the process with an error about what it lost.
fn clean_before_dying() {
    let mut chore = chore();
    chore.take().into_iter().for_each(|clean_up| clean_up());
    std::mem::forget(chore);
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
            clean_before_dying();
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
        clean_before_dying();
        0
    }
    // SAFETY: the handler has the right signature, and is safe on the thread that the system starts for it.
    unsafe { windows_sys::Win32::System::Console::SetConsoleCtrlHandler(Some(handler), 1) };
}
