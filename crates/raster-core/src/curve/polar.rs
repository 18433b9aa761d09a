//! The circle by its angle, `(r cos t, r sin t)`, in steps of `1/r`: about one pixel of arc.

use core::f64::consts::{FRAC_PI_4, TAU};

use super::step::Choice;
use super::{Working, round};
use crate::Point;

/// Sample k of the whole way round.
#[inline]
pub(super) fn polar(radius: i32, k: i64) -> Option<Choice> {
    let t = angle(radius, k);
    (t < TAU).then(|| sample(radius, k, t))
}

/// Sample k of one octant, which ends exactly on the diagonal so that its mirror image meets it.
#[inline]
pub(super) fn polar_octant(radius: i32, k: i64) -> Option<Choice> {
    let t = angle(radius, k);
    let is_in_octant = t < FRAC_PI_4 || radius > 0 && angle(radius, k - 1) < FRAC_PI_4;
    is_in_octant.then(|| sample(radius, k, t.min(FRAC_PI_4)))
}

#[inline]
fn angle(radius: i32, k: i64) -> f64 {
    if k == 0 { 0.0 } else { k as f64 / f64::from(radius) }
}

#[inline]
fn sample(radius: i32, k: i64, t: f64) -> Choice {
    let (sin, cos) = libm::sincos(t);
    let (exact_x, exact_y) = (f64::from(radius) * cos, f64::from(radius) * sin);
    (Point::new(round(exact_x), round(exact_y)), Working::Angle { k, t, exact_x, exact_y })
}
