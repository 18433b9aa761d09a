//! Any line, seen as one in the first octant, so that each algorithm is written once.

use crate::Point;

/// A line measured `along` its major axis and `across` its minor one, both growing from zero.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Octant {
    pub start: Point,
    pub dx: i64,
    pub dy: i64,
    /// M, the greater of `|dx|` and `|dy|`.
    pub major: i64,
    /// m, the lesser.
    pub minor: i64,
    /// Whether y is the major axis.
    pub steep: bool,
}

impl Octant {
    #[inline]
    pub fn new(start: Point, end: Point) -> Self {
        let (dx, dy) = start.delta_to(end);
        let (major, minor) = (dx.abs().max(dy.abs()), dx.abs().min(dy.abs()));
        Self { start, dx, dy, major, minor, steep: dy.abs() > dx.abs() }
    }

    /// The move in x and y for so many steps on each axis.
    #[inline]
    pub fn offset(&self, along: i64, across: i64) -> (i64, i64) {
        let (x, y) = if self.steep { (across, along) } else { (along, across) };
        (if self.dx < 0 { -x } else { x }, if self.dy < 0 { -y } else { y })
    }

    /// The pixel so many steps from the start, within the line's own bounding box.
    #[inline]
    pub fn pixel(&self, along: i64, across: i64) -> Point {
        let (x, y) = self.offset(along, across);
        Point::new(self.start.x.wrapping_add(x as i32), self.start.y.wrapping_add(y as i32))
    }

    pub fn end(&self) -> Point {
        self.pixel(self.major, self.minor)
    }
}
