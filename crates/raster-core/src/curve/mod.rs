//! Circles and ellipses. An algorithm walks part of the curve about the centre and mirrors it.

mod bresenham;
mod cartesian;
mod circle;
mod closed_form;
mod ellipse;
mod methods;
mod midpoint;
mod midpoint_ellipse;
mod polar;
mod profile;
mod rows;
mod seal;
mod sight;
mod step;
mod tuned;

pub use circle::{Circle, CircleMethod};
pub use ellipse::{Ellipse, EllipseMethod};
pub use step::{Decision, Step, Symmetry, Working};

use crate::{Point, Rect};

/// The box with these semi-axes about a centre, cut to `i32`. A negative one gives none.
fn bounding_box(center: Point, a: i32, b: i32) -> Option<Rect> {
    let corner = |sign: i64| {
        Point::saturating(
            i64::from(center.x) + sign * i64::from(a),
            i64::from(center.y) + sign * i64::from(b),
        )
    };
    (a >= 0 && b >= 0).then(|| Rect::new(corner(-1), corner(1)))
}

/// `floor(v + 1/2)`.
fn round(value: f64) -> i32 {
    libm::floor(value + 0.5) as i32
}
