//! The choices on which courses differ.

use crate::line;

/// A polygon-filling algorithm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// A global edge table, and an active edge table kept sorted by x.
    Scanline,
    /// One (xmin, xmax) entry a row. It cannot fill a polygon with a
    /// [crowded row](super::Polygon::crowded_row), which is left to `Scanline`.
    Convex,
}

/// Which points are inside.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FillRule {
    /// Those with an odd number of crossings to their left.
    #[default]
    EvenOdd,
    /// Those whose winding number is not zero.
    NonZero,
}

impl FillRule {
    /// Whether a point with this winding number is inside.
    #[inline]
    pub fn holds(self, winding: i64) -> bool {
        match self {
            Self::EvenOdd => winding % 2 != 0,
            Self::NonZero => winding != 0,
        }
    }
}

/// Which pixels between an entering crossing `xl` and a leaving one `xr` are painted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EdgeRule {
    /// `ceil(xl) <= x < ceil(xr)`: polygons that share an edge leave no crack and paint nothing twice.
    #[default]
    HalfOpen,
    /// `HalfOpen`, and each vertex whose two neighbours both have a greater y.
    Apex,
    /// `ceil(xl) <= x <= floor(xr)`.
    Inclusive,
    /// `HalfOpen`, and the outline.
    Closed,
}

/// How a polygon is filled.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Options {
    /// The algorithm. With none, drawing takes the fastest way to the same pixels.
    pub method: Option<Method>,
    /// Which points are inside.
    pub rule: FillRule,
    /// Which pixels on the edge are painted.
    pub edges: EdgeRule,
    /// How the outline's lines are drawn.
    pub outline: line::Options,
}
