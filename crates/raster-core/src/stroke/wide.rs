//! A wide stroke, as pieces in order along its outline.

use alloc::{boxed::Box, vec, vec::Vec};
use core::ops::Range;

use super::brush::Brush;
use super::legs::{Joint, Leg, Route};
use super::piece::{Border, Piece, Reach};
use super::ring::Ring;
use super::{Dash, Join, Pen};
use crate::arc::direction;
use crate::course::{Area, Chain, TOLERANCE};
use crate::fine::{Fine, ONE};
use crate::outline::Form;
use crate::{Arc, Outline, Oval, Rect, Shape};

/// Each row of a sector is visited, seen or not, so an arc of a larger circle follows its course.
const LARGEST_SECTOR: i32 = 1 << 20;

type Pieces<'a> = Box<dyn Iterator<Item = Piece> + 'a>;

/// The pieces, less some that cannot be seen from the window.
pub(super) fn pieces<'a>(outline: Outline<'a>, pen: &'a Pen, window: Area) -> Pieces<'a> {
    let brush = Brush { radius: i64::from(pen.width()) * ONE / 2, cap: pen.cap };
    // Nothing reaches further than a mitre.
    let walker = Walker { brush, pen, sight: window.grown(2.0 * f64::from(pen.width()) + 1.0) };
    match outline.form() {
        // Nothing else would cut short a search for its first dash.
        _ if pen.dash.as_ref().is_some_and(Dash::is_blank) => Box::new(core::iter::empty()),
        Form::Straight(paths) => Box::new(
            paths.into_iter().filter_map(Route::straight).flat_map(move |route| walker.follow(route)),
        ),
        Form::Round(arc) => walker.round(arc),
        Form::Curved(chain) => walker.curved(chain),
    }
}

pub(super) fn bounds(outline: Outline<'_>, pen: &Pen) -> Option<Rect> {
    let mut solid = pen.clone();
    solid.dash = None;
    let course = match outline.form() {
        Form::Round(arc) if arc.rim.bounds().is_some() => Some(Oval::from(arc).chain()),
        Form::Curved(chain) => Some(chain),
        _ => None,
    };
    let course = course.map(|chain| beside(&chain, i64::from(pen.width()) * ONE / 2));
    // With nothing in sight a curve has its ends and corners, but only chords between them.
    pieces(outline, &solid, Area::NONE).chain(course).filter_map(|piece| piece.bounds()).reduce(Rect::union)
}

/// A box that holds what is within a distance of a curve.
fn beside(chain: &Chain<'_>, radius: i64) -> Piece {
    let Area { min, max } = chain.extent().grown(2.0 * TOLERANCE);
    Piece::around([min, max].map(Fine::snap), Fine { x: radius, y: radius })
}

#[derive(Clone, Copy)]
struct Walker<'a> {
    brush: Brush,
    pen: &'a Pen,
    /// What is outside this leaves no mark on the window.
    sight: Area,
}

impl<'a> Walker<'a> {
    fn curved(self, chain: Chain<'a>) -> Pieces<'a> {
        Box::new(self.follow(Route::curved(chain, self.sight, self.pen.dash.is_some())))
    }

    /// A whole solid ellipse, or a solid arc of a circle, is a ring and needs no course.
    fn round(self, arc: Arc) -> Pieces<'a> {
        let ((a, b), radius) = (arc.rim.semi_axes(), self.brush.radius);
        let (center, is_whole) = (arc.rim.center(), arc.sweep.is_whole() || (a, b) == (0, 0));
        if a.min(b) < 0 {
            return Box::new(core::iter::empty());
        }
        let chain = Oval::from(arc).chain();
        if self.pen.dash.is_some() || !is_whole && (a != b || a > LARGEST_SECTOR) {
            return self.curved(chain);
        }
        let ring = beside(&chain, radius).within(if a == b {
            let middle = i64::from(a) * ONE;
            Ring::Circle { center: center.into(), outer: middle + radius, inner: middle - radius }
        } else {
            Ring::Ellipse { center, a: a.into(), b: b.into(), half_width: f64::from(self.pen.width()) / 2.0 }
        });
        if is_whole {
            return Box::new([ring].into_iter());
        }
        let (route, [first, last]) = Route::beside(&arc);
        let after_first = ring.clone().cut(first.from, -first.direction, Reach::ZERO, Border::Edge);
        let before_last = |piece: Piece| piece.cut(last.to, last.direction, Reach::ZERO, Border::Edge);
        let sectors: Vec<_> = if arc.sweep.extent > 180.0 {
            vec![after_first, before_last(ring)]
        } else {
            // The sides of a very thin sector could also hold pixels beyond the centre.
            let middle = direction(arc.sweep.start + arc.sweep.extent / 2.0);
            let slack = Reach::new(ONE / 2, middle);
            vec![before_last(after_first).cut(center.into(), -middle, slack, Border::Edge)]
        };
        Box::new(sectors.into_iter().chain(self.follow(route)))
    }

