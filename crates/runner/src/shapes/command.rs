//! What a script leaves: a list of commands. Everything after the interpreter reads this.

use lang::Span;
use raster_core::{Band, Rect};

use super::curve::Curve;
use super::line::Line;
use super::point::Point;
use super::polygon::Polygon;
use crate::model::{Action, Commands, Drawing, Ground, Spread};

pub struct Command {
    /// The statement that made it; for a statement with a block, the part before the block.
    pub span: Span,
    pub action: Stored,
}

/// A script may have millions of the first few, so they are held in place and drawn with no indirect call.
/// A new shape is an `Other`.
pub enum Stored {
    Point(Point),
    Line(Line),
    Curve(Curve),
    Polygon(Polygon),
    Other(Box<dyn Drawing>),
    Question(Box<dyn Action>),
}

// The manual says how many fit in a script's memory.
const _: () = assert!(size_of::<Command>() <= 56);

impl Command {
    pub fn action(&self) -> &dyn Action {
        match &self.action {
            Stored::Point(point) => point,
            Stored::Line(line) => line,
            Stored::Curve(curve) => curve,
            Stored::Polygon(polygon) => polygon,
            Stored::Other(drawing) => &**drawing,
            Stored::Question(question) => &**question,
        }
    }

    #[inline(always)]
    pub fn drawing(&self) -> Option<&dyn Drawing> {
        self.with_drawing(|drawing| drawing as &dyn Drawing)
    }

    /// Whether it has steps or a table to show.
    pub fn has_working(&self) -> bool {
        self.drawing().is_some() || self.action().tables(Ground::default()).next().is_some()
    }

    #[inline]
    pub fn spread(&self) -> Option<&dyn Spread> {
        self.with_drawing(Drawing::spread).flatten()
    }

    #[inline]
    pub fn draw(&self, band: &mut Band<'_>) {
        self.with_drawing(
            #[inline(always)]
            |drawing| drawing.draw(band),
        );
    }

    #[inline]
    pub fn extent(&self) -> Option<Rect> {
        self.with_drawing(Drawing::extent).flatten()
    }

    /// Inlined, each arm knows its type, and so calls it directly.
    #[inline(always)]
    fn with_drawing<'a, T>(&'a self, work: impl FnOnce(&'a (dyn Drawing + 'static)) -> T) -> Option<T> {
        Some(match &self.action {
            Stored::Point(point) => work(point),
            Stored::Line(line) => work(line),
            Stored::Curve(curve) => work(curve),
            Stored::Polygon(polygon) => work(polygon),
            Stored::Other(drawing) => work(&**drawing),
            Stored::Question(_) => return None,
        })
    }
}

impl Commands for &[Command] {
    fn count(&self) -> usize {
        self.len()
    }

    fn drawing(&self, index: usize) -> Option<(Span, &dyn Drawing)> {
        Some((self[index].span, self[index].drawing()?))
    }
}
