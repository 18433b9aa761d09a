//! The interpreter: a script to a list of drawing commands.
//!
//! `compile` checks the whole script, resolves its names and flattens its blocks into `code`, which the
//! `machine` runs. So a mistake is found even where the script never goes, and calls take no stack.

mod budget;
mod code;
mod compile;
mod compute;
mod draw;
mod machine;
mod math;
mod paints;
mod polygon;
mod trace;
mod value;
mod vertices;

use std::path::PathBuf;
use std::time::Instant;

use lang::{Diagnostic, Source};

use crate::command::Program;

/// The first error stops a run.
type Outcome<T = ()> = Result<T, Diagnostic>;

#[derive(Clone, Debug)]
pub struct Settings {
    /// Images are relative to it.
    pub folder: PathBuf,
    /// The most statements and loop turns to execute.
    pub max_steps: u64,
}

impl Default for Settings {
    fn default() -> Self {
        Settings { folder: PathBuf::new(), max_steps: 20_000_000 }
    }
}

/// Runs a script. It fails with every syntax error, or else every misused word, or else the run-time error.
pub fn evaluate(source: &Source, settings: &Settings) -> Result<Program, Vec<Diagnostic>> {
    let start = Instant::now();
    let script = lang::parse(source)?;
    let parse_time = start.elapsed();

    let spellings = script.symbols.spellings();
    let (code, warnings) = compile::compile(script.statements, spellings, script.warnings)?;
    let program = machine::run(&code, source, spellings, settings).map_err(|error| vec![error])?;
    drop(code);
    Ok(Program { warnings, parse_time, eval_time: start.elapsed() - parse_time, ..program })
}

#[cfg(test)]
pub mod testing {
    use super::*;
    use crate::command::Action;

    #[track_caller]
    pub fn program(script: &str) -> Program {
        let source = Source::new("test", script.into());
        evaluate(&source, &Settings::default())
            .unwrap_or_else(|errors| panic!("{}", errors[0].render(&source, false)))
    }

    #[track_caller]
    pub fn last_action(script: &str) -> Action {
        program(script).commands.pop().expect("the script has a command").action
    }
}
