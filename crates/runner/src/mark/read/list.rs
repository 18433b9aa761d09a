//! Reads a list of points, such as a program's log.

use std::collections::BTreeMap;

use raster_core::Point;

use super::split::{SEPARATORS, is_data, split, unwrapped};
use super::{Answer, Axis, Column, Meaning, Number, Numbered, Row, Section, pair};
use crate::model::words::quoted;

#[derive(Debug, Default)]
pub struct List {
    pub points: Vec<Point>,
    /// The lines at the top that have points in them, but are a title or a prompt.
    pub titles: Vec<usize>,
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

fn axis_of(key: &str) -> Option<Axis> {
    if let Meaning::Coordinate(axis) = Column::new(key).meaning { Some(axis) } else { None }
}

/// Whether the line gives an x and a y by name.
pub fn is_keyed(line: &str) -> bool {
    let pairs = keyed(line);
    [Axis::X, Axis::Y].iter().all(|&axis| pairs.iter().any(|(key, _)| axis_of(key) == Some(axis)))
}

/// The coordinates on a line, as written. Bare numbers count only on a line that has nothing else.
fn coordinates(line: &str) -> Option<Vec<(&str, &str)>> {
    let are_numbers =
        |(x, y): &(&str, &str)| Number::parse(x).and(Number::parse(y)).is_some() && !x.contains('=');
    let groups = line.split(['(', '[', '{']).skip(1).filter_map(|rest| rest.split_once([')', ']', '}']));
    // Half a point, as in `(5, x)`, is kept, and is an error later.
    let is_number = |text: &str| !text.contains('=') && Number::parse(text).is_some();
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
        return Some(along(Axis::X).zip(along(Axis::Y)).collect());
    }
    // `Pixel: 21 11` and `putpixel 21, 11` have a label; `Enter the ends: 20 10` is a prompt.
    let bare = without_decoration(line)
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
        None if is_data(line) => None,
        found => Some(found.unwrap_or_default()),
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

pub fn read<'a>(lines: impl Iterator<Item = Numbered<'a>> + Clone) -> Result<Answer<'a>, String> {
    if let Some(section) = log_of_values(lines.clone()) {
        return Ok(Answer::Tables(vec![section]));
    }
    // The list proper is the lines that are worded alike and hold the most points; a title comes before it.
    let mut totals: BTreeMap<String, (usize, usize)> = BTreeMap::new();
    for (number, line) in lines.clone() {
        let points = coordinates(line).map_or(0, |found| found.len());
        if points > 0 && totals.len() < 1000 {
            totals.entry(wording(line)).or_insert((0, number)).0 += points;
        }
    }
    let start = totals.values().max().map_or(0, |&(_, first)| first);

    let (mut list, mut above) = (List::default(), None);
    for (number, line) in lines.clone() {
        let found = match coordinates(line) {
            Some(found) => found,
            None if number < start && line.contains(char::is_alphabetic) => Vec::new(),
            None => return Err(not_a_point((number, line), above)),
        };
        let is_prompt = || ["enter", "cent", "input"].iter().any(|word| wording(line).contains(word));
        if number < start
            && !found.is_empty()
            && !wording(line).is_empty()
            && (found.len() > 1 || is_prompt())
        {
            list.titles.push(number);
        } else if let Some(header) =
            above.filter(|&(_, above)| list.points.is_empty() && is_header_of(above, line))
        {
            return Err(not_understood(header));
        } else {
            for (x, y) in found {
                let whole = |text| Number::parse(text).and_then(Number::whole);
                let point = whole(x).zip(whole(y)).ok_or_else(|| {
                    format!("line {number}: {} is not a whole pixel", quoted(&format!("({x}, {y})")))
                })?;
                list.points.push(point.into());
            }
        }
        above = Some((number, line)).filter(|_| !is_data(line));
    }
    if list.points.is_empty() {
        return Err("it has no table and no points; write a point as `(21, 11)`, or put a header such as `k p x y` over a table".into());
    }
    Ok(Answer::Points(list))
}

/// Whether a line of words has one for each of the bare numbers under it.
fn is_header_of(above: &str, row: &str) -> bool {
    let count =
        |line, separator| split(line, separator).iter().filter(|piece| !piece.text.is_empty()).count();
    let is_title = above.trim_end().ends_with(':')
        || above.contains(|letter: char| letter.is_ascii_digit())
        || above.starts_with('#');
    !is_title
        && is_data(row)
        && !row.contains(['(', '['])
        && SEPARATORS.iter().any(|&separator| count(above, separator) == 2 && count(row, separator) == 2)
}

fn not_understood((number, header): Numbered<'_>) -> String {
    format!(
        "the header {} on line {number} is not understood; name the columns as in `k p x y`",
        quoted(header)
    )
}

fn not_a_point((number, line): Numbered<'_>, above: Option<Numbered<'_>>) -> String {
    match above {
        Some(header) if !header.1.trim_end().ends_with(':') && !is_keyed(header.1) => not_understood(header),
        _ => format!(
            "line {number}, {}, is not a point, and no header says what its numbers are; add one such as `k p x y`",
            quoted(line)
        ),
    }
}

/// A log such as `k=0 p=6 x=21 y=11` is a table, since its other values can be wrong too.
fn log_of_values<'a>(lines: impl Iterator<Item = Numbered<'a>> + Clone) -> Option<Section<'a>> {
    let logged =
        lines.filter(|(_, line)| !line.to_lowercase().contains("enter")).filter_map(|(number, line)| {
            let mut values = keyed(line);
            if !is_keyed(line) {
                let (open, close) = (line.find('(')?, line.find(')')?);
                let point = line
                    .get(open..=close)
                    .filter(|point| pair(point).is_some_and(|(x, _)| Number::parse(x).is_some()))?;
                values.push(("(x, y)", point));
            }
            Some((number, values))
        });
    let has_decision =
        |values: &[(&str, &str)]| values.iter().any(|(key, _)| Column::new(key).meaning == Meaning::Decision);
    let (_, names) = logged.clone().find(|(_, values)| has_decision(values))?;
    let columns: Vec<Column> = names.iter().map(|(key, _)| Column::new(key)).collect();
    let rows = logged.map(|(line, values)| {
        let cell = |name: &str| values.iter().find(|(key, _)| *key == name).map_or("", |(_, value)| value);
        Row { line, cells: names.iter().map(|(name, _)| cell(name)).collect() }
    });
    Some(Section { columns, rows: rows.collect() })
}
