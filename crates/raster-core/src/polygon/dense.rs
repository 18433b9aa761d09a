//! The tuned fill where rows have many crossings: nothing is sorted by x. Each crossing flips one bit,
//! and a running parity turns a row of flips into its pixels, 64 at a time.

use alloc::{vec, vec::Vec};
use core::ops::Range;

use super::sweep::{Sweep, Walker, for_each_edge, rows_crossed};
use super::{FillRule, Polygon};
use crate::{Rect, bits};

/// The memory for the rows in hand, which should stay in the second-level cache.
const STRIP_BYTES: usize = 1 << 19;

/// Whether flipping bits costs less than sorting. It passes over the whole window, a word at a time.
pub(super) fn pays(polygon: &Polygon<'_>, window: Rect) -> bool {
    const WIDEST: u64 = 1 << 20;
    let mut crossings = 0_u64;
    for_each_edge(polygon, window, |edge| {
        let rows = rows_crossed(edge, window);
        crossings = crossings.saturating_add(rows.end.abs_diff(rows.start));
    });
    window.width() <= WIDEST && crossings > window.height() * (4 + window.width() / 256)
}

/// Gives `sink` the number of each row of the window, and its pixels as bits.
#[inline(always)]
pub(super) fn rows(polygon: &Polygon<'_>, window: Rect, mut sink: impl FnMut(i64, &[u64])) {
    let (width, height) = (window.width() as usize, window.height() as i64);
    let mut strip = Strip::new(width, height, polygon.options.rule);
    if strip.height == height {
        for_each_edge(
            polygon,
            window,
            #[inline(always)]
            |edge| strip.cross(&mut Walker::new(edge, window), 0),
        );
        return strip.drain(0, height, &mut sink);
    }
    let mut sweep = Sweep::new(polygon, window);
    for first in (0..height).step_by(strip.height as usize) {
        sweep.update(first + strip.height);
        for walker in sweep.active() {
            strip.cross(walker, first);
        }
        strip.drain(first, height, &mut sink);
    }
}

/// The crossings of some rows. Each row has a spare column, for those right of the window.
struct Strip {
    width: usize,
    height: i64,
    words_per_row: usize,
    /// Odd-even: the pixels with an odd number of crossings. Nonzero: those with any.
    marks: Vec<u64>,
    /// For nonzero alone: how the winding number changes at each pixel.
    turns: Vec<i32>,
}

impl Strip {
    fn new(width: usize, height: i64, rule: FillRule) -> Self {
        let words_per_row = width / 64 + 1;
        let turns_per_row = if rule == FillRule::NonZero { 64 * words_per_row } else { 0 };
        let row_bytes = words_per_row * size_of::<u64>() + turns_per_row * size_of::<i32>();
        let height = height.min((STRIP_BYTES / row_bytes).max(1) as i64);
        let (marks, turns) =
            (vec![0; words_per_row * height as usize], vec![0; turns_per_row * height as usize]);
        Self { width, height, words_per_row, marks, turns }
    }

    /// Takes an edge through the strip, whose first row is `first`.
    #[inline(always)]
    fn cross(&mut self, walker: &mut Walker, first: i64) {
        let Self { width, height, words_per_row, ref mut marks, ref mut turns } = *self;
        let (marks, turns, winding) = (&mut marks[..], &mut turns[..], walker.winding);
        if turns.is_empty() {
            visit_crossings(walker, first..first + height, (width, 64 * words_per_row), |pixel| {
                marks[pixel / 64] ^= 1 << (pixel % 64);
            });
        } else {
            visit_crossings(walker, first..first + height, (width, 64 * words_per_row), |pixel| {
                marks[pixel / 64] |= 1 << (pixel % 64);
                turns[pixel] += winding;
            });
        }
    }

    /// Gives `sink` the rows before `end`, and leaves the strip empty.
    #[inline(always)]
    fn drain(&mut self, first: i64, end: i64, sink: &mut impl FnMut(i64, &[u64])) {
        let mut turns = self.turns.chunks_exact_mut(64 * self.words_per_row);
        for (row, words) in (first..end).zip(self.marks.chunks_exact_mut(self.words_per_row)) {
            if let Some(turns) = turns.next() {
                keep_changes_of_side(words, turns);
            }
            let mut inside = 0;
            for word in words.iter_mut() {
                *word = running_parity(*word) ^ inside;
                inside = (word.cast_signed() >> 63).cast_unsigned();
            }
            sink(row, words);
            words.fill(0);
        }
    }
}

/// Takes an edge through some rows, and visits the address of each crossing in them.
#[inline(always)]
fn visit_crossings(
    walker: &mut Walker,
    rows: Range<i64>,
    (width, row_length): (usize, usize),
    mut visit: impl FnMut(usize),
) {
    let count = walker.rows.end.min(rows.end) - walker.rows.start;
    let (start, end) = (walker.column, walker.column.skip(count));
    let (first_row, row_length) = (walker.rows.start - rows.start, row_length as i64);
    if (start.get() as u64).max(end.get() as u64) <= width as u64 {
        let mut address = start.plus(first_row * row_length, row_length);
        for _ in 0..count {
            visit(address.get() as usize);
            address.advance();
        }
    } else {
        let mut column = start;
        for row in first_row..first_row + count {
            visit((row * row_length + column.get().min(width as i64).max(0)) as usize);
            column.advance();
        }
    }
    (walker.column, walker.rows.start) = (end, walker.rows.start + count);
}

/// Keeps the marks where the winding number leaves zero or returns to it, and clears `turns`.
#[inline(always)]
fn keep_changes_of_side(words: &mut [u64], turns: &mut [i32]) {
    let mut winding = 0;
    for (word, turns) in words.iter_mut().zip(turns.as_chunks_mut::<64>().0) {
        for bit in bits::ones(core::mem::take(word)) {
            let was_outside = winding == 0;
            winding += core::mem::take(&mut turns[bit]);
            *word |= u64::from(was_outside != (winding == 0)) << bit;
        }
    }
}

/// Bit i becomes the parity of bits 0 to i.
#[inline(always)]
fn running_parity(word: u64) -> u64 {
    [1, 2, 4, 8, 16, 32].into_iter().fold(word, |word, shift| word ^ word << shift)
}
