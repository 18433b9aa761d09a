//! Any drawing, kept to the pixels whose centres are inside some windows.

use std::sync::Arc;

use lang::Diagnostic;
use raster_core::clip::{Scissor, Window};
use raster_core::fill::Region;
use raster_core::{Band, FrameBuffer, Paint, Point, Rect, Shape, Span};

use crate::model::form::Options;
use crate::model::overlay::{Figure, Overlay};
use crate::model::table::{Heading, Row, Tables};
use crate::model::{
    Action, Arguments, Commands, Comparison, Drawing, Figures, Ground, Outcome, Packed, Part, Plots, Review,
    Spread, Step, Steps,
};
use crate::shapes::operation::Clip;
use crate::shapes::{Draft, Stored};

type Windows = Arc<[Arc<Window>]>;

#[derive(Clone)]
pub struct Scissored {
    whole: Arc<dyn Drawing>,
    windows: Windows,
    /// For a seed fill: what was cut before it. It spreads as if that were whole.
    cut_before: Arc<[Scissored]>,
}

impl Draft {
    pub(super) fn scissored(
        &mut self,
        arguments: &mut dyn Arguments,
        stored: Stored,
        windows: &[Arc<Clip>],
    ) -> Outcome<Stored> {
        let corners = |extent: Rect| {
            [extent.min(), extent.max()]
                .map(|one| [extent.min(), extent.max()].map(|other| Point::new(one.x, other.y)))
        };
        let is_inside = |extent: Rect| {
            windows
                .iter()
                .all(|clip| corners(extent).as_flattened().iter().all(|&corner| clip.window.contains(corner)))
        };
        let is_spread = stored.drawing().is_some_and(|drawing| drawing.spread().is_some());
        if !is_spread && stored.drawing().and_then(Drawing::extent).is_none_or(is_inside) {
            return Ok(stored);
        }
        let cut_before = if is_spread { &self.sketches.cut[..] } else { &[] };
        let bytes = size_of_val(cut_before) + size_of_val(windows) + 2 * size_of::<Scissored>();
        let span = arguments.span();
        arguments.budget().allocate(bytes, span)?;
        let whole = stored.into_drawing().expect("it has an extent").into();
        let scissored = Scissored {
            whole,
            windows: windows.iter().map(|clip| clip.window.clone()).collect(),
            cut_before: cut_before.into(),
        };
        self.sketches.cut.extend((!is_spread).then(|| scissored.clone()));
        Ok(Stored::other(scissored))
    }
}

fn cover(windows: &Windows, shape: &impl Shape, pixels: Rect, mut sink: &mut dyn FnMut(Span)) {
    Scissor::new(shape, windows).cover(pixels, &mut sink);
}

/// A drawing, for those who need a shape that has a size.
struct Pixels<'a, S: ?Sized>(&'a S);

impl<S: Shape + ?Sized> Shape for Pixels<'_, S> {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        self.0.cover(window, sink);
    }
}

impl Scissored {
    /// Draws it whole, and then puts back what it covered on the other side of the border. So it works for any
    /// paint, shading or blending.
    fn draw_one_side(&self, band: &mut Band<'_>, is_inside: bool) {
        let mut saved: Vec<(usize, Vec<u32>)> = Vec::new();
        let mut save = |span: Span| {
            let start = band.address(Point::new(span.left, span.y)).unwrap_or_default();
            saved.push((start, band.pixels()[start..][..=span.right.abs_diff(span.left) as usize].to_vec()));
        };
        self.whole.spans(band.bounds(), &mut |span| {
            let mut kept = None;
            cover(&self.windows, &span, Rect::ALL, &mut |inside| kept = Some(inside));
            match kept {
                None if is_inside => save(span),
                Some(kept) if is_inside => {
                    if span.left < kept.left {
                        save(Span { right: kept.left - 1, ..span });
                    }
                    if kept.right < span.right {
                        save(Span { left: kept.right + 1, ..span });
                    }
                }
                kept => kept.into_iter().for_each(&mut save),
            }
        });
        self.whole.draw(band);
        for (start, pixels) in saved {
            band.pixels_mut()[start..][..pixels.len()].copy_from_slice(&pixels);
        }
    }

    fn whole_spread(&self) -> &dyn Spread {
        self.whole.spread().expect("only a seed fill is asked to spread")
    }

