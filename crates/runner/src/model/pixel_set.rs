//! A set of pixels, kept as spans so that a filled shape stays small.

use raster_core::{Point, Rect, Shape, Span};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PixelSet {
    /// By y, then x; none touches the next.
    spans: Vec<Span>,
}

impl PixelSet {
    pub fn of(shape: &(impl Shape + ?Sized), window: Rect) -> Self {
        let mut spans = Vec::new();
        shape.cover(window, &mut |span| spans.push(span));
        Self::from_spans(spans)
    }

    pub fn from_spans(mut spans: Vec<Span>) -> Self {
        spans.sort_unstable_by_key(|span| (span.y, span.left));
        spans.dedup_by(|next, kept| {
            let touches = next.y == kept.y && next.left <= kept.right.saturating_add(1);
            if touches {
                kept.right = kept.right.max(next.right);
            }
            touches
        });
        Self { spans }
    }

    pub fn len(&self) -> u64 {
        self.spans.iter().map(|span| u64::from(span.right.abs_diff(span.left)) + 1).sum()
    }

    pub fn is_empty(&self) -> bool {
        self.spans.is_empty()
    }

    pub fn contains(&self, pixel: Point) -> bool {
        let at = self.spans.partition_point(|span| (span.y, span.right) < (pixel.y, pixel.x));
        self.spans.get(at).is_some_and(|span| span.y == pixel.y && span.left <= pixel.x)
    }

    /// By y, then x.
    pub fn points(&self) -> impl Iterator<Item = Point> + '_ {
        self.spans.iter().flat_map(|span| span.points())
    }

    /// The pixels that `other` lacks.
    pub fn without(&self, other: &Self) -> Self {
        let mut spans = Vec::new();
        for span in &self.spans {
            let first = other.spans.partition_point(|cut| (cut.y, cut.right) < (span.y, span.left));
            let mut rest = Some(span.left);
            for cut in other.spans[first..].iter().take_while(|cut| cut.y == span.y && cut.left <= span.right)
            {
                spans.extend(rest.filter(|&left| left < cut.left).map(|left| Span {
                    left,
                    right: cut.left - 1,
                    ..*span
                }));
                rest = cut.right.checked_add(1);
            }
            spans.extend(rest.filter(|&left| left <= span.right).map(|left| Span { left, ..*span }));
        }
        Self { spans }
    }

    /// How many separate pieces it has, where pixels that touch at a corner are joined.
    pub fn pieces(&self) -> usize {
        let (mut seen, mut pieces) = (vec![false; self.spans.len()], 0);
        for start in 0..self.spans.len() {
            let mut pending = if seen[start] { continue } else { vec![self.spans[start]] };
            pieces += 1;
            while let Some(span) = pending.pop() {
                for y in [span.y.checked_sub(1), span.y.checked_add(1)].into_iter().flatten() {
                    let first = self
                        .spans
                        .partition_point(|next| (next.y, next.right) < (y, span.left.saturating_sub(1)));
                    let touches = |index: &usize| {
                        self.spans[*index].y == y && self.spans[*index].left <= span.right.saturating_add(1)
                    };
                    for index in (first..self.spans.len()).take_while(touches) {
                        pending.extend(
                            (!std::mem::replace(&mut seen[index], true)).then_some(self.spans[index]),
                        );
                    }
                }
            }
        }
        pieces
    }
}

impl FromIterator<Point> for PixelSet {
    fn from_iter<Points: IntoIterator<Item = Point>>(points: Points) -> Self {
        let mut spans: Vec<Span> = Vec::new();
        for Point { x, y } in points {
            match spans.last_mut() {
                Some(last) if last.y == y && last.right.checked_add(1) == Some(x) => last.right = x,
                _ => spans.push(Span { y, left: x, right: x }),
            }
        }
        Self::from_spans(spans)
    }
}

impl Shape for PixelSet {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        self.spans.iter().for_each(|span| span.cover(window, sink));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn set(points: &[(i32, i32)]) -> PixelSet {
        points.iter().copied().map(Point::from).collect()
    }

    #[test]
    fn sets_merge_subtract_and_count_their_pieces() {
        let row = set(&[(3, 0), (0, 0), (1, 0), (2, 0), (1, 0), (4, 0), (5, 1), (i32::MAX, 7)]);
        assert_eq!((row.len(), row.pieces()), (7, 2));
        let rest = row.without(&set(&[(0, 0), (2, 0), (9, 0), (i32::MAX, 7)]));
        assert_eq!((rest.pieces(), &rest), (2, &set(&[(1, 0), (3, 0), (4, 0), (5, 1)])));
        assert!(rest.contains(Point::new(4, 0)) && !rest.contains(Point::new(2, 0)));
    }
}
