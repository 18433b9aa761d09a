//! A step along a line.

use raster_core::{Line, Rect, Shape, Span, line};

use super::{overlay, table};
use crate::model::overlay::{Figure, Overlay};
use crate::model::table::{Heading, Row};
use crate::model::{Part, Step};

pub struct Along(pub Line, pub line::Step);

pub fn steps(line: Line) -> impl Iterator<Item = Box<dyn Step>> {
    line.steps().map(move |step| Box::new(Along(line, step)) as Box<dyn Step>)
}

impl Step for Along {
    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        self.1.cover(window, &mut sink);
    }

    fn part(&self) -> Part {
        Part {
            stage: if table::is_corner(&self.1) { "corners" } else { "line" },
            ends: [self.0.from, self.0.to],
        }
    }

    fn heading(&self) -> Heading {
        if table::is_corner(&self.1) { table::corners_heading() } else { table::heading(&self.0) }
    }

    fn rows(&self) -> Vec<Row> {
        table::row(&self.1).into_iter().collect()
    }

    fn explain(&self, overlay: &mut Overlay, canvas: Rect) -> String {
        overlay::explain(overlay, &self.0, &self.1, self.heading().decision(), canvas)
    }

    fn ideal(&self) -> Option<Figure> {
        Some(Figure::segment(self.0.from, self.0.to))
    }
}
