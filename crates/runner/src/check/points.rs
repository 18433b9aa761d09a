//! Marks a list of points, in any order.

use raster_core::curve::Working;
use raster_core::{Point, Rect, Shape};

use super::Subject;
use super::diagnose::{self, slip};
use super::read::List;
use super::report::{Diagnosis, Report};
use crate::command::{Action, Canvas};
use crate::difference::Difference;
use crate::pixel_set::PixelSet;
use crate::steps::Step;
use crate::words::count;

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
        |action: &Action| readings(&Subject { action, ..*subject }).into_iter().map(|(pixels, _)| pixels);
    let slip_in = |action: &Action| {
        readings_of(action).find_map(|expected| {
            let stops_short = found
                .without(&expected)
                .is_empty()
                .then(|| diagnose::missing_ends([action].into_iter(), &expected.without(found)));
            stops_short
                .flatten()
                .map(String::from)
                .or_else(|| diagnose::misplacement(&expected, found, subject.canvas))
        })
    };
    diagnose::convention(subject, |action| readings_of(action).any(|expected| expected == *found))
        .or_else(|| slip_in(subject.action).map(slip))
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
    let action = subject.action;
    if let (Action::Fill(fill, paint), Some(before)) = (action, subject.before) {
        return vec![(PixelSet::of(&fill.region(before, paint), Rect::ALL), "")];
    }
    let mut readings = Vec::new();
    if action.bounds().is_some_and(|bounds| Canvas::allows(bounds.width(), bounds.height())) {
        readings.push((PixelSet::of(action, Rect::ALL), ""));
        readings.extend(curve_readings(action));
    }
    // With none of it on the canvas, an empty answer would pass.
    let visible =
        subject.canvas.map(|canvas| PixelSet::of(action, canvas)).filter(|pixels| !pixels.is_empty());
    readings.extend(visible.map(|pixels| (pixels, " on the canvas")));
    readings
}

/// A curve may be listed about its centre, and an outline may be just the part that the table walks.
fn curve_readings(action: &Action) -> Vec<(PixelSet, &'static str)> {
    let mut centred = action.clone();
    let (center, filled) = match &mut centred {
        Action::Circle(circle, _) => (std::mem::take(&mut circle.center), circle.filled),
        Action::Ellipse(ellipse, _) => (std::mem::take(&mut ellipse.center), ellipse.filled),
        _ => return Vec::new(),
    };
    let mut readings = vec![(PixelSet::of(&centred, Rect::ALL), " about the centre")];
    for with_start in [true, false].into_iter().filter(|_| !filled) {
        let walked = || {
            action.steps(None).filter_map(|step| match step {
                Step::Curve(step) if with_start || step.working != Working::Start => Some(step.offset),
                _ => None,
            })
        };
        let in_place = walked().filter_map(|pixel| {
            Some(Point::new(pixel.x.checked_add(center.x)?, pixel.y.checked_add(center.y)?))
        });
        readings.push((in_place.collect(), " that the table walks"));
        readings.push((walked().collect(), " that the table walks about the centre"));
    }
    readings.retain(|(pixels, _)| !pixels.is_empty());
    readings
}
