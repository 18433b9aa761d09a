//! The two pixels on either side of a crossing.

use crate::fine::Pixel;
use crate::{Point, Rect, Weight};

/// The lower pixel and the higher, each unless it is hidden or has no weight.
pub(super) type Pair = [Option<(Point, Weight)>; 2];

/// The pair for a crossing of column `along` at the height `below + part / whole`; of a row, if it is steep.
#[inline]
pub(super) fn straddle((along, below): Pixel, (part, whole): (u32, u32), steep: bool, window: Rect) -> Pair {
    [(below, whole - part), (below + 1, part)].map(|(across, share)| {
        let pixel = window.admit(if steep { (across, along) } else { (along, across) });
        pixel.zip(Weight::new(share, whole)).filter(|_| share > 0)
    })
}
