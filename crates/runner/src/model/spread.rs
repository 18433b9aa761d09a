//! Drawings whose pixels depend on the picture, as those of a seed fill do.

use std::ops::Range;

use lang::Diagnostic;
use raster_core::fill::Region;
use raster_core::{FrameBuffer, Paint, Point, Span};

use super::overlay::Overlay;
use super::table::Row;
use super::{Drawing, PixelSet, Step};

/// It is drawn on the whole picture, after all that comes before it.
pub trait Spread {
    fn paint(&self) -> &Paint;

    /// Paints what it has reached.
    fn apply(&self, frame: &mut FrameBuffer, region: &Region) {
        frame.paint(region, self.paint());
    }

    /// What it reaches, by its own method.
    fn region(&self, before: &FrameBuffer) -> Region;

    /// The same pixels, by the fastest way.
    fn reach(&self, before: &FrameBuffer) -> Region;

    /// What is surprising about the region, if anything is.
    fn warning(&self, review: &Review<'_>) -> Option<Diagnostic>;

    fn comparison(&self, before: &FrameBuffer) -> Comparison;

    /// Its steps, unless they are too many.
    fn packed(&self, before: &FrameBuffer, earlier: &dyn Commands) -> Option<(Box<dyn Packed>, Plots)>;
}

/// A script's commands, by index.
pub trait Commands {
    fn count(&self) -> usize;

    /// The command's statement, and what it draws.
    fn drawing(&self, index: usize) -> Option<(lang::Span, &dyn Drawing)>;
}

/// A spread that is about to be painted.
pub struct Review<'a> {
    pub statement: lang::Span,
    pub before: &'a FrameBuffer,
    pub region: &'a Region,
    pub earlier: &'a dyn Commands,
    /// Whether the picture was fitted to the drawing, for lack of a `canvas`.
    pub is_fitted: bool,
}

/// A drawing by each of its methods.
pub struct Comparison {
    /// The pixels of the statement as it is written.
    pub written: PixelSet,
    pub pictures: Vec<(String, PixelSet)>,
    pub tables: Vec<(&'static [&'static str], Vec<Row>)>,
}

/// Steps that may be millions, so are made only when asked for.
pub trait Packed: Send {
    fn step(&self, index: usize, plots: &Plots) -> Option<Box<dyn Step>>;

    /// The pixels that it has yet to come back to after a step, if the plots alone can tell.
    fn infer_pending(&self, step: usize, plots: &Plots) -> Option<Mask>;

    /// The same, by running it again.
    fn replay_pending(&self, step: usize, before: &FrameBuffer) -> Mask;

    /// Adds what holds throughout: after so many steps, or with none in the finished picture.
    fn annotate(&self, overlay: &mut Overlay, done: Option<usize>);
}

/// The addresses that the steps plot, in order, each only once.
#[derive(Default)]
pub struct Plots {
    pub addresses: Vec<u32>,
    /// For each step, how many are plotted once it is done.
    pub ends: Vec<u32>,
}

impl Plots {
    pub fn count_after(&self, steps: usize) -> usize {
        steps.checked_sub(1).map_or(0, |last| self.ends[last] as usize)
    }

    pub fn of_step(&self, step: usize) -> &[u32] {
        &self.addresses[self.count_after(step)..self.count_after(step + 1)]
    }

    pub fn step_of(&self, address: usize) -> Option<usize> {
        let at = self.addresses.iter().position(|&plotted| plotted as usize == address)?;
        Some(self.ends.partition_point(|&end| end as usize <= at))
    }

    pub fn end_step(&mut self) {
        self.ends.push(self.addresses.len() as u32);
    }
}

/// The addresses of a span that is in the picture.
pub fn addresses_of(span: Span, frame: &FrameBuffer) -> Range<u32> {
    let first = frame.address(Point::new(span.left, span.y)).unwrap_or_default() as u32;
    first..first + span.right.abs_diff(span.left) + 1
}

/// Some of a picture's pixels, by address.
pub struct Mask(Vec<u64>);

impl Mask {
    pub fn of(pixel_count: usize, addresses: impl Iterator<Item = usize>) -> Self {
        let mut words = vec![0; pixel_count.div_ceil(64)];
        addresses.for_each(|address| words[address / 64] |= 1 << (address % 64));
        Self(words)
    }

    #[inline]
    pub fn contains(&self, address: usize) -> bool {
        self.0[address / 64] >> (address % 64) & 1 != 0
    }
}
