//! What a script evaluates to: a list of drawing commands. Everything after the interpreter reads this.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use lang::{Diagnostic, Span};
use raster_core::polygon::{self, Shading};
use raster_core::{Circle, Color, Ellipse, Fill, Line, Paint, Point, Polygon, Polyline, Rect, YAxis, line};

#[derive(Debug, Default)]
pub struct Program {
    /// The `canvas` statement. With none, the picture is fitted to what is drawn.
    pub canvas: Option<Canvas>,
    pub commands: Vec<Command>,
    /// The interpreter's warnings, at most one for each source location.
    pub warnings: Vec<Diagnostic>,
    /// The image files that the script read.
    pub inputs: Vec<PathBuf>,
    pub parse_time: Duration,
    pub eval_time: Duration,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Canvas {
    pub bounds: Rect,
    pub y_axis: YAxis,
    pub background: Color,
}

impl Canvas {
    pub const MAX_SIDE: u64 = 32_768;
    pub const MAX_PIXELS: u64 = 1 << 28;

    /// Whether a canvas or an image may have this size.
    pub fn allows(width: u64, height: u64) -> bool {
        width <= Self::MAX_SIDE && height <= Self::MAX_SIDE && width * height <= Self::MAX_PIXELS
    }

    pub fn limit() -> String {
        format!("the limit is {} a side and {} pixels", Self::MAX_SIDE, Self::MAX_PIXELS)
    }
}

#[derive(Clone, Debug)]
pub struct Command {
    /// The statement that made it; for a polygon with a block, the part before the block.
    pub span: Span,
    pub action: Action,
}

/// A script may have millions of these, so whatever is large or rare is boxed.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Point(Point, Paint),
    Line(Line, Paint),
    Circle(Circle, Paint),
    Ellipse(Ellipse, Paint),
    Polyline(Arc<Path>, Paint),
    /// `polygon`, `rect` and `regular`, as an outline or filled.
    Polygon(Arc<Rings>, Paint),
    Fill(Box<Fill>, Paint),
    Inside(Point, Arc<Rings>),
    Classify(Arc<Rings>),
    Address(Point),
    /// One line of text, already harmless in a terminal.
    Print(Box<str>),
}

/// An open path.
#[derive(Clone, Debug, PartialEq)]
pub struct Path {
    pub points: Vec<Point>,
    pub options: line::Options,
}

impl Path {
    pub fn polyline(&self) -> Polyline<'_> {
        let mut polyline = Polyline::new(&self.points);
        polyline.options = self.options;
        polyline
    }
}

/// A polygon that owns its vertices.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rings {
    pub vertices: Vec<Point>,
    /// Where the second and later rings start.
    pub ring_starts: Vec<usize>,
    /// Whether it is filled at all. If not, only `options.outline` matters.
    pub is_fill: bool,
    pub options: polygon::Options,
    /// Vertex colours or a texture, which take the place of the paint.
    pub shading: Option<Shading>,
}

impl Rings {
    pub fn polygon(&self) -> Polygon<'_> {
        let mut polygon = Polygon::new(&self.vertices).with(self.options);
        polygon.ring_starts = &self.ring_starts;
        polygon
    }
}
