//! Why a shape cannot be made.

use core::fmt;

use crate::Position;

/// Input that describes no curve, arc, pen or text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ShapeError {
    /// A number is infinite, or is not a number.
    NotFinite,
    /// A coordinate or a knot is beyond ±2³².
    TooFar,
    /// A curve has too few control points.
    TooFewPoints {
        /// The fewest that would do.
        least: usize,
    },
    /// A curve has too many control points.
    TooManyPoints {
        /// The most that it can have.
        most: usize,
    },
    /// A degree is zero, or more than [`Spline::MAX_DEGREE`](crate::Spline::MAX_DEGREE).
    Degree,
    /// The knots do not fit the control points and the degree.
    KnotCount {
        /// The number that would.
        needed: usize,
    },
    /// A knot is less than the one before it.
    KnotFalls {
        /// Its place, from 0.
        index: usize,
    },
    /// A knot is repeated so often that the curve would break in two.
    KnotRepeats {
        /// The place, from 0, of the first repeat too many.
        index: usize,
    },
    /// The knots leave t no range.
    NoSpan,
    /// A value of t is outside the curve's [domain](crate::Spline::domain).
    OutsideDomain,
    /// A width is zero, or more than [`Pen::MAX_WIDTH`](crate::Pen::MAX_WIDTH).
    Width,
    /// A dash mask has no signs.
    EmptyMask,
    /// A dash mask has this sign, which is neither `#` nor `.`.
    MaskSign(char),
    /// A size of text is zero, or more than [`Text::MAX_SIZE`](crate::Text::MAX_SIZE).
    TextSize,
}

impl fmt::Display for ShapeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NotFinite => f.write_str("a number is not finite"),
            Self::TooFar => f.write_str("a number is beyond ±4294967296"),
            Self::TooFewPoints { least } => write!(f, "the curve needs at least {least} control points"),
            Self::TooManyPoints { most } => write!(f, "the curve takes at most {most} control points"),
            Self::Degree => write!(f, "a degree is from 1 to {}", crate::Spline::MAX_DEGREE),
            Self::KnotCount { needed } => write!(f, "the curve needs {needed} knots"),
            Self::KnotFalls { index } => write!(f, "knot {} is less than the one before it", index + 1),
            Self::KnotRepeats { index } => write!(f, "knot {} is one repeat too many", index + 1),
            Self::NoSpan => f.write_str("the knots leave t no range"),
            Self::OutsideDomain => f.write_str("t is outside the curve's range"),
            Self::Width => write!(f, "a width is from 1 to {}", crate::Pen::MAX_WIDTH),
            Self::EmptyMask => f.write_str("a dash mask needs at least one sign"),
            Self::MaskSign(sign) => write!(f, "a dash mask is made of '#' and '.', not {sign:?}"),
            Self::TextSize => write!(f, "a size of text is from 1 to {}", crate::Text::MAX_SIZE),
        }
    }
}

impl core::error::Error for ShapeError {}

/// The point, if it is near enough for the arithmetic on curves to be exact.
#[inline]
pub(crate) fn check(point: Position) -> Result<Position, ShapeError> {
    check_number(point.x).and(check_number(point.y)).map(|()| point)
}

#[inline]
pub(crate) fn check_number(value: f64) -> Result<(), ShapeError> {
    const LIMIT: f64 = (1_u64 << 32) as f64;
    match value {
        _ if value.abs() <= LIMIT => Ok(()),
        _ if value.is_finite() => Err(ShapeError::TooFar),
        _ => Err(ShapeError::NotFinite),
    }
}
