//! Reads a list of points, such as a program's log.

use std::collections::BTreeMap;

use super::number::pair;
use super::split::unwrapped;
use super::{Header, Number, numbered};
use crate::model::words::quoted;

#[derive(Debug, Default)]
pub struct List {
    pub points: Vec<[Number; 2]>,
    /// The lines at the top that have points in them, but are a title or a prompt.
    pub titles: Vec<usize>,
    /// Why it is no list after all: a line has numbers, but no point.
    pub flaw: Option<String>,
}

/// The `x=3` and `y: 4` of a line.
fn keyed(line: &str) -> Vec<(&str, &str)> {
    let is_break = |letter: char| letter.is_whitespace() || ",;|()[]{}\"".contains(letter);
    let pairs = line.match_indices(['=', ':']).take(32).filter_map(|(at, _)| {
        let key = line[..at].trim_end_matches([' ', '"']).rsplit(is_break).next()?;
        let value = line[at + 1..].trim_start().split(is_break).next()?;
        (key.starts_with(char::is_alphabetic) && Number::parse(value).is_some()).then_some((key, value))
    });
    pairs.collect()
}

fn axis_of(key: &str) -> Option<usize> {
    ["x", "y"].iter().position(|axis| *axis == key).or_else(|| Header::new(key).axis())
}

/// Whether the line gives an x and a y by name.
fn is_keyed(line: &str) -> bool {
    let pairs = keyed(line);
    [0, 1].iter().all(|&axis| pairs.iter().any(|(key, _)| axis_of(key) == Some(axis)))
}

/// The coordinates on a line, as written. Bare numbers count only on a line that has nothing else.
fn coordinates(line: &str) -> Option<Vec<(&str, &str)>> {
    let are_numbers = |(x, y): &(&str, &str)| Number::parse(x).and(Number::parse(y)).is_some();
    let groups = line.split(['(', '[', '{']).skip(1).filter_map(|rest| rest.split_once([')', ']', '}']));
    // Half a point, as in `(5, x)`, is kept, and is an error later.
    let is_number = |text: &str| Number::parse(text).is_some();
    let pairs = groups.filter_map(|(inner, _)| pair(inner));
    let mut bracketed: Vec<_> = pairs.filter(|(x, y)| is_number(x) || is_number(y)).collect();
    if !bracketed.iter().any(are_numbers) {
        bracketed.clear();
    }
    if !bracketed.is_empty() {
        return Some(bracketed);
    }
    if is_keyed(line) {
        let along = |axis| {
            keyed(line).into_iter().filter(move |(key, _)| axis_of(key) == Some(axis)).map(|(_, value)| value)
        };
        return Some(along(0).zip(along(1)).collect());
    }
    // `Pixel: 21 11` and `putpixel 21, 11` have a label; `Enter the ends: 20 10` is a prompt.
    let bare = without_decoration(
        line.rsplit_once([':', '?']).filter(|_| is_prompt(line)).map_or(line, |(_, typed)| typed),
    )
    .trim_start_matches(|letter: char| letter.is_alphabetic() || " \t:=>*".contains(letter));
    let bare = bare
        .strip_prefix("- ")
        .unwrap_or(bare)
        .trim_matches(|letter: char| letter.is_whitespace() || "|;,".contains(letter));
    let words: Vec<&str> = bare
        .split(|letter: char| letter.is_whitespace() || ";|".contains(letter))
        .map(unwrapped)
        .filter(|word| !word.is_empty())
        .collect();
    let found: Option<Vec<_>> = match words[..] {
        [x, y] | [x, ",", y] if !x.trim_end_matches(',').contains(',') => {
            Some(vec![(x.trim_end_matches(','), y)])
        }
        _ => {
            words.iter().map(|word| word.split_once(',').map(|(x, y)| (unwrapped(x), unwrapped(y)))).collect()
        }
    };
    match found.filter(|found| found.iter().all(are_numbers)) {
        None if is_all_numbers(line) => None,
        found => Some(found.unwrap_or_default()),
    }
}

/// Whether a line is several numbers and little else. A lone one is what was typed at a prompt.
fn is_all_numbers(line: &str) -> bool {
    let tokens = line.split(|letter: char| letter.is_whitespace() || "|;&,()[]{}\"'*`$\\=".contains(letter));
    let are_numbers: Vec<bool> = tokens
        .filter(|token| token.contains(char::is_alphanumeric))
        .take(64)
        .map(|token| Number::parse(token).is_some())
        .collect();
    let numbers = are_numbers.iter().filter(|&&is_number| is_number).count();
    are_numbers.first() == Some(&true) && numbers >= 2 && 2 * numbers >= are_numbers.len()
}

