//! True curves by their textbook definitions, and generators of them.

use proptest::prelude::*;
use raster_core::spline::Knots;
use raster_core::{Oval, Spline};

pub type Xy = (f64, f64);

pub fn apart(a: Xy, b: Xy) -> f64 {
    (a.0 - b.0).hypot(a.1 - b.1)
}

pub fn real((x, y): (i64, i64)) -> Xy {
    (x as f64, y as f64)
}

pub fn from_segment(p: Xy, a: Xy, b: Xy) -> f64 {
    let (dx, dy) = (b.0 - a.0, b.1 - a.1);
    let t = (((p.0 - a.0) * dx + (p.1 - a.1) * dy) / (dx * dx + dy * dy).max(1e-300)).clamp(0.0, 1.0);
    let (x, y) = (a.0 + t * dx - p.0, a.1 + t * dy - p.1);
    (x * x + y * y).sqrt()
}

pub fn from_path(p: Xy, path: &[Xy]) -> f64 {
    path.windows(2).map(|side| from_segment(p, side[0], side[1])).fold(apart(p, path[0]), f64::min)
}

/// A curve, as what it is made from.
#[derive(Clone, Debug)]
pub enum Truth {
    Bezier(Vec<Xy>),
    Hermite([Xy; 4]),
    BSpline { points: Vec<Xy>, degree: usize, knots: Vec<f64> },
    Oval { center: Xy, u: Xy, v: Xy, from: f64, to: f64 },
}

/// Cox and de Boor's recursion.
pub fn basis(knots: &[f64], i: usize, degree: usize, t: f64) -> f64 {
    if degree == 0 {
        return f64::from(knots[i] <= t && t < knots[i + 1]);
    }
    let term = |top: f64, bottom: f64, i| {
        if bottom == 0.0 { 0.0 } else { top / bottom * basis(knots, i, degree - 1, t) }
    };
    term(t - knots[i], knots[i + degree] - knots[i], i)
        + term(knots[i + degree + 1] - t, knots[i + degree + 1] - knots[i + 1], i + 1)
}

pub fn sum(weights: impl IntoIterator<Item = f64>, points: &[Xy]) -> Xy {
    weights.into_iter().zip(points).fold((0.0, 0.0), |(x, y), (w, p)| (x + w * p.0, y + w * p.1))
}

impl Truth {
    /// The point at a share of the way through its parameter.
    pub fn at(&self, t: f64) -> Xy {
        match self {
            Self::Bezier(points) => {
                let mut points = points.clone();
                for last in (1..points.len()).rev() {
                    (0..last).for_each(|i| points[i] = sum([1.0 - t, t], &points[i..]));
                }
                points[0]
            }
            Self::Hermite(given) => {
                let s = 1.0 - t;
                sum([(1.0 + 2.0 * t) * s * s, t * t * (3.0 - 2.0 * t), t * s * s, -t * t * s], given)
            }
            Self::BSpline { points, degree, knots } => {
                let (start, end) = (knots[*degree], knots[points.len()]);
                let t = (start + t * (end - start)).min(end - 1e-13);
                sum((0..points.len()).map(|i| basis(knots, i, *degree, t)), points)
            }
            &Self::Oval { center, u, v, from, to } => {
                let (sin, cos) = (from + t * (to - from)).to_radians().sin_cos();
                sum([1.0, cos, sin], &[center, u, v])
            }
        }
    }

    /// Points on it, no more than a gap apart, and closer where it turns.
    pub fn path(&self, gap: f64) -> Vec<Xy> {
        let (mut path, mut t) = (vec![self.at(0.0)], 0.0);
        let mut pending: Vec<f64> = (1..=240).rev().map(|k| f64::from(k) / 240.0).collect();
        while let Some(&next) = pending.last() {
            let point = self.at(next);
            let latest = path[path.len() - 1];
            if apart(point, latest) > gap || from_segment(self.at((t + next) / 2.0), latest, point) > 1e-3 {
                pending.push((t + next) / 2.0);
            } else {
                path.push(point);
                t = pending.pop().unwrap();
            }
        }
        path
    }

    pub fn spline(&self) -> Spline {
        match self.clone() {
            Self::Bezier(points) => Spline::bezier(points),
            Self::Hermite([p0, p1, t0, t1]) => Spline::hermite([p0, p1], [t0, t1]),
            Self::BSpline { points, degree, knots } => Spline::bspline(points, degree, Knots::Given(&knots)),
            Self::Oval { .. } => panic!("an oval is no spline"),
        }
        .unwrap()
    }

    pub fn oval(&self) -> Oval {
        let &Self::Oval { center, u, v, from, to } = self else { panic!("a spline is no oval") };
        Oval::new(center, [u, v]).unwrap().between(from, to).unwrap()
    }
}

/// Often whole or a half, where ties are.
pub fn spot(reach: f64) -> impl Strategy<Value = Xy> + Clone {
    let on_grid = |parts: f64| move |(x, y): Xy| ((x * parts).round() / parts, (y * parts).round() / parts);
    let free = (-reach..=reach, -reach..=reach);
    prop_oneof![free.clone().prop_map(on_grid(1.0)), free.clone().prop_map(on_grid(2.0)), free]
}

/// Some are repeated.
fn spots(reach: f64, count: std::ops::RangeInclusive<usize>) -> impl Strategy<Value = Vec<Xy>> {
    prop::collection::vec((spot(reach), 0..6), count).prop_map(|drawn| {
        let mut points: Vec<Xy> = Vec::new();
        for (point, die) in drawn {
            points.push(points.last().copied().filter(|_| die == 0).unwrap_or(point));
        }
        points
    })
}

pub fn any_bspline(reach: f64) -> impl Strategy<Value = Truth> {
    (spots(reach, 5..=9), 1..=4_usize, prop::collection::vec(0..4_u8, 14)).prop_map(
        |(points, degree, gaps)| {
            let mut knots = vec![-1.5];
            for gap in gaps.into_iter().take(points.len() + degree) {
                let last = knots[knots.len() - 1];
                let may_repeat =
                    knots.len() != degree + 1 && knots.iter().filter(|&&knot| knot == last).count() < degree;
                knots.push(last + f64::from(if may_repeat { gap } else { gap.max(1) }) / 2.0);
            }
            Truth::BSpline { points, degree, knots }
        },
    )
}

pub fn any_spline(reach: f64) -> impl Strategy<Value = Truth> {
    prop_oneof![
        4 => spots(reach, 4..=4).prop_map(Truth::Bezier),
        2 => spots(reach, 2..=6).prop_map(Truth::Bezier),
        1 => spots(reach, 7..=32).prop_map(Truth::Bezier),
        1 => [spot(reach), spot(reach), spot(reach), spot(reach)].prop_map(Truth::Hermite),
        3 => any_bspline(reach),
    ]
}

pub fn any_oval(reach: f64) -> impl Strategy<Value = Truth> {
    let angles = prop_oneof![Just((0.0, 360.0)), (-400.0..400.0, 0.0..359.0)];
    ([spot(reach), spot(reach), spot(reach)], angles)
        .prop_map(|([center, u, v], (from, extent))| Truth::Oval { center, u, v, from, to: from + extent })
}
