//! From an `f64` back to the number that was written.
//!
//! Every reading rounds to the `f64` that it came from. So readings are in the same order as their
//! `f64`s, and within half a unit in the last place of them.

use alloc::format;

use dashu_int::IBig;

use super::Exact;

/// Every whole number up to this is an `f64`.
const LARGEST_WHOLE: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;
/// No decimal of under 12 digits shares its `f64` with a different fraction whose denominator is this small.
const LARGEST_DENOMINATOR: f64 = 1e4;
/// Of numerator and denominator. Fractions beyond it lie so close that they would fit by chance.
const LARGEST_PRODUCT: f64 = 1e11;

impl Exact {
    /// Reads a finite value as a short fraction, or else as a short decimal, or else as its bits.
    ///
    /// Fractions come first because some of them, such as 80/9, also have a decimal of 15 digits.
    pub fn written(value: f64) -> Self {
        debug_assert!(value.is_finite());
        let size = value.abs();
        let read =
            whole(size).or_else(|| fraction(size)).or_else(|| decimal(size)).unwrap_or_else(|| binary(size));
        if value < 0.0 { -read } else { read }
    }

    fn ratio(numerator: u64, denominator: u64) -> Self {
        Self { numerator: numerator.into(), denominator: denominator.into(), exponent: 0 }
    }
}

fn whole(size: f64) -> Option<Exact> {
    (size <= LARGEST_WHOLE && size as u64 as f64 == size).then(|| Exact::ratio(size as u64, 1))
}

/// Tries the convergents of the continued fraction.
fn fraction(size: f64) -> Option<Exact> {
    let (mut rest, mut earlier, mut latest) = (size, (0.0, 1.0), (1.0, 0.0));
    loop {
        let term = rest as i64 as f64;
        let (numerator, denominator) = (term * latest.0 + earlier.0, term * latest.1 + earlier.1);
        if denominator > LARGEST_DENOMINATOR || numerator * denominator > LARGEST_PRODUCT {
            return None;
        }
        if numerator / denominator == size {
            return Some(Exact::ratio(numerator as u64, denominator as u64));
        }
        (rest, earlier, latest) = (1.0 / (rest - term), latest, (numerator, denominator));
    }
}

/// The shortest decimal, if it has no more digits than an `f64` always keeps.
fn decimal(size: f64) -> Option<Exact> {
    let text = format!("{size:e}");
    let (mantissa, exponent) = text.split_once('e')?;
    let digits = mantissa.bytes().filter(u8::is_ascii_digit);
    let count = digits.clone().count();
    if count > f64::DIGITS as usize {
        return None;
    }
    let digits = IBig::from(digits.fold(0, |number, digit| number * 10 + u64::from(digit - b'0')));
    let exponent = exponent.parse::<isize>().ok()? + 1 - count.cast_signed();
    let fives = IBig::from(5).pow(exponent.unsigned_abs());
    let (numerator, denominator) = if exponent < 0 { (digits, fives) } else { (digits * fives, IBig::ONE) };
    Some(Exact { numerator, denominator, exponent })
}

fn binary(size: f64) -> Exact {
    let (mantissa, exponent) = libm::frexp(size);
    let exponent = exponent as isize - f64::MANTISSA_DIGITS as isize;
    Exact { exponent, ..Exact::ratio((mantissa * LARGEST_WHOLE) as u64, 1) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_fraction_is_read_as_itself() {
        let denominators = (1..200).chain(9_990..=10_000);
        for (denominator, start) in denominators.flat_map(|q| [(q, 0), (q, 9_999_000)]) {
            for numerator in start..start + 400 {
                let read = Exact::written(numerator as f64 / denominator as f64);
                assert_eq!(read, Exact::ratio(numerator, denominator));
            }
        }
    }

    #[test]
    fn a_decimal_is_read_as_itself() {
        for digits in [1, 7, 33_333_333_333, 12_345_678_901, 333_333_333_333_333, 999_999_999_999_999] {
            for power in (0..=19).map(|places| 10_u64.pow(places)) {
                assert_eq!(Exact::written(digits as f64 / power as f64), Exact::ratio(digits, power));
            }
        }
        assert_eq!(&Exact::written(-4e300) * &Exact::written(2.5e-301), -Exact::ONE);
    }

    #[test]
    fn any_other_value_is_read_as_its_bits() {
        assert_eq!(Exact::written(0.1 + 0.2), Exact::ratio(1_351_079_888_211_149, 1 << 52));
    }

    #[test]
    fn every_reading_rounds_back() {
        let spread = (0..f64::MAX.to_bits()).step_by(461_168_601_842_737).chain(0..100).map(f64::from_bits);
        for value in spread.chain([f64::MAX, f64::MIN, f64::MIN_POSITIVE, 1e23]) {
            assert_eq!(Exact::written(value).rounded(), value);
        }
    }
}
