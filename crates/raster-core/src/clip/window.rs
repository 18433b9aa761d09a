//! The window, and the clipping of a point.

use alloc::vec::Vec;

use super::border::{Border, Place};
use super::convex::Convex;
use super::rows::Rows;
use super::{Code, Edge, Error, Order, Side, require_finite};
use crate::Position;

/// A convex region with some area. Its border is inside.
#[derive(Clone, Debug)]
pub struct Window {
    pub(super) borders: Vec<Border>,
    pub(super) rows: Rows,
}

impl Window {
    /// The upright rectangle with these opposite corners.
    ///
    /// Its vertices are (a.x, a.y), (b.x, a.y), (b.x, b.y) and (a.x, b.y).
    pub fn rectangle(a: impl Into<Position>, b: impl Into<Position>) -> Result<Self, Error> {
        let (a, b) = (a.into(), b.into());
        Self::polygon(&[a, Position::new(b.x, a.y), b, Position::new(a.x, b.y)])
    }

    /// A convex polygon, in either direction. A vertex that repeats the one before it, or lies on the way
    /// to the next, is passed over. If an upright rectangle is left, the window is one.
    pub fn polygon(vertices: &[Position]) -> Result<Self, Error> {
        require_finite(vertices)?;
        let Convex { corners, anticlockwise } = Convex::new(vertices)?;
        let pairs = corners.iter().zip(corners.iter().cycle().skip(1));
        let edges = pairs.map(|(&index, &next)| Edge {
            index,
            next,
            from: vertices[index],
            to: vertices[next],
            side: None,
        });
        let mut borders: Vec<Border> = edges.map(|edge| Border::new(edge, anticlockwise)).collect();
        if borders.iter().all(|border| upright_side(border.ends).is_some()) {
            borders.iter_mut().for_each(|border| border.edge.side = upright_side(border.ends));
        }
        Ok(Self { rows: Rows::new(&borders), borders })
    }

    /// Its edges, from corner to corner in the order given.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = Edge> {
        self.borders.iter().map(|border| border.edge)
    }

    /// Whether it is an upright rectangle.
    #[inline]
    pub fn is_rectangle(&self) -> bool {
        self.borders[0].edge.side.is_some()
    }

    /// Whether a point is inside or on the border. One that is not finite is outside.
    pub fn contains(&self, point: impl Into<Position>) -> bool {
        let point = point.into();
        point.is_finite() && self.borders.iter().all(|border| border.place(point) != Place::Outside)
    }

    /// A point's region code, if the window is an upright rectangle.
    pub fn code(&self, point: impl Into<Position>) -> Result<Code, Error> {
        let point = point.into();
        require_finite(&[point])?;
        self.require_rectangle()?;
        Ok(self.code_by(|border| border.place(point)))
    }

    pub(super) fn code_by(&self, place: impl Fn(&Border) -> Place) -> Code {
        let beyond = self.borders.iter().filter(|border| place(border) == Place::Outside);
        Code::beyond(beyond.filter_map(|border| border.edge.side))
    }

    pub(super) fn require_rectangle(&self) -> Result<(), Error> {
        if self.is_rectangle() { Ok(()) } else { Err(Error::NotRectangle) }
    }

    /// A rectangle's borders in this order. With no order, or for another window, they are in its own.
    pub(super) fn borders_in(&self, order: Option<Order>) -> Vec<&Border> {
        let mut borders: Vec<&Border> = self.borders.iter().collect();
        if let Some(order) = order {
            borders.sort_by_key(|border| order.sides().position(|side| Some(side) == border.edge.side));
        }
        borders
    }
}

/// The side that an upright edge is, when the inside is on its left.
fn upright_side([from, to]: [Position; 2]) -> Option<Side> {
    if from.y == to.y {
        Some(if from.x < to.x { Side::Bottom } else { Side::Top })
    } else if from.x == to.x {
        Some(if from.y < to.y { Side::Right } else { Side::Left })
    } else {
        None
    }
}