    fn uncut(&self, frame: &Band<'_>) -> FrameBuffer {
        let mut uncut = FrameBuffer::with_bounds(frame.bounds(), frame.y_axis(), raster_core::Color::WHITE);
        uncut.pixels_mut().copy_from_slice(frame.pixels());
        self.mend(uncut)
    }

    fn mend(&self, mut picture: FrameBuffer) -> FrameBuffer {
        self.cut_before.iter().for_each(|cut| cut.draw_one_side(&mut picture.band(), false));
        picture
    }

    fn paint_inside(&self, band: &mut Band<'_>, region: &Region) {
        cover(&self.windows, region, band.bounds(), &mut |span| band.paint(&span, self.paint()));
    }
}

impl Action for Scissored {
    fn tables<'a>(&'a self, ground: Ground<'a>) -> Tables<'a> {
        self.whole.tables(Ground { before: None, ..ground })
    }

    fn needs_canvas(&self) -> bool {
        self.whole.needs_canvas()
    }
}

impl Options for Scissored {}

impl Drawing for Scissored {
    fn draw(&self, band: &mut Band<'_>) {
        if let Some(spread) = self.whole.spread() {
            let region = spread.reach(&self.uncut(band));
            self.paint_inside(band, &region);
        } else if self.extent().is_some_and(|extent| extent.intersection(band.bounds()).is_some()) {
            self.draw_one_side(band, true);
        }
    }

    fn spans(&self, window: Rect, sink: &mut dyn FnMut(Span)) {
        cover(&self.windows, &Pixels(&*self.whole), window, sink);
    }

    fn extent(&self) -> Option<Rect> {
        self.windows
            .iter()
            .try_fold(self.whole.extent()?, |extent, window| extent.intersection(window.bounds()?))
    }

    fn steps(&self) -> Steps<'_> {
        Box::new(
            self.whole.steps().map(|step| Box::new(CutStep(step, self.windows.clone())) as Box<dyn Step>),
        )
    }

    fn ideal(&self) -> Figures<'_> {
        let borders = self.windows.iter().flat_map(|window| window.edges());
        Box::new(
            self.whole.ideal().chain(
                borders.map(|edge| Figure::Segment((edge.from.x, edge.from.y), (edge.to.x, edge.to.y))),
            ),
        )
    }

    fn spread(&self) -> Option<&dyn Spread> {
        self.whole.spread().map(|_| self as &dyn Spread)
    }

    fn is_filled(&self) -> bool {
        self.whole.is_filled()
    }

    /// Its steps go over all of it.
    fn fixed_cost(&self) -> u64 {
        self.whole
            .fixed_cost()
            .max(self.whole.extent().map_or(0, |extent| extent.width().max(extent.height())))
    }
}

impl Spread for Scissored {
    fn paint(&self) -> &Paint {
        self.whole_spread().paint()
    }

    fn apply(&self, frame: &mut FrameBuffer, region: &Region) {
        self.paint_inside(&mut frame.band(), region);
    }

    fn region(&self, before: &FrameBuffer) -> Region {
        self.reach(before)
    }

    fn reach(&self, before: &FrameBuffer) -> Region {
        self.whole_spread().reach(&self.mend(before.clone()))
    }

    fn warning(&self, _: &Review<'_>) -> Option<Diagnostic> {
        None
    }

    fn comparison(&self, before: &FrameBuffer) -> Comparison {
        self.whole_spread().comparison(&self.mend(before.clone()))
    }

    fn packed(&self, _: &FrameBuffer, _: &dyn Commands) -> Option<(Box<dyn Packed>, Plots)> {
        None
    }
}

struct CutStep(Box<dyn Step>, Windows);

impl Step for CutStep {
    fn spans(&self, window: Rect, sink: &mut dyn FnMut(Span)) {
        cover(&self.1, &Pixels(&*self.0), window, sink);
    }

    fn part(&self) -> Part {
        self.0.part()
    }

    fn heading(&self) -> Heading {
        self.0.heading()
    }

    fn rows(&self) -> Vec<Row> {
        self.0.rows()
    }

    fn explain(&self, overlay: &mut Overlay, canvas: Rect) -> String {
        let mut is_kept = false;
        self.spans(canvas, &mut |_| is_kept = true);
        self.0.explain(overlay, canvas) + if is_kept { "" } else { "; it is outside the window" }
    }

    fn weight(&self) -> usize {
        self.0.weight()
    }
}
