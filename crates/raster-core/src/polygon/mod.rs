//! Filled polygons: convex, concave or self-intersecting, with any number of rings.
//!
//! An edge meets scan line y when `ymin <= y < ymax`, and its crossings are exact. Neither the vertex
//! order nor the starting vertex changes a pixel.

mod classify;
mod convex;
mod dense;
mod edge;
mod inside;
mod options;
mod ramp;
mod regular;
mod scanline;
mod shade;
mod shaded;
mod simple;
mod sparse;
mod step;
mod stretch;
mod sweep;
mod triangle;
mod tuned;

use alloc::boxed::Box;
use core::ops::Range;

pub use classify::{Class, Kind};
pub use edge::{Crossing, Edge};
pub use inside::Inside;
pub use options::{EdgeRule, FillRule, Method, Options};
pub use shade::{Fragment, Shading};
pub use step::{Row, Step};

use crate::{Band, Color, Point, Polyline, Rect, Shape, Span};

/// A filled polygon. For its outline alone, draw [`outlines`](Self::outlines).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Polygon<'a> {
    /// The vertices of every ring, one ring after another.
    pub vertices: &'a [Point],
    /// Where in `vertices` the second and later rings start, in ascending order.
    pub ring_starts: &'a [usize],
    /// How it is filled.
    pub options: Options,
}

impl<'a> Polygon<'a> {
    /// One ring, filled odd-even and half-open.
    #[inline]
    pub fn new(vertices: &'a [Point]) -> Self {
        Self { vertices, ring_starts: &[], options: Options::default() }
    }

    /// The same rings, filled another way.
    #[inline]
    #[must_use]
    pub fn with(self, options: Options) -> Self {
        Self { options, ..self }
    }

    /// The outline of each ring.
    pub fn outlines(&self) -> impl Iterator<Item = Polyline<'a>> + use<'a> {
        let (vertices, options) = (self.vertices, self.options.outline);
        self.rings().map(move |ring| Polyline { points: &vertices[ring], closed: true, options })
    }

    /// Every edge, horizontal ones too, in vertex order.
    pub fn edges(&self) -> impl Iterator<Item = Edge> + use<'a> {
        let vertices = self.vertices;
        self.rings().flat_map(move |ring| {
            ring.clone().map(move |index| {
                let next = if index + 1 == ring.end { ring.start } else { index + 1 };
                Edge { index, next, from: vertices[index], to: vertices[next] }
            })
        })
    }

    /// The method's scan lines, unclipped; then what the edge rule adds to them.
    pub fn steps(&self) -> impl Iterator<Item = Step> + use<'a> {
        let apexes = self.apexes().map(|edge| Step::Apex(edge.from));
        let outline = self.closing_outlines().flat_map(|outline| outline.lines());
        let outline = outline.flat_map(|line| line.steps().map(move |step| Step::Outline(line, step)));
        self.rows(Rect::ALL).map(Step::Row).chain(apexes).chain(outline)
    }

    /// The list of polygon methods. Only the scan lines of the window are visited.
    fn rows(&self, window: Rect) -> Box<dyn Iterator<Item = Row>> {
        let scan_lines = (window.min.y, window.max.y);
        match self.options.method.unwrap_or(Method::Scanline) {
            Method::Convex if self.crowded_row().is_none() => Box::new(convex::rows(self, scan_lines)),
            Method::Scanline | Method::Convex => Box::new(scanline::ScanLines::new(self, scan_lines)),
        }
    }

    /// The part of the window that it may touch.
    fn visible(&self, window: Rect) -> Option<Rect> {
        self.bounds()?.intersection(window)
    }

    /// The vertices of each ring that has any.
    fn rings(&self) -> impl Iterator<Item = Range<usize>> + use<'a> {
        let (count, mut start) = (self.vertices.len(), 0);
        let ends = self.ring_starts.iter().copied().chain([count]);
        ends.filter_map(move |end| {
            let ring = start..end.clamp(start, count);
            start = ring.end;
            (!ring.is_empty()).then_some(ring)
        })
    }

    /// Under the apex rule, the edges that start at a vertex whose neighbours both have a greater y.
    fn apexes(&self) -> impl Iterator<Item = Edge> + use<'a> {
        let vertices = self.vertices;
        let edges = (self.options.edges == EdgeRule::Apex).then(|| self.rings()).into_iter().flatten();
        edges.flat_map(move |ring| {
            let ring_polygon = Polygon::new(&vertices[ring.clone()]);
            // A repeated vertex is not its own neighbour.
            let edges = move || ring_polygon.edges().filter(|edge| edge.from != edge.to);
            let pairs = edges().zip(edges().skip(1).chain(edges().take(1)));
            pairs.filter(|(arriving, leaving)| arriving.winding() < 0 && leaving.winding() > 0).map(
                move |(_, edge)| Edge {
                    index: edge.index + ring.start,
                    next: edge.next + ring.start,
                    ..edge
                },
            )
        })
    }

    /// Under the closed rule, the outlines.
    fn closing_outlines(&self) -> impl Iterator<Item = Polyline<'a>> + use<'a> {
        (self.options.edges == EdgeRule::Closed).then(|| self.outlines()).into_iter().flatten()
    }
}

impl Shape for Polygon<'_> {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        let Some(visible) = self.visible(window) else { return };
        if self.options.method.is_none() {
            self.cover_tuned(visible, sink);
        } else {
            self.rows(visible).flat_map(|row| row.spans).for_each(|span| span.cover(visible, sink));
        }
        self.apexes().for_each(|edge| edge.from.cover(visible, sink));
        self.closing_outlines().for_each(|outline| outline.cover(visible, sink));
    }

    fn bounds(&self) -> Option<Rect> {
        let corners = Rect::around(self.vertices.iter().copied())?;
        // Only a named line method can stray from the vertices.
        let straying = self.closing_outlines().filter(|outline| outline.options.method.is_some());
        Some(straying.filter_map(|outline| outline.bounds()).fold(corners, Rect::union))
    }

    #[inline]
    fn draw_on(&self, band: &mut Band<'_>, color: Color) {
        if self.options.method.is_none() {
            self.draw_tuned(band, color);
        } else {
            band.fill_covered(self, color);
        }
    }
}
