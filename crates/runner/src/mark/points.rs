//! Marks a list of points, in any order.

use raster_core::{Point, Rect, Shape};

use super::difference::Difference;
use super::listing::Listing;
use super::report::{Diagnosis, Report, WrongStep};
use super::{Subject, diagnose, search};
use crate::model::overlay::Overlay;
use crate::model::pixels::{grown, pixels_of};
use crate::model::words::count;
use crate::model::{Canvas, Drawing, PixelSet, Reading};

/// The steps are searched this far for the first that goes wrong.
const MOST_STEPS: usize = 1 << 18;

pub fn mark(subject: &Subject<'_>, listing: Listing) -> Result<Report, String> {
    let found = &listing.pixels;
    let distance =
        |reading: &Reading| reading.pixels.without(found).len() + found.without(&reading.pixels).len();
    let Reading { pixels: expected, words, origin } = readings(subject)
        .into_iter()
        .min_by_key(distance)
        .ok_or("the shape is too large to list; give the script a `canvas`")?;
    let total = count(expected.len(), "pixel");
    if listing.is(&expected) {
        return Ok(Report {
            listing: Some(listing),
            ..Report::right("points", format!("all {total}{words} match"))
        });
    }
    let difference = Difference::of_sets(expected, found);
    let summary =
        match listing.unrounded.iter().find(|point| point.iter().any(|number| number.whole().is_none())) {
            Some([x, y]) => format!("({x}, {y}) is not a whole pixel"),
            None => format!(
                "of the {total}{words}, the answer lacks {} and adds {}",
                difference.missing.len(),
                difference.extra.len()
            ),
        };
    let mut report = Report::wrong("points", summary);
    if let Some(drawing) = subject.drawing.filter(|_| subject.is_diagnosed) {
        report.explain(drawing, search::explanations(&[(*subject, &listing)], 2));
        if report.diagnoses.is_empty() {
            report.diagnoses.extend(misdrawn(subject, drawing, found));
        }
        let is_explained = report.diagnoses.iter().any(|diagnosis| diagnosis.causes != ["no-last-pixel"]);
        if let Some((done, total)) =
            steps_done(drawing, &difference, origin).filter(|_| !is_explained && listing.unrounded.is_empty())
        {
            report.is_unfinished = true;
            report.summary =
                format!("right so far: {done} of {}; {}", count(total as u64, "step"), report.summary);
        }
        if report.diagnoses.is_empty() {
            report.first_wrong = first_wrong(drawing, &difference, origin);
        }
    }
    Ok(Report { difference: Some(difference), listing: Some(listing), ..report })
}

/// An answer with no points in it is an error, unless some slip prints none.
pub fn mark_nothing(subject: &Subject<'_>) -> Result<Report, String> {
    let report = mark(subject, Listing::default()).ok().filter(|report| {
        !subject.is_diagnosed || report.diagnoses.iter().any(|diagnosis| !diagnosis.causes.is_empty())
    });
    report.ok_or_else(|| {
        "it has no table and no points; write a point as `(21, 11)`, or a row of a table as `0 6 21 11`"
            .into()
    })
}

/// The right pixels in the wrong place, or a path that stops short; perhaps by another convention.
fn misdrawn(subject: &Subject<'_>, drawing: &dyn Drawing, found: &PixelSet) -> Option<Diagnosis> {
    let by = |drawing: &dyn Drawing| {
        readings(&subject.drawn_as(drawing)).into_iter().find_map(|Reading { pixels, .. }| {
            let stops_short = found
                .without(&pixels)
                .is_empty()
                .then(|| diagnose::missing_ends([drawing].into_iter(), &pixels.without(found)));
            stops_short.flatten().or_else(|| {
                diagnose::misplacement(&pixels, found, subject.ground.canvas.map(|canvas| canvas.bounds))
            })
        })
    };
    by(drawing).or_else(|| {
        search::alternatives(drawing).into_iter().take((2_000_000 / subject.size()) as usize).find_map(
            |variant| {
                let also = by(&*variant.drawing)?;
                Some(Diagnosis {
                    sentence: format!(
                        "{}, except that {}",
                        diagnose::matching(drawing, variant.words).sentence,
                        also.sentence
                    ),
                    ..also
                })
            },
        )
    })
}

