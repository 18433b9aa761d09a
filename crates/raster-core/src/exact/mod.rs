//! Fractions of any size, for decisions that rounding must not sway.

mod rounded;
mod vector;
mod written;

use core::cmp::Ordering;
use core::ops::{Add, Div, Mul, Neg, Sub};

use dashu_int::IBig;

pub(crate) use vector::Vector;

/// `numerator / denominator * 2^exponent`, with a positive denominator.
///
/// It is never reduced: every formula here is a few operations deep, and a gcd costs more than all of
/// them. The exponent keeps the denominator of a binary fraction at 1.
#[derive(Clone, Debug)]
pub(crate) struct Exact {
    numerator: IBig,
    denominator: IBig,
    exponent: isize,
}

impl Exact {
    pub const ZERO: Self = Self { numerator: IBig::ZERO, denominator: IBig::ONE, exponent: 0 };
    pub const ONE: Self = Self { numerator: IBig::ONE, denominator: IBig::ONE, exponent: 0 };

    /// How it compares with zero.
    pub fn sign(&self) -> Ordering {
        self.numerator.cmp(&IBig::ZERO)
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub fn abs(self) -> Self {
        if self.sign().is_lt() { -self } else { self }
    }

    pub fn halved(self) -> Self {
        Self { exponent: self.exponent - 1, ..self }
    }

    /// Both numerators, over one denominator and one power of two.
    fn aligned(&self, other: &Self) -> (IBig, IBig) {
        let exponent = self.exponent.min(other.exponent);
        let scaled = |this: &Self, by: &IBig| {
            let shifted = &this.numerator << this.exponent.abs_diff(exponent);
            if this.denominator == *by { shifted } else { shifted * by }
        };
        (scaled(self, &other.denominator), scaled(other, &self.denominator))
    }

    /// A sum or a difference.
    fn combined(&self, other: &Self, combine: impl Fn(IBig, IBig) -> IBig) -> Self {
        let (left, right) = self.aligned(other);
        let denominator = if self.denominator == other.denominator {
            self.denominator.clone()
        } else {
            &self.denominator * &other.denominator
        };
        Self { numerator: combine(left, right), denominator, exponent: self.exponent.min(other.exponent) }
    }
}

impl Add for &Exact {
    type Output = Exact;

    fn add(self, other: Self) -> Exact {
        self.combined(other, IBig::add)
    }
}

impl Sub for &Exact {
    type Output = Exact;

    fn sub(self, other: Self) -> Exact {
        self.combined(other, IBig::sub)
    }
}

impl Mul for &Exact {
    type Output = Exact;

    fn mul(self, other: Self) -> Exact {
        if self.is_zero() || other.is_zero() {
            return Exact::ZERO;
        }
        Exact {
            numerator: &self.numerator * &other.numerator,
            denominator: &self.denominator * &other.denominator,
            exponent: self.exponent + other.exponent,
        }
    }
}

impl Div for &Exact {
    type Output = Exact;

    /// The divisor must not be zero.
    fn div(self, divisor: Self) -> Exact {
        debug_assert!(!divisor.is_zero());
        let (numerator, denominator) = self.aligned(divisor);
        if divisor.sign().is_lt() {
            Exact { numerator: -numerator, denominator: -denominator, exponent: 0 }
        } else {
            Exact { numerator, denominator, exponent: 0 }
        }
    }
}

impl Neg for Exact {
    type Output = Self;

    fn neg(self) -> Self {
        Self { numerator: -self.numerator, ..self }
    }
}

impl Ord for Exact {
    fn cmp(&self, other: &Self) -> Ordering {
        let (left, right) = self.aligned(other);
        left.cmp(&right)
    }
}

impl PartialOrd for Exact {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Exact {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Exact {}
