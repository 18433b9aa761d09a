//! The frame buffer.

use alloc::{vec, vec::Vec};

use crate::{Color, Paint, Point, Rect, Shape, Span, Tile, vector};

/// Which way y grows in the picture. The algorithms do not know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum YAxis {
    /// As on graph paper: the top row has the greatest y.
    Up,
    /// As on a screen: the top row has the smallest y.
    Down,
}

/// Pixels in memory: row-major `0x00RRGGBB`, from the picture's top left.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FrameBuffer<Pixels = Vec<u32>> {
    pub(crate) pixels: Pixels,
    pub(crate) bounds: Rect,
    pub(crate) y_axis: YAxis,
}

/// A frame buffer over borrowed memory: some rows of another, or a buffer of your own.
pub type Band<'a> = FrameBuffer<&'a mut [u32]>;

impl FrameBuffer {
    /// A screen: (0, 0) is the top left and y points down.
    ///
    /// # Panics
    /// If a side is zero or beyond `i32`, or the pixels cannot be allocated.
    pub fn new(width: u32, height: u32, background: Color) -> Self {
        let last = |side: u32| i32::try_from(side).ok().filter(|&side| side > 0).map(|side| side - 1);
        let corner = last(width).zip(last(height)).expect("each side of a frame buffer is 1 to i32::MAX");
        Self::with_bounds(Rect::new((0, 0), corner), YAxis::Down, background)
    }

    /// A picture of any part of the plane.
    ///
    /// # Panics
    /// If the pixels cannot be allocated.
    pub fn with_bounds(bounds: Rect, y_axis: YAxis, background: Color) -> Self {
        let count = pixel_count(bounds).expect("a frame buffer fits in memory");
        Self { pixels: vec![background.to_u32(); count], bounds, y_axis }
    }
}

fn pixel_count(bounds: Rect) -> Option<usize> {
    usize::try_from(bounds.width().checked_mul(bounds.height())?).ok()
}

impl<'a> Band<'a> {
    /// Draws into memory of your own, if it holds exactly the pixels of `bounds`.
    pub fn over(pixels: &'a mut [u32], bounds: Rect, y_axis: YAxis) -> Option<Self> {
        (pixel_count(bounds) == Some(pixels.len())).then_some(Self { pixels, bounds, y_axis })
    }

    /// The plain way to draw: colour each span that the shape covers.
    pub(crate) fn fill_covered(&mut self, shape: &(impl Shape + ?Sized), color: Color) {
        shape.cover(self.bounds, &mut self.sink(color));
    }

    #[inline(never)]
    fn tile(&mut self, shape: &impl Shape, tile: &Tile) {
        let y_axis = self.y_axis;
        shape.cover(self.bounds, &mut |span| tile.paint(span, y_axis, self.span_mut(span)));
    }

    /// A sink that colours spans within bounds. Its own copy of the bounds can stay in registers.
    #[inline(always)]
    pub(crate) fn sink(&mut self, color: Color) -> impl FnMut(Span) {
        let mut band = self.band();
        #[inline(always)]
        move |span| band.fill_span(span, color)
    }

    /// Colours a span that is known to be within bounds.
    #[inline(always)]
    fn fill_span(&mut self, span: Span, color: Color) {
        if span.left == span.right {
            self.pixels[self.address_inside(Point::new(span.left, span.y))] = color.to_u32();
        } else {
            vector::fill_widest(self.span_mut(span), color.to_u32());
        }
    }
}

impl<Pixels: AsRef<[u32]>> FrameBuffer<Pixels> {
    /// The part of the plane that it holds.
    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    /// Which way y points.
    pub fn y_axis(&self) -> YAxis {
        self.y_axis
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        self.bounds.width() as usize
    }

    /// The number of rows.
    pub fn height(&self) -> usize {
        self.bounds.height() as usize
    }

    /// Every pixel, by address.
    pub fn pixels(&self) -> &[u32] {
        self.pixels.as_ref()
    }

    /// The pixel's index in [`pixels`](Self::pixels), `row * width + column`, if it is in the picture.
    #[inline]
    pub fn address(&self, point: Point) -> Option<usize> {
        self.bounds.contains(point).then(|| self.address_inside(point))
    }

