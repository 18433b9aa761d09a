//! Working that is written out in sentences: `p1 = 6 + 16 - 20 = 2 > 0, so the next pixel is (22, 12)`.

use super::number::pair;
use super::{Number, numbered};

/// What the columns of [`tabulated`] hold: a decision value as first and as last stated, and a pixel.
pub const COLUMNS: [&str; 3] = ["p", "p", "pixel"];

const FEWEST_STEPS: usize = 3;
const MOST_BYTES: usize = 64 << 10;
/// Each of these ends a sum.
const ENDS: [char; 11] = ['<', '>', '≤', '≥', '→', '⇒', ',', ';', ':', '|', '\t'];

type Pixel = [Number; 2];

#[derive(Default)]
struct Step<'a> {
    line: usize,
    name: &'a str,
    values: [&'a str; 2],
    pixel: Option<Pixel>,
}

/// The working as a table, with each row on the line of its decision value; then the same with the point before
/// it as the start. There is none if it would leave out a later point.
pub fn tabulated(text: &str) -> Vec<String> {
    let (mut working, mut x) = (Working::default(), None);
    for (line, text) in numbered(text).take_while(|_| text.len() <= MOST_BYTES) {
        for (at, letter) in text.char_indices() {
            let coordinate = || Number::parse(assignment(text, at)?.1);
            match letter.to_ascii_lowercase() {
                'p' | 'd' if let Some((name, value)) = assignment(text, at) => {
                    working.decide(line, name, value)
                }
                '(' if let Some(pixel) = point(&text[at + 1..]) => working.plot(line, pixel),
                'x' => x = coordinate().or(x),
                'y' if let Some(y) = coordinate() => {
                    x.take().into_iter().for_each(|x| working.plot(line, [x, y]))
                }
                _ => {}
            }
        }
    }
    let Working { steps, before, others } = working;
    let is_used = |pixel: &Pixel| steps.iter().chain(&before).any(|step| step.pixel == Some(*pixel));
    if steps.iter().filter(|step| step.pixel.is_some()).count() < FEWEST_STEPS || !others.iter().all(is_used)
    {
        return Vec::new();
    }
    let with_start = before.as_ref().map(|start| table([start].into_iter().chain(&steps)));
    [table(steps.iter())].into_iter().chain(with_start).collect()
}

#[derive(Default)]
struct Working<'a> {
    steps: Vec<Step<'a>>,
    /// The last point before the first decision value.
    before: Option<Step<'a>>,
    /// The points that no step has room for.
    others: Vec<Pixel>,
}

impl<'a> Working<'a> {
    fn decide(&mut self, line: usize, name: &'a str, value: &'a str) {
        let is_same = |step: &&mut Step<'a>| match name.replace("+1", "").contains(char::is_numeric) {
            true => step.name.eq_ignore_ascii_case(name),
            false => step.pixel.is_none() && step.values[0] == value,
        };
        match self.steps.iter_mut().rev().take(3).find(is_same) {
            Some(step) => step.values[1] = value,
            None => self.steps.push(Step { line, name, values: [value; 2], pixel: None }),
        }
    }

    fn plot(&mut self, line: usize, pixel: Pixel) {
        let is_restated = self.steps.iter().rev().take(2).any(|step| step.pixel == Some(pixel));
        match &mut self.steps[..] {
            [] => self.before = Some(Step { line, pixel: Some(pixel), ..Step::default() }),
            _ if is_restated => {}
            // The start may be plotted once the first value is worked out.
            [first @ Step { pixel: Some(_), .. }] => {
                let pixel = first.pixel.replace(pixel);
                self.steps.insert(0, Step { line: 1, pixel, ..Step::default() });
            }
            [.., last @ Step { pixel: None, .. }] => last.pixel = Some(pixel),
            _ => self.others.push(pixel),
        }
    }
}

fn table<'a>(steps: impl Iterator<Item = &'a Step<'a>>) -> String {
    let mut lines = Vec::new();
    for Step { line, values: [first, last], pixel, .. } in steps {
        lines.resize(lines.len().max(line - 1), String::new());
        let pixel = pixel.map(|[x, y]| format!("({x}, {y})")).unwrap_or_default();
        lines.push(format!("| {first} | {last} | {pixel} |"));
    }
    lines.join("\n")
}

/// After its opening bracket.
fn point(text: &str) -> Option<Pixel> {
    let (x, y) = pair(text[..text.floor_char_boundary(40)].split_once(')')?.0)?;
    Some([Number::parse(x)?, Number::parse(y)?])
}

/// The name and the result of a sum such as `p1 = 6 - 4 = 2`, which starts with the ASCII letter here.
fn assignment(line: &str, at: usize) -> Option<(&str, &str)> {
    let text = &line[at..line.floor_char_boundary(at + 200)];
    let rest =
        text[1..].trim_start_matches(|letter: char| letter.is_numeric() || "_{}[]()ki".contains(letter));
    let rest = rest.strip_prefix("+1").filter(|_| rest.len() + 1 < text.len()).unwrap_or(rest);
    let sum = rest.trim_start_matches(['}', ')', ']', ' ']).strip_prefix('=')?;
    let before = line[..at].trim_end_matches(' ');
    let is_term = line[..at].ends_with(char::is_alphanumeric)
        || before.ends_with(['+', '-', '*']) && before.contains('=');
    let result = sum.split(ENDS).next()?.split('=').find_map(result).filter(|_| !is_term)?;
    Some((&text[..text.len() - rest.len()], result))
}

/// A number alone, or with just words after it.
fn result(side: &str) -> Option<&str> {
    let side = side.trim().trim_end_matches(['.', '-', '$', ' ']);
    let (number, words) = side.split_once(' ').unwrap_or((side, ""));
    let first = words.split_whitespace().next().unwrap_or("so");
    let is_word = first.chars().count() > 1 && first.chars().all(char::is_alphabetic);
    let is_sum = words.split('(').next().is_some_and(|words| words.contains(['+', '-', '*', '×']));
    (Number::parse(number).is_some() && is_word && !is_sum).then_some(number)
}
