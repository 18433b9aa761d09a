//! The span fill: paint the whole run that a seed lies in, and push one seed for each run above and below.

use alloc::{vec, vec::Vec};

use super::Walk;
use super::search::{Search, moved};
use crate::{Point, Span};

pub(super) struct Spans {
    seeds: Vec<Point>,
}

impl Spans {
    pub fn new(seed: Point) -> Self {
        Self { seeds: vec![seed] }
    }

    /// Pushes the leftmost pixel of each paintable run within `row`.
    fn push_runs(&mut self, search: &mut Search<'_>, row: Span) {
        let mut in_run = false;
        for pixel in row.points() {
            let paintable = search.is_paintable(pixel);
            if paintable && !in_run {
                self.seeds.push(pixel);
            }
            in_run = paintable;
        }
    }
}

/// Paints on from `pixel` in one direction, and returns the last x painted.
fn extend(search: &mut Search<'_>, mut pixel: Point, dx: i32) -> i32 {
    while search.is_paintable(moved(pixel, (dx, 0))) {
        pixel.x += dx;
        search.paint(pixel);
    }
    pixel.x
}

impl Walk for Spans {
    fn advance(&mut self, search: &mut Search<'_>) -> Option<(Point, Span, usize)> {
        let seed = core::iter::from_fn(|| self.seeds.pop()).find(|&seed| search.is_paintable(seed))?;
        search.paint(seed);
        let run = Span { y: seed.y, left: extend(search, seed, -1), right: extend(search, seed, 1) };

        // Diagonal neighbours reach one pixel further on each side.
        let reach = i32::from(search.neighbours.len() == 8);
        let (left, right) = (run.left.saturating_sub(reach), run.right.saturating_add(reach));
        let first = search.neighbours.iter().find(|&&(dx, _)| dx == 0).map_or(1, |&(_, dy)| dy);
        for dy in [first, -first] {
            self.push_runs(search, Span { y: seed.y.saturating_add(dy), left, right });
        }
        Some((seed, run, self.seeds.len()))
    }

    fn pending(&self) -> Vec<Point> {
        self.seeds.clone()
    }
}
