//! What the closed rule adds to a triangle: the pixels of its outline that are in no span.
//!
//! Whether a pixel is in a span, or on another side too, is a linear test, so nothing needs to be sorted.

use core::hint::select_unpredictable;

use super::super::shade::{Value, mix_group};
use super::ink::Ink;
use super::side::{Linear, Side};
use crate::line::FixedLine;
use crate::vector::{Group, LANES, Lanes, Unit, each};
use crate::{Band, Line, Point, Rect};

/// The pixels that are found before any is painted.
const BATCH: usize = 64;

/// Whether the tests and the addresses fit 32 bits.
#[inline]
pub(super) fn suits(bounds: Rect, band: &Band<'_>) -> bool {
    bounds.width().max(bounds.height()) <= 1 << 14 && u32::try_from(band.pixels.len()).is_ok()
}

#[inline(always)]
pub(super) fn paint<U: Unit, const CHANNELS: usize>(
    unit: U,
    vertices: [Point; 3],
    ink: impl Ink<CHANNELS>,
    band: &mut Band<'_>,
) {
    let origin = vertices[0];
    let corners: [Point; 3] = each(|i| Point::new(vertices[i].x - origin.x, vertices[i].y - origin.y));
    let at_corners: [Value; 3] = each(
        #[inline(always)]
        |i| ink.at_vertex(i),
    );
    let area = corners[1].x * corners[2].y - corners[1].y * corners[2].x;
    let turn = area.signum();
    let sides = [Side::new(&corners, 0, turn), Side::new(&corners, 1, turn), Side::new(&corners, 2, turn)];
    let is_unclipped = vertices.iter().all(|&vertex| band.bounds.contains(vertex));
    // A vertex of a true triangle is on the far side too only if that is under a pixel away.
    let is_blunt = sides.iter().all(|side| side.major < area.abs());
    let margin = i32::from(is_blunt && is_exact_at_ends(at_corners));
    let address = addresses(band, origin);
    let mut batch = Batch { addresses: [[0; LANES]; _], colors: [[0; LANES]; _], chosen: 0, groups: 0 };

    for (index, side) in sides.iter().enumerate() {
        let visible = if is_unclipped {
            0..i64::from(side.major) + 1
        } else {
            FixedLine::new(&Line::new(vertices[side.ends[0]], vertices[side.ends[1]])).visible(band.bounds)
        };
        let others = [&sides[(index + 1) % 3], &sides[(index + 2) % 3]];
        for first in visible.clone().step_by(LANES) {
            let along = unit.counting(first as i32);
            let pixels = side.pixels(unit, along);
            let is_outside = side.inside.at(unit, pixels)
                | others[0].inside.at(unit, pixels)
                | others[1].inside.at(unit, pixels);
            let is_wanted = is_outside & (along - unit.splat(visible.end as i32));
            let mut values = values_along(side, &at_corners, along);
            for other in others {
                let misses = other.misses(unit, pixels, margin);
                if is_wanted.signs() & !misses.signs() != 0 {
                    values = greater(
                        values,
                        values_along(other, &at_corners, other.along.at(unit, pixels)),
                        misses.values(),
                    );
                }
            }
            let colors = ink.colors(ink.keys(unit, ink.levels(unit, values)));
            batch.add(address.at(unit, pixels), colors, is_wanted.signs() & !colors.signs(), band.pixels);
        }
    }
    batch.paint(band.pixels);
}

/// Whether interpolation arrives exactly at the value of each vertex, so that sides agree where they meet.
#[inline(always)]
fn is_exact_at_ends([a, b, c]: [Value; 3]) -> bool {
    let arrives = |from: f64, to: f64| (from + (to - from) == to) & (to + (from - to) == from);
    (0..3).fold(true, |all, i| all & arrives(a[i], b[i]) & arrives(b[i], c[i]) & arrives(c[i], a[i]))
}

#[inline(always)]
fn values_along<const CHANNELS: usize>(
    side: &Side,
    at_corners: &[Value; 3],
    along: impl Lanes,
) -> [Group<f64>; CHANNELS] {
    let (along, length) = (along.values(), f64::from(side.major.max(1)));
    mix_group(
        at_corners[side.ends[0]],
        at_corners[side.ends[1]],
        each(|lane| f64::from(along[lane]) / length),
    )
}

/// Where sides share a pixel the greater value wins. The rival has no claim where `misses` is negative.
#[inline(always)]
fn greater<const CHANNELS: usize>(
    own: [Group<f64>; CHANNELS],
    rival: [Group<f64>; CHANNELS],
    misses: Group<i32>,
) -> [Group<f64>; CHANNELS] {
    let mut wins = [false; LANES];
    for i in (0..CHANNELS).rev() {
        wins = each(|lane| (rival[i][lane] > own[i][lane]) | (rival[i][lane] == own[i][lane]) & wins[lane]);
    }
    each(
        #[inline(always)]
        |i| each(|lane| select_unpredictable(wins[lane] & (misses[lane] >= 0), rival[i][lane], own[i][lane])),
    )
}

/// The address of each pixel, modulo 2^32. The origin may be outside the band.
#[inline(always)]
fn addresses(band: &Band<'_>, origin: Point) -> Linear {
    let ((x, y), corner, y_stride) =
        (band.bounds.min.delta_to(origin), band.address_inside(band.bounds.min), band.y_stride());
    Linear {
        at_origin: (corner as i64 + x).wrapping_add(y.wrapping_mul(y_stride)) as i32,
        per_column: 1,
        per_row: y_stride as i32,
    }
}

/// Pixels that wait to be painted, so that one loop serves many groups.
struct Batch {
    addresses: [Group<u32>; BATCH / LANES],
    colors: [Group<u32>; BATCH / LANES],
    /// A bit for each lane.
    chosen: u64,
    groups: usize,
}

impl Batch {
    #[inline(always)]
    fn add<L: Lanes>(&mut self, addresses: L, colors: L, chosen: u32, pixels: &mut [u32]) {
        (self.addresses[self.groups], self.colors[self.groups]) = (addresses.unsigned(), colors.unsigned());
        self.chosen |= u64::from(chosen) << (self.groups * LANES);
        self.groups += 1;
        if self.groups == self.colors.len() {
            self.paint(pixels);
        }
    }

    #[inline(always)]
    fn paint(&mut self, pixels: &mut [u32]) {
        let mut chosen = core::mem::take(&mut self.chosen);
        while chosen != 0 {
            let lane = chosen.trailing_zeros() as usize;
            pixels[self.addresses.as_flattened()[lane] as usize] = self.colors.as_flattened()[lane];
            chosen &= chosen - 1;
        }
        self.groups = 0;
    }
}
