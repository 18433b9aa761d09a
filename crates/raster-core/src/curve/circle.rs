//! Circles, and the list of their methods.

use alloc::boxed::Box;
use core::iter::once;

use super::bresenham::Bresenham;
use super::cartesian::cartesian;
use super::closed_form::CircleProfile;
use super::midpoint::Midpoint;
use super::polar::{polar, polar_octant};
use super::profile::{self, Placement};
use super::step::Choice;
use super::tuned::Mirror;
use super::{Step, Symmetry, Working, bounding_box, rows, seal};
use crate::line::Ties;
use crate::{Band, Color, Point, Rect, Shape, Span};

/// A circle algorithm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CircleMethod {
    /// From `p0 = 1 - r`, mirrored eight ways.
    Midpoint,
    /// From `d0 = 3 - 2r`; the same pixels.
    Bresenham,
    /// `y = ±round(sqrt(r² - x²))` for each x, which leaves gaps at the sides.
    Cartesian,
    /// `(round(r cos t), round(r sin t))` at `t = k/r`.
    Polar,
    /// The same up to 45 degrees, mirrored eight ways.
    Polar8,
}

/// A circle or a disc. An option that the method has no use for is ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Circle {
    /// The centre.
    pub center: Point,
    /// The radius. Zero is one pixel; a negative one draws nothing.
    pub radius: i32,
    /// The algorithm. With none, drawing takes the fastest way to the midpoint method's pixels.
    pub method: Option<CircleMethod>,
    /// For `Midpoint`: whether `p = 0` steps y.
    pub ties: Ties,
    /// For `Midpoint`: start from `p0 = 5/4 - r`.
    pub fractional: bool,
    /// For `Bresenham`: update d with the new x and y, which gives a less round circle.
    pub move_first: bool,
    /// Fill each row from the outline's leftmost pixel to its rightmost.
    pub filled: bool,
    /// Add, at each diagonal step, the corner pixel nearer the true circle.
    pub sealed: bool,
}

impl Circle {
    /// The outline with the midpoint method's pixels.
    #[inline]
    pub fn new(center: impl Into<Point>, radius: i32) -> Self {
        let (center, ties) = (center.into(), Ties::Step);
        Self {
            center,
            radius,
            method: None,
            ties,
            fractional: false,
            move_first: false,
            filled: false,
            sealed: false,
        }
    }

    /// The same circle, filled.
    #[inline]
    #[must_use]
    pub fn filled(self) -> Self {
        Self { filled: true, ..self }
    }

    /// The method's steps, unclipped; then the corners if it is sealed, and the spans if it is filled.
    pub fn steps(&self) -> impl Iterator<Item = Step> + use<> {
        let circle = *self;
        let spans = (self.filled && self.radius >= 0)
            .then(|| rows::spans(self.center, (-self.radius, self.radius), move || circle.outline()));
        self.outline().chain(spans.into_iter().flatten())
    }

    /// Whether `p = 0` keeps y; a fractional p is never zero.
    fn ties_stay(&self) -> bool {
        self.ties == Ties::Stay && !self.fractional
    }

    /// The list of circle methods.
    fn choices(&self) -> (Symmetry, Box<dyn Iterator<Item = Choice>>) {
        let r = self.radius;
        let start = once((Point::new(0, r), Working::Start));
        match self.method.unwrap_or(CircleMethod::Midpoint) {
            _ if r < 0 => (Symmetry::None, Box::new(core::iter::empty())),
            CircleMethod::Midpoint => {
                (Symmetry::Eight, Box::new(start.chain(Midpoint::new(r, self.ties, self.fractional))))
            }
            CircleMethod::Bresenham => {
                (Symmetry::Eight, Box::new(start.chain(Bresenham::new(r, self.move_first))))
            }
            CircleMethod::Cartesian => (Symmetry::Two, Box::new(cartesian(r))),
            CircleMethod::Polar => (Symmetry::None, Box::new(polar(r))),
            CircleMethod::Polar8 => (Symmetry::Eight, Box::new(polar_octant(r))),
        }
    }

    fn outline(&self) -> impl Iterator<Item = Step> + use<> {
        let (center, (symmetry, choices)) = (self.center, self.choices());
        let corners = self.sealed.then(|| seal::corners(self.radius, self.radius, self.joined_path()));
        let choices = choices.chain(corners.into_iter().flatten());
        choices.map(move |(offset, working)| Step { center, offset, symmetry, working })
    }

    /// The pixels walked, and then the one that the walk joins: the first again, or a mirror image.
    fn joined_path(&self) -> impl Iterator<Item = Point> + use<> {
        let (radius, (symmetry, choices)) = (self.radius, self.choices());
        let mut path = choices.map(|(offset, _)| offset).peekable();
        let mut joined = None;
        core::iter::from_fn(move || {
            let Some(pixel) = path.next() else { return joined.take() };
            if path.peek().is_none() {
                joined = match symmetry {
                    Symmetry::Eight if pixel.x < pixel.y => Some(Point::new(pixel.y, pixel.x)),
                    Symmetry::None => Some(Point::new(radius, 0)),
                    _ => None,
                };
            }
            Some(pixel)
        })
    }
}

impl Shape for Circle {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        let Some(visible) = self.bounds().and_then(|bounds| bounds.intersection(window)) else { return };
        if self.method.is_none() {
            let profile = CircleProfile { radius: self.radius, ties_stay: self.ties_stay() };
            let placement = Placement { center: self.center, filled: self.filled, sealed: self.sealed };
            profile::cover(&profile, placement, visible, sink);
        } else if self.filled {
            rows::cover(self.center, visible, || self.outline(), sink);
        } else {
            self.outline().for_each(|step| step.cover(visible, sink));
        }
    }

    #[inline]
    fn bounds(&self) -> Option<Rect> {
        bounding_box(self.center, self.radius, self.radius)
    }

    #[inline]
    fn draw_on(&self, band: &mut Band<'_>, color: Color) {
        let is_plain = self.method.is_none() && !self.filled && !self.sealed;
        match Mirror::new(band, self.center, (self.radius, self.radius), color).filter(|_| is_plain) {
            Some(mut mirror) => mirror.circle(self.radius, self.ties_stay()),
            None => band.fill_covered(self, color),
        }
    }
}
