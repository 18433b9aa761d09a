//! Work on many pixels at once, with the widest vector instructions that the processor has.
//!
//! The loops are plain Rust over groups of eight pixels. [`widest`] has them compiled twice, for any
//! processor and for AVX2, and chooses at run time.

mod compare;
mod mix;
#[cfg(all(test, target_arch = "x86_64"))]
mod tests;
#[cfg(target_arch = "x86_64")]
mod x86;

use core::hint::{black_box, select_unpredictable};

pub(crate) use compare::compare;
pub(crate) use mix::{PRECISION, mix};

/// The pixels in a group.
const LANES: usize = 8;
/// The pixels in a cache line.
const CACHE_LINE: usize = 16;

/// Runs `work`. Only what is inlined into it gets the wider instructions, so mark the closure, and the
/// functions that it calls, `#[inline(always)]`.
#[inline(always)]
pub(crate) fn widest<T>(work: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = x86::Avx2::detect() {
        return avx2.run(work);
    }
    work()
}

/// Asks for a pixel's cache line ahead of its use. Any address will do; nothing is read.
#[inline(always)]
#[cfg_attr(not(target_arch = "x86_64"), expect(unused_variables))]
pub(crate) fn prefetch(pixels: &[u32], address: usize) {
    #[cfg(target_arch = "x86_64")]
    x86::prefetch(pixels.as_ptr().wrapping_add(address));
}

/// `pixels.fill(color)`, for a caller that is not within [`widest`].
pub(crate) fn fill_widest(pixels: &mut [u32], color: u32) {
    if pixels.len() <= CACHE_LINE {
        fill(pixels, color);
    } else {
        widest(
            #[inline(always)]
            move || fill_long(pixels, color),
        );
    }
}

/// `pixels.fill(color)`, by stores that overlap rather than a loop over the pixels left at the end.
#[inline(always)]
pub(crate) fn fill(pixels: &mut [u32], color: u32) {
    match pixels.len() {
        0 => {}
        length @ 1..4 => [pixels[0], pixels[length / 2], pixels[length - 1]] = [color; 3],
        4..8 => fill_ends::<4>(pixels, color),
        8..=CACHE_LINE => fill_ends::<8>(pixels, color),
        _ => fill_long(pixels, color),
    }
}

#[inline(always)]
fn fill_ends<const COUNT: usize>(pixels: &mut [u32], color: u32) {
    let last = pixels.len() - COUNT;
    pixels[..COUNT].fill(color);
    pixels[last..].fill(color);
}

/// The two ends, and whole cache lines between them.
#[inline(always)]
fn fill_long(pixels: &mut [u32], color: u32) {
    fill_ends::<CACHE_LINE>(pixels, color);
    let aligned = CACHE_LINE - pixels.as_ptr().addr() / size_of::<u32>() % CACHE_LINE;
    for line in pixels[aligned..].as_chunks_mut::<CACHE_LINE>().0 {
        *line = [color; CACHE_LINE];
        keep_loop_as_written();
    }
}

/// Stops the compiler from unrolling a short loop, which gives it two exits to mispredict, and from
/// vectorizing across groups, which shuffles every pixel.
#[inline(always)]
fn keep_loop_as_written() {
    black_box(());
}

/// Colours pixel i where bit i is set, of the first 64 at most.
#[inline(always)]
pub(crate) fn fill_bits(pixels: &mut [u32], bits: u64, color: u32) {
    match (bits, pixels.first_chunk_mut::<64>()) {
        (0, _) => {}
        (u64::MAX, Some(all)) => *all = [color; 64],
        (_, Some(all)) => blend_groups(all.as_chunks_mut().0, bits, color),
        (_, None) => {
            let (groups, rest) = pixels.as_chunks_mut();
            blend_groups(groups, bits, color);
            for (pixel, bit) in rest.iter_mut().zip(groups.len() * LANES..) {
                *pixel = select_unpredictable(bits >> bit & 1 != 0, color, *pixel);
            }
        }
    }
}

/// Rewrites every pixel, with the colour or with itself, so as to take no branch.
#[inline(always)]
fn blend_groups(groups: &mut [[u32; LANES]], bits: u64, color: u32) {
    for (group, byte) in groups.iter_mut().zip(bits.to_le_bytes()) {
        let chosen = &SPREAD[usize::from(byte)];
        *group = core::array::from_fn(|lane| group[lane] ^ (group[lane] ^ color) & chosen[lane]);
        keep_loop_as_written();
    }
}

/// Each bit of a byte, as a whole lane.
static SPREAD: [[u32; LANES]; 256] = {
    let mut table = [[0; LANES]; 256];
    let mut entry = 0;
    while entry < 256 * LANES {
        let (byte, lane) = (entry / LANES, entry % LANES);
        table[byte][lane] = if byte >> lane & 1 != 0 { u32::MAX } else { 0 };
        entry += 1;
    }
    table
};
