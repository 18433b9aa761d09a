//! Reads a text answer as people save it. It knows nothing of the script, and never guesses.

mod header;
mod list;
mod number;
mod sections;
mod split;

pub use header::{Axis, Column, Meaning, simplified};
pub use list::List;
pub use number::{Number, is_blank, pair};
pub use sections::{Row, Section};

pub enum Answer<'a> {
    Tables(Vec<Section<'a>>),
    Points(List),
}

/// A line of the answer, with its number from 1.
type Numbered<'a> = (usize, &'a str);

/// The text with typographic minus signs, spaces, quotes and rules made plain.
pub fn normalised(text: &str) -> String {
    let plain = |letter: char| match letter {
        '−' | '–' | '—' | '‐' | '‑' => Some('-'),
        '\u{a0}' | '\u{2002}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => Some(' '),
        '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{1a}' => None,
        '“' | '”' | '„' => Some('"'),
        '│' | '┃' | '║' => Some('|'),
        // The full-width forms of East Asian keyboards.
        '！'..='～' => char::from_u32(u32::from(letter) - 0xfee0),
        _ => Some(letter),
    };
    text.chars().filter_map(plain).collect()
}

pub fn read(text: &str) -> Result<Answer<'_>, String> {
    // Empty rows and ruled lines say nothing.
    let says_something =
        |(_, line): &Numbered<'_>| line.contains(char::is_alphanumeric) && !split::is_latex_rule(line);
    let lines = (1..).zip(text.lines()).filter(says_something);
    if lines.clone().next().is_none() {
        return Err("it is empty".into());
    }
    match sections::read(lines.clone())? {
        sections if sections.is_empty() => list::read(lines),
        sections => Ok(Answer::Tables(sections)),
    }
}
