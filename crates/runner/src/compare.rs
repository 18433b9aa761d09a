//! `--compare`: a shape by each of its methods, side by side.

use std::io::Write;

use raster_core::fill::{Connectivity, Traversal};
use raster_core::{Ellipse, Fill, FrameBuffer, Line, Paint, Point, Rect, Shape, YAxis};

use crate::command::Action;
use crate::difference::{Difference, view};
use crate::error::Error;
use crate::pixel_set::PixelSet;

use crate::progress::Progress;
use crate::script::Script;
use crate::shape::pixels_of;
use crate::table::write::write_aligned;
use crate::table::{Cell, Cost, Row, rows_of};
use crate::{console, form, grid};

/// Every method walks the whole shape, so it must not be endless.
const LONGEST_SIDE: u64 = 1 << 17;

pub fn run(out: &mut dyn Write, script: &Script, only: Option<usize>) -> Result<(), Error> {
    let commands = &script.program.commands;
    let chosen: Vec<usize> =
        script.drawing(only).filter(|&index| !matches!(commands[index].action, Action::Point(..))).collect();
    if chosen.is_empty() {
        return Err(Error::Message(
            "there is nothing to compare: draw a line, a curve, a polygon or a fill".into(),
        ));
    }
    for command in chosen.iter().map(|&index| &commands[index]) {
        if command.action.bounds().is_some_and(|bounds| bounds.width().max(bounds.height()) > LONGEST_SIDE) {
            let message = format!("this is too large to compare: the limit is {LONGEST_SIDE} pixels a side");
            return Err(script.error(lang::Diagnostic::error(command.span, message)));
        }
    }
    let has_fill = chosen.iter().any(|&index| matches!(commands[index].action, Action::Fill(..)));
    let mut replay = has_fill.then(|| script.replay(only)).transpose()?;

    for (nth, &index) in chosen.iter().enumerate() {
        let command = &commands[index];
        writeln!(
            out,
            "{}Line {}: {}\n",
            if nth > 0 { "\n" } else { "" },
            script.line_of(command),
            script.statement(command)
        )?;
        let progress = Progress::start("comparing", None);
        let comparison = match (&command.action, &mut replay) {
            (Action::Fill(fill, paint), Some(replay)) => of_fill(fill, paint, replay.before(index)),
            (action, _) => of_shape(action),
        };
        drop(progress);
        write_pictures(out, &comparison.pictures, script.y_axis())?;
        for (columns, rows) in comparison.tables {
            writeln!(out)?;
            write_aligned(out, columns, rows.into_iter())?;
        }
    }
    Ok(())
}

struct Comparison {
    /// Each way to draw it, against the statement as it is written.
    pictures: Vec<(String, Difference)>,
    tables: Vec<(&'static [&'static str], Vec<Row>)>,
}

fn of_shape(action: &Action) -> Comparison {
    let written = PixelSet::of(action, Rect::ALL);
    let (mut pictures, mut rows) = (Vec::new(), Vec::new());
    for form::Variant { words, action } in form::methods(action) {
        let pixels = PixelSet::of(&action, Rect::ALL);
        let difference = Difference::of_sets(written.clone(), &pixels);
        let steps = action.steps(None).filter(|step| !rows_of(&action, step).is_empty()).count();
        let (gaps, distance) = outline_quality(&action).unzip();
        let distance = distance.map(|distance| Cell::Text(format!("{distance:.3}")));
        let name = Cell::Text(words.clone());
        rows.push(vec![
            name,
            steps.into(),
            pixels.len().into(),
            difference.len().into(),
            gaps.into(),
            distance.into(),
        ]);
        pictures.push((words, difference));
    }
    Comparison {
        pictures,
        tables: vec![(&["method", "steps", "pixels", "differing", "gaps", "greatest distance"], rows)],
    }
}

