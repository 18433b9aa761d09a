//! All that touches the machine: the command line, files, the terminal, signals, threads and the window.

mod check;
mod cli;
mod console;
mod files;
mod golden;
mod grade;
mod interrupt;
mod load;
#[cfg(target_os = "linux")]
mod memory;
mod misquoted;
mod practice;
mod process;
mod progress;
mod run;
mod terminal;
mod wildcards;
#[cfg(feature = "window")]
mod window;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::CommandFactory;

#[cfg(target_os = "linux")]
pub use memory::LargePages;
pub use process::clock;

use crate::model::Error;
use crate::script::help;
use cli::{Cli, Task};

/// How a run that met no error ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Status {
    Fine,
    /// A test or a check found a difference.
    Different,
}

impl Status {
    fn of(passes: bool) -> Self {
        if passes { Self::Fine } else { Self::Different }
    }

    /// The status, unless its report could not be written. A closed pipe never turns a failure into a pass.
    fn unless_failed(self, report: io::Result<()>) -> Result<Self, Error> {
        match report.map_err(Error::from) {
            Err(Error::ClosedPipe) if self == Self::Different => Ok(self),
            other => other.map(|()| self),
        }
    }
}

/// Runs the command with the process's arguments. The status is 0 if all is fine, 1 if a test or a check
/// found a difference, and 2 after any error. It is the whole of a process, and must start before any thread.
pub fn main() -> ExitCode {
    match cli::parse().and_then(perform) {
        Ok(Status::Fine) | Err(Error::ClosedPipe) => ExitCode::SUCCESS,
        Ok(Status::Different) => ExitCode::from(1),
        Err(error) => {
            console::report(&error);
            ExitCode::from(2)
        }
    }
}

fn perform(cli: Cli) -> Result<Status, Error> {
    let text = match cli.task {
        None => return run::run(&cli.run),
        Some(Task::Test { paths, bless }) => return golden::run(&mut console::stdout(), &paths, bless),
        Some(Task::Grade(grading)) => return grade::run(&grading),
        Some(Task::Practice(practice)) => practice.script().into_bytes(),
        Some(Task::Help { word }) => {
            match word.as_deref().and_then(|word| Cli::command().find_subcommand(word).cloned()) {
                Some(mut task) => task.render_help().to_string().into_bytes(),
                None => help::topic(word.as_deref())?.into_bytes(),
            }
        }
        Some(Task::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "runner", &mut script);
            script
        }
    };
    let mut out = console::stdout();
    Status::Fine.unless_failed(out.write_all(&text).and_then(|()| out.flush()))
}
