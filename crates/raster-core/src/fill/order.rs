//! The order in which a fill tries its neighbours.

use alloc::vec::Vec;

use super::Connectivity;
use crate::YAxis;

/// A neighbour, by the picture's compass: north is towards the top, whichever way y points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Compass {
    /// Up.
    North,
    /// Down.
    South,
    /// Right.
    East,
    /// Left.
    West,
    /// Up and right.
    NorthEast,
    /// Up and left.
    NorthWest,
    /// Down and right.
    SouthEast,
    /// Down and left.
    SouthWest,
}

/// The neighbours to try first. The others follow in the default order: x+1, x-1, y+1, y-1, then
/// (+1,+1), (+1,-1), (-1,+1), (-1,-1).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Order([Option<Compass>; 8]);

/// A move in x and y.
pub(super) type Offset = (i32, i32);

const DEFAULT: [Offset; 8] = [(1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (1, -1), (-1, 1), (-1, -1)];

impl Order {
    /// These first. A repeat is ignored, and so is a diagonal in a 4-connected fill.
    pub fn new(first: &[Compass]) -> Self {
        let mut distinct = first.iter().enumerate().filter(|&(i, way)| !first[..i].contains(way));
        Self(core::array::from_fn(|_| distinct.next().map(|(_, &way)| way)))
    }

    pub(super) fn offsets(self, connectivity: Connectivity, y_axis: YAxis) -> Vec<Offset> {
        let up = if y_axis == YAxis::Up { 1 } else { -1 };
        let offset = |way: Compass| match way {
            Compass::North => (0, up),
            Compass::South => (0, -up),
            Compass::East => (1, 0),
            Compass::West => (-1, 0),
            Compass::NorthEast => (1, up),
            Compass::NorthWest => (-1, up),
            Compass::SouthEast => (1, -up),
            Compass::SouthWest => (-1, -up),
        };
        let mut offsets = DEFAULT[..if connectivity == Connectivity::Four { 4 } else { 8 }].to_vec();
        offsets.sort_by_key(|&o| self.0.iter().position(|way| way.map(offset) == Some(o)).unwrap_or(8));
        offsets
    }
}
