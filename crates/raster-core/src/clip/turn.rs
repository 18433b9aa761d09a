//! Which side of a line a point is on, in floating point where that is certain.

use core::cmp::Ordering;

use crate::Position;
use crate::exact::Vector;

/// Whole numbers up to this have differences, and products of those, that an `f64` holds exactly.
const SMALL: f64 = (1 << 25) as f64;
/// More than underflow can lose, even when squared. The square is not subnormal, which would be slow.
const UNDERFLOW: f64 = 1e-150;

/// `Greater` when `c` is to the left of the way from `a` to `b`, with y up; `Equal` when in line. All three
/// are as written.
pub(super) fn turn(a: Position, b: Position, c: Position) -> Ordering {
    certain_turn(a, b, c).unwrap_or_else(|| {
        let [a, b, c] = [a, b, c].map(Vector::written);
        (&c - &a).turned_right().dot(&(&b - &a)).sign()
    })
}

/// The turn of three points as written, if it can be had without big numbers.
#[inline]
pub(super) fn certain_turn(a: Position, b: Position, c: Position) -> Option<Ordering> {
    clear_turn(a, b, c).or_else(|| {
        let whole =
            [a.x, a.y, b.x, b.y, c.x, c.y].iter().all(|&v| v.abs() <= SMALL && v == f64::from(v as i32));
        ((b.x - a.x) * (c.y - a.y)).partial_cmp(&((b.y - a.y) * (c.x - a.x))).filter(|_| whole)
    })
}

/// The turn, if it is the same for all points that round to these. An overflow gives `None`.
#[inline]
pub(super) fn clear_turn(a: Position, b: Position, c: Position) -> Option<Ordering> {
    let (left, left_doubt) = product(difference(b.x, a.x), difference(c.y, a.y));
    let (right, right_doubt) = product(difference(b.y, a.y), difference(c.x, a.x));
    let area = left - right;
    (area.is_finite() && area.abs() > left_doubt + right_doubt).then(|| area.total_cmp(&0.0))
}

/// A value, and a bound on its error.
type Doubtful = (f64, f64);

/// The operands and the subtraction err by one epsilon of the sizes in all. The bound is four times that,
/// which also covers the rounding of the products, and of the bounds themselves.
#[inline]
fn difference(a: f64, b: f64) -> Doubtful {
    (a - b, 4.0 * f64::EPSILON * (a.abs() + b.abs()) + UNDERFLOW)
}

#[inline]
fn product((a, a_doubt): Doubtful, (b, b_doubt): Doubtful) -> Doubtful {
    (a * b, a_doubt * (b.abs() + b_doubt) + b_doubt * (a.abs() + a_doubt))
}
