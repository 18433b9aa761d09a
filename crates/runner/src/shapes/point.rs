//! A single pixel.

use raster_core::{Band, Paint, Rect, Shape, Span};

use super::sketch::{Geometry, Look, Mould, Nature};
use super::{Draft, PAINT, Statement, Stored};
use crate::model::form::{Form, Options};
use crate::model::overlay::{Overlay, Role};
use crate::model::table::{Heading, Row, Table, Tables, row};
use crate::model::{Action, Arguments, Drawing, Ground, Outcome, Part, Step, Steps};

pub static POINT: Statement = Statement {
    form: Form {
        names: &["point"],
        numbers: &["X", "Y"],
        tail: PAINT,
        about: "Paints one pixel.",
        example: "for x from -4 to 4 { point x x*x/2 blue }",
        ..Form::BARE
    },
    run: point,
    block: None,
};

fn point(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    if draft.is_sketching() {
        let (geometry, paint) = (draft.geometry(arguments, 1)?, draft.paint(arguments, 2)?);
        return draft.sketch(arguments, geometry, paint, &Dot);
    }
    let point = Point { pixel: arguments.point(0)?, paint: draft.paint(arguments, 2)? };
    draft.add(arguments, Stored::from(point))
}

#[derive(Clone)]
struct Dot;

impl Mould for Dot {
    fn nature(&self) -> Nature {
        Nature::Point
    }

    fn cast(&self, geometry: &Geometry, look: &Look) -> Result<Stored, String> {
        Ok(Stored::from(Point { pixel: geometry.pixel(0)?, paint: look.paint.clone() }))
    }
}

#[derive(Clone)]
pub struct Point {
    pixel: raster_core::Point,
    paint: Paint,
}

impl Action for Point {
    fn tables<'a>(&'a self, _: Ground<'a>) -> Tables<'a> {
        let plot = Plot(self.pixel);
        Box::new([Table::new(plot.heading(), plot.rows().into_iter())].into_iter())
    }
}

impl Options for Point {}

impl Drawing for Point {
    #[inline]
    fn draw(&self, band: &mut Band<'_>) {
        band.paint(&self.pixel, &self.paint);
    }

    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        self.pixel.cover(window, &mut sink);
    }

    #[inline]
    fn extent(&self) -> Option<Rect> {
        Some(Rect::new(self.pixel, self.pixel))
    }

    fn steps(&self) -> Steps<'_> {
        Box::new(std::iter::once(Box::new(Plot(self.pixel)) as Box<dyn Step>))
    }
}

struct Plot(raster_core::Point);

impl Step for Plot {
    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        self.0.cover(window, &mut sink);
    }

    fn part(&self) -> Part {
        Part::named("point")
    }

    fn heading(&self) -> Heading {
        Heading::new("Point", &["x", "y"])
    }

    fn rows(&self) -> Vec<Row> {
        vec![row![self.0.x, self.0.y]]
    }

    fn explain(&self, overlay: &mut Overlay, _: Rect) -> String {
        overlay.cell(Role::Plotted, self.0);
        format!("Plot {}", self.0)
    }
}
