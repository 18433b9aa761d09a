//! Marks an answer that is numbers and not pixels: vertices, a matrix, or the rows of a table.

mod codes;
mod judge;
mod matrices;
mod measures;
mod records;
mod rows;
#[cfg(test)]
mod tests;
mod tokens;
mod vertices;

use super::report::{Diagnosis, Report, WrongStep};
use crate::export::tables::write_aligned;
use crate::model::solution::{Solution, Solutions, Version};
use judge::Answer;

const REJECTING: [&str; 9] =
    ["reject", "outside", "invisible", "nothing", "none", "empty", "discard", "not", "no"];
const ACCEPTING: [&str; 3] = ["accept", "inside", "visible"];
/// The other versions are tried on an answer of this many values at most.
const MOST_DIAGNOSED: usize = 1_000;

pub struct Fault {
    summary: String,
    line: Option<usize>,
    step: Option<usize>,
    /// What is right, and what is written.
    values: Option<(String, String)>,
}

impl Fault {
    fn at(line: usize, what: String) -> Self {
        Self { line: Some(line), ..Self::plain(format!("{what} (line {line} of the answer)")) }
    }

    fn plain(summary: String) -> Self {
        Self { summary, line: None, step: None, values: None }
    }
}

pub fn mark(mut solutions: Solutions<'_>, text: &str) -> Result<Report, String> {
    let right = solutions.next().ok_or("there is no answer to compare it with")?;
    let symbols: Vec<&str> = right
        .tables
        .iter()
        .flat_map(|(heading, _)| &heading.matrices)
        .take(32)
        .map(|(name, _)| &**name)
        .collect();
    let (mut lines, words) = records::read(text, &symbols)?;
    let has = |stems: &[&str], word: &String| {
        stems.iter().any(|stem| word == stem || stem.len() > 4 && word.starts_with(stem))
    };
    let last = words.iter().rposition(|word| has(&REJECTING[..7], word) || has(&ACCEPTING, word));
    let rejects =
        last.map(|last| words[last.saturating_sub(1)..=last].iter().any(|word| has(&REJECTING, word)));
    // Our own table of the result says so by having no rows.
    let is_result_empty = text
        .rsplit_once("new_y")
        .or(text.rsplit_once("new\\_y"))
        .is_some_and(|(_, rest)| !rest.contains(char::is_numeric));
    let rejects = if is_result_empty { Some(true) } else { rejects };
    if lines.is_empty() && rejects.is_none() {
        return Err("it has no vertices, matrix or table; write a vertex as `A'(2.5, -1)`".into());
    }
    let is_short = lines.iter().map(|line| line.values.len()).sum::<usize>() <= MOST_DIAGNOSED;
    let matrices = if right.tables.iter().any(|(heading, _)| !heading.matrices.is_empty()) {
        matrices::extract(&mut lines)
    } else {
        Vec::new()
    };
    let answer = Answer { lines, matrices, rejects };
    let own = right.resampled.as_ref().and_then(|at| answer.parameters().find_map(|values| at(&values)));
    let (right, fault) = match (answer.judge(&right, false), own) {
        (Ok(report), _) => return Ok(report),
        (Err(fault), None) => (right, fault),
        (_, Some(own)) => match answer.judge(&own, false) {
            Ok(mut report) => {
                report.remarks.push("it is marked at its own values of t".into());
                return Ok(report);
            }
            Err(fault) => (own, fault),
        },
    };
    let mut diagnoses: Vec<Diagnosis> = Vec::new();
    for solution in solutions.take_while(|_| is_short) {
        // A slip is known by its result, whatever the working says; or by its working, if its result is right.
        let is_by_result =
            matches!(solution.version, Version::Slip { .. }) && !solution.has_result_of(&right);
        match (&solution.version, answer.judge(&solution, is_by_result)) {
            (Version::Notation(remark), Ok(mut report)) => {
                report.remarks.push(remark.clone());
                return Ok(report);
            }
            (&Version::Slip { cause, does, change }, Ok(_))
                if (is_by_result || solution.main_table.is_some())
                    && diagnoses.iter().all(|earlier| earlier.causes != [cause]) =>
            {
                diagnoses.push(Diagnosis {
                    causes: vec![cause],
                    changes: vec![change],
                    ..Diagnosis::plain(does)
                });
            }
            _ => {}
        }
    }
    let (expected, found) = fault.values.unzip();
    let table = right.tables.last().map(|(heading, _)| heading.title.clone()).unwrap_or_default();
    let first_wrong = WrongStep {
        table,
        step: fault.step,
        line: fault.line,
        expected,
        found,
        working: model_answer(&right),
        ..WrongStep::default()
    };
    let kind = if answer.lines.iter().all(|line| !line.points.is_empty()) && answer.matrices.is_empty() {
        "points"
    } else {
        "table"
    };
    let is_unfinished = fault.summary.starts_with("right so far") && diagnoses.is_empty();
    Ok(Report {
        first_wrong: Some(first_wrong),
        diagnoses,
        is_unfinished,
        ..Report::wrong(kind, fault.summary)
    })
}

/// The last few tables, if they are short.
fn model_answer(solution: &Solution) -> Vec<String> {
    let mut text = Vec::new();
    for (heading, rows) in solution.tables.iter().rev().take(3).rev().filter(|(_, rows)| rows.len() <= 24) {
        let lines = [heading.title.clone()]
            .into_iter()
            .chain(heading.preamble().into_iter().map(|line| format!("  {line}")));
        text.extend(lines.flat_map(|line| (line + "\n").into_bytes()));
        let _ = write_aligned(&mut text, &heading.columns, rows.iter().cloned());
        text.push(b'\n');
    }
    String::from_utf8_lossy(&text).trim_end().lines().map(str::to_owned).collect()
}
