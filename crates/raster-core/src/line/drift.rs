//! Jumping ahead in a floating-point sum, so that a clipped `f32` line keeps its drift.

/// `value` after `value += increment` has run `count` times, in a time that does not depend on `count`.
///
/// Floats of one sign and exponent are evenly spaced. Once two additions have settled how halves round,
/// each further one moves the same number of places, until the exponent changes.
pub(super) fn add_repeatedly(mut value: f32, increment: f32, mut count: i64) -> f32 {
    const MANTISSA: i64 = (1 << 23) - 1;
    let bits = |value: f32| i64::from(value.to_bits());
    while count >= 3 {
        let first = value + increment;
        let second = first + increment;
        let third = second + increment;
        count -= 3;
        if third == second {
            return third;
        }
        value = third;
        if bits(first) & !MANTISSA == bits(third) & !MANTISSA {
            let stride = bits(third) - bits(second);
            let room = if stride > 0 { MANTISSA - (bits(third) & MANTISSA) } else { bits(third) & MANTISSA };
            let jumps = (room / stride.abs() - 1).clamp(0, count);
            value = f32::from_bits((bits(third) + jumps * stride) as u32);
            count -= jumps;
        }
    }
    (0..count).fold(value, |sum, _| sum + increment)
}

#[cfg(test)]
mod tests {
    use super::add_repeatedly;

    #[test]
    fn jumping_equals_adding() {
        for start in [0.0, 3.0, -70_000.0, 16_777_000.0, -4_200_000.0, 2_097_153.0] {
            for increment in [1.0, -1.0, 0.1, -0.3, 0.375, -0.625, 0.999_99, 1e-5, 0.0] {
                let mut sum: f32 = start;
                for count in 0..300_000 {
                    if count < 40 || count % 9_973 == 0 {
                        assert_eq!(
                            add_repeatedly(start, increment, count),
                            sum,
                            "{start} {increment} {count}"
                        );
                    }
                    sum += increment;
                }
            }
        }
    }
}
