//! Circles, and the list of their methods.

use super::closed_form::CircleProfile;
use super::methods::{Boxed, Plot};
use super::profile::{self, Placement};
use super::sight::{Sight, is_mostly_hidden};
use super::tuned::Mirror;
use super::{Step, Symmetry, bounding_box, rows, seal};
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
            .then(|| rows::spans(self.center, (-self.radius, self.radius), move || circle.outline(None)));
        self.outline(None).chain(spans.into_iter().flatten())
    }

    /// Whether `p = 0` keeps y. A fractional p is never zero, and nor is Bresenham's d.
    fn ties_stay(&self) -> bool {
        self.ties == Ties::Stay && !self.fractional && self.method != Some(CircleMethod::Bresenham)
    }

    fn profile(&self) -> CircleProfile {
        CircleProfile { radius: self.radius, ties_stay: self.ties_stay() }
    }

    /// Whether the method gives the midpoint method's pixels, which have a closed form.
    fn has_profile(&self) -> bool {
        match self.method {
            None | Some(CircleMethod::Midpoint) => true,
            Some(CircleMethod::Bresenham) => !self.move_first,
            Some(CircleMethod::Cartesian | CircleMethod::Polar | CircleMethod::Polar8) => false,
        }
    }

    /// Runs the named method. Each has a loop of its own, so they are compiled for two sinks only.
    fn cover_by_steps(&self, visible: Rect, mut sink: &mut dyn FnMut(Span)) {
        let center = self.center;
        let sight = is_mostly_hidden(self.radius, visible).then(|| Sight::new(center, visible, self.filled));
        if self.filled {
            rows::cover(center, visible, || self.outline(sight.clone()), &mut sink);
        } else if self.sealed {
            self.outline(sight).for_each(|step| step.cover(visible, &mut sink));
        } else {
            self.run(sight, Plot { center, window: visible, sink });
        }
    }

    fn outline(&self, sight: Option<Sight>) -> impl Iterator<Item = Step> + use<> {
        let (center, (symmetry, choices)) = (self.center, self.run(sight.clone(), Boxed));
        let corners = self.sealed.then(|| seal::corners(self.radius, self.radius, self.joined_path(sight)));
        let choices = choices.chain(corners.into_iter().flatten());
        choices.map(move |(offset, working)| Step { center, offset, symmetry, working })
    }

    /// The pixels walked, and then the one that the walk joins: the first again, or a mirror image.
    fn joined_path(&self, sight: Option<Sight>) -> impl Iterator<Item = Point> + use<> {
        let (radius, (symmetry, choices)) = (self.radius, self.run(sight, Boxed));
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
        if self.method.is_none() || self.has_profile() && is_mostly_hidden(self.radius, visible) {
            let placement = Placement { center: self.center, filled: self.filled, sealed: self.sealed };
            profile::cover(&self.profile(), placement, visible, sink);
        } else {
            self.cover_by_steps(visible, sink);
        }
    }

    #[inline]
    fn bounds(&self) -> Option<Rect> {
        bounding_box(self.center, self.radius, self.radius)
    }

    fn draw_on(&self, band: &mut Band<'_>, color: Color) {
        let (center, radius) = (self.center, self.radius);
        let mirror = Mirror::new(band, center, (radius, radius), color).filter(|_| !self.sealed);
        match (mirror, self.method, self.filled) {
            (Some(mirror), None, true) => mirror.fill(self.profile()),
            (Some(mirror), None, false) => mirror.circle(radius, self.ties_stay()),
            (Some(_), Some(_), false) => {
                self.run(None, Plot { center, window: band.bounds, sink: band.sink(color) })
            }
            _ => band.fill_covered(self, color),
        }
    }
}
