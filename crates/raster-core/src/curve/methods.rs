//! The list of circle methods, and the two things that are done with their choices.

use alloc::boxed::Box;

use super::bresenham::Bresenham;
use super::cartesian::cartesian;
use super::midpoint::Midpoint;
use super::polar::{polar, polar_octant};
use super::sight::{Sight, samples, unseen_along_arc, unseen_columns};
use super::step::Choice;
use super::{Circle, CircleMethod, Step, Symmetry, Working};
use crate::{Point, Rect, Shape, Span};

/// What to do with a method's choices. Unlike a closure it is generic, so each method gets its own loop.
pub(super) trait Consumer {
    type Output;

    fn consume(
        self,
        symmetry: Symmetry,
        start: Option<Choice>,
        rest: impl Iterator<Item = Choice> + 'static,
    ) -> Self::Output;
}

impl Circle {
    /// Given a sight, the methods that can skip what is out of it do so.
    #[inline(always)]
    pub(super) fn run<C: Consumer>(&self, sight: Option<Sight>, consumer: C) -> C::Output {
        let r = self.radius;
        let top = Some((Point::new(0, r), Working::Start));
        match self.method.unwrap_or(CircleMethod::Midpoint) {
            _ if r < 0 => consumer.consume(Symmetry::None, None, core::iter::empty()),
            CircleMethod::Midpoint => {
                consumer.consume(Symmetry::Eight, top, Midpoint::new(r, self.ties, self.fractional))
            }
            CircleMethod::Bresenham => {
                consumer.consume(Symmetry::Eight, top, Bresenham::new(r, self.move_first))
            }
            CircleMethod::Cartesian => {
                let unseen = move |sight: &Sight, pixel| unseen_columns(sight, pixel, r);
                consumer.consume(Symmetry::Two, None, samples(move |k| cartesian(r, k), sight, unseen))
            }
            CircleMethod::Polar => {
                consumer.consume(Symmetry::None, None, samples(move |k| polar(r, k), sight, unseen_along_arc))
            }
            CircleMethod::Polar8 => consumer.consume(
                Symmetry::Eight,
                None,
                samples(move |k| polar_octant(r, k), sight, unseen_along_arc),
            ),
        }
    }
}

/// Returns the choices.
pub(super) struct Boxed;

impl Consumer for Boxed {
    type Output = (Symmetry, Box<dyn Iterator<Item = Choice>>);

    fn consume(
        self,
        symmetry: Symmetry,
        start: Option<Choice>,
        rest: impl Iterator<Item = Choice> + 'static,
    ) -> Self::Output {
        (symmetry, Box::new(start.into_iter().chain(rest)))
    }
}

/// Gives the pixels of the choices, and their mirror images, to a sink.
pub(super) struct Plot<Sink> {
    pub center: Point,
    pub window: Rect,
    pub sink: Sink,
}

impl<Sink: FnMut(Span)> Consumer for Plot<Sink> {
    type Output = ();

    #[inline(always)]
    fn consume(self, symmetry: Symmetry, start: Option<Choice>, rest: impl Iterator<Item = Choice>) {
        let Self { center, window, mut sink } = self;
        let step = |(offset, working)| Step { center, offset, symmetry, working };
        if let Some(choice) = start {
            step(choice).cover(window, &mut sink);
        }
        for choice in rest {
            step(choice).cover(window, &mut sink);
        }
    }
}
