//! The window with no desktop, for its benchmark.

use super::input::{Input, Key};
use super::screen;
use super::state::State;
use super::watch::Loader;
use crate::scene::surface::Surface;
use crate::scene::timeline::Position;
use crate::script::Origin;

/// The window's state and its pixels. No part of the library's promise.
pub struct Probe {
    pub(super) state: State,
    pub(super) surface: Surface,
}

impl Probe {
    /// Opens a script in a window of some size.
    ///
    /// # Panics
    /// If the script has an error.
    pub fn open(script: &str, size: (i32, i32)) -> Self {
        let mut state = State::new("probe".into(), size);
        state.take(Loader::new(Origin::Text(script.into()), u64::MAX).load());
        assert_eq!(state.error, None);
        Self { state, surface: Surface::default() }
    }

    /// Presses the keys that type some text.
    pub fn type_keys(&mut self, text: &str) {
        for key in text.chars().filter_map(Key::typed) {
            self.state.handle(Input::Key(key));
        }
    }

    /// Goes to a step of a statement, both counted from 0.
    pub fn seek(&mut self, statement: usize, step: usize) {
        self.state.go(|timeline| timeline.seek(Position::At { statement, step }));
    }

    /// Paints a frame.
    pub fn paint(&mut self) -> &[u32] {
        screen::paint(&mut self.surface, &self.state);
        self.surface.pixels()
    }
}
