//! What the targets in `crates/fuzz` call. It is no part of the library's interface.

use lang::Diagnostic;

use crate::mark::{Marker, Rules};
use crate::model::overlay::Overlay;
use crate::model::{Alone, Error, Ground, form};
use crate::script::Script;
use crate::shapes::Command;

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
    let (source, diagnostics) = match Script::alone("fuzz.draw", text, MAX_STEPS) {
        Ok(script) => (script.source.clone(), draw(&script)),
        Err(Error::Script(source, errors)) => (source, errors),
        Err(other) => panic!("{}", other.summary()),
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
const EXERCISES: [&str; 20] = [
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
    "triangle A(1,2) B(4,2) C(2,4); rotate 45 about (1,1) then scale 2",
    "line P(-2,0) Q(19,16); clip (3,5) (13,11)",
    "line 0 4 9 13; clip 3 1 10 8 liang",
    "line 0 7 6 0; clip 4 3 11 9",
    "triangle 0 0 8 0 0 8; clip 2 2 9 9",
    "bezier 0 0 4 8 8 0",
    "bezier 0 0 4 8 8 0 casteljau at 1/4",
    "arc 0 0 8 20 200",
    "line 0 0 4 1 wu",
    "screen 640 480 bits 8 hz 60",
];

/// Marks any bytes as an answer. The first byte chooses the exercise.
///
/// # Panics
/// On a fault in this crate, which includes letting a control character through to the terminal.
pub fn answer(bytes: &[u8]) {
    let Some((&choice, answer)) = bytes.split_first() else { return };
    let exercise = EXERCISES[usize::from(choice) % EXERCISES.len()];
    let script = Script::alone("fuzz.draw", exercise.into(), MAX_STEPS).expect("the exercises are right");
    let text = match Marker::new(&script, Rules::default()).mark(answer, &Alone) {
        Ok(report) => report.to_text(script.y_axis()) + &report.to_json().to_string(),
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
    let Some(Ok(picture)) = is_small.then(|| script.render(&Alone)) else {
        return script.program.warnings.clone();
    };
    if let Some(last) = commands.last().filter(|last| is_small_walk(last)) {
        let ground = Ground { canvas: script.canvas().ok(), before: Some(&picture.frame) };
        for table in last.action().tables(ground).take(TABLES) {
            table.rows.take(ROWS).for_each(|row| assert_eq!(row.len(), table.heading.columns.len()));
        }
        last.drawing().map(form::methods);
        last.notes();
        last.action().answer(ground);
        last.action().solutions().map(|solutions| solutions.take(TABLES).count());
        let drawing = last.drawing().filter(|drawing| drawing.spread().is_none());
        for step in drawing.into_iter().flat_map(|drawing| drawing.steps().take(ROWS)) {
            step.explain(&mut Overlay::default(), picture.frame.bounds());
        }
    }
    picture.warnings
}

fn is_quick(command: &Command) -> bool {
    command.drawing().is_none_or(|drawing| drawing.fixed_cost() <= LARGEST_WALK)
}

fn is_small_walk(command: &Command) -> bool {
    command.extent().is_none_or(|bounds| bounds.width().max(bounds.height()) <= LARGEST_WALK)
}
