//! The benchmarks of `docs/performance.md`. Each prints its tables as Markdown.

mod comparison;
mod methods;
mod others;
mod peers;
mod runner;
mod scaling;
mod script_job;
mod scripts;
mod spread;
mod table;
mod timing;
mod whole_run;
mod workload;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, ValueEnum};

type Outcome = Result<(), Box<dyn std::error::Error>>;

#[derive(Clone, Copy, ValueEnum)]
enum Part {
    /// raster-core, and the runner's scripts, beside the peers
    Peers,
    /// The line methods, and the circle methods, against each other
    Methods,
    /// Ten times the work
    Scaling,
    /// What the peers' table leaves out: outlined polygons, paints, huge shapes, small fills
    Others,
    /// The runner, from start to exit; it takes a fifth of the rounds
    Run,
}

#[derive(Parser)]
#[command(about)]
struct Arguments {
    /// What to measure [default: everything]
    parts: Vec<Part>,
    /// Report the best of this many rounds
    #[arg(long, default_value_t = 10, value_parser = clap::value_parser!(u32).range(1..))]
    rounds: u32,
    /// In `peers`, share the rounds among this many runs, and report their median and range
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
    /// In `peers` and `others`, keep the rows whose name has this text
    #[arg(long, default_value = "", hide_default_value = true)]
    only: String,
    /// Time this runner, instead of building the checkout's
    #[arg(long)]
    runner: Option<PathBuf>,
    /// ImageMagick's program
    #[arg(long, env = "CONVERT", default_value = "convert")]
    convert: PathBuf,
}

fn main() -> ExitCode {
    let Arguments { parts, rounds, runs, only, runner, convert } = Arguments::parse();
    let parts = if parts.is_empty() { Part::value_variants() } else { &parts };
    let runner = || runner::find(runner.as_deref());
    let outcome = parts.iter().try_for_each(|part| match part {
        Part::Peers => comparison::report(runs, rounds.div_ceil(runs), &only, &runner()?),
        Part::Methods => methods::report(rounds),
        Part::Scaling => scaling::report(rounds),
        Part::Others => others::report(rounds, &only),
        Part::Run => whole_run::report(rounds, &convert, runner()?),
    });
    if let Err(error) = outcome {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
