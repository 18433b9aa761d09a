//! Work on many pixels at once, with the widest vector instructions that the processor has.
//!
//! The loops are plain Rust over groups of eight pixels. [`widest`] has them compiled twice, for any
//! processor and for AVX2, and chooses at run time.

#[cfg(all(test, target_arch = "x86_64"))]
mod tests;
#[cfg(target_arch = "x86_64")]
mod x86;

/// The pixels in a group.
pub(crate) const LANES: usize = 8;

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

/// Asks for a pixel's cache line ahead of a store to it. Any address will do; nothing is read.
#[inline(always)]
pub(crate) fn prefetch(pixels: &[u32], address: usize) {
    let pixel = pixels.as_ptr().wrapping_add(address);
    #[cfg(target_arch = "x86_64")]
    x86::prefetch(pixel);
    #[cfg(not(target_arch = "x86_64"))]
    let _ = pixel;
}

/// `pixels.fill(color)`, by stores that overlap rather than a loop over the pixels left at the end.
#[inline(always)]
pub(crate) fn fill(pixels: &mut [u32], color: u32) {
    match pixels.len() {
        0 => {}
        length @ 1..4 => [pixels[0], pixels[length / 2], pixels[length - 1]] = [color; 3],
        4..8 => fill_ends::<4>(pixels, color),
        8..=16 => fill_ends::<8>(pixels, color),
        _ => widest(
            #[inline(always)]
            move || fill_long(pixels, color),
        ),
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
    const CACHE_LINE: usize = 16;
    fill_ends::<CACHE_LINE>(pixels, color);
    let aligned = CACHE_LINE - pixels.as_ptr().addr() / size_of::<u32>() % CACHE_LINE;
    for line in pixels[aligned..].as_chunks_mut::<CACHE_LINE>().0 {
        *line = [color; CACHE_LINE];
    }
}

/// Colours the pixels of a group whose `chosen` is all ones, and keeps those where it is zero.
#[inline(always)]
pub(crate) fn blend(group: &mut [u32; LANES], chosen: [u32; LANES], color: u32) {
    *group = core::array::from_fn(|lane| group[lane] ^ (group[lane] ^ color) & chosen[lane]);
}

/// Colours pixel i where bit i is set, for at most 64 pixels.
#[inline(always)]
pub(crate) fn fill_bits(pixels: &mut [u32], bits: u64, color: u32) {
    match (bits, pixels.first_chunk_mut::<64>()) {
        (0, _) => {}
        (u64::MAX, Some(all)) => *all = [color; 64],
        (_, Some(all)) => {
            for (group, byte) in all.as_chunks_mut().0.iter_mut().zip(bits.to_le_bytes()) {
                blend(group, SPREAD[usize::from(byte)], color);
            }
        }
        (_, None) => {
            for (bit, pixel) in pixels.iter_mut().enumerate() {
                *pixel = if bits >> bit & 1 != 0 { color } else { *pixel };
            }
        }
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

/// Bit i says whether pixel i, of at most 64, has one of the colours. Top bytes are ignored.
#[inline(always)]
pub(crate) fn matching<const COUNT: usize>(pixels: &[u32], colors: [u32; COUNT]) -> u64 {
    #[cfg(target_arch = "x86_64")]
    if let Some((all, avx2)) = pixels.first_chunk().zip(x86::Avx2::detect()) {
        return avx2.matching(all, colors);
    }
    let matches = |pixel: u32| colors.contains(&crate::Color::from_u32(pixel).to_u32());
    pixels.iter().take(64).rev().fold(0, |bits, &pixel| bits << 1 | u64::from(matches(pixel)))
}
