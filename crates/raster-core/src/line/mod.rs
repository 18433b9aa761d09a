//! Lines. Both ends are drawn, in every octant, walking from the first point to the second.
//!
//! `M` is the length along the major axis and `m` along the minor; x is major when `|dx| >= |dy|`.

mod bresenham;
mod clip;
mod dda;
mod doublestep;
mod drift;
mod gcd;
mod incremental;
mod methods;
mod octant;
mod options;
mod polyline;
mod runs;
mod runslice;
mod seal;
mod step;
mod symmetric;
mod tuned;

pub use options::{Method, Options, Rounding, Ties};
pub use polyline::Polyline;
pub use step::{Decision, DoubleStep, Pair, Repeat, Run, Sample, Step};

use crate::{Band, Color, Point, Rect, Shape, Span};
use bresenham::Bresenham;
use dda::{Dda, FixedDda, FloatDda};
use methods::{Boxed, Plot};
pub(crate) use octant::Octant;
pub(crate) use tuned::FixedLine;

/// A straight line between two pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line {
    /// The first end.
    pub from: Point,
    /// The second end.
    pub to: Point,
    /// How it is drawn.
    pub options: Options,
}

impl Line {
    /// The line with Bresenham's pixels.
    #[inline]
    pub fn new(from: impl Into<Point>, to: impl Into<Point>) -> Self {
        Self { from: from.into(), to: to.into(), options: Options::default() }
    }

    /// The same ends, drawn another way.
    #[inline]
    #[must_use]
    pub fn with(self, options: Options) -> Self {
        Self { options, ..self }
    }

    /// The ends in the order that they are walked: swapped if `ordered` asks for it.
    #[inline]
    pub fn ends(&self) -> (Point, Point) {
        if self.options.ordered && self.to < self.from { (self.to, self.from) } else { (self.from, self.to) }
    }

    /// The method's steps, unclipped, then the corners of a sealed line.
    pub fn steps(&self) -> impl Iterator<Item = Step> + use<> {
        let corners = self.options.sealed.then(|| self.corners_from(0)).into_iter().flatten();
        self.run(Boxed).chain(corners.flatten().map(Step::Corner))
    }

    #[inline]
    pub(crate) fn octant(&self) -> Octant {
        let (from, to) = self.ends();
        Octant::new(from, to)
    }

    /// Whether it rounds positions. The other methods all give Bresenham's pixels.
    #[inline]
    fn is_sampled(&self) -> bool {
        matches!(
            self.options.method,
            Some(Method::Incremental | Method::Dda | Method::DdaFloat | Method::DdaFixed)
        )
    }

    /// Covers what the tuned path does not. Named methods are compiled for two sinks only, this one's
    /// and a band's, since each has a loop of its own.
    fn cover_by_steps(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        if self.runs_whole(window) {
            self.run(Plot { window, sink: &mut sink });
        } else if !self.is_sampled() {
            FixedLine::new(self).cover(window, &mut sink);
        } else if let Some((first, count)) = self.visible(window) {
            self.pixels_from(first).take(count).for_each(|pixel| pixel.cover(window, &mut sink));
        }
        if self.options.sealed {
            self.cover_corners(window, &mut sink);
        }
    }

    fn draw_by_steps(&self, band: &mut Band<'_>, color: Color) {
        if self.runs_whole(band.bounds) && !self.options.sealed {
            self.run(Plot { window: band.bounds, sink: band.sink(color) });
        } else {
            band.fill_covered(self, color);
        }
    }

    /// Whether a named method runs from end to end. A clipped line jumps to its visible pixels instead.
    fn runs_whole(&self, window: Rect) -> bool {
        self.options.method.is_some() && window.contains(self.from) && window.contains(self.to)
    }

    #[inline]
    fn is_tuned(&self) -> bool {
        self.options.method.is_none() && !self.options.sealed
    }
}

impl Shape for Line {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        if self.is_tuned() {
            FixedLine::new(self).cover(window, sink);
        } else {
            self.cover_by_steps(window, sink);
        }
    }

    #[inline]
    fn bounds(&self) -> Option<Rect> {
        // Drift and truncation can move the ends of a sampled line.
        Some(if self.is_sampled() {
            Rect::new(self.pixel(0), self.pixel(self.octant().major))
        } else {
            Rect::new(self.from, self.to)
        })
    }

    #[inline(always)]
    fn draw_on(&self, band: &mut Band<'_>, color: Color) {
        if self.is_tuned() {
            tuned::draw(self, band, color);
        } else {
            self.draw_by_steps(band, color);
        }
    }
}
