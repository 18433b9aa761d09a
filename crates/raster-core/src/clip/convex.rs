//! Whether a list of vertices goes once round a convex region, and which of them are its corners.

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::Error;
use super::turn::turn;
use crate::Position;

pub(super) struct Convex {
    /// The indices of the vertices at which it turns.
    pub corners: Vec<usize>,
    /// With y up.
    pub anticlockwise: bool,
}

impl Convex {
    /// The vertices must be finite.
    pub fn new(vertices: &[Position]) -> Result<Self, Error> {
        let mut ring: Vec<usize> = (0..vertices.len()).collect();
        ring.dedup_by_key(|index| vertices[*index]);
        ring.pop_if(|last| *last > 0 && vertices[*last] == vertices[0]);

        let (mut corners, mut left_turns, mut half_turns, mut doubles_back) = (Vec::new(), 0, 0, false);
        for (k, &index) in ring.iter().enumerate() {
            let [before, here, after] =
                [ring.len() - 1, 0, 1].map(|on| vertices[ring[(k + on) % ring.len()]]);
            let way = turn(before, here, after);
            // Going round once, the heading changes between rising and falling twice.
            if rises(before, here) != rises(here, after) {
                half_turns += way as isize;
                doubles_back |= way.is_eq();
            }
            left_turns += usize::from(way == Ordering::Greater);
            corners.extend(way.is_ne().then_some(index));
        }

        if corners.is_empty() {
            Err(Error::Flat)
        } else if doubles_back || half_turns.abs() != 2 {
            Err(Error::SelfCrossing)
        } else if left_turns != 0 && left_turns != corners.len() {
            Err(Error::NotConvex)
        } else {
            Ok(Self { corners, anticlockwise: left_turns != 0 })
        }
    }
}

/// True for exactly one of any two opposite headings.
fn rises(from: Position, to: Position) -> bool {
    (from.y, from.x) < (to.y, to.x)
}
