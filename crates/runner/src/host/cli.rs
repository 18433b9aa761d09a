//! The command line.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::{ArgGroup, Args, Parser, Subcommand, ValueEnum, ValueHint};

use super::load::Origin;
use super::practice::Practice;
use super::{misquoted, wildcards};
use crate::export::tables::Format as TableFormat;
use crate::mark::Accept;
use crate::model::Error;
use crate::{export, script};

const EXAMPLES: &str = "\
Examples:
  runner prog.draw                       the picture, in the terminal
  runner -e \"line 20 10 30 18\" --trace   the exercise's table, then the picture
  runner prog.draw -o out.png            a file
  runner prog.draw --window              step through it; saving the script redraws it
  runner prog.draw --check answer.csv    mark an answer, or a folder of them
  runner grade line -- python3 line.py   grade a program
  runner -e \"circle 0 0 10\" --compare    every method, side by side
  runner practice line --count 8         exercises; --trace=latex solves them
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
    /// Run a program on lines, circles, ellipses or polygons, and mark what it prints
    Grade(Grading),
    /// Print fresh exercises as a script, each with its question in a comment
    Practice(Practice),
    /// Explain the language, or one of its words
    Help {
        /// A statement, option or function, such as `circle`
        word: Option<String>,
    },
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Debug, Args)]
pub struct Grading {
    /// A statement without its numbers, such as "line dda" or circle
    pub statement: String,
    /// What the program reads, such as "{xc} {yc}\n{r}"; by default, the numbers one a line
    #[arg(long, value_name = "TEMPLATE", allow_hyphen_values = true)]
    pub input: Option<String>,
    /// How long each case may take
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = seconds)]
    pub timeout: Duration,
    /// What may pass, though it is not quite the answer
    #[arg(long, value_name = "WHAT", value_delimiter = ',', ignore_case = true)]
    pub accept: Vec<Accept>,
    /// The report's format
    #[arg(long, default_value = "txt", ignore_case = true)]
    pub format: ReportFormat,
    /// The program and its arguments, in which {x0} and the like stand for the numbers
    #[arg(required = true, trailing_var_arg = true, value_hint = ValueHint::CommandWithArguments)]
    pub program: Vec<OsString>,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum ReportFormat {
    #[value(alias = "text")]
    Txt,
    Json,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let number = text.trim_end_matches('s').trim().parse().ok();
    let time = number.and_then(|number| Duration::try_from_secs_f64(number).ok());
    time.filter(|time| !time.is_zero()).ok_or("it is a number of seconds, more than 0")
}

#[derive(Debug, Args)]
#[command(group = ArgGroup::new("input").required(true), group = ArgGroup::new("working"))]
pub struct Run {
    /// The script; `-` reads standard input
    #[arg(group = "input", value_hint = ValueHint::FilePath)]
    pub script: Option<PathBuf>,
    /// The script itself; each further -e adds a line
    #[arg(short, long, group = "input", value_name = "TEXT", allow_hyphen_values = true)]
    eval: Vec<OsString>,
    /// Write the picture to a file, in the format of its extension
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// The picture's format; `json` and `csv` are for --check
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
    /// Mark a table, a list of points or an image; or a class, from several files or a folder
    #[arg(long, group = "working", value_name = "FILE", num_args = 1.., value_hint = ValueHint::AnyPath)]
    #[arg(conflicts_with_all = ["output", "scale", "grid"])]
    pub check: Vec<PathBuf>,
    /// What each column of the answer holds, such as "k,p,-,pixel"; `-` skips one
    #[arg(long, value_name = "NAMES", value_delimiter = ',', allow_hyphen_values = true, requires = "check")]
    pub columns: Vec<String>,
    /// What may pass, though it is not quite the answer
    #[arg(long, value_name = "WHAT", value_delimiter = ',', ignore_case = true, requires = "check")]
    pub accept: Vec<Accept>,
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
    let parsed =
        Cli::try_parse_from(&arguments).or_else(|error| script_after_answers(&arguments).ok_or(error));
    parsed.map_err(|error| misquoted::explain(&error, &arguments).unwrap_or_else(|| error.exit()).into())
}

/// `--check` takes every name after it, but in `--check answer.csv exercise.draw` the last is the script.
fn script_after_answers(arguments: &[OsString]) -> Option<Cli> {
    let first = 1 + arguments.iter().position(|argument| argument == "--check")?;
    let is_name = |argument: &&OsString| *argument == "-" || !argument.as_encoded_bytes().starts_with(b"-");
    let names = arguments[first..].iter().take_while(is_name).count();
    let mut arguments = arguments.to_vec();
    arguments[first - 1..first + names].rotate_right(1);
    Cli::try_parse_from(arguments).ok().filter(|_| names > 1)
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
