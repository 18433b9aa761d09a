//! From a fraction to the nearest `f64`.

use dashu_int::ops::{BitTest, DivRem, UnsignedAbs};

use super::Exact;

const DIGITS: isize = f64::MANTISSA_DIGITS as isize;
/// The smallest positive `f64` is 2 to this power.
const LEAST_EXPONENT: isize = f64::MIN_EXP as isize - DIGITS;

impl Exact {
    /// The nearest `f64`, ties to even; infinite if it is beyond them all.
    pub fn rounded(&self) -> f64 {
        if self.is_zero() {
            return 0.0;
        }
        let (numerator, denominator) = ((&self.numerator).unsigned_abs(), (&self.denominator).unsigned_abs());
        // Scaled so that the quotient has two or three bits more than an `f64` keeps.
        let scale = DIGITS + 2 + denominator.bit_len().cast_signed() - numerator.bit_len().cast_signed();
        let (quotient, remainder) =
            (numerator << scale.max(0).unsigned_abs()).div_rem(denominator << scale.min(0).unsigned_abs());
        let quotient = u64::try_from(quotient).unwrap_or(u64::MAX) | u64::from(!remainder.is_zero());
        let size = nearest(quotient, self.exponent - scale);
        if self.sign().is_lt() { 0.0 - size } else { size }
    }
}

/// `bits * 2^exponent`, rounded once even where it is subnormal.
fn nearest(bits: u64, exponent: isize) -> f64 {
    let dropped = (bits.ilog2() as isize + 1 - DIGITS).max(LEAST_EXPONENT - exponent).min(63);
    let (kept, rest, half) = (bits >> dropped, bits & ((1 << dropped) - 1), 1 << (dropped - 1));
    let up = rest > half || rest == half && kept % 2 == 1;
    libm::scalbn((kept + u64::from(up)) as f64, (exponent + dropped) as i32)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_rounds_as_the_hardware_does() {
        // Each is read as its bits, so the hardware has the same operands.
        let values = [
            3.0,
            -7.0,
            0.5,
            0.1 + 0.2,
            core::f64::consts::PI,
            9_007_199_254_740_991.0,
            f64::MAX,
            f64::MIN_POSITIVE.next_up(),
        ];
        for (a, b) in values.iter().flat_map(|&a| values.map(|b| (a, b))) {
            let (left, right) = (&Exact::written(a), &Exact::written(b));
            let ours = [left + right, left - right, left * right, left / right].map(|exact| exact.rounded());
            assert_eq!(ours, [a + b, a - b, a * b, a / b], "{a} {b}");
        }
    }
}
