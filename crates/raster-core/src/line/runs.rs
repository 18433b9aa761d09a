//! A long, shallow line, a row at a time. Its runs have only two lengths, so two stores cover any of them.

use super::Octant;
use crate::vector;

/// Whether a line's runs are along x and at least two pixels long, and 32 bits of fraction can find their ends.
#[inline(always)]
pub(super) fn suit(line: &Octant) -> bool {
    !line.steep && 2 * line.minor <= line.major && line.major < 1 << 30 && line.minor < 1 << 16
}

/// The visible part of a line.
pub(super) struct Runs {
    /// The addresses of its first and last pixels.
    pub front: usize,
    pub back: usize,
    pub rightwards: bool,
    /// From a row to the line's next one.
    pub y_stride: isize,
    /// How often it changes row.
    pub rises: i64,
    /// The first run has `ceil(first_rise / m)` pixels.
    pub first_rise: i64,
}

impl Runs {
    pub fn fill(&self, line: &Octant, pixels: &mut [u32], color: u32) {
        if self.rises == 0 {
            return fill_between(pixels, self.front, self.back, color);
        }
        // Rounded up, the steps gain less than `1/m` in all, so the whole part is always the true ceiling.
        let (major, minor) = (line.major as u64, line.minor as u64);
        let (step, start) =
            ((major << 32).div_ceil(minor), ((self.first_rise as u64 + minor - 1) << 32).div_ceil(minor));
        // Leftwards, a run starts after the pixel that the next one ends with.
        let (start, step) = if self.rightwards {
            (start as i64, step as i64)
        } else {
            ((2 << 32) - 1 - start as i64, -(step as i64))
        };
        let mut walk = Walk { row: self.front, boundary: start, step, y_stride: self.y_stride };

        fill_between(pixels, self.front, walk.address() - usize::from(self.rightwards), color);
        match major / minor {
            ..4 => walk.fill_each(self.rises - 1, pixels, |run| vector::fill_ends::<2>(run, color)),
            4..8 => walk.fill_each(self.rises - 1, pixels, |run| vector::fill_ends::<4>(run, color)),
            8..16 => walk.fill_each(self.rises - 1, pixels, |run| vector::fill_ends::<8>(run, color)),
            _ => walk.fill_each(self.rises - 1, pixels, |run| vector::fill_widest(run, color)),
        }
        walk.descend();
        fill_between(pixels, walk.address() - usize::from(!self.rightwards), self.back, color);
    }
}

fn fill_between(pixels: &mut [u32], one: usize, other: usize, color: u32) {
    vector::fill_widest(&mut pixels[one.min(other)..=one.max(other)], color);
}

/// Where one run meets the next.
struct Walk {
    /// The address of the first pixel's column, on this row.
    row: usize,
    /// From there to the pixel on the right of the meeting, with 32 bits of fraction.
    boundary: i64,
    step: i64,
    y_stride: isize,
}

impl Walk {
    #[inline(always)]
    fn address(&self) -> usize {
        self.row.wrapping_add_signed((self.boundary >> 32) as isize)
    }

    #[inline(always)]
    fn descend(&mut self) {
        self.row = self.row.wrapping_add_signed(self.y_stride);
    }

    #[inline(always)]
    fn fill_each(&mut self, rows: i64, pixels: &mut [u32], fill: impl Fn(&mut [u32])) {
        for _ in 0..rows {
            self.descend();
            let one = self.address();
            self.boundary += self.step;
            let other = self.address();
            fill(&mut pixels[one.min(other)..one.max(other)]);
        }
    }
}
