//! Guesses at what an unknown word was meant to be.

use std::fmt::Display;

/// No one mistypes a word this long, and comparing two takes quadratic time.
const LONGEST_WORD: usize = 40;
const MOST_CANDIDATES: usize = 10_000;

/// The candidate that is a slip of the hand away from `word`; of equals, the first.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if word.len() > LONGEST_WORD {
        return None;
    }
    let word = word.to_lowercase();
    let allowed = word.chars().count() / 3;
    let candidates =
        candidates.into_iter().take(MOST_CANDIDATES).filter(|candidate| candidate.len() <= LONGEST_WORD);
    let measured =
        candidates.map(|candidate| (strsim::osa_distance(&word, &candidate.to_lowercase()), candidate));
    measured
        .filter(|&(distance, _)| distance <= allowed)
        .min_by_key(|&(distance, _)| distance)
        .map(|found| found.1)
}

/// As in "`a`, `b` or `c`".
pub fn either(words: impl IntoIterator<Item = impl Display>) -> String {
    let words: Vec<String> = words.into_iter().map(|word| format!("`{word}`")).collect();
    match words.split_last() {
        Some((last, others @ [_, ..])) => format!("{} or {last}", others.join(", ")),
        _ => words.concat(),
    }
}
