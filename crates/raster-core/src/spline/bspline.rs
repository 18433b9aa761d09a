//! B-splines: the weights by Cox and de Boor's recurrence, and de Boor's construction.
//!
//! With n points and degree p there are n + p + 1 knots, and t runs from knot p to knot n. Span s lies
//! between knots s and s + 1, and only the points from s - p to s have weight there.

use alloc::{vec, vec::Vec};

use super::weighted;
use crate::error::check_number;
use crate::{Position, ShapeError};

/// The knots of a B-spline.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Knots<'a> {
    /// Whole numbers, one apart, such that t starts at 0.
    Uniform,
    /// The same, but repeated at each end so that the curve reaches its first and last control points.
    Open,
    /// As many as the points and the degree together, and one more. None is less than the one before it.
    /// Within the range of t, none comes more often than the degree.
    Given(&'a [f64]),
}

impl Knots<'_> {
    pub(super) fn listed(self, count: usize, degree: usize) -> Result<Vec<f64>, ShapeError> {
        let needed = count + degree + 1;
        let uniform = (0..needed).map(|index| index as f64 - degree as f64);
        let knots = match self {
            Self::Uniform => return Ok(uniform.collect()),
            Self::Open => return Ok(uniform.map(|knot| knot.clamp(0.0, (count - degree) as f64)).collect()),
            Self::Given(knots) if knots.len() == needed => knots,
            Self::Given(_) => return Err(ShapeError::KnotCount { needed }),
        };
        knots.iter().copied().try_for_each(check_number)?;
        let (start, end) = (knots[degree], knots[count]);
        let breaks = |&index: &usize| start < knots[index] && knots[index] < end;
        if let Some(index) = (1..needed).find(|&index| knots[index] < knots[index - 1]) {
            Err(ShapeError::KnotFalls { index })
        } else if let Some(index) = (degree..needed).filter(breaks).find(|&i| knots[i] == knots[i - degree]) {
            Err(ShapeError::KnotRepeats { index })
        } else if start == end {
            Err(ShapeError::NoSpan)
        } else {
            Ok(knots.to_vec())
        }
    }
}

/// The span that holds t. The end belongs to the last span that is not empty.
fn span_of(count: usize, knots: &[f64], t: f64) -> usize {
    knots.partition_point(|&knot| knot <= t && knot < knots[count]) - 1
}

/// Each weight of one degree is shared between two of the next, in the ratio that t divides its knots.
pub(super) fn weights_and_slopes(count: usize, knots: &[f64], t: f64) -> (Vec<f64>, Vec<f64>) {
    let (degree, span) = (knots.len() - count - 1, span_of(count, knots, t));
    let (mut weights, mut slopes) = (vec![0.0; count], vec![0.0; count]);
    weights[span] = 1.0;
    for level in 1..=degree {
        for i in span + 1 - level..=span {
            let (weight, start, end) = (weights[i], knots[i], knots[i + level]);
            weights[i - 1] += weight * ((end - t) / (end - start));
            weights[i] = weight * ((t - start) / (end - start));
            if level == degree {
                slopes[i] = degree as f64 * weight / (end - start);
                slopes[i - 1] -= slopes[i];
            }
        }
    }
    (weights, slopes)
}

/// The next level of de Boor's construction on a span.
fn next_level(level: &[Position], knots: &[f64], span: usize, t: f64) -> Vec<Position> {
    let sides = level.len() - 1;
    let divide = |(side, first): (&[Position], usize)| {
        let (start, end) = (knots[first], knots[first + sides]);
        weighted(&[(end - t) / (end - start), (t - start) / (end - start)], side)
    };
    level.windows(2).zip(span + 1 - sides..).map(divide).collect()
}

pub(super) fn levels(points: &[Position], knots: &[f64], t: f64) -> Vec<Vec<Position>> {
    let (degree, span) = (knots.len() - points.len() - 1, span_of(points.len(), knots, t));
    let next = |level: &Vec<Position>| (level.len() > 1).then(|| next_level(level, knots, span, t));
    core::iter::successors(Some(points[span - degree..=span].to_vec()), next).collect()
}

/// The Bézier control points of each span, end to end.
pub(super) fn bezier_pieces(points: &[Position], knots: &[f64]) -> Vec<Position> {
    // Rounding error depends on the direction, so a curve and its reverse are worked from the same end.
    let coordinates = |point: &Position| (point.x, point.y);
    if points.iter().rev().map(coordinates).lt(points.iter().map(coordinates)) {
        let reversed: Vec<_> = points.iter().rev().copied().collect();
        let mirrored: Vec<_> = knots.iter().rev().map(|knot| -knot).collect();
        let mut pieces = pieces_forwards(&reversed, &mirrored);
        pieces.reverse();
        pieces
    } else {
        pieces_forwards(points, knots)
    }
}

/// Bézier point i of a span is what the construction gives with t at the span's end for i of its levels,
/// and at the span's start for the others.
fn pieces_forwards(points: &[Position], knots: &[f64]) -> Vec<Position> {
    let (degree, mut pieces) = (knots.len() - points.len() - 1, Vec::new());
    for span in (degree..points.len()).filter(|&span| knots[span] < knots[span + 1]) {
        let mut level = points[span - degree..=span].to_vec();
        for i in 0..=degree {
            if i > 0 || pieces.is_empty() {
                let finish = |level: Vec<Position>, _| next_level(&level, knots, span, knots[span]);
                pieces.extend((i..degree).fold(level.clone(), finish));
            }
            level = next_level(&level, knots, span, knots[span + 1]);
        }
    }
    pieces
}
