//! The length of a Bézier piece, by Gauss's quadrature of its speed.

use alloc::vec::Vec;

use super::flatten::point_at;
use crate::Position;

/// An interval of t is halved until that changes its length by less than this.
const ERROR: f64 = 1.0 / 4096.0;

/// The five places from 0 to 1 at which the speed is taken, and their weights.
const GAUSS: [(f64, f64); 5] = [
    (0.046_910_077_030_668_004, 0.118_463_442_528_094_54),
    (0.230_765_344_947_158_45, 0.239_314_335_249_683_24),
    (0.5, 64.0 / 225.0),
    (0.769_234_655_052_841_5, 0.239_314_335_249_683_24),
    (0.953_089_922_969_332, 0.118_463_442_528_094_54),
];

pub(crate) fn length(points: &[Position]) -> f64 {
    let degree = (points.len() - 1) as f64;
    let side = |[a, b]: &[Position; 2]| Position::new(degree * (b.x - a.x), degree * (b.y - a.y));
    let derivative: Vec<_> = points.array_windows().map(side).collect();
    let estimate = |start: f64, width: f64| {
        let term = |&(place, weight): &(f64, f64)| {
            let t = start + width * place;
            let Position { x, y } = point_at(&derivative, 1.0 - t, t);
            weight * libm::sqrt(x * x + y * y)
        };
        (start, width, width * GAUSS.iter().map(term).sum::<f64>())
    };
    let mut pending: Vec<_> =
        (0..derivative.len()).map(|k| estimate(k as f64 / degree, 1.0 / degree)).collect();
    let mut total = 0.0;
    while let Some((start, width, whole)) = pending.pop() {
        let halves = [start, start + width / 2.0].map(|start| estimate(start, width / 2.0));
        let sum = halves[0].2 + halves[1].2;
        if (sum - whole).abs() < ERROR { total += sum } else { pending.extend(halves) }
    }
    total
}
