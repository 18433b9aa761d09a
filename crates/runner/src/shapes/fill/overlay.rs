//! The overlays of seed fills. The pending pixels may be millions, so they are no marks: the stage has them.

use raster_core::fill::{Step, Traversal};
use raster_core::{Fill, Rect};

use super::leak::Gap;
use crate::model::overlay::{Figure, Overlay, Role, spot};

pub fn explain(overlay: &mut Overlay, fill: &Fill, step: &Step) -> String {
    let Step { pixel, span, pending, .. } = *step;
    overlay.cell(Role::InHand, pixel);
    match fill.traversal {
        Some(Traversal::Stack) => {
            format!("Pop {pixel}, paint it, push its neighbours: {pending} on the stack")
        }
        Some(Traversal::Queue) => {
            format!("Take {pixel}, paint it, add its neighbours: {pending} in the queue")
        }
        Some(Traversal::Span) => {
            overlay.mark(Role::InHand, Figure::Cells(Rect::new((span.left, span.y), (span.right, span.y))));
            format!("Pop {pixel}, paint its run from {} to {}: {pending} on the stack", span.left, span.right)
        }
        _ => format!("Paint {pixel} and call its neighbours: depth {pending}"),
    }
}

/// Rings the gap throughout the fill, and tells of it at the step that goes through, and at the end.
pub fn mark_leak(overlay: &mut Overlay, gap: Gap, leaking_step: usize, done: Option<usize>) {
    let (from, to, [one, other]) = (spot(gap.from), spot(gap.to), gap.between);
    overlay.mark(Role::Gap, Figure::Ring(((from.0 + to.0) / 2.0, (from.1 + to.1) / 2.0)));
    // An arrow, the way that the fill went.
    let barbs = [((from.0 + 2.0 * to.0) / 3.0, to.1), (to.0, (from.1 + 2.0 * to.1) / 3.0)];
    [from].iter().chain(&barbs).for_each(|&tail| overlay.mark(Role::Gap, Figure::Segment(tail, to)));
    match done {
        Some(done) if done == leaking_step + 1 => {
            overlay.sentence = format!("The fill leaks to {}, between {one} and {other}", gap.to);
        }
        None => overlay.sentence = format!("The fill leaked between {one} and {other}"),
        _ => {}
    }
}
