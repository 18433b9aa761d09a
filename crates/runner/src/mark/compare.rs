//! `--compare`: a shape by each of its methods, side by side.

use std::io::Write;

use raster_core::{Rect, Shape, YAxis};

use super::difference::{Difference, view};
use crate::export::grid;
use crate::export::tables::write_aligned;
use crate::model::form::{self, Variant};
use crate::model::table::{Cell, row};
use crate::model::{Caller, Comparison, Drawing, Error, PixelSet};
use crate::script::Script;

/// Every method walks the whole shape, so it must not be endless.
const LONGEST_SIDE: u64 = 1 << 17;

/// `columns` is the terminal's width.
pub fn run(
    out: &mut dyn Write,
    script: &Script,
    only: Option<usize>,
    columns: Option<usize>,
    caller: &dyn Caller,
) -> Result<(), Error> {
    let commands = &script.program.commands;
    let drawings = script.drawing(only).filter_map(|index| Some((index, commands[index].drawing()?)));
    let has_exercise = script.drawing(only).any(|index| commands[index].action().is_exercise());
    let chosen: Vec<_> = drawings
        .filter(|&(index, drawing)| {
            drawing.is_exercise()
                || !drawing.groups().is_empty()
                    && (!commands[index].is_quiet() || only.is_some() && !has_exercise)
        })
        .collect();
    if chosen.is_empty() {
        return Err(Error::Message(
            "there is nothing to compare: draw a line, a curve, a polygon or a fill".into(),
        ));
    }
    for command in chosen.iter().map(|&(index, _)| &commands[index]) {
        if command.extent().is_some_and(|bounds| bounds.width().max(bounds.height()) > LONGEST_SIDE) {
            let message = format!("this is too large to compare: the limit is {LONGEST_SIDE} pixels a side");
            return Err(script.error(lang::Diagnostic::error(command.span, message)));
        }
    }
    let has_spread = chosen.iter().any(|(_, drawing)| drawing.spread().is_some());
    let mut replay = has_spread.then(|| script.replay(only)).transpose()?;

    for (nth, &(index, drawing)) in chosen.iter().enumerate() {
        let command = &commands[index];
        writeln!(
            out,
            "{}Line {}: {}\n",
            if nth > 0 { "\n" } else { "" },
            script.line_of(command),
            script.statement(command)
        )?;
        let progress = caller.start("comparing", None);
        let Comparison { written, pictures, tables } = match drawing.spread().zip(replay.as_mut()) {
            Some((spread, replay)) => spread.comparison(replay.before(index)),
            None => drawing.comparison().unwrap_or_else(|| by_each_method(drawing)),
        };
        drop(progress);
        let against_written = |(name, pixels)| (name, Difference::of_sets(written.clone(), &pixels));
        write_pictures(
            out,
            &pictures.into_iter().map(against_written).collect::<Vec<_>>(),
            script.y_axis(),
            columns,
        )?;
        for (columns, rows) in tables {
            writeln!(out)?;
            write_aligned(out, columns, rows.into_iter())?;
        }
    }
    Ok(())
}

fn by_each_method(drawing: &dyn Drawing) -> Comparison {
    let written = PixelSet::of(drawing, Rect::ALL);
    let (mut pictures, mut rows) = (Vec::new(), Vec::new());
    for Variant { words, drawing, .. } in form::methods(drawing) {
        let (pixels, quality) = (PixelSet::of(&*drawing, Rect::ALL), drawing.quality());
        let differing = Difference::of_sets(written.clone(), &pixels).len();
        let steps = drawing.steps().filter(|step| !step.rows().is_empty()).count();
        let gaps = quality.map(|quality| quality.gaps);
        let distance = quality.map(|quality| Cell::Text(format!("{:.3}", quality.distance)));
        rows.push(row![Cell::Text(words.clone()), steps, pixels.len(), differing, gaps, distance]);
        pictures.push((words, pixels));
    }
    let columns = &["method", "steps", "pixels", "differing", "gaps", "greatest distance"];
    Comparison { written, pictures, tables: vec![(columns, rows)] }
}

fn write_pictures(
    out: &mut dyn Write,
    pictures: &[(String, Difference)],
    y_axis: YAxis,
    columns: Option<usize>,
) -> Result<(), Error> {
    const GUTTER: usize = 3;
    let sets = pictures.iter().flat_map(|(_, difference)| [&difference.expected, &difference.extra]);
    let Some(whole) = sets.clone().filter_map(Shape::bounds).reduce(Rect::union) else {
        return Ok(writeln!(out, "No method draws a pixel.")?);
    };
    let first_difference = pictures.iter().find_map(|(_, difference)| difference.first());
    let shown = view(
        whole,
        first_difference.or_else(|| sets.flat_map(PixelSet::points).next()).unwrap_or(whole.min()),
    );
    let panels: Vec<Vec<String>> = pictures
        .iter()
        .map(|(name, difference)| {
            std::iter::once(name.clone())
                .chain(grid::lines(shown, y_axis, |pixel| difference.symbol(pixel)))
                .collect()
        })
        .collect();

    let width = panels.iter().flatten().map(String::len).max().unwrap_or(0) + GUTTER;
    for side_by_side in panels.chunks(((columns.unwrap_or(120) + GUTTER) / width).max(1)) {
        for row in 0..side_by_side[0].len() {
            let line: String = side_by_side.iter().map(|panel| format!("{:width$}", panel[row])).collect();
            writeln!(out, "{}", line.trim_end())?;
        }
        writeln!(out)?;
    }
    let part = if shown.union(whole) == shown { "" } else { "; only a part is shown" };
    Ok(writeln!(out, "# as the statement draws it, + only in this method, o left out by this method{part}")?)
}
