//! Lanes in the registers of AVX2.

use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::transmute;
use core::ops::{Add, BitAnd, BitOr, BitXor, Mul, Shl, Shr, Sub};

use super::x86::Avx2;
use super::{Group, Lanes, Patch, Unit, each};

/// Only an [`Avx2`] makes one, so it too is proof that the processor has AVX2.
#[derive(Clone, Copy)]
pub(crate) struct Register(__m256i);

impl Unit for Avx2 {
    type Lanes = Register;

    #[inline(always)]
    fn lanes(self, values: Group<i32>) -> Register {
        // SAFETY: both types are 32 bytes of any value.
        Register(unsafe { transmute::<Group<i32>, __m256i>(values) })
    }

    #[inline(always)]
    fn splat(self, value: i32) -> Register {
        // SAFETY: `self` proves AVX2.
        Register(unsafe { _mm256_set1_epi32(value) })
    }

    #[inline(always)]
    fn floor(self, values: Group<f64>) -> Register {
        // SAFETY: `self` proves AVX2, and both types are 64 bytes of any value.
        Register(unsafe {
            let [low, high] = transmute::<Group<f64>, [__m256d; 2]>(values);
            _mm256_setr_m128i(
                _mm256_cvttpd_epi32(_mm256_floor_pd(low)),
                _mm256_cvttpd_epi32(_mm256_floor_pd(high)),
            )
        })
    }
}

/// Methods that are one instruction on two registers.
macro_rules! methods {
    ($($method:ident = $instruction:ident),*) => {$(
        #[inline(always)]
        fn $method(self, other: Self) -> Self {
            // SAFETY: `self` proves AVX2.
            Self(unsafe { $instruction(self.0, other.0) })
        }
    )*};
}

impl Lanes for Register {
    methods!(min = _mm256_min_epi32, max = _mm256_max_epi32, exceeds = _mm256_cmpgt_epi32);

    #[inline(always)]
    fn values(self) -> Group<i32> {
        // SAFETY: both types are 32 bytes of any value.
        unsafe { transmute::<__m256i, Group<i32>>(self.0) }
    }

    #[inline(always)]
    fn signs(self) -> u32 {
        // SAFETY: `self` proves AVX2.
        unsafe { _mm256_movemask_ps(_mm256_castsi256_ps(self.0)) }.cast_unsigned()
    }

    #[inline(always)]
    fn gather(self, cells: &[u32]) -> Self {
        let last = i32::try_from(cells.len().wrapping_sub(1)).expect("there are 1 to i32::MAX cells");
        // SAFETY: `self` proves AVX2, and both types are 32 bytes of any value.
        let pairs =
            unsafe { transmute::<__m256i, [u64; 4]>(_mm256_min_epu32(self.0, _mm256_set1_epi32(last))) };
        // Plain loads beat the gather instruction, and indices leave a register faster two at a time.
        let index = |lane: usize| (pairs[lane / 2] >> (lane % 2 * 32)) as u32 as usize;
        // SAFETY: no index is beyond the last cell.
        let found: Group<u32> = each(|lane| unsafe { *cells.get_unchecked(index(lane)) });
        // SAFETY: `self` proves AVX2, and both types are 32 bytes of any value.
        Self(unsafe { in_one_register(transmute::<Group<u32>, __m256i>(found)) })
    }

    #[inline(always)]
    fn gather_near(self, cells: &[u32], patch: Patch) -> Self {
        // SAFETY: `self` proves AVX2.
        match unsafe { shuffled(self.0, cells, patch) } {
            Some(found) => Self(found),
            None => {
                core::hint::cold_path();
                self.gather(cells)
            }
        }
    }
}

/// The cells at these indices by four loads and two shuffles, unless a patch reaches beyond the cells.
#[target_feature(enable = "avx2")]
#[inline]
fn shuffled(indices: __m256i, cells: &[u32], Patch { offset, row_length }: Patch) -> Option<__m256i> {
    let corners = _mm256_add_epi32(_mm256_shuffle_epi32::<0>(indices), _mm256_set1_epi32(offset));
    let in_first = _mm256_sub_epi32(indices, corners);
    let in_second = _mm256_sub_epi32(in_first, _mm256_set1_epi32(row_length.cast_signed()));
    let [low, high] = [_mm256_extract_epi32::<0>(corners), _mm256_extract_epi32::<4>(corners)]
        .map(|corner| corner.cast_unsigned() as usize);
    let (row_length, room) = (row_length as usize, cells.len().saturating_sub(row_length as usize + 3));
    if low >= room || high >= room {
        return None;
    }
    // SAFETY: after each corner there are a row and three cells more.
    let rows = |start: usize| unsafe {
        _mm256_loadu2_m128(cells.as_ptr().add(high + start).cast(), cells.as_ptr().add(low + start).cast())
    };
    let (first, second) =
        (_mm256_permutevar_ps(rows(0), in_first), _mm256_permutevar_ps(rows(row_length), in_second));
    Some(_mm256_castps_si256(_mm256_blendv_ps(second, first, _mm256_castsi256_ps(in_second))))
}

/// Stops the compiler from storing each lane by itself, which clogs the queue of stores.
#[target_feature(enable = "avx2")]
#[inline]
fn in_one_register(mut lanes: __m256i) -> __m256i {
    // SAFETY: there are no instructions.
    unsafe { asm!("/* {} */", inout(ymm_reg) lanes, options(pure, nomem, nostack, preserves_flags)) };
    lanes
}

macro_rules! operators {
    ($($operator:ident::$method:ident = $instruction:ident;)*) => {$(
        impl $operator for Register {
            type Output = Self;
            methods!($method = $instruction);
        }
    )*};
}

operators! {
    Add::add = _mm256_add_epi32;
    Sub::sub = _mm256_sub_epi32;
    Mul::mul = _mm256_mullo_epi32;
    BitAnd::bitand = _mm256_and_si256;
    BitOr::bitor = _mm256_or_si256;
    BitXor::bitxor = _mm256_xor_si256;
}

macro_rules! shifts {
    ($($operator:ident::$method:ident = $instruction:ident;)*) => {$(
        impl $operator<u32> for Register {
            type Output = Self;

            #[inline(always)]
            fn $method(self, bits: u32) -> Self {
                // SAFETY: `self` proves AVX2.
                Self(unsafe { $instruction(self.0, _mm256_set1_epi32(bits.cast_signed())) })
            }
        }
    )*};
}

shifts! {
    Shl::shl = _mm256_sllv_epi32;
    Shr::shr = _mm256_srav_epi32;
}
