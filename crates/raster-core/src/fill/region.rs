//! A set of pixels, one bit each, in square blocks that exist only where a fill has been.

use alloc::{vec, vec::Vec};

use crate::{Band, Color, Point, Rect, Shape, Span, bits, vector};

/// The side of a block.
pub(super) const SIDE: usize = 64;

/// A word for each row, by ascending y.
pub(super) type Block = [u64; SIDE];

/// A block's column and row, counted from the smallest corner of the picture.
pub(super) type Place = (usize, usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Slot {
    Empty,
    /// Empty too, but a fill has found that every pixel is paintable.
    Open,
    Full,
    /// The index of the block's bits.
    Mixed(u32),
}

/// The pixels that a fill reached. It is a [`Shape`], so it can be painted again.
#[derive(Clone, Debug)]
pub struct Region {
    /// The frame buffer's bounds.
    area: Rect,
    /// By row and column. A row is only as long as it needs to be.
    slots: Vec<Vec<Slot>>,
    pub(super) blocks: Vec<Block>,
    bounds: Option<Rect>,
}

impl Region {
    pub(super) fn empty(area: Rect) -> Self {
        let slots = vec![Vec::new(); (area.height() as usize).div_ceil(SIDE)];
        Self { area, slots, blocks: Vec::new(), bounds: None }
    }

    /// The number of pixels.
    pub fn count(&self) -> u64 {
        let full = self.slots.iter().flatten().filter(|&&slot| slot == Slot::Full).count();
        let mixed: u64 = self.blocks.as_flattened().iter().map(|word| u64::from(word.count_ones())).sum();
        (full * SIDE * SIDE) as u64 + mixed
    }

    /// Whether the pixel is one of them.
    #[inline]
    pub fn contains(&self, pixel: Point) -> bool {
        self.area.contains(pixel) && {
            let (place, (x, y)) = self.locate(pixel);
            self.word(self.slot(place), y) >> x & 1 != 0
        }
    }

    #[inline]
    pub(super) fn insert(&mut self, pixel: Point) {
        let (place, (x, y)) = self.locate(pixel);
        let block = match self.slot(place) {
            Slot::Empty | Slot::Open => self.add_block(place),
            Slot::Mixed(block) => block as usize,
            Slot::Full => return,
        };
        self.blocks[block][y] |= 1 << x;
        self.extend_bounds(Rect::new(pixel, pixel));
    }

    #[inline]
    pub(super) fn extend_bounds(&mut self, added: Rect) {
        self.bounds = Some(self.bounds.map_or(added, |bounds| bounds.union(added)));
    }

    /// The block of a pixel of the area, and the pixel's position in it.
    #[inline]
    pub(super) fn locate(&self, pixel: Point) -> (Place, (usize, usize)) {
        let (x, y) = (pixel.x.abs_diff(self.area.min.x) as usize, pixel.y.abs_diff(self.area.min.y) as usize);
        ((x / SIDE, y / SIDE), (x % SIDE, y % SIDE))
    }

    /// The pixel at a position in a block.
    #[inline]
    pub(super) fn pixel(&self, (column, row): Place, (x, y): (usize, usize)) -> Point {
        let (x, y) = (column * SIDE + x, row * SIDE + y);
        Point::new(self.area.min.x.wrapping_add(x as i32), self.area.min.y.wrapping_add(y as i32))
    }

    #[inline]
    pub(super) fn slot(&self, (column, row): Place) -> Slot {
        self.slots[row].get(column).copied().unwrap_or(Slot::Empty)
    }

    #[inline]
    fn word(&self, slot: Slot, y: usize) -> u64 {
        match slot {
            Slot::Empty | Slot::Open => 0,
            Slot::Full => u64::MAX,
            Slot::Mixed(block) => self.blocks[block as usize][y],
        }
    }

    pub(super) fn set_slot(&mut self, (column, row): Place, slot: Slot) {
        let slots = &mut self.slots[row];
        slots.resize(slots.len().max(column + 1), Slot::Empty);
        slots[column] = slot;
    }

    /// Gives an empty block bits of its own, and returns their index.
    pub(super) fn add_block(&mut self, place: Place) -> usize {
        self.set_slot(place, Slot::Mixed(self.blocks.len() as u32));
        self.blocks.push([0; SIDE]);
        self.blocks.len() - 1
    }

    /// Adds every pixel of an empty block.
    pub(super) fn add_full_block(&mut self, place: Place) {
        self.set_slot(place, Slot::Full);
        self.extend_bounds(Rect::new(self.pixel(place, (0, 0)), self.pixel(place, (SIDE - 1, SIDE - 1))));
    }

    /// Visits the rows that meet the window by ascending y, and the pieces of each by ascending x.
    #[inline(always)]
    fn for_each_piece(&self, window: Rect, mut visit: impl FnMut(Point, Piece)) {
        let Some(visible) = self.bounds.and_then(|bounds| bounds.intersection(window)) else { return };
        let (((left, low), (_, first)), ((right, high), (_, last))) =
            (self.locate(visible.min), self.locate(visible.max));
        let mut stretches = Vec::new();
        for (row, slots) in self.slots.iter().enumerate().take(high + 1).skip(low) {
            let mut column = left;
            stretches.clear();
            for same in slots.get(left..slots.len().min(right + 1)).unwrap_or_default().chunk_by(Slot::eq) {
                stretches.extend(matches!(same[0], Slot::Full | Slot::Mixed(_)).then_some((
                    column,
                    same[0],
                    same.len(),
                )));
                column += same.len();
            }
            for y in if row == low { first } else { 0 }..if row == high { last + 1 } else { SIDE } {
                for &(column, slot, count) in &stretches {
                    let piece = if slot == Slot::Full {
                        Piece::Run(count * SIDE)
                    } else {
                        Piece::Word(self.word(slot, y))
                    };
                    visit(self.pixel((column, row), (0, y)), piece);
                }
            }
        }
    }
}

/// Pixels on one row, from some first pixel on.
enum Piece {
    Run(usize),
    Word(u64),
}

impl Shape for Region {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        self.for_each_piece(window, |Point { x, y }, piece| match piece {
            Piece::Run(length) => {
                Span { y, left: x, right: x.wrapping_add((length - 1) as i32) }.cover(window, sink)
            }
            Piece::Word(word) => bits::cover(word, (x.into(), y.into()), window, sink),
        });
    }

    /// The smallest rectangle that holds the pixels.
    fn bounds(&self) -> Option<Rect> {
        self.bounds
    }

    fn draw_on(&self, band: &mut Band<'_>, color: Color) {
        let Rect { min, max } = band.bounds;
        if min.x > self.area.min.x || max.x < self.area.max.x {
            return band.fill_covered(self, color);
        }
        vector::widest(
            #[inline(always)]
            || {
                self.for_each_piece(
                    band.bounds,
                    #[inline(always)]
                    |Point { x, y }, piece| {
                        let rest_of_row = band.span_mut(Span { y, left: x, right: max.x });
                        match piece {
                            Piece::Run(length) => vector::fill(&mut rest_of_row[..length], color.to_u32()),
                            Piece::Word(word) => vector::fill_bits(rest_of_row, word, color.to_u32()),
                        }
                    },
                );
            },
        );
    }
}
