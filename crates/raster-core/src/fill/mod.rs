//! Seed fills: flood and boundary, 4- and 8-connected, by any of four traversals.
//!
//! The traversal changes the order and the memory, never the pixels.

mod container;
mod order;
mod recursive;
mod region;
mod search;
mod span;
mod spread;
mod tuned;

use alloc::boxed::Box;
use alloc::vec::Vec;

pub use order::{Compass, Order};
pub use region::Region;

use crate::{Color, FrameBuffer, Paint, Point, Rect, Shape, Span};
use container::Container;
use recursive::Recursive;
use search::{Paintable, Search};
use span::Spans;

/// Which neighbours a fill spreads to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Connectivity {
    /// Those that share a side.
    Four,
    /// Those that share a side or a corner.
    Eight,
}

/// The order in which a fill visits its pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Traversal {
    /// Depth first, as the textbook's calls would run.
    Recursive,
    /// Pop; skip if not paintable; paint; push every neighbour.
    Stack,
    /// The same, first in first out.
    Queue,
    /// Whole runs, one pushed for each run above and below.
    Span,
}

/// A fill that spreads from a seed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fill {
    /// Where it starts.
    pub seed: Point,
    /// With a colour here it is a boundary fill, of the pixels that have neither that colour nor the
    /// fill's. With none it is a flood fill, of the pixels that have the seed's colour.
    pub border: Option<Color>,
    /// Which neighbours it spreads to.
    pub connectivity: Connectivity,
    /// With none, painting takes the fastest way to the same pixels, and the steps are `Recursive`'s.
    pub traversal: Option<Traversal>,
    /// The order of the neighbours.
    pub order: Order,
}

/// A pixel that a fill painted, or for [`Traversal::Span`] a run. As a [`Shape`], it covers those.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The row, from 0.
    pub k: u64,
    /// The pixel in hand.
    pub pixel: Point,
    /// What it painted.
    pub span: Span,
    /// The depth of the recursion, or the size of the container once the neighbours are in it.
    pub pending: usize,
}

impl Shape for Step {
    #[inline]
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        self.span.cover(window, sink);
    }
}

/// Beyond this many pixels, the entries of a textbook stack could outgrow the memory.
const LARGEST_TRAVERSED: usize = 1 << 22;

impl Fill {
    /// A 4-connected flood fill.
    pub fn flood(seed: impl Into<Point>) -> Self {
        let (seed, connectivity) = (seed.into(), Connectivity::Four);
        Self { seed, border: None, connectivity, traversal: None, order: Order::default() }
    }

    /// A 4-connected boundary fill.
    pub fn boundary(seed: impl Into<Point>, border: Color) -> Self {
        Self { border: Some(border), ..Self::flood(seed) }
    }

    /// Fills, and returns what it painted. A tile goes where a colour that the picture lacks would.
    pub fn paint<Pixels: AsRef<[u32]> + AsMut<[u32]>>(
        &self,
        frame: &mut FrameBuffer<Pixels>,
        paint: &Paint,
    ) -> Region {
        let region = self.region(frame, paint);
        frame.paint(&region, paint);
        region
    }

    /// What it would paint.
    pub fn region<Pixels: AsRef<[u32]>>(&self, frame: &FrameBuffer<Pixels>, paint: &Paint) -> Region {
        if self.traversal.is_none() || frame.pixels().len() > LARGEST_TRAVERSED {
            return tuned::region(
                self,
                frame.view(),
                Paintable::new(self, frame.get(self.seed), paint.solid()),
            );
        }
        let mut steps = self.steps(frame, paint);
        steps.by_ref().for_each(drop);
        steps.search.painted
    }

    /// The traversal's steps. They leave the frame buffer as it is.
    pub fn steps<'a, Pixels: AsRef<[u32]>>(
        &self,
        frame: &'a FrameBuffer<Pixels>,
        paint: &Paint,
    ) -> Steps<'a> {
        let (search, seed) = (Search::new(self, frame, paint.solid()), self.seed);
        let walk: Box<dyn Walk> = match self.traversal.unwrap_or(Traversal::Recursive) {
            Traversal::Recursive => Box::new(Recursive::new(seed)),
            Traversal::Stack => Box::new(Container::stack(seed)),
            Traversal::Queue => Box::new(Container::queue(seed)),
            Traversal::Span => Box::new(Spans::new(seed)),
        };
        Steps { search, walk, k: 0 }
    }
}

/// A traversal.
trait Walk {
    /// Goes on until it has painted something: the pixel in hand, what was painted, and how much is pending.
    fn advance(&mut self, search: &mut Search<'_>) -> Option<(Point, Span, usize)>;
    fn pending(&self) -> Vec<Point>;
}

/// A fill under way.
pub struct Steps<'a> {
    search: Search<'a>,
    walk: Box<dyn Walk>,
    k: u64,
}

impl Steps<'_> {
    /// The pixels in the container, or those whose calls have not returned.
    pub fn pending(&self) -> Vec<Point> {
        self.walk.pending()
    }

    /// How many times it has tested a pixel so far.
    pub fn visits(&self) -> u64 {
        self.search.visits
    }
}

impl Iterator for Steps<'_> {
    type Item = Step;

    #[inline]
    fn next(&mut self) -> Option<Step> {
        let (pixel, span, pending) = self.walk.advance(&mut self.search)?;
        self.k += 1;
        Some(Step { k: self.k - 1, pixel, span, pending })
    }
}
