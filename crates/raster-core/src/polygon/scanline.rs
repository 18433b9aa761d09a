//! The scan-line fill: edges wait in a global table, and are active while the scan line meets them.

use alloc::vec::{IntoIter, Vec};
use core::iter::Peekable;

use super::{Crossing, Edge, Options, Polygon, Row};

impl Polygon<'_> {
    /// The global edge table: the edges that are not horizontal, by ymin, then x, then vertex order.
    pub fn global_edges(&self) -> Vec<Edge> {
        let mut table: Vec<Edge> = self.edges().filter(|edge| edge.winding() != 0).collect();
        table.sort_unstable_by_key(|edge| (edge.low().y, edge.low().x, edge.index));
        table
    }
}

pub(super) struct ScanLines {
    global: Peekable<IntoIter<Edge>>,
    active: Vec<Crossing>,
    y: i32,
    last: i32,
    options: Options,
}

impl ScanLines {
    pub fn new(polygon: &Polygon<'_>, (first, last): (i32, i32)) -> Self {
        let mut global = polygon.global_edges();
        global.retain(|edge| edge.high().y > first);
        Self {
            global: global.into_iter().peekable(),
            active: Vec::new(),
            y: first,
            last,
            options: polygon.options,
        }
    }
}

impl Iterator for ScanLines {
    type Item = Row;

    fn next(&mut self) -> Option<Row> {
        if self.active.is_empty() {
            self.y = self.y.max(self.global.peek()?.low().y);
        }
        let y = self.y;
        if y > self.last {
            return None;
        }
        while let Some(edge) = self.global.next_if(|edge| edge.low().y <= y) {
            self.active.extend(edge.crossing(y));
        }
        self.active.sort_by(Crossing::compare_x);
        let row = Row::new(y, self.active.clone(), self.options);

        self.y += 1;
        self.active.retain(|crossing| crossing.edge().high().y > self.y);
        self.active.iter_mut().for_each(Crossing::advance);
        Some(row)
    }
}
