//! Points that need not be pixels.

use crate::Point;

/// A point of the plane, before it is rounded to a pixel.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Position {
    /// Along the x axis.
    pub x: f64,
    /// Along the y axis.
    pub y: f64,
}

impl Position {
    /// The point (x, y).
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }
}

impl From<(f64, f64)> for Position {
    fn from((x, y): (f64, f64)) -> Self {
        Self { x, y }
    }
}

impl From<Point> for Position {
    fn from(pixel: Point) -> Self {
        Self { x: pixel.x.into(), y: pixel.y.into() }
    }
}