    /// The pixel at an address, if there is one.
    pub fn point_at(&self, address: usize) -> Option<Point> {
        let (row, column) = (address / self.width(), address % self.width());
        let x = self.bounds.min.x.wrapping_add(column as i32);
        (row < self.height()).then(|| Point::new(x, self.y_of_row(row)))
    }

    /// The pixel's colour, if it is in the picture.
    #[inline]
    pub fn get(&self, point: Point) -> Option<Color> {
        self.address(point).map(|address| Color::from_u32(self.pixels()[address]))
    }

    /// The address of a point that is known to be within bounds.
    #[inline]
    pub(crate) fn address_inside(&self, point: Point) -> usize {
        let row = match self.y_axis {
            YAxis::Up => self.bounds.max.y.wrapping_sub(point.y),
            YAxis::Down => point.y.wrapping_sub(self.bounds.min.y),
        };
        row as u32 as usize * self.width() + point.x.wrapping_sub(self.bounds.min.x) as u32 as usize
    }

    /// How an address changes when y grows by one.
    #[inline]
    pub(crate) fn y_stride(&self) -> i64 {
        let width = self.bounds.width() as i64;
        if self.y_axis == YAxis::Up { -width } else { width }
    }

    /// The same picture, borrowed.
    pub(crate) fn view(&self) -> FrameBuffer<&[u32]> {
        FrameBuffer { pixels: self.pixels(), bounds: self.bounds, y_axis: self.y_axis }
    }

    fn y_of_row(&self, row: usize) -> i32 {
        y_of_row(self.bounds, self.y_axis, row)
    }
}

fn y_of_row(bounds: Rect, y_axis: YAxis, row: usize) -> i32 {
    match y_axis {
        YAxis::Up => bounds.max.y.wrapping_sub(row as i32),
        YAxis::Down => bounds.min.y.wrapping_add(row as i32),
    }
}

impl<Pixels: AsRef<[u32]> + AsMut<[u32]>> FrameBuffer<Pixels> {
    /// Every pixel, by address.
    pub fn pixels_mut(&mut self) -> &mut [u32] {
        self.pixels.as_mut()
    }

    /// Draws the visible part of a shape in one colour.
    #[inline(always)]
    pub fn draw(&mut self, shape: &impl Shape, color: Color) {
        shape.draw_on(&mut self.band(), color);
    }

    /// Draws the visible part of a shape in any paint.
    #[inline(always)]
    pub fn paint(&mut self, shape: &impl Shape, paint: &Paint) {
        match paint {
            Paint::Solid(color) => self.draw(shape, *color),
            Paint::Tile(tile) => self.band().tile(shape, tile),
        }
    }

    /// Splits the picture, from the top, into bands of `rows` rows (at least one). Drawing a shape on
    /// every band equals drawing it on the whole, so bands can go to different threads.
    pub fn bands(&mut self, rows: usize) -> impl Iterator<Item = Band<'_>> {
        let (whole, y_axis, width) = (self.bounds, self.y_axis, self.width());
        let rows = rows.clamp(1, self.height());
        self.pixels_mut().chunks_mut(rows * width).enumerate().map(move |(index, pixels)| {
            let top = y_of_row(whole, y_axis, index * rows);
            let bottom = y_of_row(whole, y_axis, index * rows + pixels.len() / width - 1);
            Band { pixels, bounds: Rect::new((whole.min.x, top), (whole.max.x, bottom)), y_axis }
        })
    }

    /// The whole picture as one band, for code that should not be generic over its memory.
    #[inline]
    pub fn band(&mut self) -> Band<'_> {
        Band { pixels: self.pixels.as_mut(), bounds: self.bounds, y_axis: self.y_axis }
    }

    /// The memory of a span that is known to be within bounds.
    #[inline]
    pub(crate) fn span_mut(&mut self, span: Span) -> &mut [u32] {
        let start = self.address_inside(Point::new(span.left, span.y));
        &mut self.pixels_mut()[start..][..span.right.wrapping_sub(span.left) as u32 as usize + 1]
    }
}
