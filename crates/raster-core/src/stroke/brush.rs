//! The pieces that a wide pen leaves: along a leg, at a corner, and at an end.

use super::legs::Leg;
use super::piece::{Border, Piece, Reach};
use super::ring::Ring;
use super::{Cap, Join};
use crate::fine::{Fine, nearest};

/// A mitre is 4 widths long where the cosine of the turn is this.
const MITER_LIMIT: f64 = -7.0 / 8.0;
/// A tangent trims a leg only if the cosine of the angle between them is more than this.
const TRIM_LIMIT: f64 = 0.96;

#[derive(Clone, Copy)]
pub(super) struct Brush {
    /// Half the width.
    pub radius: i64,
    pub cap: Cap,
}

impl Brush {
    /// The part of a leg between two distances from its start, which may lie beyond its ends.
    pub fn stretch(self, leg: &Leg, (near, far): (f64, f64)) -> Piece {
        let Leg { from, to, direction, tangents, .. } = *leg;
        let (is_first, is_last) = (near <= 0.0, far >= (to - from).length());
        let at = |is_end: bool, end: Fine, distance: f64| {
            if is_end { end } else { from + direction.resized(distance) }
        };
        let cut = |piece: Piece, is_end: bool, end: Fine, outward: Fine, distance: f64| match is_end {
            true => piece.cut(end, outward, Reach::ZERO, Border::Edge),
            false => piece.cut(from, outward, Reach::from(distance * direction.length()), Border::Seam),
        };
        let piece = self.strip(from, direction, [at(is_first, from, near), at(is_last, to, far)]);
        let mut piece = cut(cut(piece, is_first, from, -direction, -near), is_last, to, direction, far);
        // The leg's own end is not quite square to the curve, and would stick out on one side.
        for (end, outward, tangent) in
            [(from, -direction, tangents[0].map(|t| -t)), (to, direction, tangents[1])]
        {
            if let Some(tangent) =
                tangent.filter(|&t| self.cap == Cap::Butt && cosine(t, outward) > TRIM_LIMIT)
            {
                piece = piece.cut(end, tangent, Reach::ZERO, Border::Edge);
            }
        }
        piece
    }

    /// What lies beyond an end.
    pub fn cap(self, end: Fine, outward: Fine) -> Option<Piece> {
        let piece = match self.cap {
            Cap::Butt => return None,
            Cap::Round => self.disc(end),
            Cap::Square => {
                let strip = self.strip(end, outward, [end, end + outward.resized(self.radius as f64)]);
                strip.cut(end, outward, Reach::new(self.radius, outward), Border::Edge)
            }
        };
        Some(piece.cut(end, -outward, Reach::ZERO, Border::Seam))
    }

    /// What fills the wedge that two legs leave open on the outside of a turn.
    pub fn corner(self, at: Fine, [before, after]: [Fine; 2], join: Join) -> Option<Piece> {
        let (turn, cosine) = (before.cross(after), cosine(before, after));
        let [first, second] = [before, after].map(|leg| if turn > 0 { -leg.left() } else { leg.left() });
        let piece = match join {
            // Straight on, only a diagonal seam is left to close.
            _ if turn == 0 && cosine > 0.0 => (before.x == -before.y).then(|| self.disc(at))?,
            Join::Round => self.disc(at),
            _ if turn == 0 => return None,
            Join::Miter if cosine >= MITER_LIMIT => {
                let [a, b] =
                    [first, second].map(|normal| normal.resized(self.radius as f64 / (1.0 + cosine)));
                let side = |piece: Piece, normal| {
                    piece.cut(at, normal, Reach::new(self.radius, normal), Border::Edge)
                };
                side(side(self.square(at).reaching(at + a + b), first), second)
            }
            Join::Miter | Join::Bevel => {
                // Of the two forms of the bisector, this takes the one whose terms do not cancel.
                let outward = if cosine > 0.0 { bisector(first, second) } else { bisector(before, -after) };
                // It can end on a pixel's centre only beside a leg of whole length, and is then exact.
                let side = if Reach::new(1, first).is_whole { first } else { second };
                let reach = self.radius as f64 * outward.dot(side) as f64 / side.length();
                self.square(at).cut(at, outward, Reach::from(reach), Border::Edge)
            }
        };
        Some(piece.cut(at, -before, Reach::ZERO, Border::Seam).cut(at, after, Reach::ZERO, Border::Seam))
    }

    /// What is within half a width of a line, beside two of its points.
    fn strip(self, origin: Fine, direction: Fine, ends: [Fine; 2]) -> Piece {
        let (normal, reach) = (direction.left(), Reach::new(self.radius, direction));
        let piece = Piece::around(ends, normal.resized(self.radius as f64));
        piece.cut(origin, normal, reach, Border::Edge).cut(origin, -normal, reach, Border::Edge)
    }

    fn square(self, center: Fine) -> Piece {
        Piece::around([center; 2], Fine { x: self.radius, y: self.radius })
    }

    fn disc(self, center: Fine) -> Piece {
        self.square(center).within(Ring::Circle { center, outer: self.radius, inner: -1 })
    }
}

fn cosine(a: Fine, b: Fine) -> f64 {
    a.dot(b) as f64 / (a.length() * b.length())
}

/// The direction halfway between two. It is exact for short ones whose lengths are whole or equal.
fn bisector(a: Fine, b: Fine) -> Fine {
    let (a_length, b_length) = (a.length(), b.length());
    let sum = |a: i64, b: i64| a as f64 * b_length + b as f64 * a_length;
    let (x, y) = (sum(a.x, b.x), sum(a.y, b.y));
    let scale = libm::scalbn(1.0, 30 - libm::ilogb(x.abs().max(y.abs())));
    Fine { x: nearest(x * scale), y: nearest(y * scale) }
}
