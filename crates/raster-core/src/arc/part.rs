//! The part of an arc that lies in one quadrant about the origin, where the rim is a staircase.

use alloc::vec;
use core::ops::Range;

use super::Rim;
use super::sweep::{SLACK, Sweep, direction};
use crate::bisect::passing;
use crate::fine::Fine;
use crate::half_plane::HalfPlane;
use crate::{Point, Rect, Shape, Span};

/// The rows put in order at once.
const BLOCK: i64 = 1024;

/// An axis belongs to the first quadrant that reaches it, on the way round from +x.
const QUADRANTS: [Rect; 4] = {
    const fn between((left, bottom): (i32, i32), (right, top): (i32, i32)) -> Rect {
        Rect { min: Point::new(left, bottom), max: Point::new(right, top) }
    }
    const FAR: i32 = i32::MAX;
    [
        between((0, 0), (FAR, FAR)),
        between((-FAR, 0), (-1, FAR)),
        between((-FAR, -FAR), (0, -1)),
        between((1, -FAR), (FAR, -1)),
    ]
};

#[derive(Clone, Copy)]
pub(super) struct Part {
    quadrant: usize,
    /// The sides of the arc's first and last directions, where those are in this quadrant.
    limits: [HalfPlane; 2],
}

impl Part {
    /// The parts of a sweep, in order. No pixel is in two.
    pub fn all(sweep: Sweep) -> impl DoubleEndedIterator<Item = Self> {
        let (from, to) = sweep.angles();
        let (from, to) = (from - SLACK, if sweep.is_whole() { to - SLACK } else { to + SLACK });
        let after = |degrees: f64| HalfPlane::through((0, 0), direction(degrees).left());
        let (start, end) = (after(from), after(if sweep.is_whole() { from } else { to }).complement());
        let first = libm::floor(from / 90.0) as i64;
        let last = if sweep.is_whole() { first + 4 } else { libm::floor(to / 90.0) as i64 };
        (first..=last).map(move |quadrant| Self {
            quadrant: (quadrant & 3) as usize,
            limits: [(first, start), (last, end)]
                .map(|(own, side)| if own == quadrant { side } else { HalfPlane::ALL }),
        })
    }

    fn clip(&self, y: i64, row: (i64, i64)) -> (i64, i64) {
        self.limits.iter().fold(row, |row, limit| limit.clip(y, row))
    }

    /// Covers the pixels of a rim or a disc that are in this part.
    pub fn cover(&self, rim: Rim, window: Rect, sink: &mut dyn FnMut(Span)) {
        let Some(window) = window.intersection(QUADRANTS[self.quadrant]) else { return };
        rim.cover(window, &mut |span| {
            let (left, right) = self.clip(span.y.into(), (span.left.into(), span.right.into()));
            window.clip(span.y.into(), left, right).into_iter().for_each(&mut *sink);
        });
    }

    /// The pixels of a rim that are in this part, in order of direction or against it.
    pub fn walk(self, rim: Rim, window: Rect, backwards: bool) -> impl Iterator<Item = Point> {
        let (rises, goes_right) =
            (matches!(self.quadrant, 0 | 3) != backwards, (self.quadrant >= 2) != backwards);
        let window = window.intersection(QUADRANTS[self.quadrant]);
        let rows = window.map_or(0..0, |window| self.rows(rim, window));
        let blocks = directed(0..(rows.end - rows.start + BLOCK - 1) / BLOCK, rises);
        blocks.filter_map(move |block| Some((block, window?))).flat_map(move |(block, Rect { min, max })| {
            let low = rows.start + block * BLOCK;
            let high = (low + BLOCK).min(rows.end) - 1;
            let mut extents = vec![(i64::from(i32::MAX) + 1, i64::from(i32::MIN)); (high - low + 1) as usize];
            self.cover(rim, Rect::new((min.x, low as i32), (max.x, high as i32)), &mut |span| {
                let (left, right) = &mut extents[(i64::from(span.y) - low) as usize];
                (*left, *right) = ((*left).min(span.left.into()), (*right).max(span.right.into()));
            });
            directed(low..high + 1, rises).flat_map(move |y| {
                let (left, right) = extents[(y - low) as usize];
                directed(left..right + 1, goes_right).map(move |x| Point::new(x as i32, y as i32))
            })
        })
    }

    /// The rows of a window that may have such pixels.
    fn rows(&self, rim: Rim, Rect { min, max }: Rect) -> Range<i64> {
        let rows = i64::from(min.y)..i64::from(max.y) + 1;
        if rows.end - rows.start <= BLOCK {
            return rows;
        }
        // Every circle method keeps close to the default one, whose rows cost less to find.
        let (guide, margin) = if let Rim::Circle(_) = rim { (rim.plain(), 4) } else { (rim, 0) };
        let sides = [(min.x, 1), (max.x, -1)]
            .map(|(x, sign)| HalfPlane::through((x.into(), 0), Fine { x: sign, y: 0 }));
        self.limits.iter().chain(&sides).fold(rows, |rows, limit| {
            let passes = |y: i64| {
                let (inner, outer) = guide.row(y);
                let (left, right) = if min.x < 0 { (-outer, -inner) } else { (inner, outer) };
                let (left, right) = limit.clip(y, (left - margin, right + margin));
                left <= right
            };
            // Along the staircase each limit is passed at most once.
            let found = passing(rows.clone(), passes);
            if found.is_empty() {
                found
            } else {
                (found.start - margin).max(rows.start)..(found.end + margin).min(rows.end)
            }
        })
    }
}

fn directed(Range { start, end }: Range<i64>, ascends: bool) -> impl Iterator<Item = i64> {
    (start..end).map(move |value| if ascends { value } else { start + end - 1 - value })
}
