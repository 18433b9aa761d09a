//! The shapes that a pen or Wu's method can follow.

use alloc::{vec, vec::Vec};

use crate::course::Chain;
use crate::{Arc, Circle, Ellipse, Line, Oval, Polygon, Polyline, Rect, Shape, Span, Spline};

/// A shape as a line with no inside: whether it is filled does not matter. As a [`Shape`], it is thin.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Outline<'a> {
    /// A line, from the first of its [`ends`](Line::ends).
    Line(Line),
    /// A polyline.
    Polyline(Polyline<'a>),
    /// Each ring of a polygon.
    Polygon(Polygon<'a>),
    /// An arc, with the lines that close it. A circle or an ellipse is a whole turn from +x.
    Arc(Arc),
    /// An ellipse at any angle, or an arc of one.
    Oval(Oval),
    /// A Bézier, Hermite or B-spline curve.
    Spline(&'a Spline),
}

/// An outline as one of the three kinds that are drawn differently.
pub(crate) enum Form<'a> {
    Straight(Vec<Path>),
    Round(Arc),
    Curved(Chain<'a>),
}

/// Lines joined end to end.
pub(crate) struct Path {
    pub lines: Vec<Line>,
    pub closed: bool,
}

impl From<Polyline<'_>> for Path {
    fn from(polyline: Polyline<'_>) -> Self {
        Self { lines: polyline.lines().collect(), closed: polyline.closed && polyline.points.len() > 2 }
    }
}

impl<'a> Outline<'a> {
    pub(crate) fn form(self) -> Form<'a> {
        match self {
            Self::Line(mut line) => {
                (line.from, line.to) = line.ends();
                Form::Straight(vec![Path { lines: vec![line], closed: false }])
            }
            Self::Polyline(polyline) => Form::Straight(vec![polyline.into()]),
            Self::Polygon(polygon) => Form::Straight(polygon.outlines().map(Path::from).collect()),
            Self::Arc(arc) => Form::Round(arc.outline()),
            Self::Oval(oval) => Form::Curved(oval.chain()),
            Self::Spline(spline) => Form::Curved(spline.chain()),
        }
    }
}

impl Shape for Outline<'_> {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        match self.form() {
            Form::Straight(paths) => {
                paths.iter().flat_map(|path| &path.lines).for_each(|line| line.cover(window, sink));
            }
            Form::Round(arc) => arc.cover(window, sink),
            Form::Curved(chain) => chain.cover(window, sink),
        }
    }

    fn bounds(&self) -> Option<Rect> {
        match self.form() {
            Form::Straight(paths) => {
                paths.iter().flat_map(|path| &path.lines).filter_map(Line::bounds).reduce(Rect::union)
            }
            Form::Round(arc) => arc.bounds(),
            Form::Curved(chain) => chain.bounds(),
        }
    }
}

macro_rules! outline_from {
    ($($shape:ty => $make:expr),* $(,)?) => {$(
        impl<'a> From<$shape> for Outline<'a> {
            #[inline]
            fn from(shape: $shape) -> Self {
                $make(shape)
            }
        }
    )*};
}

outline_from! {
    Line => Self::Line,
    Polyline<'a> => Self::Polyline,
    Polygon<'a> => Self::Polygon,
    Circle => |circle| Self::Arc(Arc::whole(circle)),
    Ellipse => |ellipse| Self::Arc(Arc::whole(ellipse)),
    Arc => Self::Arc,
    Oval => Self::Oval,
    &'a Spline => Self::Spline,
}
