//! Lanes for any processor: arrays, with no branch and no step that lacks a vector instruction.

use core::ops::{Add, BitAnd, BitOr, BitXor, Mul, Shl, Shr, Sub};

use super::{Group, LANES, Lanes, Unit, each, small_floor};

#[derive(Clone, Copy)]
pub(crate) struct Portable;

#[derive(Clone, Copy)]
#[repr(align(16))]
pub(crate) struct Array(Group<i32>);

impl Portable {
    /// Keeps `work` out of a caller that has other units to choose from.
    #[cfg_attr(target_arch = "x86_64", inline(never))]
    pub fn run<T>(self, work: impl FnOnce(Self) -> T) -> T {
        work(self)
    }
}

impl Unit for Portable {
    type Lanes = Array;

    #[inline(always)]
    fn lanes(self, values: Group<i32>) -> Array {
        Array(values)
    }

    #[inline(always)]
    fn floor(self, values: Group<f64>) -> Array {
        Array(each(|lane| small_floor(values[lane]) as i32))
    }
}

impl Array {
    #[inline(always)]
    fn with(self, other: Self, operation: impl Fn(i32, i32) -> i32) -> Self {
        Self(each(|lane| operation(self.0[lane], other.0[lane])))
    }
}

impl Lanes for Array {
    #[inline(always)]
    fn values(self) -> Group<i32> {
        self.0
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        self.with(other, i32::min)
    }

    #[inline(always)]
    fn max(self, other: Self) -> Self {
        self.with(other, i32::max)
    }

    #[inline(always)]
    fn exceeds(self, other: Self) -> Self {
        self.with(other, |a, b| -i32::from(a > b))
    }

    #[inline(always)]
    fn signs(self) -> u32 {
        (0..LANES).fold(0, |bits, lane| bits | (self.0[lane] >> 31).cast_unsigned() & 1 << lane)
    }

    #[inline(always)]
    fn gather(self, cells: &[u32]) -> Self {
        let last = cells.len().checked_sub(1).expect("there are cells");
        Self(each(|lane| cells[last.min(self.0[lane].cast_unsigned() as usize)].cast_signed()))
    }
}

macro_rules! operators {
    ($($operator:ident::$method:ident($other:ty) = $body:expr;)*) => {$(
        impl $operator<$other> for Array {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: $other) -> Self {
                ($body)(self, other)
            }
        }
    )*};
}

operators! {
    Add::add(Self) = |a: Self, b| a.with(b, i32::wrapping_add);
    Sub::sub(Self) = |a: Self, b| a.with(b, i32::wrapping_sub);
    Mul::mul(Self) = |a: Self, b| a.with(b, i32::wrapping_mul);
    BitAnd::bitand(Self) = |a: Self, b| a.with(b, i32::bitand);
    BitOr::bitor(Self) = |a: Self, b| a.with(b, i32::bitor);
    BitXor::bitxor(Self) = |a: Self, b| a.with(b, i32::bitxor);
    Shl::shl(u32) = |a: Self, bits| Self(each(|lane| a.0[lane] << bits));
    Shr::shr(u32) = |a: Self, bits| Self(each(|lane| a.0[lane] >> bits));
}
