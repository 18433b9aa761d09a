//! The rows of the line algorithms' tables.

use crate::{Point, Rect, Shape, Span};

/// One step of a line algorithm. As a [`Shape`], it covers the pixels that it plots.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Step {
    /// An end that is plotted before any decision. It is no row of the table.
    Start(Point),
    /// From `Incremental` and the DDA methods.
    Sample(Sample),
    /// From `Bresenham` and `Midpoint`.
    Decision(Decision),
    /// From `Symmetric`.
    Pair(Pair),
    /// From `DoubleStep`.
    Double(DoubleStep),
    /// From `Gcd`.
    Repeat(Repeat),
    /// From `RunSlice`.
    Run(Run),
    /// A corner pixel of a sealed line.
    Corner(Point),
}

/// A position on the line, and the pixel that it rounds to.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sample {
    /// The row, from 0.
    pub k: i64,
    /// The x before rounding, for display; exact methods round the true fraction.
    pub exact_x: f64,
    /// The y before rounding.
    pub exact_y: f64,
    /// The pixel plotted.
    pub pixel: Point,
}

/// A value tested, and the pixel that it chose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decision {
    /// The row, from 0.
    pub k: i64,
    /// The decision value.
    pub value: i64,
    /// Whether the minor axis stepped.
    pub stepped: bool,
    /// The pixel plotted.
    pub pixel: Point,
}

/// A decision that also plots its mirror image from the far end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pair {
    /// The decision at the near end.
    pub decision: Decision,
    /// The pixel at the far end; none where the two halves meet in one pixel.
    pub mirror: Option<Point>,
}

/// A decision that plots two pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DoubleStep {
    /// The row, from 0.
    pub k: i64,
    /// The decision value.
    pub value: i64,
    /// What the minor axis does: 1 stays twice, 2 stays then steps, 3 steps then stays, 4 steps twice.
    pub pattern: u8,
    /// The nearer pixel.
    pub first: Point,
    /// The farther pixel; none when the line ends at the first.
    pub second: Option<Point>,
}

/// A decision in the first of several equal segments, which plots its pixel in each of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Repeat {
    /// The decision in the first segment.
    pub decision: Decision,
    /// The number of segments.
    pub copies: i64,
    /// The move in x and y from one segment to the next.
    pub stride: (i64, i64),
}

/// A decision that plots a whole run along the major axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// The row, from 0.
    pub k: i64,
    /// The decision value: a run is the shorter kind when the value says to step. None for the last
    /// run, which goes to the line's end.
    pub value: Option<i64>,
    /// The number of pixels.
    pub length: i64,
    /// The first pixel.
    pub first: Point,
    /// The last pixel.
    pub last: Point,
}

impl Shape for Step {
    #[inline(always)]
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        match *self {
            Self::Start(pixel)
            | Self::Corner(pixel)
            | Self::Sample(Sample { pixel, .. })
            | Self::Decision(Decision { pixel, .. }) => pixel.cover(window, sink),
            Self::Pair(Pair { decision: Decision { pixel: first, .. }, mirror: second })
            | Self::Double(DoubleStep { first, second, .. }) => {
                first.cover(window, sink);
                if let Some(second) = second {
                    second.cover(window, sink);
                }
            }
            Self::Repeat(Repeat { decision: Decision { mut pixel, .. }, copies, stride: (dx, dy) }) => {
                for _ in 0..copies {
                    pixel.cover(window, sink);
                    pixel = Point::new(pixel.x.wrapping_add(dx as i32), pixel.y.wrapping_add(dy as i32));
                }
            }
            Self::Run(Run { first, last, .. }) => Rect::new(first, last).cover(window, sink),
        }
    }
}
