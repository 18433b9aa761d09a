//! Outlines that lie wholly in the picture: the midpoint decisions with no branch, plotted by address.

use super::profile::Profile;
use crate::{Band, Color, Point, vector};

/// The memory about a centre, for a curve that is known to fit.
pub(super) struct Mirror<'a> {
    pixels: &'a mut [u32],
    center: usize,
    width: usize,
    color: u32,
}

impl<'a> Mirror<'a> {
    /// `None` unless the whole box with these semi-axes is in the band.
    #[inline]
    pub fn new(band: &'a mut Band<'_>, center: Point, (a, b): (i32, i32), color: Color) -> Option<Self> {
        let (before, after) = (band.bounds.min.delta_to(center), center.delta_to(band.bounds.max));
        let fits = (0..=before.0.min(after.0)).contains(&a.into())
            && (0..=before.1.min(after.1)).contains(&b.into());
        fits.then(|| {
            let (center, width) = (band.address_inside(center), band.width());
            Self { pixels: band.pixels, center, width, color: color.to_u32() }
        })
    }

    /// Plots (±x, ±y).
    #[inline(always)]
    fn plot(&mut self, x: i64, y: i64) {
        let (x, rows) = (x as usize, y as usize * self.width);
        for middle in [self.center - rows, self.center + rows] {
            for address in [middle - x, middle + x] {
                self.pixels[address] = self.color;
            }
        }
    }

    /// Fills each row and its mirror image.
    #[inline]
    pub fn fill(self, profile: impl Profile) {
        let Self { pixels, center, width, color } = self;
        vector::widest(
            #[inline(always)]
            move || {
                for y in 0..profile.semi_axes().1 as usize + 1 {
                    let x = profile.half_width(y as i64) as usize;
                    for middle in [center - y * width, center + y * width] {
                        vector::fill(&mut pixels[middle - x..middle + x + 1], color);
                    }
                }
            },
        );
    }

    pub fn circle(mut self, radius: i32, ties_stay: bool) {
        let (mut x, mut y) = (0, i64::from(radius));
        let mut p = 1 - y - i64::from(ties_stay);
        while x <= y {
            self.plot(x, y);
            self.plot(y, x);
            let stepped = i64::from(p >= 0);
            x += 1;
            y -= stepped;
            p += 2 * x + 1 - 2 * y * stepped;
        }
    }

    /// For semi-axes up to [`LARGEST_SEMI_AXIS`].
    pub fn ellipse(mut self, a: i32, b: i32) {
        let (a, b) = (i64::from(a), i64::from(b));
        let (a2, b2) = (a * a, b * b);
        let (mut x, mut y) = (0, b);
        // Four times f at the next midpoint.
        let mut p = 4 * b2 - 4 * a2 * b + a2;
        while b2 * x < a2 * y {
            self.plot(x, y);
            let stepped = i64::from(p >= 0);
            x += 1;
            y -= stepped;
            p += 4 * b2 * (2 * x + 1) - 8 * a2 * y * stepped;
        }
        p -= b2 * (4 * x + 3) + a2 * (4 * y - 3);
        while y > 0 {
            self.plot(x, y);
            let stepped = i64::from(p <= 0 && a > 0);
            x += stepped;
            y -= 1;
            p += 8 * b2 * x * stepped - 4 * a2 * (2 * y - 1);
        }
        (x..=a).for_each(|x| self.plot(x, 0));
    }
}

/// Up to here an ellipse's decision values fit in 64 bits.
pub(super) const LARGEST_SEMI_AXIS: i32 = 1 << 18;
