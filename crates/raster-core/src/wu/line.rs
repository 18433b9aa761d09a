//! Wu's line, and the same along the course of a curve.

use super::pair::{Pair, straddle};
use crate::course::{Area, CLOSE_TOLERANCE, Chain, Crossings};
use crate::fine::{BITS, Fine, ONE, floor_div};
use crate::line::Octant;
use crate::{Point, Rect};

/// At step k of the major axis, the true line has moved `k * d / M` along the minor one.
pub(super) fn straight(from: Point, to: Point, window: Rect) -> impl Iterator<Item = Pair> {
    let Octant { dx, dy, major, steep, .. } = Octant::new(from, to);
    let (x, y) = (i64::from(from.x), i64::from(from.y));
    let ((along, run), (across, rise)) = if steep { ((y, dy), (x, dx)) } else { ((x, dx), (y, dy)) };
    let steps = if major == 0 { 0..1 } else { Crossings::major(from.into(), to.into()).near(window) };
    steps.map(move |k| {
        let (moved, whole) = (i128::from(k) * i128::from(rise), major.max(1));
        let floor = floor_div(moved, whole);
        let part = moved - floor * i128::from(whole);
        straddle(
            (along + k * run.signum(), across + floor as i64),
            (part as u32, whole as u32),
            steep,
            window,
        )
    })
}

/// Both axes count: where the major one changes, a pixel can lie between the crossings of either.
pub(super) fn curved(chain: Chain<'_>, window: Rect) -> impl Iterator<Item = Pair> {
    let [first, last] = chain.ends().map(|end| straddle(Fine::snap(end).pixel(), (0, 1), false, window));
    // A loop has no ends, but a tiny one may cross nothing.
    let has_ends = !chain.is_loop();
    let mut course = chain.course(CLOSE_TOLERANCE, Area::from(window).grown(2.0)).map(Fine::snap).peekable();
    let segments = core::iter::from_fn(move || Some((course.next()?, *course.peek()?)));
    let crossings = segments.flat_map(|(from, to)| {
        let major = Crossings::major(from, to);
        [major, Crossings::new(from, to, !major.steep)]
    });
    let pairs = crossings.flat_map(move |crossings| {
        crossings.near(window).map(move |k| {
            let height = crossings.across(k);
            let fraction = ((height & (ONE - 1)) as u32, ONE as u32);
            straddle((crossings.along(k), height >> BITS), fraction, crossings.steep, window)
        })
    });
    has_ends.then_some(first).into_iter().chain(pairs).chain(has_ends.then_some(last))
}
