//! Keeps a script's text from commanding the terminal.

use std::borrow::Cow;

/// Spells out control characters (all but the tab) and those that reorder text: an escape becomes `\u{1b}`,
/// a line feed `\n`.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(is_unsafe) {
        return Cow::Borrowed(text);
    }
    let mut result = String::with_capacity(text.len());
    for character in text.chars() {
        push_printable(&mut result, character);
    }
    Cow::Owned(result)
}

pub(crate) fn push_printable(text: &mut String, character: char) {
    if is_unsafe(character) {
        text.extend(character.escape_default());
    } else {
        text.push(character);
    }
}

fn is_unsafe(character: char) -> bool {
    (character.is_control() && character != '\t')
        || matches!(character, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_harmful_characters_change() {
        assert_eq!(printable("é\t日本 \\"), "é\t日本 \\");
        assert_eq!(printable("\x1b[2J\n\u{9b}\u{202e}"), r"\u{1b}[2J\n\u{9b}\u{202e}");
    }
}
