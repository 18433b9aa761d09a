//! Sixty-four neighbouring pixels in a word: bit i is the pixel i to the right of the first.

use crate::{Rect, Span};

/// The positions of the set bits, ascending.
#[inline(always)]
pub(crate) fn ones(mut word: u64) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let lowest = (word != 0).then(|| word.trailing_zeros() as usize)?;
        word &= word - 1;
        Some(lowest)
    })
}

/// A word with its first `count` bits set, for a count of at least one.
#[inline(always)]
pub(crate) fn first(count: usize) -> u64 {
    u64::MAX >> 64_usize.saturating_sub(count)
}

/// Gives `sink` the visible runs of a word whose first pixel is (x, y).
#[inline]
pub(crate) fn cover(mut word: u64, (x, y): (i64, i64), window: Rect, sink: &mut impl FnMut(Span)) {
    while word != 0 {
        let skipped = word.trailing_zeros();
        let left = x + i64::from(skipped);
        let right = left + i64::from((word >> skipped).trailing_ones()) - 1;
        window.clip(y, left, right).into_iter().for_each(&mut *sink);
        // Adding the lowest bit carries through its run and clears it.
        word &= word.wrapping_add(1 << skipped);
    }
}
