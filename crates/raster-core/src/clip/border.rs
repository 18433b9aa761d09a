//! One edge of a window, and the half-plane that it keeps.

use core::cmp::Ordering;

use super::Side;
use super::turn::{certain_turn, clear_turn};
use crate::Position;
use crate::exact::{Exact, Vector};

/// An edge of a window, from one corner to the next.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Edge {
    /// The index of the vertex that it starts at, among those that the window was made from.
    pub index: usize,
    /// The index of the vertex that it ends at.
    pub next: usize,
    /// Where it starts.
    pub from: Position,
    /// Where it ends.
    pub to: Position,
    /// Which side it is, if the window is an upright rectangle.
    pub side: Option<Side>,
}

/// Where a point is, with respect to one edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Place {
    Outside,
    On,
    Inside,
}

impl From<Ordering> for Place {
    fn from(depth: Ordering) -> Self {
        match depth {
            Ordering::Less => Self::Outside,
            Ordering::Equal => Self::On,
            Ordering::Greater => Self::Inside,
        }
    }
}

/// The half-plane `normal · p <= offset`.
#[derive(Clone, Debug)]
pub(super) struct Border {
    pub edge: Edge,
    /// The edge's ends, in the order that has the inside on the left.
    pub ends: [Position; 2],
    /// Outward, and as long as the edge.
    pub normal: Vector,
    offset: Exact,
}

impl Border {
    pub fn new(edge: Edge, anticlockwise: bool) -> Self {
        let ends = if anticlockwise { [edge.from, edge.to] } else { [edge.to, edge.from] };
        let [from, to] = ends.map(Vector::written);
        let normal = (&to - &from).turned_right();
        Self { edge, ends, offset: normal.dot(&from), normal }
    }

    /// How far inside a point is, times the edge's length.
    pub fn depth(&self, point: &Vector) -> Exact {
        &self.offset - &self.normal.dot(point)
    }

    /// The place of a point as written.
    #[inline]
    pub fn place(&self, point: Position) -> Place {
        let quick = match self.edge.side {
            Some(side) => Some(self.compare(side, point)),
            None => certain_turn(self.ends[0], self.ends[1], point),
        };
        quick.unwrap_or_else(|| self.depth(&Vector::written(point)).sign()).into()
    }

    /// The place of a computed point. Its exact value is asked for only if the nearest position is in doubt.
    pub fn place_computed(&self, nearest: Position, exact: impl FnOnce() -> Vector) -> Place {
        let quick = match self.edge.side {
            Some(side) => Some(self.compare(side, nearest)).filter(|depth| depth.is_ne()),
            None => clear_turn(self.ends[0], self.ends[1], nearest),
        };
        quick.unwrap_or_else(|| self.depth(&exact()).sign()).into()
    }

    /// Reading and rounding both keep the order of numbers, so an upright edge needs no arithmetic.
    #[inline]
    fn compare(&self, side: Side, point: Position) -> Ordering {
        let corner = self.edge.from;
        let (greater, lesser) = match side {
            Side::Left => (point.x, corner.x),
            Side::Right => (corner.x, point.x),
            Side::Bottom => (point.y, corner.y),
            Side::Top => (corner.y, point.y),
        };
        greater.partial_cmp(&lesser).unwrap_or(Ordering::Less)
    }
}

/// The line `start + t * delta`, from one point at t = 0 to another at t = 1.
#[derive(Clone, Debug)]
pub(super) struct Course {
    pub start: Vector,
    pub delta: Vector,
}

impl Course {
    pub fn new(start: Vector, end: &Vector) -> Self {
        Self { delta: end - &start, start }
    }

    pub fn written([from, to]: [Position; 2]) -> Self {
        Self::new(Vector::written(from), &Vector::written(to))
    }

    pub fn at(&self, t: &Exact) -> Vector {
        self.start.along(&self.delta, t)
    }

    /// The t at which it meets a border that it is not parallel to.
    pub fn meets(&self, border: &Border) -> Exact {
        &border.depth(&self.start) / &border.normal.dot(&self.delta)
    }
}
