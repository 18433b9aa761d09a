//! The pixels whose centres a closed course encloses, by its crossings with each row.

use alloc::vec::Vec;

use crate::course::{Area, Chain, Crossings, TOLERANCE};
use crate::fine::{self, Fine};
use crate::{Rect, Span};

/// The rows whose crossings are held at once.
const BLOCK: usize = 4096;

pub(super) fn cover(chain: &Chain<'_>, window: Rect, sink: &mut impl FnMut(Span)) {
    let hull = Area::around(chain.points.iter().copied()).pixels();
    let Some(Rect { min, max }) = hull.and_then(|hull| hull.intersection(window)) else { return };
    let mut found = Vec::new();
    for low in (min.y..=max.y).step_by(BLOCK) {
        let block = Rect::new((min.x, low), (max.x, max.y.min(low.saturating_add(BLOCK as i32 - 1))));
        // A hidden part and its chord pass on the same side of every pixel in the block.
        let mut course =
            chain.clone().course(TOLERANCE, Area::from(block).grown(1.0)).map(Fine::snap).peekable();
        while let (Some(from), Some(&to)) = (course.next(), course.peek()) {
            // As in a polygon, a segment meets the rows with `ymin <= y < ymax`.
            let high = i64::from(block.max.y).min(fine::ceil(from.y.max(to.y)) - 1);
            let rows = Crossings::new(from, to, true);
            found.extend(rows.between(low.into(), high).map(|k| (rows.along(k), fine::ceil(rows.across(k)))));
        }
        found.sort_unstable();
        for &[(y, left), (_, end)] in found.as_chunks().0 {
            block.clip(y, left, end - 1).into_iter().for_each(&mut *sink);
        }
        found.clear();
    }
}
