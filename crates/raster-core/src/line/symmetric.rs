//! A line looks the same from both ends, so one decision plots a pixel from each.

use super::{Decision, Octant, Pair, Ties};

#[derive(Clone, Debug)]
pub(super) struct Symmetric {
    line: Octant,
    ties: Ties,
    along: i64,
    across: i64,
    p: i64,
}

impl Symmetric {
    pub fn new(line: Octant, ties: Ties) -> Self {
        Self { line, ties, along: 0, across: 0, p: 2 * line.minor - line.major }
    }
}

impl Iterator for Symmetric {
    type Item = Pair;

    #[inline(always)]
    fn next(&mut self) -> Option<Pair> {
        let Octant { major, minor, .. } = self.line;
        if self.along == major / 2 {
            return None;
        }
        let (k, p) = (self.along, self.p);
        let stepped = self.ties.steps(p);
        // Seen from the far end a tie falls the other way, so there the mirror takes the other candidate.
        let mirror_across = self.across + i64::from(stepped != (p == 0));
        self.along += 1;
        self.across += i64::from(stepped);
        self.p += if stepped { 2 * minor - 2 * major } else { 2 * minor };

        let decision = Decision { k, value: p, stepped, pixel: self.line.pixel(self.along, self.across) };
        let mirror = self.line.pixel(major - self.along, minor - mirror_across);
        Some(Pair { decision, mirror: (2 * self.along < major).then_some(mirror) })
    }
}
