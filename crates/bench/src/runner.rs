//! The `runner` command: where it is, and what a run of it reports.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use crate::table::figure;

/// One run: the wall-clock milliseconds, and what it printed on standard error.
pub struct Run {
    pub milliseconds: f64,
    report: String,
}

impl Run {
    pub fn of(command: &mut Command) -> Result<Self, Box<dyn Error>> {
        let start = Instant::now();
        let output =
            command.output().map_err(|error| format!("cannot run {:?}: {error}", command.get_program()))?;
        let milliseconds = start.elapsed().as_secs_f64() * 1e3;
        let report = String::from_utf8_lossy(&output.stderr).into_owned();
        if output.status.success() {
            Ok(Self { milliseconds, report })
        } else {
            Err(format!("{command:?} failed:\n{report}").into())
        }
    }

    /// The number after a word that starts a line of the report.
    pub fn stat(&self, word: &str) -> Option<f64> {
        self.report.lines().find_map(|line| line.strip_prefix(word)?.split_whitespace().next()?.parse().ok())
    }

    pub fn phase(&self, phase: &str) -> Result<f64, String> {
        self.stat(phase).ok_or_else(|| format!("the runner printed no `{phase}` time"))
    }

    pub fn cell(&self, word: &str, scale: f64) -> String {
        self.stat(word).map_or("–".into(), |value| figure(value * scale))
    }
}

/// The runner that was named, or else this checkout's, newly built.
pub fn find(named: Option<&Path>) -> Result<PathBuf, Box<dyn Error>> {
    if let Some(path) = named {
        return Ok(std::path::absolute(path)?);
    }
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let arguments = ["build", "--release", "--package", "runner", "--target-dir", "target"];
    Run::of(Command::new(env!("CARGO")).args(arguments).current_dir(&root))?;
    Ok(root.join("target/release/runner").with_extension(std::env::consts::EXE_EXTENSION))
}
