//! A ring that no row crosses more than twice needs no tables: it is two chains of edges from its lowest
//! vertex to its highest.

use super::super::shade::{Value, mix};
use super::super::stretch::Stretch;
use super::super::{Crossing, Edge, Polygon};
use super::ink::Ink;
use crate::vector::Unit;
use crate::{Band, Point, Rect};

/// One side of the ring, at some row.
struct Chain {
    crossing: Crossing,
    /// What takes an index to the next one, modulo the number of vertices.
    onwards: usize,
    /// At the ends of the edge.
    values: [Value; 2],
}

impl Chain {
    /// Follows the ring from a vertex to the first edge that meets row y.
    #[inline(always)]
    fn new(
        vertices: &[Point],
        mut index: usize,
        onwards: usize,
        y: i32,
        at_vertex: &impl Fn(usize) -> Value,
    ) -> Self {
        loop {
            let next = index + onwards - if index + onwards < vertices.len() { 0 } else { vertices.len() };
            let edge = Edge { index, next, from: vertices[index], to: vertices[next] };
            if let Some(crossing) = edge.crossing(y) {
                return Self { crossing, onwards, values: [at_vertex(index), at_vertex(next)] };
            }
            index = next;
        }
    }

    #[inline(always)]
    fn value(&self, y: i32) -> Value {
        let Edge { from, to, .. } = self.crossing.edge();
        mix(self.values[0], self.values[1], f64::from(y.abs_diff(from.y)) / f64::from(to.y.abs_diff(from.y)))
    }
}

/// Whether it is one ring, which rises once and falls once.
pub(super) fn suit(polygon: &Polygon<'_>) -> bool {
    let (mut turns, mut heading) = (0, 0);
    for winding in polygon.edges().map(|edge| edge.winding()).filter(|&winding| winding != 0) {
        turns += usize::from(winding == -heading);
        heading = winding;
    }
    polygon.ring_starts.is_empty() && turns <= 2
}

/// Paints the half-open rows in `visible`, a part of the bounding box of a ring that [suits](suit).
#[inline(always)]
pub(super) fn paint<const CHANNELS: usize>(
    unit: impl Unit,
    vertices: &[Point],
    visible: Rect,
    ink: impl Ink<CHANNELS>,
    band: &mut Band<'_>,
) {
    let at_vertex = |index: usize| ink.at_vertex(index);
    let lowest = (0..vertices.len()).min_by_key(|&index| vertices[index].y).unwrap_or(0);
    let top = vertices.iter().fold(i32::MIN, |top, vertex| top.max(vertex.y));
    let rows = visible.min.y..top.min(visible.max.y.saturating_add(1));
    if rows.is_empty() {
        return;
    }
    let mut chains =
        [1, vertices.len() - 1].map(|onwards| Chain::new(vertices, lowest, onwards, rows.start, &at_vertex));
    for y in rows {
        for chain in &mut chains {
            let edge = chain.crossing.edge();
            if edge.to.y == y {
                *chain = Chain::new(vertices, edge.next, chain.onwards, y, &at_vertex);
            }
        }
        let is_swapped = chains[0].crossing.ceil() > chains[1].crossing.ceil();
        let (left, right) = (&chains[usize::from(is_swapped)], &chains[usize::from(!is_swapped)]);
        let first = left.crossing.ceil();
        if let Some(span) = visible.clip(y.into(), first, right.crossing.ceil() - 1) {
            let (from, to) = ((left.crossing, left.value(y)), (right.crossing, right.value(y)));
            ink.paint(unit, Stretch::between(from, to, first, span), band);
        }
        chains.iter_mut().for_each(|chain| chain.crossing.advance());
    }
}
