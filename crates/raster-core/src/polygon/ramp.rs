//! An edge's x in fixed point that is never wrong, with one addition a row.

/// `ceil(x + k * dx / dy)` for k = 0..=dy, where dy is 1 to `u32::MAX`.
///
/// The true values are multiples of `1/dy`. It starts just short of `x + 1`, and its steps fall short by
/// less than `1/dy` in all, so its whole part is always the true ceiling.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ramp {
    /// Both have 64 bits of fraction.
    value: i128,
    step: i128,
}

impl Ramp {
    #[inline]
    pub fn new(x: i64, dx: i64, dy: i64) -> Self {
        // For a short edge 32 bits of fraction are enough, and their division is much cheaper.
        let step = if dy < 1 << 15 && dx.abs() < 1 << 31 {
            i128::from((dx << 32).div_euclid(dy)) << 32
        } else {
            (i128::from(dx) << 64).div_euclid(dy.into())
        };
        Self { value: (i128::from(x + 1) << 64) - 1, step }
    }

    /// The same ramp, so many rows on.
    #[inline]
    pub fn skip(self, rows: i64) -> Self {
        Self { value: self.value + self.step * i128::from(rows), ..self }
    }

    /// The same ramp plus `first + k * step`.
    #[inline]
    pub fn plus(self, first: i64, step: i64) -> Self {
        Self { value: self.value + (i128::from(first) << 64), step: self.step + (i128::from(step) << 64) }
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
