//! A wrong step in words, with the right working.

use super::rows::{Attempt, Expected, Fault};
use crate::export::tables::write_aligned;
use crate::mark::binding::Role;
use crate::mark::read::{self, Number};
use crate::mark::report::WrongStep;
use crate::model::table::{Cell, Heading};
use crate::model::words::quoted;

/// For a fault in the table's columns, not in one of its steps.
pub fn whole_table(heading: &Heading) -> WrongStep {
    let working = vec![format!("its columns are {}", heading.columns.join(", "))];
    WrongStep { table: heading.title.clone(), working, ..WrongStep::default() }
}

/// `1,234` is wrong with a decimal comma, and right with a thousands separator: we cannot know which is meant.
pub fn ambiguity(fault: &Fault) -> Option<String> {
    let Fault::Value { expected, found, .. } = fault else { return None };
    let groups: Vec<&str> = found.split([',', '.', ' ', '\'']).collect();
    let is_grouped = groups.len() > 1 && groups[1..].iter().all(|group| group.len() == 3);
    (is_grouped && Number::parse(&groups.concat())?.is(expected, 2)).then(|| {
        format!(
            "{} can be read two ways, with a decimal mark or with a thousands separator; write it without",
            quoted(found)
        )
    })
}

pub fn fault(
    fault: &Fault,
    attempt: &Attempt,
    expected: &mut Expected<'_>,
    rows: &[read::Row<'_>],
    name_table: bool,
) -> (String, WrongStep) {
    let table = expected.heading.title.clone();
    let step = match fault {
        Fault::Value { row, link, .. } if link.role == Role::Decision => *row as isize + link.shift,
        Fault::Value { row, .. } => attempt.step_of(*row),
        Fault::Missing { step, .. } => *step,
    };
    let within = if name_table { format!(" of \"{table}\"") } else { String::new() };
    let mut wrong = WrongStep {
        table,
        step: usize::try_from(step).ok(),
        working: working(expected, step),
        ..WrongStep::default()
    };
    let place = format!("{}{within}", place(expected, step));

    let Fault::Value { row, link, expected: right, found } = fault else {
        let sentence = if rows.is_empty() {
            format!("the answer has no rows from {place} on")
        } else {
            format!("the answer stops before {place}")
        };
        return (sentence, wrong);
    };
    let column = expected.heading.columns[link.ours];
    let found_text = match Number::parse(found) {
        _ if found.is_empty() => "empty".into(),
        Some(_) if found.len() < 50 && !found.contains('=') => found.clone(),
        _ => quoted(found),
    };
    let right_text = match (link.role, right) {
        (_, Cell::Empty) => "empty".into(),
        (Role::Decision, _) => {
            decision_working(expected.row(step - 1).map(|row| &row[link.ours]), right, attempt.halves)
        }
        (Role::Pixel(_), _) => format!("{right}{}", reason(expected, step, column)),
        _ => right.to_string(),
    };
    let line = rows[*row].line;
    let right = if link.role == Role::Decision { scaled(right, attempt.halves) } else { right.clone() };
    wrong = WrongStep {
        line: Some(line),
        column: Some(column.into()),
        expected: Some(right.to_string()),
        found: Some(lang::printable(found).into()),
        ..wrong
    };
    (
        format!(
            "first wrong at {place}: {column} is {right_text}, not {found_text} (line {line} of the answer)"
        ),
        wrong,
    )
}

/// `k = 3`, or `y = 11` in a table of scan lines.
fn place(expected: &mut Expected<'_>, step: isize) -> String {
    let first_column = expected.heading.columns[0];
    match expected.row(step) {
        _ if step < 0 => "the starting pixel".into(),
        Some(row) if ["k", "y", "edge"].contains(&first_column) => format!("{first_column} = {}", row[0]),
        None => "the value after the last step".into(),
        _ => format!("row {}", step + 1),
    }
}

/// A decision value in the answer's own notation.
fn scaled(cell: &Cell, halves: i128) -> Cell {
    match cell.quarters().map(|quarters| quarters * halves) {
        Some(eighths) if eighths % 2 == 0 => Cell::Quarters(eighths / 2),
        Some(eighths) => Cell::Real(eighths as f64 / 8.0),
        None => cell.clone(),
    }
}

/// `-2 + 16 = 14`: the value before, and what is added to it.
fn decision_working(before: Option<&Cell>, now: &Cell, halves: i128) -> String {
    let show = |quarters| scaled(&Cell::Quarters(quarters), halves);
    match (before.and_then(Cell::quarters), now.quarters()) {
        (Some(before), Some(now)) => {
            let added = (now - before) * halves.signum();
            let size = scaled(&Cell::Quarters(added.abs()), halves.abs());
            format!("{} {} {size} = {}", show(before), if added < 0 { '-' } else { '+' }, show(now))
        }
        (_, now) => now.map(|now| show(now).to_string()).unwrap_or_default(),
    }
}

/// Why a coordinate is what it is: the value that it rounds, or the decision that chose it.
fn reason(expected: &mut Expected<'_>, step: isize, column: &str) -> String {
    let (columns, exact) = (expected.heading.columns.clone(), format!("exact_{column}"));
    let cause = columns.iter().position(|name| *name == exact || ["p", "d"].contains(name));
    match cause.zip(expected.row(step)) {
        Some((cause, row)) if row[cause] != Cell::Empty => format!(" ({} = {})", columns[cause], row[cause]),
        _ => String::new(),
    }
}

/// The givens, and our rows up to the step.
fn working(expected: &mut Expected<'_>, step: isize) -> Vec<String> {
    let rows: Vec<_> =
        ((step - 2).max(0)..=step.max(0)).filter_map(|index| expected.row(index).cloned()).collect();
    let mut text = Vec::new();
    // Writing to memory cannot fail.
    let _ = write_aligned(&mut text, &expected.heading.columns, rows.into_iter());
    let table = String::from_utf8_lossy(&text);
    let table = table.lines().map(|line| line.strip_prefix("  ").unwrap_or(line).to_owned());
    expected.heading.preamble().into_iter().chain([String::new()]).chain(table).collect()
}
