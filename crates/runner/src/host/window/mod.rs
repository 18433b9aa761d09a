//! The desktop window, round a [`stepper`](crate::scene::stepper). Only `desktop` talks to `minifb`.

mod desktop;
mod save;
mod watch;
#[cfg(all(unix, not(target_os = "macos")))]
mod x11;

use std::thread;
use std::time::{Duration, Instant};

use super::load::Origin;
use crate::model::Error;
use crate::scene::stepper::{Request, State, screen};
use crate::scene::surface::Surface;
use desktop::Desktop;
use watch::Loader;

/// It fits a laptop's screen, and an old projector's.
const FIRST_SIZE: (i32, i32) = (1200, 700);
/// How often input is read. Nothing is painted unless something has changed.
const TICK: Duration = Duration::from_millis(16);

/// Shows a script until the window is closed. It must be called before the process starts any thread.
pub fn run(origin: Origin, max_steps: u64) -> Result<(), Error> {
    desktop::prepare();
    let mut loader = Loader::new(origin.clone(), max_steps);
    let first = match loader.load() {
        // Only a file can be mended.
        Err(error) if !loader.can_watch() => return Err(error),
        first => first,
    };
    let mut state = State::new(origin.name(), FIRST_SIZE);
    loader.report(&first);
    state.take(first);
    let mut desktop = Desktop::open(&state.title(), FIRST_SIZE)?;
    let reloads = loader.watch();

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
        for reload in reloads.try_iter() {
            is_stale = true;
            state.take(reload);
        }
        if std::mem::take(&mut is_stale) {
            screen::paint(&mut surface, &state);
            desktop.show(&surface, &state.title())?;
        }
        thread::sleep(TICK.saturating_sub(now.elapsed()));
    }
    Ok(())
}
