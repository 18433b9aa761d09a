//! Wu's circle, and the same for an ellipse: the true height in each column where the curve is flat, and
//! the true width on each row where it is steep.

use super::pair::{Pair, straddle};
use crate::Rect;
use crate::arc::Rim;
use crate::bisect::passing;

/// Weights are multiples of one over this.
const WHOLE: i64 = 1 << 31;

/// Each octant from +x: whether it is steep, and its signs along the major axis and across it.
const OCTANTS: [(bool, i64, i64); 8] = [
    (true, 1, 1),
    (false, 1, 1),
    (false, -1, 1),
    (true, 1, -1),
    (true, -1, -1),
    (false, -1, -1),
    (false, 1, -1),
    (true, -1, 1),
];

pub(super) fn pairs(rim: Rim, window: Rect) -> impl Iterator<Item = Pair> {
    let (center, (a, b)) = (rim.center(), rim.semi_axes());
    let octants = OCTANTS.into_iter().enumerate().filter(move |_| a.min(b) >= 0);
    octants.flat_map(move |(octant, (steep, forwards, outwards))| {
        let turned = |(x, y): (i64, i64)| if steep { (y, x) } else { (x, y) };
        let (own, other) = turned((a.into(), b.into()));
        let (own, other, origin) = (own as f64, other as f64, turned((center.x.into(), center.y.into())));
        let height = move |step: i64| {
            let room = (own - step as f64) * (own + step as f64);
            let height = if own == 0.0 { other } else { other * libm::sqrt(room) / own };
            libm::round(height * WHOLE as f64) as i64
        };

        let (min, max) = window.corners_from(center);
        let (min, max) = (turned(min), turned(max));
        let signed = |sign: i64, min: i64, max: i64| if sign < 0 { (-max, -min) } else { (min, max) };
        let ((near, far), (low, high)) = (signed(forwards, min.0, max.0), signed(outwards, min.1, max.1));
        // Beyond where it runs at 45 degrees, the other axis gives every pixel more.
        let last = (own * own / libm::sqrt(own * own + other * other).max(1.0) + 2.0).min(own) as i64;
        let steps = passing(near.max(0)..far.min(last) + 1, |step| (height(step) + WHOLE - 1) / WHOLE >= low);
        let steps = passing(steps, |step| height(step) / WHOLE <= high);

        steps.clone().map(move |step| {
            let step = if octant % 2 == 0 { step } else { steps.start + steps.end - 1 - step };
            let scaled = outwards * height(step);
            let (below, part) = (scaled.div_euclid(WHOLE), scaled.rem_euclid(WHOLE));
            straddle(
                (origin.0 + step * forwards, origin.1 + below),
                (part as u32, WHOLE as u32),
                steep,
                window,
            )
        })
    })
}
