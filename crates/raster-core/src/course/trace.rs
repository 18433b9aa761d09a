//! The pixels of a course, in order: one at each crossing of its major axis, thinned where it turns.

use alloc::collections::VecDeque;
use core::ops::Neg;

use super::Crossings;
use super::thin::{Bend, CONTEXT, Role};
use crate::fine::{Fine, Pixel};
use crate::{Point, Rect};

#[derive(Clone, Copy)]
pub(super) struct Vertex {
    pub at: Fine,
    /// Whether the curve ends here, so that its pixel is drawn come what may.
    pub is_end: bool,
    /// Whether its pixels, and those of the segment that leaves it, are wanted or are only context.
    pub counts: bool,
}

/// The octant of a move, with the axes apart. A course turns where this changes.
#[inline(always)]
pub(super) fn heading<T: Copy + Default + Ord + Neg<Output = T>>(x: T, y: T) -> i32 {
    let (bit, zero) = (|holds: bool, place: i32| i32::from(holds) << place, T::default());
    let steep = y.max(-y) > x.max(-x);
    bit(x < zero, 0) | bit(x > zero, 1) | bit(y < zero, 2) | bit(y > zero, 3) | bit(steep, 4)
}

/// Pixels that follow each other.
pub(super) enum Stretch {
    One(Pixel),
    Many(Crossings),
}

pub(super) struct Tracer<Vertices> {
    vertices: Vertices,
    latest: Option<Vertex>,
    heading: Option<i32>,
    /// The last crossings of the latest segment, if it was long enough to end a bend, and whether they count.
    held: Option<(Crossings, bool)>,
    bend: Bend,
    ready: VecDeque<Stretch>,
}

impl<Vertices: Iterator<Item = Vertex>> Tracer<Vertices> {
    pub fn new(mut vertices: Vertices) -> Self {
        let (latest, bend) = (vertices.next(), Bend::new());
        Self { vertices, latest, heading: None, held: None, bend, ready: VecDeque::new() }
    }

    /// The pixels in the window, each with the number of those before it, seen or not.
    pub fn numbered(self, window: Rect) -> impl Iterator<Item = (u64, Point)> + use<Vertices> {
        let mut total = 0;
        self.flat_map(move |stretch| {
            let (count, near) = match &stretch {
                Stretch::One(_) => (1, 0..1),
                Stretch::Many(crossings) => (crossings.count, crossings.near(window)),
            };
            let before = total;
            total += count as u64;
            near.filter_map(move |k| {
                let pixel = match &stretch {
                    Stretch::One(pixel) => *pixel,
                    Stretch::Many(crossings) => crossings.point(k).pixel(),
                };
                Some((before + k as u64, window.admit(pixel)?))
            })
        })
    }

    fn follow(&mut self, from: Vertex, to: Fine) {
        let (crossings, heading) =
            (Crossings::major(from.at, to), heading(to.x - from.at.x, to.y - from.at.y));
        let turns = self.heading.replace(heading).is_some_and(|before| before != heading);
        let is_long = crossings.count >= 2 * CONTEXT;
        if let Some((held, counts)) = self.held.filter(|_| is_long && !turns) {
            let shared = i64::from(held.along(held.count - 1) == crossings.along(0));
            self.give(held.split_at(held.count - shared).0, counts);
            self.held = Some((crossings, from.counts));
            return;
        }
        self.arrive(from, if turns { Role::Turn } else { Role::Passing });
        if is_long {
            let (first, rest) = crossings.split_at(CONTEXT);
            self.bend.cross(first, from.counts);
            self.settle();
            self.held = Some((rest, from.counts));
        } else {
            self.bend.cross(crossings, from.counts);
        }
    }

    /// Adds a vertex to the bend, which starts with the end of the held segment if there is one.
    fn arrive(&mut self, vertex: Vertex, role: Role) {
        if let Some((held, counts)) = self.held.take() {
            let (clear, last) = held.split_at(held.count - CONTEXT);
            self.give(clear, counts);
            self.bend.cross(last, counts);
        }
        self.bend.reach(vertex.at, if vertex.is_end { Role::End } else { role }, vertex.counts);
    }

    fn give(&mut self, crossings: Crossings, counts: bool) {
        if counts {
            self.ready.push_back(Stretch::Many(crossings));
        }
    }

    fn settle(&mut self) {
        self.bend.settle(|pixel| self.ready.push_back(Stretch::One(pixel)));
    }
}

impl<Vertices: Iterator<Item = Vertex>> Iterator for Tracer<Vertices> {
    type Item = Stretch;

    fn next(&mut self) -> Option<Stretch> {
        while self.ready.is_empty() {
            let from = self.latest?;
            self.latest = self.vertices.next();
            if let Some(to) = self.latest {
                self.follow(from, to.at);
            } else {
                self.arrive(from, Role::Passing);
                self.settle();
            }
        }
        self.ready.pop_front()
    }
}
