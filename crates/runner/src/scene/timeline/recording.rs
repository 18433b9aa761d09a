//! One statement's steps, and the pixels that each of them plots.
//!
//! Steps know no colours. A recording keeps the colours that the statement is about to cover; once the
//! statement is drawn, swapping those with the picture's undoes a step, and swapping again redoes it.

use std::mem;

use raster_core::{FrameBuffer, Point, Shape, Span};

use super::visits::{Mask, Visits};
use crate::command::{Action, Command};
use crate::render::Gap;
use crate::steps::Step;

/// Past either limit, a statement is drawn at once. A scan line counts once for each of its edges.
const MOST_STEPS: usize = 1 << 17;
const MOST_PIXELS: u64 = 1 << 23;

/// No colour has its top byte set, so it can flag a pixel that an earlier step has plotted.
const PLOTTED: u32 = 1 << 24;

/// The addresses that the steps plot, in order, each only once.
#[derive(Default)]
pub(super) struct Plots {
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
pub(super) fn addresses_of(span: Span, frame: &FrameBuffer) -> std::ops::Range<u32> {
    let first = frame.address(Point::new(span.left, span.y)).unwrap_or_default() as u32;
    first..first + span.right.abs_diff(span.left) + 1
}

enum Steps {
    Listed(Vec<Step>),
    /// A seed fill's, which may be millions, so are packed.
    Visits(Box<Visits>),
    TooMany,
}

pub struct Recording {
    steps: Steps,
    plots: Plots,
    /// For each address, the colour that the picture does not show now: the old one if its step is done.
    hidden: Vec<u32>,
    done: usize,
}

impl Recording {
    /// Records a command from the picture before it. The command must be drawn before any winding.
    pub(super) fn new(commands: &[Command], index: usize, before: &mut FrameBuffer) -> Self {
        let recorded = match &commands[index].action {
            Action::Fill(fill, paint) => Visits::record(fill, paint, before, &commands[..index])
                .map(|(visits, plots)| (Steps::Visits(Box::new(visits)), plots)),
            action => list(action, before).map(|steps| {
                let plots = plot(&steps, before);
                (Steps::Listed(steps), plots)
            }),
        };
        let (steps, plots) = recorded.unwrap_or((Steps::TooMany, Plots::default()));
        let hidden = plots.addresses.iter().map(|&address| before.pixels()[address as usize]).collect();
        Self { steps, done: plots.ends.len(), plots, hidden }
    }

    /// Whether the statement is too large to step through.
    pub fn is_at_once(&self) -> bool {
        matches!(self.steps, Steps::TooMany)
    }

    /// A statement with no steps to show still takes one.
    pub fn step_count(&self) -> usize {
        self.plots.ends.len().max(1)
    }

    pub(super) fn pixel_count(&self) -> usize {
        self.plots.addresses.len()
    }

    pub fn step(&self, index: usize) -> Option<Step> {
        match &self.steps {
            Steps::Listed(steps) => steps.get(index).cloned(),
            Steps::Visits(visits) => visits.step(index, &self.plots).map(Step::Fill),
            Steps::TooMany => None,
        }
    }

    /// Where a seed fill leaks, and at which step it has.
    pub fn leak(&self) -> Option<(Gap, usize)> {
        if let Steps::Visits(visits) = &self.steps { visits.leak } else { None }
    }

    /// The first step that plots the pixel at an address.
    #[cfg(feature = "window")]
    pub fn step_plotting(&self, address: usize) -> Option<usize> {
        self.plots.step_of(address)
    }

    /// Makes the picture show the first `done` steps.
    pub(super) fn wind(&mut self, frame: &mut FrameBuffer, done: usize) {
        let done = done.min(self.plots.ends.len());
        let changed =
            self.plots.count_after(done.min(self.done))..self.plots.count_after(done.max(self.done));
        let pixels = frame.pixels_mut();
        for (&address, hidden) in self.plots.addresses[changed.clone()].iter().zip(&mut self.hidden[changed])
        {
            mem::swap(&mut pixels[address as usize], hidden);
        }
        self.done = done;
    }

    /// What a seed fill has pending now.
    pub(super) fn pending(&mut self, action: &Action, frame: &mut FrameBuffer) -> Option<Mask> {
        let (Steps::Visits(visits), Action::Fill(fill, paint)) = (&self.steps, action) else { return None };
        let (done, step) = (self.done, self.done.checked_sub(1)?);
        if let Some(pending) = visits.infer_pending(step, &self.plots) {
            return Some(pending);
        }
        self.wind(frame, 0);
        let mut steps = fill.steps(frame, paint);
        steps.nth(step);
        let addresses = steps.pending().into_iter().filter_map(|pixel| frame.address(pixel));
        let pending = Mask::of(frame.pixels().len(), addresses);
        drop(steps);
        self.wind(frame, done);
        Some(pending)
    }
}

/// The steps of anything but a seed fill, unless they are too many.
fn list(action: &Action, frame: &FrameBuffer) -> Option<Vec<Step>> {
    // Even the first step of an enormous shape can be slow to find, or to cover.
    let extent = action.bounds().map_or(0, |bounds| bounds.width().max(bounds.height()));
    let vertices = if let Action::Polygon(rings, _) = action { rings.vertices.len() } else { 0 };
    if extent.max(vertices as u64) > MOST_STEPS as u64 {
        return None;
    }
    let (mut weight, mut pixels) = (0, 0);
    let within_limits = |step: Step| {
        weight += if let Step::ScanLine(row) = &step { row.crossings.len() } else { 1 };
        step.cover(frame.bounds(), &mut |span| pixels += u64::from(span.right.abs_diff(span.left)) + 1);
        (weight <= MOST_STEPS && pixels <= MOST_PIXELS).then_some(step)
    };
    action.steps(None).map(within_limits).collect()
}

fn plot(steps: &[Step], frame: &mut FrameBuffer) -> Plots {
    let (mut plots, bounds) = (Plots::default(), frame.bounds());
    for step in steps {
        step.cover(bounds, &mut |span| {
            for address in addresses_of(span, frame) {
                let pixel = &mut frame.pixels_mut()[address as usize];
                if *pixel & PLOTTED == 0 {
                    *pixel |= PLOTTED;
                    plots.addresses.push(address);
                }
            }
        });
        plots.end_step();
    }
    plots.addresses.iter().for_each(|&address| frame.pixels_mut()[address as usize] &= !PLOTTED);
    plots
}
