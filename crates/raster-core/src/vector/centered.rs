//! Memory about a centre, where one test of bounds serves four mirror images.

use super::prefetch;

/// As many pixels before the centre as after it.
pub(crate) struct Centered<'a> {
    pixels: &'a mut [u32],
    reach: usize,
}

impl<'a> Centered<'a> {
    /// `None` unless there are `reach` pixels on each side of `center`.
    #[inline(always)]
    pub fn new(pixels: &'a mut [u32], center: usize, reach: u32) -> Option<Self> {
        let reach = reach as usize;
        let pixels = pixels.get_mut(center.checked_sub(reach)?..=center.checked_add(reach)?)?;
        Some(Self { pixels, reach })
    }

    /// Colours the pixels at `±one ± other` from the centre.
    #[inline(always)]
    pub fn plot_four(&mut self, one: u32, other: u32, color: u32) {
        assert!(u64::from(one) + u64::from(other) <= self.reach as u64);
        let (center, one, other) =
            (self.pixels.as_mut_ptr().wrapping_add(self.reach), one as isize, other as isize);
        for offset in [-other - one, -other + one, other - one, other + one] {
            // SAFETY: the offset is at most `reach`, and there are that many pixels on each side.
            let pixel = unsafe { &mut *center.offset(offset) };
            prefetch(core::slice::from_ref(pixel), 0);
            *pixel = color;
        }
    }
}
