//! Shows the calls that led to a run-time error.

use lang::{Diagnostic, Source};

use super::machine::Call;

/// How many lines of a long trace are shown from each end.
const KEPT: usize = 3;

/// `calls` starts with the outermost.
pub fn with_calls(mut error: Diagnostic, calls: &[Call<'_>], source: &Source) -> Diagnostic {
    let name = |call: &Call<'_>| source.slice(call.def.name.span);
    if let Some(call) = calls.iter().rfind(|call| call.span != error.span()) {
        error = error.with_related(call.span, format!("in this call of `{}`", name(call)));
    }
    if calls.len() < 2 {
        return error;
    }
    let runs: Vec<&[Call<'_>]> = calls.chunk_by(|a, b| a.span == b.span).rev().collect();
    let line = |run: &&[Call<'_>]| {
        let times = if run.len() > 1 { format!(", {} times", run.len()) } else { String::new() };
        format!("  `{}` on line {}{times}", name(&run[0]), source.line_of(run[0].span))
    };
    let mut lines = vec!["the calls that led here, the latest first:".to_owned()];
    if runs.len() <= 2 * KEPT + 1 {
        lines.extend(runs.iter().map(line));
    } else {
        let left_out: usize = runs[KEPT..runs.len() - KEPT].iter().map(|run| run.len()).sum();
        lines.extend(runs[..KEPT].iter().map(line));
        lines.push(format!("  … {left_out} more …"));
        lines.extend(runs[runs.len() - KEPT..].iter().map(line));
    }
    error.with_note(lines.join("\n"))
}
