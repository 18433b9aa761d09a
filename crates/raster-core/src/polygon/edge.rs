//! Edges, and where they cross a scan line.

use core::cmp::Ordering;
use core::hint::select_unpredictable;

use crate::Point;

/// An edge of a polygon, in the direction of its ring.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edge {
    /// The index of its first vertex, which is also the edge's own number.
    pub index: usize,
    /// The index of its second vertex.
    pub next: usize,
    /// Its first vertex.
    pub from: Point,
    /// Its second vertex.
    pub to: Point,
}

impl Edge {
    /// The end with the smaller y.
    #[inline]
    pub fn low(&self) -> Point {
        select_unpredictable(self.from.y <= self.to.y, self.from, self.to)
    }

    /// The other end.
    #[inline]
    pub fn high(&self) -> Point {
        select_unpredictable(self.from.y <= self.to.y, self.to, self.from)
    }

    /// 1 if y grows along it, -1 if y falls, 0 if it is horizontal.
    #[inline]
    pub fn winding(&self) -> i64 {
        self.to.y.cmp(&self.from.y) as i64
    }

    /// `1/m`, the change in x from one scan line to the next. A horizontal edge has none.
    pub fn inverse_slope(&self) -> Option<f64> {
        let (dx, dy) = self.low().delta_to(self.high());
        (dy != 0).then(|| dx as f64 / dy as f64)
    }

    /// Where it meets scan line y, if it does.
    #[inline]
    pub(crate) fn crossing(&self, y: i32) -> Option<Crossing> {
        let (low, high) = (self.low(), self.high());
        if y < low.y || y >= high.y {
            return None;
        }
        let (dx, dy) = low.delta_to(high);
        let (step_floor, step_part) = (dx.div_euclid(dy), dx.rem_euclid(dy) as u64);
        let (rows, dy) = (u64::from(y.abs_diff(low.y)), dy as u64);
        let floor = i64::from(low.x) + step_floor * rows as i64 + (step_part * rows / dy) as i64;
        Some(Crossing { edge: *self, floor, part: step_part * rows % dy, dy, step_floor, step_part })
    }
}

/// Where an edge meets a scan line: exactly `floor + part/dy`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Crossing {
    edge: Edge,
    floor: i64,
    part: u64,
    dy: u64,
    step_floor: i64,
    step_part: u64,
}

impl Crossing {
    /// The edge that crosses.
    pub fn edge(&self) -> Edge {
        self.edge
    }

    /// Its x, for display; the algorithms use the exact fraction.
    pub fn x(&self) -> f64 {
        self.floor as f64 + self.part as f64 / self.dy as f64
    }

    pub(super) fn floor(&self) -> i64 {
        self.floor
    }

    pub(super) fn ceil(&self) -> i64 {
        self.floor + i64::from(self.part > 0)
    }

    /// How far a pixel is to its right, without the error that `x()` has far from the origin.
    #[inline]
    pub(super) fn distance_to(&self, x: i64) -> f64 {
        (x - self.floor) as f64 - self.part as f64 / self.dy as f64
    }

    /// Moves to the next scan line: `x += 1/m`.
    #[inline]
    pub(super) fn advance(&mut self) {
        self.part += self.step_part;
        let carry = self.part >= self.dy;
        self.floor += self.step_floor + i64::from(carry);
        self.part -= if carry { self.dy } else { 0 };
    }

    #[inline]
    pub(super) fn compare_x(&self, other: &Self) -> Ordering {
        (self.floor, self.part * other.dy).cmp(&(other.floor, other.part * self.dy))
    }

    /// Which is further left on the next scan line, if they meet on this one.
    pub(super) fn compare_slope(&self, other: &Self) -> Ordering {
        (self.step_floor, self.step_part * other.dy).cmp(&(other.step_floor, other.step_part * self.dy))
    }
}
