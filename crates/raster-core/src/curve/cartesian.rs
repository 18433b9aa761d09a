//! The circle's equation solved for y. One pixel a column leaves gaps where the curve is steep.

use super::Working;
use super::step::Choice;
use crate::Point;

/// Sample k, for x = -r..=r.
#[inline]
pub(super) fn cartesian(radius: i32, k: i64) -> Option<Choice> {
    let r = i64::from(radius);
    let x = k - r;
    (x <= r).then(|| {
        let square = r * r - x * x;
        // Rounded in integers: the root passes `floor + 1/2` when the square passes `floor² + floor`.
        let floor = square.isqrt();
        let y = floor + i64::from(square > floor * floor + floor);
        (Point::new(x as i32, y as i32), Working::Height { k, exact_y: libm::sqrt(square as f64) })
    })
}
