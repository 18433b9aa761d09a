//! Marks a list of points, in any order.

use raster_core::{Rect, Shape};

use super::Subject;
use super::diagnose::{self, slip};
use super::difference::Difference;
use super::read::List;
use super::report::{Diagnosis, Report};
use crate::model::words::count;
use crate::model::{Canvas, Drawing, PixelSet};

pub fn mark(subject: &Subject<'_>, list: &List) -> Result<Report, String> {
    let found: PixelSet = list.points.iter().copied().collect();
    let mut report =
        mark_set(subject, &found).ok_or("the shape is too large to list; give the script a `canvas`")?;
    report.remarks.extend(
        list.titles
            .iter()
            .take(3)
            .map(|line| format!("line {line} is taken for a title, and its points are not counted")),
    );
    Ok(report)
}

/// None if the shape has too many pixels to compare.
pub fn mark_set(subject: &Subject<'_>, found: &PixelSet) -> Option<Report> {
    let distance = |pixels: &PixelSet| pixels.without(found).len() + found.without(pixels).len();
    let (expected, part) = readings(subject).into_iter().min_by_key(|(pixels, _)| distance(pixels))?;
    let total = count(expected.len(), "pixel");
    if expected == *found {
        return Some(Report::right("points", format!("all {total}{part} match")));
    }
    let difference = Difference::of_sets(expected, found);
    let summary = format!(
        "of the {total}{part}, the answer lacks {} and adds {}",
        difference.missing.len(),
        difference.extra.len()
    );
    Some(Report {
        diagnosis: explain(subject, found),
        difference: Some(difference),
        ..Report::wrong("points", summary)
    })
}

fn explain(subject: &Subject<'_>, found: &PixelSet) -> Option<Diagnosis> {
    let readings_of =
        |action: &dyn Drawing| readings(&subject.drawn_as(action)).into_iter().map(|(pixels, _)| pixels);
    let slip_in = |action: &dyn Drawing| {
        readings_of(action).find_map(|expected| {
            let stops_short = found
                .without(&expected)
                .is_empty()
                .then(|| diagnose::missing_ends([action].into_iter(), &expected.without(found)));
            stops_short.flatten().map(String::from).or_else(|| {
                diagnose::misplacement(&expected, found, subject.ground.canvas.map(|canvas| canvas.bounds))
            })
        })
    };
    diagnose::convention(subject, |action| readings_of(action).any(|expected| expected == *found))
        .or_else(|| slip_in(subject.drawing?).map(slip))
        .or_else(|| {
            let mut also = None;
            let both = diagnose::convention(subject, |action| {
                also = slip_in(action);
                also.is_some()
            })?;
            Some(slip(format!("{}, except that {}", both.sentence, also?)))
        })
}

/// The sets of pixels that count as the answer, each with the words that say which it is.
fn readings(subject: &Subject<'_>) -> Vec<(PixelSet, &'static str)> {
    let Some(action) = subject.drawing else { return vec![(PixelSet::default(), "")] };
    if let Some((spread, before)) = action.spread().zip(subject.ground.before) {
        return vec![(PixelSet::of(&spread.reach(before), Rect::ALL), "")];
    }
    let mut readings = Vec::new();
    if action.bounds().is_some_and(|bounds| Canvas::allows(bounds.width(), bounds.height())) {
        readings.push((PixelSet::of(action, Rect::ALL), ""));
        readings.extend(action.other_readings());
    }
    // With none of it on the canvas, an empty answer would pass.
    let visible = subject
        .ground
        .canvas
        .map(|canvas| PixelSet::of(action, canvas.bounds))
        .filter(|pixels| !pixels.is_empty());
    readings.extend(visible.map(|pixels| (pixels, " on the canvas")));
    readings
}
