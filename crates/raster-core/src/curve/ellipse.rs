//! Ellipses with their axes along x and y.

use super::closed_form::EllipseProfile;
use super::midpoint_ellipse::MidpointEllipse;
use super::profile::{self, Placement};
use super::sight::is_mostly_hidden;
use super::step::Choice;
use super::tuned::Mirror;
use super::{Step, Symmetry, Working, bounding_box, rows, seal};
use crate::{Band, Color, Point, Rect, Shape, Span};

/// An ellipse algorithm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EllipseMethod {
    /// The two textbook regions, then on to the tips; mirrored four ways.
    Midpoint,
}

/// An ellipse. A negative semi-axis draws nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Ellipse {
    /// The centre.
    pub center: Point,
    /// The semi-axis along x.
    pub a: i32,
    /// The semi-axis along y.
    pub b: i32,
    /// The algorithm. With none, drawing takes the fastest way to the midpoint method's pixels.
    pub method: Option<EllipseMethod>,
    /// Fill each row from the outline's leftmost pixel to its rightmost.
    pub filled: bool,
    /// Add, at each diagonal step, the corner pixel nearer the true ellipse.
    pub sealed: bool,
    /// Stop where the two regions do, as the textbook does: short of the tips of a flat ellipse.
    pub no_tips: bool,
}

impl Ellipse {
    /// The outline with the midpoint method's pixels.
    #[inline]
    pub fn new(center: impl Into<Point>, a: i32, b: i32) -> Self {
        Self { center: center.into(), a, b, method: None, filled: false, sealed: false, no_tips: false }
    }

    /// The same ellipse, filled.
    #[inline]
    #[must_use]
    pub fn filled(self) -> Self {
        Self { filled: true, ..self }
    }

    /// The method's steps, unclipped; then the corners if it is sealed, and the spans if it is filled.
    pub fn steps(&self) -> impl Iterator<Item = Step> + use<> {
        let ellipse = *self;
        let spans = (self.filled && self.bounds().is_some())
            .then(|| rows::spans(self.center, (-self.b, self.b), move || ellipse.outline()));
        self.outline().chain(spans.into_iter().flatten())
    }

    fn profile(&self) -> EllipseProfile {
        let profile = EllipseProfile::new(self.a, self.b);
        if self.no_tips { profile.without_tips() } else { profile }
    }

    fn choices(&self) -> impl Iterator<Item = Choice> + use<> {
        let start = core::iter::once((Point::new(0, self.b), Working::Start));
        let no_tips = self.no_tips;
        let rest = MidpointEllipse::new(self.a, self.b)
            .take_while(move |&(_, working)| !no_tips || working != Working::Tip);
        self.bounds().map(|_| start.chain(rest)).into_iter().flatten()
    }

    fn outline(&self) -> impl Iterator<Item = Step> + use<> {
        let center = self.center;
        let corners =
            self.sealed.then(|| seal::corners(self.a, self.b, self.choices().map(|(offset, _)| offset)));
        let choices = self.choices().chain(corners.into_iter().flatten());
        choices.map(move |(offset, working)| Step { center, offset, symmetry: Symmetry::Four, working })
    }
}

impl Shape for Ellipse {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        let Some(visible) = self.bounds().and_then(|bounds| bounds.intersection(window)) else { return };
        if self.method.is_none() || is_mostly_hidden(self.a.max(self.b), visible) {
            let placement = Placement { center: self.center, filled: self.filled, sealed: self.sealed };
            profile::cover(&self.profile(), placement, visible, sink);
        } else if self.filled {
            rows::cover(self.center, visible, || self.outline(), sink);
        } else {
            self.outline().for_each(|step| step.cover(visible, sink));
        }
    }

    #[inline]
    fn bounds(&self) -> Option<Rect> {
        bounding_box(self.center, self.a, self.b)
    }

    fn draw_on(&self, band: &mut Band<'_>, color: Color) {
        let is_plain = self.method.is_none() && !self.sealed && !self.no_tips;
        match Mirror::new(band, self.center, (self.a, self.b), color).filter(|_| is_plain) {
            Some(mirror) if self.filled => mirror.fill(self.profile()),
            Some(mirror) => mirror.ellipse(self.a, self.b),
            None => band.fill_covered(self, color),
        }
    }
}
