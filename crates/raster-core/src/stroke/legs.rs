//! The true shape of an outline, as straight legs.

use alloc::{boxed::Box, vec, vec::Vec};

use crate::arc::{Closure, direction};
use crate::course::{Area, CLOSE_TOLERANCE, Chain, length};
use crate::fine::{Fine, ONE};
use crate::outline::Path;
use crate::{Arc, Position};

/// How a leg follows the one before it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Joint {
    /// At a corner, which the pen shapes.
    Corner,
    /// Within a curve, where the turn is always round.
    Smooth,
    /// After a stretch that is drawn some other way.
    Apart,
}

/// A straight stretch. One with no length gives the tangent at the end of a curve.
#[derive(Clone, Copy)]
pub(super) struct Leg {
    pub from: Fine,
    pub to: Fine,
    pub direction: Fine,
    pub joint: Joint,
    /// At either end that is also the end of a curve, the curve's tangent.
    pub tangents: [Option<Fine>; 2],
    /// The true distance along a curve to its start, where that is known.
    pub passed: Option<f64>,
}

pub(super) struct Route<'a> {
    pub start: Fine,
    pub legs: Box<dyn Iterator<Item = Leg> + 'a>,
    pub closed: bool,
}

impl Leg {
    fn between(from: Fine, to: Fine, joint: Joint) -> Option<Self> {
        (from != to).then(|| Self { to, ..Self::tangent(from, to - from, joint) })
    }

    pub fn tangent(at: Fine, Fine { x, y }: Fine, joint: Joint) -> Self {
        // A short direction keeps the products with it exact.
        let zeros = (x | y).trailing_zeros();
        let direction = match (x, y) {
            (0, _) | (_, 0) => Fine { x: x.signum(), y: y.signum() },
            _ => Fine { x: x >> zeros, y: y >> zeros },
        };
        Self { from: at, to: at, direction, joint, tangents: [None; 2], passed: None }
    }
}

impl<'a> Route<'a> {
    pub fn straight(Path { lines, closed }: Path) -> Option<Self> {
        let start = lines.first()?.from.into();
        let legs = lines
            .into_iter()
            .filter_map(|line| Leg::between(line.from.into(), line.to.into(), Joint::Corner));
        Some(Self { start, legs: Box::new(legs), closed })
    }

    /// Each piece of the chain is its first tangent, its course, and its last tangent.
    pub fn curved(chain: Chain<'a>, sight: Area, is_measured: bool) -> Self {
        let (closed, [start, end]) = (chain.closed, chain.ends().map(Fine::snap));
        let pieces: Vec<_> = (0..).map_while(|index| chain.piece(index)).map(tangents).collect();
        let mut first = pieces.iter().flatten().next().filter(|_| !closed).map(|&[first, _]| first);
        let last_piece = pieces.iter().rposition(Option::is_some).filter(|_| !closed);
        let (mut from, mut passed, mut current) = (start, None, None);
        let measure = if is_measured { length } else { |_: &[Position]| 0.0 };
        let legs = chain.nodes(CLOSE_TOLERANCE, sight, measure).flat_map(move |node| {
            let to = Fine::snap(node.at);
            let last = current.filter(|_| current == last_piece && to == end).and_then(|index| pieces[index]);
            let arriving = Leg::between(from, to, Joint::Smooth).map(|leg| Leg {
                tangents: [first.take(), last.map(|[_, last]| last)],
                passed: passed.take(),
                ..leg
            });
            current = node.joint.or(current);
            (from, passed) = (to, node.passed.map(|pixels| libm::round(pixels * ONE as f64)).or(passed));
            let piece = |index: Option<usize>| *pieces.get(index?)?;
            let ending = piece(node.joint.and_then(|index| index.checked_sub(1)));
            let legs = [
                arriving,
                ending.map(|[_, last]| Leg { passed, ..Leg::tangent(to, last, Joint::Smooth) }),
                piece(node.joint).map(|[first, _]| Leg::tangent(to, first, Joint::Corner)),
            ];
            legs.into_iter().flatten()
        });
        Self { start, legs: Box::new(legs), closed }
    }

    /// All but the round part of an arc of a circle, which lies between its first two legs.
    pub fn beside(arc: &Arc) -> (Self, [Leg; 2]) {
        let (center, radius) = (Fine::from(arc.rim.center()), i64::from(arc.rim.semi_axes().0) * ONE);
        let (from, to) = arc.angles();
        let [first, last] = [(from, Joint::Corner), (to, Joint::Apart)].map(|(degrees, joint)| {
            let arm = direction(degrees).resized(radius as f64);
            Leg::tangent(center + arm, arm.left(), joint)
        });
        let corners = match arc.closure {
            Closure::Open => vec![],
            Closure::Pie => vec![last.to, center, first.from],
            Closure::Chord => vec![last.to, first.from],
        };
        let lines = corners.array_windows().filter_map(|&[from, to]| Leg::between(from, to, Joint::Corner));
        let legs: Vec<_> = [first, last].into_iter().chain(lines).collect();
        let closed = legs.len() > 2;
        (Self { start: first.from, legs: Box::new(legs.into_iter()), closed }, [first, last])
    }
}

/// The directions in which a piece starts and ends, unless it is a single point.
fn tangents(piece: &[Position]) -> Option<[Fine; 2]> {
    let points = || piece.iter().copied().map(Fine::snap);
    let (start, end) = (points().next()?, points().next_back()?);
    Some([points().find(|&point| point != start)? - start, end - points().rfind(|&point| point != end)?])
}
