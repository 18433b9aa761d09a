//! The fill with a stack or a queue: take a pixel; skip it if it is not paintable; paint it; put in
//! every neighbour.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use super::Walk;
use super::search::{Search, moved};
use crate::{Point, Span};

pub(super) struct Container {
    pending: VecDeque<Point>,
    first_in_first_out: bool,
}

impl Container {
    pub fn stack(seed: Point) -> Self {
        Self { pending: [seed].into(), first_in_first_out: false }
    }

    pub fn queue(seed: Point) -> Self {
        Self { pending: [seed].into(), first_in_first_out: true }
    }
}

impl Walk for Container {
    fn advance(&mut self, search: &mut Search<'_>) -> Option<(Point, Span, usize)> {
        loop {
            let pixel =
                if self.first_in_first_out { self.pending.pop_front() } else { self.pending.pop_back() }?;
            if search.is_paintable(pixel) {
                let painted = search.paint(pixel);
                self.pending.extend(search.neighbours.iter().map(|&offset| moved(pixel, offset)));
                return Some((pixel, painted, self.pending.len()));
            }
        }
    }

    fn pending(&self) -> Vec<Point> {
        self.pending.iter().copied().collect()
    }
}
