//! Turns pixels into bits that say which have certain colours.

#[cfg(target_arch = "x86_64")]
use super::x86::Avx2;
use crate::{Color, bits};

/// Gives each 64 pixels of row y word y of a block. Bit i is set if pixel i has one of the colours, or with
/// `wanted` false, none of them. Top bytes are ignored.
#[inline]
pub(crate) fn compare<'a, const COUNT: usize>(
    rows: impl Iterator<Item = &'a [u32]>,
    (colors, wanted): ([u32; COUNT], bool),
    blocks: &mut [[u64; 64]],
) {
    let portable = move |pixels: &[u32]| {
        let matches = |pixel: u32| colors.contains(&Color::from_u32(pixel).to_u32());
        pixels.iter().rev().fold(0, |word, &pixel| word << 1 | u64::from(matches(pixel)))
    };
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = Avx2::detect() {
        return avx2.run(
            #[inline(always)]
            move || {
                each_word(
                    rows,
                    wanted,
                    blocks,
                    #[inline(always)]
                    |pixels| match pixels.first_chunk() {
                        Some(whole) => avx2.matching(whole, colors),
                        None => portable(pixels),
                    },
                );
            },
        );
    }
    each_word(rows, wanted, blocks, portable);
}

#[inline(always)]
fn each_word<'a>(
    rows: impl Iterator<Item = &'a [u32]>,
    wanted: bool,
    blocks: &mut [[u64; 64]],
    matching: impl Fn(&[u32]) -> u64,
) {
    for (y, row) in (0..64).zip(rows) {
        for (block, pixels) in blocks.iter_mut().zip(row.chunks(64)) {
            block[y] = matching(pixels) ^ if wanted { 0 } else { bits::first(pixels.len()) };
        }
    }
}
