//! Standard output and standard error.

use std::io::{self, BufWriter, Write};

use anstream::{AutoStream, ColorChoice};
use lang::{Diagnostic, Source};

use crate::model::Error;

/// A script can have a warning on every line; this many are shown.
const MOST_WARNINGS: usize = 10;

pub fn stdout() -> BufWriter<io::StdoutLock<'static>> {
    BufWriter::with_capacity(1 << 16, io::stdout().lock())
}

/// Says something on standard error. If that fails there is nowhere left to say so.
pub fn say(text: impl FnOnce(bool) -> String) {
    let color = AutoStream::choice(&io::stderr()) != ColorChoice::Never;
    let _ = anstream::stderr().write_all(text(color).as_bytes());
}

pub fn report(error: &Error) {
    say(|color| error.render(color));
}

pub fn warn(source: &Source, warnings: &[Diagnostic]) {
    say(|color| render_warnings(source, warnings, color));
}

pub fn render_warnings(source: &Source, warnings: &[Diagnostic], color: bool) -> String {
    let shown: String =
        warnings.iter().take(MOST_WARNINGS).map(|warning| warning.render(source, color)).collect();
    match warnings.len().saturating_sub(MOST_WARNINGS) {
        0 => shown,
        more => format!("{shown}... and {}\n", crate::model::words::count(more as u64, "more warning")),
    }
}
