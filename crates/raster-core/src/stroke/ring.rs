//! The pixels within half a width of a point, a circle or an ellipse, row by row.

use crate::Point;
use crate::bisect::first_failing;
use crate::fine::{self, BITS, Fine};

/// From left to right; empty if its left is past its right.
type Row = (i64, i64);

const EMPTY: Row = (1, 0);

#[derive(Clone, Copy)]
pub(super) enum Ring {
    /// A disc less a hole, whose radius may be negative.
    Circle { center: Fine, outer: i64, inner: i64 },
    /// In pixels.
    Ellipse { center: Point, a: f64, b: f64, half_width: f64 },
}

impl Ring {
    /// The parts of a row that are in the ring.
    pub fn clip(&self, y: i64, (left, right): Row) -> [Row; 2] {
        let (whole, hole) = match *self {
            Self::Circle { center, outer, inner } => (disc(center, outer, y), disc(center, inner, y)),
            Self::Ellipse { center, a, b, half_width } => {
                let hole = if a.min(b) > half_width { oval(center, a, b, -half_width, y) } else { EMPTY };
                (oval(center, a, b, half_width, y), hole)
            }
        };
        let (left, right) = (left.max(whole.0), right.min(whole.1));
        if hole.0 > hole.1 {
            [(left, right), EMPTY]
        } else {
            [(left, right.min(hole.0 - 1)), (left.max(hole.1 + 1), right)]
        }
    }
}

/// `floor(sqrt(square))`. Floating point only supplies a guess.
#[inline]
pub(super) fn root(square: i128) -> i128 {
    match i64::try_from(square) {
        Ok(square) => {
            let guess = i128::from(libm::sqrt(square as f64) as i64);
            guess - i128::from(guess * guess > square.into())
                + i128::from((guess + 1).pow(2) <= square.into())
        }
        Err(_) => square.isqrt(),
    }
}

/// A row of a disc. A step of (+1, +1) goes inside from where the offsets from the centre sum to under 0.
#[inline]
pub(super) fn disc(center: Fine, radius: i64, y: i64) -> Row {
    let rise = (y << BITS) - center.y;
    if rise.abs() > radius {
        return EMPTY;
    }
    let room = i128::from(radius - rise) * i128::from(radius + rise);
    let reach = root(room);
    let (is_tie, reach) = (reach * reach == room, reach as i64);
    let stays_out = |run: i64| i64::from(is_tie && run + rise >= 0);
    (fine::ceil(center.x - reach + stays_out(-reach)), (center.x + reach - stays_out(reach)) >> BITS)
}

/// A row of an ellipse whose border has moved outwards by an offset. The tiny step is really taken.
fn oval(center: Point, a: f64, b: f64, offset: f64, y: i64) -> Row {
    const STEP: f64 = 1.0 / (1 << 20) as f64;
    // The point whose normal has a slope. Floats have the order of their bits, so that is what is halved.
    let point = |bits: i64| {
        let slope = f64::from_bits(bits.cast_unsigned());
        let scale = 1.0 / libm::sqrt(a * a + b * b * slope * slope);
        let moved = offset / libm::sqrt(1.0 + slope * slope);
        (a * a * scale + moved, slope * (b * b * scale + moved))
    };
    let height = ((y - i64::from(center.y)) as f64 + STEP).abs();
    // Moved inwards, the border can cross an axis and come back; that part bounds nothing.
    let is_below = |(x, y): (f64, f64)| y <= height && x > 0.0;
    let [least, greatest] = [1e-30_f64, 1e30].map(|slope| slope.to_bits().cast_signed());
    let reach = point(first_failing(least..greatest, |bits| is_below(point(bits)))).0;
    let (left, right) = (libm::floor(-reach - STEP) as i64 + 1, libm::ceil(reach - STEP) as i64 - 1);
    (left + i64::from(center.x), right + i64::from(center.x))
}
