//! How well a curve's pixels follow the true shape.

use raster_core::{Ellipse, Point, Rect};

use super::Kind;
use crate::model::pixels::offset;
use crate::model::{PixelSet, Quality};

pub(super) fn of(mut kind: Kind) -> Quality {
    match &mut kind {
        Kind::Circle(circle) => circle.filled = false,
        Kind::Ellipse(ellipse) => ellipse.filled = false,
    }
    let (outline, ellipse) = (PixelSet::of(&kind, Rect::ALL), kind.as_ellipse());
    Quality {
        // A ring in one piece has no gap; in more, it has one after each.
        gaps: Some(outline.pieces()).filter(|&pieces| pieces > 1).unwrap_or(0),
        distance: outline.points().map(|pixel| distance(pixel, &ellipse)).fold(0.0, f64::max),
    }
}

/// Within a quadrant the distance has one minimum, which a ternary search on the angle finds.
fn distance(pixel: Point, ellipse: &Ellipse) -> f64 {
    let ((x, y), a, b) = (offset(ellipse.center, pixel), f64::from(ellipse.a), f64::from(ellipse.b));
    if a == b {
        return (libm::hypot(x, y) - a).abs();
    }
    let at = |t: f64| libm::hypot(x.abs() - a * libm::cos(t), y.abs() - b * libm::sin(t));
    let (mut low, mut high) = (0.0, std::f64::consts::FRAC_PI_2);
    while (high - low) * a.max(b) > 1e-4 {
        let third = (high - low) / 3.0;
        if at(low + third) < at(high - third) { high -= third } else { low += third }
    }
    at(low)
}
