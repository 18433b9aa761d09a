//! Bresenham's run-slice line: every inner run is `M div m` pixels long or one more, so one decision
//! plots a whole run. The first run is half as long, and the last takes what is left.

use super::{Octant, Run, Ties};

#[derive(Clone, Debug)]
pub(super) struct RunSlices {
    line: Octant,
    ties: Ties,
    /// `M div m` and `M mod m`.
    quotient: i64,
    remainder: i64,
    /// The length of this run if it is a short one.
    short: i64,
    along: i64,
    across: i64,
    p: i64,
}

impl RunSlices {
    pub fn new(line: Octant, ties: Ties) -> Self {
        let (major, minor) = (line.major, line.minor.max(1));
        let (short, p) = (major / (2 * minor), -(major % (2 * minor)));
        Self { line, ties, quotient: major / minor, remainder: major % minor, short, along: 0, across: 0, p }
    }
}

impl Iterator for RunSlices {
    type Item = Run;

    #[inline(always)]
    fn next(&mut self) -> Option<Run> {
        let (k, p, Octant { major, minor, .. }) = (self.across, self.p, self.line);
        if k > minor {
            return None;
        }
        let length = if k == minor {
            major + 1 - self.along
        } else if self.ties.steps(p) {
            self.short
        } else {
            self.p += 2 * minor;
            self.short + 1
        };
        self.p -= 2 * self.remainder;
        self.short = self.quotient;

        let (first, last) = (self.line.pixel(self.along, k), self.line.pixel(self.along + length - 1, k));
        self.along += length;
        self.across += 1;
        Some(Run { k, value: (k < minor).then_some(p), length, first, last })
    }
}
