//! A seed fill's steps, packed, and the pixels that are pending at each.

use raster_core::fill::{self, Connectivity, Traversal};
use raster_core::{FrameBuffer, Point, Rect, Shape, Span, YAxis};

use super::leak::{Gap, find_gap};
use super::{Fill, overlay, table};
use crate::model::overlay::Overlay;
use crate::model::table::{Heading, Row};
use crate::model::{Commands, Mask, Packed, Part, Plots, Spread, Step, addresses_of};

/// A fill of more pixels is drawn at once.
const MOST_PIXELS: usize = 1 << 22;
/// Up to this many pixels, running a fill again is a quick way to ask what it has pending.
const MOST_REPLAYED: usize = 1 << 16;

struct Visit {
    in_hand: u32,
    pending: u32,
}

pub(super) struct Visits {
    action: Fill,
    /// The first step. The others are made from it.
    first: Option<fill::Step>,
    visits: Vec<Visit>,
    is_recursive: bool,
    /// For each step of a long fill with a container, the first step that painted a neighbour of its pixel.
    reached_at: Vec<u32>,
    bounds: Rect,
    y_axis: YAxis,
    leak: Option<(Gap, usize)>,
}

impl Visits {
    pub fn record(action: &Fill, before: &FrameBuffer, earlier: &dyn Commands) -> Option<(Self, Plots)> {
        let (Fill { fill, paint }, region) = (action, action.reach(before));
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
        Some((
            Self { action: action.clone(), first, visits, is_recursive, reached_at, bounds, y_axis, leak },
            plots,
        ))
    }

    fn pixel(&self, address: u32) -> Point {
        let width = self.bounds.width() as u32;
        let (column, row) = ((address % width) as i32, (address / width) as i32);
        let (min, max) = (self.bounds.min(), self.bounds.max());
        Point::new(min.x + column, if self.y_axis == YAxis::Up { max.y - row } else { min.y + row })
    }
}

impl Packed for Visits {
    fn step(&self, index: usize, plots: &Plots) -> Option<Box<dyn Step>> {
        let (visit, mut step) = (self.visits.get(index)?, self.first?);
        let painted = plots.of_step(index);
        let [pixel, left, right] =
            [visit.in_hand, *painted.first()?, *painted.last()?].map(|at| self.pixel(at));
        (step.k, step.pixel, step.pending) = (index as u64, pixel, visit.pending as usize);
        step.span = Span { y: pixel.y, left: left.x, right: right.x };
        Some(Box::new(Painted(self.action.fill, step)))
    }

    fn replay_pending(&self, step: usize, before: &FrameBuffer) -> Mask {
        let mut steps = self.action.fill.steps(before, &self.action.paint);
        steps.nth(step);
        Mask::of(before.pixels().len(), steps.pending().into_iter().filter_map(|pixel| before.address(pixel)))
    }

    fn annotate(&self, overlay: &mut Overlay, done: Option<usize>) {
        if let Some((gap, step)) = self.leak {
            overlay::mark_leak(overlay, gap, step, done);
        }
    }

    /// For a step that is too far in to run the fill again. With a container, it leaves out the entries that
    /// will be skipped.
    fn infer_pending(&self, step: usize, plots: &Plots) -> Option<Mask> {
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

struct Painted(raster_core::Fill, fill::Step);

impl Step for Painted {
    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        self.1.cover(window, &mut sink);
    }

    fn part(&self) -> Part {
        Part::named("visits")
    }

    fn heading(&self) -> Heading {
        table::heading(&self.0)
    }

    fn rows(&self) -> Vec<Row> {
        vec![table::row(&self.0, &self.1)]
    }

    fn explain(&self, overlay: &mut Overlay, _: Rect) -> String {
        overlay::explain(overlay, &self.0, &self.1)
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