pub(super) fn is_prompt(line: &str) -> bool {
    const ASKING: [&str; 12] = [
        "enter", "cent", "input", "masuk", "ingres", "introdu", "digit", "entre", "nhập", "введ", "输入",
        "入力",
    ];
    line.contains(char::is_alphabetic) && {
        let line = line.to_lowercase();
        ASKING.iter().any(|word| line.contains(word))
    }
}

/// A line without the number of `3: 21 11`, or the colour of our own `21 11 #000000`.
fn without_decoration(line: &str) -> &str {
    let after_digits = line.trim_start().trim_start_matches(|letter: char| letter.is_ascii_digit());
    let line = [": ", ". ", ") "].iter().find_map(|mark| after_digits.strip_prefix(mark)).unwrap_or(line);
    line.split(" #").next().unwrap_or(line)
}

/// What a line says besides its numbers.
fn wording(line: &str) -> String {
    let mut words: Vec<&str> =
        line.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty()).take(16).collect();
    words.sort_unstable();
    words.dedup();
    words.join(" ").to_lowercase()
}

/// The error is half a point.
pub fn read(text: &str) -> Result<List, String> {
    let lines: Vec<_> = numbered(text).map(|(number, line)| (number, line, coordinates(line))).collect();
    // The list proper is the lines that are worded alike and hold the most points; a title comes before it.
    let mut totals: BTreeMap<String, (usize, usize)> = BTreeMap::new();
    for (index, (_, line, found)) in lines.iter().enumerate() {
        let points = found.as_ref().map_or(0, Vec::len);
        if points > 0 && totals.len() < 1000 && !is_prompt(line) {
            totals.entry(wording(line)).or_insert((0, index)).0 += points;
        }
    }
    let start = totals.values().max().map_or(lines.len(), |&(_, first)| first);
    let has_points = |index: usize| {
        lines.get(index).is_some_and(|(.., found)| found.as_ref().is_some_and(|found| !found.is_empty()))
    };
    let mut list = List::default();
    for (index, &(number, line, ref found)) in lines.iter().enumerate() {
        let found = match found {
            Some(found) => &found[..],
            None if index < start && start < lines.len() => continue,
            None => {
                let flaw = format!(
                    "line {number}, {}, is not a point, and no column of it can be placed; `--columns` names them",
                    quoted(line)
                );
                return Ok(List { flaw: Some(flaw), ..List::default() });
            }
        };
        let is_title = index < start && !wording(line).is_empty() && (found.len() > 1 || is_prompt(line));
        let is_typed = index > 0
            && is_prompt(lines[index - 1].1)
            && !has_points(index - 1)
            && index + 1 < lines.len()
            && !has_points(index + 1);
        // With its input piped, a program prints its first point straight after its last prompt.
        let follows_prompt = || {
            let next = lines.get(start).and_then(|(.., found)| numbers(*found.as_ref()?.first()?));
            let is_next_to = |(one, other): ([Number; 2], [Number; 2])| {
                (0..2).all(|axis| (one[axis].value - other[axis].value).abs() <= 1.0)
            };
            // Nobody types brackets, but a program may print its centre.
            let is_printed = line.matches([':', '?']).count() > 1
                || found.len() == 1 && line.contains(": (") && !line.to_lowercase().contains("cent");
            let is_only = !(0..index).any(has_points) && is_printed;
            index + 1 == start
                && is_prompt(line)
                && found
                    .last()
                    .copied()
                    .and_then(numbers)
                    .is_some_and(|last| is_only || next.is_some_and(|next| is_next_to((last, next))))
        };
        let is_prose = || {
            wording(line).matches(' ').count() >= 7
                && lines.get(start).is_some_and(|(_, main, _)| wording(main) != wording(line))
        };
        if !found.is_empty() && (is_typed || is_prose() && !is_prompt(line) || is_title && !follows_prompt())
        {
            list.titles.push(number);
            continue;
        }
        for &(x, y) in found {
            list.points.push(numbers((x, y)).ok_or_else(|| {
                format!("line {number}: {} is not a whole pixel", quoted(&format!("({x}, {y})")))
            })?);
        }
    }
    Ok(list)
}

fn numbers((x, y): (&str, &str)) -> Option<[Number; 2]> {
    Some([Number::parse(x)?, Number::parse(y)?])
}
