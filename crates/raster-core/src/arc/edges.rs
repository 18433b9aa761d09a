//! The lines that close an arc, and the region that they enclose. All is about the centre.

use alloc::{vec, vec::Vec};

use super::sweep::{Sweep, direction};
use super::{Arc, Closure, Part, Rim};
use crate::curve::CircleMethod;
use crate::fine::Fine;
use crate::half_plane::HalfPlane;
use crate::outline::Path;
use crate::{Point, Polyline, Rect, Shape, Span};

impl Arc {
    /// The first pixel and the last, if it has any.
    pub(super) fn own_ends(&self) -> Option<[Point; 2]> {
        let (rim, whole) = (self.rim.at_origin(false), self.rim.plain().bounds()?);
        let first = self.parts().find_map(|part| part.walk(rim, whole, false).next())?;
        Some([first, self.parts().rev().find_map(|part| part.walk(rim, whole, true).next())?])
    }

    /// The pixel of the rim that is nearest to a direction. Slices that meet there share their line.
    fn nearest(&self, degrees: f64) -> Option<Point> {
        // The gaps of that method would turn the line far from its direction.
        let has_gaps =
            matches!(self.rim, Rim::Circle(circle) if circle.method == Some(CircleMethod::Cartesian));
        let rim = if has_gaps { self.rim.plain() } else { self.rim };
        let either_side = Self { rim, sweep: Sweep { start: degrees, extent: 360.0 }, ..*self }.own_ends()?;
        let ray = direction(degrees);
        // A flat ellipse passes through its centre, which lies in every direction.
        let (a, b) = rim.semi_axes();
        let miss = |&pixel: &Point| (ray.dot(pixel.into()) < 0, ray.cross(pixel.into()).abs());
        let Point { x, y } =
            either_side.into_iter().chain((a.min(b) == 0).then(Point::default)).min_by_key(miss)?;
        // Of several along an axis, the tip.
        Some(if x == 0 || y == 0 { Point::new(x.signum() * a, y.signum() * b) } else { Point::new(x, y) })
    }

    /// The vertices of the lines that lead from its end back to its start.
    pub(super) fn corners(&self) -> Vec<Point> {
        let is_closed = (self.filled || self.closure != Closure::Open) && !self.sweep.is_whole();
        let (from, to) = self.angles();
        match is_closed.then(|| self.nearest(from).zip(self.nearest(to))).flatten() {
            Some((first, last)) if self.closure == Closure::Chord => vec![last, first],
            Some((first, last)) => vec![last, Point::default(), first],
            None => Vec::new(),
        }
    }

    pub(super) fn cover_edges(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        Polyline::new(&self.corners()).cover(window, &mut sink);
    }

    /// The pixels of the lines, numbered on from the arc's own, and less the two that they share with it.
    pub(super) fn numbered_edges(
        &self,
        count: u64,
        window: Rect,
    ) -> impl Iterator<Item = (u64, Point)> + use<> {
        let corners = self.corners();
        let own = if corners.is_empty() { None } else { self.own_ends() };
        let shares_start = own.is_some_and(|[_, last]| last == corners[0]);
        let shares_end = own.is_some_and(|[first, _]| corners.last() == Some(&first));
        let path = Path::from(Polyline::new(&corners));
        let length: u64 = path.lines.iter().map(|line| line.octant().major as u64).sum();
        path.numbered(window)
            .filter(move |&(k, _)| !(shares_start && k == 0 || shares_end && k == length))
            .map(move |(k, pixel)| (count + k - u64::from(shares_start), pixel))
    }

    /// The pixels of the disc that are in the slice, or on its lines.
    pub(super) fn cover_inside(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        let (disc, corners) = (self.rim.at_origin(true), self.corners());
        // A chord takes a triangle from the pie of a minor arc, and adds one to that of a major arc.
        let (mut cut, mut added) = (HalfPlane::ALL, None);
        if let [last, first] = corners[..] {
            let (x, y) = first.delta_to(last);
            let beyond =
                HalfPlane::through((first.x.into(), first.y.into()), Fine { x, y }.left()).complement();
            let turn = Point::default().turn(first, last);
            if turn < 0 || turn == 0 && self.sweep.extent > 180.0 {
                added = Some(beyond);
            } else {
                cut = beyond;
            }
        }
        let within = |side: HalfPlane, span: Span| {
            let (left, right) = side.clip(span.y.into(), (span.left.into(), span.right.into()));
            window.clip(span.y.into(), left, right)
        };
        for part in Part::all(self.sweep_over(&corners)) {
            part.cover(disc, window, &mut |span| within(cut, span).into_iter().for_each(&mut *sink));
        }
        if !corners.is_empty() {
            disc.cover(window, &mut |span| {
                added.and_then(|side| within(side, span)).into_iter().for_each(&mut *sink);
                Polyline::new(&corners)
                    .cover(Rect::new((span.left, span.y), (span.right, span.y)), &mut sink);
            });
        }
    }

    /// The directions between the end pixels. A pie has all of the arc's own as well.
    fn sweep_over(&self, corners: &[Point]) -> Sweep {
        let [last, .., first] = *corners else { return self.sweep };
        let turn = |degrees: f64, pixel: Point| {
            let (ray, pixel) = (direction(degrees), Fine::from(pixel));
            libm::atan2(ray.cross(pixel) as f64, ray.dot(pixel) as f64).to_degrees()
        };
        let (from, to) = self.angles();
        let (early, late) = (turn(from, first), turn(to, last));
        let (early, late) =
            if self.closure == Closure::Chord { (early, late) } else { (early.min(0.0), late.max(0.0)) };
        Sweep::new(from + early, to + late).unwrap_or(self.sweep)
    }

    /// A rectangle that holds the arc and its lines, and what they enclose if it is filled.
    pub(super) fn reach(&self) -> Option<Rect> {
        let (rim, whole) = (self.rim.at_origin(false), self.rim.plain().bounds()?);
        // Within a quadrant the rim is a staircase, so its ends bound it.
        let ends = |part: Part| [false, true].map(|backwards| part.walk(rim, whole, backwards).next());
        let outline = Rect::around(self.parts().flat_map(ends).flatten().chain(self.corners()))?;
        // A direction at the side of a slice meets the rim between two pixels.
        if self.filled { outline.grown(2).intersection(whole) } else { Some(outline) }
    }
}
