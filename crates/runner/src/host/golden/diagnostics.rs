//! What may differ between a stored `.stderr` and a script's diagnostics, because the script is not the cause.

use lang::Diagnostic;

/// The first release's warnings. A stored file may be older than any other, so this list never grows.
const FIRST_WARNINGS: [&str; 6] = [
    "this is a comment, not a colour",
    "this colour is all but black",
    "the fill painted nothing",
    "the fill leaked through a diagonal gap",
    "the fill ran to the edge of the picture",
    "nothing that is drawn is on the canvas",
];
const FIRST_ROUNDING_WARNING: &str = " is rounded to ";

/// How our own reasons for an unreadable image start. Any other is the system's.
const OWN_REASONS: [&str; 4] = ["it ", "the image ", "the script's ", "there "];
/// The decoder's own words follow this.
const DAMAGED: &str = "the image is damaged";
/// The first release stored the note that starts so. The only note that can follow it is about the calls.
const FOLDER_NOTE: &str = "the name is relative to the script";
const CALLS_NOTE: &str = "the calls that led here";

/// Whether the stored text may lack the warning just because it was stored before there was one.
pub fn may_predate(stored: &str, warning: &Diagnostic) -> bool {
    let message = warning.message();
    !(FIRST_WARNINGS.contains(&message)
        || message.contains(FIRST_ROUNDING_WARNING)
        || stored.contains(message))
}

/// The text without its advice, and without the folder and the foreign words of an unreadable image.
pub fn essence(text: &str) -> String {
    let (mut kept, mut is_about_image, mut is_skipping) = (String::new(), false, false);
    for line in text.lines().map(str::trim_end) {
        // A line of the script has its number before the bar, so it is never taken for one of these.
        let Some(inside) = line.trim_start().strip_prefix('│') else {
            if line.starts_with(char::is_alphabetic) {
                is_about_image = line.starts_with("Error: cannot read the image ");
            }
            is_skipping = false;
            kept.extend([line, "\n"]);
            continue;
        };
        let words = inside.strip_prefix(" Note: ").unwrap_or(inside).trim_start();
        if inside.starts_with(" Help: ") || words.starts_with(FOLDER_NOTE) {
            is_skipping = true;
        } else if inside.starts_with(" Note: ") || words.starts_with(CALLS_NOTE) {
            is_skipping = false;
            kept.extend([words, "\n"]);
        } else if !is_skipping && !words.is_empty() {
            kept.extend([if is_about_image { without_foreign_words(line) } else { line }, "\n"]);
        }
    }
    kept
}

fn without_foreign_words(line: &str) -> &str {
    let Some((_, label)) = line.split_once("─ ").filter(|(arrow, _)| arrow.contains('╰')) else {
        return line;
    };
    let kept = if label.starts_with(DAMAGED) {
        DAMAGED.len()
    } else if label.starts_with("in this call") || OWN_REASONS.iter().any(|own| label.starts_with(own)) {
        label.len()
    } else {
        0
    };
    &line[..line.len() - label.len() + kept]
}
