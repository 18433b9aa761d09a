//! Bresenham's pixels with no decisions: clip once, then walk an address by a fixed-point slope.
//!
//! After k steps Bresenham's line has moved `floor((m*k + lead) / M)` across, where `lead` is half of M.

use core::ops::Range;

use super::{Line, Octant, Ties};
use crate::ramp::Ramp;
use crate::{Band, Color, Rect, Span, vector};

#[derive(Clone, Copy)]
pub(super) struct Slope {
    line: Octant,
    lead: i64,
}

impl Slope {
    #[inline]
    pub fn new(line: &Line) -> Self {
        let octant = line.octant();
        let stays = line.options.tie_rule() == Ties::Stay;
        Self { line: octant, lead: (octant.major - i64::from(stays)).max(0) / 2 }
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

    /// How far across each pixel is, from the first on.
    #[inline]
    fn across(&self) -> Ramp {
        Ramp::new(self.lead, self.line.minor, self.line.major.max(1))
    }

    /// Gives `sink` a span for each row.
    pub fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        let Range { start: mut along, end } = self.visible(window);
        let mut across = self.across().skip(along.min(self.line.major));
        while along < end {
            let (first, level) = (along, across.get());
            along += 1;
            across.advance();
            while !self.line.steep && along < end && across.get() == level {
                along += 1;
                across.advance();
            }
            let (one, other) = (self.line.pixel(first, level), self.line.pixel(along - 1, level));
            sink(Span { y: one.y, left: one.x.min(other.x), right: one.x.max(other.x) });
        }
    }

    #[inline]
    pub fn draw(&self, band: &mut Band<'_>, inside: bool, color: Color) {
        let line = self.line;
        let steps = if inside { 0..line.major + 1 } else { self.visible(band.bounds) };
        if steps.is_empty() {
            return;
        }
        let (x_stride, y_stride) = (line.dx.signum(), line.dy.signum() * band.y_stride());
        let (forward, sideways) = if line.steep { (y_stride, x_stride) } else { (x_stride, y_stride) };
        let mut across = self.across().skip(steps.start);
        let mut on_axis =
            band.address_inside(line.pixel(steps.start, across.get())) as i64 - across.get() * sideways;
        for _ in steps {
            let address = (on_axis + across.get() * sideways) as usize;
            vector::prefetch(band.pixels, address);
            band.pixels[address] = color.to_u32();
            on_axis += forward;
            across.advance();
        }
    }
}
