//! One line of text in a small bitmap font.
//!
//! Each letter takes 6 columns. Capitals are 5 wide and 7 high, with a row above for accents and two
//! below for descenders.

mod font;

use crate::{Point, Rect, Shape, ShapeError, Span, YAxis, bits};
use font::{BASELINE, BOX, HEIGHT, WIDTH};

/// Which part of the text is at the anchor.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Align {
    /// The first column.
    #[default]
    Left,
    /// The middle column, or the left one of two.
    Center,
    /// The last column, not counting the gap after the last letter.
    Right,
}

/// A line of text. A letter that the font lacks is a box.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Text<'a> {
    /// A pixel of the lowest row of the capitals, in the column that `align` says.
    pub anchor: Point,
    /// What is written.
    pub string: &'a str,
    /// Which way y points in the picture, so that the letters are upright.
    pub y_axis: YAxis,
    /// Which part of the text is at the anchor.
    pub align: Align,
    size: u32,
}

/// One letter of a text, in its place. As a [`Shape`], it covers the pixels that it plots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The letter.
    pub letter: char,
    left: i64,
    baseline: i64,
    y_axis: YAxis,
    size: i64,
}

impl<'a> Text<'a> {
    /// The greatest size.
    pub const MAX_SIZE: u32 = 4096;

    /// The text at size 1, with the anchor at the left of its baseline.
    pub fn new(anchor: impl Into<Point>, string: &'a str, y_axis: YAxis) -> Self {
        Self { anchor: anchor.into(), string, y_axis, align: Align::Left, size: 1 }
    }

    /// The same text, with a square of this side for each pixel of the font.
    ///
    /// # Errors
    /// Unless the size is from 1 to [`MAX_SIZE`](Self::MAX_SIZE).
    pub fn sized(self, size: u32) -> Result<Self, ShapeError> {
        if (1..=Self::MAX_SIZE).contains(&size) {
            Ok(Self { size, ..self })
        } else {
            Err(ShapeError::TextSize)
        }
    }

    /// The side of each pixel of the font.
    pub fn size(&self) -> u32 {
        self.size
    }

    /// The letters that the font lacks, in order, as often as they come.
    pub fn missing(&self) -> impl Iterator<Item = char> + use<'a> {
        self.string.chars().filter(|&letter| font::glyph(letter).is_none())
    }

    /// Its letters, in order.
    pub fn steps(&self) -> impl Iterator<Item = Step> + use<'a> {
        let (y_axis, size, baseline) = (self.y_axis, i64::from(self.size), self.anchor.y.into());
        let last_column = (self.string.chars().count() as i64 * WIDTH - 1) * size - 1;
        let start = i64::from(self.anchor.x)
            - match self.align {
                Align::Left => 0,
                Align::Center => last_column / 2,
                Align::Right => last_column,
            };
        let place =
            move |(letter, k)| Step { letter, left: start + k * WIDTH * size, baseline, y_axis, size };
        self.string.chars().zip(0_i64..).map(place)
    }
}

impl Step {
    /// The pixels that stand for some columns and rows of the glyph, if any are within `i32`.
    fn block(&self, (left, right): (i64, i64), (top, bottom): (i64, i64)) -> Option<Rect> {
        let (lowest, highest) = ((BASELINE - bottom) * self.size, (BASELINE - top + 1) * self.size - 1);
        let (min, max) = if self.y_axis == YAxis::Up { (lowest, highest) } else { (-highest, -lowest) };
        let (left, right) = (self.left + left * self.size, self.left + (right + 1) * self.size - 1);
        Rect::between((left, self.baseline + min), (right, self.baseline + max))
    }
}

impl Shape for Step {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        if self.bounds().and_then(|bounds| bounds.intersection(window)).is_none() {
            return;
        }
        for (row, y) in font::glyph(self.letter).unwrap_or(BOX).into_iter().zip(0..) {
            bits::cover(row.into(), (0, y), Rect::ALL, &mut |run| {
                if let Some(block) = self.block((run.left.into(), run.right.into()), (y, y)) {
                    block.cover(window, sink);
                }
            });
        }
    }

    /// The letter's whole cell.
    fn bounds(&self) -> Option<Rect> {
        self.block((0, WIDTH - 1), (0, HEIGHT as i64 - 1))
    }
}

impl Shape for Text<'_> {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        self.steps().for_each(|step| step.cover(window, sink));
    }

    fn bounds(&self) -> Option<Rect> {
        self.steps().filter_map(|step| step.bounds()).reduce(Rect::union)
    }
}
