//! The convex fill: walk each edge, keeping the least and the greatest x of every row.

use alloc::{vec, vec::Vec};

use super::{Crossing, Edge, Polygon, Row};

/// The rows held at once; a taller polygon fills the table again for each such block.
const BLOCK: i32 = 1 << 14;

impl Polygon<'_> {
    /// The first scan line with more than two crossings, which the convex method cannot fill.
    pub fn crowded_row(&self) -> Option<i32> {
        let sloping = self.edges().filter(|edge| edge.winding() != 0);
        let mut changes: Vec<(i32, i32)> =
            sloping.flat_map(|edge| [(edge.low().y, 1), (edge.high().y, -1)]).collect();
        changes.sort_unstable();
        let mut crossings = 0;
        changes.into_iter().find_map(|(y, change)| {
            crossings += change;
            (crossings > 2).then_some(y)
        })
    }
}

pub(super) fn rows(polygon: &Polygon<'_>, (first, last): (i32, i32)) -> impl Iterator<Item = Row> + use<> {
    let (edges, options) = (polygon.global_edges(), polygon.options);
    let first = edges.first().map_or(i32::MAX, |edge| edge.low().y.max(first));
    let last = edges.iter().map(|edge| edge.high().y - 1).max().map_or(i32::MIN, |top| top.min(last));
    (first..=last).step_by(BLOCK as usize).flat_map(move |low| {
        let high = last.min(low.saturating_add(BLOCK - 1));
        let table = (low..=high).zip(extremes(&edges, low, high));
        table.filter_map(move |(y, entry)| Some(Row::new(y, entry?.into(), options)))
    })
}

/// The (xmin, xmax) entry of each row from `low` to `high`.
fn extremes(edges: &[Edge], low: i32, high: i32) -> Vec<Option<[Crossing; 2]>> {
    let mut table = vec![None; high.abs_diff(low) as usize + 1];
    for edge in edges {
        let start = edge.low().y.max(low);
        let Some(mut crossing) = edge.crossing(start) else { continue };
        for y in start..=high.min(edge.high().y - 1) {
            let [xmin, xmax] = table[y.abs_diff(low) as usize].get_or_insert([crossing; 2]);
            if crossing.compare_x(xmin).is_lt() {
                *xmin = crossing;
            } else {
                *xmax = crossing;
            }
            crossing.advance();
        }
    }
    table
}
