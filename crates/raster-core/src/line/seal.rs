//! Sealed lines: a corner pixel at each diagonal step, so that an 8-connected fill cannot slip through.

use super::Line;
use crate::{Point, Rect, Shape, Span};

impl Line {
    /// For each move from pixel number `k` on, its corner if the move is diagonal.
    pub(super) fn corners_from(&self, k: i64) -> impl Iterator<Item = Option<Point>> + use<> {
        let ((start, end), steep) = (self.ends(), self.octant().steep);
        self.pixels_from(k).zip(self.pixels_from(k).skip(1)).map(move |(a, b)| {
            let (x_first, y_first) = (Point::new(b.x, a.y), Point::new(a.x, b.y));
            let (major_first, minor_first) = if steep { (y_first, x_first) } else { (x_first, y_first) };
            let distance = |corner| start.turn(end, corner).abs();
            let nearer =
                if distance(major_first) <= distance(minor_first) { major_first } else { minor_first };
            (a.x.abs_diff(b.x) == 1 && a.y.abs_diff(b.y) == 1).then_some(nearer)
        })
    }

    pub(super) fn cover_corners(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        // A corner is visible only if the pixel before it is in the window or next to it.
        let grown =
            |corner: Point, by: i64| Point::saturating(i64::from(corner.x) + by, i64::from(corner.y) + by);
        if let Some((first, count)) = self.visible(Rect::new(grown(window.min, -1), grown(window.max, 1))) {
            self.corners_from(first).take(count).flatten().for_each(|corner| corner.cover(window, sink));
        }
    }
}
