//! Levels that are exact fractions, linear in x and y; and when those give the readable path's pixels.
//!
//! The readable path takes `floor(level + error + 1e-9)`. Counting its roundings, each of 2^-53, the error
//! is under 23 of them times the greatest level, plus 6 times the level's slope along x. The limits here
//! keep that under 3.5e-10, and a vertex's level is within 1.2e-10 of the fraction that stands in for it.
//! So the nudge outweighs both, and all three cannot bridge the gap between two fractions: the readable
//! path gives the true floor.
//!
//! A plane's levels are raised to the middle of that gap. So any arithmetic that strays by less than half
//! of `1 / denominator` gives the true floor too.

use super::ink::Ink;
use crate::vector::each;
use crate::{Point, Rect};

const GREATEST_LEVEL: u32 = 1 << 16;
const STEEPEST: f64 = (1 << 18) as f64;
const GREATEST_DENOMINATOR: f64 = (1 << 28) as f64;
/// How far a vertex's level may be from its fraction.
const TOLERANCE: f64 = 1e-10;
/// Up to this width and height, `f64` holds every product of a numerator and a distance exactly.
const LARGEST: u64 = 1 << 15;
/// The denominators tried for the vertices' levels. The last has thousandths, ninths and sevenths.
const PARTS: [f64; 4] = [1.0, 12.0, 1200.0, 252_000.0];

/// Adding this to a number below 2^51 leaves the nearest whole number in the low bits.
const SHIFT: f64 = (3_u64 << 51) as f64;

/// The level at `origin + (x, y)` is `level + x * per_column + y * per_row`.
pub(super) struct Plane<const CHANNELS: usize> {
    pub origin: Point,
    pub level: [f64; CHANNELS],
    pub per_column: [f64; CHANNELS],
    pub per_row: [f64; CHANNELS],
    pub denominator: f64,
}

impl<const CHANNELS: usize> Plane<CHANNELS> {
    /// The plane through the first three vertices, if the others are on it and it is within the limits.
    #[inline(always)]
    pub fn new<I: Ink<CHANNELS>>(vertices: &[Point], bounds: Rect, ink: &I) -> Option<Self> {
        let &[origin, second, third] = vertices.first_chunk()?;
        if bounds.width().max(bounds.height()) > LARGEST || ink.reach() > GREATEST_LEVEL {
            return None;
        }
        let offset = |vertex: Point| (f64::from(vertex.x - origin.x), f64::from(vertex.y - origin.y));
        let ((bx, by), (cx, cy)) = (offset(second), offset(third));
        let area = bx * cy - by * cx;

        let scale = ink.scale();
        let scaled = |index: usize| -> [f64; CHANNELS] {
            let value = ink.at_vertex(index);
            each(|channel| value[channel] * scale[channel])
        };
        let nearest = |value: f64| if I::ROUNDS { value } else { value + SHIFT - SHIFT };
        let suits = |parts: &f64| {
            let is_near = |value: f64| (value * parts - nearest(value * parts)).abs() <= TOLERANCE * parts;
            (0..vertices.len()).all(|index| scaled(index).into_iter().all(is_near))
        };
        let parts = if I::ROUNDS { 1.0 } else { PARTS.into_iter().find(suits)? };
        let numerators = |index: usize| -> [f64; CHANNELS] {
            let values = scaled(index);
            each(|channel| nearest(values[channel] * parts))
        };
        let (a, b, c) = (numerators(0), numerators(1), numerators(2));
        let along_x: [f64; CHANNELS] = each(|i| (b[i] - a[i]) * cy - (c[i] - a[i]) * by);
        let along_y: [f64; CHANNELS] = each(|i| (c[i] - a[i]) * bx - (b[i] - a[i]) * cx);
        let denominator = area.abs() * parts;
        if area == 0.0 || denominator > GREATEST_DENOMINATOR {
            return None;
        }
        // The products of a further vertex can pass 2^53.
        for (index, &vertex) in vertices.iter().enumerate().skip(3) {
            let ((x, y), own) = (origin.delta_to(vertex), numerators(index));
            let times = |whole: f64, other: i64| i128::from(whole as i64) * i128::from(other);
            let rise = |i: usize| times(along_x[i], x) + times(along_y[i], y);
            if (0..CHANNELS).any(|i| rise(i) != times(own[i] - a[i], area as i64)) {
                return None;
            }
        }

        let reciprocal = 1.0 / (area * parts);
        // Adding a half has the same effect on the floor as adding the greatest fraction that is no more.
        let raised = if I::ROUNDS { f64::from(denominator as i32 / 2) + 0.5 } else { 0.5 };
        let plane = Self {
            origin,
            level: each(|i| (a[i] * area.abs() + raised) * reciprocal.abs()),
            per_column: each(|i| along_x[i] * reciprocal),
            per_row: each(|i| along_y[i] * reciprocal),
            denominator,
        };
        plane.is_no_steeper_than(STEEPEST).then_some(plane)
    }

    #[inline(always)]
    pub fn is_no_steeper_than(&self, limit: f64) -> bool {
        (0..CHANNELS)
            .fold(true, |all, i| all & (self.per_column[i].abs() <= limit) & (self.per_row[i].abs() <= limit))
    }

    /// Whether fixed point with so many bits of fraction may be wrong by half of `units`, either way.
    #[inline(always)]
    pub fn allows(&self, units: u32, fraction_bits: u32) -> bool {
        f64::from(units) * self.denominator <= (1_i64 << fraction_bits) as f64
    }
}

/// The nearest numbers with so many bits of fraction. They must have fewer than 51 bits in all.
#[inline(always)]
pub(super) fn fixed<const CHANNELS: usize>(values: [f64; CHANNELS], fraction_bits: u32) -> [i64; CHANNELS] {
    let one = (1_i64 << fraction_bits) as f64;
    each(|i| (values[i] * one + SHIFT).to_bits().wrapping_sub(SHIFT.to_bits()).cast_signed())
}
