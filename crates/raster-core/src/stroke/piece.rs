//! The parts that a wide stroke is the union of: each is bounded by a few lines, and perhaps by a ring.

use super::ring::Ring;
use crate::bisect::passing;
use crate::fine::{self, BITS, Fine, Pixel};
use crate::half_plane::HalfPlane;
use crate::{Pen, Rect, Span};

/// A stretch has two sides and two ends, and a curve's tangent may trim each end.
const MOST_SIDES: usize = 6;

#[derive(Clone)]
pub(super) struct Piece {
    min: Pixel,
    max: Pixel,
    ring: Option<Ring>,
    sides: [HalfPlane; MOST_SIDES],
    side_count: usize,
}

/// A distance times the length of a normal: its whole part, and whether that is all of it.
#[derive(Clone, Copy)]
pub(super) struct Reach {
    floor: i128,
    pub is_whole: bool,
}

impl Reach {
    pub const ZERO: Self = Self { floor: 0, is_whole: true };

    /// Exact for any line between pixels.
    pub fn new(distance: i64, normal: Fine) -> Self {
        let Some(square) = i128::from(distance).pow(2).checked_mul(normal.dot(normal)) else {
            return Self::from(distance as f64 * normal.length());
        };
        let floor = super::ring::root(square);
        Self { floor, is_whole: floor * floor == square }
    }
}

impl From<f64> for Reach {
    fn from(product: f64) -> Self {
        let floor = libm::floor(product);
        Self { floor: floor as i128, is_whole: floor == product }
    }
}

/// A step of (+1, +1) cannot leave a diagonal border, so there it matters what is on the other side.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Border {
    /// Nothing, or a piece with a seam.
    Edge,
    /// Another piece.
    Seam,
}

impl Piece {
    /// The box about two points, with a margin on each axis.
    pub fn around([a, b]: [Fine; 2], margin: Fine) -> Self {
        // A little more allows for rounding in the arguments.
        let margin = Fine { x: margin.x.abs() + 2, y: margin.y.abs() + 2 };
        Self {
            min: (fine::ceil(a.x.min(b.x) - margin.x), fine::ceil(a.y.min(b.y) - margin.y)),
            max: ((a.x.max(b.x) + margin.x) >> BITS, (a.y.max(b.y) + margin.y) >> BITS),
            ring: None,
            sides: [HalfPlane::ALL; MOST_SIDES],
            side_count: 0,
        }
    }

    /// The same, with a box that holds one more point.
    pub fn reaching(self, point: Fine) -> Self {
        let Self { min, max, .. } = Self::around([point; 2], Fine::ZERO);
        let (min, max) =
            ((min.0.min(self.min.0), min.1.min(self.min.1)), (max.0.max(self.max.0), max.1.max(self.max.1)));
        Self { min, max, ..self }
    }

    pub fn within(self, ring: Ring) -> Self {
        Self { ring: Some(ring), ..self }
    }

    /// Keeps what is less than a reach beyond a point, in the direction of the outward normal.
    #[inline]
    pub fn cut(mut self, origin: Fine, outward: Fine, reach: Reach, border: Border) -> Self {
        let drift = outward.x + outward.y;
        let keeps_ties = !reach.is_whole || drift < 0 || drift == 0 && border == Border::Seam;
        let constant = (reach.floor + outward.dot(origin) - i128::from(!keeps_ties)) >> BITS;
        self.sides[self.side_count] = HalfPlane { normal: -outward, constant };
        self.side_count += 1;
        self
    }

    pub fn bounds(&self) -> Option<Rect> {
        Rect::between(self.min, self.max)
    }

    pub fn spans(self, window: Rect) -> impl Iterator<Item = Span> {
        let visible = self.bounds().and_then(|bounds| bounds.intersection(window));
        let (rows, columns) = visible.map_or((0..0, (0, 0)), |Rect { min, max }| {
            (i64::from(min.y)..i64::from(max.y) + 1, (min.x.into(), max.x.into()))
        });
        // A long piece may be beside the window for most of its rows.
        let is_long = rows.end - rows.start > 2 * i64::from(Pen::MAX_WIDTH);
        let rows = self.sides.iter().filter(|_| is_long).fold(rows, |rows, side| {
            passing(rows, |y| matches!(side.clip(y, columns), (left, right) if left <= right))
        });
        rows.flat_map(move |y| {
            let row = self.sides[..self.side_count].iter().fold(columns, |row, side| side.clip(y, row));
            let parts = match &self.ring {
                Some(ring) if row.0 <= row.1 => ring.clip(y, row),
                _ => [row, (1, 0)],
            };
            parts.into_iter().filter_map(move |(left, right)| window.clip(y, left, right))
        })
    }
}
