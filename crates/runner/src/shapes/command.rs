//! What a script leaves: a list of commands. Everything after the interpreter reads this.

use lang::Span;
use raster_core::{Band, Rect};

use super::curve::Curve;
use super::line::Line;
use super::point::Point;
use super::polygon::Polygon;
use crate::model::overlay::Mark;
use crate::model::{Action, Commands, Drawing, Ground, Spread};

pub struct Command {
    /// The statement that made it; for a statement with a block, the part before the block.
    pub span: Span,
    pub action: Stored,
}

struct Quiet;

impl Action for Quiet {}

/// A script may have millions of the first few, so they are held in place and drawn with no indirect call.
/// A new shape is an `Other`.
pub enum Stored {
    Point(Point, IsQuiet),
    Line(Line, IsQuiet),
    Curve(Curve, IsQuiet),
    Polygon(Polygon, IsQuiet),
    Other(Box<dyn Drawing>, IsQuiet),
    Question(Box<dyn Action>, IsQuiet),
}

/// Whether its tables are left out, as those of an operation's shapes are. Beside the tag, it takes no room.
type IsQuiet = bool;

macro_rules! held_in_place {
    ($($kind:ident),*) => {$(
        impl From<$kind> for Stored {
            #[inline]
            fn from(shape: $kind) -> Self {
                Self::$kind(shape, false)
            }
        }
    )*};
}

held_in_place!(Point, Line, Curve, Polygon);

impl Stored {
    #[inline(always)]
    pub(super) fn drawing(&self) -> Option<&dyn Drawing> {
        self.with_drawing(|drawing| drawing as &dyn Drawing)
    }

    /// Inlined, each arm knows its type, and so calls it directly.
    #[inline(always)]
    fn with_drawing<'a, T>(&'a self, work: impl FnOnce(&'a (dyn Drawing + 'static)) -> T) -> Option<T> {
        Some(match self {
            Stored::Point(point, _) => work(point),
            Stored::Line(line, _) => work(line),
            Stored::Curve(curve, _) => work(curve),
            Stored::Polygon(polygon, _) => work(polygon),
            Stored::Other(drawing, _) => work(&**drawing),
            Stored::Question(_, _) => return None,
        })
    }

    pub(super) fn other(drawing: impl Drawing + 'static) -> Self {
        Self::Other(Box::new(drawing), false)
    }

    #[inline]
    pub(super) fn set_quiet(&mut self, is_quiet: bool) {
        let (Self::Point(_, own)
        | Self::Line(_, own)
        | Self::Curve(_, own)
        | Self::Polygon(_, own)
        | Self::Other(_, own)
        | Self::Question(_, own)) = self;
        *own = is_quiet;
    }

    fn is_quiet(&self) -> bool {
        let (Self::Point(_, own)
        | Self::Line(_, own)
        | Self::Curve(_, own)
        | Self::Polygon(_, own)
        | Self::Other(_, own)
        | Self::Question(_, own)) = self;
        *own
    }

    pub(super) fn into_drawing(self) -> Option<Box<dyn Drawing>> {
        Some(match self {
            Self::Point(point, _) => Box::new(point),
            Self::Line(line, _) => Box::new(line),
            Self::Curve(curve, _) => Box::new(curve),
            Self::Polygon(polygon, _) => Box::new(polygon),
            Self::Other(drawing, _) => drawing,
            Self::Question(_, _) => return None,
        })
    }
}

// The manual says how many fit in a script's memory.
const _: () = assert!(size_of::<Command>() <= 56);

impl Command {
    pub fn action(&self) -> &dyn Action {
        if self.is_quiet() { &Quiet } else { self.own_action() }
    }

    pub fn is_quiet(&self) -> bool {
        self.action.is_quiet()
    }

    pub fn notes(&self) -> Vec<Mark> {
        self.own_action().notes()
    }

    /// The same, quiet or not.
    pub fn own_action(&self) -> &dyn Action {
        match &self.action {
            Stored::Point(point, _) => point,
            Stored::Line(line, _) => line,
            Stored::Curve(curve, _) => curve,
            Stored::Polygon(polygon, _) => polygon,
            Stored::Other(drawing, _) => &**drawing,
            Stored::Question(question, _) => &**question,
        }
    }

    #[inline(always)]
    pub fn drawing(&self) -> Option<&dyn Drawing> {
        self.action.drawing()
    }

    /// Whether it has steps or a table to show.
    pub fn has_working(&self) -> bool {
        self.drawing().is_some() || self.action().tables(Ground::default()).next().is_some()
    }

    #[inline]
    pub fn spread(&self) -> Option<&dyn Spread> {
        self.action.with_drawing(Drawing::spread).flatten()
    }

    #[inline]
    pub fn draw(&self, band: &mut Band<'_>) {
        self.action.with_drawing(
            #[inline(always)]
            |drawing| drawing.draw(band),
        );
    }

    #[inline]
    pub fn extent(&self) -> Option<Rect> {
        self.action.with_drawing(Drawing::extent).flatten()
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
