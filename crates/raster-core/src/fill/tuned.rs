//! The fill with no traversal named. It spreads from block to block, over bits that say which pixels are
//! paintable. Those are read from the picture when the fill first gets to a block.

use alloc::collections::VecDeque;
use alloc::{vec, vec::Vec};

use super::region::{Place, SIDE, Slot};
use super::search::Paintable;
use super::spread::{Borders, LAST, Unfilled, touched};
use super::{Connectivity, Fill, Region};
use crate::{FrameBuffer, Rect, vector};

/// The most blocks that a fill reads on each side of the one that it needs.
const MOST_READ_AHEAD: usize = 32;

struct Flood<'a> {
    frame: FrameBuffer<&'a [u32]>,
    paintable: Paintable,
    diagonal: bool,
    region: Region,
    /// One for each of the region's mixed blocks.
    unfilled: Vec<(Place, Unfilled)>,
    /// The blocks that have yet to spread.
    pending: VecDeque<Place>,
    blocks_read: usize,
}

pub(super) fn region(fill: &Fill, frame: FrameBuffer<&[u32]>, paintable: Paintable) -> Region {
    let (region, diagonal) = (Region::empty(frame.bounds), fill.connectivity == Connectivity::Eight);
    if !frame.get(fill.seed).is_some_and(|color| paintable.holds(color.to_u32())) {
        return region;
    }
    let (place, (x, y)) = region.locate(fill.seed);
    let mut flood = Flood {
        frame,
        paintable,
        diagonal,
        region,
        unfilled: Vec::new(),
        pending: VecDeque::new(),
        blocks_read: 0,
    };
    flood.sow(place, 1 << y, 1 << x);
    while let Some(place) = flood.pending.pop_front() {
        let borders = flood.spread(place);
        flood.cross(place, borders);
    }
    flood.finish()
}

impl Flood<'_> {
    /// Makes seeds of the paintable pixels in these rows and columns of a block, if there is such a block.
    fn sow(&mut self, place @ (column, row): Place, rows: u64, columns: u64) {
        let exists = column < self.frame.width().div_ceil(SIDE) && row < self.frame.height().div_ceil(SIDE);
        if !exists || rows == 0 || columns == 0 {
            return;
        }
        if self.region.slot(place) == Slot::Empty {
            self.read(place);
        }
        let block = match self.region.slot(place) {
            Slot::Mixed(block) => block as usize,
            Slot::Open => {
                self.region.add_full_block(place);
                return self.pending.push_back(place);
            }
            Slot::Empty | Slot::Full => return,
        };
        let (_, unfilled) = &mut self.unfilled[block];
        let was_pending = unfilled.has_seeds();
        unfilled.sow(&mut self.region.blocks[block], rows, columns);
        if unfilled.has_seeds() && !was_pending {
            self.pending.push_back(place);
        }
    }

    /// Finds the paintable pixels of a block. Memory is quicker to read along its rows, so it also reads
    /// blocks on either side: the more, the larger the fill has proved to be.
    fn read(&mut self, (column, row): Place) {
        let reach = (self.blocks_read / 4).min(MOST_READ_AHEAD);
        let is_unread = |&column: &usize| {
            column * SIDE < self.frame.width() && self.region.slot((column, row)) == Slot::Empty
        };
        let first = column - (0..column).rev().take(reach).take_while(is_unread).count();
        let count = column + 1 - first + (column + 1..).take(reach).take_while(is_unread).count();
        self.blocks_read += count;

        let width = (self.frame.width() - first * SIDE).min(count * SIDE);
        let start = self.frame.address_inside(self.region.pixel((first, row), (0, 0)));
        let rows = (0..self.frame.height() - row * SIDE).map(|y| {
            let address = start.wrapping_add_signed(y as isize * self.frame.y_stride() as isize);
            &self.frame.pixels[address..][..width]
        });
        let mut blocks = vec![[0; SIDE]; count];
        self.paintable.mark(rows, &mut blocks);
        for (open, place) in blocks.into_iter().zip((first..).map(|column| (column, row))) {
            if open == [u64::MAX; SIDE] {
                self.region.set_slot(place, Slot::Open);
            } else {
                self.unfilled.push((place, Unfilled::new(open)));
                self.region.add_block(place);
            }
        }
    }

    fn spread(&mut self, place: Place) -> Borders {
        let Slot::Mixed(block) = self.region.slot(place) else { return Borders::ALL };
        let ((_, unfilled), reached) =
            (&mut self.unfilled[block as usize], &mut self.region.blocks[block as usize]);
        let diagonal = self.diagonal;
        vector::widest(
            #[inline(always)]
            move || unfilled.spread(reached, diagonal),
        )
    }

    /// Sows the blocks next to this one.
    fn cross(&mut self, (column, row): Place, Borders { left, right, low, high }: Borders) {
        let (before, after, diagonal) = (column.wrapping_sub(1), column + 1, self.diagonal);
        self.sow((before, row), touched(left, diagonal), 1 << LAST);
        self.sow((after, row), touched(right, diagonal), 1);
        for (row, nearest, border) in [(row.wrapping_sub(1), 1 << LAST, low), (row + 1, 1, high)] {
            self.sow((column, row), nearest, touched(border, diagonal));
            if diagonal {
                self.sow((before, row), nearest, border << LAST);
                self.sow((after, row), nearest, border >> LAST);
            }
        }
    }

    /// The region, with bounds that take in its mixed blocks.
    fn finish(mut self) -> Region {
        for (block, &(place, _)) in self.unfilled.iter().enumerate() {
            let words = &self.region.blocks[block];
            let columns = words.iter().fold(0, |all, word| all | word);
            let is_reached = |word: &u64| *word != 0;
            if let Some((low, high)) =
                words.iter().position(is_reached).zip(words.iter().rposition(is_reached))
            {
                let corners = [(columns.trailing_zeros() as usize, low), (columns.ilog2() as usize, high)];
                let [min, max] = corners.map(|position| self.region.pixel(place, position));
                self.region.extend_bounds(Rect { min, max });
            }
        }
        self.region
    }
}
