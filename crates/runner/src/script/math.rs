//! The language's operators and functions of numbers.

use lang::ast::Operator;

use super::functions::Math;
use crate::model::number::{cos, remainder, round, sin};

/// The result may be infinite or NaN.
#[inline]
pub fn operate(operator: Operator, left: f64, right: f64) -> f64 {
    match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide => left / right,
        Operator::Remainder => remainder(left, right),
        Operator::Power if right == 2.0 => left * left,
        Operator::Power => libm::pow(left, right),
        Operator::Equal => f64::from(left == right),
        Operator::NotEqual => f64::from(left != right),
        Operator::Less => f64::from(left < right),
        Operator::LessOrEqual => f64::from(left <= right),
        Operator::Greater => f64::from(left > right),
        Operator::GreaterOrEqual => f64::from(left >= right),
        Operator::And => f64::from(left != 0.0 && right != 0.0),
        Operator::Or => f64::from(left != 0.0 || right != 0.0),
        _ => f64::NAN,
    }
}

/// A function of one number ignores `second`. The result may be infinite or NaN.
pub fn apply(function: Math, first: f64, second: f64) -> f64 {
    match function {
        Math::Sin => sin(first),
        Math::Cos => cos(first),
        Math::Tan => sin(first) / cos(first),
        // Adding zero turns -0 into 0, which a script cannot tell from it.
        Math::Atan2 => libm::atan2(first + 0.0, second + 0.0).to_degrees(),
        Math::Sqrt => first.sqrt(),
        Math::Abs => first.abs(),
        Math::Min => first.min(second),
        Math::Max => first.max(second),
        Math::Floor => first.floor(),
        Math::Log2 => libm::log2(first),
        Math::Ln => libm::log(first),
        Math::Exp => libm::exp(first),
        Math::Ceil => first.ceil(),
        Math::Round => round(first),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rational_values_are_exact_in_every_quadrant() {
        for degrees in (-720..=720).step_by(15).map(f64::from) {
            let radians = degrees.to_radians();
            let tan = (apply(Math::Tan, degrees, 0.0), radians.tan());
            for (ours, near) in [(sin(degrees), radians.sin()), (cos(degrees), radians.cos()), tan] {
                let halves = (near * 2.0).round() / 2.0;
                match near {
                    _ if near.abs() > 1e9 => assert!(!ours.is_finite(), "{degrees}"),
                    _ if (near - halves).abs() < 1e-9 => assert_eq!(ours, halves, "{degrees}"),
                    _ => assert!((ours - near).abs() < 1e-12, "{degrees}"),
                }
            }
        }
        for degrees in (-135..=180).step_by(45).map(f64::from) {
            assert_eq!(apply(Math::Atan2, sin(degrees), cos(degrees)), degrees);
        }
    }

    #[test]
    fn halves_round_up_and_nothing_less_does() {
        assert_eq!(
            [-2.5, -0.5, 0.499_999_999_999_999_94, 0.5, 1e300].map(round),
            [-2.0, 0.0, 0.0, 1.0, 1e300]
        );
    }
}
