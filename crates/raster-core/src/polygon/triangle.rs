//! Small triangles: test eight pixels at once against the three edges, with no table and no division.

use crate::vector::{self, LANES};
use crate::{Band, Color, Point, Rect};

/// Beyond this width, testing every pixel of the bounding box costs more than walking the edges.
const WIDEST: u64 = 64;
/// Keeps the tests within 32 bits.
const TALLEST: u64 = 1 << 12;

/// `at_corner + per_column * column + per_row * row`, which is negative outside one edge.
#[derive(Clone, Copy)]
struct Side {
    at_corner: i32,
    per_column: i32,
    per_row: i32,
}

impl Side {
    /// The side of an edge of a triangle that winds anticlockwise (`turn` is 1) or clockwise (-1).
    #[inline(always)]
    fn new(from: Point, to: Point, turn: i32, closed: bool) -> Self {
        let (per_column, per_row) = (turn * (from.y - to.y), turn * (to.x - from.x));
        let margin = if closed {
            // The outline reaches half a pixel out. It runs towards greater x, and a tie steps onwards.
            let steep = per_column.abs() > per_row.abs();
            let rising = (per_column < 0) != (per_row < 0);
            let tie_is_outside = if steep { per_column < 0 } else { (per_row < 0) == rising };
            (per_column.abs().max(per_row.abs()) - i32::from(!tie_is_outside)) >> 1
        } else {
            // A pixel on the edge counts only where the inside is at greater x, or else at greater y.
            -i32::from(2 * per_column + per_row.signum() < 0)
        };
        Self { at_corner: margin - per_column * from.x - per_row * from.y, per_column, per_row }
    }
}

/// Draws a triangle, half-open or with its default outline, and says whether it was one that suits.
#[inline(always)]
pub(super) fn draw([a, b, c]: [Point; 3], closed: bool, band: &mut Band<'_>, color: Color) -> bool {
    let bounds = Rect::new(a, b).union(Rect::new(c, c));
    let Some(visible) = bounds.intersection(band.bounds) else { return true };
    let groups = (visible.width() as usize).div_ceil(LANES);
    if bounds.width() > WIDEST || bounds.height() > TALLEST || groups * LANES > band.width() {
        return false;
    }
    // Whole groups are rewritten, so near the right border they start further left.
    let last_start = band.bounds.max.x - (groups * LANES - 1) as i32;
    let corner = Point::new(visible.min.x.min(last_start), visible.min.y);
    let relative = |vertex: Point| Point::new(vertex.x - corner.x, vertex.y - corner.y);
    let (a, b, c) = (relative(a), relative(b), relative(c));
    let turn = ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)).signum();
    if turn == 0 {
        return !closed;
    }
    let sides = [Side::new(a, b, turn, closed), Side::new(b, c, turn, closed), Side::new(c, a, turn, closed)];
    let (left, right) = (visible.min.x - corner.x, visible.max.x - corner.x);

    let (start, y_stride) = (band.address_inside(corner), band.y_stride() as isize);
    for group in 0..groups {
        let columns: [i32; LANES] = core::array::from_fn(|lane| (group * LANES + lane) as i32);
        let beside = columns.map(|column| (column - left) | (right - column));
        let mut values = sides.map(|side| columns.map(|column| side.at_corner + side.per_column * column));
        let mut address = start + group * LANES;
        for _ in 0..visible.height() {
            let inside = |lane: usize| {
                !((values[0][lane] | values[1][lane] | values[2][lane] | beside[lane]) >> 31) as u32
            };
            if let Some(pixels) = band.pixels[address..].first_chunk_mut() {
                vector::blend(pixels, core::array::from_fn(inside), color.to_u32());
            }
            for (values, side) in values.iter_mut().zip(sides) {
                *values = values.map(|value| value + side.per_row);
            }
            address = address.wrapping_add_signed(y_stride);
        }
    }
    true
}
