//! What explains a step: marks on the picture, in its own coordinates, and the sentence that decides.

use raster_core::{Point, Rect};

use super::table::Cell;

/// A place that need not be a pixel's centre or corner.
pub type Spot = (f64, f64);

/// More lines than this would hide the picture, and take a while to paint.
pub const MOST_LINES: usize = 128;

/// What a mark stands for. Later ones are painted over earlier ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// An axis of symmetry, or a radius.
    Guide,
    Pending,
    Rejected,
    Mirror,
    Copy,
    Plotted,
    InHand,
    Ideal,
    ScanLine,
    ActiveEdge,
    Gap,
    Crossing,
    Midpoint,
    Exact,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Figure {
    Segment(Spot, Spot),
    Oval {
        center: Spot,
        radii: Spot,
    },
    /// A box round cells.
    Cells(Rect),
    Dot(Spot),
    /// A circle that draws the eye to a place, at any zoom.
    Ring(Spot),
    Label(Spot, String),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Overlay {
    /// In the order of their roles.
    pub marks: Vec<(Role, Figure)>,
    pub sentence: String,
}

pub fn spot(point: Point) -> Spot {
    (point.x.into(), point.y.into())
}

impl Figure {
    pub fn segment(from: Point, to: Point) -> Self {
        Self::Segment(spot(from), spot(to))
    }
}

impl Overlay {
    pub fn mark(&mut self, role: Role, figure: Figure) {
        self.marks.push((role, figure));
    }

    pub fn cell(&mut self, role: Role, pixel: Point) {
        self.mark(role, Figure::Cells(Rect::new(pixel, pixel)));
    }

    /// The pixel that was chosen, the other candidate at an offset from it, and the point between them.
    pub fn candidates(&mut self, chosen: Point, (dx, dy): (i32, i32)) {
        let (x, y) = spot(chosen);
        self.cell(Role::Plotted, chosen);
        self.cell(Role::Rejected, moved(chosen, (dx, dy), 1));
        self.mark(Role::Midpoint, Figure::Dot((x + f64::from(dx) / 2.0, y + f64::from(dy) / 2.0)));
    }
}

pub fn moved(pixel: Point, (dx, dy): (i32, i32), times: i32) -> Point {
    Point::new(pixel.x.saturating_add(dx * times), pixel.y.saturating_add(dy * times))
}

/// A decision value against zero: `p = -2 < 0`.
pub fn tested(name: &str, value: impl Into<Cell>) -> String {
    let value = value.into();
    match value.number().unwrap_or_default() {
        ..0.0 => format!("{name} = {value} < 0"),
        0.0 => format!("{name} = 0, a tie"),
        _ => format!("{name} = {value} > 0"),
    }
}

/// The test and what follows from it: `p = -2 < 0, so keep y`.
pub fn decided(name: &str, value: impl Into<Cell>, stepped: bool, axis: char) -> String {
    format!("{}, so {} {axis}", tested(name, value), if stepped { "step" } else { "keep" })
}

pub fn rounded((x, y): Spot, pixel: Point) -> String {
    format!("({}, {}) rounds to {pixel}", Cell::from(x), Cell::from(y))
}

pub fn sealed(corner: Point) -> String {
    format!("Seal a diagonal step with {corner}, the corner nearer the true shape")
}
