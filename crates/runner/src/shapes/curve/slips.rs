//! What the programs for circles and for ellipses share: plotting the mirror images of what they walk.

use raster_core::Point;

use super::{CIRCLES, Curve, ELLIPSES, Kind, circle_slips, ellipse_slips};
use crate::model::overlay::{Spot, spot};
use crate::model::pixels::offset;
use crate::model::slip::{Slip, Slips, Trials, with_slips};
use crate::model::{Ground, PixelSet};

/// A bit for each image: (x, y), (x, -y), (-x, y), (-x, -y), then the same with x and y swapped.
struct Plotting {
    of_start: u8,
    of_rest: u8,
}

fn image((x, y): Spot, number: u8) -> Spot {
    let (x, y) = if number & 4 == 0 { (x, y) } else { (y, x) };
    (if number & 2 == 0 { x } else { -x }, if number & 1 == 0 { y } else { -y })
}

impl Kind {
    fn images(self) -> std::ops::Range<u8> {
        0..if matches!(self, Self::Circle(_)) { 8 } else { 4 }
    }

    fn all_images(self) -> u8 {
        u8::MAX >> (8 - self.images().end)
    }

    /// The images that have a pixel among those found: off the axes and diagonals, and at the start.
    fn images_among(self, found: &PixelSet, center: Point) -> Plotting {
        let (mut of_start, mut of_rest) = (0, 0);
        let start = (0.0, f64::from(self.as_ellipse().b));
        for at in found.points().take(1 << 16).map(|pixel| offset(center, pixel)) {
            let is_swapped = self.images().end == 8 && at.0.abs() > at.1.abs();
            if at.0 != 0.0 && at.1 != 0.0 && (self.images().end == 4 || at.0.abs() != at.1.abs()) {
                of_rest |= 1 << (4 * u8::from(is_swapped) + 2 * u8::from(at.0 < 0.0) + u8::from(at.1 < 0.0));
            }
            of_start |= self
                .images()
                .filter(|&number| image(start, number) == at)
                .fold(0, |bits, number| bits | 1 << number);
        }
        Plotting { of_start, of_rest }
    }
}

impl Slips for Curve {
    fn list(&self, found: &PixelSet) -> Vec<Slip> {
        let (kind, all) = (self.kind, self.kind.all_images());
        let mut slips =
            if let Kind::Circle(circle) = &kind { circle_slips::list(circle) } else { ellipse_slips::list() };
        slips.push(Slip::new(
            "no-start",
            "the starting pixel and its mirror images are missing",
            "plot it, mirrored like any other, before the first step",
            |plotting: &mut Plotting| plotting.of_start = 0,
        ));
        let center = kind.as_ellipse().center;
        for Plotting { of_start, of_rest } in
            [center, Point::default()].map(|center| kind.images_among(found, center))
        {
            slips.extend((of_rest != 0 && of_rest != all).then(|| {
                Slip::new(
                    "missing-mirrors",
                    "some of the symmetric images are never plotted",
                    "plot (±x, ±y), and for a circle (±y, ±x) too; look for one that is written twice",
                    move |plotting: &mut Plotting| {
                        (plotting.of_start, plotting.of_rest) =
                            (plotting.of_start & (of_rest | of_start), of_rest)
                    },
                )
            }));
            slips.extend((of_start != 0 && of_start != all).then(|| Slip::new(
                "missing-mirrors",
                "the starting pixel is not mirrored every way, so some of the pixels on the axes are missing",
                "plot it with the same mirror images as any other; -0 is 0, so two of them are easily the same",
                move |plotting: &mut Plotting| plotting.of_start &= of_start,
            )));
        }
        slips
    }

    fn run(&self, slips: &[&Slip], _: Ground<'_>, each: &mut dyn FnMut(&[Spot])) {
        let (shape, all) = (self.kind.as_ellipse(), self.kind.all_images());
        let walk = match self.kind {
            _ if shape.filled || shape.sealed => None,
            Kind::Circle(circle) => circle_slips::walk(&circle, slips),
            Kind::Ellipse(ellipse) => Some(ellipse_slips::walk(&ellipse, slips)),
        };
        let Some(walk) = walk else { return };
        let plotting = with_slips(Plotting { of_start: all, of_rest: all }, slips);
        let mut points = Vec::new();
        // All of it or only the part walked, in place or about the centre.
        for (wanted, origin) in
            [all, 1].into_iter().flat_map(|wanted| [(wanted, spot(shape.center)), (wanted, (0.0, 0.0))])
        {
            points.clear();
            for (index, &pixel) in walk.iter().enumerate() {
                let plotted = wanted & if index == 0 { plotting.of_start } else { plotting.of_rest };
                let images = self
                    .kind
                    .images()
                    .filter(|number| plotted >> number & 1 != 0)
                    .map(|number| image(pixel, number));
                points.extend(images.map(|(x, y)| (origin.0 + x, origin.1 + y)));
            }
            each(&points);
        }
    }

    fn trials(&self) -> Option<&'static Trials> {
        Some(if matches!(self.kind, Kind::Circle(_)) { &CIRCLES } else { &ELLIPSES })
    }
}
