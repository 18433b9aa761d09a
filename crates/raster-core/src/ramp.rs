//! Fixed point that is never wrong: a quotient that grows by equal steps, with one addition a step.

/// `floor((first + k * step) / whole)` for k = 0..=whole, where `whole` is 1 to `u32::MAX`.
///
/// The true values are multiples of `1/whole`. It starts just short of the next multiple, and its steps
/// fall short by less than `1/whole` in all, so its floor is always the true one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ramp {
    /// Both have 64 bits of fraction.
    value: i128,
    step: i128,
}

/// `numerator / whole` with 64 bits of fraction, short by less than `1 / (whole * (whole + 1))`.
#[inline]
fn ratio(numerator: i64, whole: i64) -> i128 {
    if whole < 1 << 15 && numerator.abs() < 1 << 31 {
        i128::from((numerator << 32).div_euclid(whole)) << 32
    } else {
        (i128::from(numerator) << 64).div_euclid(whole.into())
    }
}

impl Ramp {
    #[inline]
    pub fn new(first: i64, step: i64, whole: i64) -> Self {
        Self { value: ratio(first + 1, whole) - 1, step: ratio(step, whole) }
    }

    /// `ceil(start + k * step / whole)`.
    #[inline]
    pub fn rounding_up(start: i64, step: i64, whole: i64) -> Self {
        Self { value: (i128::from(start + 1) << 64) - 1, step: ratio(step, whole) }
    }

    /// The same ramp, so many steps on.
    #[inline]
    pub fn skip(self, steps: i64) -> Self {
        Self { value: self.value + self.step * i128::from(steps), ..self }
    }

    #[inline]
    pub fn get(&self) -> i64 {
        (self.value >> 64) as i64
    }

    #[inline]
    pub fn advance(&mut self) {
        self.value += self.step;
    }
}
