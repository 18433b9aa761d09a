//! The digital differential analyser: add `d/M` to each axis, `M` times, and round.
//!
//! The three kinds differ only in the number that accumulates.

use super::{Octant, Rounding, Sample};
use crate::Point;

pub(super) type Dda = Analyser<Fraction>;
pub(super) type FloatDda = Analyser<Float>;
pub(super) type FixedDda = Analyser<Fixed>;

#[derive(Clone, Debug)]
pub(super) struct Analyser<Axis> {
    x: Axis,
    y: Axis,
    rounding: Rounding,
    k: i64,
    steps: i64,
}

/// One coordinate on its way from `start` to `start + delta` in `steps` equal increments.
pub(super) trait Accumulator {
    /// The coordinate after `k` increments.
    fn new(start: i32, delta: i64, steps: i64, k: i64) -> Self;
    fn add_increment(&mut self);
    fn value(&self) -> f64;
    fn round(&self, rounding: Rounding) -> i32;
}

impl<Axis: Accumulator> Analyser<Axis> {
    /// The samples from row `k` on.
    pub fn new(line: Octant, rounding: Rounding, k: i64) -> Self {
        let axis = |start, delta| Axis::new(start, delta, line.major.max(1), k);
        Self {
            x: axis(line.start.x, line.dx),
            y: axis(line.start.y, line.dy),
            rounding,
            k,
            steps: line.major,
        }
    }
}

impl<Axis: Accumulator> Iterator for Analyser<Axis> {
    type Item = Sample;

    #[inline(always)]
    fn next(&mut self) -> Option<Sample> {
        if self.k > self.steps {
            return None;
        }
        let pixel = Point::new(self.x.round(self.rounding), self.y.round(self.rounding));
        let sample = Sample { k: self.k, exact_x: self.x.value(), exact_y: self.y.value(), pixel };
        self.x.add_increment();
        self.y.add_increment();
        self.k += 1;
        Some(sample)
    }
}

/// `floor + part/steps`, with no error.
#[derive(Clone, Debug)]
pub(super) struct Fraction {
    floor: i64,
    part: i64,
    delta: i64,
    steps: i64,
}

impl Accumulator for Fraction {
    fn new(start: i32, delta: i64, steps: i64, k: i64) -> Self {
        let (moved, whole) = (i128::from(delta) * i128::from(k), i128::from(steps));
        let floor = i64::from(start) + moved.div_euclid(whole) as i64;
        Self { floor, part: moved.rem_euclid(whole) as i64, delta, steps }
    }

    #[inline]
    fn add_increment(&mut self) {
        self.part += self.delta;
        let carry = i64::from(self.part >= self.steps) - i64::from(self.part < 0);
        self.floor += carry;
        self.part -= carry * self.steps;
    }

    #[inline]
    fn value(&self) -> f64 {
        self.floor as f64 + self.part as f64 / self.steps as f64
    }

    #[inline]
    fn round(&self, rounding: Rounding) -> i32 {
        rounding.exact(self.floor, self.part, self.steps) as i32
    }
}

/// A C `float`, which drifts.
#[derive(Clone, Debug)]
pub(super) struct Float {
    value: f32,
    increment: f32,
}

impl Accumulator for Float {
    fn new(start: i32, delta: i64, steps: i64, k: i64) -> Self {
        let increment = delta as f32 / steps as f32;
        Self { value: super::drift::add_repeatedly(start as f32, increment, k), increment }
    }

    #[inline]
    fn add_increment(&mut self) {
        self.value += self.increment;
    }

    #[inline]
    fn value(&self) -> f64 {
        self.value.into()
    }

    #[inline]
    fn round(&self, rounding: Rounding) -> i32 {
        rounding.float(self.value)
    }
}

/// Sixteen bits of fraction. A half is added at the start, so that shifting down rounds.
#[derive(Clone, Debug)]
pub(super) struct Fixed {
    value: i64,
    increment: i64,
}

const ONE: i64 = 1 << 16;

impl Accumulator for Fixed {
    fn new(start: i32, delta: i64, steps: i64, k: i64) -> Self {
        let increment = delta * ONE / steps;
        Self { value: i64::from(start) * ONE + ONE / 2 + k * increment, increment }
    }

    #[inline]
    fn add_increment(&mut self) {
        self.value += self.increment;
    }

    #[inline]
    fn value(&self) -> f64 {
        (self.value - ONE / 2) as f64 / ONE as f64
    }

    #[inline]
    fn round(&self, _: Rounding) -> i32 {
        (self.value >> 16) as i32
    }
}
