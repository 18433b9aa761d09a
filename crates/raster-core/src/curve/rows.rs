//! Filled curves: on each row, everything from the outline's leftmost pixel to its rightmost.

use alloc::vec;

use super::{Step, Symmetry, Working};
use crate::{Point, Rect, Shape, Span};

/// The rows held at once; a taller shape walks its outline again for each such block.
const BLOCK: i32 = 1 << 20;

/// The spans of the rows `lowest..=highest`, which are relative to the centre.
pub(super) fn spans<Outline: Iterator<Item = Step>>(
    center: Point,
    (lowest, highest): (i32, i32),
    outline: impl Fn() -> Outline,
) -> impl Iterator<Item = Step> {
    (lowest..=highest).step_by(BLOCK as usize).flat_map(move |low| {
        let high = highest.min(low.saturating_add(BLOCK - 1));
        let mut extents = vec![(i32::MAX, i32::MIN); high.abs_diff(low) as usize + 1];
        let block = Rect::new((i32::MIN, low), (i32::MAX, high));
        for step in outline() {
            Step { center: Point::default(), ..step }.cover(block, &mut |pixel| {
                let (left, right) = &mut extents[pixel.y.abs_diff(low) as usize];
                (*left, *right) = (pixel.left.min(*left), pixel.right.max(*right));
            });
        }
        (low..=high).zip(extents).filter(|(_, (left, right))| left <= right).map(move |(y, (left, right))| {
            Step {
                center,
                offset: Point::new(left, y),
                symmetry: Symmetry::None,
                working: Working::Span { right },
            }
        })
    })
}

/// Covers the spans that lie in `visible`, a part of the shape's bounding box.
pub(super) fn cover<Outline: Iterator<Item = Step>>(
    center: Point,
    visible: Rect,
    outline: impl Fn() -> Outline,
    sink: &mut impl FnMut(Span),
) {
    let rows = (visible.min.y.wrapping_sub(center.y), visible.max.y.wrapping_sub(center.y));
    spans(center, rows, outline).for_each(|span| span.cover(visible, sink));
}
