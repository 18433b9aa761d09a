//! Bézier, Hermite and B-spline curves: each point is a weighted sum of control points.
//!
//! A curve's pixels are 8-connected and thin, and include both ends. Each is within 0.85 of the true curve,
//! and no part of the curve is more than 1 from a pixel. Reversing the control points changes nothing.
//!
//! ```
//! use raster_core::{Point, Position, Spline};
//!
//! let curve = Spline::bezier([(0.0, 0.0), (2.0, 4.0), (4.0, 0.0)])?;
//! let middle = curve.at(0.5)?;
//! assert_eq!((middle.position, middle.weights), (Position::new(2.0, 2.0), vec![0.25, 0.5, 0.25]));
//! assert_eq!(curve.pixels().last(), Some(Point::new(4, 0)));
//! # Ok::<(), raster_core::ShapeError>(())
//! ```

mod bezier;
mod bspline;
mod hermite;

use alloc::borrow::Cow;
use alloc::vec::Vec;

pub use bspline::Knots;

use crate::course::{Area, Chain, MAX_POINTS, TOLERANCE};
use crate::error::check;
use crate::{Band, Color, Point, Position, Rect, Shape, ShapeError, Span};

/// A Bézier, Hermite or B-spline curve.
#[derive(Clone, Debug, PartialEq)]
pub struct Spline {
    basis: Basis,
    degree: usize,
    /// The same curve as Bézier pieces, end to end.
    pieces: Vec<Position>,
}

#[derive(Clone, Debug, PartialEq)]
enum Basis {
    Bernstein,
    Hermite([Position; 4]),
    BSpline { points: Vec<Position>, knots: Vec<f64> },
}

/// A row of a curve's table.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sample {
    /// The parameter.
    pub t: f64,
    /// The weight of each of the [control points](Spline::control_points).
    pub weights: Vec<f64>,
    /// The point on the curve.
    pub position: Position,
    /// `dP/dt`. At a knot it is that of the span that starts there, unless the curve ends there.
    pub tangent: Position,
}

impl Spline {
    /// The greatest degree. A Bézier curve has at most one control point more.
    pub const MAX_DEGREE: usize = MAX_POINTS - 1;

    /// The Bézier curve with these control points.
    ///
    /// # Errors
    /// Unless there are 2 to 32, all finite and within ±2³².
    pub fn bezier(points: impl IntoIterator<Item = impl Into<Position>>) -> Result<Self, ShapeError> {
        let pieces = checked(points.into_iter().take(MAX_POINTS + 1), 2)?;
        if pieces.len() > MAX_POINTS {
            return Err(ShapeError::TooManyPoints { most: MAX_POINTS });
        }
        Ok(Self { basis: Basis::Bernstein, degree: pieces.len() - 1, pieces })
    }

    /// The cubic with these two ends, and these tangents there.
    ///
    /// # Errors
    /// Unless all are finite and within ±2³².
    pub fn hermite<P: Into<Position>>(ends: [P; 2], tangents: [P; 2]) -> Result<Self, ShapeError> {
        let ([p0, p1], [t0, t1]) = (ends.map(Into::into), tangents.map(Into::into));
        let given = [check(p0)?, check(p1)?, check(t0)?, check(t1)?];
        Ok(Self { basis: Basis::Hermite(given), degree: 3, pieces: hermite::bezier_points(given).into() })
    }

    /// The B-spline with these control points.
    ///
    /// # Errors
    /// Unless the degree is from 1 to [`MAX_DEGREE`](Self::MAX_DEGREE), there are more points than that,
    /// all finite and within ±2³², and the [`Knots`] fit them.
    pub fn bspline(
        points: impl IntoIterator<Item = impl Into<Position>>,
        degree: usize,
        knots: Knots<'_>,
    ) -> Result<Self, ShapeError> {
        if !(1..=Self::MAX_DEGREE).contains(&degree) {
            return Err(ShapeError::Degree);
        }
        let points = checked(points, degree + 1)?;
        let knots = knots.listed(points.len(), degree)?;
        let pieces = bspline::bezier_pieces(&points, &knots);
        Ok(Self { basis: Basis::BSpline { points, knots }, degree, pieces })
    }

    /// The control points as they were given; for a Hermite curve, the two ends and then the two tangents.
    pub fn control_points(&self) -> &[Position] {
        match &self.basis {
            Basis::Bernstein => &self.pieces,
            Basis::Hermite(given) => given,
            Basis::BSpline { points, .. } => points,
        }
    }

    /// The degree of its polynomials.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The knots of a B-spline; other curves have none.
    pub fn knots(&self) -> &[f64] {
        if let Basis::BSpline { knots, .. } = &self.basis { knots } else { &[] }
    }

    /// The least t and the greatest.
    pub fn domain(&self) -> (f64, f64) {
        let breaks = self.breaks();
        (breaks[0], breaks[breaks.len() - 1])
    }

