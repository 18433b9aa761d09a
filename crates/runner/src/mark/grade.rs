//! Grades a whole program, on cases that are chosen to expose the slips. Running it is the caller's job.

use raster_core::YAxis;
use serde_json::{Value, json};

use super::search::{self, statement};
use super::{Accept, Marker, Report, Rules};
use crate::model::form::suggest::either;
use crate::model::slip::Trials;
use crate::model::words::{count, quoted};
use crate::model::{Alone, Error};
use crate::script::{MAX_STEPS, Script};
use crate::shapes::TRIALS;

/// A program for one octant alone has three slips, and often one more of its own.
const MOST_SLIPS: usize = 4;

pub struct Case {
    kind: &'static str,
    numbers: Vec<i32>,
    statement: String,
    script: Script,
}

pub struct Exam {
    trials: &'static Trials,
    pub cases: Vec<Case>,
}

/// What the program printed, or why it gave nothing.
pub type Output = Result<Vec<u8>, String>;

impl Exam {
    /// `task` is a statement with no numbers. The templates of the input and the arguments say which it is told.
    pub fn new(task: &str, input: Option<&str>, arguments: &[&str]) -> Result<Self, Error> {
        let (name, options) = task.trim().split_once(char::is_whitespace).unwrap_or((task.trim(), ""));
        let trials =
            *TRIALS.iter().find(|trials| trials.statement.eq_ignore_ascii_case(name)).ok_or_else(|| {
                format!(
                    "{} cannot be graded; name {}, then any options",
                    quoted(name),
                    either(TRIALS.iter().map(|trials| trials.statement))
                )
            })?;
        if options.trim_start().starts_with(|first: char| first.is_ascii_digit() || "(-".contains(first)) {
            return Err(format!(
                "`grade` chooses the numbers itself; write `{}` and its options alone",
                trials.statement
            )
            .into());
        }
        let is_told = |names: &&[&str]| {
            names.iter().any(|name| {
                input.iter().chain(arguments).any(|template| template.contains(&format!("{{{name}}}")))
            })
        };
        let has_all = input.is_none() && !trials.names.iter().any(is_told);
        let is_placed = has_all || trials.names[..trials.placing].iter().all(is_told);
        let mut exam = Self { trials, cases: Vec::new() };
        let mut refusal = None;
        for &(kind, numbers) in trials.cases {
            let mut numbers = numbers.to_vec();
            let is_moved = numbers[..trials.placing].iter().any(|&number| number != 0) && !is_placed;
            numbers[..if is_moved { trials.placing } else { 0 }].fill(0);
            let statement =
                statement(trials, &numbers, if options.is_empty() { trials.usual } else { options.trim() });
            // A method may refuse some shapes, as `convex` does.
            match Script::alone("<statement>", statement.clone(), MAX_STEPS) {
                Ok(_) if is_moved && kind.contains("origin") => {}
                Ok(script) if script.program.commands.len() == 1 => {
                    exam.cases.push(Case { kind, numbers, statement, script })
                }
                Ok(_) => refusal = Some(Error::Message("`grade` takes one statement".into())),
                Err(error) => refusal = refusal.or(Some(error)),
            }
        }
        refusal.filter(|_| exam.cases.is_empty()).map_or(Ok(exam), Err)
    }

    /// What a program is told by default.
    pub fn input(&self, case: &Case) -> String {
        case.numbers.iter().map(|number| format!("{number}\n")).collect()
    }

    /// Each name that a template may have in braces, with its value.
    pub fn values(&self, case: &Case) -> Vec<(&'static str, String)> {
        let named = self
            .trials
            .names
            .iter()
            .zip(&case.numbers)
            .flat_map(|(names, number)| names.iter().map(move |&name| (name, number.to_string())));
        let vertices = || {
            case.numbers
                .chunks(2)
                .map(|vertex| format!("{} {}", vertex[0], vertex[1]))
                .collect::<Vec<_>>()
                .join("\n")
        };
        if self.trials.names.is_empty() {
            vec![("n", (case.numbers.len() / 2).to_string()), ("vertices", vertices())]
        } else {
            named.collect()
        }
    }