fn of_fill(fill: &Fill, paint: &Paint, before: &FrameBuffer) -> Comparison {
    let reach = |fill: &Fill| PixelSet::of(&fill.region(before, paint), Rect::ALL);
    let kind = if fill.border.is_some() { "boundary" } else { "flood" };
    let (mut pictures, mut reaches) = (Vec::new(), Vec::new());
    for (connectivity, neighbours) in [(Connectivity::Four, 4), (Connectivity::Eight, 8)] {
        let mut varied = *fill;
        varied.connectivity = connectivity;
        let (name, pixels) = (format!("{kind}{neighbours}"), reach(&varied));
        reaches.push(vec![Cell::Text(name.clone()), pixels.len().into()]);
        pictures.push((name, Difference::of_sets(reach(fill), &pixels)));
    }
    let traversals = [
        ("recursive", Traversal::Recursive),
        ("stack", Traversal::Stack),
        ("queue", Traversal::Queue),
        ("span", Traversal::Span),
    ];
    let costs = traversals.map(|(name, traversal)| {
        let mut varied = *fill;
        varied.traversal = Some(traversal);
        let Cost { pixels, visits, peak } = Cost::of(&varied, paint, before);
        vec![Cell::Text(name.into()), pixels.into(), visits.into(), peak.into()]
    });
    let tables = vec![
        (&["method", "pixels reached"][..], reaches),
        (&["traversal", "pixels", "visits", "peak memory"], costs.into()),
    ];
    Comparison { pictures, tables }
}

/// The number of breaks in an outline, and the greatest distance of its pixels from the true shape.
fn outline_quality(action: &Action) -> Option<(usize, f64)> {
    let greatest = |pixels: Vec<Point>, distance: &dyn Fn(Point) -> f64| {
        pixels.into_iter().map(distance).fold(0.0, f64::max)
    };
    let of_line = |line: Line| {
        let gaps = PixelSet::of(&line, Rect::ALL).pieces() - 1;
        (gaps, greatest(pixels_of(&line, Rect::ALL), &|pixel| distance_to_line(pixel, &line)))
    };
    let of_curve = |outline: PixelSet, ellipse: Ellipse| {
        // A ring in one piece has no gap; in more, it has one after each.
        let gaps = Some(outline.pieces()).filter(|&pieces| pieces > 1).unwrap_or(0);
        (gaps, greatest(outline.points().collect(), &|pixel| distance_to_ellipse(pixel, &ellipse)))
    };
    match *action {
        Action::Line(line, _) => Some(of_line(line)),
        Action::Circle(mut circle, _) => {
            circle.filled = false;
            Some(of_curve(
                PixelSet::of(&circle, Rect::ALL),
                Ellipse::new(circle.center, circle.radius, circle.radius),
            ))
        }
        Action::Ellipse(mut ellipse, _) => {
            ellipse.filled = false;
            Some(of_curve(PixelSet::of(&ellipse, Rect::ALL), ellipse))
        }
        _ => action
            .polylines()
            .flat_map(|polyline| polyline.lines())
            .map(of_line)
            .reduce(|a, b| (a.0 + b.0, a.1.max(b.1))),
    }
}

fn offset(from: Point, to: Point) -> (f64, f64) {
    (f64::from(to.x) - f64::from(from.x), f64::from(to.y) - f64::from(from.y))
}

fn distance_to_line(pixel: Point, line: &Line) -> f64 {
    let ((x, y), (dx, dy)) = (offset(line.from, pixel), offset(line.from, line.to));
    let along = ((x * dx + y * dy) / (dx * dx + dy * dy).max(1.0)).clamp(0.0, 1.0);
    libm::hypot(x - along * dx, y - along * dy)
}

/// Within a quadrant the distance has one minimum, which a ternary search on the angle finds.
fn distance_to_ellipse(pixel: Point, ellipse: &Ellipse) -> f64 {
    let ((x, y), a, b) = (offset(ellipse.center, pixel), f64::from(ellipse.a), f64::from(ellipse.b));
    if a == b {
        return (libm::hypot(x, y) - a).abs();
    }
    let at = |t: f64| libm::hypot(x.abs() - a * libm::cos(t), y.abs() - b * libm::sin(t));
    let (mut low, mut high) = (0.0, std::f64::consts::FRAC_PI_2);
    while (high - low) * a.max(b) > 1e-4 {
        let third = (high - low) / 3.0;
        if at(low + third) < at(high - third) { high -= third } else { low += third }
    }
    at(low)
}

fn write_pictures(
    out: &mut dyn Write,
    pictures: &[(String, Difference)],
    y_axis: YAxis,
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
    for side_by_side in panels.chunks(((console::columns().unwrap_or(120) + GUTTER) / width).max(1)) {
        for row in 0..side_by_side[0].len() {
            let line: String = side_by_side.iter().map(|panel| format!("{:width$}", panel[row])).collect();
            writeln!(out, "{}", line.trim_end())?;
        }
        writeln!(out)?;
    }
    let part = if shown.union(whole) == shown { "" } else { "; only a part is shown" };
    Ok(writeln!(out, "# as the statement draws it, + only in this method, o left out by this method{part}")?)
}
