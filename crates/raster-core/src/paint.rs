//! Paints: what colours the pixels that a shape covers.

use alloc::sync::Arc;
use alloc::vec::Vec;

use crate::{Color, Span, YAxis};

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
    colors: Vec<u32>,
}

/// No colour has its top byte set.
const CLEAR: u32 = u32::MAX;

impl Tile {
    /// A tile from its cells, row by row from the top left. `None` unless they make whole rows, and at
    /// least one.
    pub fn new(width: usize, cells: impl IntoIterator<Item = Option<Color>>) -> Option<Self> {
        let colors: Vec<u32> = cells.into_iter().map(|cell| cell.map_or(CLEAR, Color::to_u32)).collect();
        let height = colors.len().checked_div(width)?;
        (height > 0 && width * height == colors.len())
            .then(|| Self(Arc::new(Cells { width, height, colors })))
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
        let cell = *self.0.colors.chunks_exact(self.width()).nth(row)?.get(column)?;
        (cell != CLEAR).then_some(Color::from_u32(cell))
    }

    /// Colours `pixels`, the memory of `span`.
    pub(crate) fn paint(&self, span: Span, y_axis: YAxis, pixels: &mut [u32]) {
        let Cells { width, height, colors } = &*self.0;
        let wrap = |v: i32, period: usize| i64::from(v).rem_euclid(period as i64) as usize;
        let row = match y_axis {
            YAxis::Down => wrap(span.y, *height),
            YAxis::Up => height - 1 - wrap(span.y, *height),
        };
        let cells = &colors[row * width..][..*width];
        let repeated = cells[wrap(span.left, *width)..].iter().chain(cells.iter().cycle());
        for (pixel, &cell) in pixels.iter_mut().zip(repeated) {
            if cell != CLEAR {
                *pixel = cell;
            }
        }
    }
}
