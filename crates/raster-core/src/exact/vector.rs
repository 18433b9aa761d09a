//! Exact points and directions.

use core::ops::Sub;

use super::Exact;
use crate::Position;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Vector {
    pub x: Exact,
    pub y: Exact,
}

impl Vector {
    /// The position must be finite.
    pub fn written(position: Position) -> Self {
        Self { x: Exact::written(position.x), y: Exact::written(position.y) }
    }

    pub fn rounded(&self) -> Position {
        Position::new(self.x.rounded(), self.y.rounded())
    }

    pub fn dot(&self, other: &Self) -> Exact {
        &(&self.x * &other.x) + &(&self.y * &other.y)
    }

    /// A quarter turn from +y towards +x: to the right, with y up.
    pub fn turned_right(self) -> Self {
        Self { x: self.y, y: -self.x }
    }

    /// `self + t * direction`.
    pub fn along(&self, direction: &Self, t: &Exact) -> Self {
        Self { x: &self.x + &(t * &direction.x), y: &self.y + &(t * &direction.y) }
    }
}

impl Sub for &Vector {
    type Output = Vector;

    fn sub(self, other: Self) -> Vector {
        Vector { x: &self.x - &other.x, y: &self.y - &other.y }
    }
}
