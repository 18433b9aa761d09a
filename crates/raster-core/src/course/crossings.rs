//! Where a segment crosses the columns of pixel centres, or the rows.

use core::ops::Range;

use crate::Rect;
use crate::bisect::first_failing;
use crate::fine::{self, BITS, Fine, floor_div};

/// The crossings of a segment, in order. One at either end counts.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Crossings {
    /// Whether they are with rows. If so, x and y are swapped in `from` and `delta`.
    pub steep: bool,
    from: Fine,
    delta: Fine,
    /// The first column crossed.
    first: i64,
    pub count: i64,
}

impl Crossings {
    #[inline]
    pub fn new(from: Fine, to: Fine, steep: bool) -> Self {
        let (from, to) = (from.swapped(steep), to.swapped(steep));
        let (least, greatest) = (fine::ceil(from.x.min(to.x)), from.x.max(to.x) >> BITS);
        let count = if from.x == to.x { 0 } else { greatest - least + 1 };
        Self { steep, from, delta: to - from, first: if to.x < from.x { greatest } else { least }, count }
    }

    /// The crossings of the major axis.
    #[inline]
    pub fn major(from: Fine, to: Fine) -> Self {
        Self::new(from, to, (to.y - from.y).abs() > (to.x - from.x).abs())
    }

    /// The column of crossing k.
    #[inline]
    pub fn along(&self, k: i64) -> i64 {
        self.first + k * self.delta.x.signum()
    }

    /// The height of crossing k, rounded down to the fine grid.
    #[inline]
    pub fn across(&self, k: i64) -> i64 {
        let run = ((self.along(k) << BITS) - self.from.x).abs();
        self.from.y + floor_div(i128::from(self.delta.y) * i128::from(run), self.delta.x.abs()) as i64
    }

    /// Crossing k.
    #[inline]
    pub fn point(&self, k: i64) -> Fine {
        Fine { x: self.along(k) << BITS, y: self.across(k) }.swapped(self.steep)
    }

    /// The first so many, and the rest.
    #[inline]
    pub fn split_at(self, count: i64) -> (Self, Self) {
        (Self { count, ..self }, Self { first: self.along(count), count: self.count - count, ..self })
    }

    /// The numbers of the crossings with the columns from `least` to `greatest`.
    #[inline]
    pub fn between(&self, least: i64, greatest: i64) -> Range<i64> {
        let (least, greatest) = (least - self.first, greatest - self.first);
        let (first, last) = if self.delta.x < 0 { (-greatest, -least) } else { (least, greatest) };
        first.max(0)..(last + 1).min(self.count)
    }

    /// The numbers of the crossings that are in the window or next to it, and perhaps a few more.
    #[inline]
    pub fn near(&self, window: Rect) -> Range<i64> {
        /// Up to here, finding the pixels costs less than searching for the visible ones.
        const FEW: i64 = 16;
        let [min, max] = [window.min, window.max].map(|corner| Fine::from(corner).swapped(self.steep));
        let range = self.between(min.x >> BITS, max.x >> BITS);
        if range.end - range.start <= FEW {
            return range;
        }
        let sign = if self.delta.y < 0 { -1 } else { 1 };
        let (entry, exit) = if sign < 0 { (max.y, min.y) } else { (min.y, max.y) };
        let start = first_failing(range.clone(), |k| sign * (entry - self.across(k)) > fine::ONE);
        start..first_failing(start..range.end, |k| sign * (self.across(k) - exit) <= fine::ONE)
    }
}
