//! The pixels on one side of a line.

use crate::fine::{Fine, Pixel, floor_div};

/// The pixels with `normal.x * x + normal.y * y + constant >= 0`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct HalfPlane {
    pub normal: Fine,
    pub constant: i128,
}

impl HalfPlane {
    /// Every pixel.
    pub const ALL: Self = Self { normal: Fine::ZERO, constant: 0 };

    /// The side of a line through a pixel that `normal` points to, with the line itself.
    pub fn through((x, y): Pixel, normal: Fine) -> Self {
        Self { normal, constant: -normal.dot(Fine { x, y }) }
    }

    /// Every other pixel.
    pub fn complement(self) -> Self {
        Self { normal: -self.normal, constant: -self.constant - 1 }
    }

    /// The part of a row, from left to right, that is inside. It is empty if its left is past its right.
    #[inline]
    pub fn clip(&self, y: i64, (left, right): (i64, i64)) -> (i64, i64) {
        let (slope, at_zero) = (self.normal.x, i128::from(self.normal.y) * i128::from(y) + self.constant);
        let holds = |x: i64| i128::from(slope) * i128::from(x) + at_zero >= 0;
        match (holds(left), holds(right)) {
            _ if left > right => (left, right),
            (true, true) => (left, right),
            (false, false) => (left, left - 1),
            (false, true) => (-floor_div(at_zero, slope) as i64, right),
            (true, false) => (left, floor_div(at_zero, -slope) as i64),
        }
    }
}
