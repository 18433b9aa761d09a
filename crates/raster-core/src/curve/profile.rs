//! Clipping that moves no pixel of a curve: each visible row is found in closed form, with no walk.
//!
//! A midpoint curve is a staircase with no gaps. So its half-width on each row says everything: the
//! outline's pixels on a row start just beyond the end of the row above.

use super::seal;
use super::sight::Sight;
use crate::bisect::first_failing;
use crate::{Point, Rect, Span};

/// One quadrant of a curve about the origin.
pub(super) trait Profile {
    /// The semi-axes along x and y.
    fn semi_axes(&self) -> (i32, i32);
    /// The greatest x of the outline on a row from 0 to the top.
    fn half_width(&self, y: i64) -> i64;
}

/// Which pixels of a curve are drawn, and where.
#[derive(Clone, Copy)]
pub(super) struct Placement {
    pub center: Point,
    pub filled: bool,
    pub sealed: bool,
}

/// Covers what lies in `visible`, a part of the curve's bounding box.
#[inline]
pub(super) fn cover(
    profile: &impl Profile,
    placement: Placement,
    visible: Rect,
    sink: &mut impl FnMut(Span),
) {
    let (Placement { center, filled, sealed }, (a, b)) = (placement, profile.semi_axes());
    let half_width = |y: i64| if y > b.into() { -1 } else { profile.half_width(y) };
    let Sight { columns, mut rows } = Sight::new(center, visible, filled);
    // Leave out the rows where the curve passes by the window; a corner may reach one pixel further.
    if columns.start > 0 {
        rows.end = first_failing(rows.clone(), |y| half_width(y) + 1 >= columns.start);
    }
    if columns.end <= a.into() {
        rows.start = first_failing(rows.clone(), |y| half_width(y + 1) > columns.end);
    }

    // The corner of the step from the end of row y + 1 down to row y, if that step is diagonal.
    let corner = |y: i64, above: i64, here: i64| {
        let ends = || (Point::new(above as i32, y as i32 + 1), Point::new(above as i32 + 1, y as i32));
        (0 <= above && above < here).then(ends).map(|(from, to)| seal::nearer_corner(a, b, from, to))
    };
    let (center_x, center_y) = (i64::from(center.x), i64::from(center.y));
    let mut here = half_width(rows.start);
    let mut below = if sealed && rows.start > 0 { half_width(rows.start - 1) } else { here };
    for y in rows {
        let above = half_width(y + 1);
        let (mut inner, mut outer) = (here.min(above + 1), here);
        if sealed {
            let on_this_row = |corner: Point| i64::from(corner.y) == y;
            inner -= i64::from(corner(y, above, here).is_some_and(on_this_row));
            outer += i64::from(corner(y - 1, here, below).is_some_and(on_this_row));
        }
        for &row in &[center_y + y, center_y - y][..if y == 0 { 1 } else { 2 }] {
            let mut plot = |left, right| {
                if let Some(span) = visible.clip(row, center_x + left, center_x + right) {
                    sink(span);
                }
            };
            if filled || inner == 0 {
                plot(-outer, outer);
            } else {
                plot(-outer, -inner);
                plot(inner, outer);
            }
        }
        (below, here) = (here, above);
    }
}
