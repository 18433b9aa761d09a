//! Bézier curves: by Bernstein's polynomials, by de Casteljau's construction, and in powers of t.

use alloc::vec::Vec;

use super::weighted;
use crate::Position;
use crate::course::BINOMIALS;

/// `C(n, i) t^i (1 - t)^(n - i)` for each i.
fn bernstein(degree: usize, t: f64) -> Vec<f64> {
    let power = |base: f64, exponent: usize| (0..exponent).fold(1.0, |product, _| product * base);
    (0..=degree).map(|i| BINOMIALS[degree][i] * power(t, i) * power(1.0 - t, degree - i)).collect()
}

/// The weights, and their derivatives: n times the differences of the weights of one degree less.
pub(super) fn weights_and_slopes(degree: usize, t: f64) -> (Vec<f64>, Vec<f64>) {
    let lower = bernstein(degree - 1, t);
    let (before, after) = ([0.0].iter().chain(&lower), lower.iter().chain(&[0.0]));
    (
        bernstein(degree, t),
        before.zip(after).map(|(before, after)| degree as f64 * (before - after)).collect(),
    )
}

/// Each level divides the sides of the one before it in the ratio t to 1 - t.
pub(super) fn levels(points: &[Position], t: f64) -> Vec<Vec<Position>> {
    let next = |level: &Vec<Position>| {
        (level.len() > 1).then(|| level.windows(2).map(|side| weighted(&[1.0 - t, t], side)).collect())
    };
    core::iter::successors(Some(points.to_vec()), next).collect()
}

/// The coefficient of `t^k` is `C(n, k)` times the kth difference of the control points.
pub(super) fn polynomial(points: &[Position]) -> Vec<Position> {
    let mut differences = points.to_vec();
    let coefficient = |&ways: &f64| {
        let coefficient = weighted(&[ways], &differences);
        differences = differences.windows(2).map(|pair| weighted(&[-1.0, 1.0], pair)).collect();
        coefficient
    };
    BINOMIALS[points.len() - 1][..points.len()].iter().map(coefficient).collect()
}
