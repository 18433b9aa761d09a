//! The list of line methods, and the two things that are done with their steps.

use alloc::boxed::Box;

use super::bresenham::Bresenham;
use super::dda::{Dda, FixedDda, FloatDda};
use super::doublestep::DoubleSteps;
use super::gcd::GcdLine;
use super::incremental::Incremental;
use super::runslice::RunSlices;
use super::symmetric::Symmetric;
use super::{Line, Method, Step};
use crate::{Point, Rect, Shape, Span};

/// What to do with a method's steps. Unlike a closure it is generic, so each method gets its own loop.
pub(super) trait Consumer {
    type Output;

    /// `ends` are plotted before any row, and `step` makes a step of a row.
    fn consume<Row>(
        self,
        ends: [Option<Point>; 2],
        rows: impl Iterator<Item = Row> + 'static,
        step: impl Fn(Row) -> Step + 'static,
    ) -> Self::Output;
}

impl Line {
    #[inline(always)]
    pub(super) fn run<C: Consumer>(&self, consumer: C) -> C::Output {
        let (line, ties, rounding) = (self.octant(), self.options.tie_rule(), self.options.rounding);
        let (none, start) = ([None; 2], [Some(line.start), None]);
        match self.options.method.unwrap_or(Method::Bresenham) {
            Method::Incremental => consumer.consume(none, Incremental::new(line, rounding), Step::Sample),
            Method::Dda => consumer.consume(none, Dda::new(line, rounding, 0), Step::Sample),
            Method::DdaFloat => consumer.consume(none, FloatDda::new(line, rounding, 0), Step::Sample),
            Method::DdaFixed => consumer.consume(none, FixedDda::new(line, rounding, 0), Step::Sample),
            // The midpoint method reaches the same values by another argument; only its ties differ.
            Method::Bresenham | Method::Midpoint => {
                consumer.consume(start, Bresenham::new(line, ties), Step::Decision)
            }
            Method::Symmetric => {
                let both = [Some(line.start), (line.major > 0).then(|| line.end())];
                consumer.consume(both, Symmetric::new(line, ties), Step::Pair)
            }
            Method::DoubleStep => consumer.consume(start, DoubleSteps::new(line, ties), Step::Double),
            Method::Gcd => consumer.consume(start, GcdLine::new(line, ties), Step::Repeat),
            Method::RunSlice => consumer.consume(none, RunSlices::new(line, ties), Step::Run),
        }
    }
}

/// Returns the steps.
pub(super) struct Boxed;

impl Consumer for Boxed {
    type Output = Box<dyn Iterator<Item = Step>>;

    fn consume<Row>(
        self,
        ends: [Option<Point>; 2],
        rows: impl Iterator<Item = Row> + 'static,
        step: impl Fn(Row) -> Step + 'static,
    ) -> Self::Output {
        Box::new(ends.into_iter().flatten().map(Step::Start).chain(rows.map(step)))
    }
}

/// Gives the steps' pixels to a sink.
pub(super) struct Plot<Sink> {
    pub window: Rect,
    pub sink: Sink,
}

impl<Sink: FnMut(Span)> Consumer for Plot<Sink> {
    type Output = ();

    #[inline(always)]
    fn consume<Row>(
        mut self,
        ends: [Option<Point>; 2],
        rows: impl Iterator<Item = Row>,
        step: impl Fn(Row) -> Step,
    ) {
        for end in ends.into_iter().flatten() {
            end.cover(self.window, &mut self.sink);
        }
        for row in rows {
            step(row).cover(self.window, &mut self.sink);
        }
    }
}
