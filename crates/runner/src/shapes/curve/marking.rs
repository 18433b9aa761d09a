//! What courses write of a curve, besides our own tables and pixels.

use raster_core::curve::Working;
use raster_core::{Point, Rect};

use super::Kind;
use crate::model::PixelSet;
use crate::model::table::{Cell, Row};

/// A curve may be listed about its centre, and an outline may be just the part that the table walks.
pub(super) fn readings(kind: Kind) -> Vec<(PixelSet, &'static str)> {
    let (mut centred, filled) = (kind, kind.as_ellipse().filled);
    let center = match &mut centred {
        Kind::Circle(circle) => std::mem::take(&mut circle.center),
        Kind::Ellipse(ellipse) => std::mem::take(&mut ellipse.center),
    };
    let mut readings = vec![(PixelSet::of(&centred, Rect::ALL), " about the centre")];
    for with_start in [true, false].into_iter().filter(|_| !filled) {
        let walked = || {
            kind.steps().filter(|step| with_start || step.working != Working::Start).map(|step| step.offset)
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

pub(super) fn starting_row(kind: Kind, columns: &[&str]) -> Option<Row> {
    let step = kind.steps().next().filter(|step| step.working == Working::Start)?;
    let (pixel, center) = (step.offset, step.center);
    let factors = match kind {
        Kind::Circle(_) => (2, 2),
        Kind::Ellipse(e) => (2 * i128::from(e.b).pow(2), 2 * i128::from(e.a).pow(2)),
    };
    let (x, y) = (i128::from(pixel.x), i128::from(pixel.y));
    let cell = |name: &&str| match *name {
        "k" => Some(-1),
        "x" => Some(x),
        "y" => Some(y),
        "2x" | "2b²x" => Some(factors.0 * x),
        "2y" | "2a²y" => Some(factors.1 * y),
        "pixel_x" => Some(x + i128::from(center.x)),
        "pixel_y" => Some(y + i128::from(center.y)),
        _ => None,
    };
    Some(columns.iter().map(|name| cell(name).into()).collect())
}

/// At the end of an ellipse's first region, the value may be that of either region.
pub(super) fn closing_values(kind: Kind, last: &Row) -> Vec<Cell> {
    let mut steps = kind.steps().skip_while(|step| super::table::row(kind, step).as_ref() != Some(last));
    let mut decision = || match steps.next()?.working {
        Working::Decision(decision) => Some(decision),
        _ => None,
    };
    let values = [decision().map(|last| last.next_quarters), decision().map(|next| next.quarters)];
    values.into_iter().flatten().map(Cell::Quarters).collect()
}
