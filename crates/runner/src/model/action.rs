//! What a family of shapes provides. Drawing, tracing, stepping, comparing and marking use nothing else.

use raster_core::{Band, FrameBuffer, Point, Rect, Shape, Span, YAxis};

use super::form::Options;
use super::key::Key;
use super::overlay::{Figure, Mark, Overlay};
use super::slip::Slips;
use super::solution::Solutions;
use super::table::{Heading, Row, Tables};
use super::{Canvas, Comparison, PixelSet, Spread};

/// What an action may need to know of the picture that it acts on.
#[derive(Clone, Copy, Default)]
pub struct Ground<'a> {
    /// Given wherever the script names one, or [`Action::needs_canvas`] asks.
    pub canvas: Option<Canvas>,
    /// For a [`Spread`]: the picture before it, or a part of that which holds all that it reaches.
    pub before: Option<&'a FrameBuffer>,
}

impl Ground<'_> {
    pub fn y_axis(&self) -> YAxis {
        self.canvas.map_or(YAxis::Up, |canvas| canvas.y_axis)
    }
}

/// What a statement leaves to be done once the script has run: a question, or a [`Drawing`].
pub trait Action: Send + Sync {
    /// Its working, as a course sets it out.
    fn tables<'a>(&'a self, _ground: Ground<'a>) -> Tables<'a> {
        Box::new(std::iter::empty())
    }

    /// What a table of its working may hold, with at most so many rows.
    fn key(&self, ground: Ground<'_>, most_rows: usize) -> Key {
        Key::of(self.tables(ground), most_rows)
    }

    /// What it prints, already harmless in a terminal.
    fn answer(&self, _ground: Ground<'_>) -> Option<String> {
        None
    }

    fn needs_canvas(&self) -> bool {
        false
    }

    /// What a figure shows of it besides pixels, from then on: labels, a pivot, a mirror.
    fn notes(&self) -> Vec<Mark> {
        Vec::new()
    }

    /// If its answer is numbers and not pixels: the right one, and then its other versions.
    fn solutions(&self) -> Option<Solutions<'_>> {
        None
    }

    /// For an exercise on straight sides: those of its shape and of the image, before any rounding.
    fn unrounded(&self) -> Option<Vec<Figure>> {
        None
    }

    /// Whether it is what the script asks, and the shapes are only its givens.
    fn is_exercise(&self) -> bool {
        false
    }
}

/// An action that paints. As a [`Shape`], it covers its pixels; a [`Spread`] stands for its seed alone.
pub trait Drawing: Action + Options {
    /// Anything but a [`Spread`] may be drawn band by band.
    fn draw(&self, band: &mut Band<'_>);

    fn spans(&self, window: Rect, sink: &mut dyn FnMut(Span));

    /// A rectangle that holds every pixel.
    fn extent(&self) -> Option<Rect>;

    /// Its steps, unclipped, so there may be billions. A [`Spread`] packs its own instead.
    fn steps(&self) -> Steps<'_>;

    /// The true shapes that its pixels stand for.
    fn ideal(&self) -> Figures<'_> {
        Box::new(std::iter::empty())
    }

    /// Itself, if its pixels depend on the picture.
    fn spread(&self) -> Option<&dyn Spread> {
        None
    }

    /// Whether it paints an area, and not only an outline.
    fn is_filled(&self) -> bool {
        false
    }

    /// Whether it is filled, and nothing shows through any of its spans.
    fn is_opaque(&self) -> bool {
        false
    }

    /// Whether each pixel's colour is worked out apart, which is far slower than filling.
    fn is_shaded(&self) -> bool {
        false
    }

    /// The work that it takes however little of it shows, such as a step for each vertex.
    fn fixed_cost(&self) -> u64 {
        0
    }

    /// How well its outline follows the true shape.
    fn quality(&self) -> Option<Quality> {
        None
    }

    /// The first and the last pixel of an open path.
    fn ends(&self) -> Option<(Point, Point)> {
        None
    }

    /// Besides all of its pixels, the sets that count as a list of them.
    fn other_readings(&self) -> Vec<Reading> {
        Vec::new()
    }

    /// What `--compare` shows, if that is not its methods.
    fn comparison(&self) -> Option<Comparison> {
        None
    }

    /// The wrong programs that students write for it.
    fn slips(&self) -> Option<&dyn Slips> {
        None
    }
}

impl Shape for dyn Drawing + '_ {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        self.spans(window, sink);
    }

    fn bounds(&self) -> Option<Rect> {
        self.extent()
    }
}

pub type Steps<'a> = Box<dyn Iterator<Item = Box<dyn Step>> + 'a>;
pub type Figures<'a> = Box<dyn Iterator<Item = Figure> + 'a>;

/// Some of a drawing's pixels, which pass for all of them.
pub struct Reading {
    pub pixels: PixelSet,
    /// As in "all 8 pixels *about the centre* match".
    pub words: &'static str,
    /// Where its (0, 0) is in the picture.
    pub origin: Point,
}

#[derive(Clone, Copy)]
pub struct Quality {
    /// The number of breaks in the outline.
    pub gaps: usize,
    /// Of the pixel that is furthest from the true shape.
    pub distance: f64,
}

/// One step of a drawing. As a [`Shape`], it covers the pixels that it plots.
pub trait Step: Send + Sync {
    fn spans(&self, window: Rect, sink: &mut dyn FnMut(Span));

    fn part(&self) -> Part;

    /// The heading of its part's table.
    fn heading(&self) -> Heading;

    /// Its rows in that table; a starting pixel has none.
    fn rows(&self) -> Vec<Row>;

    /// Marks it on the picture, and returns the sentence that decides it.
    fn explain(&self, overlay: &mut Overlay, canvas: Rect) -> String;

    /// The true shape in hand, for a drawing that has too many to show them all.
    fn ideal(&self) -> Option<Figure> {
        None
    }

    /// How many steps it counts for, against the limit on those that are kept.
    fn weight(&self) -> usize {
        1
    }
}

impl Shape for dyn Step + '_ {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        self.spans(window, sink);
    }
}

/// Which of a drawing's tables a step belongs to. The steps of a part come one after another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part {
    pub stage: &'static str,
    /// Tells one edge's table from the next.
    pub ends: [Point; 2],
}

impl Part {
    pub fn named(stage: &'static str) -> Self {
        Self { stage, ends: Default::default() }
    }
}
