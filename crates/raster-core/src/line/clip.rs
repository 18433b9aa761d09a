//! Clipping that moves no pixel: find the steps that are visible, and jump to the first of them.

use alloc::boxed::Box;

use super::{Bresenham, Dda, FixedDda, FloatDda, Line, Method};
use crate::bisect::first_failing;
use crate::{Point, Rect, Shape};

impl Line {
    /// The line's pixels in order, from number `k` on, without computing those before it.
    pub(super) fn pixels_from(&self, k: i64) -> Box<dyn Iterator<Item = Point>> {
        let (line, rounding) = (self.octant(), self.options.rounding);
        let pixel = |sample: super::Sample| sample.pixel;
        match self.options.method {
            Some(Method::Incremental | Method::Dda) => Box::new(Dda::new(line, rounding, k).map(pixel)),
            Some(Method::DdaFloat) => Box::new(FloatDda::new(line, rounding, k).map(pixel)),
            Some(Method::DdaFixed) => Box::new(FixedDda::new(line, rounding, k).map(pixel)),
            _ => {
                let rest = Bresenham::after(line, self.options.tie_rule(), k);
                Box::new(core::iter::once(rest.pixel()).chain(rest.map(|decision| decision.pixel)))
            }
        }
    }

    /// Pixel number `k`, for k = 0..=M.
    pub(super) fn pixel(&self, k: i64) -> Point {
        self.pixels_from(k).next().unwrap_or(self.to)
    }

    /// The number of the first pixel in the window, and how many follow it there.
    pub(super) fn visible(&self, window: Rect) -> Option<(i64, usize)> {
        self.bounds()?.intersection(window)?;
        let line = self.octant();
        // Every method is monotonic on each axis, so each side of the window is crossed once.
        let (entry_x, exit_x) =
            if line.dx < 0 { (window.max.x, window.min.x) } else { (window.min.x, window.max.x) };
        let (entry_y, exit_y) =
            if line.dy < 0 { (window.max.y, window.min.y) } else { (window.min.y, window.max.y) };
        let before = |a: i32, b: i32, delta: i64| if delta < 0 { a > b } else { a < b };
        let first = self.count_while(|p| before(p.x, entry_x, line.dx) || before(p.y, entry_y, line.dy));
        let end = self.count_while(|p| !before(exit_x, p.x, line.dx) && !before(exit_y, p.y, line.dy));
        (first < end).then(|| (first, usize::try_from(end - first).unwrap_or(usize::MAX)))
    }

    /// How many pixels, from the start, satisfy a test that fails for good once it fails.
    fn count_while(&self, holds: impl Fn(Point) -> bool) -> i64 {
        first_failing(0..self.octant().major + 1, |k| holds(self.pixel(k)))
    }
}