    fn follow(self, Route { start, mut legs, closed }: Route<'a>) -> impl Iterator<Item = Piece> {
        // A single point is drawn as a line of no length along x.
        let first = legs.next();
        let closed = closed && first.is_some();
        let first = first.unwrap_or(Leg::tangent(start, Fine { x: 1, y: 0 }, Joint::Corner));
        let cap = (!closed && self.pen.draws(0)).then(|| self.brush.cap(first.from, -first.direction));
        let (mut current, mut distance) = (Some(first), 0.0);
        let groups = core::iter::from_fn(move || {
            let leg = core::mem::replace(&mut current, legs.next())?;
            let (passed, length) = (leg.passed.unwrap_or(distance), (leg.to - leg.from).length());
            distance = passed + length;
            let next = match current {
                Some(next) => Some((next, distance)),
                None => closed.then_some((first, 0.0)),
            };
            Some(self.stretches(leg, passed, length).chain(self.after(&leg, distance, next)))
        });
        cap.flatten().into_iter().chain(groups.flatten())
    }

    /// The end or the corner that a leg reaches at a distance. It is drawn if the signs that touch it are.
    fn after(self, leg: &Leg, distance: f64, next: Option<(Leg, f64)>) -> Option<Piece> {
        if !self.pen.draws((libm::ceil(distance / self.sign_length()) as u64).saturating_sub(1)) {
            return None;
        }
        let Some((next, start)) = next else { return self.brush.cap(leg.to, leg.direction) };
        let is_tangent = leg.from == leg.to || next.from == next.to;
        let goes_straight = leg.direction.cross(next.direction) == 0 && leg.direction.dot(next.direction) > 0;
        let join = match next.joint {
            Joint::Corner => self.pen.join,
            // There is no seam to close between a leg and its own tangent, which may be at a butt end.
            Joint::Smooth if is_tangent && goes_straight => return None,
            Joint::Smooth => Join::Round,
            Joint::Apart => return None,
        };
        let is_drawn = self.pen.draws((start / self.sign_length()) as u64);
        is_drawn.then(|| self.brush.corner(leg.to, [leg.direction, next.direction], join))?
    }

    /// The whole of a solid leg, or each visible sign of a dashed one.
    fn stretches(self, leg: Leg, passed: f64, length: f64) -> impl Iterator<Item = Piece> {
        let (is_solid, sign_length) = (self.pen.dash.is_none(), self.sign_length());
        let signs =
            if is_solid { 0..u64::from(length > 0.0) } else { self.visible_signs(&leg, passed, length) };
        signs.filter(move |&sign| self.pen.draws(sign)).map(move |sign| {
            let start = |sign: u64| sign as f64 * sign_length - passed;
            self.brush.stretch(&leg, if is_solid { (0.0, length) } else { (start(sign), start(sign + 1)) })
        })
    }

    fn visible_signs(self, leg: &Leg, passed: f64, length: f64) -> Range<u64> {
        let Area { min, max } = self.sight;
        let (mut near, mut far) = (0.0, length);
        for (from, to, min, max) in
            [(leg.from.x, leg.to.x, min.x, max.x), (leg.from.y, leg.to.y, min.y, max.y)]
        {
            // Along an axis these are infinite, and take all of the leg or none of it.
            let [one, other] =
                [min, max].map(|side| (side * ONE as f64 - from as f64 + 0.5) / (to - from) as f64 * length);
            (near, far) = (one.min(other).max(near), one.max(other).min(far));
        }
        let signs = |distance: f64| (passed + distance) / self.sign_length();
        if near < far { signs(near) as u64..libm::ceil(signs(far)) as u64 } else { 0..0 }
    }

    fn sign_length(self) -> f64 {
        2.0 * self.brush.radius as f64
    }
}
