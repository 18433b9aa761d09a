//! Marks an answer, and says where to point at its fault.

use std::ops::Range;

use serde_json::{Value, json};

use super::Session;
use super::picture::Flag;
use crate::mark::{Marker, Report, Rules, read};
use crate::model::{Alone, Error};
use crate::scene::timeline::Position;

const MOST_STATEMENTS: usize = 100;
const MOST_FLAGS: usize = 2000;
/// So many lines of the answer are quoted on each side of the wrong one, each up to so many bytes.
const CONTEXT: usize = 3;
const LONGEST_QUOTE: usize = 400;

impl Session {
    /// The first statement on each line that an answer could be for.
    pub(super) fn checkable(&self) -> Value {
        let Ok(script) = self.script() else { return Value::Null };
        let mut lines = std::collections::BTreeMap::new();
        for command in script.program.commands.iter().take(10_000).filter(|command| command.has_working()) {
            lines.entry(script.line_of(command)).or_insert_with(|| script.statement(command));
        }
        lines
            .into_iter()
            .take(MOST_STATEMENTS)
            .map(|(line, text)| json!({ "line": line, "text": text }))
            .collect()
    }

    /// With no line, a table is for the statement that `--check` would take, or else for the one in hand.
    /// No answer takes the flags off the picture.
    pub(super) fn check(&mut self, answer: &[u8], line: Option<usize>) -> Result<Value, Error> {
        self.derived.flags.clear();
        if answer.is_empty() {
            return Ok(Value::Null);
        }
        let (timeline, script) = (self.timeline()?, self.script()?);
        let mark = |only| Marker::new(script, Rules { only, ..Rules::default() }).mark(answer, &Alone);
        let in_hand = timeline.moment().map(|moment| script.line_of(moment.command));
        let report = mark(line).or_else(|error| if line.is_none() { mark(in_hand) } else { Err(error) })?;
        let wrong = report.first_wrong.as_ref();
        let reply = json!({
            "verdict": if report.is_unfinished { "unfinished" } else { report.verdict() },
            "summary": report.summary,
            "statement": report.statement,
            "findings": report.findings().iter().map(|line| line.trim()).collect::<Value>(),
            "columns": report.columns.iter().filter(|column| !column.is_plain || column.holds.is_none())
                .map(|column| json!([column.name, column.holds])).collect::<Value>(),
            "working": wrong.map(|step| step.working.join("\n")),
            "quote": quote(&report, answer),
            "pixels": report.difference.as_ref().map(|difference| {
                let lines = difference.describe(script.y_axis());
                lines.into_iter().take_while(|line| !line.is_empty()).collect::<Value>()
            }),
        });
        if let Some(difference) = &report.difference {
            let missing = difference.missing.points().take(MOST_FLAGS).map(Flag::Missing);
            let wrong = difference.extra.points().chain(difference.recoloured.points());
            self.derived.flags = missing.chain(wrong.take(MOST_FLAGS).map(Flag::Wrong)).collect();
            self.state.go(|timeline| timeline.seek(Position::End));
        }
        Ok(reply)
    }
}

/// The lines round the first wrong one. That one is in three pieces: the middle is the wrong cell.
fn quote(report: &Report, answer: &[u8]) -> Option<Value> {
    let step = report.first_wrong.as_ref()?;
    let text = if read::spreadsheet::is_office_file(answer) {
        read::spreadsheet::text_of(answer, answer.len().max(4 << 20)).ok()?
    } else {
        lang::decode(answer).ok()?
    };
    let (text, wrong) = (read::normalised(&text), step.line?);
    let lines = (1..).zip(text.lines()).skip(wrong.saturating_sub(CONTEXT + 1)).take(2 * CONTEXT + 1);
    let quoted = lines.map(|(number, line): (usize, &str)| {
        let line = &line[..line.floor_char_boundary(LONGEST_QUOTE)];
        if number != wrong {
            return json!({ "number": number, "pieces": [line] });
        }
        let cell =
            step.found.as_ref().and_then(|found| cell_in(line, found, step.cell)).unwrap_or(0..line.len());
        json!({ "number": number, "pieces": [line[..cell.start], line[cell.clone()], line[cell.end..]] })
    });
    Some(quoted.collect())
}

/// Where a value stands in a line: as the numbered value if it is that, or else in its only place.
fn cell_in(line: &str, value: &str, number: Option<usize>) -> Option<Range<usize>> {
    let words = line.split(|letter: char| letter.is_whitespace() || ",;|&$\"()[]=".contains(letter));
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    let numbered = number.and_then(|number| words.get(number.checked_sub(1)?)).filter(|word| **word == value);
    let mut equal = words.iter().filter(|word| **word == value);
    let word = numbered.or(equal.next().filter(|_| equal.next().is_none()))?;
    let start = word.as_ptr().addr() - line.as_ptr().addr();
    Some(start..start + word.len())
}
