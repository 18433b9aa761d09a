//! The rows of the polygon algorithms' tables.

use alloc::vec::Vec;

use super::{Crossing, EdgeRule, Options};
use crate::{Line, Point, Rect, Shape, Span, line};

/// One step of a polygon fill. As a [`Shape`], it covers the pixels that it plots.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Step {
    /// A scan line.
    Row(Row),
    /// A vertex that the apex rule adds.
    Apex(Point),
    /// A step along a line of the outline that the closed rule adds.
    Outline(Line, line::Step),
}

/// A scan line that meets the polygon.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row {
    /// The scan line.
    pub y: i32,
    /// The active edges, by x.
    pub crossings: Vec<Crossing>,
    /// The spans filled, from left to right.
    pub spans: Vec<Span>,
}

impl Row {
    /// Fills between each crossing that enters the polygon and the next that leaves it.
    pub(super) fn new(y: i32, crossings: Vec<Crossing>, options: Options) -> Self {
        let mut spans = Vec::new();
        let (mut winding, mut left) = (0, 0);
        for crossing in &crossings {
            if !options.rule.holds(winding) {
                left = crossing.ceil();
            }
            winding += crossing.edge().winding();
            if !options.rule.holds(winding) {
                let right =
                    if options.edges == EdgeRule::Inclusive { crossing.floor() } else { crossing.ceil() - 1 };
                spans.extend(Rect::ALL.clip(y.into(), left, right));
            }
        }
        Self { y, crossings, spans }
    }
}

impl Shape for Step {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        match self {
            Self::Row(row) => row.spans.iter().for_each(|span| span.cover(window, sink)),
            Self::Apex(vertex) => vertex.cover(window, sink),
            Self::Outline(_, step) => step.cover(window, sink),
        }
    }
}
