//! The mistakes in students' polygon fills.

use raster_core::Rect;
use raster_core::polygon::{EdgeRule, Step};

use super::{Polygon, table};
use crate::model::overlay::{Spot, spot};
use crate::model::pixels::pixels_of;
use crate::model::slip::{Slip, Slips, Trials, with_slips};
use crate::model::{Ground, PixelSet};

#[derive(Default)]
struct Program {
    has_one_span_a_row: bool,
    /// How a crossing becomes a column, if not as the edge rule says.
    cut: Option<fn(f64) -> f64>,
}

impl Slips for Polygon {
    fn list(&self, _: &PixelSet) -> Vec<Slip> {
        let truncated = |cut: fn(f64) -> f64| {
            Slip::new(
                "truncated-crossings",
                "the crossings are truncated, so spans start outside the polygon",
                "keep each crossing as a fraction, and start its span at ceil(x)",
                move |program: &mut Program| program.cut = Some(cut),
            )
        };
        vec![
            Slip::new(
                "min-to-max",
                "each row is filled from its first crossing to its last, which only suits a convex polygon",
                "sort all of the row's crossings, and fill between them in pairs",
                |program: &mut Program| program.has_one_span_a_row = true,
            ),
            truncated(f64::trunc),
            truncated(f64::floor),
        ]
    }

    fn run(&self, slips: &[&Slip], _: Ground<'_>, each: &mut dyn FnMut(&[Spot])) {
        let (rings, program, mut points) = (&self.rings, with_slips(Program::default(), slips), Vec::new());
        if !rings.is_fill {
            return;
        }
        for step in rings.polygon().steps() {
            let Step::Row(row) = &step else {
                points.extend(pixels_of(&step, Rect::ALL).into_iter().map(spot));
                continue;
            };
            let outermost = row.crossings.first().copied().zip(row.crossings.last().copied());
            let insides = if program.has_one_span_a_row {
                Vec::from_iter(outermost)
            } else {
                table::insides(rings, row)
            };
            for (left, right) in insides {
                let first = program.cut.unwrap_or(f64::ceil)(left.x());
                let last = match rings.options.edges {
                    EdgeRule::Inclusive => program.cut.unwrap_or(f64::floor)(right.x()),
                    _ => program.cut.unwrap_or(f64::ceil)(right.x()) - 1.0,
                };
                points.extend((first as i64..=last as i64).map(|x| (x as f64, f64::from(row.y))));
            }
        }
        each(&points);
    }

    fn trials(&self) -> Option<&'static Trials> {
        Some(&POLYGONS)
    }
}

/// Every edge's height is a power of two, so a program that adds 1/m in floats is exact.
pub static POLYGONS: Trials = Trials {
    statement: "polygon",
    usual: "scanline",
    names: &[],
    placing: 0,
    cases: &[
        ("rectangle", &[1, 1, 6, 1, 6, 5, 1, 5]),
        ("triangle", &[1, 1, 8, 5, 3, 9]),
        ("triangle", &[2, 9, 11, 9, 6, 1]),
        ("convex", &[6, 1, 13, 5, 12, 13, 5, 17, 1, 9]),
        ("concave", &[1, 1, 6, 5, 11, 1, 6, 9]),
        ("concave", &[1, 1, 14, 1, 14, 9, 11, 5, 8, 9, 4, 5, 1, 9]),
        ("large", &[10, 10, 10, 42, 31, 58, 57, 26, 70, 42, 49, 10]),
    ],
};
