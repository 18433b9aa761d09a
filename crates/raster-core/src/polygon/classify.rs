//! Convex, concave or complex; which way round; regular or not.

use alloc::vec::Vec;

use super::{Polygon, regular, simple};
use crate::Point;

/// The kinds of polygon.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// All its vertices are in one line.
    Degenerate,
    /// One ring that always turns the same way, once round.
    Convex,
    /// It turns both ways, or has several rings, and never meets itself.
    Concave,
    /// It crosses or touches itself.
    Complex,
}

/// What a polygon is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Class {
    /// Its kind.
    pub kind: Kind,
    /// Twice its signed area: positive when it runs anticlockwise with y up.
    pub doubled_area: i128,
    /// Whether rounding the vertices of some regular polygon, or regular star, gives these.
    pub regular: bool,
}

impl Polygon<'_> {
    /// Classifies it. A vertex that repeats the one before it is ignored.
    pub fn classify(&self) -> Class {
        let distinct = |ring: &[Point]| -> Vec<Point> {
            Polygon::new(ring).edges().filter(|edge| edge.from != edge.to).map(|edge| edge.from).collect()
        };
        let mut rings: Vec<Vec<Point>> = self.rings().map(|ring| distinct(&self.vertices[ring])).collect();
        rings.retain(|ring| !ring.is_empty());

        let only_ring = if let [ring] = &rings[..] { Some(&ring[..]) } else { None };
        let kind = if rings.iter().all(|ring| turns(ring).all(|turn| turn == 0)) {
            Kind::Degenerate
        } else if simple::meets_itself(&rings) {
            Kind::Complex
        } else if only_ring.is_some_and(|ring| turns(ring).all(|t| t >= 0) || turns(ring).all(|t| t <= 0)) {
            Kind::Convex
        } else {
            Kind::Concave
        };
        Class {
            kind,
            doubled_area: self.edges().map(|edge| Point::default().turn(edge.from, edge.to)).sum(),
            regular: kind != Kind::Degenerate && only_ring.is_some_and(regular::is_regular),
        }
    }
}

fn turns(ring: &[Point]) -> impl Iterator<Item = i128> {
    (0..ring.len()).map(|i| ring[i].turn(ring[(i + 1) % ring.len()], ring[(i + 2) % ring.len()]))
}