/// Each step's pixels that the answer should have, relative to `origin`.
fn plots<'a>(
    drawing: &'a dyn Drawing,
    expected: &'a PixelSet,
    origin: Point,
) -> impl Iterator<Item = (Box<dyn crate::model::Step>, Vec<Point>)> {
    let window = expected
        .bounds()
        .map(|bounds| grown(bounds, origin.x.saturating_abs().max(origin.y.saturating_abs())));
    drawing.steps().take(MOST_STEPS).map(move |step| {
        let pixels = window.into_iter().flat_map(|window| pixels_of(&*step, window));
        let moved =
            pixels.map(|pixel| Point::new(pixel.x.wrapping_sub(origin.x), pixel.y.wrapping_sub(origin.y)));
        let wanted = moved.filter(|&pixel| expected.contains(pixel)).collect();
        (step, wanted)
    })
}

/// How many of the steps the answer has, and how many there are, if it is just the first few.
fn steps_done(drawing: &dyn Drawing, difference: &Difference, origin: Point) -> Option<(usize, usize)> {
    let (mut done, mut total, mut so_far) = (0, 0, Vec::new());
    for (step, pixels) in
        plots(drawing, &difference.expected, origin).take_while(|_| difference.extra.is_empty())
    {
        let is_row = usize::from(!step.rows().is_empty());
        if done == total && !pixels.iter().any(|&pixel| difference.missing.contains(pixel)) {
            done += is_row;
            so_far.extend(pixels);
        } else if is_row == 0 && done == total {
            return None;
        }
        total += is_row;
    }
    let is_all = so_far.into_iter().collect::<PixelSet>().len() + difference.missing.len()
        == difference.expected.len();
    (is_all && (1..total).contains(&done)).then_some((done, total))
}

/// The first step along the shape whose pixel is missing, or has an extra one beside it.
fn first_wrong(drawing: &dyn Drawing, difference: &Difference, origin: Point) -> Option<WrongStep> {
    let is_wrong = |&pixel: &Point| match difference.missing.is_empty() {
        true => !pixels_of(&difference.extra, grown(Rect::new(pixel, pixel), 1)).is_empty(),
        false => difference.missing.contains(pixel),
    };
    let (mut rows, mut part) = (0, None);
    for (step, pixels) in plots(drawing, &difference.expected, origin)
        .take(if difference.missing.is_empty() { 2_000 } else { MOST_STEPS })
    {
        rows = if part.replace(step.part()) == Some(step.part()) { rows } else { 0 };
        if let Some(pixel) = pixels.into_iter().find(is_wrong) {
            let (heading, sentence) =
                (step.heading(), step.explain(&mut Overlay::default(), Rect::new(pixel, pixel)));
            let lead =
                [format!("It first goes wrong at {pixel}. The right step there: {sentence}"), String::new()];
            let (step, expected) = ((!step.rows().is_empty()).then_some(rows), Some(pixel.to_string()));
            return Some(WrongStep {
                step,
                expected,
                working: [&lead[..], &heading.preamble()].concat(),
                table: heading.title,
                ..WrongStep::default()
            });
        }
        rows += step.rows().len();
    }
    None
}

/// The sets of pixels that count as the answer.
pub fn readings(subject: &Subject<'_>) -> Vec<Reading> {
    let Some(drawing) = subject.drawing else { return Vec::new() };
    let in_place = |pixels, words| Reading { pixels, words, origin: Point::default() };
    if let Some((spread, before)) = drawing.spread().zip(subject.ground.before) {
        return vec![in_place(PixelSet::of(&spread.reach(before), Rect::ALL), "")];
    }
    let (mut readings, extent) = (Vec::new(), drawing.extent());
    if extent.is_some_and(|bounds| Canvas::allows(bounds.width(), bounds.height())) {
        readings.push(in_place(PixelSet::of(drawing, Rect::ALL), ""));
        readings.extend(drawing.other_readings());
    }
    // With none of it on the canvas, an empty answer would pass.
    let canvas = subject
        .ground
        .canvas
        .filter(|canvas| extent.is_some_and(|extent| extent.union(canvas.bounds) != canvas.bounds));
    let visible =
        canvas.map(|canvas| PixelSet::of(drawing, canvas.bounds)).filter(|pixels| !pixels.is_empty());
    readings.extend(visible.map(|pixels| in_place(pixels, " on the canvas")));
    readings
}

/// Every pixel that some reading has. None if there is no reading.
pub fn all_readings(subject: &Subject<'_>) -> Option<PixelSet> {
    let (readings, mut spans) = (readings(subject), Vec::new());
    readings.iter().for_each(|reading| reading.pixels.cover(Rect::ALL, &mut |span| spans.push(span)));
    (!readings.is_empty()).then(|| PixelSet::from_spans(spans))
}
