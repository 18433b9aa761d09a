//! Where a course turns: which pixels a sharp turn adds, and which corners can go.
//!
//! A course hits the pixels whose diamonds, `|dx| + |dy| <= 1/2`, it meets. Those touch each other, and
//! are thin but for a corner here and there. Only the tip of a sharp turn can be far from all of them.

use alloc::vec::Vec;

use super::Crossings;
use crate::fine::{Fine, ONE, Pixel};

/// Thinning looks at this many crossings on either side of a turn.
pub(super) const CONTEXT: i64 = 2;
/// A turn this far from the line between the hits on either side of it gets a pixel of its own.
const TIP: i64 = 3 * ONE / 4;
/// No corner goes if that would leave the course this far from a pixel. With the tolerance, it is under 1.
const REACH: f64 = 0.93;

/// What a vertex is to the course.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Passing,
    Turn,
    End,
}

#[derive(Clone, Copy)]
struct Visit {
    pixel: Pixel,
    /// The points of the course at which it is first and last visited.
    first: usize,
    last: usize,
    is_hit: bool,
    counts: bool,
    spare: Option<(i8, i8)>,
}

/// A part of a course whose first and last pixels are beyond doubt.
pub(super) struct Bend {
    /// Its vertices and crossings.
    course: Vec<Fine>,
    visits: Vec<Visit>,
}

impl Bend {
    pub fn new() -> Self {
        Self { course: Vec::with_capacity(16), visits: Vec::with_capacity(16) }
    }

    /// Goes on to a vertex.
    pub fn reach(&mut self, vertex: Fine, role: Role, counts: bool) {
        match role {
            Role::Passing => self.course.push(vertex),
            Role::Turn => self.visit(vertex, is_in_diamond(vertex), counts),
            Role::End => self.visit(vertex, true, counts),
        }
    }

    /// Goes on over some crossings.
    pub fn cross(&mut self, crossings: Crossings, counts: bool) {
        (0..crossings.count).for_each(|k| self.visit(crossings.point(k), true, counts));
    }

    fn visit(&mut self, point: Fine, is_hit: bool, counts: bool) {
        let place = self.course.len();
        self.visits.push(Visit {
            pixel: point.pixel(),
            first: place,
            last: place,
            is_hit,
            counts,
            spare: None,
        });
        self.course.push(point);
    }

    /// Gives the pixels in order, and starts afresh.
    pub fn settle(&mut self, mut sink: impl FnMut(Pixel)) {
        self.keep_hits_and_tips();
        self.visits.dedup_by(|later, visit| {
            let repeats = later.pixel == visit.pixel;
            if repeats {
                (visit.last, visit.counts) = (later.last, later.counts);
            }
            repeats
        });
        self.drop_corners();
        self.visits.iter().filter(|visit| visit.is_hit && visit.counts).for_each(|visit| sink(visit.pixel));
        self.course.clear();
        self.visits.clear();
    }

    fn keep_hits_and_tips(&mut self) {
        let mut previous_hit = None;
        for index in 0..self.visits.len() {
            if !self.visits[index].is_hit {
                continue;
            }
            if let Some(previous) = previous_hit.replace(index) {
                let hits = [self.visits[previous].pixel, self.visits[index].pixel];
                for turn in &mut self.visits[previous + 1..index] {
                    turn.is_hit = is_tip(self.course[turn.first], hits);
                }
            }
        }
        self.visits.retain(|visit| visit.is_hit);
    }

    /// Of two spare corners side by side only one can go. They never point the same way, and so the choice
    /// depends neither on the direction of travel nor on anything far off.
    fn drop_corners(&mut self) {
        let inner = 1..self.visits.len().saturating_sub(1);
        inner.clone().for_each(|index| self.visits[index].spare = self.spare_corner(index));
        for way in [(1, 1), (-1, 1), (1, -1), (-1, -1)] {
            for index in inner.clone() {
                if self.visits[index].spare == Some(way) {
                    self.visits[index].is_hit = false;
                    (self.visits[index - 1].spare, self.visits[index + 1].spare) = (None, None);
                }
            }
        }
    }

    /// If a visit is a corner that the course can do without, the way that it points.
    fn spare_corner(&self, index: usize) -> Option<(i8, i8)> {
        let &[before, corner, after] = self.visits.get(index - 1..)?.first_chunk()?;
        let [a, b, c] = [before, corner, after].map(|visit| Fine { x: visit.pixel.0, y: visit.pixel.1 });
        let (chord, outwards) = (c - a, b + b - a - c);
        if [chord.x, chord.y, outwards.x, outwards.y].map(i64::abs) != [1; 4] {
            return None;
        }
        // Turned by 45 degrees about the corner, its neighbours are at (±1, -1).
        let turned = |vertex: &Fine| {
            let offset = *vertex - Fine::center(corner.pixel);
            [chord, outwards].map(|axis| (offset.x * axis.x + offset.y * axis.y) as f64 / ONE as f64)
        };
        let is_near = |[u, v]: [f64; 2]| {
            (u.abs() - 1.0) * (u.abs() - 1.0) + (v + 1.0) * (v + 1.0) <= 2.0 * REACH * REACH
        };
        // The course is farthest from both at a vertex, or where it is as far from one as from the other.
        let course = &self.course[before.last..=after.first];
        let is_spare = course.iter().map(turned).all(is_near)
            && course.array_windows().all(|[from, to]| {
                let ([u0, v0], [u1, v1]) = (turned(from), turned(to));
                u0 * u1 >= 0.0 || is_near([0.0, (v0 * u1 - v1 * u0) / (u1 - u0)])
            });
        is_spare.then_some((outwards.x as i8, outwards.y as i8))
    }
}

/// Whether a point is in the diamond of its pixel.
#[inline(always)]
pub(super) fn is_in_diamond(point: Fine) -> bool {
    let offset = point - Fine::center(point.pixel());
    offset.x.abs() + offset.y.abs() <= ONE / 2
}

/// Whether a turn that is in no diamond needs a pixel between these two hits.
#[inline(always)]
pub(super) fn is_tip(turn: Fine, [before, after]: [Pixel; 2]) -> bool {
    let Fine { x, y } = turn - Fine::center(before);
    let across = |offset: i64, is_across: bool| if is_across { offset * offset } else { 0 };
    across(x, before.0 == after.0) + across(y, before.1 == after.1) > TIP * TIP
}
