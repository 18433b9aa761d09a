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
mod octant;
mod options;
mod polyline;
mod runslice;
mod seal;
mod step;
mod symmetric;
mod tuned;

use alloc::boxed::Box;

pub use options::{Method, Options, Rounding, Ties};
pub use polyline::Polyline;
pub use step::{Decision, DoubleStep, Pair, Repeat, Run, Sample, Step};

use crate::{Band, Color, Point, Rect, Shape, Span};
use bresenham::Bresenham;
use dda::{Dda, FixedDda, FloatDda};
use doublestep::DoubleSteps;
use gcd::GcdLine;
use incremental::Incremental;
pub(crate) use octant::Octant;
use runslice::RunSlices;
use symmetric::Symmetric;
use tuned::Slope;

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

/// What to do with a method's steps. Unlike a closure it is generic, so each method gets its own loop.
trait Consumer {
    type Output;
    fn consume(self, steps: impl Iterator<Item = Step> + 'static) -> Self::Output;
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
        struct Boxed;
        impl Consumer for Boxed {
            type Output = Box<dyn Iterator<Item = Step>>;
            fn consume(self, steps: impl Iterator<Item = Step> + 'static) -> Self::Output {
                Box::new(steps)
            }
        }
        let corners = self.options.sealed.then(|| self.corners_from(0)).into_iter().flatten();
        self.run(Boxed).chain(corners.flatten().map(Step::Corner))
    }

    #[inline]
    pub(crate) fn octant(&self) -> Octant {
        let (from, to) = self.ends();
        Octant::new(from, to)
    }

    #[inline]
    fn lies_in(&self, window: Rect) -> bool {
        window.contains(self.from) && window.contains(self.to)
    }

    /// Whether it rounds positions. The other methods all give Bresenham's pixels.
    #[inline]
    fn is_sampled(&self) -> bool {
        matches!(
            self.options.method,
            Some(Method::Incremental | Method::Dda | Method::DdaFloat | Method::DdaFixed)
        )
    }

    /// The list of line methods.
    fn run<C: Consumer>(&self, consumer: C) -> C::Output {
        let (line, ties, rounding) = (self.octant(), self.options.tie_rule(), self.options.rounding);
        let start = core::iter::once(Step::Start(line.start));
        match self.options.method.unwrap_or(Method::Bresenham) {
            Method::Incremental => consumer.consume(Incremental::new(line, rounding).map(Step::Sample)),
            Method::Dda => consumer.consume(Dda::new(line, rounding, 0).map(Step::Sample)),
            Method::DdaFloat => consumer.consume(FloatDda::new(line, rounding, 0).map(Step::Sample)),
            Method::DdaFixed => consumer.consume(FixedDda::new(line, rounding, 0).map(Step::Sample)),
            // The midpoint method reaches the same values by another argument; only its ties differ.
            Method::Bresenham | Method::Midpoint => {
                consumer.consume(start.chain(Bresenham::new(line, ties).map(Step::Decision)))
            }
            Method::Symmetric => {
                let end = (line.major > 0).then(|| Step::Start(line.end()));
                consumer.consume(start.chain(end).chain(Symmetric::new(line, ties).map(Step::Pair)))
            }
            Method::DoubleStep => {
                consumer.consume(start.chain(DoubleSteps::new(line, ties).map(Step::Double)))
            }
            Method::Gcd => consumer.consume(start.chain(GcdLine::new(line, ties).map(Step::Repeat))),
            Method::RunSlice => consumer.consume(RunSlices::new(line, ties).map(Step::Run)),
        }
    }
}

impl Shape for Line {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        struct Plot<'a, Sink>(Rect, &'a mut Sink);
        impl<Sink: FnMut(Span)> Consumer for Plot<'_, Sink> {
            type Output = ();
            fn consume(self, steps: impl Iterator<Item = Step>) {
                steps.for_each(|step| step.cover(self.0, self.1));
            }
        }
        if self.options.method.is_some() && self.lies_in(window) {
            self.run(Plot(window, sink));
        } else if !self.is_sampled() {
            Slope::new(self).cover(window, sink);
        } else if let Some((first, count)) = self.visible(window) {
            self.pixels_from(first).take(count).for_each(|pixel| pixel.cover(window, sink));
        }
        if self.options.sealed {
            self.cover_corners(window, sink);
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

    #[inline]
    fn draw_on(&self, band: &mut Band<'_>, color: Color) {
        if self.options.method.is_none() && !self.options.sealed {
            Slope::new(self).draw(band, self.lies_in(band.bounds), color);
        } else {
            band.fill_covered(self, color);
        }
    }
}
