//! A range of directions.

use crate::ShapeError;
use crate::fine::{Fine, nearest};

/// Angles that differ by less are the same, so that no pixel falls between two slices that meet.
pub(super) const SLACK: f64 = 1e-9;

/// In degrees: a start from 0 up to 360, and an extent from 0 to 360.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sweep {
    pub start: f64,
    pub extent: f64,
}

impl Sweep {
    pub const WHOLE: Self = Self { start: 0.0, extent: 360.0 };

    pub fn new(from: f64, to: f64) -> Result<Self, ShapeError> {
        if !(from.is_finite() && to.is_finite()) {
            return Err(ShapeError::NotFinite);
        }
        let (start, extent) = (wrap(from), wrap(wrap(to) - wrap(from)));
        let is_whole = (to - from).abs().max(extent) > 360.0 - 4.0 * SLACK;
        Ok(Self { start, extent: if is_whole { 360.0 } else { extent } })
    }

    pub fn is_whole(self) -> bool {
        self.extent == 360.0
    }

    pub fn angles(self) -> (f64, f64) {
        (self.start, self.start + self.extent)
    }
}

/// The same direction, from 0 up to 360.
fn wrap(degrees: f64) -> f64 {
    let rest = libm::fmod(degrees, 360.0);
    if rest < 0.0 { libm::fmod(rest + 360.0, 360.0) } else { rest.abs() }
}

/// The cosine and the sine, exact on the axes.
pub(super) fn cos_sin(degrees: f64) -> (f64, f64) {
    let quarters = libm::round(degrees / 90.0);
    let (sin, cos) = libm::sincos((degrees - 90.0 * quarters).to_radians());
    [(cos, sin), (-sin, cos), (-cos, -sin), (sin, -cos)][(quarters as i64 & 3) as usize]
}

/// A long vector at an angle.
pub(crate) fn direction(degrees: f64) -> Fine {
    const LENGTH: f64 = (1_u64 << 44) as f64;
    let (cos, sin) = cos_sin(degrees);
    Fine { x: nearest(cos * LENGTH), y: nearest(sin * LENGTH) }
}
