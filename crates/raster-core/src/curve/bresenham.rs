//! Bresenham's circle: the sum of the two candidates' errors says which is nearer.

use super::step::Choice;
use super::{Decision, Working};
use crate::Point;

#[derive(Clone, Debug)]
pub(super) struct Bresenham {
    x: i64,
    y: i64,
    d: i64,
    /// Update d with the new x and y, as several tutorials do.
    move_first: bool,
}

impl Bresenham {
    pub fn new(radius: i32, move_first: bool) -> Self {
        let r = i64::from(radius);
        Self { x: 0, y: r, d: 3 - 2 * r, move_first }
    }
}

impl Iterator for Bresenham {
    type Item = Choice;

    #[inline(always)]
    fn next(&mut self) -> Option<Choice> {
        let (k, d) = (self.x, self.d);
        let stepped = d >= 0;
        let (new_x, new_y) = (self.x + 1, self.y - i64::from(stepped));
        if self.x >= self.y || self.move_first && new_x > new_y {
            return None;
        }
        let (x, y) = if self.move_first { (new_x, new_y) } else { (self.x, self.y) };
        self.d += if stepped { 4 * (x - y) + 10 } else { 4 * x + 6 };
        (self.x, self.y) = (new_x, new_y);
        let decision =
            Decision { k, quarters: (4 * d).into(), next_quarters: (4 * self.d).into(), region: 1, stepped };
        Some((Point::new(new_x as i32, new_y as i32), Working::Decision(decision)))
    }
}
