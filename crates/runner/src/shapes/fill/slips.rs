//! The mistakes in students' seed fills.

use raster_core::Point;
use raster_core::fill::Connectivity;
use rustc_hash::FxHashSet;

use super::Fill;
use crate::model::overlay::{Spot, spot};
use crate::model::slip::{Slip, Slips, with_slips};
use crate::model::{Ground, PixelSet, Spread};

/// The moves from a pixel to its neighbours.
struct Neighbours(&'static [(i32, i32)]);

const NEIGHBOURS: [(i32, i32); 8] = [(1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (1, -1), (-1, 1), (-1, -1)];

impl Slips for Fill {
    fn list(&self, _: &PixelSet) -> Vec<Slip> {
        vec![Slip::new(
            "diagonals-only",
            "only the four diagonal neighbours are visited, so every other pixel is filled",
            "an 8-connected fill visits the four that share a side as well",
            |neighbours: &mut Neighbours| neighbours.0 = &NEIGHBOURS[4..],
        )]
    }

    fn run(&self, slips: &[&Slip], ground: Ground<'_>, each: &mut dyn FnMut(&[Spot])) {
        let Some(before) = ground.before else { return };
        let count = if self.fill.connectivity == Connectivity::Four { 4 } else { 8 };
        let Neighbours(moves) = with_slips(Neighbours(&NEIGHBOURS[..count]), slips);
        // Whatever the moves, they stay within what all eight would reach.
        let mut widest = self.clone();
        widest.fill.connectivity = Connectivity::Eight;
        let (paintable, mut painted, mut pending) =
            (widest.reach(before), FxHashSet::default(), vec![self.fill.seed]);
        while let Some(pixel) = pending.pop() {
            if paintable.contains(pixel) && painted.insert(pixel) {
                pending.extend(
                    moves
                        .iter()
                        .map(|&(dx, dy)| Point::new(pixel.x.saturating_add(dx), pixel.y.saturating_add(dy))),
                );
            }
        }
        each(&painted.into_iter().map(spot).collect::<Vec<_>>());
    }
}
