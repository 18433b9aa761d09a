//! The ways to clip a line.

use super::Order;

/// An algorithm that clips a line. All but `Midpoint` give the same result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// Cuts an end that is outside until the region codes accept or reject. For an upright rectangle.
    CohenSutherland,
    /// Narrows the line's parameter by four inequalities. For an upright rectangle.
    LiangBarsky,
    /// Halves the line until a piece is under a pixel, so its ends are up to a pixel short, and it may miss
    /// a visible part that is under a pixel. For an upright rectangle.
    Midpoint,
    /// Narrows the line's parameter by each edge's outward normal. For any window.
    CyrusBeck,
}

/// How a line is clipped.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Options {
    /// With none, `CohenSutherland` for an upright rectangle, and `CyrusBeck` for any other window.
    pub method: Option<Method>,
    /// The order in which the sides of an upright rectangle are tried. It changes the steps, never the
    /// result. With none it is [`Order::TBRL`] for `CohenSutherland`, [`Order::LRBT`] for `LiangBarsky`,
    /// and the window's own for `CyrusBeck`.
    pub order: Option<Order>,
}

impl From<Method> for Options {
    fn from(method: Method) -> Self {
        Self { method: Some(method), order: None }
    }
}
