//! The benchmarks of `docs/performance.md`. Each prints its tables as Markdown.

mod comparison;
mod methods;
mod others;
mod peers;
mod scaling;
mod scripts;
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
    /// raster-core beside its peers
    Peers,
    /// The line methods, and the circle methods, against each other
    Methods,
    /// Ten times the work
    Scaling,
    /// What the peers' table leaves out: outlined polygons, paints, huge shapes, small fills
    Others,
    /// The runner, from start to exit; it takes a third of the rounds
    Run,
}

#[derive(Parser)]
#[command(about)]
struct Arguments {
    /// What to measure [default: everything]
    parts: Vec<Part>,
    /// Report the best of this many runs
    #[arg(long, default_value_t = 30, value_parser = clap::value_parser!(u32).range(1..))]
    rounds: u32,
    /// In `peers` and `others`, keep the rows whose name has this text
    #[arg(long, default_value = "", hide_default_value = true)]
    only: String,
    /// ImageMagick's program
    #[arg(long, env = "CONVERT", default_value = "convert")]
    convert: PathBuf,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let parts = if arguments.parts.is_empty() { Part::value_variants() } else { &arguments.parts };
    let outcome = parts.iter().try_for_each(|part| match part {
        Part::Peers => comparison::report(arguments.rounds, &arguments.only),
        Part::Methods => methods::report(arguments.rounds),
        Part::Scaling => scaling::report(arguments.rounds),
        Part::Others => others::report(arguments.rounds, &arguments.only),
        Part::Run => whole_run::report(arguments.rounds, &arguments.convert),
    });
    if let Err(error) = outcome {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
