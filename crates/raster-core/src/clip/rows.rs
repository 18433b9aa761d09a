//! The pixels whose centres are in a window, row by row.

use alloc::vec::Vec;

use super::Window;
use super::border::{Border, Place};
use crate::bisect::first_failing;
use crate::{Point, Position, Rect, Span};

#[derive(Clone, Debug)]
pub(super) struct Rows {
    /// The pixels between the window's extremes.
    bounds: Option<Rect>,
    /// The borders on the left, as their greatest y and their index, from the least y up.
    left: Vec<(f64, usize)>,
    /// Those on the right.
    right: Vec<(f64, usize)>,
}

impl Rows {
    pub fn new(borders: &[Border]) -> Self {
        let chain = |belongs: fn(&f64, &f64) -> bool| {
            let ends = borders.iter().map(|border| border.ends).enumerate();
            let mut chain: Vec<_> = ends
                .filter(|(_, [from, to])| belongs(&from.y, &to.y))
                .map(|(index, [from, to])| (from.y.max(to.y), index))
                .collect();
            chain.sort_by(|a, b| a.0.total_cmp(&b.0));
            chain
        };
        let whole_numbers = |coordinate: fn(Position) -> f64| {
            let values = || borders.iter().map(|border| coordinate(border.edge.from));
            let first = libm::ceil(values().reduce(f64::min)?).max(i32::MIN.into());
            let last = libm::floor(values().reduce(f64::max)?).min(i32::MAX.into());
            (first <= last).then_some((first as i32, last as i32))
        };
        let bounds = whole_numbers(|corner| corner.x).zip(whole_numbers(|corner| corner.y));
        let bounds = bounds.map(|((left, right), (bottom, top))| Rect::new((left, bottom), (right, top)));
        Self { bounds, left: chain(f64::gt), right: chain(f64::lt) }
    }
}

impl Window {
    /// A rectangle that holds every pixel whose centre is inside, or `None` if it is known that there are
    /// none. For an upright rectangle it is exactly those pixels.
    #[inline]
    pub fn bounds(&self) -> Option<Rect> {
        self.rows.bounds
    }

    /// The pixels of scan line y whose centres are inside, if there are any.
    pub fn row(&self, y: i32) -> Option<Span> {
        self.clip_span(Span { y, left: i32::MIN, right: i32::MAX })
    }

    /// The pixels of a span whose centres are inside, if there are any.
    pub(super) fn clip_span(&self, Span { y, left, right }: Span) -> Option<Span> {
        let span = self.bounds()?.clip(y.into(), left.into(), right.into())?;
        if self.is_rectangle() {
            return Some(span);
        }
        // The window is convex, so of each side's borders only the one at this height matters.
        let at_height = |chain: &[(f64, usize)]| {
            let (_, index) = chain.get(chain.partition_point(|&(top, _)| top < y.into()))?;
            Some(&self.borders[*index])
        };
        let left = first_inside(at_height(&self.rows.left)?, y, span.left, span.right)?;
        let right = first_inside(at_height(&self.rows.right)?, y, span.right, left)?;
        Some(Span { y, left, right })
    }
}

/// The first pixel on the way from `start` to `end` that is not outside a border, which lies on the
/// side of `start`.
fn first_inside(border: &Border, y: i32, start: i32, end: i32) -> Option<i32> {
    let (way, count) = (if start < end { 1 } else { -1 }, i64::from(start.abs_diff(end)) + 1);
    let x = |steps: i64| (i64::from(start) + way * steps) as i32;
    let outside = |steps| border.place(Point::new(x(steps), y).into()) == Place::Outside;
    if !outside(0) {
        return Some(start);
    }
    // Floating point narrows the search, unless the exact test shows that it missed.
    let [from, to] = border.ends;
    let crossing = from.x + (f64::from(y) - from.y) / (to.y - from.y) * (to.x - from.x);
    let guess = (((crossing - f64::from(start)) * way as f64) as i64).clamp(0, count - 1);
    let near = (guess - 1).max(0)..(guess + 2).min(count);
    let holds_it = outside(near.start) && (near.end == count || !outside(near.end));
    let steps = first_failing(if holds_it { near.start + 1..near.end } else { 1..count }, outside);
    (steps < count).then(|| x(steps))
}
