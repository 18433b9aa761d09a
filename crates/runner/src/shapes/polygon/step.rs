//! The steps of a polygon's fill.

use std::sync::Arc;

use raster_core::{Point, Rect, Shape, Span, polygon};

use super::{Rings, overlay, table};
use crate::model::overlay::{Overlay, Role};
use crate::model::table::{Heading, Row, row};
use crate::model::{Part, Step};
use crate::shapes::line::Along;

pub(super) fn of_fill(rings: &Arc<Rings>) -> impl Iterator<Item = Box<dyn Step>> {
    rings.polygon().steps().filter_map(|step| -> Option<Box<dyn Step>> {
        match step {
            polygon::Step::Row(row) => Some(Box::new(ScanLine(rings.clone(), row))),
            polygon::Step::Apex(vertex) => Some(Box::new(Apex(vertex))),
            polygon::Step::Outline(line, step) => Some(Box::new(Along(line, step))),
            _ => None,
        }
    })
}

struct ScanLine(Arc<Rings>, polygon::Row);

impl Step for ScanLine {
    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        self.1.spans.iter().for_each(|span| span.cover(window, &mut sink));
    }

    fn part(&self) -> Part {
        Part::named("scan lines")
    }

    fn heading(&self) -> Heading {
        table::scan_line_heading(&self.0)
    }

    fn rows(&self) -> Vec<Row> {
        table::scan_line_rows(&self.0, &self.1)
    }

    fn explain(&self, overlay: &mut Overlay, canvas: Rect) -> String {
        overlay::explain(overlay, &self.1, canvas)
    }

    fn weight(&self) -> usize {
        self.1.crossings.len()
    }
}

struct Apex(Point);

impl Step for Apex {
    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        self.0.cover(window, &mut sink);
    }

    fn part(&self) -> Part {
        Part::named("apexes")
    }

    fn heading(&self) -> Heading {
        table::apex_heading()
    }

    fn rows(&self) -> Vec<Row> {
        vec![row![self.0.x, self.0.y]]
    }

    fn explain(&self, overlay: &mut Overlay, _: Rect) -> String {
        overlay.cell(Role::Plotted, self.0);
        format!("Both neighbours of {} have a greater y, so plot this apex", self.0)
    }
}
