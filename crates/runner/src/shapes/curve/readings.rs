//! A curve may be listed about its centre, and an outline may be just the part that the table walks.

use raster_core::curve::Working;
use raster_core::{Point, Rect, Shape};

use super::Kind;
use crate::model::{PixelSet, Reading};

pub(super) fn of(kind: Kind) -> Vec<Reading> {
    let mut centred = kind;
    let center = match &mut centred {
        Kind::Circle(circle) => std::mem::take(&mut circle.center),
        Kind::Ellipse(ellipse) => std::mem::take(&mut ellipse.center),
    };
    let about_center = |pixels, words| Reading { pixels, words, origin: center };
    let mut readings = vec![about_center(PixelSet::of(&centred, Rect::ALL), " about the centre")];
    if kind.as_ellipse().filled {
        return readings;
    }
    let mut add = |part: PixelSet, in_place, about| {
        let placed = part.points().filter_map(|pixel| {
            Some(Point::new(pixel.x.checked_add(center.x)?, pixel.y.checked_add(center.y)?))
        });
        readings.push(Reading { pixels: placed.collect(), words: in_place, origin: Point::default() });
        readings.push(about_center(part, about));
    };
    for with_start in [true, false] {
        let walked = || {
            kind.steps().filter(|step| with_start || step.working != Working::Start).map(|step| step.offset)
        };
        add(walked().collect(), " that the table walks", " that the table walks about the centre");
        if let Kind::Circle(_) = kind {
            let turned = walked().map(|pixel| Point::new(pixel.y, pixel.x));
            add(
                turned.collect(),
                " of the octant from (r, 0)",
                " of the octant from (r, 0) about the centre",
            );
        }
    }
    let mut quadrant = Vec::new();
    centred.cover(Rect::new((0, 0), Rect::ALL.max()), &mut |span| quadrant.push(span));
    add(PixelSet::from_spans(quadrant), " of one quadrant", " of one quadrant about the centre");
    readings.retain(|reading| !reading.pixels.is_empty());
    readings
}
