//! `runner grade`: runs a program on each case, and prints its report.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod family;
mod program;
mod template;

use std::ffi::OsString;
use std::io::Write;

use super::cli::{Grading, ReportFormat};
use super::progress::Bar;
use super::{Status, console};
use crate::mark::grade::Exam;
use crate::model::{Error, Progress};
use program::Failure;

/// A program that hangs this often, and has never ended, is not run again.
const MOST_HANGS: usize = 4;

pub fn run(args: &Grading) -> Result<Status, Error> {
    let input = args.input.as_deref().map(template::unescaped);
    let words = args.program.iter().filter_map(|word| word.to_str());
    let exam = Exam::new(&args.statement, input.as_deref(), &words.collect::<Vec<_>>())?;
    if let Some(input) = &input {
        template::check_names(input, &exam.values(&exam.cases[0]))?;
    }
    let progress = Bar::start("grading", Some(exam.cases.len() as u64));
    let (mut outputs, mut hangs) = (Vec::new(), 0);
    for case in &exam.cases {
        if hangs == MOST_HANGS {
            outputs.push(Err("it is not run, since it never ends".into()));
            continue;
        }
        let values = exam.values(case);
        let filled = |word: &OsString| {
            word.to_str().map_or(word.clone(), |word| template::filled(word, &values).into())
        };
        let words: Vec<OsString> = args.program.iter().map(filled).collect();
        let input = input.as_ref().map_or_else(|| exam.input(case), |input| template::filled(input, &values));
        let outcome = program::run(&words, input, args.timeout)?;
        hangs += usize::from(hangs == outputs.len() && matches!(outcome, Err(Failure::Hang(_))));
        outputs.push(outcome.map_err(|failure| failure.to_string()));
        progress.advance(1);
    }
    let grade = exam.grade(outputs, &args.accept);
    drop(progress);
    let text = match args.format {
        ReportFormat::Txt => grade.to_text(),
        ReportFormat::Json => grade.to_json().to_string(),
    };
    let mut out = console::stdout();
    Status::of(grade.passes()).unless_failed(writeln!(out, "{text}").and_then(|()| out.flush()))
}
