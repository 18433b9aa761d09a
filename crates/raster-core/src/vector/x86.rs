//! What is particular to x86-64, and all of the crate's `unsafe`.

use core::arch::x86_64::{
    __m256i, _MM_HINT_T0, _mm_prefetch, _mm_set_epi32, _mm256_add_epi32, _mm256_and_si256,
    _mm256_cmpeq_epi32, _mm256_cvtepu8_epi32, _mm256_extract_epi32, _mm256_movemask_epi8, _mm256_mullo_epi32,
    _mm256_or_si256, _mm256_packs_epi16, _mm256_packs_epi32, _mm256_permutevar8x32_epi32, _mm256_set1_epi32,
    _mm256_setr_epi32, _mm256_setzero_si256, _mm256_shuffle_epi8, _mm256_srai_epi32, _mm256_sub_epi32,
};

use super::LANES;
use super::mix::{LIFT, PRECISION};

cpufeatures::new!(features, "avx2", "bmi1", "bmi2", "popcnt");

/// Proof that the processor has AVX2, and the bit instructions of the same generation.
#[derive(Clone, Copy)]
pub(super) struct Avx2(());

impl Avx2 {
    #[inline(always)]
    pub fn detect() -> Option<Self> {
        #[cfg(test)]
        if super::tests::PORTABLE.get() {
            return None;
        }
        features::get().then_some(Self(()))
    }

    #[inline(always)]
    pub fn run<T>(self, work: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
        #[inline]
        fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: only `detect` makes a `Self`, and it has found each of these features.
        unsafe { with_avx2(work) }
    }

    #[inline(always)]
    pub fn matching<const COUNT: usize>(self, pixels: &[u32; 64], colors: [u32; COUNT]) -> u64 {
        // SAFETY: only `detect` makes a `Self`, and it has found AVX2.
        unsafe { matching(pixels, colors) }
    }

    #[inline(always)]
    pub fn between(self, from: [u32; 2], to: [u32; 2], weight: i32) -> [u32; 2] {
        // SAFETY: only `detect` makes a `Self`, and it has found AVX2.
        unsafe { between(from, to, weight) }
    }
}

#[target_feature(enable = "avx2")]
#[inline]
fn between(from: [u32; 2], to: [u32; 2], weight: i32) -> [u32; 2] {
    let channels = |[a, b]: [u32; 2]| _mm256_cvtepu8_epi32(_mm_set_epi32(0, 0, b as i32, a as i32));
    let (from, to) = (channels(from), channels(to));
    let moved = _mm256_mullo_epi32(_mm256_sub_epi32(to, from), _mm256_set1_epi32(weight));
    let moved = _mm256_srai_epi32::<{ PRECISION as i32 }>(_mm256_add_epi32(moved, _mm256_set1_epi32(LIFT)));
    // In each half, the low bytes of the three channels and then a zero.
    let packed =
        _mm256_shuffle_epi8(_mm256_add_epi32(from, moved), _mm256_set1_epi32(0x8008_0400_u32 as i32));
    [_mm256_extract_epi32::<0>(packed) as u32, _mm256_extract_epi32::<4>(packed) as u32]
}

#[target_feature(enable = "avx2")]
#[inline]
fn matching<const COUNT: usize>(pixels: &[u32; 64], colors: [u32; COUNT]) -> u64 {
    let groups = pixels.as_chunks().0;
    let mut bits = 0;
    for half in 0..2 {
        let compared = |group: usize| compare(&groups[4 * half + group], colors);
        // Packing narrows each answer to a byte, but interleaves them in fours; the permutation undoes that.
        let (low, high) =
            (_mm256_packs_epi32(compared(0), compared(1)), _mm256_packs_epi32(compared(2), compared(3)));
        let order = _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7);
        let bytes = _mm256_permutevar8x32_epi32(_mm256_packs_epi16(low, high), order);
        bits |= u64::from(_mm256_movemask_epi8(bytes) as u32) << (32 * half);
    }
    bits
}

#[target_feature(enable = "avx2")]
#[inline]
fn compare<const COUNT: usize>(group: &[u32; LANES], colors: [u32; COUNT]) -> __m256i {
    let [a, b, c, d, e, f, g, h] = group.map(u32::cast_signed);
    let group = _mm256_and_si256(_mm256_setr_epi32(a, b, c, d, e, f, g, h), _mm256_set1_epi32(0xff_ffff));
    let mut found = _mm256_setzero_si256();
    for color in colors {
        found = _mm256_or_si256(found, _mm256_cmpeq_epi32(group, _mm256_set1_epi32(color.cast_signed())));
    }
    found
}

#[inline(always)]
pub(super) fn prefetch(pixel: *const u32) {
    // SAFETY: every x86-64 has SSE, and a prefetch is a hint that cannot fault, whatever the address.
    unsafe { _mm_prefetch::<_MM_HINT_T0>(pixel.cast()) }
}
