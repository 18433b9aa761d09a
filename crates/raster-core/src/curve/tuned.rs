//! Outlines that lie wholly in the picture: the midpoint decisions with no branch, plotted by address.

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
                vector::prefetch(self.pixels, address);
                self.pixels[address] = self.color;
            }
        }
    }

    pub fn circle(&mut self, radius: i32, ties_stay: bool) {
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
    pub fn ellipse(&mut self, a: i32, b: i32) {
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
