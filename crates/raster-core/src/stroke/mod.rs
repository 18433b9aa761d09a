//! Wide and dashed strokes.
//!
//! A stroke of width N is the pixels whose centres are within N/2 of the true shape. A centre on the border
//! counts if a tiny step of (+1, +1) takes it inside. Width 1 is the thin shape.
//!
//! ```
//! use raster_core::stroke::Cap;
//! use raster_core::{Color, FrameBuffer, Line, Pen};
//!
//! let mut pen = Pen::new(4)?;
//! pen.cap = Cap::Butt;
//! let mut frame = FrameBuffer::new(16, 16, Color::WHITE);
//! frame.draw(&pen.stroke(Line::new((2, 8), (12, 8))), Color::BLACK);
//! assert_eq!(frame.pixels().iter().filter(|&&pixel| pixel == 0).count(), 4 * 10);
//! # Ok::<(), raster_core::ShapeError>(())
//! ```

mod brush;
mod legs;
mod merge;
mod numbered;
mod pen;
mod piece;
mod ring;
mod step;
mod tuned;
mod wide;

use alloc::boxed::Box;

pub use pen::{Cap, Dash, Join, Pen};
pub use step::Step;

use crate::course::Area;
use crate::{Band, Color, Outline, Rect, Shape, Span};
use tuned::Capsule;

/// An outline as a [`Pen`] draws it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stroke<'a> {
    /// What is followed.
    pub outline: Outline<'a>,
    /// How it is drawn.
    pub pen: &'a Pen,
}

impl<'a> Stroke<'a> {
    /// For a thin stroke, each pixel of the outline in order, drawn or not. For a wide one, the spans of each
    /// end, corner and stretch in order along it; those may overlap.
    pub fn steps(&self) -> impl Iterator<Item = Step> + use<'a> {
        let pen = self.pen;
        let steps: Box<dyn Iterator<Item = Step>> = if pen.width() == 1 {
            let step = move |(k, pixel)| {
                if pen.draws(k) { Step::Pixel { k, pixel } } else { Step::Gap { k, pixel } }
            };
            Box::new(self.outline.numbered(Rect::ALL).map(step))
        } else {
            let pieces = wide::pieces(self.outline, pen, Rect::ALL.into());
            Box::new(pieces.flat_map(|piece| piece.spans(Rect::ALL)).map(Step::Span))
        };
        steps
    }

    fn cover_any(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        let Self { outline, pen } = *self;
        if pen.width() > 1 {
            let spans = wide::pieces(outline, pen, Area::from(window)).flat_map(|piece| piece.spans(window));
            merge::cover(spans, pen.width(), sink);
        } else if pen.dash.is_some() {
            outline
                .numbered(window)
                .filter(|&(k, _)| pen.draws(k))
                .for_each(|(_, at)| at.cover(window, &mut sink));
        } else {
            outline.cover(window, &mut sink);
        }
    }
}

impl Shape for Stroke<'_> {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        self.cover_any(window, sink);
    }

    fn bounds(&self) -> Option<Rect> {
        if self.pen.width() == 1 { self.outline.bounds() } else { wide::bounds(self.outline, self.pen) }
    }

    fn draw_on(&self, band: &mut Band<'_>, color: Color) {
        match Capsule::new(self) {
            Some(capsule) => capsule.draw(band, color),
            None => band.fill_covered(self, color),
        }
    }
}
