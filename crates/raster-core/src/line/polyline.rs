//! Lines joined end to end.

use super::{Line, Options};
use crate::{Band, Color, Point, Rect, Shape, Span};

/// Lines through a list of points. Each is `ordered`, so an edge that two shapes share is drawn the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Polyline<'a> {
    /// The points, in order.
    pub points: &'a [Point],
    /// Whether a line goes from the last point back to the first.
    pub closed: bool,
    /// How each line is drawn.
    pub options: Options,
}

impl<'a> Polyline<'a> {
    /// An open path.
    pub fn new(points: &'a [Point]) -> Self {
        Self { points, closed: false, options: Options::default() }
    }

    /// Its lines, in order. A single point is a line of one pixel.
    pub fn lines(&self) -> impl Iterator<Item = Line> + use<'a> {
        let options = Options { ordered: true, ..self.options };
        let closing = match self.points {
            [only] => Some((*only, *only)),
            [first, _, .., last] if self.closed => Some((*last, *first)),
            _ => None,
        };
        let pairs = self.points.windows(2).map(|pair| (pair[0], pair[1]));
        pairs.chain(closing).map(move |(from, to)| Line::new(from, to).with(options))
    }
}

impl Shape for Polyline<'_> {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        self.lines().for_each(|line| line.cover(window, sink));
    }

    fn bounds(&self) -> Option<Rect> {
        self.lines().filter_map(|line| line.bounds()).reduce(Rect::union)
    }

    fn draw_on(&self, band: &mut Band<'_>, color: Color) {
        self.lines().for_each(|line| line.draw_on(band, color));
    }
}
