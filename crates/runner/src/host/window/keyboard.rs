//! Every key press. Asking `minifb` which keys are down would miss those that were quick.

use std::sync::mpsc::Sender;

use minifb::{InputCallback, Key as Named};

use crate::scene::stepper::input::Key;

/// Unicode has the Latin alphabets before this.
const FIRST_OTHER_LETTER: char = '\u{370}';

pub struct Keyboard {
    sender: Sender<Key>,
    /// The key that has just gone down, whose character comes next.
    pressed: Option<Named>,
}

impl Keyboard {
    pub fn new(sender: Sender<Key>) -> Self {
        Self { sender, pressed: None }
    }

    fn send(&self, key: Option<Key>) {
        // It fails only once the window is closing.
        let _ = key.map(|key| self.sender.send(key));
    }
}

impl InputCallback for Keyboard {
    fn add_char(&mut self, code: u32) {
        let (place, Some(letter)) = (self.pressed.take(), char::from_u32(code)) else { return };
        self.send(Key::typed(letter).or_else(|| by_place(place?, letter)));
    }

    fn set_key_state(&mut self, key: Named, is_down: bool) {
        self.pressed = is_down.then_some(key);
        self.send(self.pressed.and_then(moving));
    }
}

/// The keypad counts whatever Num Lock says. A presenter's remote control sends the page keys.
fn moving(key: Named) -> Option<Key> {
    Some(match key {
        Named::Right | Named::NumPad6 | Named::PageDown | Named::NumPad3 => Key::Step,
        Named::Left | Named::NumPad4 | Named::PageUp | Named::NumPad9 => Key::StepBack,
        Named::Down | Named::NumPad2 => Key::Statement,
        Named::Up | Named::NumPad8 => Key::StatementBack,
        Named::Home | Named::NumPad7 => Key::Start,
        Named::End | Named::NumPad1 => Key::End,
        Named::Escape => Key::Escape,
        _ => return None,
    })
}

/// A layout with another alphabet has our letters nowhere, so there a key goes by its place on a US keyboard.
pub fn by_place(place: Named, typed: char) -> Option<Key> {
    // Greek and Hebrew have signs in the place of Q.
    let is_foreign = typed >= FIRST_OTHER_LETTER || place == Named::Q && matches!(typed, ';' | ':' | '/');
    match place {
        _ if !is_foreign => None,
        Named::Q => Some(Key::Quit),
        Named::S => Some(Key::Save),
        Named::LeftBracket => Some(Key::Slower),
        Named::RightBracket => Some(Key::Faster),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_goes_by_its_letter_and_in_another_alphabet_by_its_place() {
        for (layout, place, letter, meant) in [
            ("US", Named::S, 's', Some(Key::Save)),
            ("US", Named::Semicolon, ';', None),
            ("Russian", Named::S, 'ы', Some(Key::Save)),
            ("Russian", Named::RightBracket, 'ъ', Some(Key::Faster)),
            ("Greek", Named::Q, ';', Some(Key::Quit)),
            ("French", Named::Q, 'a', None),
            ("French", Named::A, 'q', Some(Key::Quit)),
            ("German", Named::LeftBracket, 'ü', None),
            ("German", Named::RightBracket, '+', Some(Key::ZoomIn)),
            ("Dvorak", Named::Q, '\'', None),
            ("any", Named::NumPad6, '6', Some(Key::Step)),
        ] {
            let (sender, keys) = std::sync::mpsc::channel();
            let mut keyboard = Keyboard::new(sender);
            keyboard.set_key_state(place, true);
            keyboard.add_char(letter.into());
            keyboard.set_key_state(place, false);
            assert_eq!(Vec::from_iter(keys.try_iter()), Vec::from_iter(meant), "{layout} {letter}");
        }
    }
}
