//! The number of each pixel along an arc, with no need to count those that are hidden.
//!
//! From the x axis, a midpoint curve has one pixel a row until it turns, and then one a column.

use alloc::boxed::Box;

use super::{Arc, Rim};
use crate::bisect::first_failing;
use crate::curve::CircleMethod;
use crate::line::Ties;
use crate::{Point, Rect, Shape};

/// Up to this size, a rim with other pixels than the default's is counted. Beyond it, each of its pixels
/// takes the number of the default's pixel in the same row or column.
const LARGEST_COUNTED: i32 = 1 << 14;

pub(super) struct Numbering {
    arc: Arc,
    /// `None` if the pixels are counted.
    stairs: Option<Stairs>,
}

impl Numbering {
    pub fn new(arc: &Arc) -> Self {
        let is_plain = match arc.rim {
            Rim::Circle(circle) => {
                let is_midpoint = match circle.method {
                    None | Some(CircleMethod::Midpoint) => circle.ties == Ties::Step,
                    method => method == Some(CircleMethod::Bresenham) && !circle.move_first,
                };
                is_midpoint && !circle.sealed
            }
            Rim::Ellipse(ellipse) => !ellipse.sealed,
        };
        let (a, b) = arc.rim.semi_axes();
        Self {
            arc: *arc,
            stairs: (is_plain || a.max(b) > LARGEST_COUNTED).then(|| Stairs::new(arc.rim.plain())),
        }
    }

    /// How many pixels the arc has.
    pub fn count(&self) -> u64 {
        match (self.stairs, self.arc.own_ends()) {
            (Some(stairs), Some([first, last])) => stairs.number(first, last) + 1,
            (Some(_), None) => 0,
            (None, _) => self.arc.offsets(self.arc.rim.plain().bounds()).count() as u64,
        }
    }

    /// Those in the window, about the centre.
    pub fn pixels(self, window: Rect) -> Box<dyn Iterator<Item = (u64, Point)>> {
        let Self { arc, stairs } = self;
        let mut all = arc.offsets(arc.rim.plain().bounds()).peekable();
        if let Some((stairs, &first)) = stairs.zip(all.peek()) {
            Box::new(arc.offsets(Some(window)).map(move |pixel| (stairs.number(first, pixel), pixel)))
        } else {
            Box::new((0..).zip(all).filter(move |&(_, pixel)| window.contains(pixel)))
        }
    }
}

/// The first quadrant of a midpoint curve.
#[derive(Clone, Copy)]
struct Stairs {
    a: i64,
    /// The pixels on each axis, beyond the first.
    tips: (i64, i64),
    turn: (i64, i64),
}

impl Stairs {
    fn new(rim: Rim) -> Self {
        let (a, b) = rim.semi_axes();
        let (wide, high) = (f64::from(a), f64::from(b));
        let near = (high * high / libm::sqrt(wide * wide + high * high).max(1.0)) as i64;
        let (a, b, foot) = (i64::from(a), i64::from(b), rim.row(0).0);
        // The turn is where x + y is greatest, near where the true curve runs at 45 degrees.
        let rows = ((near - 4).max(1)..=(near + 4).min(b)).map(|y| (rim.row(y).1, y));
        let turn = rows.chain([(foot, 0)]).max_by_key(|(x, y)| x + y).unwrap_or_default();
        Self { a, tips: (a - foot, b - first_failing(0..b, |y| rim.row(y).0 > 0)), turn }
    }

    /// The number of a pixel of the first quadrant, from the x axis.
    fn climbed(&self, x: i64, y: i64) -> i64 {
        let (tip, (turn_x, turn_y)) = (self.tips.0, self.turn);
        match y {
            0 => self.a - x,
            _ if y <= turn_y && x >= turn_x => tip + y,
            _ => tip + turn_y + turn_x - x,
        }
    }

    /// How many pixels lie on the way round from one to another.
    fn number(&self, first: Point, pixel: Point) -> u64 {
        let whole = self.tips.0 + self.turn.0 + self.turn.1 + 1;
        let (on_x_axis, on_y_axis) = (self.tips.0 + 1, self.tips.1 + 1);
        // The later quadrants lack the axes that an earlier one has.
        let second = whole + whole - on_y_axis;
        let third = second + whole - on_x_axis;
        let total = third + (whole - on_x_axis - on_y_axis).max(0);
        let place = |Point { x, y }: Point| {
            let climbed = self.climbed(i64::from(x).abs(), i64::from(y).abs());
            match (x.signum(), y < 0) {
                (0 | 1, false) => climbed,
                (_, false) => second - 1 - climbed,
                (..=0, true) => second + climbed - on_x_axis,
                (_, true) => total - 1 - (climbed - on_x_axis),
            }
        };
        (place(pixel) - place(first)).rem_euclid(total) as u64
    }
}
