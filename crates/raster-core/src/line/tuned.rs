//! Bresenham's pixels with no decisions: clip once, then walk an address by a fixed-point slope.
//!
//! After k steps Bresenham's line has moved `floor((m*k + lead) / M)` across, where `lead` is half of M.

use core::hint::select_unpredictable;
use core::ops::Range;

use super::runs::{self, Runs};
use super::{Line, Octant, Ties};
use crate::{Band, Color, Rect, Span};

/// From this length on a line is worth a call, and a shallow one is worth drawing a row at a time.
const LONG: i64 = 48;

/// A line whose distance across is `start + k * slope`, with 64 bits of fraction.
///
/// The true values are multiples of `1/M`. It starts just short of the next multiple, and its steps fall
/// short by less than `1/M` in all, so its whole part is always the true one.
#[derive(Clone, Copy)]
pub(crate) struct FixedLine {
    line: Octant,
    lead: i64,
    start: u64,
    slope: u64,
}

/// `u64::MAX / M` for short lines, where waiting for a division takes as long as plotting.
static RECIPROCALS: [u64; 64] = {
    let mut table = [0; 64];
    let mut major = 1;
    while major < table.len() {
        table[major] = u64::MAX / major as u64;
        major += 1;
    }
    table
};

impl FixedLine {
    #[inline(always)]
    pub fn new(line: &Line) -> Self {
        let stays = line.options.tie_rule() == Ties::Stay;
        let line = line.octant();
        let major = line.major.max(1) as u64;
        let lead = (major - u64::from(stays)) / 2;
        let just_short_of = |multiple: u64| {
            if let Some(reciprocal) = RECIPROCALS.get(major as usize) {
                reciprocal * multiple
            } else if major < 1 << 21 {
                u64::MAX / major * multiple
            } else {
                ((u128::from(multiple) << 64).saturating_sub(1) / u128::from(major)) as u64
            }
        };
        Self {
            line,
            lead: lead as i64,
            start: just_short_of(lead + 1),
            slope: just_short_of(line.minor as u64),
        }
    }

    /// How far across pixel k is: the whole part, and the fraction.
    #[inline(always)]
    fn across(&self, k: i64) -> (i64, u64) {
        let distance = u128::from(self.start) + u128::from(self.slope) * u128::from(k as u64);
        ((distance >> 64) as i64, distance as u64)
    }

    /// The numbers of the pixels that lie in the window.
    pub fn visible(&self, window: Rect) -> Range<i64> {
        let Octant { start, dx, dy, major, steep, .. } = self.line;
        let (min, max) = (start.delta_to(window.min), start.delta_to(window.max));
        let ahead = |min: i64, max: i64, delta: i64| if delta < 0 { -max..1 - min } else { min..max + 1 };
        let (x, y) = (ahead(min.0, max.0, dx), ahead(min.1, max.1, dy));
        let (along, across) = if steep { (y, x) } else { (x, y) };
        along.start.max(self.first_at(across.start))..along.end.min(self.first_at(across.end)).min(major + 1)
    }

    /// The number of the first pixel that is so far across; one past the last if none is.
    #[inline]
    fn first_at(&self, across: i64) -> i64 {
        let Octant { major, minor, .. } = self.line;
        match across {
            ..=0 => 0,
            _ if across > minor => major + 1,
            _ => (major as u64 * across as u64 - self.lead as u64).div_ceil(minor as u64) as i64,
        }
    }

