//! Shapes that have vertices: polygons, filled or not, and polylines.

mod forms;
mod key;
mod mould;
mod options;
mod overlay;
mod polyline;
mod questions;
mod row_index;
mod slips;
mod statements;
mod step;
mod table;
mod vertices;

use std::sync::Arc;

use raster_core::polygon::{self, EdgeRule, Shading};
use raster_core::{Band, Line, Paint, Point, Rect, Shape, Span};

pub use forms::{POLYGON, POLYLINE, RECT, REGULAR, RING, TRIANGLE, VERTEX};
pub use mould::{Outline as PolygonMould, takes_course};
pub use questions::{CLASSIFY, INSIDE};
pub use slips::POLYGONS;

use super::line;
use crate::model::key::Key;
use crate::model::overlay::Figure;
use crate::model::slip::Slips;
use crate::model::table::Tables;
use crate::model::{Action, Drawing, Figures, Ground, Quality, Steps};
use statements::OpenShape;

/// What the family's statements leave for each other.
#[derive(Default)]
pub struct State {
    open: Option<OpenShape>,
    latest: Option<questions::Latest>,
}

impl State {
    #[inline]
    pub(super) fn note(&mut self, stored: &super::Stored) {
        if let super::Stored::Polygon(polygon, _) = stored {
            self.latest = Some(questions::Latest::new(polygon.rings.clone()));
        }
    }
}

/// `polygon`, `rect` or `regular`, as an outline or filled.
#[derive(Clone)]
pub struct Polygon {
    rings: Arc<Rings>,
    paint: Paint,
}

/// A polygon that owns its vertices.
#[derive(Clone, Default)]
struct Rings {
    vertices: Vec<Point>,
    /// Where the second and later rings start.
    ring_starts: Vec<usize>,
    /// Whether it is filled at all. If not, only `options.outline` matters.
    is_fill: bool,
    options: polygon::Options,
    /// Vertex colours or a texture, which take the place of the paint.
    shading: Option<Shading>,
}

impl Rings {
    fn polygon(&self) -> raster_core::Polygon<'_> {
        let mut polygon = raster_core::Polygon::new(&self.vertices).with(self.options);
        polygon.ring_starts = &self.ring_starts;
        polygon
    }

    fn has_outline(&self) -> bool {
        !self.is_fill || self.options.edges == EdgeRule::Closed
    }

    /// The lines of its outline, if it has one.
    fn lines(&self) -> impl Iterator<Item = Line> {
        self.polygon().outlines().filter(|_| self.has_outline()).flat_map(|outline| outline.lines())
    }
}

impl Action for Polygon {
    fn tables<'a>(&'a self, ground: Ground<'a>) -> Tables<'a> {
        let fill = self.rings.is_fill.then(|| table::of_fill(&self.rings, ground)).into_iter().flatten();
        Box::new(fill.chain(self.rings.lines().flat_map(line::tables)))
    }

    fn key(&self, ground: Ground<'_>, most_rows: usize) -> Key {
        key::of(&self.rings, ground, most_rows)
    }

    /// The table of its shading has the pixels that are on the canvas.
    fn needs_canvas(&self) -> bool {
        self.rings.shading.is_some()
    }
}

impl Drawing for Polygon {
    #[inline]
    fn draw(&self, band: &mut Band<'_>) {
        let polygon = self.rings.polygon();
        match &self.rings.shading {
            Some(shading) => polygon.shade(band, shading),
            None if self.rings.is_fill => band.paint(&polygon, &self.paint),
            None => polygon.outlines().for_each(|outline| band.paint(&outline, &self.paint)),
        }
    }

    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        if self.rings.is_fill {
            self.rings.polygon().cover(window, &mut sink);
        } else {
            self.rings.lines().for_each(|line| line.cover(window, &mut sink));
        }
    }

    fn extent(&self) -> Option<Rect> {
        if self.rings.is_fill {
            self.rings.polygon().bounds()
        } else {
            self.rings.lines().filter_map(|line| line.bounds()).reduce(Rect::union)
        }
    }

    fn steps(&self) -> Steps<'_> {
        if self.rings.is_fill {
            Box::new(step::of_fill(&self.rings))
        } else {
            Box::new(self.rings.lines().flat_map(line::steps))
        }
    }

    fn ideal(&self) -> Figures<'_> {
        Box::new(self.rings.polygon().edges().map(|edge| Figure::segment(edge.from, edge.to)))
    }

    fn is_filled(&self) -> bool {
        self.rings.is_fill
    }

    fn is_opaque(&self) -> bool {
        match &self.rings.shading {
            Some(Shading::Texture { image, .. }) => image.is_opaque(),
            Some(_) => true,
            None => self.rings.is_fill && self.paint.is_opaque(),
        }
    }

    fn is_shaded(&self) -> bool {
        self.rings.shading.is_some()
    }

    fn fixed_cost(&self) -> u64 {
        self.rings.vertices.len() as u64
    }

    fn quality(&self) -> Option<Quality> {
        line::quality(self.rings.lines().filter(|_| !self.rings.is_fill))
    }

    fn slips(&self) -> Option<&dyn Slips> {
        Some(self)
    }
}