    /// `outputs` are in the order of the cases.
    pub fn grade(&self, mut outputs: Vec<Output>, accepted: &[Accept]) -> Grade<'_> {
        remove_prompts(&mut outputs);
        let markers: Vec<Marker<'_>> =
            self.cases.iter().map(|case| Marker::new(&case.script, Rules::default())).collect();
        let judged = |marker: &Marker<'_>, output: &Output, is_diagnosed| {
            let report = output.clone().and_then(|bytes| {
                marker
                    .judge(&bytes, &Alone, is_diagnosed)
                    .map_err(|error| format!("its output cannot be read: {}", error.summary()))
            });
            report.unwrap_or_else(|why| Report::wrong("program", why))
        };
        let mut reports: Vec<Report> =
            markers.iter().zip(&outputs).map(|(marker, output)| judged(marker, output, false)).collect();
        let size = |index: usize| markers[index].subject().map_or(0, |(_, subject)| subject.size());
        let mut order: Vec<usize> = (0..reports.len()).collect();
        order
            .sort_by_key(|&index| (reports[index].is_right(), reports[index].listing.is_none(), size(index)));
        let smallest = order.first().copied().filter(|&index| !reports[index].is_right());
        let failed = reports.iter().filter(|report| !report.is_right()).count();

        let mut overall =
            Report::right("program", format!("all {} pass", count(reports.len() as u64, "case")));
        if let Some(smallest) = smallest {
            overall =
                Report::wrong("program", format!("{failed} of {} fail", count(reports.len() as u64, "case")));
            let printed = order.iter().filter_map(|&index| {
                Some((markers[index].subject().ok()?.1, reports[index].listing.as_ref()?))
            });
            let printed: Vec<search::Case<'_>> = printed.collect();
            let has_wrong_pixels = reports[smallest].difference.is_some()
                || reports[smallest].kind == "table"
                    && order.iter().any(|&index| {
                        reports[index].listing.as_ref().zip(markers[index].subject().ok()).is_some_and(
                            |(listing, (_, subject))| {
                                !super::points::readings(&subject)
                                    .iter()
                                    .any(|reading| listing.is(&reading.pixels))
                            },
                        )
                    });
            if let Some(drawing) =
                printed.first().and_then(|(subject, _)| subject.drawing).filter(|_| has_wrong_pixels)
            {
                overall.explain(drawing, search::explanations(&printed, MOST_SLIPS));
            }
            // A convention is no excuse for a crash, nor for wrong working.
            let is_excused = |index: &usize| {
                reports[*index].is_right()
                    || reports[*index].kind == "points"
                    || !judged(&markers[*index], &outputs[*index], true).verdict().eq("wrong")
            };
            if overall.verdict() == "differs" && !order.iter().all(is_excused) {
                overall.diagnoses.iter_mut().for_each(|diagnosis| diagnosis.convention = None);
            }
            if overall.diagnoses.is_empty() && reports[smallest].listing.is_some() {
                let mut alone = judged(&markers[smallest], &outputs[smallest], true);
                alone.diagnoses.clear();
                (reports[smallest].first_wrong, overall.remarks) =
                    (alone.first_wrong, vec!["no known slip explains every case".into()]);
            }
            overall.accept(accepted);
        }
        Grade { cases: self.cases.iter().zip(reports).collect(), smallest, overall }
    }
}

/// With nobody to press Enter, prompts share a line with the first result. In any language, they are what
/// every case starts with, and what never comes again.
fn remove_prompts(outputs: &mut [Output]) {
    let printed: Vec<&[u8]> = outputs.iter().flatten().map(Vec::as_slice).collect();
    let Some(longest) = printed.iter().max_by_key(|bytes| bytes.len()) else { return };
    let shared = |bytes: &&[u8]| bytes.iter().zip(*longest).take_while(|(one, other)| one == other).count();
    let common = &longest[..printed.iter().map(shared).min().unwrap_or(0).min(4096)];
    let start = common.iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1);
    let mut end = start;
    for prompt in common[start..].split_inclusive(|byte| b":?".contains(byte)) {
        let (words, rest) = (prompt.trim_ascii(), &longest[end + prompt.len()..]);
        let is_numbered =
            words.split(u8::is_ascii_whitespace).any(|word| word.first().is_some_and(u8::is_ascii_digit));
        if !words.ends_with(b":") && !words.ends_with(b"?")
            || is_numbered
            || rest.windows(words.len()).any(|later| later == words)
        {
            break;
        }
        end += prompt.len();
    }
    outputs.iter_mut().flatten().for_each(|bytes| drop(bytes.drain(start..end)));
}

pub struct Grade<'a> {
    cases: Vec<(&'a Case, Report)>,
    /// Of those that fail.
    smallest: Option<usize>,
    overall: Report,
}

impl Grade<'_> {
    pub fn passes(&self) -> bool {
        self.overall.passes()
    }

    pub fn to_text(&self) -> String {
        let mut lines = vec![self.overall.headline(), String::new()];
        let width = self.cases.iter().map(|(case, _)| case.kind.len()).max().unwrap_or(0);
        for kind in self.cases.chunk_by(|one, other| one.0.kind == other.0.kind) {
            let failed: Vec<_> = kind.iter().filter(|(_, report)| !report.is_right()).collect();
            let broken = failed
                .iter()
                .find(|(_, report)| report.kind == "program")
                .map(|(_, report)| format!(": {}", report.summary));
            let (sign, passed) = (if failed.is_empty() { "ok  " } else { "FAIL" }, kind.len() - failed.len());
            lines.push(format!(
                "  {sign}  {:width$}  {passed} of {}{}",
                kind[0].0.kind,
                kind.len(),
                broken.unwrap_or_default()
            ));
        }
        if let Some((case, report)) = self.smallest.map(|smallest| &self.cases[smallest]) {
            lines.push(format!("\nThe smallest that fails is `{}`: {}", case.statement, report.summary));
            lines.extend(report.details(YAxis::Up));
        }
        lines.extend(self.overall.findings());
        lines.join("\n")
    }

    /// The keys of `--check`, for the smallest case that fails; and every case.
    pub fn to_json(&self) -> Value {
        let mut report = self.overall.to_json();
        if let Some((case, smallest)) =
            self.smallest.map(|smallest| (self.cases[smallest].0, self.cases[smallest].1.to_json()))
        {
            for key in ["first_wrong", "differing_pixels", "missing", "extra"] {
                report[key] = smallest[key].clone();
            }
            report["statement"] = json!(case.statement);
        }
        let case = |(case, report): &(&Case, Report)| json!({"kind": case.kind, "statement": case.statement, "pass": report.is_right(), "summary": report.summary});
        report["cases"] = self.cases.iter().map(case).collect();
        report
    }
}
