//! Bresenham's line: the sign of one integer says which of two pixels is nearer the true line.

use super::{Decision, Octant, Ties};

#[derive(Clone, Debug)]
pub(crate) struct Bresenham {
    line: Octant,
    ties: Ties,
    along: i64,
    across: i64,
    p: i64,
}

impl Bresenham {
    #[inline]
    pub fn new(line: Octant, ties: Ties) -> Self {
        Self { line, ties, along: 0, across: 0, p: 2 * line.minor - line.major }
    }

    /// The state after `steps` decisions, in closed form.
    pub fn after(line: Octant, ties: Ties, steps: i64) -> Self {
        let (major, minor, k) = (i128::from(line.major), i128::from(line.minor), i128::from(steps));
        let across = (2 * minor * k + major - i128::from(ties == Ties::Stay)).max(0) / (2 * major).max(1);
        let p = 2 * minor * (k + 1) - major - 2 * major * across;
        Self { line, ties, along: steps, across: across as i64, p: p as i64 }
    }

    /// The latest pixel.
    #[inline]
    pub fn pixel(&self) -> crate::Point {
        self.line.pixel(self.along, self.across)
    }
}

impl Iterator for Bresenham {
    type Item = Decision;

    #[inline(always)]
    fn next(&mut self) -> Option<Decision> {
        let Octant { major, minor, .. } = self.line;
        if self.along == major {
            return None;
        }
        let (k, p) = (self.along, self.p);
        let stepped = self.ties.steps(p);
        self.along += 1;
        if stepped {
            self.across += 1;
            self.p += 2 * minor - 2 * major;
        } else {
            self.p += 2 * minor;
        }
        Some(Decision { k, value: p, stepped, pixel: self.pixel() })
    }
}
