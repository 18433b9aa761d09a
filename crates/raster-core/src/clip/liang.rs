//! Liang–Barsky: inside an upright rectangle, each side says that p t <= q.

use alloc::vec::Vec;

use super::border::{Border, Course};
use super::limits::{Inequality, Parametric};
use super::{Side, Step};
use crate::Position;
use crate::exact::Vector;

/// The borders must be a rectangle's.
pub(super) fn new(borders: Vec<&Border>, ends: [Position; 2]) -> Parametric<'_> {
    Parametric::new(borders, ends, inequality, Step::Inequality)
}

fn inequality(border: &Border, line: &Course) -> Inequality {
    let (Vector { x, y }, Vector { x: dx, y: dy }) = (&line.start, line.delta.clone());
    let bound = Vector::written(border.edge.from);
    let (p, q, normal) = match border.edge.side {
        Some(Side::Left) => (-dx, x - &bound.x, (-1.0, 0.0)),
        Some(Side::Right) => (dx, &bound.x - x, (1.0, 0.0)),
        Some(Side::Bottom) => (-dy, y - &bound.y, (0.0, -1.0)),
        Some(Side::Top) => (dy, &bound.y - y, (0.0, 1.0)),
        None => unreachable!("every edge of a rectangle is a side"),
    };
    Inequality { normal: Vector::written(normal.into()), numerator: q, denominator: p }
}
