//! A shaded polygon, cut into stretches of pixels along which its values change evenly.

use alloc::boxed::Box;
use alloc::collections::VecDeque;
use alloc::vec::Vec;

use super::shade::{Value, mix, mix_group};
use super::{Crossing, Edge, EdgeRule, Options, Polygon, Row, Shading};
use crate::vector::{Group, each};
use crate::{Line, Point, Rect, Shape, Span, line};

/// The visible pixels between two neighbouring crossings, or one that the edge rule adds.
#[derive(Clone, Copy)]
pub(super) struct Stretch {
    pub span: Span,
    /// The first pixel before clipping; measuring from it keeps the window out of the rounding.
    first: i32,
    /// From the left crossing to that pixel, and to the right crossing.
    lead: f64,
    length: f64,
    left: Value,
    right: Value,
}

impl Stretch {
    /// The visible part, `span`, of the pixels from `first` on between two crossings with their values.
    #[inline(always)]
    pub fn between(
        (from, left): (Crossing, Value),
        (to, right): (Crossing, Value),
        first: i64,
        span: Span,
    ) -> Self {
        let lead = from.distance_to(first);
        let length = (lead - to.distance_to(first)).max(f64::MIN_POSITIVE);
        Self { span, first: first as i32, lead, length, left, right }
    }

    fn pixel(Point { x, y }: Point, value: Value) -> Self {
        Self {
            span: Span { y, left: x, right: x },
            first: x,
            lead: 0.0,
            length: 1.0,
            left: value,
            right: value,
        }
    }

    /// The value so many pixels into the span.
    #[inline(always)]
    pub fn value(&self, pixels: f64) -> Value {
        mix(self.left, self.right, self.share(pixels))
    }

    /// [`value`](Self::value) for a group of pixels, channel by channel.
    #[inline(always)]
    pub fn values<const CHANNELS: usize>(&self, pixels: Group<f64>) -> [Group<f64>; CHANNELS] {
        mix_group(self.left, self.right, each(|lane| self.share(pixels[lane])))
    }

    /// How much of the way between the crossings lies before a pixel of the span.
    #[inline(always)]
    fn share(&self, pixels: f64) -> f64 {
        let clipped = f64::from(self.span.left.abs_diff(self.first));
        (self.lead + (clipped + pixels)) / self.length
    }
}

/// A pixel that the edge rule adds, and its edge's place in a list. They order by y, then x.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct EdgePixel {
    y: i32,
    x: i32,
    edge: usize,
}

/// The stretches of each row, then the pixels that only the edge rule adds. No pixel comes twice.
pub(super) struct Stretches<'a> {
    shading: &'a Shading,
    options: Options,
    window: Rect,
    rows: core::iter::Fuse<Box<dyn Iterator<Item = Row>>>,
    ready: VecDeque<Stretch>,
    /// The row in hand, with the value at each crossing.
    crossings: Vec<(Crossing, Value)>,
    edges: Vec<Edge>,
    /// In order. Those before `kept` are in no span, and those from `unsifted` on may yet be.
    edge_pixels: Vec<EdgePixel>,
    kept: usize,
    unsifted: usize,
}

impl<'a> Stretches<'a> {
    pub fn new(polygon: &Polygon<'_>, shading: &'a Shading, window: Rect) -> Self {
        let options = polygon.options;
        let closed = options.edges == EdgeRule::Closed;
        let edges: Vec<Edge> = if closed { polygon.edges().collect() } else { polygon.apexes().collect() };
        let mut edge_pixels = Vec::new();
        for (edge, &Edge { from, to, .. }) in edges.iter().enumerate() {
            let mut add =
                |span: Span| edge_pixels.extend(span.points().map(|Point { x, y }| EdgePixel { y, x, edge }));
            if closed {
                Line::new(from, to)
                    .with(line::Options { ordered: true, ..options.outline })
                    .cover(window, &mut add);
            } else {
                from.cover(window, &mut add);
            }
        }
        edge_pixels.sort_unstable();
        let (rows, ready, crossings) = (polygon.rows(window).fuse(), VecDeque::new(), Vec::new());
        Self { shading, options, window, rows, ready, crossings, edges, edge_pixels, kept: 0, unsifted: 0 }
    }

    fn add_row(&mut self, row: &Row) {
        let valued = |crossing: &Crossing| (*crossing, self.shading.on_edge(crossing.edge(), row.y));
        self.crossings.clear();
        self.crossings.extend(row.crossings.iter().map(valued));
        // Crossings that coincide are ordered by their geometry and values, never by vertex order.
        self.crossings.sort_by(|(a, at_a), (b, at_b)| {
            let by_value = || at_a.map(f64::to_bits).cmp(&at_b.map(f64::to_bits));
            a.compare_x(b).then_with(|| a.compare_slope(b)).then_with(by_value)
        });

        let inclusive = self.options.edges == EdgeRule::Inclusive;
        let (mut winding, mut unpainted) = (0, i64::MIN);
        for &[(from, left), (to, right)] in self.crossings.array_windows() {
            winding += from.edge().winding();
            let (first, last) =
                (from.ceil().max(unpainted), if inclusive { to.floor() } else { to.ceil() - 1 });
            if self.options.rule.holds(winding) && first <= last {
                unpainted = last + 1;
                if let Some(span) = self.window.clip(row.y.into(), first, last) {
                    self.ready.push_back(Stretch::between((from, left), (to, right), first, span));
                }
            }
        }
    }

    /// Drops the edge pixels that lie in a span. Spans come in order too.
    fn sift(&mut self, span: Span) {
        let is_due = |pixel: &&EdgePixel| (pixel.y, pixel.x) <= (span.y, span.right);
        while let Some(&pixel) = self.edge_pixels.get(self.unsifted).filter(is_due) {
            self.edge_pixels[self.kept] = pixel;
            self.kept += usize::from((pixel.y, pixel.x) < (span.y, span.left));
            self.unsifted += 1;
        }
    }

    fn next_edge_pixel(&mut self) -> Option<Stretch> {
        if self.kept > 0 {
            self.edge_pixels.drain(self.kept..self.unsifted);
            (self.kept, self.unsifted) = (0, 0);
        }
        let same = self.edge_pixels[self.unsifted..].chunk_by(|a, b| (a.y, a.x) == (b.y, b.x)).next()?;
        self.unsifted += same.len();
        let pixel = Point::new(same[0].x, same[0].y);
        let values = same.iter().map(|&EdgePixel { edge, .. }| match self.options.edges {
            EdgeRule::Closed => self.shading.along_edge(self.edges[edge], pixel),
            _ => self.shading.at_vertex(self.edges[edge].index),
        });
        // Where edges share a pixel the greater value wins, so that the vertex order cannot matter.
        Some(Stretch::pixel(pixel, values.reduce(|known, value| if value > known { value } else { known })?))
    }
}

impl Iterator for Stretches<'_> {
    type Item = Stretch;

    fn next(&mut self) -> Option<Stretch> {
        while self.ready.is_empty() {
            let Some(row) = self.rows.next() else { return self.next_edge_pixel() };
            row.spans.iter().for_each(|&span| self.sift(span));
            self.add_row(&row);
        }
        self.ready.pop_front()
    }
}
