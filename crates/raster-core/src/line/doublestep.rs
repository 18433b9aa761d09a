//! The double-step line of Wu and Rokne: one decision picks the pattern of the next two pixels.
//!
//! Up to a slope of 1/2 the minor axis never steps twice running, and above it never stays twice, so
//! only three of the four patterns can occur.

use super::{DoubleStep, Octant, Ties};

#[derive(Clone, Debug)]
pub(super) struct DoubleSteps {
    line: Octant,
    ties: Ties,
    /// What is taken off the decision value above a slope of 1/2: `2M`, else nothing.
    steep_part: i64,
    along: i64,
    across: i64,
    d: i64,
}

impl DoubleSteps {
    pub fn new(line: Octant, ties: Ties) -> Self {
        let steep_part = if 2 * line.minor > line.major { 2 * line.major } else { 0 };
        Self { line, ties, steep_part, along: 0, across: 0, d: 4 * line.minor - line.major - steep_part }
    }
}

impl Iterator for DoubleSteps {
    type Item = DoubleStep;

    #[inline(always)]
    fn next(&mut self) -> Option<DoubleStep> {
        let Octant { major, minor, .. } = self.line;
        if self.along >= major {
            return None;
        }
        let d = self.d;
        let (pattern, first_rise, rise) = match (self.steep_part > 0, self.ties.steps(d)) {
            (false, false) => (1, 0, 0),
            (true, true) => (4, 1, 2),
            _ if self.ties.steps(d - (2 * minor - self.steep_part)) => (3, 1, 1),
            _ => (2, 0, 1),
        };
        let k = self.along / 2;
        let first = self.line.pixel(self.along + 1, self.across + first_rise);
        self.along += 2;
        self.across += rise;
        self.d += 4 * minor - 2 * major * rise;
        let second = (self.along <= major).then(|| self.line.pixel(self.along, self.across));
        Some(DoubleStep { k, value: d, pattern, first, second })
    }
}
