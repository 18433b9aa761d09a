//! The fill with no traversal named: it spreads 64 pixels at a time, over bits that say which pixels
//! are paintable. Those are read from the picture a block at a time, when the fill first gets there.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use super::region::{Block, SIDE};
use super::search::Paintable;
use super::{Connectivity, Fill, Region};
use crate::{FrameBuffer, Rect, bits, vector};

const LAST: usize = SIDE - 1;

/// What is left to do in a block of the region.
struct Work {
    column: usize,
    row: usize,
    /// The paintable pixels that it has not spread from yet. Those that are in the region are seeds.
    open: Block,
    /// A bit for each row that has such pixels.
    open_rows: u64,
    /// A bit for each row that has seeds.
    seeded_rows: u64,
    /// Whether every pixel is open, so that any seed reaches them all.
    is_clear: bool,
}

/// The pixels on each border of a block that the fill has just reached.
#[derive(Default)]
struct Borders {
    left: u64,
    right: u64,
    low: u64,
    high: u64,
}

struct Flood<'a> {
    frame: FrameBuffer<&'a [u32]>,
    paintable: Paintable,
    diagonal: bool,
    region: Region,
    /// In the order of the region's blocks.
    work: Vec<Work>,
    /// The blocks that have seeds.
    pending: VecDeque<usize>,
}

pub(super) fn region(fill: &Fill, frame: FrameBuffer<&[u32]>, paintable: Paintable) -> Region {
    let (region, diagonal) = (Region::empty(frame.bounds), fill.connectivity == Connectivity::Eight);
    if !frame.get(fill.seed).is_some_and(|color| paintable.holds(color.to_u32())) {
        return region;
    }
    let (x, y) = region.offset(fill.seed);
    let mut flood = Flood { frame, paintable, diagonal, region, work: Vec::new(), pending: VecDeque::new() };
    flood.sow((x / SIDE, y / SIDE), 1 << (y % SIDE), 1 << (x % SIDE));
    vector::widest(
        #[inline(always)]
        || {
            while let Some(block) = flood.pending.pop_front() {
                let borders = flood.work[block].spread(&mut flood.region.blocks[block], diagonal);
                flood.cross(block, borders);
            }
            flood.measure();
        },
    );
    flood.region
}

impl Flood<'_> {
    /// Makes seeds of the open pixels in these rows and columns of a block, if there is such a block.
    fn sow(&mut self, (column, row): (usize, usize), rows: u64, columns: u64) {
        let exists = column < self.frame.width().div_ceil(SIDE) && row < self.frame.height().div_ceil(SIDE);
        if !exists || rows == 0 || columns == 0 {
            return;
        }
        let block = self.region.find(column, row).unwrap_or_else(|| self.read_block(column, row));
        let (work, reached) = (&mut self.work[block], &mut self.region.blocks[block]);
        let was_idle = work.seeded_rows == 0;
        for y in bits::ones(rows & work.open_rows) {
            let seeds = columns & work.open[y];
            reached[y] |= seeds;
            work.seeded_rows |= u64::from(seeds != 0) << y;
            if work.is_clear {
                break;
            }
        }
        if was_idle && work.seeded_rows != 0 {
            self.pending.push_back(block);
        }
    }

    fn read_block(&mut self, column: usize, row: usize) -> usize {
        let (frame, paintable) = (&self.frame, self.paintable);
        let width = SIDE.min(frame.width() - column * SIDE);
        let height = SIDE.min(frame.height() - row * SIDE);
        let mut address = frame.address_inside(self.region.pixel(column * SIDE, row * SIDE));
        let mut open = [0; SIDE];
        vector::widest(
            #[inline(always)]
            || {
                for word in &mut open[..height] {
                    *word = paintable.bits(&frame.pixels[address..][..width]);
                    address = address.wrapping_add_signed(frame.y_stride() as isize);
                }
            },
        );
        let is_clear = open == [u64::MAX; SIDE];
        self.work.push(Work { column, row, open, open_rows: bits::first(height), seeded_rows: 0, is_clear });
        self.region.add_block(column, row)
    }

    /// Sows the blocks next to this one.
    #[inline(always)]
    fn cross(&mut self, block: usize, Borders { left, right, low, high }: Borders) {
        let (Work { column, row, .. }, diagonal) = (&self.work[block], self.diagonal);
        let (column, row) = (*column, *row);
        let (before, after, lower, higher) =
            (column.wrapping_sub(1), column + 1, row.wrapping_sub(1), row + 1);
        self.sow((before, row), touched(left, diagonal), 1 << LAST);
        self.sow((after, row), touched(right, diagonal), 1);
        for (row, rows, border) in [(lower, 1 << LAST, low), (higher, 1, high)] {
            self.sow((column, row), rows, touched(border, diagonal));
            if diagonal {
                self.sow((before, row), rows, border << LAST);
                self.sow((after, row), rows, border >> LAST);
            }
        }
    }

    /// Gives the region its bounds.
    #[inline(always)]
    fn measure(&mut self) {
        for (block, work) in self.work.iter().enumerate() {
            let words = &self.region.blocks[block];
            let columns = words.iter().fold(0, |all, word| all | word);
            let is_reached = |word: &u64| *word != 0;
            if let Some((low, high)) =
                words.iter().position(is_reached).zip(words.iter().rposition(is_reached))
            {
                let pixel =
                    |x: u32, y| self.region.pixel(work.column * SIDE + x as usize, work.row * SIDE + y);
                let reached = Rect::new(pixel(columns.trailing_zeros(), low), pixel(columns.ilog2(), high));
                self.region.extend_bounds(reached);
            }
        }
    }
}

impl Work {
    /// Spreads from the seeds as far as the block goes.
    #[inline(always)]
    fn spread(&mut self, reached: &mut Block, diagonal: bool) -> Borders {
        let mut seeded_rows = core::mem::take(&mut self.seeded_rows);
        if core::mem::take(&mut self.is_clear) {
            (*reached, self.open_rows) = ([u64::MAX; SIDE], 0);
            return Borders { left: u64::MAX, right: u64::MAX, low: u64::MAX, high: u64::MAX };
        }
        let (mut borders, ends_before) = (Borders::default(), (self.open[0], self.open[LAST]));
        while seeded_rows != 0 {
            let y = seeded_rows.trailing_zeros() as usize;
            let runs = runs_holding(reached[y] & self.open[y], self.open[y]);
            reached[y] |= runs;
            self.open[y] &= !runs;
            seeded_rows &= seeded_rows - 1;
            borders.left |= (runs & 1) << y;
            borders.right |= (runs >> LAST) << y;
            // On the first and last rows one neighbour is the row itself, where `runs` touches nothing open.
            for next in [y.saturating_sub(1), LAST.min(y + 1)] {
                let seeds = touched(runs, diagonal) & self.open[next];
                reached[next] |= seeds;
                seeded_rows |= u64::from(seeds != 0) << next;
            }
        }
        Borders { low: ends_before.0 ^ self.open[0], high: ends_before.1 ^ self.open[LAST], ..borders }
    }
}

/// The neighbours that some pixels have on the next row or column.
#[inline(always)]
fn touched(pixels: u64, diagonal: bool) -> u64 {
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
