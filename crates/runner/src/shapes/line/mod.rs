//! Straight lines. The edges of polylines and polygons are traced as these.

pub mod key;
pub mod options;
mod overlay;
mod program;
mod slips;
mod step;
mod table;

use raster_core::{Band, Outline, Paint, Point, Rect, Shape, Span};

pub use slips::LINES;
pub use step::{Along, steps};
pub use table::{corners_heading, tables};

use super::sketch::{Geometry, Look, Mould, Nature};
use super::stroke::{self, Outlined};
use super::{Draft, PAINT, Statement, Stored};
use crate::model::form::{Form, Group, Options, Setting, joined};
use crate::model::key::Key;
use crate::model::overlay::Figure;
use crate::model::pixels::{offset, pixels_of};
use crate::model::slip::Slips;
use crate::model::table::Tables;
use crate::model::{Action, Arguments, Drawing, Figures, Ground, Outcome, PixelSet, Quality, Steps};

pub static STROKED: [&Group; 13] = joined(&options::GROUPS, &stroke::GROUPS);

pub static LINE: Statement = Statement {
    form: Form {
        names: &["line"],
        numbers: &["X0", "Y0", "X1", "Y1"],
        tail: PAINT,
        groups: &STROKED,
        about: "Draws a line. Both ends are drawn, walking from the first to the second.",
        example: "line (20, 10) (30, 18) bresenham",
        ..Form::BARE
    },
    run: line,
    block: None,
};

fn line(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    if draft.is_sketching() {
        return sketched(arguments, draft);
    }
    let line = raster_core::Line::new(arguments.point(0)?, arguments.point(2)?);
    let paint = draft.paint(arguments, 4)?;
    draft.note_outline(&paint);
    let line = arguments.configured(Line { line, paint });
    draft.add(arguments, Stored::from(line))
}

#[inline(never)]
fn sketched(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let (geometry, paint) = (draft.geometry(arguments, 2)?, draft.paint(arguments, 4)?);
    let mut mould = raster_core::line::Options::default();
    arguments.choices().iter().for_each(|choice| options::set(&mut mould, Setting::on(choice)));
    draft.sketch(arguments, geometry, paint, &mould)
}

impl Mould for raster_core::line::Options {
    fn nature(&self) -> Nature {
        Nature::Lines
    }

    #[inline]
    fn cast(&self, geometry: &Geometry, look: &Look) -> Result<Stored, String> {
        let mut line = raster_core::Line::new(geometry.pixel(0)?, geometry.pixel(geometry.points.len() - 1)?);
        line.options = *self;
        Ok(look.stroked(Line { line, paint: look.paint.clone() }, Stored::from))
    }
}

impl Outlined for Line {
    fn outline(&self) -> Outline<'_> {
        self.line.into()
    }
}

#[derive(Clone)]
pub struct Line {
    line: raster_core::Line,
    paint: Paint,
}

impl Action for Line {
    fn tables<'a>(&'a self, _: Ground<'a>) -> Tables<'a> {
        Box::new(tables(self.line))
    }

    fn key(&self, _: Ground<'_>, most_rows: usize) -> Key {
        key::of_one(self.line, most_rows)
    }
}

impl Options for Line {
    fn groups(&self) -> &'static [&'static Group] {
        &options::GROUPS
    }

    fn set(&mut self, setting: Setting) {
        options::set(&mut self.line.options, setting);
    }

    fn holds(&self, setting: Setting) -> bool {
        options::holds(&self.line.options, setting)
    }
}

impl Drawing for Line {
    #[inline(always)]
    fn draw(&self, band: &mut Band<'_>) {
        band.paint(&self.line, &self.paint);
    }

    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        self.line.cover(window, &mut sink);
    }

    #[inline]
    fn extent(&self) -> Option<Rect> {
        self.line.bounds()
    }

    fn steps(&self) -> Steps<'_> {
        Box::new(steps(self.line))
    }

    fn ideal(&self) -> Figures<'_> {
        Box::new(std::iter::once(Figure::segment(self.line.from, self.line.to)))
    }

    fn quality(&self) -> Option<Quality> {
        quality([self.line].into_iter())
    }

    fn ends(&self) -> Option<(Point, Point)> {
        Some((self.line.from, self.line.to))
    }

    fn slips(&self) -> Option<&dyn Slips> {
        Some(self)
    }
}

pub fn quality(lines: impl Iterator<Item = raster_core::Line>) -> Option<Quality> {
    let each = lines.map(|line| Quality {
        gaps: PixelSet::of(&line, Rect::ALL).pieces() - 1,
        distance: pixels_of(&line, Rect::ALL)
            .into_iter()
            .map(|pixel| distance(pixel, &line))
            .fold(0.0, f64::max),
    });
    each.reduce(|a, b| Quality { gaps: a.gaps + b.gaps, distance: a.distance.max(b.distance) })
}

fn distance(pixel: Point, line: &raster_core::Line) -> f64 {
    let ((x, y), (dx, dy)) = (offset(line.from, pixel), offset(line.from, line.to));
    let along = ((x * dx + y * dy) / (dx * dx + dy * dy).max(1.0)).clamp(0.0, 1.0);
    libm::hypot(x - along * dx, y - along * dy)
}
