//! A set of pixels, one bit each, in square blocks that exist only where a fill has been.

use alloc::{vec, vec::Vec};

use crate::{Band, Color, Point, Rect, Shape, Span, bits, vector};

/// The side of a block.
pub(super) const SIDE: usize = 64;

/// A word for each row, by ascending y.
pub(super) type Block = [u64; SIDE];

/// The pixels that a fill reached. It is a [`Shape`], so it can be painted again.
#[derive(Clone, Debug)]
pub struct Region {
    /// The frame buffer's bounds. Blocks are counted from its smallest corner.
    area: Rect,
    /// Each block's index in `blocks`, by row and column. A row is only as long as it needs to be.
    directory: Vec<Vec<Option<u32>>>,
    pub(super) blocks: Vec<Block>,
    bounds: Option<Rect>,
}

impl Region {
    pub(super) fn empty(area: Rect) -> Self {
        let directory = vec![Vec::new(); (area.height() as usize).div_ceil(SIDE)];
        Self { area, directory, blocks: Vec::new(), bounds: None }
    }

    /// The number of pixels.
    pub fn count(&self) -> u64 {
        self.blocks.as_flattened().iter().map(|word| u64::from(word.count_ones())).sum()
    }

    /// Whether the pixel is one of them.
    #[inline]
    pub fn contains(&self, pixel: Point) -> bool {
        self.area.contains(pixel) && {
            let (x, y) = self.offset(pixel);
            self.find(x / SIDE, y / SIDE)
                .is_some_and(|block| self.blocks[block][y % SIDE] >> (x % SIDE) & 1 != 0)
        }
    }

    #[inline]
    pub(super) fn insert(&mut self, pixel: Point) {
        let (x, y) = self.offset(pixel);
        let block = self.find(x / SIDE, y / SIDE).unwrap_or_else(|| self.add_block(x / SIDE, y / SIDE));
        self.blocks[block][y % SIDE] |= 1 << (x % SIDE);
        self.extend_bounds(Rect::new(pixel, pixel));
    }

    #[inline]
    pub(super) fn extend_bounds(&mut self, added: Rect) {
        self.bounds = Some(self.bounds.map_or(added, |bounds| bounds.union(added)));
    }

    /// How far a pixel of the area is from its smallest corner.
    #[inline]
    pub(super) fn offset(&self, pixel: Point) -> (usize, usize) {
        (pixel.x.abs_diff(self.area.min.x) as usize, pixel.y.abs_diff(self.area.min.y) as usize)
    }

    /// The pixel at an offset.
    #[inline]
    pub(super) fn pixel(&self, x: usize, y: usize) -> Point {
        Point::new(self.area.min.x.wrapping_add(x as i32), self.area.min.y.wrapping_add(y as i32))
    }

    /// The index of a block, if it exists.
    #[inline]
    pub(super) fn find(&self, column: usize, row: usize) -> Option<usize> {
        self.directory[row].get(column).copied().flatten().map(|block| block as usize)
    }

    /// Makes an empty block, and returns its index.
    pub(super) fn add_block(&mut self, column: usize, row: usize) -> usize {
        let (entries, block) = (&mut self.directory[row], self.blocks.len());
        entries.resize(entries.len().max(column + 1), None);
        entries[column] = Some(block as u32);
        self.blocks.push([0; SIDE]);
        block
    }

    /// Visits each word that has a pixel in the window, with the word's first pixel; by y, then x.
    #[inline(always)]
    fn for_each_word(&self, window: Rect, mut visit: impl FnMut(u64, Point)) {
        let Some(visible) = self.bounds.and_then(|bounds| bounds.intersection(window)) else { return };
        let ((left, low), (right, high)) = (self.offset(visible.min), self.offset(visible.max));
        for y in low..high + 1 {
            for column in left / SIDE..right / SIDE + 1 {
                if let Some(block) = self.find(column, y / SIDE) {
                    visit(self.blocks[block][y % SIDE], self.pixel(column * SIDE, y));
                }
            }
        }
    }
}

impl Shape for Region {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        self.for_each_word(window, |word, first| {
            bits::cover(word, (first.x.into(), first.y.into()), window, sink)
        });
    }

    /// The smallest rectangle that holds the pixels.
    fn bounds(&self) -> Option<Rect> {
        self.bounds
    }

    fn draw_on(&self, band: &mut Band<'_>, color: Color) {
        let Rect { min, max } = band.bounds;
        if min.x > self.area.min.x {
            return band.fill_covered(self, color);
        }
        vector::widest(
            #[inline(always)]
            || {
                self.for_each_word(
                    band.bounds,
                    #[inline(always)]
                    |word, Point { x, y }| {
                        vector::fill_bits(
                            band.span_mut(Span { y, left: x, right: max.x }),
                            word,
                            color.to_u32(),
                        );
                    },
                );
            },
        );
    }
}
