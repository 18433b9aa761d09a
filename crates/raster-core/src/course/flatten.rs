//! Bézier pieces to a polyline: halve a piece until few equal steps of t will do, then take those steps.
//!
//! Each sum pairs its terms from the two ends, so a reversed piece gives the same points to the last bit.

use alloc::vec::Vec;

use super::{Area, Chain, MAX_POINTS};
use crate::Position;

/// The most steps taken with no halving.
pub(super) const MOST_STEPS: u32 = 128;

/// A vertex of a course.
#[derive(Clone, Copy)]
pub(crate) struct Node {
    pub at: Position,
    /// Where pieces start or end, the number of those before it.
    pub joint: Option<usize>,
    /// Where a part ends, the measure of all before it. What is in sight makes no difference to it.
    pub passed: Option<f64>,
}

struct Nodes<'a> {
    chain: Chain<'a>,
    tolerance: f64,
    sight: Area,
    measure: fn(&[Position]) -> f64,
    pieces_begun: usize,
    /// The control points of the parts still to do; the current part is last.
    parts: Vec<Position>,
    /// The measure up to the end of each of those parts, and up to the start of the current one.
    ends: Vec<f64>,
    passed: f64,
    step: u32,
    steps: u32,
}

impl<'a> Chain<'a> {
    /// The [course](Self::course), with the joints between pieces marked, and a measure of its parts.
    pub fn nodes(
        self,
        tolerance: f64,
        sight: Area,
        measure: fn(&[Position]) -> f64,
    ) -> impl Iterator<Item = Node> + use<'a> {
        core::iter::once(Node { at: self.points[0], joint: Some(0), passed: None }).chain(Nodes {
            chain: self,
            tolerance,
            sight,
            measure,
            pieces_begun: 0,
            parts: Vec::new(),
            ends: Vec::new(),
            passed: 0.0,
            step: 0,
            steps: 0,
        })
    }
}

impl Nodes<'_> {
    fn begin_part(&mut self) -> Option<()> {
        let mut is_new = self.parts.is_empty();
        if is_new {
            self.parts.extend(self.chain.piece(self.pieces_begun)?);
            self.pieces_begun += 1;
        }
        loop {
            let start = self.parts.len() - self.chain.degree - 1;
            let part = &self.parts[start..];
            // A second half ends where its whole did.
            if core::mem::replace(&mut is_new, true) {
                self.ends.push(self.passed + (self.measure)(part));
            }
            let is_seen = Area::around(part.iter().copied()).meets(self.sight);
            self.steps = if is_seen { steps(part, self.tolerance) } else { 1 };
            if self.steps <= MOST_STEPS {
                return Some(());
            }
            // De Casteljau's halving leaves the second half in place, and puts the first above it.
            for last in (start..self.parts.len()).rev() {
                self.parts.push(self.parts[start]);
                for index in start..last {
                    let (a, b) = (self.parts[index], self.parts[index + 1]);
                    self.parts[index] = Position::new((a.x + b.x) / 2.0, (a.y + b.y) / 2.0);
                }
            }
        }
    }
}

impl Iterator for Nodes<'_> {
    type Item = Node;

    fn next(&mut self) -> Option<Node> {
        if self.step == 0 {
            self.begin_part()?;
        }
        self.step += 1;
        let start = self.parts.len() - self.chain.degree - 1;
        if self.step < self.steps {
            let at = match &self.parts[start..] {
                &[a, b, c, d] => point(&[a, b, c, d], self.step, self.steps),
                part => point(part, self.step, self.steps),
            };
            return Some(Node { at, joint: None, passed: None });
        }
        let at = self.parts[start + self.chain.degree];
        self.parts.truncate(start);
        (self.step, self.passed) = (0, self.ends.pop()?);
        Some(Node {
            at,
            joint: self.parts.is_empty().then_some(self.pieces_begun),
            passed: Some(self.passed),
        })
    }
}

/// Wang's formula: how many equal steps of t keep the chords within a tolerance.
#[inline(always)]
pub(super) fn steps(points: &[Position], tolerance: f64) -> u32 {
    let squared_bend = |&[a, b, c]: &[Position; 3]| {
        let (x, y) = (a.x + c.x - 2.0 * b.x, a.y + c.y - 2.0 * b.y);
        x * x + y * y
    };
    let bend = libm::sqrt(points.array_windows().map(squared_bend).fold(0.0, f64::max));
    let degree = (points.len() - 1) as f64;
    libm::sqrt(degree * (degree - 1.0) * bend / (8.0 * tolerance)) as u32 + 1
}

/// The point at `t = step / steps`.
#[inline(always)]
pub(super) fn point(points: &[Position], step: u32, steps: u32) -> Position {
    let stride = 1.0 / f64::from(steps.cast_signed());
    point_at(points, f64::from((steps - step).cast_signed()) * stride, f64::from(step.cast_signed()) * stride)
}

/// The point at t, given `s = 1 - t`.
#[inline(always)]
pub(super) fn point_at(points: &[Position], s: f64, t: f64) -> Position {
    let degree = points.len() - 1;
    // From the middle outwards, the weights of a pair are `C(n, i) (st)^i` times a power of s or of t.
    let (mut s_power, mut t_power) = if degree.is_multiple_of(2) { (1.0, 1.0) } else { (s, t) };
    let mut sum = Position::default();
    for index in (0..=degree / 2).rev() {
        let (a, b) = (points[index], points[degree - index]);
        let ways = BINOMIALS[degree][index] / if 2 * index == degree { 2.0 } else { 1.0 };
        sum.x = sum.x * (s * t) + ways * (s_power * a.x + t_power * b.x);
        sum.y = sum.y * (s * t) + ways * (s_power * a.y + t_power * b.y);
        (s_power, t_power) = (s_power * (s * s), t_power * (t * t));
    }
    sum
}

/// Pascal's triangle.
pub(crate) const BINOMIALS: &[[f64; MAX_POINTS]; MAX_POINTS] = &{
    let mut rows = [[1.0; MAX_POINTS]; MAX_POINTS];
    let mut entry = 0;
    while entry < MAX_POINTS * MAX_POINTS {
        let (n, k) = (entry / MAX_POINTS, entry % MAX_POINTS);
        if 0 < k && k < n {
            rows[n][k] = rows[n - 1][k - 1] + rows[n - 1][k];
        }
        entry += 1;
    }
    rows
};
