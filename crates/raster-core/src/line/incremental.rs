//! The line equation, `y = slope*x + b`, evaluated at each x (x from y when the line is steep).

use super::{Octant, Rounding, Sample};
use crate::Point;

#[derive(Clone, Debug)]
pub(super) struct Incremental {
    line: Octant,
    rounding: Rounding,
    k: i64,
}

impl Incremental {
    pub fn new(line: Octant, rounding: Rounding) -> Self {
        Self { line, rounding, k: 0 }
    }

    /// `start + slope*k`, where the slope is `rise/M`: its value, and the value rounded exactly.
    #[inline]
    fn evaluate(&self, start: i32, rise: i64) -> (f64, i32) {
        let run = self.line.major.max(1);
        let product = rise.unsigned_abs() * self.k as u64;
        let (quotient, remainder) = ((product / run as u64) as i64, (product % run as u64) as i64);
        let (floor, part) = match (rise < 0, remainder) {
            (false, _) => (i64::from(start) + quotient, remainder),
            (true, 0) => (i64::from(start) - quotient, 0),
            (true, _) => (i64::from(start) - quotient - 1, run - remainder),
        };
        (floor as f64 + part as f64 / run as f64, self.rounding.exact(floor, part, run) as i32)
    }

    /// The major axis moves by one a step. It is rounded too, because `TruncHalf` moves negative integers.
    #[inline]
    fn walk(&self, start: i32, delta: i64) -> (f64, i32) {
        let value = i64::from(start) + delta.signum() * self.k;
        (value as f64, self.rounding.exact(value, 0, 1) as i32)
    }
}

impl Iterator for Incremental {
    type Item = Sample;

    #[inline(always)]
    fn next(&mut self) -> Option<Sample> {
        let (k, Octant { start, dx, dy, major, steep, .. }) = (self.k, self.line);
        if k > major {
            return None;
        }
        let ((exact_x, x), (exact_y, y)) = if steep {
            (self.evaluate(start.x, dx), self.walk(start.y, dy))
        } else {
            (self.walk(start.x, dx), self.evaluate(start.y, dy))
        };
        self.k += 1;
        Some(Sample { k, exact_x, exact_y, pixel: Point::new(x, y) })
    }
}
