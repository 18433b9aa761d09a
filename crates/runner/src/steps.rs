//! The steps of any action, in one type. Tables, checks, figures and the window all read these.

use raster_core::{FrameBuffer, Line, Point, Rect, Shape, Span, curve, fill, line, polygon};

use crate::command::Action;

/// One step of a drawing. As a [`Shape`], it covers the pixels that it plots.
#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    Point(Point),
    /// Along a line: the statement's own, or one of a polyline's or a polygon's outline.
    Line(Line, line::Step),
    Curve(curve::Step),
    ScanLine(polygon::Row),
    Apex(Point),
    Fill(fill::Step),
}

pub type Steps<'a> = Box<dyn Iterator<Item = Step> + 'a>;

impl Action {
    /// Its steps, unclipped, so there may be billions. A seed fill needs the picture as it was before.
    pub fn steps<'a>(&'a self, before: Option<&'a FrameBuffer>) -> Steps<'a> {
        match self {
            Self::Point(point, _) => Box::new(std::iter::once(Step::Point(*point))),
            Self::Line(line, _) => Box::new(along(*line)),
            Self::Circle(circle, _) => Box::new(circle.steps().map(Step::Curve)),
            Self::Ellipse(ellipse, _) => Box::new(ellipse.steps().map(Step::Curve)),
            Self::Polygon(rings, _) if rings.is_fill => {
                Box::new(rings.polygon().steps().filter_map(|step| match step {
                    polygon::Step::Row(row) => Some(Step::ScanLine(row)),
                    polygon::Step::Apex(vertex) => Some(Step::Apex(vertex)),
                    polygon::Step::Outline(line, step) => Some(Step::Line(line, step)),
                    _ => None,
                }))
            }
            Self::Fill(fill, paint) => {
                Box::new(before.into_iter().flat_map(|frame| fill.steps(frame, paint)).map(Step::Fill))
            }
            _ => Box::new(self.polylines().flat_map(|polyline| polyline.lines()).flat_map(along)),
        }
    }
}

pub fn along(line: Line) -> impl Iterator<Item = Step> {
    line.steps().map(move |step| Step::Line(line, step))
}

impl Shape for Step {
    #[inline]
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        match self {
            Self::Point(point) | Self::Apex(point) => point.cover(window, sink),
            Self::Line(_, step) => step.cover(window, sink),
            Self::Curve(step) => step.cover(window, sink),
            Self::ScanLine(row) => row.spans.iter().for_each(|span| span.cover(window, sink)),
            Self::Fill(step) => step.cover(window, sink),
        }
    }
}
