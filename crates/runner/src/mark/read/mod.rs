//! Reads an answer as people save it. It knows nothing of the script.

mod block;
mod captions;
mod field;
mod header;
mod lines;
pub mod list;
mod number;
mod ragged;
mod series;
mod split;
pub mod spreadsheet;
mod stacked;
pub mod worked;

pub use block::{Block, Layout};
pub use header::Header;
pub use lines::Rows;
pub use number::Number;
pub use series::{Commas, Series};

/// A line of the answer, with its number from 1.
type Numbered<'a> = (usize, &'a str);

/// A minus sign and a square, after Excel or a Windows console took their UTF-8 for another encoding.
const GARBLED: [(&str, &str); 6] =
    [("âˆ’", "-"), ("â€“", "-"), ("ΓêÆ", "-"), ("Â²", "²"), ("┬▓", "²"), ("Â\u{a0}", " ")];

const MARKUP: [(&str, &str); 9] = [
    ("&minus;", "-"),
    ("&nbsp;", " "),
    ("&lt;", "<"),
    ("&gt;", ">"),
    ("&le;", "≤"),
    ("&ge;", "≥"),
    ("\\|", "¦"),
    ("</td>", "|"),
    ("</th>", "|"),
];

/// The text with typographic minus signs, spaces, quotes, rules and digits made plain, and no colour codes.
pub fn normalised(text: &str) -> String {
    let mut text = text.to_owned();
    for (written, meant) in GARBLED.into_iter().chain(MARKUP) {
        if text.contains(written) {
            text = text.replace(written, meant);
        }
    }
    let plain = |letter: char| match letter {
        '−' | '–' | '—' | '‐' | '‑' => Some('-'),
        '\u{a0}' | '\u{2002}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => Some(' '),
        '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{1a}' => None,
        '“' | '”' | '„' => Some('"'),
        '│' | '┃' | '║' | '┆' | '┊' => Some('|'),
        '،' | '、' => Some(','),
        // The full-width forms of East Asian keyboards.
        '！'..='～' => char::from_u32(u32::from(letter) - 0xfee0),
        // Arabic, Persian, Devanagari and Bengali digits.
        '٠'..='٩' | '۰'..='۹' => char::from_digit(u32::from(letter) % 16, 10),
        '०'..='९' | '০'..='৯' => char::from_digit(u32::from(letter) % 16 - 6, 10),
        _ => Some(letter),
    };
    let mut pieces = text.split("\x1b[");
    let first = pieces.next();
    let uncoloured = pieces.map(|piece| {
        piece
            .trim_start_matches(|letter: char| letter.is_ascii_digit() || letter == ';')
            .strip_prefix('m')
            .unwrap_or(piece)
    });
    let text = captions::removed(
        first.into_iter().chain(uncoloured).flat_map(str::chars).filter_map(plain).collect(),
    );
    stacked::unstacked(&text).unwrap_or(text)
}

/// The lines that say something, outside any Markdown quotation marks. Empty rows and rules do not.
fn numbered(text: &str) -> impl Iterator<Item = Numbered<'_>> + Clone {
    let lines = text.lines().map(|line| {
        if line.trim_start().starts_with('>') { line.trim_start_matches(['>', ' ']) } else { line }
    });
    (1..).zip(lines).filter(|(_, line)| line.contains(char::is_alphanumeric) && !split::is_latex_rule(line))
}

pub fn is_empty(text: &str) -> bool {
    numbered(text).next().is_none()
}
