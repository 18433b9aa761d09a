//! Small triangles, with no table and no allocation: a triangle is three half-planes, so the ends of many
//! rows can be found at once.

use core::hint::select_unpredictable;

use crate::{Band, Color, Point, Rect, vector};

/// Up to this width and height, `f32` holds each side's equation exactly, and its one rounded product is
/// too near the truth to pass a whole number.
const LARGEST: u64 = 512;
/// The rows found at once.
const ROWS: usize = 32;

/// Where an edge bounds each row: at `(first + per_row * row) * scale`, which is never a whole number.
#[derive(Clone, Copy)]
struct Side {
    first: f32,
    per_row: f32,
    scale: f32,
    /// The width if it bounds rows on the left, and zero if on the right.
    limit: f32,
}

impl Side {
    /// An edge of a triangle that winds anticlockwise (`turn` is 1) or clockwise (-1).
    #[inline(always)]
    fn new(from: Point, to: Point, turn: i32, closed: bool, width: f32) -> Self {
        // A pixel is on the inner side where `at_origin + per_column * x + per_row * y` is not negative.
        let (per_column, per_row) = (turn * (from.y - to.y), turn * (to.x - from.x));
        let margin = if closed {
            // The outline reaches half a pixel out. It runs towards greater x, and a tie steps onwards.
            let steep = per_column.abs() > per_row.abs();
            let tie_falls_inwards = (per_column < 0) != steep;
            (per_column.abs().max(per_row.abs()) - i32::from(tie_falls_inwards)) >> 1
        } else {
            // A pixel on the edge counts only where the inside is at greater x, or else at greater y.
            -i32::from(2 * per_column + per_row.signum() < 0)
        };
        let at_origin = margin - per_column * from.x - per_row * from.y;
        // A horizontal edge gets an infinite scale, so it passes whole rows or none of them.
        let (scale, limit) = (-1.0 / per_column as f32, select_unpredictable(per_column >= 0, width, 0.0));
        Self { first: at_origin as f32 + 0.5, per_row: per_row as f32, scale, limit }
    }
}

/// The visible rows of a small triangle.
pub(super) struct Rows {
    pub visible: Rect,
    /// Relative to the smallest corner of `visible`.
    vertices: [Point; 3],
    turn: i32,
}

impl Rows {
    /// `None` if the triangle is too large. `visible` is the part of its `bounds` that is in the band.
    #[inline(always)]
    pub fn new(vertices: [Point; 3], bounds: Rect, visible: Rect, band: &Band<'_>) -> Option<Self> {
        if bounds.width().max(bounds.height()) > LARGEST {
            return None;
        }
        let (columns, height) = (visible.width() as usize, visible.height() as usize);
        let (address, y_stride) = (band.address_inside(visible.min), band.y_stride() as isize);
        // Every row is a cache miss. Asked for now, they arrive while the sides are being set up.
        for row in (0..height.min(ROWS) as isize).map(|row| address.wrapping_add_signed(row * y_stride)) {
            vector::prefetch(band.pixels, row + columns / 8);
            vector::prefetch(band.pixels, row + columns);
        }
        let [a, b, c] = vertices.map(|vertex| Point::new(vertex.x - visible.min.x, vertex.y - visible.min.y));
        let turn = ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)).signum();
        Some(Self { visible, vertices: [a, b, c], turn })
    }

    /// Whether its vertices are in line.
    #[inline(always)]
    pub fn is_flat(&self) -> bool {
        self.turn == 0
    }

    /// Visits each row of a triangle that is not flat, by ascending y: the memory from its first pixel on,
    /// that pixel's column in `visible`, and the number of pixels.
    #[inline(always)]
    pub fn for_each(&self, closed: bool, band: &mut Band<'_>, mut visit: impl FnMut(&mut [u32], u32, usize)) {
        let Self { visible, vertices: [a, b, c], turn } = *self;
        let (width, height) = (visible.width() as i32 as f32, visible.height() as usize);
        let (mut address, y_stride) = (band.address_inside(visible.min), band.y_stride() as isize);
        let pixels = &mut *band.pixels;
        let sides = [
            Side::new(a, b, turn, closed, width),
            Side::new(b, c, turn, closed, width),
            Side::new(c, a, turn, closed, width),
        ];
        for first in (0..height).step_by(ROWS) {
            let (starts, lengths) = runs(&sides, first as i32, width);
            for (&start, &length) in starts.iter().zip(&lengths).take(height - first) {
                visit(&mut pixels[address + start as usize..], start, length as usize);
                address = address.wrapping_add_signed(y_stride);
            }
        }
    }
}

/// Draws a triangle, half-open or with its default outline, and says whether it was one that suits.
pub(super) fn draw([a, b, c]: [Point; 3], closed: bool, band: &mut Band<'_>, color: Color) -> bool {
    let bounds = Rect::new(a, b).union(Rect::new(c, c));
    let Some(visible) = bounds.intersection(band.bounds) else { return true };
    let Some(rows) = Rows::new([a, b, c], bounds, visible, band) else { return false };
    if rows.is_flat() {
        return !closed;
    }
    vector::widest(
        #[inline(always)]
        move || {
            rows.for_each(
                closed,
                band,
                #[inline(always)]
                |pixels, _, length| vector::fill(&mut pixels[..length], color.to_u32()),
            );
        },
    );
    true
}

/// The first column and the length of each row from `first` on.
#[inline(always)]
fn runs(sides: &[Side; 3], first: i32, width: f32) -> ([u32; ROWS], [u32; ROWS]) {
    let lesser = |a: f32, b: f32| if a < b { a } else { b };
    let greater = |a: f32, b: f32| if a > b { a } else { b };
    let (mut starts, mut lengths) = ([0; ROWS], [0; ROWS]);
    for index in 0..ROWS {
        let row = (first + index as i32) as f32;
        let (mut left, mut right) = (0.0, width);
        for side in sides {
            // Adding a half makes the nearest whole number the first column beyond the bound.
            let bound = (side.first + side.per_row * row) * side.scale + 0.5;
            left = greater(left, lesser(bound, side.limit));
            right = lesser(right, greater(bound, side.limit));
        }
        starts[index] = nearest(left);
        lengths[index] = nearest(greater(left, right)) - starts[index];
    }
    (starts, lengths)
}

/// Rounds a small number that is not negative, in a form that compiles to vector instructions: adding
/// 2^23 leaves the nearest whole number in the low bits.
#[inline(always)]
fn nearest(value: f32) -> u32 {
    const SHIFT: f32 = (1 << 23) as f32;
    (value + SHIFT).to_bits() - SHIFT.to_bits()
}
