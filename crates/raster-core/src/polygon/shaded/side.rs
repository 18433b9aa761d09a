//! A side of a triangle as linear tests: which pixels are on its line, and which on its inner side.

use core::hint::select_unpredictable;

use crate::Point;
use crate::vector::Unit;

/// The x and y of a group of pixels, from the triangle's first vertex.
pub(super) type Pixels<U> = [<U as Unit>::Lanes; 2];

/// `at_origin + per_column * x + per_row * y`.
#[derive(Clone, Copy)]
pub(super) struct Linear {
    pub at_origin: i32,
    pub per_column: i32,
    pub per_row: i32,
}

impl Linear {
    #[inline(always)]
    fn through(point: Point, value: i32, (per_column, per_row): (i32, i32)) -> Self {
        Self { at_origin: value - per_column * point.x - per_row * point.y, per_column, per_row }
    }

    #[inline(always)]
    pub fn at<U: Unit>(self, unit: U, [x, y]: Pixels<U>) -> U::Lanes {
        unit.splat(self.at_origin) + unit.splat(self.per_column) * x + unit.splat(self.per_row) * y
    }
}

/// Its line runs from its smaller end, and has Bresenham's pixels.
#[derive(Clone, Copy)]
pub(super) struct Side {
    /// The vertices at its start and its end.
    pub ends: [usize; 2],
    pub major: i32,
    minor: i32,
    /// Of the steps along it and across it, rather than of x and y.
    x: Linear,
    y: Linear,
    /// How far along it a pixel is.
    pub along: Linear,
    /// From 0 to just short of `major` on its line.
    remainder: Linear,
    /// Not negative where the half-open rule lets a pixel be inside.
    pub inside: Linear,
}

impl Side {
    /// From one vertex to the next of a triangle that winds anticlockwise (`turn` is 1), clockwise (-1) or not
    /// at all (0).
    #[inline(always)]
    pub fn new(vertices: &[Point; 3], index: usize, turn: i32) -> Self {
        let next = (index + 1) % 3;
        let (from, to) = (vertices[index], vertices[next]);
        let (per_column, per_row) = (turn * (from.y - to.y), turn * (to.x - from.x));
        let inside =
            Linear::through(from, -i32::from(2 * per_column + per_row.signum() <= 0), (per_column, per_row));

        let is_forward = (from.x < to.x) | (from.x == to.x) & (from.y <= to.y);
        let ends = select_unpredictable(is_forward, (index, next), (next, index));
        let (start, end) = (vertices[ends.0], vertices[ends.1]);
        let (dx, dy) = (end.x - start.x, end.y - start.y);
        let (major, minor, steep, rise) =
            (dx.max(dy.abs()), dx.min(dy.abs()), i32::from(dy.abs() > dx), dy >> 31 | 1);
        let x = Linear { at_origin: start.x, per_column: 1 - steep, per_row: steep };
        let y = Linear { at_origin: start.y, per_column: steep * rise, per_row: (1 - steep) * rise };
        let gain = |axis: Linear| minor * axis.per_column - major.max(1) * axis.per_row;
        let remainder = Linear::through(start, major / 2, (gain(x), gain(y)));
        let along = Linear::through(start, 0, (x.per_column, y.per_column));
        Self { ends: ends.into(), major, minor, x, y, along, remainder, inside }
    }

    /// The pixels that are so far along it.
    #[inline(always)]
    pub fn pixels<U: Unit>(&self, unit: U, along: U::Lanes) -> Pixels<U> {
        let (across, _) =
            unit.divide(unit.splat(self.minor) * along + unit.splat(self.major / 2), self.major.max(1));
        [self.x.at(unit, [along, across]), self.y.at(unit, [along, across])]
    }

    /// Negative for the pixels that are not on its line, or are within `margin` of an end.
    #[inline(always)]
    pub fn misses<U: Unit>(&self, unit: U, pixels: Pixels<U>, margin: i32) -> U::Lanes {
        let (remainder, along) = (self.remainder.at(unit, pixels), self.along.at(unit, pixels));
        let is_beside = remainder | (unit.splat(self.major.max(1) - 1) - remainder);
        is_beside | (along - unit.splat(margin)) | (unit.splat(self.major - margin) - along)
    }
}
