//! An ellipse at any angle, or an arc of one, drawn as a curve.

use alloc::borrow::Cow;
use alloc::vec;

use super::sweep::{Sweep, cos_sin};
use super::{Arc, Closure, oval_fill};
use crate::course::{Area, Chain, TOLERANCE};
use crate::error::check;
use crate::stroke::Step;
use crate::{Point, Position, Rect, Shape, ShapeError, Span};

/// How far the cubics that stand for an oval may stray from it.
const ERROR: f64 = 1.0 / 2048.0;

/// The points `center + u cos t + v sin t`: the image of a circle, or of an arc, under an affine map.
///
/// Its pixels follow the rule of [other curves](crate::spline). It may be flat, or a single point.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Oval {
    /// How the ends are joined. A whole turn has none.
    pub closure: Closure,
    /// Whether the pixels whose centres it encloses are drawn too.
    pub filled: bool,
    center: Position,
    u: Position,
    v: Position,
    sweep: Sweep,
}

impl Oval {
    /// The whole ellipse with this centre and these conjugate semi-diameters, u and v.
    ///
    /// # Errors
    /// Unless all are finite and within ±2³².
    pub fn new<P: Into<Position>>(center: P, [u, v]: [P; 2]) -> Result<Self, ShapeError> {
        let (center, u, v) = (check(center.into())?, check(u.into())?, check(v.into())?);
        Ok(Self { closure: Closure::Open, filled: false, center, u, v, sweep: Sweep::WHOLE })
    }

    /// The part of the ellipse from one value of t up to another, in degrees, as for an [`Arc`].
    ///
    /// # Errors
    /// If an angle is not finite.
    pub fn between(self, from: f64, to: f64) -> Result<Self, ShapeError> {
        Ok(Self { sweep: Sweep::new(from, to)?, ..self })
    }

    /// The image under an affine map.
    ///
    /// # Errors
    /// Unless its centre and semi-diameters are finite and within ±2³².
    pub fn mapped(self, map: impl Fn(Position) -> Position) -> Result<Self, ShapeError> {
        let center = check(map(self.center))?;
        let image = |arm: Position| {
            let end = map(Position::new(self.center.x + arm.x, self.center.y + arm.y));
            check(Position::new(end.x - center.x, end.y - center.y))
        };
        Ok(Self { center, u: image(self.u)?, v: image(self.v)?, ..self })
    }

    /// The centre.
    pub fn center(&self) -> Position {
        self.center
    }

    /// The semi-diameters u and v.
    pub fn semi_diameters(&self) -> [Position; 2] {
        [self.u, self.v]
    }

    /// The first t, from 0 up to 360, and the last, which is from 0 to 360 more.
    pub fn angles(&self) -> (f64, f64) {
        self.sweep.angles()
    }

    /// The pixels of the curve in order, without the lines that close it. Any beyond `i32` are left out.
    pub fn pixels(&self) -> impl Iterator<Item = Point> + use<> {
        self.chain_with(Closure::Open).pixels(Rect::ALL)
    }

    /// Points on the curve from end to end, such that the polyline through them is within 1/16 of it.
    pub fn course(&self) -> impl Iterator<Item = Position> + use<> {
        self.chain_with(Closure::Open).course(TOLERANCE, Area::ALL)
    }

    /// The pixels of the whole outline in order, and then the spans if it is filled.
    pub fn steps(&self) -> impl Iterator<Item = Step> + use<> {
        Step::outline_then_fill(self.chain().pixels(Rect::ALL), self.filled.then_some(*self))
    }

    /// The whole outline.
    pub(crate) fn chain(&self) -> Chain<'static> {
        self.chain_with(self.closure.when_filled(self.filled))
    }

    fn chain_with(&self, closure: Closure) -> Chain<'static> {
        let Self { center, u, v, sweep, .. } = *self;
        // A cubic over an angle of 4x strays by under x⁶ / 10 of the radius.
        let radius = libm::sqrt(u.x * u.x + u.y * u.y + v.x * v.x + v.y * v.y);
        let widest = (4.0 * libm::sqrt(libm::cbrt(10.0 * ERROR / radius))).to_degrees();
        let count = libm::ceil(sweep.extent / 90.0 * libm::ceil(90.0 / widest).max(1.0)).max(1.0);
        let handle = 4.0 / 3.0 * libm::tan((sweep.extent / count / 4.0).to_radians());
        // The point so far along the tangent at the end of so many pieces.
        let point = |pieces: u32, along: f64| {
            let (cos, sin) = cos_sin(sweep.start + sweep.extent * f64::from(pieces) / count);
            let (cos, sin) = (cos - along * sin, sin + along * cos);
            Position::new(center.x + (u.x * cos + v.x * sin), center.y + (u.y * cos + v.y * sin))
        };
        let first = point(0, 0.0);
        let mut points = vec![first];
        points.extend(
            (0..count as u32).flat_map(|k| [point(k, handle), point(k + 1, -handle), point(k + 1, 0.0)]),
        );
        let last = points.len() - 1;
        let corners: &[Position] = match closure {
            _ if sweep.is_whole() => {
                points[last] = first;
                &[]
            }
            Closure::Open => &[],
            Closure::Pie => &[center, first],
            Closure::Chord => &[first],
        };
        for &to in corners {
            let from = points[points.len() - 1];
            let third =
                |a: Position, b: Position| Position::new(a.x + (b.x - a.x) / 3.0, a.y + (b.y - a.y) / 3.0);
            points.extend([third(from, to), third(to, from), to]);
        }
        Chain { degree: 3, points: Cow::Owned(points), closed: sweep.is_whole() || !corners.is_empty() }
    }
}

impl From<Arc> for Oval {
    /// The true shape of an arc, with t at the points that lie in its two directions.
    fn from(arc: Arc) -> Self {
        let (a, b) = arc.rim.semi_axes();
        let (a, b) = (f64::from(a.max(0)), f64::from(b.max(0)));
        let parameter = |degrees: f64| {
            // A flat ellipse is taken as very thin. The change is less than a quarter turn.
            let ((cos, sin), a, b) = (cos_sin(degrees), a.max(1e-12), b.max(1e-12));
            degrees + libm::atan2((a - b) * sin * cos, b * cos * cos + a * sin * sin).to_degrees()
        };
        let (from, to) = arc.angles();
        let (from, to) = (parameter(from), parameter(to));
        let extent = if arc.sweep.is_whole() { 360.0 } else { (to - from).clamp(0.0, 360_f64.next_down()) };
        Self {
            closure: arc.closure,
            filled: arc.filled,
            center: arc.rim.center().into(),
            u: Position::new(a, 0.0),
            v: Position::new(0.0, b),
            sweep: Sweep { start: from.clamp(0.0, 360_f64.next_down()), extent },
        }
    }
}

impl Shape for Oval {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        let chain = self.chain();
        chain.cover(window, sink);
        if self.filled {
            oval_fill::cover(&chain, window, sink);
        }
    }

    fn bounds(&self) -> Option<Rect> {
        self.chain().bounds()
    }
}
