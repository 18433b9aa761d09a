//! What the targets in `crates/fuzz` call. It is no part of the library's interface.

use std::sync::Arc;

use lang::{Diagnostic, Source};
use raster_core::Shape;

use crate::command::{Action, Command};
use crate::script::{Origin, Script};
use crate::{check, eval, form, table};

// A fuzzer needs many runs a second, so only small work goes the whole way.
const MAX_STEPS: u64 = 5_000;
const MOST_COMMANDS: usize = 50;
const LARGEST_CANVAS: u64 = 1 << 14;
const LARGEST_WALK: u64 = 2_000;
const TABLES: usize = 5;
const ROWS: usize = 20;

/// Takes any bytes as a script, as far as they go: decoded, run, drawn and traced.
///
/// # Panics
/// On a fault in this crate, which includes a diagnostic that is not a screenful of clean text.
pub fn script(bytes: &[u8]) {
    let Ok(text) = lang::decode(bytes) else { return };
    if text.to_ascii_lowercase().contains("image") {
        // It would read whatever file the bytes happen to name.
        return;
    }
    let source = Arc::new(Source::new("fuzz.draw", text));
    let diagnostics =
        match eval::evaluate(&source, &eval::Settings { max_steps: MAX_STEPS, ..Default::default() }) {
            Ok(program) => draw(&Script { source: Arc::clone(&source), program }),
            Err(errors) => errors,
        };
    for diagnostic in diagnostics {
        let report = diagnostic.render(&source, false);
        assert!(report.contains(&format!("fuzz.draw:{}:", source.line_of(diagnostic.span()))), "{report}");
        assert!(report.lines().count() <= 60, "{report}");
        assert!(
            report.lines().all(|line| lang::printable(line) == line && line.trim_end() == line),
            "{report:?}"
        );
    }
}

/// One for each kind of table.
const EXERCISES: [&str; 10] = [
    "line 20 10 30 18",
    "line 3 7 8 3 dda",
    "line 0 0 -4 9 runslice sealed",
    "circle 3 4 10",
    "circle 0 0 4 polar filled",
    "ellipse 0 0 8 6",
    "polygon 10 10 10 16 16 20 28 10 28 16 22 10 scanline",
    "polygon 0 0 red 6 0 lime 3 4 blue convex",
    "polyline 0 0 4 2 1 5",
    "canvas 4 3; fill 1 1 red",
];

/// Marks any bytes as an answer. The first byte chooses the exercise.
///
/// # Panics
/// On a fault in this crate, which includes letting a control character through to the terminal.
pub fn answer(bytes: &[u8]) {
    let Some((&choice, answer)) = bytes.split_first() else { return };
    let exercise = Origin::Text(EXERCISES[usize::from(choice) % EXERCISES.len()].into());
    let script = Script::load(&exercise, MAX_STEPS).expect("the exercises are right");
    let text = match check::mark(&script, answer, None) {
        Ok(report) => report.to_text(script.y_axis()) + &report.to_json(),
        Err(error) => error.render(false),
    };
    assert!(text.split('\n').all(|line| lang::printable(line) == line), "{text:?}");
}

/// Gives the warnings.
fn draw(script: &Script) -> Vec<Diagnostic> {
    let commands = &script.program.commands;
    let is_small =
        script.canvas().is_ok_and(|canvas| canvas.bounds.width() * canvas.bounds.height() <= LARGEST_CANVAS)
            && commands.len() <= MOST_COMMANDS
            && commands.iter().all(is_quick);
    let Some(Ok(picture)) = is_small.then(|| script.render()) else { return script.program.warnings.clone() };
    if let Some(Command { action, .. }) = commands.last().filter(|last| is_small_walk(&last.action)) {
        for table in table::tables(action, Some(&picture.frame)).take(TABLES) {
            table.rows.take(ROWS).for_each(|row| assert_eq!(row.len(), table.heading.columns.len()));
        }
        form::methods(action);
    }
    picture.warnings
}

/// A curve with a named method may be walked from end to end however little of it shows.
fn is_quick(command: &Command) -> bool {
    match &command.action {
        Action::Circle(circle, _) if circle.method.is_some() => is_small_walk(&command.action),
        Action::Ellipse(ellipse, _) if ellipse.method.is_some() => is_small_walk(&command.action),
        Action::Polygon(rings, _) => rings.vertices.len() <= MOST_COMMANDS,
        _ => true,
    }
}

fn is_small_walk(action: &Action) -> bool {
    action.bounds().is_none_or(|bounds| bounds.width().max(bounds.height()) <= LARGEST_WALK)
}
