//! Affine transforms of the plane, for column vectors.
//!
//! An [`Operation`] lists the basic matrices that a textbook multiplies, and gives their product.
//!
//! ```
//! use raster_core::transform::{Operation, Step};
//! use raster_core::{Point, Position};
//!
//! let turn = Operation::Rotate { degrees: 45.0, about: Position::new(1.0, 1.0) };
//! let steps: Vec<Step> = turn.steps()?.collect();
//! assert_eq!(steps, [Step::Translate(-1.0, -1.0), Step::Rotate(45.0), Step::Translate(1.0, 1.0)]);
//!
//! let twice = turn.matrix()?.then(turn.matrix()?);
//! let image = twice.apply(Position::new(3.5, 1.0)).snapped();
//! assert_eq!(image, Position::new(1.0, 3.5));
//! assert_eq!(image.pixel(), Some(Point::new(1, 4)));
//! # Ok::<(), raster_core::transform::Error>(())
//! ```

mod angle;
mod matrix;
mod mirror;
mod operation;
mod step;
mod viewport;

use core::fmt;

pub use angle::sin_cos;
pub use matrix::Matrix;
pub use mirror::Mirror;
pub use operation::Operation;
pub use step::Step;

/// Why an operation has no matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A number that was given, or one in a matrix, is infinite or NaN.
    NotFinite,
    /// The mirror's two points are the same, or its equation has neither x nor y.
    NoMirrorLine,
    /// The window of a viewport has no width or no height.
    FlatWindow,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotFinite => "the transform has a number that is not finite",
            Self::NoMirrorLine => "the mirror is not a line",
            Self::FlatWindow => "the window has no width or no height",
        })
    }
}

impl core::error::Error for Error {}
