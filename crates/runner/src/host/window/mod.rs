//! The desktop window, round a [`stepper`](crate::scene::stepper). `minifb` makes it, and `system` hears what that misses.

mod desktop;
mod keyboard;
mod mouse;
mod save;
#[cfg_attr(windows, path = "windows.rs")]
#[cfg_attr(target_os = "macos", path = "macos.rs")]
#[cfg_attr(all(unix, not(target_os = "macos")), path = "x11.rs")]
mod system;
mod watch;

use std::thread;
use std::time::{Duration, Instant};

use super::load::Origin;
use crate::model::Error;
use crate::scene::stepper::{Request, State, screen};
use crate::scene::surface::Surface;
use desktop::Desktop;

/// Where the screen has room for it.
const FIRST_SIZE: (i32, i32) = (1200, 700);
/// How often input is read. Nothing is painted unless something has changed.
const TICK: Duration = Duration::from_millis(16);

/// Shows a script until the window is closed. It must be called before the process starts any thread.
pub fn run(origin: Origin, max_steps: u64) -> Result<(), Error> {
    desktop::prepare();
    let versions = watch::versions(&origin, max_steps)?;
    let mut state = State::new(origin.name(), FIRST_SIZE);
    state.take(versions.recv().map_err(|_| Error::Cancelled)?);
    let mut desktop = Desktop::open(&state.title(), FIRST_SIZE)?;

    let (mut surface, mut is_stale, mut last_tick) = (Surface::default(), true, Instant::now());
    while desktop.is_open() {
        let now = Instant::now();
        is_stale |= state.pass_time(now - last_tick);
        last_tick = now;
        for input in desktop.inputs() {
            is_stale = true;
            match state.handle(input) {
                Some(Request::Quit) => return Ok(()),
                Some(Request::Save) => save::picture(&mut state, &origin),
                None => {}
            }
        }
        for version in versions.try_iter() {
            is_stale = true;
            state.take(version);
        }
        if std::mem::take(&mut is_stale) {
            screen::paint(&mut surface, &state);
            desktop.show(&mut surface, &state.title())?;
        }
        thread::sleep(TICK.saturating_sub(now.elapsed()));
    }
    Ok(())
}
