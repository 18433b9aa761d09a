//! The inside test: count the crossings at or left of the point.

use alloc::vec::Vec;

use super::{Crossing, Edge, Polygon};
use crate::{Point, Rect};

/// Where a point lies. Under either [`FillRule`](super::FillRule), it agrees with the half-open fill.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Inside {
    /// The crossings at or left of the point, by x.
    pub crossings: Vec<Crossing>,
    /// The winding number: 1 inside a ring that runs anticlockwise with y up.
    pub winding: i64,
    /// An edge that the point lies on, if any.
    pub on_edge: Option<Edge>,
}

impl Polygon<'_> {
    /// Tests a point.
    pub fn inside(&self, point: Point) -> Inside {
        let on_row = self.edges().filter_map(|edge| edge.crossing(point.y));
        let mut crossings: Vec<_> = on_row.filter(|crossing| crossing.ceil() <= point.x.into()).collect();
        crossings.sort_by(Crossing::compare_x);
        // An anticlockwise ring comes down on the left of what it encloses.
        let winding = crossings.iter().map(|crossing| -crossing.edge().winding()).sum();
        let on_edge = self.edges().find(|edge| {
            edge.from.turn(edge.to, point) == 0 && Rect::new(edge.from, edge.to).contains(point)
        });
        Inside { crossings, winding, on_edge }
    }
}
