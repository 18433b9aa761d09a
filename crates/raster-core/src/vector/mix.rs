//! Blends a colour into pairs of pixels, all six channels at once.

#[cfg(target_arch = "x86_64")]
use super::x86::Avx2;

/// The bits of a weight. With a channel's 8 and a sign, they fill an `i32`.
pub(crate) const PRECISION: u32 = 23;
/// A half for rounding, and more than a weight that is short by under 1 can lose.
pub(super) const LIFT: i32 = (1 << (PRECISION - 1)) + 256;

/// Blends the pixel at each first address by the weight, and that at the second by the rest. If the two
/// are one, the second wins.
#[inline(always)]
pub(crate) fn mix(pixels: &mut [u32], color: u32, pairs: impl Iterator<Item = ([usize; 2], i32)>) {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = Avx2::detect() {
        return avx2.run(
            #[inline(always)]
            move || {
                each_pair(
                    pixels,
                    pairs,
                    #[inline(always)]
                    |[first, second], weight| avx2.between([first, color], [color, second], weight),
                );
            },
        );
    }
    each_pair(pixels, pairs, |[first, second], weight| {
        [between(first, color, weight), between(color, second, weight)]
    });
}

#[inline(always)]
fn each_pair(
    pixels: &mut [u32],
    pairs: impl Iterator<Item = ([usize; 2], i32)>,
    mix: impl Fn([u32; 2], i32) -> [u32; 2],
) {
    for ([first, second], weight) in pairs {
        [pixels[first], pixels[second]] = mix([pixels[first], pixels[second]], weight);
    }
}

#[inline(always)]
fn between(from: u32, to: u32, weight: i32) -> u32 {
    let channel = |shift: u32| {
        let (from, to) = ((from >> shift & 255) as i32, (to >> shift & 255) as i32);
        ((from + (((to - from) * weight + LIFT) >> PRECISION)) << shift) as u32
    };
    channel(0) | channel(8) | channel(16)
}
