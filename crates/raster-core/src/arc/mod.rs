//! Arcs, pies and chords: of circles and ellipses, and of their images under any affine map.
//!
//! Angles are in degrees, from +x towards +y.

mod edges;
mod numbering;
mod oval;
mod oval_fill;
mod part;
mod rim;
mod sweep;

pub use oval::Oval;
pub use rim::Rim;
pub(crate) use sweep::{Sweep, direction};

use crate::fine::Pixel;
use crate::stroke::Step;
use crate::{Point, Rect, Shape, ShapeError, Span};
use numbering::Numbering;
use part::Part;

/// How the ends of an arc are joined.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Closure {
    /// They are not. An open arc is filled as a pie.
    #[default]
    Open,
    /// By a line from each to the centre.
    Pie,
    /// By a line from one to the other.
    Chord,
}

impl Closure {
    fn when_filled(self, filled: bool) -> Self {
        if filled && self == Self::Open { Self::Pie } else { self }
    }
}

/// The pixels of a circle or an ellipse whose direction from the centre lies between two angles.
///
/// ```
/// use raster_core::{Arc, Circle, Point};
///
/// let arc = Arc::new(Circle::new((0, 0), 3), 0.0, 90.0)?;
/// assert!(arc.pixels().eq([(3, 0), (3, 1), (2, 2), (1, 3), (0, 3)].map(Point::from)));
/// # Ok::<(), raster_core::ShapeError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Arc {
    /// The whole curve, with its method. Whether it is filled does not matter.
    pub rim: Rim,
    /// How the ends are joined. A whole turn has none.
    pub closure: Closure,
    /// Whether the pie or the chord is filled.
    pub filled: bool,
    pub(crate) sweep: Sweep,
}

impl Arc {
    /// The open arc from one direction towards +y until the other, both included. If they are 360 or
    /// more apart, it is the whole curve.
    ///
    /// # Errors
    /// If an angle is not finite.
    pub fn new(rim: impl Into<Rim>, from: f64, to: f64) -> Result<Self, ShapeError> {
        Ok(Self { rim: rim.into(), closure: Closure::Open, filled: false, sweep: Sweep::new(from, to)? })
    }

    pub(crate) fn whole(rim: impl Into<Rim>) -> Self {
        Self { rim: rim.into(), closure: Closure::Open, filled: false, sweep: Sweep::WHOLE }
    }

    /// The first direction, from 0 up to 360, and the last, which is from 0 to 360 more.
    pub fn angles(&self) -> (f64, f64) {
        self.sweep.angles()
    }

    /// The pixels of the rim that belong to it, in order, each once. Any beyond `i32` are left out.
    ///
    /// As the vertices of a polygon, they give it exactly the arc's outline.
    pub fn pixels(&self) -> impl Iterator<Item = Point> + use<> {
        let arc = *self;
        self.offsets(self.about_center(Rect::ALL)).map(move |offset| arc.placed(offset))
    }

    /// Its [`pixels`](Self::pixels), and then those of the lines that close it or the spans that fill it.
    pub fn steps(&self) -> impl Iterator<Item = Step> + use<> {
        let outline =
            if self.filled { Self { closure: Closure::Open, filled: false, ..*self } } else { *self };
        Step::outline_then_fill(
            outline.numbered(Rect::ALL).map(|(_, pixel)| pixel),
            self.filled.then_some(*self),
        )
    }

    /// The same arc, closed as it would be for filling, but not filled.
    pub(crate) fn outline(self) -> Self {
        Self { closure: self.closure.when_filled(self.filled), filled: false, ..self }
    }

    /// The pixels of the outline that lie in the window, in order, each with its number.
    pub(crate) fn numbered(self, window: Rect) -> impl Iterator<Item = (u64, Point)> {
        let seen = self.about_center(window).map(move |window| {
            let numbering = Numbering::new(&self);
            let edges = self.numbered_edges(numbering.count(), window);
            numbering.pixels(window).chain(edges)
        });
        seen.into_iter().flatten().map(move |(k, offset)| (k, self.placed(offset)))
    }

    /// What the window sees of the rim's box, with the centre as its origin.
    fn about_center(&self, window: Rect) -> Option<Rect> {
        let (min, max) = window.corners_from(self.rim.center());
        Rect::between(min, max)?.intersection(self.rim.at_origin(false).bounds()?)
    }

    fn placed(&self, offset: Point) -> Point {
        let center = self.rim.center();
        Point::new(center.x + offset.x, center.y + offset.y)
    }

    fn parts(&self) -> impl DoubleEndedIterator<Item = Part> + use<> {
        // A single pixel has no direction, and belongs to every arc.
        Part::all(if self.rim.semi_axes() == (0, 0) { Sweep::WHOLE } else { self.sweep })
    }

    /// The arc's own pixels about the centre, in order.
    fn offsets(&self, window: Option<Rect>) -> impl Iterator<Item = Point> + use<> {
        let rim = self.rim.at_origin(false);
        self.parts()
            .flat_map(move |part| window.into_iter().flat_map(move |seen| part.walk(rim, seen, false)))
    }
}

impl Shape for Arc {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        let Some(window) = self.about_center(window) else { return };
        let Point { x, y } = self.rim.center();
        let sink: &mut dyn FnMut(Span) =
            &mut |span| sink(Span { y: span.y + y, left: span.left + x, right: span.right + x });
        self.parts().for_each(|part| part.cover(self.rim.at_origin(false), window, sink));
        if self.filled { self.cover_inside(window, sink) } else { self.cover_edges(window, sink) }
    }

    fn bounds(&self) -> Option<Rect> {
        let (center, (min, max)) = (self.rim.center(), self.reach()?.corners_from(Point::default()));
        let placed = |(x, y): Pixel| (x + i64::from(center.x), y + i64::from(center.y));
        Rect::between(placed(min), placed(max))
    }
}
