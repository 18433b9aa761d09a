//! The Hermite cubic, from two ends and the two tangents there.

use alloc::vec::Vec;

use super::weighted;
use crate::Position;

/// The weights of P0, P1, T0 and T1 in the coefficients of 1, t, t² and t³.
const BASIS: [[f64; 4]; 4] =
    [[1.0, 0.0, 0.0, 0.0], [0.0, 0.0, 1.0, 0.0], [-3.0, 3.0, -2.0, -1.0], [2.0, -2.0, 1.0, 1.0]];

/// The four blending functions, and their derivatives.
pub(super) fn weights_and_slopes(t: f64) -> (Vec<f64>, Vec<f64>) {
    let blend = |powers: [f64; 4]| {
        (0..4).map(|i| powers.iter().zip(BASIS).fold(0.0, |sum, (power, row)| sum + power * row[i])).collect()
    };
    (blend([1.0, t, t * t, t * t * t]), blend([0.0, 1.0, 2.0 * t, 3.0 * t * t]))
}

pub(super) fn polynomial(given: [Position; 4]) -> [Position; 4] {
    BASIS.map(|row| weighted(&row, &given))
}

/// The same curve has its inner Bézier control points a third of a tangent from each end.
pub(super) fn bezier_points([p0, p1, t0, t1]: [Position; 4]) -> [Position; 4] {
    let along = |end: Position, tangent: Position, parts: f64| {
        Position::new(end.x + tangent.x / parts, end.y + tangent.y / parts)
    };
    [p0, along(p0, t0, 3.0), along(p1, t1, -3.0), p1]
}
