//! Small pieces of English.

use std::fmt::Display;

/// `1 pixel`, `2 pixels`.
pub fn count(number: u64, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The first few of `total` items, and how many more there are.
pub fn some_of(items: impl IntoIterator<Item = impl Display>, total: u64) -> String {
    const SHOWN: usize = 8;
    let shown: Vec<String> = items.into_iter().take(SHOWN).map(|item| item.to_string()).collect();
    match total.saturating_sub(SHOWN as u64) {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}

/// Someone's text in backticks: cut short, and harmless in a terminal.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 60;
    let mut letters = text.trim().chars().map(|letter| if letter == '\t' { ' ' } else { letter });
    let start: String = letters.by_ref().take(LONGEST).collect();
    format!("`{}{}`", lang::printable(&start), if letters.next().is_some() { "..." } else { "" })
}

/// The width of the longest number from `low` to `high`.
pub fn label_width(low: i32, high: i32) -> usize {
    low.to_string().len().max(high.to_string().len())
}
