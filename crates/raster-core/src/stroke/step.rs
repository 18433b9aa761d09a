//! The steps of a shape that is drawn along its outline.

use alloc::vec::Vec;

use crate::{Point, Rect, Shape, Span};

/// One step of a stroke, an arc or an oval. As a [`Shape`], it covers the pixels that it plots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// A pixel of a thin outline.
    Pixel {
        /// Its number along the outline, from 0.
        k: u64,
        /// The pixel plotted.
        pixel: Point,
    },
    /// A pixel of a thin outline that the dash mask leaves out.
    Gap {
        /// Its number along the outline, from 0.
        k: u64,
        /// The pixel passed over.
        pixel: Point,
    },
    /// A run of a wide stroke or of a filled shape.
    Span(Span),
}

impl Step {
    /// The pixels, and then a shape's spans from its lowest row up, none touching another.
    pub(crate) fn outline_then_fill(
        pixels: impl Iterator<Item = Point>,
        fill: Option<impl Shape + Copy>,
    ) -> impl Iterator<Item = Self> {
        /// The rows put in order at once.
        const BLOCK: i32 = 1024;
        let placed = fill.into_iter().filter_map(|shape| Some((shape, shape.bounds()?)));
        let spans = placed.flat_map(|(shape, Rect { min, max })| {
            (min.y..=max.y).step_by(BLOCK as usize).flat_map(move |low| {
                joined_spans(&shape, Rect::new((min.x, low), (max.x, low.saturating_add(BLOCK - 1))))
            })
        });
        (0..).zip(pixels).map(|(k, pixel)| Self::Pixel { k, pixel }).chain(spans.map(Self::Span))
    }
}

fn joined_spans(shape: &impl Shape, window: Rect) -> Vec<Span> {
    let mut spans = Vec::new();
    shape.cover(window, &mut |span| spans.push(span));
    spans.sort_unstable_by_key(|span| (span.y, span.left));
    spans.dedup_by(|later, span| super::merge::absorb(span, *later));
    spans
}

impl Shape for Step {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        match self {
            Self::Pixel { pixel, .. } => pixel.cover(window, sink),
            Self::Gap { .. } => {}
            Self::Span(span) => span.cover(window, sink),
        }
    }
}
