//! Curves of which a good part is visible: the midpoint decisions with no branch, plotted by address.

use core::hint::select_unpredictable;
use core::ops::Range;

use super::bounding_box;
use super::profile::Profile;
use super::sight::{Sight, is_mostly_hidden};
use crate::vector::{self, Centered};
use crate::{Band, Color, Point, YAxis};

/// Up to here an ellipse's decision values fit in 64 bits.
const LARGEST_SEMI_AXIS: i32 = 1 << 15;
/// The rows of a filled curve that are measured at once.
const ROWS: usize = 64;

/// The memory about a centre. A curve is its own mirror image, so it does not matter which way y points.
pub(super) struct Mirror<'a> {
    pixels: &'a mut [u32],
    width: i64,
    height: i64,
    /// Of the centre, which may be outside.
    column: i64,
    row: i64,
    /// Their distances from the centre.
    visible_rows: Range<i64>,
    /// Whether every column of the curve is inside.
    fits: bool,
    color: u32,
}

impl<'a> Mirror<'a> {
    /// `None` if the curve with these semi-axes is too large to walk for what is visible of it.
    #[inline]
    pub fn new(band: &'a mut Band<'_>, center: Point, (a, b): (i32, i32), color: Color) -> Option<Self> {
        let visible = bounding_box(center, a, b)?.intersection(band.bounds)?;
        if a.max(b) > LARGEST_SEMI_AXIS || is_mostly_hidden(a.max(b), visible) {
            return None;
        }
        let (width, height) = (band.width() as i64, band.height() as i64);
        let (column, y) = band.bounds.min.delta_to(center);
        let row = if band.y_axis == YAxis::Up { height - 1 - y } else { y };
        let visible_rows = Sight::new(center, visible, true).rows;
        let fits = visible.width() == 2 * a as u64 + 1;
        Some(Self {
            pixels: band.pixels,
            width,
            height,
            column,
            row,
            visible_rows,
            fits,
            color: color.to_u32(),
        })
    }

    /// The memory about the centre, if the whole curve is in the picture.
    #[inline(always)]
    fn whole(&mut self, a: i32, b: i32) -> Option<Centered<'_>> {
        let (center, reach) = (self.row * self.width + self.column, i64::from(b) * self.width + i64::from(a));
        Centered::new(self.pixels, center.try_into().ok()?, reach.try_into().ok()?).filter(|_| self.fits)
    }

    /// Plots (±x, ±y), given `y * width`. A row above or below the picture has no address in it.
    #[inline(always)]
    fn plot<const FITS: bool>(&mut self, x: i64, rows: i64) {
        let center = self.row * self.width + self.column;
        for middle in [center - rows, center + rows] {
            for x in [-x, x] {
                if (FITS || ((self.column + x) as u64) < self.width as u64)
                    && let Ok(address) = usize::try_from((middle + x) as u64)
                    && let Some(pixel) = self.pixels.get_mut(address)
                {
                    *pixel = self.color;
                }
            }
        }
    }

    /// Fills each visible row.
    pub fn fill(self, profile: impl Profile) {
        let Self { pixels, width, height, column, row, visible_rows, color, .. } = self;
        let mut half_widths = [0; ROWS];
        for first in visible_rows.clone().step_by(ROWS) {
            let rows = first..visible_rows.end.min(first + ROWS as i64);
            // The square roots must stay out of `widest`. libm's is an SSE instruction, which stalls while
            // the upper half of any AVX register is in use: by every colour but black.
            half_widths.iter_mut().zip(rows.clone()).for_each(|(x, y)| *x = profile.half_width(y));
            vector::widest(
                #[inline(always)]
                || {
                    let (pixels, color) = (&mut *pixels, color);
                    for (&x, y) in half_widths.iter().zip(rows) {
                        let (left, end) = ((column - x).max(0), (column + x + 1).min(width));
                        for row in [row - y, row + y] {
                            if (row as u64) < height as u64 && left < end {
                                vector::fill(
                                    &mut pixels[(row * width + left) as usize..(row * width + end) as usize],
                                    color,
                                );
                            }
                        }
                    }
                },
            );
        }
    }

    pub fn circle(mut self, radius: i32, ties_stay: bool) {
        let (width, color) = (self.width, self.color);
        if let Some(mut whole) = self.whole(radius, radius) {
            walk_circle(
                radius,
                ties_stay,
                width,
                #[inline(always)]
                move |x, rows| whole.plot_four(x as u32, rows as u32, color),
            );
        } else if self.fits {
            walk_circle(
                radius,
                ties_stay,
                width,
                #[inline(always)]
                move |x, rows| self.plot::<true>(x, rows),
            );
        } else {
            walk_circle(
                radius,
                ties_stay,
                width,
                #[inline(always)]
                move |x, rows| self.plot::<false>(x, rows),
            );
        }
    }

    pub fn ellipse(mut self, a: i32, b: i32) {
        let (width, color) = (self.width, self.color);
        if let Some(mut whole) = self.whole(a, b) {
            walk_ellipse(
                a,
                b,
                width,
                #[inline(always)]
                move |x, rows| whole.plot_four(x as u32, rows as u32, color),
            );
        } else if self.fits {
            walk_ellipse(
                a,
                b,
                width,
                #[inline(always)]
                move |x, rows| self.plot::<true>(x, rows),
            );
        } else {
            walk_ellipse(
                a,
                b,
                width,
                #[inline(always)]
                move |x, rows| self.plot::<false>(x, rows),
            );
        }
    }
}

// The walks are kept out of their callers, so that all of their state stays in registers: a value spilled
// to the stack has to queue behind pixels that miss the cache.
#[inline(never)]
fn walk_circle(radius: i32, ties_stay: bool, width: i64, mut plot: impl FnMut(i64, i64)) {
    let (mut x, mut y) = (0, i64::from(radius));
    let mut p = 1 - y - i64::from(ties_stay);
    while x <= y {
        plot(x, y * width);
        plot(y, x * width);
        let stepped = p >= 0;
        x += 1;
        y -= when(stepped, 1);
        p += 2 * x + 1 - when(stepped, 2 * y);
    }
}

#[inline(never)]
fn walk_ellipse(a: i32, b: i32, width: i64, mut plot: impl FnMut(i64, i64)) {
    let (a, b) = (i64::from(a), i64::from(b));
    let (a2, b2) = (a * a, b * b);
    let (mut x, mut rows) = (0, b * width);
    // p is f at the next midpoint, rounded so as to keep its test; the slopes are 2b²x and 2a²y.
    let (mut p, mut across, mut down) = (b2 - a2 * b + a2 / 4, 0, 2 * a2 * b);
    while across < down {
        plot(x, rows);
        let (stepped, lower) = (p >= 0, down - 2 * a2);
        (x, across) = (x + 1, across + 2 * b2);
        p += across + b2 - when(stepped, lower);
        (rows, down) = (rows - when(stepped, width), select_unpredictable(stepped, lower, down));
    }
    let y = rows / width;
    p = b2 * (x * x + x - a2) + a2 * (y - 1) * (y - 1) + (b2 + 3) / 4;
    while rows > 0 {
        plot(x, rows);
        let (stepped, further) = (p <= 0, across + 2 * b2);
        (rows, down) = (rows - width, down - 2 * a2);
        p += a2 - down + when(stepped, further);
        (x, across) = (x + when(stepped, 1), select_unpredictable(stepped, further, across));
    }
    (x..a + 1).for_each(|x| plot(x, 0));
}

/// The value or zero, with no branch.
#[inline(always)]
fn when(condition: bool, value: i64) -> i64 {
    select_unpredictable(condition, value, 0)
}
