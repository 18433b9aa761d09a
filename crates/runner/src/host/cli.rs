//! The command line.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args, Parser, Subcommand, ValueEnum, ValueHint};

use super::load::Origin;
use super::{misquoted, wildcards};
use crate::export::tables::Format as TableFormat;
use crate::model::Error;
use crate::{export, script};

const EXAMPLES: &str = "\
Examples:
  runner prog.draw                       the picture, in the terminal
  runner -e \"line 20 10 30 18\" --trace   the exercise's table, then the picture
  runner prog.draw -o out.png            a file
  runner prog.draw --window              step through it; saving the script redraws it
  runner prog.draw --check answer.csv    mark an answer
  runner -e \"circle 0 0 10\" --compare    every method, side by side
  runner test programs                   golden-file tests
  runner help circle                     one statement's form, options and an example

Exit status: 0 fine; 1 a test or a check found a difference; 2 any error.";

/// Draws .draw scripts with the classic raster algorithms, shows their working and marks answers
#[derive(Debug, Parser)]
#[command(name = "runner", version, after_help = EXAMPLES, arg_required_else_help = true)]
#[command(
    disable_help_subcommand = true,
    args_conflicts_with_subcommands = true,
    subcommand_negates_reqs = true
)]
pub struct Cli {
    #[command(subcommand)]
    pub task: Option<Task>,
    #[command(flatten)]
    pub run: Run,
}

#[derive(Debug, Subcommand)]
pub enum Task {
    /// Compare scripts with the golden files beside them
    Test {
        /// Scripts, or folders to search for them
        #[arg(required = true, value_name = "PATH")]
        paths: Vec<PathBuf>,
        /// Write the golden files instead
        #[arg(long)]
        bless: bool,
    },
    /// Explain the language, or one of its words
    Help {
        /// A statement, option or function, such as `circle`
        word: Option<String>,
    },
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Debug, Args)]
#[command(group = ArgGroup::new("input").required(true), group = ArgGroup::new("working"))]
pub struct Run {
    /// The script; `-` reads standard input
    #[arg(group = "input", value_hint = ValueHint::FilePath)]
    script: Option<PathBuf>,
    /// The script itself; each further -e adds a line
    #[arg(short, long, group = "input", value_name = "TEXT", allow_hyphen_values = true)]
    eval: Vec<OsString>,
    /// Write the picture to a file, in the format of its extension
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// The picture's format; `json` is for --check
    #[arg(long, ignore_case = true)]
    pub format: Option<export::Format>,
    /// Enlarge each pixel to N by N
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=32_768))]
    pub scale: Option<u32>,
    /// Rule lines between the pixels
    #[arg(long)]
    pub grid: bool,
    /// Show each statement's table; with =FORMAT, the tables alone
    #[arg(long, group = "working", value_name = "FORMAT", ignore_case = true)]
    #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "text")]
    pub trace: Option<TableFormat>,
    /// Draw each shape by all of its methods, side by side
    #[arg(long, group = "working", conflicts_with_all = ["output", "format", "scale", "grid"])]
    pub compare: bool,
    /// Mark a table, a list of points or an image
    #[arg(long, group = "working", value_name = "FILE", value_hint = ValueHint::FilePath)]
    #[arg(conflicts_with_all = ["output", "scale", "grid"])]
    pub check: Option<PathBuf>,
    /// Trace, compare or check only the statement on this line
    #[arg(long, value_name = "LINE", requires = "working")]
    pub only: Option<usize>,
    /// Step through the drawing in a window
    #[arg(long, conflicts_with_all = ["working", "output", "format", "scale", "grid", "stats"])]
    pub window: bool,
    /// Print each phase's time to standard error
    #[arg(long)]
    pub stats: bool,
    /// The most statements and loop turns to execute
    #[arg(long, value_name = "N", default_value_t = script::MAX_STEPS)]
    pub max_steps: u64,
}

impl Run {
    pub fn origin(&self) -> Origin {
        match &self.script {
            Some(path) if path == Path::new("-") => Origin::StandardInput,
            Some(path) => match &wildcards::expand(std::slice::from_ref(path))[..] {
                [only] => Origin::File(only.clone()),
                _ => Origin::File(path.clone()),
            },
            None => Origin::Text(
                self.eval.iter().map(|line| line.as_encoded_bytes()).collect::<Vec<_>>().join(&b'\n'),
            ),
        }
    }
}

/// It ends the process after `--help`, and after a mistake that `clap` explains well.
pub fn parse() -> Result<Cli, Error> {
    let arguments = arguments();
    Cli::try_parse_from(&arguments)
        .map_err(|error| misquoted::explain(&error, &arguments).unwrap_or_else(|| error.exit()).into())
}

/// The arguments, with `--trace csv` read as `--trace=csv` unless there is a script called `csv`.
fn arguments() -> Vec<OsString> {
    let mut arguments: Vec<OsString> = Vec::new();
    for argument in std::env::args_os() {
        let is_format = argument.to_str().is_some_and(|word| TableFormat::from_str(word, true).is_ok());
        match arguments.last_mut() {
            Some(last) if last == "--trace" && is_format && !Path::new(&argument).is_file() => {
                last.extend(["=".into(), argument]);
            }
            _ => arguments.push(argument),
        }
    }
    arguments
}
