//! The midpoint circle: is the point halfway between the two candidates inside the circle?

use super::step::Choice;
use super::{Decision, Working};
use crate::Point;
use crate::line::Ties;

#[derive(Clone, Debug)]
pub(super) struct Midpoint {
    x: i64,
    y: i64,
    p: i64,
    ties: Ties,
    /// `p0 = 5/4 - r` makes every value a quarter higher, so never zero.
    fractional: bool,
}

impl Midpoint {
    pub fn new(radius: i32, ties: Ties, fractional: bool) -> Self {
        let r = i64::from(radius);
        Self { x: 0, y: r, p: 1 - r, ties, fractional }
    }

    #[inline(always)]
    fn quarters(&self) -> i64 {
        4 * self.p + i64::from(self.fractional)
    }
}

impl Iterator for Midpoint {
    type Item = Choice;

    #[inline(always)]
    fn next(&mut self) -> Option<Choice> {
        if self.x >= self.y {
            return None;
        }
        let (k, quarters) = (self.x, self.quarters());
        let stepped = self.ties.steps(quarters);
        self.x += 1;
        if stepped {
            self.y -= 1;
            self.p += 2 * self.x + 1 - 2 * self.y;
        } else {
            self.p += 2 * self.x + 1;
        }
        let decision = Decision {
            k,
            quarters: quarters.into(),
            next_quarters: self.quarters().into(),
            region: 1,
            stepped,
        };
        Some((Point::new(self.x as i32, self.y as i32), Working::Decision(decision)))
    }
}
