//! What a user can do to the window.

/// A screen pixel of the window.
pub type Place = (i32, i32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    Key(Key),
    /// The pointer moved, or left the window.
    Pointer(Option<Place>),
    Press(Place),
    Release(Place),
    /// Notches away from the user.
    Wheel(i32),
    /// The window has this size, and must be painted again.
    Shown(i32, i32),
}

/// A key, by what it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Step,
    StepBack,
    Statement,
    StatementBack,
    Start,
    End,
    Play,
    Slower,
    Faster,
    ZoomIn,
    ZoomOut,
    Fit,
    Save,
    Help,
    Escape,
    Quit,
}

impl Key {
    /// Going by the character makes these work wherever a layout puts them.
    pub fn typed(letter: char) -> Option<Self> {
        Some(match letter.to_ascii_lowercase() {
            ' ' => Self::Play,
            '[' => Self::Slower,
            ']' => Self::Faster,
            '+' | '=' => Self::ZoomIn,
            '-' | '_' => Self::ZoomOut,
            '0' => Self::Fit,
            's' => Self::Save,
            '?' => Self::Help,
            'q' => Self::Quit,
            _ => return None,
        })
    }
}

/// What `?` shows.
pub const KEY_LIST: &[(&str, &str)] = &[
    ("→ ←", "one step on, back"),
    ("↓ ↑", "one statement on, back"),
    ("Home End", "first, last"),
    ("Space", "play, pause"),
    ("[ ]", "slower, faster"),
    ("click", "find a pixel's step"),
    ("wheel + -", "zoom at the cursor"),
    ("drag", "pan; on the bar, seek"),
    ("0", "fit the picture"),
    ("S", "save a PNG"),
    ("?", "this list"),
    ("Esc Q", "quit"),
];
