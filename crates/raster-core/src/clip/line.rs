//! Clipping a line: the list of methods, and the tuned path to their common result.

use alloc::boxed::Box;
use core::iter::once;

use super::border::{Border, Place};
use super::cohen::CohenSutherland;
use super::limits::Limits;
use super::midpoint::Midpoint;
use super::{Error, Kind, Method, Options, Order, Segment, Step, Window, cyrus, liang, require_finite};
use crate::Position;

/// A method under way.
pub(super) trait Clipper {
    /// The next row of its table.
    fn step(&mut self) -> Option<Step>;
    /// What is left, once there are no more rows.
    fn result(&self) -> Option<Segment>;
}

impl Window {
    /// What is left of a line, if anything: the result of [`line_steps`](Self::line_steps), found faster.
    pub fn clip_line(
        &self,
        from: impl Into<Position>,
        to: impl Into<Position>,
        options: Options,
    ) -> Result<Option<Segment>, Error> {
        let ends = [from.into(), to.into()];
        if self.method_for(ends, options)? != Method::Midpoint {
            return Ok(self.clip_tuned(ends));
        }
        let mut search = Midpoint::new(self, ends);
        while search.step().is_some() {}
        Ok(search.result())
    }

    /// The steps of clipping a line. The last is [`Step::Done`].
    pub fn line_steps(
        &self,
        from: impl Into<Position>,
        to: impl Into<Position>,
        options: Options,
    ) -> Result<impl Iterator<Item = Step>, Error> {
        let ends = [from.into(), to.into()];
        let borders = |usual: Option<Order>| self.borders_in(options.order.or(usual));
        let mut clipper: Option<Box<dyn Clipper>> = Some(match self.method_for(ends, options)? {
            Method::CohenSutherland => Box::new(CohenSutherland::new(self, borders(Some(Order::TBRL)), ends)),
            Method::LiangBarsky => Box::new(liang::new(borders(Some(Order::LRBT)), ends)),
            Method::Midpoint => Box::new(Midpoint::new(self, ends)),
            Method::CyrusBeck => Box::new(cyrus::new(borders(None), ends)),
        });
        Ok(core::iter::from_fn(move || {
            clipper.as_mut()?.step().or_else(|| Some(Step::Done(clipper.take()?.result())))
        }))
    }

    fn method_for(&self, ends: [Position; 2], options: Options) -> Result<Method, Error> {
        require_finite(&ends)?;
        let usual = if self.is_rectangle() { Method::CohenSutherland } else { Method::CyrusBeck };
        let method = options.method.unwrap_or(usual);
        if method != Method::CyrusBeck || options.order.is_some() {
            self.require_rectangle()?;
        }
        Ok(method)
    }

    /// Only an edge that has one end outside needs any big numbers.
    fn clip_tuned(&self, ends: [Position; 2]) -> Option<Segment> {
        let outside = |border| ends.map(|end| Border::place(border, end) == Place::Outside);
        if self.borders.iter().any(|border| outside(border) == [true; 2]) {
            return None;
        }
        let mut crossed = self.borders.iter().filter(|border| outside(border) != [false; 2]);
        let Some(first) = crossed.next() else { return Some(Segment { ends, fractions: [0.0, 1.0] }) };
        let mut limits = Limits::new(ends);
        for border in once(first).chain(crossed) {
            let kind = if outside(border)[0] { Kind::Entering } else { Kind::Leaving };
            limits.narrow(kind, limits.course.meets(border));
        }
        limits.segment()
    }
}
