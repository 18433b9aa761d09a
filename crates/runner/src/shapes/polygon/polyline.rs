//! An open path.

use raster_core::line::Options as LineOptions;
use raster_core::{Band, Paint, Point, Rect, Shape, Span};

use super::options::path_heeds;
use crate::model::form::{Group, Options, Setting};
use crate::model::key::Key;
use crate::model::overlay::Figure;
use crate::model::table::Tables;
use crate::model::{Action, Drawing, Figures, Ground, Quality, Steps};
use crate::shapes::line;

#[derive(Clone)]
pub struct Polyline {
    pub points: Vec<Point>,
    pub options: LineOptions,
    pub paint: Paint,
}

impl Polyline {
    pub(super) fn path(&self) -> raster_core::Polyline<'_> {
        let mut path = raster_core::Polyline::new(&self.points);
        path.options = self.options;
        path
    }
}

impl Action for Polyline {
    fn tables<'a>(&'a self, _: Ground<'a>) -> Tables<'a> {
        Box::new(self.path().lines().flat_map(line::tables))
    }

    fn key(&self, _: Ground<'_>, most_rows: usize) -> Key {
        let mut key = Key::new(most_rows);
        line::key::add(&mut key, self.path().lines());
        key
    }
}

impl Options for Polyline {
    fn groups(&self) -> &'static [&'static Group] {
        &line::options::GROUPS
    }

    fn set(&mut self, setting: Setting) {
        line::options::set(&mut self.options, setting);
    }

    fn holds(&self, setting: Setting) -> bool {
        line::options::holds(&self.options, setting)
    }

    fn heeds(&self, group: &Group) -> bool {
        path_heeds(group, self.points.len())
    }
}

impl Drawing for Polyline {
    fn draw(&self, band: &mut Band<'_>) {
        band.paint(&self.path(), &self.paint);
    }

    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        self.path().cover(window, &mut sink);
    }

    fn extent(&self) -> Option<Rect> {
        self.path().bounds()
    }

    fn steps(&self) -> Steps<'_> {
        Box::new(self.path().lines().flat_map(line::steps))
    }

    fn ideal(&self) -> Figures<'_> {
        Box::new(self.path().lines().map(|line| Figure::segment(line.from, line.to)))
    }

    fn fixed_cost(&self) -> u64 {
        self.points.len() as u64
    }

    fn quality(&self) -> Option<Quality> {
        line::quality(self.path().lines())
    }

    fn ends(&self) -> Option<(Point, Point)> {
        self.points.first().copied().zip(self.points.last().copied())
    }
}
