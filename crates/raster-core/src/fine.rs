//! Points on a grid finer than the pixels, where decisions about curves and strokes are exact.

use core::ops::{Add, Neg, Sub};

use crate::{Point, Position, Rect};

/// The bits of a coordinate that are below a pixel.
pub(crate) const BITS: u32 = 12;
/// One pixel.
pub(crate) const ONE: i64 = 1 << BITS;

/// A pixel that may lie beyond `i32`.
pub(crate) type Pixel = (i64, i64);

/// A point or a move, in 4,096ths of a pixel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Fine {
    pub x: i64,
    pub y: i64,
}

impl Fine {
    pub const ZERO: Self = Self { x: 0, y: 0 };

    /// Rounds down, so that a point keeps its pixel; but rounding error alone moves no point off the grid.
    #[inline(always)]
    pub fn snap(Position { x, y }: Position) -> Self {
        let snap = |value: f64| nearest(value * ONE as f64 - 31.0 / 64.0);
        Self { x: snap(x), y: snap(y) }
    }

    /// The centre of a pixel.
    #[inline(always)]
    pub fn center((x, y): Pixel) -> Self {
        Self { x: x << BITS, y: y << BITS }
    }

    /// The nearest pixel.
    #[inline(always)]
    pub fn pixel(self) -> Pixel {
        (round(self.x), round(self.y))
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> i128 {
        i128::from(self.x) * i128::from(other.x) + i128::from(self.y) * i128::from(other.y)
    }

    /// Positive when `other` points to the left of `self`, with y up.
    #[inline(always)]
    pub fn cross(self, other: Self) -> i128 {
        self.left().dot(other)
    }

    /// A quarter turn from +x towards +y.
    #[inline(always)]
    pub fn left(self) -> Self {
        Self { x: -self.y, y: self.x }
    }

    /// The mirror image in the diagonal, if it is asked for.
    #[inline(always)]
    pub fn swapped(self, swaps: bool) -> Self {
        if swaps { Self { x: self.y, y: self.x } } else { self }
    }

    pub fn length(self) -> f64 {
        let (x, y) = (self.x as f64, self.y as f64);
        libm::sqrt(x * x + y * y)
    }

    /// The same direction at another length.
    pub fn resized(self, length: f64) -> Self {
        let scale = length / self.length();
        Self { x: nearest(self.x as f64 * scale), y: nearest(self.y as f64 * scale) }
    }
}

impl From<Point> for Fine {
    #[inline(always)]
    fn from(Point { x, y }: Point) -> Self {
        Self::center((x.into(), y.into()))
    }
}

impl Add for Fine {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl Sub for Fine {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }
}

impl Neg for Fine {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::ZERO - self
    }
}

/// The nearest whole number to a value within ±2⁵¹. Unlike `round` and `as`, it vectorizes.
#[inline(always)]
pub(crate) fn nearest(value: f64) -> i64 {
    const NO_FRACTION: f64 = (3_u64 << 51) as f64;
    (value + NO_FRACTION).to_bits().wrapping_sub(NO_FRACTION.to_bits()).cast_signed()
}

/// The pixel nearest to a coordinate.
#[inline(always)]
pub(crate) fn round(coordinate: i64) -> i64 {
    (coordinate + ONE / 2) >> BITS
}

/// The first pixel at or after a coordinate.
#[inline(always)]
pub(crate) fn ceil(coordinate: i64) -> i64 {
    (coordinate + ONE - 1) >> BITS
}

/// `floor(numerator / denominator)` for a positive denominator, in 64 bits where they fit.
#[inline(always)]
pub(crate) fn floor_div(numerator: i128, denominator: i64) -> i128 {
    match i64::try_from(numerator) {
        Ok(numerator) => numerator.div_euclid(denominator).into(),
        Err(_) => numerator.div_euclid(denominator.into()),
    }
}

impl Rect {
    /// The pixel, if it is one of the rectangle's.
    #[inline]
    pub(crate) fn admit(self, (x, y): Pixel) -> Option<Point> {
        self.clip(y, x, x).map(|span| Point::new(span.left, span.y))
    }

    /// The rectangle between the least and the greatest corner, cut to `i32`, if any of it is left.
    #[inline]
    pub(crate) fn between(min: Pixel, max: Pixel) -> Option<Self> {
        let overlaps = |min: i64, max: i64| min.max(i32::MIN.into()) <= max.min(i32::MAX.into());
        (overlaps(min.0, max.0) && overlaps(min.1, max.1))
            .then(|| Self { min: Point::saturating(min.0, min.1), max: Point::saturating(max.0, max.1) })
    }

    /// The least and the greatest corner, as seen from `origin`.
    #[inline]
    pub(crate) fn corners_from(self, origin: Point) -> (Pixel, Pixel) {
        (origin.delta_to(self.min), origin.delta_to(self.max))
    }

    /// The rectangle with a border added, cut to `i32`.
    pub(crate) fn grown(self, by: i64) -> Self {
        let (min, max) = self.corners_from(Point::default());
        Self {
            min: Point::saturating(min.0 - by, min.1 - by),
            max: Point::saturating(max.0 + by, max.1 + by),
        }
    }
}
