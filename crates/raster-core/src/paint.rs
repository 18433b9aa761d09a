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

    /// Whether it leaves no pixel as it was.
    pub fn is_opaque(&self) -> bool {
        match self {
            Self::Solid(_) => true,
            Self::Tile(tile) => tile.is_opaque(),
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
    /// Whether no cell is clear, so that the pixels need not be read.
    is_opaque: bool,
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
        let is_opaque = !colors.contains(&CLEAR);
        (height > 0 && column == 0).then(|| Self(Arc::new(Cells { width, height, colors, is_opaque })))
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
        (column < self.width() && row < self.height()).then(|| self.reader()(column, row))?
    }

    /// [`get`](Self::get) for many cells that are known to exist.
    #[inline(always)]
    pub(crate) fn reader(&self) -> impl Fn(usize, usize) -> Option<Color> {
        let (colors, row_length) = (&self.0.colors[..], self.width() + GROUP);
        move |column, row| {
            Some(colors[row * row_length + column]).filter(|&cell| cell != CLEAR).map(Color::from_u32)
        }
    }

    /// The cells, of which a clear one has every bit set, and the distance from one row to the next.
    #[inline]
    pub(crate) fn cells(&self) -> (&[u32], usize) {
        (&self.0.colors, self.width() + GROUP)
    }

    /// Whether no cell is clear.
    #[inline]
    pub fn is_opaque(&self) -> bool {
        self.0.is_opaque
    }

    /// Colours `pixels`, the memory of `span`.
    pub(crate) fn paint(&self, span: Span, y_axis: YAxis, pixels: &mut [u32]) {
        let Cells { width, height, ref colors, is_opaque } = *self.0;
        let wrap = |value: i64, period: usize| wrap(value, period as i64) as usize;
        let row = match y_axis {
            YAxis::Down => wrap(span.y.into(), height),
            YAxis::Up => height - 1 - wrap(span.y.into(), height),
        };
        let cells = &colors[row * (width + GROUP)..][..width + GROUP];
        let column_at = move |offset: usize| wrap(i64::from(span.left) + offset as i64, width);
        let Some(last) = pixels.len().checked_sub(GROUP) else {
            let cells = &cells[column_at(0)..];
            return pixels.iter_mut().zip(cells).for_each(|(pixel, &cell)| *pixel = over(cell, *pixel));
        };
        vector::widest(
            #[inline(always)]
            move || {
                // Aligned groups, then one at each end: painting a pixel twice does no harm.
                let aligned = pixels.as_ptr().align_offset(size_of::<[u32; GROUP]>()).min(last);
                let (mut column, advance) = (column_at(aligned), wrap(GROUP as i64, width));
                for group in pixels[aligned..].as_chunks_mut::<GROUP>().0 {
                    paint_group(group, &cells[column..], is_opaque);
                    column += advance;
                    column -= if column >= width { width } else { 0 };
                }
                paint_group(pixels, &cells[column_at(0)..], is_opaque);
                paint_group(&mut pixels[last..], &cells[column_at(last)..], is_opaque);
            },
        );
    }
}

/// Paints the first group of pixels with the first group of cells.
#[inline(always)]
fn paint_group(pixels: &mut [u32], cells: &[u32], is_opaque: bool) {
    let (pixels, cells) = (&mut pixels[..GROUP], &cells[..GROUP]);
    let painted: [u32; GROUP] = if is_opaque {
        core::array::from_fn(|lane| cells[lane])
    } else {
        core::array::from_fn(|lane| over(cells[lane], pixels[lane]))
    };
    pixels.copy_from_slice(&painted);
}

/// The cell, or where it is clear the pixel, with no branch.
#[inline(always)]
fn over(cell: u32, pixel: u32) -> u32 {
    let clear = (cell.cast_signed() >> 24).cast_unsigned();
    pixel & clear | cell & !clear
}
