//! The tuned ways to shade a polygon. Each gives the pixels of [`Polygon::fragments`]: by stepping exact
//! fractions where [`plane`] shows that to be the same, and elsewhere by the same arithmetic in groups.

mod chains;
mod ink;
mod plane;
mod rim;
mod run;
mod side;
mod small;
#[cfg(test)]
mod tests;
mod texture;
mod wide;

use super::stretch::Stretches;
use super::triangle::Rows;
use super::{EdgeRule, Polygon, Shading};
use crate::vector::with_unit;
use crate::{Band, Point, Rect, Shape, Span};
use ink::{Gouraud, Ink};
use plane::Plane;
use texture::Texture;
use wide::Stepper;

/// The spans that are painted at once.
const SPANS: usize = 32;

pub(super) fn shade(polygon: &Polygon<'_>, shading: &Shading, band: &mut Band<'_>) {
    let bounds = match *polygon.vertices {
        [a, b, c] if polygon.has_default_outline() => Some(Rect::new(a, b).union(Rect::new(c, c))),
        _ => polygon.bounds(),
    };
    let Some((bounds, visible)) = bounds.and_then(|bounds| Some((bounds, bounds.intersection(band.bounds)?)))
    else {
        return;
    };
    let job = Job { polygon, shading, bounds, visible };
    match shading {
        Shading::Gouraud(colors) => job.paint(&Gouraud(colors), band),
        Shading::Texture { image, uv, repeat } => {
            match Texture::new(image, &uv[..uv.len().min(polygon.vertices.len())], *repeat) {
                Some(texture) => job.paint(&texture, band),
                None => job.paint_fragments(band),
            }
        }
    }
}

struct Job<'a> {
    polygon: &'a Polygon<'a>,
    shading: &'a Shading,
    bounds: Rect,
    /// The part of `bounds` that is in the band.
    visible: Rect,
}

impl Job<'_> {
    fn paint<const CHANNELS: usize>(&self, ink: &impl Ink<CHANNELS>, band: &mut Band<'_>) {
        let Polygon { vertices, ring_starts, options } = *self.polygon;
        let triangle = vertices.try_into().ok().filter(|_| ring_starts.is_empty());
        let has_rim = || self.polygon.has_default_outline() && rim::suits(self.bounds, band);
        match (options.method, options.edges, triangle) {
            (None, EdgeRule::HalfOpen, _) => self.paint_half_open(triangle, ink, band),
            (None, EdgeRule::Closed, Some(corners)) if has_rim() => {
                self.paint_half_open(triangle, ink, band);
                with_unit!(|unit| rim::paint(unit, corners, *ink, band));
            }
            _ => self.paint_stretches(ink, band),
        }
    }

    /// Takes the first of these ways that suits.
    fn paint_half_open<const CHANNELS: usize>(
        &self,
        triangle: Option<[Point; 3]>,
        ink: &impl Ink<CHANNELS>,
        band: &mut Band<'_>,
    ) {
        if triangle.is_some_and(|corners| self.paint_small(corners, ink, band)) {
            return;
        }
        if let Some(stepper) = self.stepper(ink) {
            self.paint_plane(&stepper, ink, band);
        } else if chains::suit(self.polygon) {
            with_unit!(|unit| chains::paint(unit, self.polygon.vertices, self.visible, *ink, band));
        } else {
            self.paint_stretches(ink, band);
        }
    }

    /// Says whether the triangle was one that suits.
    #[inline(always)]
    fn paint_small<const CHANNELS: usize>(
        &self,
        corners: [Point; 3],
        ink: &impl Ink<CHANNELS>,
        band: &mut Band<'_>,
    ) -> bool {
        let Some(rows) = Rows::new(corners, self.bounds, self.visible, band) else { return false };
        rows.is_flat()
            || with_unit!(|unit| match Plane::new(&corners, self.bounds, ink) {
                Some(plane) => small::paint(unit, &rows, self.bounds, &plane, *ink, band),
                None => false,
            })
    }

    fn stepper<const CHANNELS: usize>(&self, ink: &impl Ink<CHANNELS>) -> Option<Stepper<CHANNELS>> {
        Stepper::new(&Plane::new(self.polygon.vertices, self.bounds, ink)?, self.bounds, ink)
    }

    fn paint_plane<const CHANNELS: usize>(
        &self,
        stepper: &Stepper<CHANNELS>,
        ink: &impl Ink<CHANNELS>,
        band: &mut Band<'_>,
    ) {
        let (mut spans, mut count) = ([Span { y: 0, left: 0, right: 0 }; SPANS], 0);
        self.polygon.cover_tuned(self.visible, &mut |span| {
            spans[count] = span;
            count = (count + 1) % SPANS;
            if count == 0 {
                stepper.paint(&spans, ink, band);
            }
        });
        stepper.paint(&spans[..count], ink, band);
    }

    /// From the readable path's tables, under any rule.
    fn paint_stretches<const CHANNELS: usize>(&self, ink: &impl Ink<CHANNELS>, band: &mut Band<'_>) {
        let stepper = self.stepper(ink);
        for stretch in Stretches::new(self.polygon, self.shading, self.visible) {
            // A pixel that the edge rule adds is not on the plane, but it comes alone.
            match stepper.as_ref().filter(|_| stretch.span.left < stretch.span.right) {
                Some(stepper) => stepper.paint(&[stretch.span], ink, band),
                None => with_unit!(|unit| { *ink }.paint(unit, stretch, band)),
            }
        }
    }

    fn paint_fragments(&self, band: &mut Band<'_>) {
        for fragment in self.polygon.fragments(self.shading, self.visible) {
            if let Some(color) = fragment.color {
                band.draw(&fragment.pixel, color);
            }
        }
    }
}
