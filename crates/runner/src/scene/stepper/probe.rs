//! The window with no desktop, for its benchmark.

use super::input::{Input, Key};
use super::{Loaded, State, screen};
use crate::model::{Alone, Clock};
use crate::scene::surface::Surface;
use crate::scene::timeline::Position;
use crate::script::Script;

/// The window's state and its pixels. No part of the library's promise.
pub struct Probe {
    pub(super) state: State,
    surface: Surface,
    clock: Clock,
}

impl Probe {
    /// Opens a script in a window of some size.
    ///
    /// # Panics
    /// If the script has an error.
    pub fn open(script: &str, size: (i32, i32), clock: Clock) -> Self {
        let mut probe = Self { state: State::new("probe".into(), size), surface: Surface::default(), clock };
        probe.reload(script);
        assert_eq!(probe.state.error, None);
        probe
    }

    pub(super) fn reload(&mut self, script: &str) {
        let script = Script::alone("<script>", script.into(), u64::MAX);
        self.state.take(script.and_then(|script| Loaded::new(script, &Alone, self.clock)));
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
