//! A script's tables and answers, in the order of its statements.

use std::io::Write;

use raster_core::polygon::{FillRule, Kind};
use raster_core::{Point, YAxis};

use crate::command::{Action, Canvas, Command, Rings};
use crate::error::Error;

use crate::script::Script;
use crate::table::write::{Caption, Format, Writer};
use crate::table::{needs_picture, tables};
use crate::words::count;

/// Fails, before anything is written, if a table or an answer needs a canvas that cannot be made.
pub fn canvas_if_needed(script: &Script) -> Result<Option<Canvas>, Error> {
    let needs =
        |command: &Command| needs_picture(&command.action) || matches!(command.action, Action::Address(_));
    script.program.commands.iter().any(needs).then(|| script.canvas()).transpose()
}

/// Writes the tables, of one source line if `only` names it. The text form has the answers among them.
pub fn write_tables(
    out: &mut dyn Write,
    script: &Script,
    format: Format,
    only: Option<usize>,
) -> Result<(), Error> {
    let (commands, canvas) = (&script.program.commands, canvas_if_needed(script)?);
    let mut replay = canvas.map(|_| script.replay(only)).transpose()?;
    let mut writer = Writer::start(out, format, format == Format::Csv && has_several_tables(script, only))?;

    for (index, command) in commands.iter().enumerate() {
        if script.is_on(command, only) {
            let before =
                replay.as_mut().filter(|_| needs_picture(&command.action)).map(|replay| replay.before(index));
            let caption = Caption { line: script.line_of(command), statement: script.statement(command) };
            tables(&command.action, before).try_for_each(|table| writer.table(&caption, table))?;
        }
        if let Some(answer) = answer(&command.action, script, canvas).filter(|_| format == Format::Text) {
            let gap = if matches!(command.action, Action::Inside(..)) { "\n" } else { "" };
            writeln!(writer.out(), "{answer}{gap}")?;
        }
    }
    Ok(writer.finish()?)
}

fn has_several_tables(script: &Script, only: Option<usize>) -> bool {
    let chosen = script.program.commands.iter().filter(|command| script.is_on(command, only));
    // Without the picture, the one table that needs it is left out.
    let counts = chosen.map(|Command { action, .. }| {
        tables(action, None).take(2).count() + usize::from(needs_picture(action))
    });
    counts.filter(|&count| count > 0).take(2).sum::<usize>() > 1
}

pub fn write_answers(out: &mut dyn Write, script: &Script) -> Result<(), Error> {
    let canvas = canvas_if_needed(script)?;
    let mut answers =
        script.program.commands.iter().filter_map(|command| answer(&command.action, script, canvas));
    Ok(answers.try_for_each(|answer| writeln!(out, "{answer}"))?)
}

fn answer(action: &Action, script: &Script, canvas: Option<Canvas>) -> Option<String> {
    Some(match action {
        Action::Print(text) => text.to_string(),
        Action::Inside(point, rings) => inside(*point, rings),
        Action::Classify(rings) => classification(rings, script.y_axis()),
        Action::Address(point) => address(*point, canvas?),
        _ => return None,
    })
}

fn inside(point: Point, rings: &Rings) -> String {
    let found = rings.polygon().inside(point);
    let verdict = |rule: FillRule| if rule.holds(found.winding) { "inside" } else { "outside" };
    let (odd_even, nonzero) = (verdict(FillRule::EvenOdd), verdict(FillRule::NonZero));
    let (crossings, winding) = (count(found.crossings.len() as u64, "crossing"), found.winding);
    let edge = found
        .on_edge
        .map(|edge| format!("; it is on edge {}, from {} to {}", edge.index, edge.from, edge.to));
    let edge = edge.unwrap_or_default();
    format!(
        "{point} is {odd_even} by odd-even ({crossings}) and {nonzero} by nonzero (winding number {winding}){edge}"
    )
}

/// The direction is the one seen in the picture.
fn classification(rings: &Rings, y_axis: YAxis) -> String {
    let class = rings.polygon().classify();
    let kind = match class.kind {
        Kind::Convex => "convex",
        Kind::Concave => "concave",
        Kind::Complex => "complex (self-intersecting)",
        _ => return "the polygon is degenerate: it encloses nothing".into(),
    };
    let direction = match class.doubled_area.signum() * if y_axis == YAxis::Up { 1 } else { -1 } {
        1 => "counter-clockwise",
        -1 => "clockwise",
        _ => "of no overall direction",
    };
    format!("the polygon is {kind}, {direction} and {}", if class.regular { "regular" } else { "irregular" })
}

fn address(point: Point, Canvas { bounds, y_axis, .. }: Canvas) -> String {
    if !bounds.contains(point) {
        return format!("{point} is off the canvas, so it has no address");
    }
    let top = if y_axis == YAxis::Up { bounds.max().y } else { bounds.min().y };
    let (row, width, column) = (point.y.abs_diff(top), bounds.width(), point.x.abs_diff(bounds.min().x));
    let address = u64::from(row) * width + u64::from(column);
    format!("the address of {point} is row * width + column = {row} * {width} + {column} = {address}")
}
