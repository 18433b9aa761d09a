//! The circle by its angle, `(r cos t, r sin t)`, in steps of `1/r`: about one pixel of arc.

use core::f64::consts::{FRAC_PI_4, TAU};

use super::step::Choice;
use super::{Working, round};
use crate::Point;

/// The whole way round.
pub(super) fn polar(radius: i32) -> impl Iterator<Item = Choice> {
    angles_below(TAU, radius).zip(0..).map(move |(t, k)| sample(radius, k, t))
}

/// One octant, ending exactly on the diagonal so that its mirror image meets it.
pub(super) fn polar_octant(radius: i32) -> impl Iterator<Item = Choice> {
    let diagonal = (radius > 0).then_some(FRAC_PI_4);
    angles_below(FRAC_PI_4, radius).chain(diagonal).zip(0..).map(move |(t, k)| sample(radius, k, t))
}

fn angles_below(end: f64, radius: i32) -> impl Iterator<Item = f64> {
    let later = (1_i64..).map(move |k| k as f64 / f64::from(radius));
    core::iter::once(0.0).chain(later.take_while(move |&t| t < end))
}

#[inline]
fn sample(radius: i32, k: i64, t: f64) -> Choice {
    let (sin, cos) = libm::sincos(t);
    let (exact_x, exact_y) = (f64::from(radius) * cos, f64::from(radius) * sin);
    (Point::new(round(exact_x), round(exact_y)), Working::Angle { k, t, exact_x, exact_y })
}
