//! A line is `gcd(dx, dy)` equal segments: decide the first, and repeat each pixel in the others.

use super::{Bresenham, Octant, Repeat, Ties};

#[derive(Clone, Debug)]
pub(super) struct GcdLine {
    first_segment: Bresenham,
    copies: i64,
    stride: (i64, i64),
}

impl GcdLine {
    pub fn new(line: Octant, ties: Ties) -> Self {
        let copies = gcd(line.major, line.minor).max(1);
        let (along, across) = (line.major / copies, line.minor / copies);
        let segment = Octant::new(line.start, line.pixel(along, across));
        Self { first_segment: Bresenham::new(segment, ties), copies, stride: line.offset(along, across) }
    }
}

fn gcd(mut a: i64, mut b: i64) -> i64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

impl Iterator for GcdLine {
    type Item = Repeat;

    #[inline(always)]
    fn next(&mut self) -> Option<Repeat> {
        Some(Repeat { decision: self.first_segment.next()?, copies: self.copies, stride: self.stride })
    }
}
