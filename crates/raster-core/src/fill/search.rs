//! What every traversal shares: which pixels may be painted, and which have been.

use alloc::vec::Vec;

use super::order::Offset;
use super::region::Block;
use super::{Fill, Region};
use crate::{Color, FrameBuffer, Point, Span, vector};

/// The colours that a fill spreads over.
#[derive(Clone, Copy, Debug)]
pub(super) enum Paintable {
    Only(u32),
    AllBut(u32, u32),
    Nothing,
}

impl Paintable {
    pub fn new(fill: &Fill, at_seed: Option<Color>, color: Option<Color>) -> Self {
        match (fill.border, at_seed) {
            (_, None) => Self::Nothing,
            (Some(border), _) => Self::AllBut(border.to_u32(), color.unwrap_or(border).to_u32()),
            (None, Some(old)) if Some(old) == color => Self::Nothing,
            (None, Some(old)) => Self::Only(old.to_u32()),
        }
    }

    #[inline]
    pub fn holds(self, pixel: u32) -> bool {
        let color = Color::from_u32(pixel).to_u32();
        match self {
            Self::Only(old) => color == old,
            Self::AllBut(border, fill) => color != border && color != fill,
            Self::Nothing => false,
        }
    }

    /// Sets a bit for each pixel that it holds for, in empty blocks that lie side by side.
    #[inline]
    pub fn mark<'a>(self, rows: impl Iterator<Item = &'a [u32]>, blocks: &mut [Block]) {
        match self {
            Self::Only(old) => vector::compare(rows, ([old], true), blocks),
            Self::AllBut(border, fill) => vector::compare(rows, ([border, fill], false), blocks),
            Self::Nothing => {}
        }
    }
}

pub(super) struct Search<'a> {
    frame: FrameBuffer<&'a [u32]>,
    paintable: Paintable,
    pub neighbours: Vec<Offset>,
    pub painted: Region,
    pub visits: u64,
}

impl<'a> Search<'a> {
    pub fn new<Pixels: AsRef<[u32]>>(
        fill: &Fill,
        frame: &'a FrameBuffer<Pixels>,
        color: Option<Color>,
    ) -> Self {
        Self {
            frame: frame.view(),
            paintable: Paintable::new(fill, frame.get(fill.seed), color),
            neighbours: fill.order.offsets(fill.connectivity, frame.y_axis),
            painted: Region::empty(frame.bounds),
            visits: 0,
        }
    }

    #[inline]
    pub fn is_paintable(&mut self, pixel: Point) -> bool {
        self.visits += 1;
        let has_the_colour =
            self.frame.address(pixel).is_some_and(|at| self.paintable.holds(self.frame.pixels[at]));
        has_the_colour && !self.painted.contains(pixel)
    }

    #[inline]
    pub fn paint(&mut self, pixel: Point) -> Span {
        self.painted.insert(pixel);
        Span { y: pixel.y, left: pixel.x, right: pixel.x }
    }
}

/// The neighbour at an offset. At the end of `i32` there is none, and this gives a pixel that has been
/// painted or is a neighbour anyway.
#[inline]
pub(super) fn moved(pixel: Point, (dx, dy): Offset) -> Point {
    Point::new(pixel.x.saturating_add(dx), pixel.y.saturating_add(dy))
}
