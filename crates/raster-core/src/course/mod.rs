//! From a curve to its pixels, by way of its course: a polyline that keeps close to it.
//!
//! Every curve is first a [`Chain`] of Bézier pieces. Each step on the way is the same from either end,
//! and each decision is local, so neither reversing nor clipping moves a pixel.

mod area;
mod crossings;
mod flatten;
mod length;
mod listing;
mod thin;
mod trace;
mod tuned;

use alloc::borrow::Cow;

pub(crate) use area::Area;
pub(crate) use crossings::Crossings;
pub(crate) use flatten::BINOMIALS;
pub(crate) use length::length;
use trace::{Tracer, Vertex};
use tuned::Small;

use crate::fine::Fine;
use crate::{Band, Color, Point, Position, Rect, Shape, Span};

/// The most control points of a piece.
pub(crate) const MAX_POINTS: usize = 32;
/// How far the course of a thin curve may stray from it.
pub(crate) const TOLERANCE: f64 = 1.0 / 16.0;
/// The same for a wide or an anti-aliased one, whose pixels depend on its distance.
pub(crate) const CLOSE_TOLERANCE: f64 = 1.0 / 256.0;
/// No pixel depends on the course at this distance from it.
const LOCALITY: f64 = 12.0;

/// Bézier curves of one degree, each starting where the one before it ends.
#[derive(Clone, Debug)]
pub(crate) struct Chain<'a> {
    pub degree: usize,
    /// The control points; a shared end comes once.
    pub points: Cow<'a, [Position]>,
    /// Whether it runs on from its last point to its first, which are the same.
    pub closed: bool,
}

impl<'a> Chain<'a> {
    /// The control points of a piece, if there is one with this number.
    pub fn piece(&self, index: usize) -> Option<&[Position]> {
        self.points.get(index * self.degree..=(index + 1) * self.degree)
    }

    /// The first point and the last.
    pub fn ends(&self) -> [Position; 2] {
        [self.points[0], self.points[self.points.len() - 1]]
    }

    /// The vertices of the course, but that a part out of sight may be cut short by its chord.
    pub fn course(self, tolerance: f64, sight: Area) -> impl Iterator<Item = Position> + use<'a> {
        self.nodes(tolerance, sight, |_| 0.0).map(|node| node.at)
    }

    /// A box about the curve, little larger than it must be.
    pub fn extent(&self) -> Area {
        let tolerance = TOLERANCE.max(Area::around(self.points.iter().copied()).size() / 4096.0);
        let extent = Area::around(self.clone().course(tolerance, Area::ALL));
        if tolerance > TOLERANCE { extent.grown(tolerance) } else { extent }
    }

    /// The pixels in the window, in order, each with its number along the whole curve.
    pub fn numbered(self, window: Rect) -> impl Iterator<Item = (u64, Point)> + use<'a> {
        let is_seen = Area::around(self.points.iter().copied()).meets(Area::from(window).grown(LOCALITY));
        is_seen.then(|| self.trace(window, Area::ALL)).into_iter().flatten()
    }

    /// The pixels in the window, in order.
    pub fn pixels(self, window: Rect) -> impl Iterator<Item = Point> + use<'a> {
        self.trace(window, Area::from(window).grown(LOCALITY)).map(|(_, pixel)| pixel)
    }

    fn trace(self, window: Rect, sight: Area) -> impl Iterator<Item = (u64, Point)> + use<'a> {
        // A loop has no ends to force, but is thinned in the light of a lap before and a lap after.
        let is_loop = self.is_loop();
        let seam = Area::around([self.points[0]]).grown(LOCALITY);
        let context = || is_loop.then(|| self.clone().course(TOLERANCE, seam)).into_iter().flatten();
        let (before, after) = (context(), context());
        let mut lap = self.course(TOLERANCE, sight).enumerate().peekable();
        let lap = core::iter::from_fn(move || {
            let ((index, at), is_last) = (lap.next()?, lap.peek().is_none());
            let is_end = !is_loop && (index == 0 || is_last);
            (!(is_loop && is_last)).then(|| Vertex { at: Fine::snap(at), is_end, counts: true })
        });
        let mut before = before.peekable();
        let before = core::iter::from_fn(move || before.next().filter(|_| before.peek().is_some()));
        let aside = |at| Vertex { at: Fine::snap(at), is_end: false, counts: false };
        Tracer::new(before.map(aside).chain(lap).chain(after.map(aside))).numbered(window)
    }

    /// Whether it is closed, and large enough to be sure of a pixel. A smaller one is drawn with its ends.
    pub fn is_loop(&self) -> bool {
        self.closed && Area::around(self.points.iter().copied().step_by(self.degree)).size() > 2.0
    }
}

impl Shape for Chain<'_> {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        match Small::new(self, window) {
            Some(small) => small.cover(window, sink),
            None => self.clone().pixels(window).for_each(|pixel| pixel.cover(window, sink)),
        }
    }

    fn bounds(&self) -> Option<Rect> {
        self.extent().pixels()
    }

    #[inline]
    fn draw_on(&self, band: &mut Band<'_>, color: Color) {
        match Small::new(self, band.bounds) {
            Some(small) => small.draw(band, color),
            None => band.fill_covered(self, color),
        }
    }
}
