//! Paints: what colours the pixels that a shape covers.

use alloc::sync::Arc;
use alloc::vec::Vec;

use crate::{Color, Span, YAxis, vector};

/// What to colour a shape with.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Paint {
    /// One colour.
    Solid(Color),
    /// A tile, repeated. One copy has its smallest corner at (0, 0); its first row is at the top.
    Tile(Tile),
}

impl Paint {
    /// The colour, if it is a single one.
    pub fn solid(&self) -> Option<Color> {
        match self {
            Self::Solid(color) => Some(*color),
            Self::Tile(_) => None,
        }
    }
}

/// A pattern or a texture. A clear cell leaves the pixel as it was. Clones share their cells.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tile(Arc<Cells>);

#[derive(Debug, PartialEq, Eq)]
struct Cells {
    width: usize,
    height: usize,
    /// Each row runs on into its next repeat, so that a whole group can be read from any column.
    colors: Vec<u32>,
}

/// No colour has its top byte set.
const CLEAR: u32 = u32::MAX;
/// The pixels painted at once.
const GROUP: usize = 8;

/// `value` modulo `period`, with no division for the usual sizes.
#[inline(always)]
pub(crate) fn wrap(value: i64, period: i64) -> i64 {
    if period & (period - 1) == 0 { value & (period - 1) } else { value.rem_euclid(period) }
}

impl Tile {
    /// A tile from its cells, row by row from the top left. `None` unless they make whole rows, and at
    /// least one.
    pub fn new(width: usize, cells: impl IntoIterator<Item = Option<Color>>) -> Option<Self> {
        let (mut colors, mut column, mut height) = (Vec::new(), 0, 0);
        for cell in cells {
            colors.push(cell.map_or(CLEAR, Color::to_u32));
            column += 1;
            if column == width {
                (0..GROUP).for_each(|_| colors.push(colors[colors.len() - width]));
                (column, height) = (0, height + 1);
            }
        }
        (height > 0 && column == 0).then(|| Self(Arc::new(Cells { width, height, colors })))
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        self.0.width
    }

    /// The number of rows.
    pub fn height(&self) -> usize {
        self.0.height
    }

    /// The colour of a cell; `None` where it is clear or there is no such cell.
    #[inline]
    pub fn get(&self, column: usize, row: usize) -> Option<Color> {
        let Cells { width, height, colors } = &*self.0;
        let cell = (column < *width && row < *height).then(|| colors[row * (width + GROUP) + column])?;
        (cell != CLEAR).then_some(Color::from_u32(cell))
    }

    /// Colours `pixels`, the memory of `span`.
    pub(crate) fn paint(&self, span: Span, y_axis: YAxis, pixels: &mut [u32]) {
        let Cells { width, height, ref colors } = *self.0;
        let wrap = |value: i64, period: usize| wrap(value, period as i64) as usize;
        let row = match y_axis {
            YAxis::Down => wrap(span.y.into(), height),
            YAxis::Up => height - 1 - wrap(span.y.into(), height),
        };
        let cells = &colors[row * (width + GROUP)..][..width + GROUP];
        let (mut column, advance) = (wrap(span.left.into(), width), wrap(GROUP as i64, width));
        vector::widest(
            #[inline(always)]
            move || {
                let (groups, rest) = pixels.as_chunks_mut::<GROUP>();
                for group in groups {
                    let cells = &cells[column..][..GROUP];
                    *group = core::array::from_fn(|lane| over(cells[lane], group[lane]));
                    column += advance;
                    column -= if column >= width { width } else { 0 };
                }
                rest.iter_mut().zip(&cells[column..]).for_each(|(pixel, &cell)| *pixel = over(cell, *pixel));
            },
        );
    }
}

/// The cell, or where it is clear the pixel, with no branch.
#[inline(always)]
fn over(cell: u32, pixel: u32) -> u32 {
    let clear = (cell.cast_signed() >> 24).cast_unsigned();
    pixel & clear | cell & !clear
}
