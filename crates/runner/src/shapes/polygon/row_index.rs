//! Finds the few vertices of a large polygon that matter to one row, so that a question need not visit all.

use std::ops::Range;

use raster_core::Polygon;

use super::Rings;

/// How many consecutive vertices are kept or left out together.
const RUN: usize = 16;

/// The least and the greatest y.
type Rows = (i32, i32);

/// A binary tree, from its leaves up. A leaf has the rows of every edge that has an end in its run.
pub struct RowIndex {
    levels: Vec<Vec<Rows>>,
    vertices: usize,
}

fn union(one: Rows, other: Rows) -> Rows {
    (one.0.min(other.0), one.1.max(other.1))
}

impl RowIndex {
    pub fn new(polygon: Polygon<'_>) -> Self {
        let vertices = polygon.vertices.len();
        let mut leaves = vec![(i32::MAX, i32::MIN); vertices.div_ceil(RUN)];
        for edge in polygon.edges() {
            for run in [edge.index / RUN, edge.next / RUN] {
                leaves[run] = union(leaves[run], (edge.low().y, edge.high().y));
            }
        }
        let parents = |level: &Vec<Rows>| {
            let pairs = level.chunks(2).map(|pair| union(pair[0], pair[pair.len() - 1]));
            (level.len() > 1).then(|| pairs.collect())
        };
        Self { levels: std::iter::successors(Some(leaves), parents).collect(), vertices }
    }

    /// Runs of vertices, in order, which hold both ends of every edge that meets the row.
    pub fn runs(&self, y: i32) -> Vec<Range<usize>> {
        let mut runs = Vec::new();
        self.gather(self.levels.len() - 1, 0, y, &mut runs);
        runs
    }

    fn gather(&self, level: usize, node: usize, y: i32, runs: &mut Vec<Range<usize>>) {
        if !self.levels[level].get(node).is_some_and(|&(low, high)| low <= y && y <= high) {
            return;
        }
        match level.checked_sub(1) {
            Some(below) => [0, 1].into_iter().for_each(|side| self.gather(below, 2 * node + side, y, runs)),
            None => runs.push(node * RUN..self.vertices.min((node + 1) * RUN)),
        }
    }

    /// A smaller polygon that meets the row in just the same edges, and the number that each of its vertices
    /// has in the whole. What is left out lies to one side of the row, and so does the edge in its place.
    pub fn excerpt(&self, whole: &Rings, y: i32) -> (Rings, Vec<usize>) {
        let (mut part, mut numbers) = (Rings::default(), Vec::new());
        let starts_before = |vertex: usize| whole.ring_starts.partition_point(|&start| start < vertex);
        let mut passed = 0;
        for run in self.runs(y) {
            // Of the rings that started in what was left out, only the last goes on into this run.
            let first = starts_before(run.start).saturating_sub(1).max(passed);
            passed = starts_before(run.end);
            let starts = whole.ring_starts[first..passed].iter();
            part.ring_starts.extend(starts.map(|start| numbers.len() + start.saturating_sub(run.start)));
            part.vertices.extend_from_slice(&whole.vertices[run.clone()]);
            numbers.extend(run);
        }
        (part, numbers)
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use raster_core::Point;
    use raster_core::polygon::Edge;

    use super::*;

    proptest! {
        #[test]
        fn an_excerpt_tests_a_point_as_the_whole_does(
            walks in vec((-30..30, vec((-3..=3, -2..=2), 3..90)), 1..8),
            points in vec((-12..12, -40..40), 40),
        ) {
            let mut whole = Rings::default();
            for (y, moves) in walks {
                whole.ring_starts.extend(Some(whole.vertices.len()).filter(|&start| start > 0));
                whole.vertices.extend(moves.into_iter().scan(Point::new(0, y), |at, (dx, dy)| {
                    *at = Point::new(at.x + dx, at.y + dy);
                    Some(*at)
                }));
            }
            let index = RowIndex::new(whole.polygon());
            for point in points.into_iter().map(|(x, y)| Point::new(x, y)) {
                let tested = |rings: &Rings, number: &dyn Fn(usize) -> usize| {
                    let found = rings.polygon().inside(point);
                    let named = |edge: Edge| (number(edge.index), edge.from, edge.to);
                    let crossed: Vec<_> = found.crossings.iter().map(|at| named(at.edge())).collect();
                    (crossed, found.winding, found.on_edge.map(named))
                };
                let (part, numbers) = index.excerpt(&whole, point.y);
                prop_assert_eq!(tested(&part, &|index| numbers[index]), tested(&whole, &|index| index));
            }
        }
    }
}
