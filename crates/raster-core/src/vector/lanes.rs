//! Eight integers at once, for loops that carry them from one group of pixels to the next.
//!
//! The compiler is apt to take such values apart, so a [`Unit`] can keep them in its own registers.

use core::ops::{Add, BitAnd, BitOr, BitXor, Mul, Shl, Shr, Sub};

use super::LANES;

/// A value for each of several neighbouring pixels.
pub(crate) type Group<T> = [T; LANES];

/// A set of vector instructions that the processor has. [`with_unit`](super::with_unit) supplies the best.
pub(crate) trait Unit: Copy {
    type Lanes: Lanes;

    fn lanes(self, values: Group<i32>) -> Self::Lanes;
    /// Each value rounded down. Beyond `i32` the result is of no use, but harmless.
    fn floor(self, values: Group<f64>) -> Self::Lanes;

    #[inline(always)]
    fn splat(self, value: i32) -> Self::Lanes {
        self.lanes([value; LANES])
    }

    /// `first`, `first + 1` and so on.
    #[inline(always)]
    fn counting(self, first: i32) -> Self::Lanes {
        self.splat(first) + self.lanes(each(|lane| lane as i32))
    }

    /// The quotients, rounded down, and the remainders. No quotient may pass 2^21.
    #[inline(always)]
    fn divide(self, dividends: Self::Lanes, divisor: i32) -> (Self::Lanes, Self::Lanes) {
        // Adding this leaves the nearest whole number in the low bits. That is the floor, or one more.
        const SHIFT: f32 = (3 << 22) as f32;
        let (values, reciprocal) = (dividends.values(), 1.0 / divisor as f32);
        let shifted =
            self.lanes(each(|lane| (values[lane] as f32 * reciprocal + SHIFT).to_bits().cast_signed()));
        let nearest = shifted - self.splat(SHIFT.to_bits().cast_signed());
        let rest = dividends - nearest * self.splat(divisor);
        (nearest + (rest >> 31), rest + (rest >> 31 & self.splat(divisor)))
    }
}

/// A group of `i32`. Arithmetic wraps, and `>>` keeps the sign.
pub(crate) trait Lanes:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    fn values(self) -> Group<i32>;
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    /// -1 where it is greater, and 0 elsewhere.
    fn exceeds(self, other: Self) -> Self;
    /// Bit i is set if lane i is negative.
    fn signs(self) -> u32;
    /// The cell at each index, or the last cell where there is no such. There are 1 to `i32::MAX` cells.
    fn gather(self, cells: &[u32]) -> Self;

    /// The same, but quicker, for a group in which each half keeps to its [`Patch`].
    #[inline(always)]
    fn gather_near(self, cells: &[u32], _: Patch) -> Self {
        self.gather(cells)
    }

    #[inline(always)]
    fn unsigned(self) -> Group<u32> {
        let values = self.values();
        each(|lane| values[lane].cast_unsigned())
    }
}

/// Two rows of four cells.
#[derive(Clone, Copy)]
#[cfg_attr(not(target_arch = "x86_64"), expect(dead_code))]
pub(crate) struct Patch {
    /// From the first index of half a group to the patch's first cell.
    pub offset: i32,
    pub row_length: u32,
}

/// `core::array::from_fn`, but sure to be inlined.
#[inline(always)]
pub(crate) fn each<T: Copy, const COUNT: usize>(mut value: impl FnMut(usize) -> T) -> [T; COUNT] {
    let mut values = [value(0); COUNT];
    for (index, slot) in values.iter_mut().enumerate().skip(1) {
        *slot = value(index);
    }
    values
}
