//! Points that need not be pixels.

use crate::Point;

/// A value this near to a multiple of a half is snapped to it.
const SNAP: f64 = 1e-9;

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

    /// Whether neither coordinate is infinite or NaN.
    #[inline]
    pub const fn is_finite(self) -> bool {
        self.x.is_finite() && self.y.is_finite()
    }

    /// With each coordinate that is within 1e-9 of a multiple of a half replaced by that multiple.
    ///
    /// Snap the image of a transform before rounding it, so that two turns of 45° equal one of 90°.
    #[inline]
    #[must_use]
    pub fn snapped(self) -> Self {
        Self { x: snap(self.x), y: snap(self.y) }
    }

    /// The nearest pixel, with halves going up; `None` if it is beyond `i32`, or NaN.
    #[inline]
    pub fn pixel(self) -> Option<Point> {
        Some(Point::new(round(self.x)?, round(self.y)?))
    }
}

#[inline]
pub(crate) fn snap(value: f64) -> f64 {
    // From here to twice as far, the `f64`s are the multiples of a half, so a sum rounds to one.
    const HALVES: f64 = (1_u64 << 51) as f64;
    let shift = HALVES.copysign(value);
    let multiple = value + shift - shift;
    if (value - multiple).abs() <= SNAP { multiple } else { value }
}

#[inline]
fn round(value: f64) -> Option<i32> {
    // About here the `f64`s are the whole numbers, and the low bits of a sum hold the nearest one.
    const WHOLES: f64 = (3_u64 << 51) as f64;
    let shifted = value + WHOLES;
    let tie_went_down = value - (shifted - WHOLES) == 0.5;
    let fits = (f64::from(i32::MIN) - 0.5..f64::from(i32::MAX) + 0.5).contains(&value);
    fits.then(|| (shifted.to_bits() as i32).wrapping_add(tie_went_down.into()))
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
