//! A seed fill's steps, packed, and the pixels that are pending at each.

use raster_core::fill::{Connectivity, Step, Traversal};
use raster_core::{Fill, FrameBuffer, Paint, Point, Rect, Span, YAxis};

use super::recording::{Plots, addresses_of};
use crate::command::Command;
use crate::render::{Gap, find_gap};

/// A fill of more pixels is drawn at once.
const MOST_PIXELS: usize = 1 << 22;
/// Up to this many pixels, running a fill again is a quick way to ask what it has pending.
const MOST_REPLAYED: usize = 1 << 16;

/// Some of a picture's pixels, by address.
pub struct Mask(Vec<u64>);

impl Mask {
    pub(super) fn of(pixel_count: usize, addresses: impl Iterator<Item = usize>) -> Self {
        let mut words = vec![0; pixel_count.div_ceil(64)];
        addresses.for_each(|address| words[address / 64] |= 1 << (address % 64));
        Self(words)
    }

    #[inline]
    pub fn contains(&self, address: usize) -> bool {
        self.0[address / 64] >> (address % 64) & 1 != 0
    }
}

struct Visit {
    in_hand: u32,
    pending: u32,
}

pub(super) struct Visits {
    /// The first step. The others are made from it.
    first: Option<Step>,
    visits: Vec<Visit>,
    is_recursive: bool,
    /// For each step of a long fill with a container, the first step that painted a neighbour of its pixel.
    reached_at: Vec<u32>,
    bounds: Rect,
    y_axis: YAxis,
    pub leak: Option<(Gap, usize)>,
}

impl Visits {
    pub fn record(
        fill: &Fill,
        paint: &Paint,
        before: &FrameBuffer,
        earlier: &[Command],
    ) -> Option<(Self, Plots)> {
        // Only the region matters here, and no traversal changes that.
        let mut fastest = *fill;
        fastest.traversal = None;
        let region = fastest.region(before, paint);
        if region.count() > MOST_PIXELS as u64 {
            return None;
        }
        let gap = find_gap(fill, paint, before, &region, earlier);

        let (mut plots, mut visits, mut first) = (Plots::default(), Vec::new(), None);
        for step in fill.steps(before, paint) {
            first.get_or_insert(step);
            plots.addresses.extend(addresses_of(step.span, before));
            plots.end_step();
            visits.push(Visit { in_hand: before.address(step.pixel)? as u32, pending: step.pending as u32 });
        }
        let leak = gap.and_then(|gap| Some((gap, plots.step_of(before.address(gap.to)?)?)));
        let is_recursive = matches!(fill.traversal, None | Some(Traversal::Recursive));
        let reached_at = if is_recursive || plots.addresses.len() <= MOST_REPLAYED {
            Vec::new()
        } else {
            reached_at(&visits, &plots, before, fill.connectivity)
        };
        let (bounds, y_axis) = (before.bounds(), before.y_axis());
        Some((Self { first, visits, is_recursive, reached_at, bounds, y_axis, leak }, plots))
    }

    pub fn step(&self, index: usize, plots: &Plots) -> Option<Step> {
        let (visit, mut step) = (self.visits.get(index)?, self.first?);
        let painted = plots.of_step(index);
        let [pixel, left, right] =
            [visit.in_hand, *painted.first()?, *painted.last()?].map(|at| self.pixel(at));
        (step.k, step.pixel, step.pending) = (index as u64, pixel, visit.pending as usize);
        step.span = Span { y: pixel.y, left: left.x, right: right.x };
        Some(step)
    }

    fn pixel(&self, address: u32) -> Point {
        let width = self.bounds.width() as u32;
        let (column, row) = ((address % width) as i32, (address / width) as i32);
        let (min, max) = (self.bounds.min(), self.bounds.max());
        Point::new(min.x + column, if self.y_axis == YAxis::Up { max.y - row } else { min.y + row })
    }

    /// What is pending after a step that is too far in to run the fill again. For a container, that leaves
    /// out the entries that will be skipped.
    pub fn infer_pending(&self, step: usize, plots: &Plots) -> Option<Mask> {
        if plots.count_after(step + 1) <= MOST_REPLAYED {
            return None;
        }
        let pixel_count = (self.bounds.width() * self.bounds.height()) as usize;
        let address = |visit: &Visit| visit.in_hand as usize;
        Some(if self.is_recursive {
            // A call is still open if every later one was deeper.
            let mut shallowest = u32::MAX;
            let open = self.visits[..=step].iter().rev().filter(|visit| {
                let is_open = visit.pending < shallowest;
                shallowest = shallowest.min(visit.pending);
                is_open
            });
            Mask::of(pixel_count, open.map(address))
        } else {
            let later = self.visits.iter().zip(&self.reached_at).skip(step + 1);
            let waiting = later.filter(|&(_, &reached)| reached as usize <= step);
            Mask::of(pixel_count, waiting.map(|(visit, _)| address(visit)))
        })
    }
}

fn reached_at(visits: &[Visit], plots: &Plots, frame: &FrameBuffer, connectivity: Connectivity) -> Vec<u32> {
    // Steps are stored inverted, so that zeroed memory means "never" and the earliest is the greatest.
    let mut painted_at = vec![0_u32; frame.pixels().len()];
    for step in 0..visits.len() {
        plots.of_step(step).iter().for_each(|&address| painted_at[address as usize] = !(step as u32));
    }
    let (width, height) = (frame.width(), frame.height());
    let earliest_neighbour = |visit: &Visit| {
        let (column, row) = (visit.in_hand as usize % width, visit.in_hand as usize / width);
        let mut earliest = 0;
        for y in row.saturating_sub(1)..height.min(row + 2) {
            let reach = usize::from(y == row || connectivity == Connectivity::Eight);
            let columns = column.saturating_sub(reach)..width.min(column + reach + 1);
            earliest =
                painted_at[y * width..][columns].iter().fold(earliest, |earliest, &at| earliest.max(at));
        }
        !earliest
    };
    visits.iter().map(earliest_neighbour).collect()
}
