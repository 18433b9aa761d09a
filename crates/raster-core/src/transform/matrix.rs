//! The affine matrix.

use crate::Position;
use crate::exact::Exact;
use crate::position::snap;

/// An ellipse that leans by less than this part of its size owes it to rounding errors.
const UPRIGHT: f64 = 1e-12;

/// `x' = ax + by + c` and `y' = dx + ey + f`: the first two rows of a 3×3 matrix whose last is `0 0 1`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Matrix {
    /// The factor of x in x'.
    pub a: f64,
    /// The factor of y in x'.
    pub b: f64,
    /// The move along x.
    pub c: f64,
    /// The factor of x in y'.
    pub d: f64,
    /// The factor of y in y'.
    pub e: f64,
    /// The move along y.
    pub f: f64,
}

impl Matrix {
    /// It moves nothing.
    pub const IDENTITY: Self = Self::new([1.0, 0.0, 0.0, 0.0, 1.0, 0.0]);

    /// The matrix with these entries, by rows. A -0 becomes 0.
    #[inline]
    pub const fn new([a, b, c, d, e, f]: [f64; 6]) -> Self {
        Self { a: a + 0.0, b: b + 0.0, c: c + 0.0, d: d + 0.0, e: e + 0.0, f: f + 0.0 }
    }

    /// Its entries, by rows.
    #[inline]
    pub const fn entries(self) -> [f64; 6] {
        [self.a, self.b, self.c, self.d, self.e, self.f]
    }

    /// Whether no entry is infinite or NaN. A product can overflow.
    #[inline]
    pub fn is_finite(self) -> bool {
        self.entries().iter().all(|entry| entry.is_finite())
    }

    /// The image of a point, not yet [snapped](Position::snapped).
    #[inline]
    pub fn apply(self, Position { x, y }: Position) -> Position {
        Position::new(self.a * x + self.b * y + self.c, self.d * x + self.e * y + self.f)
    }

    /// This transform followed by `next`: the product `next × self`.
    #[inline]
    #[must_use]
    pub fn then(self, next: Self) -> Self {
        let Self { a, b, c, d, e, f } = self;
        let row = |x: f64, y: f64, shift: f64| [x * a + y * d, x * b + y * e, x * c + y * f + shift];
        let ([a, b, c], [d, e, f]) = (row(next.a, next.b, next.c), row(next.d, next.e, next.f));
        Self::new([a, b, c, d, e, f])
    }

    /// The factor by which it scales areas, from the entries as written: negative if it mirrors, zero if
    /// it flattens, and NaN if the matrix is not finite.
    pub fn determinant(self) -> f64 {
        self.written().map_or(f64::NAN, |entries| determinant(&entries).rounded())
    }

    /// The transform that undoes it; `None` if it flattens, or if either matrix is not finite.
    pub fn inverse(self) -> Option<Self> {
        let entries = self.written()?;
        let determinant = Some(determinant(&entries)).filter(|determinant| !determinant.is_zero())?;
        let [a, b, c, d, e, f] = entries;
        let (move_x, move_y) = (&(&b * &f) - &(&c * &e), &(&c * &d) - &(&a * &f));
        let inverse = [e, -b, move_x, -d, a, move_y].map(|entry| (&entry / &determinant).rounded());
        Some(Self::new(inverse)).filter(|inverse| inverse.is_finite())
    }

    /// The semi-axes along x and y of the image of an upright ellipse, if that is upright too.
    ///
    /// They are [snapped](Position::snapped). A circle is an ellipse with `rx == ry`, and an ellipse that is
    /// flattened along an axis is upright.
    pub fn upright_semi_axes(self, rx: f64, ry: f64) -> Option<(f64, f64)> {
        // The image is x = across · (cos t, sin t) and y = up · (cos t, sin t). It is upright when the two
        // are a quarter turn out of phase.
        let (across, up) = ((self.a * rx, self.b * ry), (self.d * rx, self.e * ry));
        let (width, height) = (libm::hypot(across.0, across.1), libm::hypot(up.0, up.1));
        let size = width.max(height).max(f64::MIN_POSITIVE);
        let lean = (across.0 / size) * (up.0 / size) + (across.1 / size) * (up.1 / size);
        (size.is_finite() && lean.abs() <= UPRIGHT).then(|| (snap(width), snap(height)))
    }

    fn written(self) -> Option<[Exact; 6]> {
        self.is_finite().then(|| self.entries().map(Exact::written))
    }
}

impl Default for Matrix {
    fn default() -> Self {
        Self::IDENTITY
    }
}

fn determinant([a, b, _, d, e, _]: &[Exact; 6]) -> Exact {
    &(a * e) - &(b * d)
}
