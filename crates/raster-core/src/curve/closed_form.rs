//! Where the midpoint circle and ellipse get to on any row, by a square root instead of a walk.

use super::midpoint_ellipse::four_f;
use super::profile::Profile;
use crate::bisect::first_failing;

/// The last number from 0 to `limit` that passes a test which fails for good once it fails, or 0.
/// Floating point only supplies a guess that is off by at most one; integers have the last word.
#[inline(always)]
fn last_passing(guess: f64, limit: i64, passes: impl Fn(i64) -> bool) -> i64 {
    let near = (guess as i64).min(limit);
    (near + i64::from(passes(near + 1)) - i64::from(!passes(near))).min(limit).max(0)
}

/// The midpoint circle. Its disc is the pixels with `x² + y² - max(x, y) < r²`.
pub(super) struct CircleProfile {
    pub radius: i32,
    /// Whether a midpoint with `p = 0` counts as inside.
    pub ties_stay: bool,
}

impl Profile for CircleProfile {
    fn semi_axes(&self) -> (i32, i32) {
        (self.radius, self.radius)
    }

    #[inline(always)]
    fn half_width(&self, y: i64) -> i64 {
        let r = i64::from(self.radius);
        let room = r * r - y * y + i64::from(self.ties_stay);
        let guess = if y * y < room { libm::sqrt(room as f64) + 0.5 } else { libm::sqrt((room + y) as f64) };
        last_passing(guess, r, |x| x * x - x.max(y) < room)
    }
}

/// The midpoint ellipse.
pub(super) struct EllipseProfile {
    a: i32,
    b: i32,
    /// The last pixel of region 1.
    turn: (i64, i64),
    /// The last x on the axis.
    tip: i64,
}

/// `other * sqrt(1 - (position / own)²)`: how far the true ellipse is from one axis.
#[inline]
fn reach(position: f64, own: i32, other: i32) -> f64 {
    let (own, other) = (f64::from(own), f64::from(other));
    other / own.max(1.0) * libm::sqrt(((own - position) * (own + position)).max(0.0))
}

impl EllipseProfile {
    pub fn new(a: i32, b: i32) -> Self {
        let mut profile = Self { a, b, turn: (0, b.into()), tip: a.into() };
        let (a2, b2) = (i128::from(a).pow(2), i128::from(b).pow(2));
        let x = first_failing(0..a.into(), |x| b2 * i128::from(x) < a2 * i128::from(profile.height(x)));
        if x > 0 {
            // The walk falls by at most one pixel a step. Only its last step in the region can lag so.
            profile.turn = (x, profile.height(x).max(profile.height(x - 1) - 1));
        }
        profile
    }

    /// Region 1 may end on the axis. If not, the last step down to it moves across too, if it may.
    pub fn without_tips(self) -> Self {
        let tip = if self.turn.1 == 0 { self.turn.0 } else { (self.half_width(1) + 1).min(self.tip) };
        Self { tip, ..self }
    }

    #[inline]
    fn four_f(&self, doubled_x: i64, doubled_y: i64) -> i128 {
        four_f(self.a.into(), self.b.into(), doubled_x.into(), doubled_y.into())
    }

    /// The highest pixel of a column that has the midpoint below it inside.
    fn height(&self, x: i64) -> i64 {
        let guess = reach(x as f64, self.a, self.b) + 0.5;
        last_passing(guess, self.b.into(), |y| self.four_f(2 * x, 2 * y - 1) < 0)
    }
}

impl Profile for EllipseProfile {
    fn semi_axes(&self) -> (i32, i32) {
        (self.a, self.b)
    }

    #[inline]
    fn half_width(&self, y: i64) -> i64 {
        let (a, (turn_x, turn_y)) = (i64::from(self.a), self.turn);
        if y == 0 {
            self.tip
        } else if y < turn_y {
            let guess = reach(y as f64, self.b, self.a) + 0.5;
            last_passing(guess, a, |x| self.four_f(2 * x - 1, 2 * y) <= 0).max(turn_x)
        } else if y == turn_y {
            turn_x
        } else {
            last_passing(reach(y as f64 - 0.5, self.b, self.a), a, |x| self.four_f(2 * x, 2 * y - 1) < 0)
        }
    }
}
