//! A set of pixels, one bit each.

use alloc::{vec, vec::Vec};

use crate::{Point, Rect, Shape, Span};

/// The pixels that a fill reached. It is a [`Shape`], so it can be painted again.
#[derive(Clone, Debug)]
pub struct Region {
    /// The frame buffer's bounds.
    area: Rect,
    words_per_row: usize,
    /// Rows by ascending y; bit i of a word is the pixel i to the right of its first.
    words: Vec<u64>,
    bounds: Option<Rect>,
}

impl Region {
    pub(super) fn empty(area: Rect) -> Self {
        let words_per_row = (area.width() as usize).div_ceil(64);
        Self { area, words_per_row, words: vec![0; words_per_row * area.height() as usize], bounds: None }
    }

    /// The number of pixels.
    pub fn count(&self) -> u64 {
        self.words.iter().map(|word| u64::from(word.count_ones())).sum()
    }

    /// Whether the pixel is one of them.
    #[inline]
    pub fn contains(&self, pixel: Point) -> bool {
        self.area.contains(pixel) && {
            let (word, bit) = self.locate(pixel);
            self.words[word] & bit != 0
        }
    }

    #[inline]
    pub(super) fn insert(&mut self, pixel: Point) {
        let (word, bit) = self.locate(pixel);
        self.words[word] |= bit;
        let added = Rect::new(pixel, pixel);
        self.bounds = Some(self.bounds.map_or(added, |bounds| bounds.union(added)));
    }

    #[inline]
    fn locate(&self, pixel: Point) -> (usize, u64) {
        let (column, row) =
            (pixel.x.abs_diff(self.area.min.x) as usize, pixel.y.abs_diff(self.area.min.y) as usize);
        (row * self.words_per_row + column / 64, 1 << (column % 64))
    }
}

impl Shape for Region {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        let Some(visible) = self.bounds.and_then(|bounds| bounds.intersection(window)) else { return };
        for y in visible.min.y..=visible.max.y {
            let (start, _) = self.locate(Point::new(self.area.min.x, y));
            for (index, mut word) in self.words[start..][..self.words_per_row].iter().copied().enumerate() {
                while word != 0 {
                    let skipped = word.trailing_zeros();
                    let left = i64::from(self.area.min.x) + index as i64 * 64 + i64::from(skipped);
                    let right = left + i64::from((word >> skipped).trailing_ones()) - 1;
                    visible.clip(y.into(), left, right).into_iter().for_each(&mut *sink);
                    // Adding the lowest bit carries through its run and clears it.
                    word &= word.wrapping_add(1 << skipped);
                }
            }
        }
    }

    /// The smallest rectangle that holds the pixels.
    fn bounds(&self) -> Option<Rect> {
        self.bounds
    }
}
