//! Coverage, apart from colour: a shape gives its pixels to a sink.

use crate::{Band, Color, Point, Rect, Span};

/// Anything that covers pixels: a line, a polygon, a filled region, or one step of an algorithm.
pub trait Shape {
    /// Gives `sink` the shape's pixels that lie in `window`, as spans. A pixel may come more than once.
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span));

    /// A rectangle that holds every pixel of the shape, or `None` if it is known to have none.
    fn bounds(&self) -> Option<Rect> {
        let mut bounds: Option<Rect> = None;
        self.cover(Rect::ALL, &mut |span| {
            let row = Rect::new((span.left, span.y), (span.right, span.y));
            bounds = Some(bounds.map_or(row, |bounds| bounds.union(row)));
        });
        bounds
    }

    /// Colours the covered pixels. Shapes with a tuned path override it; call [`FrameBuffer::draw`].
    ///
    /// [`FrameBuffer::draw`]: crate::FrameBuffer::draw
    fn draw_on(&self, band: &mut Band<'_>, color: Color) {
        band.fill_covered(self, color);
    }
}

impl Shape for Point {
    #[inline(always)]
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        if window.contains(*self) {
            sink(Span { y: self.y, left: self.x, right: self.x });
        }
    }

    #[inline]
    fn draw_on(&self, band: &mut Band<'_>, color: Color) {
        self.cover(band.bounds, &mut band.sink(color));
    }
}

impl Shape for Span {
    #[inline]
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        if let Some(visible) = window.clip(self.y.into(), self.left.into(), self.right.into()) {
            sink(visible);
        }
    }
}

impl Shape for Rect {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        if let Some(Rect { min, max }) = self.intersection(window) {
            (min.y..=max.y).for_each(|y| sink(Span { y, left: min.x, right: max.x }));
        }
    }

    fn bounds(&self) -> Option<Rect> {
        Some(*self)
    }
}
