//! The visible pixels of a thin outline in order, each with its number along the whole of it.

use alloc::{boxed::Box, vec::Vec};

use crate::outline::{Form, Path};
use crate::{Line, Outline, Point, Rect, Shape};

/// The steps of a line that are put in order at once.
const BLOCK: usize = 4096;

impl<'a> Outline<'a> {
    pub(super) fn numbered(self, window: Rect) -> Box<dyn Iterator<Item = (u64, Point)> + 'a> {
        match self.form() {
            Form::Straight(paths) => Box::new(paths.into_iter().flat_map(move |path| path.numbered(window))),
            Form::Round(arc) => Box::new(arc.numbered(window)),
            Form::Curved(chain) => Box::new(chain.numbered(window)),
        }
    }
}

impl Path {
    /// A vertex comes once, though two lines share it.
    pub(crate) fn numbered(self, window: Rect) -> impl Iterator<Item = (u64, Point)> {
        let (count, mut before, mut reached) = (self.lines.len(), 0, None);
        let origin = self.lines.first().filter(|_| self.closed).map(|line| Walk::new(*line).first);
        self.lines.into_iter().map(Walk::new).enumerate().flat_map(move |(index, walk)| {
            let (start, shared) = (before, reached.replace(walk.last));
            before += walk.number(walk.last);
            let closing = origin.filter(|_| index + 1 == count && before > 0);
            let is_new = move |pixel: &Point| Some(*pixel) != shared && Some(*pixel) != closing;
            walk.pixels(window).filter(is_new).map(move |pixel| (start + walk.number(pixel), pixel))
        })
    }
}

/// A line from `from` to `to`, whichever end its method starts at.
#[derive(Clone, Copy)]
struct Walk {
    line: Line,
    steep: bool,
    /// The pixels at its ends, which drift and truncation can move.
    first: Point,
    last: Point,
}

impl Walk {
    fn new(line: Line) -> Self {
        let Rect { min, max } = line.bounds().unwrap_or(Rect::new(line.from, line.to));
        let (first_x, last_x) = if line.to.x < line.from.x { (max.x, min.x) } else { (min.x, max.x) };
        let (first_y, last_y) = if line.to.y < line.from.y { (max.y, min.y) } else { (min.y, max.y) };
        Self {
            line,
            steep: line.octant().steep,
            first: Point::new(first_x, first_y),
            last: Point::new(last_x, last_y),
        }
    }

    /// A line has a pixel for each step of its major axis, and a sealed one for each step of either.
    fn number(&self, pixel: Point) -> u64 {
        let (x, y) = self.first.delta_to(pixel);
        let (along, across) = if self.steep { (y, x) } else { (x, y) };
        along.unsigned_abs() + if self.line.options.sealed { across.unsigned_abs() } else { 0 }
    }

    fn pixels(self, window: Rect) -> impl Iterator<Item = Point> {
        let along = move |Point { x, y }: Point| if self.steep { y } else { x };
        let visible = Rect::new(self.first, self.last).intersection(window);
        visible.into_iter().flat_map(move |Rect { min, max }| {
            let (least, greatest) = (i64::from(along(min)), i64::from(along(max)));
            (0..=greatest - least).step_by(BLOCK).flat_map(move |near| {
                let ends = [near, (near + BLOCK as i64 - 1).min(greatest - least)];
                let goes_back = along(self.last) < along(self.first);
                let [one, other] =
                    ends.map(|end| if goes_back { greatest - end } else { least + end } as i32);
                self.block(if self.steep {
                    Rect::new((min.x, one), (max.x, other))
                } else {
                    Rect::new((one, min.y), (other, max.y))
                })
            })
        })
    }

    fn block(&self, window: Rect) -> Vec<Point> {
        let (mut pixels, mut latest) = (Vec::new(), None);
        self.line.cover(window, &mut |span| {
            // A float that has stopped moving gives the same pixel again and again.
            if latest.replace(span) != Some(span) {
                pixels.extend(span.points());
            }
        });
        pixels.sort_unstable_by_key(|&pixel| (self.number(pixel), pixel));
        pixels.dedup();
        pixels
    }
}
