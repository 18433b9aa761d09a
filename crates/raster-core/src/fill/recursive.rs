//! The textbook's recursive fill, with its calls on a stack of our own so that none can overflow.
//!
//! ```text
//! fill(p): if p is paintable { paint p; for each neighbour n { fill(n) } }
//! ```

use alloc::vec::Vec;

use super::Walk;
use super::search::{Search, moved};
use crate::{Point, Span};

/// A call that has painted its pixel and is working through the neighbours.
struct Call {
    pixel: Point,
    next_neighbour: u8,
}

pub(super) struct Recursive {
    seed: Option<Point>,
    calls: Vec<Call>,
}

impl Recursive {
    pub fn new(seed: Point) -> Self {
        Self { seed: Some(seed), calls: Vec::new() }
    }

    /// The argument of the next call, returning from those that have no neighbour left.
    #[inline]
    fn next_argument(&mut self, search: &Search<'_>) -> Option<Point> {
        while let Some(call) = self.calls.last_mut() {
            if let Some(&offset) = search.neighbours.get(usize::from(call.next_neighbour)) {
                call.next_neighbour += 1;
                return Some(moved(call.pixel, offset));
            }
            self.calls.pop();
        }
        self.seed.take()
    }
}

impl Walk for Recursive {
    fn advance(&mut self, search: &mut Search<'_>) -> Option<(Point, Span, usize)> {
        loop {
            let pixel = self.next_argument(search)?;
            if search.is_paintable(pixel) {
                self.calls.push(Call { pixel, next_neighbour: 0 });
                return Some((pixel, search.paint(pixel), self.calls.len()));
            }
        }
    }

    fn pending(&self) -> Vec<Point> {
        self.calls.iter().map(|call| call.pixel).collect()
    }
}
