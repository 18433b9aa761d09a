//! Planes of any size: a level is a whole part and a fraction of 32 bits each, stepped with a carry.

use super::ink::Ink;
use super::plane::{Plane, fixed};
use super::run::Run;
use crate::vector::{self, Group, LANES, Lanes, Patch, Unit, each, with_unit};
use crate::{Band, Point, Rect, Span};

/// The bits of fraction with which a span's first level is found.
const FINE_BITS: u32 = 40;
/// Up to here a slope with that many bits is right to within its last one.
const STEEPEST: f64 = (1 << 10) as f64;

/// Adds the low 32 bits of a step to fractions, and gives -1 where that carries. A fraction is kept less a
/// half, since only signed lanes are quick to compare.
#[inline(always)]
fn advance<U: Unit>(unit: U, fractions: &mut U::Lanes, step: i64) -> U::Lanes {
    *fractions = *fractions + unit.splat(step as i32);
    unit.splat(step as i32 ^ i32::MIN).exceeds(*fractions)
}

/// The whole part of a number with 32 bits of fraction.
#[inline(always)]
fn whole(level: i64) -> i32 {
    (level >> 32) as i32
}

/// A plane in fixed point.
#[derive(Clone, Copy)]
pub(super) struct Stepper<const CHANNELS: usize> {
    origin: Point,
    /// With [`FINE_BITS`] of fraction.
    level: [i64; CHANNELS],
    per_column: [i64; CHANNELS],
    per_row: [i64; CHANNELS],
    /// With 32: from a group's first pixel to each of the others, and to the next group.
    lane_wholes: [Group<i32>; CHANNELS],
    lane_fractions: [Group<i32>; CHANNELS],
    per_group: [i64; CHANNELS],
    patch: Option<Patch>,
}

impl<const CHANNELS: usize> Stepper<CHANNELS> {
    /// `None` if it could stray too far within `bounds`.
    #[inline(always)]
    pub fn new(plane: &Plane<CHANNELS>, bounds: Rect, ink: &impl Ink<CHANNELS>) -> Option<Self> {
        // A fine unit is lost for each column and row from the origin, and half a unit for each group.
        let units = (bounds.width() + bounds.height()) / 128 + bounds.width() / LANES as u64 + 8;
        if !plane.allows(units as u32, 32) || !plane.is_no_steeper_than(STEEPEST) {
            return None;
        }
        let (level, per_column) = (fixed(plane.level, 32), fixed(plane.per_column, FINE_BITS));
        let per_lanes = |i: usize, count: usize| coarse(per_column[i] * count as i64);
        Some(Self {
            origin: plane.origin,
            level: each(|i| level[i] << (FINE_BITS - 32)),
            per_column,
            per_row: fixed(plane.per_row, FINE_BITS),
            lane_wholes: each(|i| each(|lane| whole(per_lanes(i, lane)))),
            lane_fractions: each(|i| each(|lane| per_lanes(i, lane) as i32 ^ i32::MIN)),
            per_group: each(|i| per_lanes(i, LANES)),
            patch: ink.patch(plane.per_column),
        })
    }

    /// The levels at a pixel of the polygon, with 32 bits of fraction.
    #[inline(always)]
    fn at(&self, x: i32, y: i32) -> [i64; CHANNELS] {
        let (x, y) = self.origin.delta_to(Point::new(x, y));
        let rise =
            |i: usize| self.per_column[i].wrapping_mul(x).wrapping_add(self.per_row[i].wrapping_mul(y));
        each(|i| coarse(self.level[i].wrapping_add(rise(i))))
    }

    /// Paints visible spans of the polygon.
    pub fn paint(&self, spans: &[Span], ink: &impl Ink<CHANNELS>, band: &mut Band<'_>) {
        with_unit!(|unit| {
            // Copies, which the compiler knows that no pixel overwrites.
            let (stepper, ink, mut band) = (*self, *ink, band.band());
            for &span in spans {
                stepper.paint_span(unit, span, &ink, &mut band);
            }
        });
    }

    #[inline(always)]
    fn paint_span<U: Unit>(&self, unit: U, span: Span, ink: &impl Ink<CHANNELS>, band: &mut Band<'_>) {
        let (first, last, steps) = (self.at(span.left, span.y), self.at(span.right, span.y), self.per_group);
        let mut fractions: [U::Lanes; CHANNELS] = each(
            #[inline(always)]
            |i| unit.lanes(self.lane_fractions[i]),
        );
        let mut levels: [U::Lanes; CHANNELS] = each(
            #[inline(always)]
            |i| {
                unit.lanes(self.lane_wholes[i]) + unit.splat(whole(first[i]))
                    - advance(unit, &mut fractions[i], first[i])
            },
        );
        let run = Run::new(band, span);
        // The groups ask for the pixels below them. The next row may end beyond those.
        vector::prefetch(run.pixels, (run.length + LANES).wrapping_add_signed(run.y_stride));
        if ink.holds(each(|i| whole(first[i]))) & ink.holds(each(|i| whole(last[i]))) {
            // The key is a sum of the levels, so it can be stepped in their stead.
            let weights = ink.weights();
            let step = (0..CHANNELS)
                .fold(0_i32, |sum, i| sum.wrapping_add(whole(steps[i]).wrapping_mul(weights[i])));
            let mut next = unit.splat(0);
            for i in 0..CHANNELS {
                next = next + levels[i] * unit.splat(weights[i]);
            }
            run.paint(
                unit,
                ink,
                self.patch,
                #[inline(always)]
                || {
                    let (keys, mut rise) = (next, unit.splat(step));
                    for i in 0..CHANNELS {
                        rise = rise + (advance(unit, &mut fractions[i], steps[i]) & unit.splat(weights[i]));
                    }
                    next = keys + rise;
                    keys
                },
            );
        } else {
            run.paint(
                unit,
                ink,
                None,
                #[inline(always)]
                || {
                    let keys = ink.keys(unit, levels);
                    for i in 0..CHANNELS {
                        levels[i] = levels[i] + unit.splat(whole(steps[i]))
                            - advance(unit, &mut fractions[i], steps[i]);
                    }
                    keys
                },
            );
        }
    }
}

/// Rounds [`FINE_BITS`] of fraction to 32.
#[inline(always)]
fn coarse(fine: i64) -> i64 {
    (fine + (1 << (FINE_BITS - 33))) >> (FINE_BITS - 32)
}
