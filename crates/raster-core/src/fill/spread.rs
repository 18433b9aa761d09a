//! A fill within one block: a row of 64 pixels spreads in a few operations on a word.

use super::region::{Block, SIDE};
use crate::bits;

pub(super) const LAST: usize = SIDE - 1;

/// What is left to do in a block.
pub(super) struct Unfilled {
    /// The paintable pixels that it has not spread from yet. Those that are reached are its seeds.
    open: Block,
    /// A bit for each row that has seeds.
    seeded_rows: u64,
}

/// The pixels on each border of a block that the fill has just reached.
#[derive(Default)]
pub(super) struct Borders {
    pub left: u64,
    pub right: u64,
    pub low: u64,
    pub high: u64,
}

impl Borders {
    pub const ALL: Self = Self { left: u64::MAX, right: u64::MAX, low: u64::MAX, high: u64::MAX };
}

impl Unfilled {
    pub fn new(open: Block) -> Self {
        Self { open, seeded_rows: 0 }
    }

    pub fn has_seeds(&self) -> bool {
        self.seeded_rows != 0
    }

    /// Makes seeds of the open pixels in these rows and columns.
    #[inline(always)]
    pub fn sow(&mut self, reached: &mut Block, rows: u64, columns: u64) {
        bits::ones(rows).for_each(|y| self.sow_row(y, reached, columns));
    }

    /// Spreads from the seeds as far as the block goes.
    #[inline(always)]
    pub fn spread(&mut self, reached: &mut Block, diagonal: bool) -> Borders {
        let (mut borders, ends_before) = (Borders::default(), (self.open[0], self.open[LAST]));
        // Sweeping up and down in turn lets a row gather seeds before it spreads.
        while self.has_seeds() {
            let mut ahead = self.seeded_rows;
            while ahead != 0 {
                let y = ahead.trailing_zeros() as usize;
                self.spread_row(y, reached, diagonal, &mut borders);
                ahead = self.seeded_rows & u64::MAX << y;
            }
            ahead = self.seeded_rows;
            while ahead != 0 {
                let y = ahead.ilog2() as usize;
                self.spread_row(y, reached, diagonal, &mut borders);
                ahead = self.seeded_rows & bits::first(y + 1);
            }
        }
        Borders { low: ends_before.0 ^ self.open[0], high: ends_before.1 ^ self.open[LAST], ..borders }
    }

    #[inline(always)]
    fn spread_row(&mut self, y: usize, reached: &mut Block, diagonal: bool, borders: &mut Borders) {
        let runs = runs_holding(reached[y] & self.open[y], self.open[y]);
        reached[y] |= runs;
        self.open[y] &= !runs;
        self.seeded_rows &= !(1 << y);
        borders.left |= (runs & 1) << y;
        borders.right |= (runs >> LAST) << y;
        // On the first and last rows one neighbour is the row itself, where `runs` touches nothing open.
        for next in [y.saturating_sub(1), LAST.min(y + 1)] {
            self.sow_row(next, reached, touched(runs, diagonal));
        }
    }

    #[inline(always)]
    fn sow_row(&mut self, y: usize, reached: &mut Block, columns: u64) {
        let seeds = columns & self.open[y];
        reached[y] |= seeds;
        self.seeded_rows |= u64::from(seeds != 0) << y;
    }
}

/// The neighbours that some pixels have on the next row or column.
#[inline(always)]
pub(super) fn touched(pixels: u64, diagonal: bool) -> u64 {
    if diagonal { pixels << 1 | pixels | pixels >> 1 } else { pixels }
}

/// The runs of `open` that hold a seed.
#[inline(always)]
fn runs_holding(seeds: u64, open: u64) -> u64 {
    // Upwards, adding a seed carries through its run. Downwards, the reach doubles six times.
    let upwards = open & !open.wrapping_add(seeds);
    let (mut downwards, mut passable) = (seeds, open);
    for shift in [1, 2, 4, 8, 16, 32] {
        downwards |= passable & downwards >> shift;
        passable &= passable >> shift;
    }
    upwards | downwards
}
