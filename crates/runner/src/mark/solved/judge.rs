//! Holds an answer against one solution.

use super::matrices::{self, Found};
use super::records::{Claim, Record};
use super::rows::Working;
use super::{Fault, codes, measures, vertices};
use crate::mark::report::Report;
use crate::model::solution::{Order, Solution};
use crate::model::words::count;

const MOST_PARAMETERS: usize = 200;

pub struct Answer {
    pub lines: Vec<Record>,
    pub matrices: Vec<Found>,
    /// Whether its last word on the matter is that nothing is left.
    pub rejects: Option<bool>,
}

impl Answer {
    /// The first numbers of its rows, or the second where those count them, if they rise.
    pub fn parameters(&self) -> impl Iterator<Item = Vec<f64>> {
        let rows = || {
            self.lines
                .iter()
                .filter(|line| line.points.len() == 1 || line.points.is_empty() && line.values.len() >= 3)
        };
        let firsts = rows().filter_map(|line| line.lead);
        let seconds = rows().filter(|line| line.values.len() >= 4).map(|line| line.values[1]);
        [Vec::from_iter(firsts), Vec::from_iter(seconds)]
            .into_iter()
            .map(|numbers| {
                numbers.iter().take(MOST_PARAMETERS).map(|number| number.value).collect::<Vec<_>>()
            })
            .filter(|values| values.is_sorted_by(|one, next| one < next))
    }

    /// A few bare rows can be read in several ways, and any that is right will do.
    pub fn judge(&self, solution: &Solution, is_by_result: bool) -> Result<Report, Fault> {
        let judge =
            |lines: &[Record], matrices: &[Found]| self.judge_as(solution, lines, matrices, is_by_result);
        let as_it_stands = judge(&self.lines, &self.matrices);
        let whole =
            matrices::whole(&self.lines).filter(|_| solution.matrix.is_some() && self.matrices.is_empty());
        let as_matrix = whole.map(|whole| judge(&[], &[whole]));
        let in_columns = match &self.lines[..] {
            [xs, ys]
                if xs.points.is_empty()
                    && xs.values.len() == ys.values.len()
                    && (xs.values.len() > 2
                        || xs.words.first().is_some_and(|word| word.starts_with(['x', 'X']))) =>
            {
                Some(matrices::in_columns(xs, ys))
            }
            [all] if all.points.is_empty() && all.values.len() % 2 == 0 => Some(Record {
                points: all.values.as_chunks().0.iter().map(|&at| Claim::new(None, at, all.number)).collect(),
                ..all.clone()
            }),
            _ => None,
        };
        let in_columns = in_columns.map(|line| judge(&[line], &self.matrices));
        let mut all: Vec<_> = [Some(as_it_stands), as_matrix, in_columns].into_iter().flatten().collect();
        let best = all.iter().position(Result::is_ok).or_else(|| {
            all.iter().position(|judged| judged.as_ref().is_err_and(|fault| fault.values.is_some()))
        });
        all.swap_remove(best.unwrap_or(0))
    }

    fn judge_as(
        &self,
        solution: &Solution,
        lines: &[Record],
        matrices: &[Found],
        is_by_result: bool,
    ) -> Result<Report, Fault> {
        let (mut working, mut claims, mut remarks, mut rows) =
            (Working::new(solution), Vec::new(), Vec::new(), 0);
        if !solution.measures.is_empty() {
            return measures::judge(&solution.measures, lines);
        }
        for line in lines {
            let is_pair = line.points.is_empty()
                && line.codes.is_empty()
                && (line.values.len() == 2
                    || line.values.len() == 3 && line.values[2].value == 1.0 && solution.matrix.is_some());
            let is_listing = 2 * line.points.len() == line.values.len();
            let is_row = !line.is_prose()
                && (line.values.len() > 2 || !line.codes.is_empty())
                && line.codes.len() < line.values.len().max(2)
                && !is_listing
                && !is_pair;
            let is_visit = is_listing
                && line.words.len() > line.points.len() + 1
                && solution.order == Order::Cycle
                && !line.words.iter().any(|word| word.contains('\''));
            if (is_row || is_visit && line.points.len() <= 2) && working.take(line, &mut claims) {
                rows += 1;
                // With no coordinates, only its name says whose code it is.
                if !is_by_result && line.codes.len() == line.values.len() {
                    codes::check(solution, line)?;
                }
            } else if is_pair && (!line.is_prose() || line.is_named_pair()) {
                claims.push(Claim::new(line.label(), [line.values[0], line.values[1]], line.number));
            } else if is_row
                && is_by_result
                && line.codes.is_empty()
                && let Some(&at) = line.values.last_chunk()
            {
                claims.push(Claim::new(line.label(), at, line.number));
            } else if is_row && !is_by_result {
                return Err(working.fault(line));
            } else {
                if !is_by_result {
                    check_stated(solution, &working, line)?;
                }
                claims.extend(line.points.iter().cloned());
            }
        }
        let has_matrix = matrices::check(solution, matrices, is_by_result, &mut remarks)?;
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
            !is_by_result && result.as_ref().is_none_or(|result| result.binary_search(index).is_err())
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
            (Some(_), _) if count_of == Some(2) => "both vertices match".into(),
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
            _ if count_of == Some(0) => {
                return Err(Fault::plain("it does not say that nothing is left".into()));
            }
            _ if count_of.is_none() => return Err(Fault::plain("it has no matrix".into())),
            _ => {
                return Err(Fault::plain(format!(
                    "the result has {}, and the answer gives {}",
                    count_of
                        .filter(|&count| count != 1)
                        .map_or("1 vertex".into(), |count| format!("{count} vertices")),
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

/// The codes and the named values in a sentence must be ours.
fn check_stated(solution: &Solution, working: &Working<'_>, line: &Record) -> Result<(), Fault> {
    let is_in_heading = |code: &str| {
        solution.tables.iter().any(|(heading, _)| heading.working.iter().any(|line| line.contains(code)))
    };
    for (code, _) in &line.codes {
        let digits = format!("{:04}", code.value);
        if working.has_value(*code, |column| column.ends_with("code")) == Some(false)
            && !is_in_heading(&digits)
            && digits != "0000"
        {
            return Err(Fault::at(line.number, format!("no point of the working has the code {digits}")));
        }
    }
    codes::check(solution, line)?;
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
