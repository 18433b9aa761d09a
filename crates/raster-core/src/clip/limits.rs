//! The parametric clippers: each edge may make the line enter later, or leave sooner.

use alloc::vec::{self, Vec};
use core::cmp::Ordering;

use super::border::{Border, Course};
use super::line::Clipper;
use super::{Kind, Limit, Segment, Step};
use crate::Position;
use crate::exact::{Exact, Vector};

/// The part of a line that the edges so far allow.
pub(super) struct Limits {
    pub course: Course,
    enter: Exact,
    leave: Exact,
    parallel_outside: bool,
}

impl Limits {
    pub fn new(ends: [Position; 2]) -> Self {
        Self { course: Course::written(ends), enter: Exact::ZERO, leave: Exact::ONE, parallel_outside: false }
    }

    pub fn narrow(&mut self, kind: Kind, t: Exact) {
        match kind {
            Kind::Entering if t > self.enter => self.enter = t,
            Kind::Leaving if t < self.leave => self.leave = t,
            _ => {}
        }
    }

    fn rejected(&self) -> bool {
        self.parallel_outside || self.enter > self.leave
    }

    pub fn segment(&self) -> Option<Segment> {
        let limits = [&self.enter, &self.leave];
        (!self.rejected()).then(|| Segment {
            ends: limits.map(|t| self.course.at(t).rounded()),
            fractions: limits.map(Exact::rounded),
        })
    }
}

/// `denominator * t <= numerator`, and the normal that it came from.
pub(super) struct Inequality {
    pub normal: Vector,
    pub numerator: Exact,
    pub denominator: Exact,
}

/// The two methods differ only in how they write each edge's inequality.
pub(super) struct Parametric<'a> {
    borders: vec::IntoIter<&'a Border>,
    limits: Limits,
    inequality: fn(&Border, &Course) -> Inequality,
    row: fn(Limit) -> Step,
}

impl<'a> Parametric<'a> {
    pub fn new(
        borders: Vec<&'a Border>,
        ends: [Position; 2],
        inequality: fn(&Border, &Course) -> Inequality,
        row: fn(Limit) -> Step,
    ) -> Self {
        Self { borders: borders.into_iter(), limits: Limits::new(ends), inequality, row }
    }
}

impl Clipper for Parametric<'_> {
    fn step(&mut self) -> Option<Step> {
        let (border, limits) = (self.borders.next()?, &mut self.limits);
        let Inequality { normal, numerator, denominator } = (self.inequality)(border, &limits.course);
        let kind = match denominator.sign() {
            Ordering::Less => Kind::Entering,
            Ordering::Greater => Kind::Leaving,
            Ordering::Equal if numerator.sign().is_lt() => Kind::ParallelOutside,
            Ordering::Equal => Kind::ParallelInside,
        };
        let t = (!denominator.is_zero()).then(|| &numerator / &denominator);
        match &t {
            Some(t) => limits.narrow(kind, t.clone()),
            None => limits.parallel_outside |= kind == Kind::ParallelOutside,
        }
        Some((self.row)(Limit {
            edge: border.edge,
            normal: (normal.x.rounded(), normal.y.rounded()),
            numerator: numerator.rounded(),
            denominator: denominator.rounded(),
            t: t.as_ref().map(Exact::rounded),
            crossing: t.map(|t| limits.course.at(&t).rounded()),
            kind,
            enter: limits.enter.rounded(),
            leave: limits.leave.rounded(),
            rejected: limits.rejected(),
        }))
    }

    fn result(&self) -> Option<Segment> {
        self.limits.segment()
    }
}