    /// Gives `sink` a span for each row.
    pub fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        let Range { start: mut along, end } = self.visible(window);
        while along < end {
            let (first, (across, _)) = (along, self.across(along));
            along += 1;
            while !self.line.steep && along < end && self.across(along).0 == across {
                along += 1;
            }
            let (one, other) = (self.line.pixel(first, across), self.line.pixel(along - 1, across));
            sink(Span { y: one.y, left: one.x.min(other.x), right: one.x.max(other.x) });
        }
    }

    /// The walks from pixels `first` and `last`, whose addresses are `ends`.
    #[inline(always)]
    fn walks(&self, band: &Band<'_>, [first, last]: [i64; 2], ends: [usize; 2]) -> Walks {
        let Octant { dx, dy, steep, .. } = self.line;
        let (x_stride, y_stride) = (dx >> 63 | 1, (dy >> 63 | 1) * band.y_stride());
        let (straight, diagonal) = (select_unpredictable(steep, y_stride, x_stride), x_stride + y_stride);
        Walks {
            ends,
            fractions: [self.across(first).1, self.across(last).1],
            slope: self.slope,
            straight,
            diagonal,
        }
    }

    /// The runs between the same pixels.
    fn runs(&self, band: &Band<'_>, [first, last]: [i64; 2], [front, back]: [usize; 2]) -> Runs {
        let (first_row, last_row) = (self.across(first).0, self.across(last).0);
        let Octant { dx, dy, major, minor, .. } = self.line;
        Runs {
            front,
            back,
            rightwards: dx > 0,
            y_stride: ((dy >> 63 | 1) * band.y_stride()) as isize,
            rises: last_row - first_row,
            first_rise: major * (first_row + 1) - self.lead - minor * first,
        }
    }
}

/// Two walks along a line, from its ends towards each other.
struct Walks {
    ends: [usize; 2],
    fractions: [u64; 2],
    slope: u64,
    /// What each kind of step adds to an address.
    straight: i64,
    diagonal: i64,
}

impl Walks {
    #[inline(always)]
    fn plot(self, count: u64, pixels: &mut [u32], color: Color) {
        let Self {
            ends: [mut front, mut back],
            fractions: [mut front_fraction, mut back_fraction],
            slope,
            straight,
            diagonal,
        } = self;
        for _ in 0..count {
            pixels[front] = color.to_u32();
            pixels[back] = color.to_u32();
            let (carried, borrowed);
            (front_fraction, carried) = front_fraction.overflowing_add(slope);
            front = front.wrapping_add(select_unpredictable(carried, diagonal, straight) as usize);
            (back_fraction, borrowed) = back_fraction.overflowing_sub(slope);
            back = back.wrapping_sub(select_unpredictable(borrowed, diagonal, straight) as usize);
        }
    }
}

#[inline(always)]
pub(super) fn draw(line: &Line, band: &mut Band<'_>, color: Color) {
    let (from, to) = line.ends();
    if let Some((front, back)) = band.address(from).zip(band.address(to))
        && let steps @ ..LONG = line.octant().major
    {
        let walks = FixedLine::new(line).walks(band, [0, steps], [front, back]);
        // The walks may pass each other. So short lines can share a few counts, which are easier to predict.
        match steps {
            8..=17 => walks.plot(9, band.pixels, color),
            3..=7 => walks.plot(4, band.pixels, color),
            _ => walks.plot(steps as u64 / 2 + 1, band.pixels, color),
        }
    } else if Rect::new(from, to).intersection(band.bounds).is_some() {
        // Copies, so that only this branch has to put them in memory.
        draw_long_or_clipped(&{ *line }, &mut band.band(), color);
    }
}

fn draw_long_or_clipped(line: &Line, band: &mut Band<'_>, color: Color) {
    let (fixed, is_inside) =
        (FixedLine::new(line), band.bounds.contains(line.from) && band.bounds.contains(line.to));
    let visible = if is_inside { 0..fixed.line.major + 1 } else { fixed.visible(band.bounds) };
    if visible.is_empty() {
        return;
    }
    let ends @ [first, last] = [visible.start, visible.end - 1];
    let addresses = ends.map(|k| band.address_inside(fixed.line.pixel(k, fixed.across(k).0)));
    if last - first >= LONG && runs::suit(&fixed.line) {
        fixed.runs(band, ends, addresses).fill(&fixed.line, band.pixels, color.to_u32());
    } else {
        fixed.walks(band, ends, addresses).plot((last - first) as u64 / 2 + 1, band.pixels, color);
    }
}
