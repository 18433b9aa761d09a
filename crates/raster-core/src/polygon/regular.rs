//! Could these be the rounded vertices of a regular polygon?
//!
//! Vertex k of one is `centre + R·(cos(kθ + φ), sin(kθ + φ))`. That is linear in the centre, `R cos φ`
//! and `R sin φ`, so least squares finds the nearest, and nudging it settles the close cases.

use alloc::vec::Vec;
use core::f64::consts::TAU;

use crate::Point;

/// Rounding moves a coordinate by a half at most; the rest allows for the search.
const TOLERANCE: f64 = 0.51;
const NUDGING_ROUNDS: usize = 100;

/// One coordinate of a vertex, and how it depends on the four unknowns.
type Equation = ([f64; 4], f64);

pub(super) fn is_regular(ring: &[Point]) -> bool {
    let relative = |vertex: &Point| {
        let (x, y) = ring[0].delta_to(*vertex);
        (x as f64, y as f64)
    };
    let vertices: Vec<(f64, f64)> = ring.iter().map(relative).collect();
    let n = vertices.len() as f64;
    let angle = TAU * times_round(&vertices) / n;
    let equations = || {
        vertices.iter().enumerate().flat_map(|(k, &(x, y))| {
            let (sin, cos) = libm::sincos(angle * k as f64);
            [([1.0, 0.0, cos, -sin], x), ([0.0, 1.0, sin, cos], y)]
        })
    };
    let error =
        |fit: &[f64; 4], (weights, value): Equation| value - (0..4).map(|i| weights[i] * fit[i]).sum::<f64>();

    // The four columns are orthogonal, so least squares is a plain average.
    let mut fit = [0.0; 4];
    equations().for_each(|(weights, value)| (0..4).for_each(|i| fit[i] += weights[i] * value / n));
    let mean_square =
        equations().map(|equation| error(&fit, equation)).map(|e| e * e).sum::<f64>() / (2.0 * n);
    if angle == 0.0 || mean_square > 0.2499 {
        return false;
    }
    (0..NUDGING_ROUNDS).any(|_| {
        let mut fits = true;
        for equation in equations() {
            let error = error(&fit, equation);
            if error.abs() > TOLERANCE {
                let excess = error - 0.49_f64.copysign(error);
                (0..4).for_each(|i| fit[i] += equation.0[i] * excess / 2.0);
                fits = false;
            }
        }
        fits
    })
}

/// How often the ring goes round its centroid: ±1, or more for a star.
fn times_round(vertices: &[(f64, f64)]) -> f64 {
    let n = vertices.len() as f64;
    let (center_x, center_y) = vertices.iter().fold((0.0, 0.0), |(x, y), v| (x + v.0 / n, y + v.1 / n));
    let spokes = || vertices.iter().map(|(x, y)| (x - center_x, y - center_y));
    let pairs = spokes().zip(spokes().cycle().skip(1));
    libm::round(
        pairs.map(|(a, b)| libm::atan2(a.0 * b.1 - a.1 * b.0, a.0 * b.0 + a.1 * b.1)).sum::<f64>() / TAU,
    )
}
