//! Joins the spans of neighbouring pieces, so that a very wide stroke does not paint a pixel for each.

use alloc::vec;

use crate::Span;

/// Up to this width, painting again costs less than joining.
const NARROW: u32 = 16;

/// Gives `sink` the same pixels, in fewer spans.
pub(super) fn cover(spans: impl Iterator<Item = Span>, width: u32, sink: &mut dyn FnMut(Span)) {
    if width <= NARROW {
        return spans.for_each(sink);
    }
    // Each row holds back its latest span. Rows that share a place are too far apart to be in one corner.
    let places = (2 * width as usize).next_power_of_two();
    let mut held = vec![None; places];
    spans.for_each(|span| {
        let place = &mut held[span.y as usize & (places - 1)];
        if !place.as_mut().is_some_and(|latest| absorb(latest, span)) {
            place.replace(span).into_iter().for_each(&mut *sink);
        }
    });
    held.into_iter().flatten().for_each(sink);
}

/// Extends a span over another, if together they are one.
pub(super) fn absorb(span: &mut Span, other: Span) -> bool {
    let touches =
        span.y == other.y && span.left.max(other.left) <= span.right.min(other.right).saturating_add(1);
    if touches {
        (span.left, span.right) = (span.left.min(other.left), span.right.max(other.right));
    }
    touches
}
