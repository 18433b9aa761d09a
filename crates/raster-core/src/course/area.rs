//! Upright boxes of the plane.

use crate::fine::Fine;
use crate::{Position, Rect};

/// The points from `min` to `max`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Area {
    pub min: Position,
    pub max: Position,
}

const LEAST: Position = Position::new(f64::NEG_INFINITY, f64::NEG_INFINITY);
const GREATEST: Position = Position::new(f64::INFINITY, f64::INFINITY);

impl Area {
    pub const ALL: Self = Self { min: LEAST, max: GREATEST };
    pub const NONE: Self = Self { min: GREATEST, max: LEAST };

    #[inline]
    pub fn around(points: impl IntoIterator<Item = Position>) -> Self {
        points.into_iter().fold(Self::NONE, |Self { min, max }, Position { x, y }| Self {
            min: Position::new(min.x.min(x), min.y.min(y)),
            max: Position::new(max.x.max(x), max.y.max(y)),
        })
    }

    pub fn grown(self, by: f64) -> Self {
        let Self { min, max } = self;
        Self { min: Position::new(min.x - by, min.y - by), max: Position::new(max.x + by, max.y + by) }
    }

    #[inline]
    pub fn meets(self, other: Self) -> bool {
        is_ordered(self.min, other.max) && is_ordered(other.min, self.max)
    }

    #[inline]
    pub fn holds(self, other: Self) -> bool {
        is_ordered(self.min, other.min) && is_ordered(other.max, self.max)
    }

    /// The longer side.
    pub fn size(self) -> f64 {
        (self.max.x - self.min.x).max(self.max.y - self.min.y)
    }

    /// The pixels that the points of a finite box round to.
    #[inline]
    pub fn pixels(self) -> Option<Rect> {
        Rect::between(Fine::snap(self.min).pixel(), Fine::snap(self.max).pixel())
    }
}

impl From<Rect> for Area {
    fn from(Rect { min, max }: Rect) -> Self {
        Self { min: min.into(), max: max.into() }
    }
}

#[inline]
fn is_ordered(lesser: Position, greater: Position) -> bool {
    lesser.x <= greater.x && lesser.y <= greater.y
}
