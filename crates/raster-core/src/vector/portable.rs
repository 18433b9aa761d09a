//! Lanes for any processor: plain Rust on arrays, which the compiler turns into its vector instructions.

use core::mem::transmute;
use core::ops::{Add, BitAnd, BitOr, BitXor, Mul, Shl, Shr, Sub};

use super::{Group, LANES, Lanes, Unit, each, small_floor};

#[derive(Clone, Copy)]
pub(crate) struct Portable;

/// Four lanes. As the processor's own type they stay together from one turn of a loop to the next.
#[cfg(target_arch = "x86_64")]
type Half = core::arch::x86_64::__m128i;
#[cfg(target_arch = "aarch64")]
type Half = core::arch::aarch64::int32x4_t;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
type Half = core::arch::wasm32::v128;
#[cfg(not(any(
    target_arch = "x86_64",
    target_arch = "aarch64",
    all(target_arch = "wasm32", target_feature = "simd128")
)))]
type Half = [u32; 4];

#[derive(Clone, Copy)]
pub(crate) struct Array(Half, Half);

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
        Array::new(values)
    }

    #[inline(always)]
    fn floor(self, values: Group<f64>) -> Array {
        Array::new(each(|lane| small_floor(values[lane]) as i32))
    }
}

impl Array {
    #[inline(always)]
    fn new(values: Group<i32>) -> Self {
        // SAFETY: both types are 32 bytes of any value.
        let [low, high] = unsafe { transmute::<Group<i32>, [Half; 2]>(values) };
        Self(low, high)
    }

    #[inline(always)]
    fn with(self, other: Self, operation: impl Fn(i32, i32) -> i32) -> Self {
        Self::new(each(|lane| operation(self.values()[lane], other.values()[lane])))
    }
}

impl Lanes for Array {
    #[inline(always)]
    fn values(self) -> Group<i32> {
        // SAFETY: both types are 32 bytes of any value.
        unsafe { transmute::<[Half; 2], Group<i32>>([self.0, self.1]) }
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
        (0..LANES).fold(0, |bits, lane| bits | (self.values()[lane] >> 31).cast_unsigned() & 1 << lane)
    }

    #[inline(always)]
    fn gather(self, cells: &[u32]) -> Self {
        let last = cells.len().checked_sub(1).expect("there are cells");
        Self::new(each(|lane| cells[last.min(self.values()[lane].cast_unsigned() as usize)].cast_signed()))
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
    Shl::shl(u32) = |a: Self, bits| Self::new(each(|lane| a.values()[lane] << bits));
    Shr::shr(u32) = |a: Self, bits| Self::new(each(|lane| a.values()[lane] >> bits));
}
