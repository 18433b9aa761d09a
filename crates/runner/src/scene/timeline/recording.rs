//! One statement's steps, and the pixels that each of them plots.
//!
//! Steps know no colours. A recording keeps the colours that the statement is about to cover; once the
//! statement is drawn, swapping those with the picture's undoes a step, and swapping again redoes it.

use std::mem;
use std::sync::Arc;

use raster_core::{FrameBuffer, Shape};

use crate::model::overlay::Overlay;
use crate::model::{Drawing, Mask, Packed, Plots, Step, addresses_of};
use crate::shapes::Command;

/// Past either limit, a statement is drawn at once. A scan line counts once for each of its edges.
const MOST_STEPS: usize = 1 << 17;
const MOST_PIXELS: u64 = 1 << 23;

/// No colour has its top byte set, so it can flag a pixel that an earlier step has plotted.
const PLOTTED: u32 = 1 << 24;

enum Steps {
    Listed(Vec<Arc<dyn Step>>),
    /// A seed fill's, which may be millions, so are packed.
    Packed(Box<dyn Packed>),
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
        let recorded = match commands[index].spread() {
            Some(spread) => spread
                .packed(before, &&commands[..index])
                .map(|(packed, plots)| (Steps::Packed(packed), plots)),
            None => commands[index].drawing().and_then(|drawing| list(drawing, before)).map(|steps| {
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

    pub fn step(&self, index: usize) -> Option<Arc<dyn Step>> {
        match &self.steps {
            Steps::Listed(steps) => steps.get(index).cloned(),
            Steps::Packed(packed) => packed.step(index, &self.plots).map(Arc::from),
            Steps::TooMany => None,
        }
    }

    /// Adds the marks that hold throughout: after so many steps, or with none in the finished picture.
    pub fn annotate(&self, overlay: &mut Overlay, done: Option<usize>) {
        if let Some(packed) = self.packed() {
            packed.annotate(overlay, done);
        }
    }

    /// The first step that plots the pixel at an address.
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
    pub(super) fn pending(&mut self, frame: &mut FrameBuffer) -> Option<Mask> {
        let (done, step) = (self.done, self.done.checked_sub(1)?);
        self.packed()?.infer_pending(step, &self.plots).or_else(|| {
            self.wind(frame, 0);
            let pending = self.packed().map(|packed| packed.replay_pending(step, frame));
            self.wind(frame, done);
            pending
        })
    }

    fn packed(&self) -> Option<&dyn Packed> {
        if let Steps::Packed(packed) = &self.steps { Some(&**packed) } else { None }
    }
}

/// The steps of anything but a seed fill, unless they are too many.
fn list(drawing: &dyn Drawing, frame: &FrameBuffer) -> Option<Vec<Arc<dyn Step>>> {
    // Even the first step of an enormous shape can be slow to find, or to cover.
    let extent = drawing.extent().map_or(0, |bounds| bounds.width().max(bounds.height()));
    if extent.max(drawing.fixed_cost()) > MOST_STEPS as u64 {
        return None;
    }
    let (mut weight, mut pixels) = (0, 0);
    let within_limits = |step: Box<dyn Step>| {
        weight += step.weight();
        step.cover(frame.bounds(), &mut |span| pixels += u64::from(span.right.abs_diff(span.left)) + 1);
        (weight <= MOST_STEPS && pixels <= MOST_PIXELS).then(|| step.into())
    };
    drawing.steps().map(within_limits).collect()
}

fn plot(steps: &[Arc<dyn Step>], frame: &mut FrameBuffer) -> Plots {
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