    /// The row for one value of t.
    ///
    /// # Errors
    /// If t is outside the [`domain`](Self::domain).
    pub fn at(&self, t: f64) -> Result<Sample, ShapeError> {
        Ok(self.sample(self.admit(t)?))
    }

    /// The rows at each quarter of each span, and at the end.
    pub fn quarters(&self) -> impl Iterator<Item = Sample> {
        let spans = self.breaks().array_windows().filter(|[start, end]| start < end);
        let inner = spans.flat_map(|&[start, end]| (0..4).map(move |k| between((start, end), k, 4)));
        inner.chain([self.domain().1]).map(|t| self.sample(t))
    }

    /// The rows at the ends of so many equal steps of t. With no steps, only the first.
    pub fn samples(&self, steps: u32) -> impl Iterator<Item = Sample> {
        (0..=steps).map(move |k| self.sample(between(self.domain(), k, steps)))
    }

    /// De Casteljau's construction: level 0 is the Bézier control points, each level has one point fewer,
    /// and the last is the point on the curve. For a B-spline it is de Boor's, on the span that holds t.
    ///
    /// # Errors
    /// If t is outside the [`domain`](Self::domain).
    pub fn levels(&self, t: f64) -> Result<Vec<Vec<Position>>, ShapeError> {
        let t = self.admit(t)?;
        Ok(match &self.basis {
            Basis::BSpline { points, knots } => bspline::levels(points, knots, t),
            _ => bezier::levels(&self.pieces, t),
        })
    }

    /// The coefficients of 1, t, t² and so on. A B-spline has no one polynomial.
    pub fn polynomial(&self) -> Option<Vec<Position>> {
        match self.basis {
            Basis::Bernstein => Some(bezier::polynomial(&self.pieces)),
            Basis::Hermite(given) => Some(hermite::polynomial(given).into()),
            Basis::BSpline { .. } => None,
        }
    }

    /// The pixels in order. One comes again if the curve returns to it; any beyond `i32` are left out.
    ///
    /// As the vertices of a polygon, they give it exactly the curve's outline.
    pub fn pixels(&self) -> impl Iterator<Item = Point> {
        self.chain().pixels(Rect::ALL)
    }

    /// Points on the curve from end to end, such that the polyline through them is within 1/16 of it.
    pub fn course(&self) -> impl Iterator<Item = Position> {
        self.chain().course(TOLERANCE, Area::ALL)
    }

    #[inline]
    pub(crate) fn chain(&self) -> Chain<'_> {
        Chain { degree: self.degree, points: Cow::Borrowed(&self.pieces), closed: false }
    }

    /// The values of t at which spans start or end, perhaps repeated.
    fn breaks(&self) -> &[f64] {
        match &self.basis {
            Basis::BSpline { points, knots } => &knots[self.degree..=points.len()],
            _ => &[0.0, 1.0],
        }
    }

    fn admit(&self, t: f64) -> Result<f64, ShapeError> {
        let (start, end) = self.domain();
        if (start..=end).contains(&t) { Ok(t) } else { Err(ShapeError::OutsideDomain) }
    }

    fn sample(&self, t: f64) -> Sample {
        let (weights, slopes) = match &self.basis {
            Basis::Bernstein => bezier::weights_and_slopes(self.degree, t),
            Basis::Hermite(_) => hermite::weights_and_slopes(t),
            Basis::BSpline { points, knots } => bspline::weights_and_slopes(points.len(), knots, t),
        };
        let [position, tangent] = [&weights, &slopes].map(|weights| weighted(weights, self.control_points()));
        Sample { t, weights, position, tangent }
    }
}

impl Shape for Spline {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        self.chain().cover(window, sink);
    }

    fn bounds(&self) -> Option<Rect> {
        self.chain().bounds()
    }

    fn draw_on(&self, band: &mut Band<'_>, color: Color) {
        self.chain().draw_on(band, color);
    }
}

/// The end of step k of so many from one value to another.
fn between((start, end): (f64, f64), k: u32, steps: u32) -> f64 {
    match k {
        0 => start,
        _ if k == steps => end,
        _ => (start + (end - start) * f64::from(k) / f64::from(steps)).min(end),
    }
}

fn weighted(weights: &[f64], points: &[Position]) -> Position {
    let add = |sum: Position, (w, p): (&f64, &Position)| Position::new(sum.x + w * p.x, sum.y + w * p.y);
    weights.iter().zip(points).fold(Position::default(), add)
}

fn checked(
    points: impl IntoIterator<Item = impl Into<Position>>,
    least: usize,
) -> Result<Vec<Position>, ShapeError> {
    let points: Vec<Position> = points.into_iter().map(Into::into).collect();
    points.iter().try_for_each(|&point| check(point).map(drop))?;
    if points.len() < least { Err(ShapeError::TooFewPoints { least }) } else { Ok(points) }
}
