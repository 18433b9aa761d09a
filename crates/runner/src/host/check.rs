//! `--check`: reads an answer, and prints its report.

use std::io::{self, Write};
use std::path::Path;

use super::process::Process;
use super::{Status, files};
use crate::mark::{Marker, Rules};
use crate::model::Error;
use crate::script::Script;

const LARGEST_IMAGE: u64 = 256 << 20;

pub fn run(
    out: &mut dyn Write,
    script: &Script,
    path: &Path,
    only: Option<usize>,
    json: bool,
) -> Result<Status, Error> {
    let name = files::shown(path);
    let bytes = if path == Path::new("-") {
        files::read_all(io::stdin().lock(), 0, LARGEST_IMAGE)
    } else {
        files::read(path, LARGEST_IMAGE)
    };
    let bytes = bytes.map_err(|reason| format!("cannot read {name}: {reason}"))?;
    let report =
        Marker::new(script, Rules { only, ..Rules::default() }).mark(&bytes, &Process).map_err(|error| {
            match error {
                Error::Message(reason) => format!("cannot check {name}: {reason}").into(),
                other => other,
            }
        })?;
    let text = if json { report.to_json().to_string() } else { report.to_text(script.y_axis()) };
    let status = if report.is_right() { Status::Fine } else { Status::Different };
    status.unless_failed(writeln!(out, "{text}").and_then(|()| out.flush()))
}
