//! Points, spans and rectangles of pixels.

use core::fmt;

/// A pixel's centre. Points order by x, then y, and display as `(x, y)`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Point {
    /// The column.
    pub x: i32,
    /// The row.
    pub y: i32,
}

impl Point {
    /// The point (x, y).
    pub const fn new(x: i32, y: i32) -> Self {
        Self { x, y }
    }

    /// The nearest point that `i32` can hold.
    pub(crate) fn saturating(x: i64, y: i64) -> Self {
        let narrow = |v: i64| v.clamp(i32::MIN.into(), i32::MAX.into()) as i32;
        Self::new(narrow(x), narrow(y))
    }

    /// The difference `other - self`, which can exceed `i32`.
    #[inline]
    pub(crate) fn delta_to(self, other: Self) -> (i64, i64) {
        (i64::from(other.x) - i64::from(self.x), i64::from(other.y) - i64::from(self.y))
    }

    /// Positive when `c` is to the left of the way from `self` to `b`, with y up; zero when in line.
    pub(crate) fn turn(self, b: Self, c: Self) -> i128 {
        let ((bx, by), (cx, cy)) = (self.delta_to(b), self.delta_to(c));
        i128::from(bx) * i128::from(cy) - i128::from(by) * i128::from(cx)
    }
}

impl From<(i32, i32)> for Point {
    fn from((x, y): (i32, i32)) -> Self {
        Self { x, y }
    }
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.x, self.y)
    }
}

/// Neighbouring pixels on one row, both ends included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Span {
    /// The row.
    pub y: i32,
    /// The smallest x.
    pub left: i32,
    /// The greatest x.
    pub right: i32,
}

impl Span {
    /// Its pixels, from left to right.
    pub fn points(self) -> impl Iterator<Item = Point> {
        (self.left..=self.right).map(move |x| Point::new(x, self.y))
    }
}

/// A rectangle of pixels, both corners included, so never empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Rect {
    pub(crate) min: Point,
    pub(crate) max: Point,
}

impl Rect {
    /// Every pixel there is.
    pub const ALL: Self = Self { min: Point::new(i32::MIN, i32::MIN), max: Point::new(i32::MAX, i32::MAX) };

    /// The rectangle with these two opposite corners.
    #[inline]
    pub fn new(a: impl Into<Point>, b: impl Into<Point>) -> Self {
        let (a, b) = (a.into(), b.into());
        Self { min: Point::new(a.x.min(b.x), a.y.min(b.y)), max: Point::new(a.x.max(b.x), a.y.max(b.y)) }
    }

    /// The smallest rectangle that holds the points, if there are any.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        points.into_iter().map(|point| Self { min: point, max: point }).reduce(Self::union)
    }

    /// The corner with the smallest coordinates.
    pub const fn min(self) -> Point {
        self.min
    }

    /// The corner with the greatest coordinates.
    pub const fn max(self) -> Point {
        self.max
    }

    /// The number of columns.
    pub const fn width(self) -> u64 {
        self.max.x.abs_diff(self.min.x) as u64 + 1
    }

    /// The number of rows.
    pub const fn height(self) -> u64 {
        self.max.y.abs_diff(self.min.y) as u64 + 1
    }

    /// Whether the point is one of its pixels.
    #[inline]
    pub const fn contains(self, point: Point) -> bool {
        self.min.x <= point.x && point.x <= self.max.x && self.min.y <= point.y && point.y <= self.max.y
    }

    /// The smallest rectangle that holds both.
    #[inline]
    #[must_use]
    pub fn union(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    /// The pixels that both hold, if any.
    #[inline]
    pub fn intersection(self, other: Self) -> Option<Self> {
        let min = Point::new(self.min.x.max(other.min.x), self.min.y.max(other.min.y));
        let max = Point::new(self.max.x.min(other.max.x), self.max.y.min(other.max.y));
        (min.x <= max.x && min.y <= max.y).then_some(Self { min, max })
    }

    /// The part of a row that lies inside. The arguments are wide because shapes reach beyond `i32`.
    #[inline]
    pub(crate) fn clip(self, y: i64, left: i64, right: i64) -> Option<Span> {
        let (left, right) = (left.max(self.min.x.into()), right.min(self.max.x.into()));
        let visible = left <= right && i64::from(self.min.y) <= y && y <= i64::from(self.max.y);
        visible.then_some(Span { y: y as i32, left: left as i32, right: right as i32 })
    }
}
