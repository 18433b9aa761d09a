//! Chooses the fastest way to a polygon's pixels, when no method is named.

use super::{EdgeRule, Polygon, dense, sparse, triangle};
use crate::{Band, Color, Point, Rect, Shape, Span, bits, line, vector};

impl Polygon<'_> {
    pub(super) fn cover_tuned(&self, visible: Rect, sink: &mut impl FnMut(Span)) {
        if dense::pays(self, visible) {
            dense::rows(self, visible, |row, words| {
                for (&word, x) in words.iter().zip((i64::from(visible.min.x)..).step_by(64)) {
                    bits::cover(word, (x, i64::from(visible.min.y) + row), visible, sink);
                }
            });
        } else {
            sparse::cover(self, visible, sink);
        }
        self.cover_exact_crossings(visible, sink);
    }

    #[inline]
    pub(super) fn draw_tuned(&self, band: &mut Band<'_>, color: Color) {
        let closed = self.options.edges == EdgeRule::Closed && self.has_default_outline();
        let is_plain = self.ring_starts.is_empty() && (closed || self.options.edges == EdgeRule::HalfOpen);
        match *self.vertices {
            [a, b, c] if is_plain && triangle::draw([a, b, c], closed, band, color) => {}
            [a, b, c, d] if is_plain && closed && is_rectangle([a, b, c, d]) => {
                Rect::new(a, c).draw_on(band, color)
            }
            _ => self.draw_by_edges(band, color),
        }
    }

    #[inline]
    pub(super) fn has_default_outline(&self) -> bool {
        line::Options { ordered: false, ..self.options.outline } == line::Options::default()
    }

    fn draw_by_edges(&self, band: &mut Band<'_>, color: Color) {
        let Some(visible) = self.visible(band.bounds) else { return };
        if dense::pays(self, visible) {
            vector::widest(
                #[inline(always)]
                || {
                    dense::rows(
                        self,
                        visible,
                        #[inline(always)]
                        |row, words| {
                            let y = visible.min.y.wrapping_add(row as i32);
                            let pixels = band.span_mut(Span { y, left: visible.min.x, right: visible.max.x });
                            for (pixels, &word) in pixels.chunks_mut(64).zip(words) {
                                vector::fill_bits(pixels, word, color.to_u32());
                            }
                        },
                    );
                },
            );
        } else {
            sparse::cover(self, visible, &mut band.sink(color));
        }
        self.cover_exact_crossings(visible, &mut band.sink(color));
        self.apexes().for_each(|edge| edge.from.draw_on(band, color));
        self.closing_outlines().for_each(|outline| outline.draw_on(band, color));
    }

    /// What the inclusive rule adds to the half-open one: the crossings that fall on a pixel.
    fn cover_exact_crossings(&self, visible: Rect, sink: &mut impl FnMut(Span)) {
        if self.options.edges != EdgeRule::Inclusive {
            return;
        }
        for edge in self.edges() {
            let Some(Rect { min, max }) = Rect::new(edge.from, edge.to).intersection(visible) else {
                continue;
            };
            let Some(mut crossing) = edge.crossing(min.y) else { continue };
            for y in min.y..=max.y.min(edge.high().y - 1) {
                visible.clip(y.into(), crossing.ceil(), crossing.floor()).into_iter().for_each(&mut *sink);
                crossing.advance();
            }
        }
    }
}

fn is_rectangle([a, b, c, d]: [Point; 4]) -> bool {
    let (one, other) = (Point::new(a.x, c.y), Point::new(c.x, a.y));
    (b, d) == (one, other) || (b, d) == (other, one)
}
