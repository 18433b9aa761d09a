//! Every crossing of a small course, found for many segments at once and with no branch.

use alloc::{vec, vec::Vec};

use super::Crossings;
use super::trace::heading;
use crate::fine::{BITS, Fine, Pixel};

/// A vertex on the fine grid, from a corner of the curve's box.
pub(super) type Vertex = [i32; 2];

/// A pixel is packed as `x + y * ROW`.
pub(super) const ROW: i32 = 1 << 16;
/// A pixel that touches none of the curve's.
const NOWHERE: i32 = -8;
/// The segments prepared at once.
const BLOCK: usize = 64;
/// The crossings listed at once.
const GROUP: usize = 8;
/// Up to this many crossings, a segment's products fit in an `i32` and its quotients in an `f32`.
const MOST_CROSSINGS: usize = 2 * GROUP;
const ONE: i32 = 1 << BITS;

#[inline(always)]
pub(super) fn pack((x, y): Pixel) -> i32 {
    x as i32 + y as i32 * ROW
}

#[inline(always)]
pub(super) fn unpack(pixel: i32) -> Pixel {
    ((pixel & (ROW - 1)).into(), (pixel >> 16).into())
}

#[inline(always)]
pub(super) fn widen([x, y]: Vertex) -> Fine {
    Fine { x: x.into(), y: y.into() }
}

pub(super) struct Listing {
    /// `NOWHERE`, the first end, the crossings, the last end, and `NOWHERE`. A crossing at a vertex
    /// belongs to the segment that starts there.
    pub pixels: Vec<i32>,
    /// For each vertex, the index of the first pixel after it.
    pub starts: Vec<u32>,
    /// The vertices where the course turns or ends.
    pub turns: Vec<u32>,
}

/// Crossing k of a segment is `first + k * along + round((height + k * rise) / run) * across`.
struct Block {
    headings: [i32; BLOCK],
    counts: [i32; BLOCK],
    first: [i32; BLOCK],
    along: [i32; BLOCK],
    across: [i32; BLOCK],
    height: [f32; BLOCK],
    rise: [f32; BLOCK],
    run: [f32; BLOCK],
}

impl Listing {
    #[inline(always)]
    pub fn new(course: &[Vertex]) -> Self {
        let last = course.len() - 1;
        // Memory that is not zeroed is quicker to come by.
        let (mut starts, mut turns) = (vec![u32::MAX; last + 1], vec![u32::MAX; last + 1]);
        let mut pixels = Vec::with_capacity(256);
        let (mut total, mut turn_count, mut before) = (2, 0, -1);
        let mut block = Block::EMPTY;
        for start in (0..last).step_by(BLOCK) {
            let vertices = &course[start..=last.min(start + BLOCK)];
            block.prepare(vertices);
            let starts = &mut starts[start..][..vertices.len() - 1];
            for (index, (first, (&count, &heading))) in
                starts.iter_mut().zip(block.counts.iter().zip(&block.headings)).enumerate()
            {
                (*first, turns[turn_count]) = (total as u32, (start + index) as u32);
                turn_count += usize::from(heading != before);
                (total, before) = (total + count as usize, heading);
            }
            pixels.resize(total + GROUP, NOWHERE);
            for (index, &first) in (0..BLOCK).zip(&*starts) {
                let (pixels, count) = (&mut pixels[first as usize..], block.counts[index] as usize);
                block.list(index, 0, pixels);
                if count > MOST_CROSSINGS {
                    list_long([vertices[index], vertices[index + 1]], &mut pixels[..count]);
                } else if count > GROUP {
                    block.list(index, GROUP, pixels);
                }
            }
        }
        (starts[last], turns[turn_count]) = (total as u32, last as u32);
        turns.truncate(turn_count + 1);
        [pixels[1], pixels[total]] = [course[0], course[last]].map(|end| pack(widen(end).pixel()));
        pixels[total + 1] = NOWHERE;
        pixels.truncate(total + 2);
        Self { pixels, starts, turns }
    }
}

impl Block {
    const EMPTY: Self = {
        let (whole, real) = ([0; BLOCK], [0.0; BLOCK]);
        Self {
            headings: whole,
            counts: whole,
            first: whole,
            along: whole,
            across: whole,
            height: real,
            rise: real,
            run: real,
        }
    };

    #[inline(always)]
    fn prepare(&mut self, vertices: &[Vertex]) {
        let Self { headings, counts, first, along, across, height, rise, run } = self;
        for index in 0..(vertices.len() - 1).min(BLOCK) {
            let ([x, y], [next_x, next_y]) = (vertices[index], vertices[index + 1]);
            let (dx, dy) = (next_x - x, next_y - y);
            headings[index] = heading(dx, dy);
            // Turned and mirrored to run along +x.
            let steep = dy.abs() > dx.abs();
            let (x, y, dx, dy) = if steep { (y, x, dy, dx) } else { (x, y, dx, dy) };
            let (sign, along_unit) = (dx >> 31 | 1, if steep { ROW } else { 1 });
            let (x, dx, y) = (sign * x, sign * dx, y + ONE / 2);
            let column = (x + ONE - 1) >> BITS;
            counts[index] = ((x + dx + ONE - 1) >> BITS) - column;
            (along[index], across[index]) = (sign * along_unit, ROW + 1 - along_unit);
            first[index] = column * along[index] + (y >> BITS) * across[index];
            // The height above the first row, times the run. Its fraction cannot change a pixel.
            let above =
                (y & (ONE - 1)).wrapping_mul(dx).wrapping_add((column * ONE - x).wrapping_mul(dy)) >> BITS;
            // Rounding to the nearest is then rounding down, and is never a tie.
            height[index] = (2 * above + 1 - dx) as f32;
            (rise[index], run[index]) = ((2 * dy) as f32, (2 * dx).max(1) as f32);
        }
    }

    /// Writes a group of a segment's pixels, which may end in rubbish.
    #[inline(always)]
    fn list(&self, index: usize, skipped: usize, pixels: &mut [i32]) {
        const NO_FRACTION: f32 = (3 << 22) as f32;
        let (first, along, across) = (self.first[index], self.along[index], self.across[index]);
        let (height, rise, run) = (self.height[index], self.rise[index], self.run[index]);
        for (k, pixel) in (skipped as i32..).zip(&mut pixels[skipped..][..GROUP]) {
            let rows = ((height + k as f32 * rise) / run + NO_FRACTION)
                .to_bits()
                .wrapping_sub(NO_FRACTION.to_bits());
            *pixel = (first + k * along).wrapping_add(rows.cast_signed().wrapping_mul(across));
        }
    }
}

fn list_long([from, to]: [Vertex; 2], pixels: &mut [i32]) {
    let crossings = Crossings::major(widen(from), widen(to));
    (0..).zip(pixels).for_each(|(k, pixel)| *pixel = pack(crossings.point(k).pixel()));
}
