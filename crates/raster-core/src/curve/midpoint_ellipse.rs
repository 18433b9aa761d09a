//! The midpoint ellipse, `f(x, y) = b²x² + a²y² - a²b²`, from (0, b) to (a, 0).

use super::step::Choice;
use super::{Decision, Working};
use crate::Point;

#[derive(Clone, Debug)]
pub(super) struct MidpointEllipse {
    a: i128,
    b: i128,
    x: i128,
    y: i128,
    region: u8,
    k: i64,
    /// Four times the value to test next.
    p: i128,
}

impl MidpointEllipse {
    pub fn new(a: i32, b: i32) -> Self {
        let walk = Self { a: a.into(), b: b.into(), x: 0, y: b.into(), region: 1, k: 0, p: 0 };
        Self { p: walk.at_midpoint(), ..walk }
    }

    /// `4f` between the region's next two candidates.
    #[inline]
    fn at_midpoint(&self) -> i128 {
        let Self { a, b, x, y, .. } = *self;
        if self.region == 1 { four_f(a, b, 2 * x + 2, 2 * y - 1) } else { four_f(a, b, 2 * x + 1, 2 * y - 2) }
    }

    #[inline]
    fn decided(&mut self, stepped: bool) -> Working {
        let (k, region, quarters) = (self.k, self.region, self.p);
        self.p = self.at_midpoint();
        Working::Decision(Decision { k, quarters, next_quarters: self.p, region, stepped })
    }
}

/// `4 f(x/2, y/2)`: doubling the coordinates keeps midpoints whole.
#[inline]
pub(super) fn four_f(a: i128, b: i128, doubled_x: i128, doubled_y: i128) -> i128 {
    (b * doubled_x).pow(2) - (2 * a * b).pow(2) + (a * doubled_y).pow(2)
}

impl Iterator for MidpointEllipse {
    type Item = Choice;

    #[inline]
    fn next(&mut self) -> Option<Choice> {
        let Self { a, b, x, y, .. } = *self;
        if self.region == 1 && b * b * x >= a * a * y {
            (self.region, self.k) = (2, 0);
            self.p = self.at_midpoint();
        }
        let working = if self.region == 1 {
            let stepped = self.p >= 0;
            (self.x, self.y) = (x + 1, y - i128::from(stepped));
            self.decided(stepped)
        } else if y > 0 {
            let stepped = self.p <= 0 && a > 0;
            (self.x, self.y) = (x + i128::from(stepped), y - 1);
            self.decided(stepped)
        } else if x < a {
            self.x += 1;
            Working::Tip
        } else {
            return None;
        };
        self.k += 1;
        Some((Point::new(self.x as i32, self.y as i32), working))
    }
}
