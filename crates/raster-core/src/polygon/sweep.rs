//! The edges that matter to a window, swept over it some rows at a time.

use alloc::vec::Vec;
use core::cmp::Reverse;
use core::ops::Range;

use super::ramp::Ramp;
use super::{Edge, Polygon};
use crate::{Point, Rect};

/// An edge on its way through the window. Rows and columns count from the window's smallest corner.
pub(super) struct Walker {
    /// The first column at or right of the crossing. It may be outside the window.
    pub column: Ramp,
    /// The rows that it has yet to cross.
    pub rows: Range<i64>,
    pub winding: i32,
}

impl Walker {
    #[inline(always)]
    pub fn new(edge: Edge, window: Rect) -> Self {
        let ((x, low), (dx, dy)) = (window.min.delta_to(edge.low()), edge.low().delta_to(edge.high()));
        let rows = rows_crossed(edge, window);
        Self { column: Ramp::new(x, dx, dy).skip(rows.start - low), rows, winding: edge.winding() as i32 }
    }
}

#[inline(always)]
pub(super) fn rows_crossed(edge: Edge, window: Rect) -> Range<i64> {
    let (from, to) = (window.min.delta_to(edge.from).1, window.min.delta_to(edge.to).1);
    from.min(to).max(0)..from.max(to).min(window.height() as i64)
}

/// Visits the edges that cross the window's rows. A chain of edges to one side of the window winds about
/// its pixels as one straight edge between the chain's ends does, so that stands in for it.
#[inline(always)]
pub(super) fn for_each_edge(polygon: &Polygon<'_>, window: Rect, mut visit: impl FnMut(Edge)) {
    let side = |vertex: Point| i32::from(vertex.x > window.max.x) - i32::from(vertex.x < window.min.x);
    for ring in polygon.rings() {
        let wrap = |index: usize| if index < ring.end { index } else { ring.start };
        let mut index = ring.start;
        for next in ring.start + 1..ring.end + 1 {
            let (from, to) = (polygon.vertices[index], polygon.vertices[wrap(next)]);
            let chain_goes_on = side(from) != 0
                && next < ring.end
                && [to, polygon.vertices[wrap(next + 1)]].map(side) == [side(from); 2];
            if !chain_goes_on {
                let edge = Edge { index, next: wrap(next), from, to };
                if !rows_crossed(edge, window).is_empty() {
                    visit(edge);
                }
                index = next;
            }
        }
    }
}

/// Walkers that wait, and behind them those that are active.
pub(super) struct Sweep {
    /// The waiting ones are sorted so that the last starts first.
    walkers: Vec<Walker>,
    waiting: usize,
}

impl Sweep {
    pub fn new(polygon: &Polygon<'_>, window: Rect) -> Self {
        let mut walkers = Vec::new();
        for_each_edge(polygon, window, |edge| walkers.push(Walker::new(edge, window)));
        walkers.sort_unstable_by_key(|walker| Reverse(walker.rows.start));
        Self { waiting: walkers.len(), walkers }
    }

    /// Drops the walkers that have finished, and wakes those that start before row `end`.
    #[inline]
    pub fn update(&mut self, end: i64) {
        for index in (self.waiting..self.walkers.len()).rev() {
            if self.walkers[index].rows.is_empty() {
                self.walkers.swap_remove(index);
            }
        }
        while self.next_start().is_some_and(|start| start < end) {
            self.waiting -= 1;
        }
    }

    /// The first row of any walker that waits.
    #[inline]
    pub fn next_start(&self) -> Option<i64> {
        self.walkers[..self.waiting].last().map(|walker| walker.rows.start)
    }

    #[inline]
    pub fn active(&mut self) -> &mut [Walker] {
        &mut self.walkers[self.waiting..]
    }
}
