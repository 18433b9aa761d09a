//! The tuned fill where a row has few crossings: between two vertices the same edges stay active, so
//! those rows need no bookkeeping.

use super::sweep::{Sweep, Walker};
use super::{FillRule, Polygon};
use crate::{Rect, Span};

#[inline]
pub(super) fn cover(polygon: &Polygon<'_>, window: Rect, sink: &mut impl FnMut(Span)) {
    let (x, y) = (i64::from(window.min.x), i64::from(window.min.y));
    let mut plot = |row: i64, left: i64, end: i64| {
        if let Some(span) = window.clip(y + row, x + left, x + end - 1) {
            sink(span);
        }
    };
    let (mut sweep, rule, mut start) = (Sweep::new(polygon, window), polygon.options.rule, 0);
    loop {
        sweep.update(start + 1);
        let next_start = sweep.next_start();
        let active = sweep.active();
        let Some(end) = active.iter().map(|walker| walker.rows.end).chain(next_start).min() else { return };
        match active {
            [] => {}
            [one, other] => {
                let (mut a, mut b) = (one.column, other.column);
                for row in start..end {
                    plot(row, a.get().min(b.get()), a.get().max(b.get()));
                    a.advance();
                    b.advance();
                }
                (one.column, other.column) = (a, b);
            }
            _ => (start..end).for_each(|row| scan(active, rule, |left, end| plot(row, left, end))),
        }
        active.iter_mut().for_each(|walker| walker.rows.start = end);
        start = end;
    }
}

/// Plots between the crossings of one row, and moves them on to the next.
#[inline]
fn scan(active: &mut [Walker], rule: FillRule, mut plot: impl FnMut(i64, i64)) {
    active.sort_unstable_by_key(|walker| walker.column.get());
    let (mut winding, mut left) = (0, 0);
    for walker in active {
        if !rule.holds(winding) {
            left = walker.column.get();
        }
        winding += i64::from(walker.winding);
        if !rule.holds(winding) {
            plot(left, walker.column.get());
        }
        walker.column.advance();
    }
}
