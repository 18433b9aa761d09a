//! What a window can see of a curve, so that the rest need not be computed.

use core::ops::Range;

use super::step::Choice;
use crate::{Point, Rect};

/// A window, folded into the first quadrant about a centre.
#[derive(Clone)]
pub(super) struct Sight {
    pub columns: Range<i64>,
    pub rows: Range<i64>,
}

impl Sight {
    /// A filled row is seen however far beyond the window its ends are.
    pub fn new(center: Point, window: Rect, filled: bool) -> Self {
        let (min, max) = (center.delta_to(window.min), center.delta_to(window.max));
        let folded = |min: i64, max: i64| min.max(-max).max(0)..max.max(-min) + 1;
        let mut columns = folded(min.0, max.0);
        if filled {
            columns.end = i64::MAX;
        }
        Self { columns, rows: folded(min.1, max.1) }
    }

    /// How far a pixel is from the window on each axis, less a margin for rounding and sealed corners.
    pub fn gaps(&self, x: i32, y: i32) -> (i64, i64) {
        const MARGIN: i64 = 4;
        let gap = |v: i64, range: &Range<i64>| ((range.start - v).max(v - range.end) - MARGIN).max(0);
        (gap(i64::from(x).abs(), &self.columns), gap(i64::from(y).abs(), &self.rows))
    }
}

/// Whether so little of a curve is visible that a named method should not walk the whole of it.
pub(super) fn is_mostly_hidden(semi_axis: i32, visible: Rect) -> bool {
    u64::from(semi_axis.unsigned_abs()) > visible.width() + visible.height()
}

/// The samples of a method, from number 0 on, less those that `unseen` says follow a pixel out of sight.
pub(super) fn samples(
    sample: impl Fn(i64) -> Option<Choice>,
    sight: Option<Sight>,
    unseen: impl Fn(&Sight, Point) -> i64,
) -> impl Iterator<Item = Choice> {
    let mut k = 0;
    core::iter::from_fn(move || {
        let choice = sample(k)?;
        k += 1 + sight.as_ref().map_or(0, |sight| unseen(sight, choice.0));
        Some(choice)
    })
}

/// For a method that moves a pixel of arc a step, with or without mirror images in the diagonal.
pub(super) fn unseen_along_arc(sight: &Sight, Point { x, y }: Point) -> i64 {
    let distance = |(gap_x, gap_y): (i64, i64)| gap_x.max(gap_y);
    distance(sight.gaps(x, y)).min(distance(sight.gaps(y, x)))
}

/// For a method that moves a column a step. In n columns a circle rises by at most `sqrt(2rn)`.
pub(super) fn unseen_columns(sight: &Sight, Point { x, y }: Point, radius: i32) -> i64 {
    let (gap_x, gap_y) = sight.gaps(x, y);
    gap_x.max(gap_y * gap_y / (2 * i64::from(radius)).max(1))
}
