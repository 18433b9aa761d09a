//! Marks an answer that is numbers and not pixels: vertices, a matrix, or the rows of a table.

mod lines;
mod matrices;
mod rows;
#[cfg(test)]
mod tests;
mod tokens;
mod vertices;

use raster_core::transform::Matrix;

use super::report::{Diagnosis, Report, WrongStep};
use crate::export::tables::write_aligned;
use crate::model::solution::{Solution, Solutions, Version};
use crate::model::table::Cell;
use crate::model::words::count;
use lines::{Claim, Line};
use matrices::Found;
use rows::Working;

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

struct Answer {
    lines: Vec<Line>,
    matrices: Vec<Found>,
    /// Whether its last word on the matter is that nothing is left.
    rejects: Option<bool>,
}

pub fn mark(mut solutions: Solutions<'_>, text: &str) -> Result<Report, String> {
    let right = solutions.next().ok_or("there is no answer to compare it with")?;
    let headings: Vec<String> =
        right.tables.iter().take(50).flat_map(|(heading, _)| heading.preamble()).collect();
    let is_ours = |line: &str| {
        line.contains(" (line ")
            || line.starts_with("Line ") && line.contains(": ") && line.contains(['`', '{'])
            || headings.iter().any(|own| line.trim_matches([' ', '-', '`']) == own)
    };
    let (mut lines, words) = lines::read(text, is_ours)?;
    let has = |stems: &[&str], word: &String| {
        stems.iter().any(|stem| word == stem || stem.len() > 4 && word.starts_with(stem))
    };
    let last = words.iter().rposition(|word| has(&REJECTING[..7], word) || has(&ACCEPTING, word));
    let rejects =
        last.map(|last| words[last.saturating_sub(1)..=last].iter().any(|word| has(&REJECTING, word)));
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
    let fault = match answer.judge(&right) {
        Ok(report) => return Ok(report),
        Err(fault) => fault,
    };
    let mut diagnoses: Vec<Diagnosis> = Vec::new();
    for solution in solutions.take_while(|_| is_short) {
        match (&solution.version, answer.judge(&solution)) {
            (Version::Notation(remark), Ok(mut report)) => {
                report.remarks.push(remark.clone());
                return Ok(report);
            }
            (&Version::Slip { cause, does, change }, Ok(_))
                if diagnoses.iter().all(|earlier| earlier.causes != [cause]) =>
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

impl Answer {
    /// A few bare rows can be read in several ways, and any that is right will do.
    fn judge(&self, solution: &Solution) -> Result<Report, Fault> {
        let as_it_stands = self.judge_as(solution, &self.lines, &self.matrices);
        let whole =
            matrices::whole(&self.lines).filter(|_| solution.matrix.is_some() && self.matrices.is_empty());
        let as_matrix = whole.map(|whole| self.judge_as(solution, &[], &[whole]));
        let in_columns = match &self.lines[..] {
            [xs, ys]
                if xs.points.is_empty()
                    && xs.values.len() == ys.values.len()
                    && (xs.values.len() > 2
                        || xs.words.first().is_some_and(|word| word.starts_with(['x', 'X']))) =>
            {
                Some(matrices::in_columns(xs, ys))
            }
            [all] if all.points.is_empty() && all.values.len() % 2 == 0 => Some(Line {
                points: all.values.as_chunks().0.iter().map(|&at| Claim::new(None, at, all.number)).collect(),
                ..all.clone()
            }),
            _ => None,
        };
        let in_columns = in_columns.map(|line| self.judge_as(solution, &[line], &self.matrices));
        let mut all: Vec<_> = [Some(as_it_stands), as_matrix, in_columns].into_iter().flatten().collect();
        let best = all.iter().position(Result::is_ok).or_else(|| {
            all.iter().position(|judged| judged.as_ref().is_err_and(|fault| fault.values.is_some()))
        });
        all.swap_remove(best.unwrap_or(0))
    }

    fn judge_as(&self, solution: &Solution, lines: &[Line], matrices: &[Found]) -> Result<Report, Fault> {
        let (mut working, mut claims, mut remarks, mut rows) =
            (Working::new(solution), Vec::new(), Vec::new(), 0);
        if solution.is_any_row_enough {
            let results = lines.iter().filter_map(|line| Some((line.number, *line.values.last()?)));
            let wrong = results.clone().find(|&(_, value)| {
                working.has_value(value, |_| true) != Some(true) && !is_stated(solution, value.value)
            });
            let fault = wrong.map(|(line, value)| Fault::at(line, format!("{value} is none of the results")));
            return fault.or(lines.is_empty().then(|| Fault::plain("it has no numbers".into()))).map_or_else(
                || Ok(Report::right("table", format!("all {} match", count(lines.len() as u64, "result")))),
                Err,
            );
        }
        // A slip is known by its result, whatever the working says.
        let is_slip = matches!(solution.version, Version::Slip { .. });
        for line in lines {
            let is_pair = line.points.is_empty()
                && line.codes.is_empty()
                && (line.values.len() == 2
                    || line.values.len() == 3 && line.values[2].value == 1.0 && solution.matrix.is_some());
            let is_listing = 2 * line.points.len() == line.values.len();
            let is_row = !line.is_prose()
                && (line.values.len() > 2 || !line.codes.is_empty())
                && !is_listing
                && !is_pair;
            let is_named_pair = line.named.len() == 2
                && line.named[0].0.starts_with(['x', 'X'])
                && line.named[1].0.starts_with(['y', 'Y'])
                && !line.named[0].0.contains('m');
            let is_visit = is_listing
                && line.words.len() > line.points.len() + 1
                && solution.order == crate::model::solution::Order::Cycle
                && !line.words.iter().any(|word| word.contains('\''));
            if (is_row || is_visit && line.points.len() <= 2) && working.take(line, &mut claims) {
                rows += 1;
            } else if is_pair && (!line.is_prose() || is_named_pair) {
                claims.push(Claim::new(line.label(), [line.values[0], line.values[1]], line.number));
            } else if is_row
                && is_slip
                && line.codes.is_empty()
                && let Some(&at) = line.values.last_chunk()
            {
                claims.push(Claim::new(line.label(), at, line.number));
            } else if is_row && !is_slip {
                return Err(working.fault(line));
            } else {
                if !is_slip {
                    check_stated(solution, &working, line)?;
                }
                claims.extend(line.points.iter().cloned());
            }
        }
        let has_matrix = check_matrices(solution, matrices, is_slip, &mut remarks)?;
        let count_of = solution.vertices.as_ref().map(Vec::len);
        let search = |is_rounded| vertices::find(&claims, solution, rows > 0, is_rounded);
        let found = (count_of > Some(0) && !claims.is_empty()).then(|| {
            search(false).or_else(|fault| {
                search(true)
                    .inspect(|_| remarks.push("its vertices are rounded to pixels".into()))
                    .map_err(|_| fault)
            })
        });
        let is_whole = has_matrix
            || working.has_main_table()
            || count_of == Some(0) && self.rejects == Some(true)
            || self.rejects == Some(false) && is_unchanged(solution);
        let result = match found {
            Some(Err(Some(fault)))
                if !is_whole || claims.iter().any(|claim| claim.primes > 0 || !is_known(solution, claim)) =>
            {
                return Err(fault);
            }
            Some(Ok(result)) => Some(result),
            _ => None,
        };
        let mut others = claims.iter().enumerate().filter(|(index, _)| {
            !is_slip && result.as_ref().is_none_or(|result| result.binary_search(index).is_err())
        });
        if let Some((_, claim)) = others.find(|(_, claim)| {
            !is_known(solution, claim)
                || count_of == Some(0) && claim.primes > 0 && self.rejects != Some(true)
        }) {
            let why = if count_of == Some(0) {
                "nothing is left, but it has"
            } else {
                "neither the result nor the working has"
            };
            return Err(Fault::at(claim.line, format!("{why} the point {}", claim.shown())));
        }
        if solution.matrix.is_none()
            && count_of.is_some_and(|count| self.rejects == Some(count > 0))
            && rows == 0
            && result.is_none()
        {
            return Err(Fault::plain(
                if count_of == Some(0) {
                    "it is all outside, so nothing is left"
                } else {
                    "some of it is inside, so it is not rejected"
                }
                .into(),
            ));
        }
        let summary = match (&result, working.extent()) {
            (Some(_), _) if count_of == Some(1) => "the point matches".into(),
            (Some(_), _) => format!("all {} vertices match", count_of.unwrap_or(0)),
            _ if has_matrix => "the matrix matches".into(),
            _ if working.has_main_table() => format!("every step matches ({})", count(rows, "row")),
            _ if is_whole => {
                if count_of == Some(0) { "nothing is left" } else { "all of it is inside" }.into()
            }
            (_, (done, total)) if rows > 0 && total > 0 => {
                return Err(Fault::plain(format!("right so far: {done} of {}", count(total as u64, "step"))));
            }
            _ if !matrices.is_empty() => {
                return Err(Fault::plain(
                    "right so far: its matrices are, but it lacks their product".into(),
                ));
            }
            _ => {
                return Err(Fault::plain(format!(
                    "the result has {} vertices, and the answer gives {}",
                    count_of.unwrap_or(0),
                    claims.len()
                )));
            }
        };
        Ok(Report {
            remarks,
            ..Report::right(if rows == 0 && result.is_some() { "points" } else { "table" }, summary)
        })
    }
}

fn is_known(solution: &Solution, claim: &Claim) -> bool {
    let result = solution.vertices.iter().flatten().map(|vertex| vertex.at);
    result.chain(solution.known.iter().copied()).any(|at| claim.is(at, false) || claim.is(at, true))
}

/// Whether a clip has left the shape as it was.
fn is_unchanged(solution: &Solution) -> bool {
    solution.matrix.is_none()
        && solution.vertices.as_ref().is_some_and(|all| {
            !all.is_empty()
                && all.iter().map(|vertex| vertex.at).eq(solution.known.iter().copied().take(all.len()))
        })
}

/// Whether a formula or a heading of ours has the number.
fn is_stated(solution: &Solution, value: f64) -> bool {
    let ratios = solution
        .tables
        .iter()
        .flat_map(|(_, rows)| rows)
        .flatten()
        .filter_map(|cell| if let Cell::Text(text) = cell { text.rsplit_once(':') } else { None });
    ratios.into_iter().any(|(_, last)| last.parse() == Ok(value))
}

/// The codes and the named values in a sentence must be ours.
fn check_stated(solution: &Solution, working: &Working<'_>, line: &Line) -> Result<(), Fault> {
    let is_in_heading = |code: &str| {
        solution.tables.iter().any(|(heading, _)| heading.working.iter().any(|line| line.contains(code)))
    };
    for code in &line.codes {
        let digits = format!("{:04}", code.value);
        if working.has_value(*code, |column| column.ends_with("code")) == Some(false)
            && !is_in_heading(&digits)
            && digits != "0000"
        {
            return Err(Fault::at(line.number, format!("no point of the working has the code {digits}")));
        }
    }
    for (name, value) in &line.named {
        let stem = name.trim_end_matches(|letter: char| letter.is_numeric() || letter == '_');
        let is_column = |column: &str| {
            !["x", "y", "t"].contains(&column)
                && (column == name || ["p", "q", "r"].contains(&column) && column == stem)
        };
        if working.has_value(*value, is_column) == Some(false)
            && !(name.starts_with('u') && [0.0, 1.0].contains(&value.value))
        {
            return Err(Fault::at(
                line.number,
                format!("{} is never {value}", crate::model::words::quoted(name)),
            ));
        }
    }
    Ok(())
}

/// Each must be a basic matrix, or the product of some in a row. It says whether the whole product is among them.
fn check_matrices(
    solution: &Solution,
    matrices: &[Found],
    is_slip: bool,
    remarks: &mut Vec<String>,
) -> Result<bool, Fault> {
    let table = solution.tables.iter().find(|(heading, _)| !heading.matrices.is_empty());
    let matrix_of = |row: &Vec<Cell>| {
        Matrix::new(std::array::from_fn(|index| row[index + 1].number().unwrap_or_default()))
    };
    let mut basics: Vec<Matrix> = table.iter().flat_map(|(_, rows)| rows).take(32).map(matrix_of).collect();
    let product = solution.matrix.or(basics.pop_if(|_| solution.matrix.is_none()));
    let earlier = table
        .and_then(|(heading, _)| heading.matrices.first())
        .filter(|(name, _)| name == "M0")
        .map(|(_, [top, middle, _])| Matrix::new([top[0], top[1], top[2], middle[0], middle[1], middle[2]]));
    let runs = (0..basics.len()).flat_map(|start| {
        basics[start..]
            .iter()
            .scan(Matrix::IDENTITY, |run, &next| {
                *run = run.then(next);
                Some(*run)
            })
            .collect::<Vec<_>>()
    });
    let known: Vec<Matrix> = product.into_iter().chain(earlier).chain(runs).collect();
    let mut has_product = false;
    for found in matrices.iter().skip(if is_slip { matrices.len().saturating_sub(1) } else { 0 }) {
        let readings = [Some(found), found.transposed().as_ref()].map(|reading| {
            reading.and_then(|reading| {
                Some((known.iter().position(|&matrix| reading.fault(matrix).is_none())?, reading.is_for_rows))
            })
        });
        let Some((place, is_for_rows)) = readings.into_iter().flatten().next() else {
            let (index, written) = product.and_then(|product| found.fault(product)).unwrap_or_default();
            let (expected, written) =
                (Cell::from(product.unwrap_or_default().entries()[index]).to_string(), written.unzip());
            let found = written.0.map_or("missing".into(), |number| number.to_string());
            let summary = format!(
                "in the product, row {} column {} is {expected}, not {found}",
                index / 3 + 1,
                index % 3 + 1
            );
            return Err(Fault { summary, line: written.1, step: None, values: Some((expected, found)) });
        };
        has_product |= place == 0 && solution.matrix.is_some();
        if is_for_rows && remarks.is_empty() {
            remarks.push("its matrices are for row vectors".into());
        }
    }
    Ok(has_product)
}
