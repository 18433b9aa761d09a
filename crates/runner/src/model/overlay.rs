//! What explains a step: marks on the picture, in its own coordinates, and the sentence that decides.

use raster_core::{Point, Position, Rect};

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
    /// The code of a region round a window.
    Region,
    /// A curve's control polygon.
    Control,
    Window,
    MirrorLine,
    Pending,
    Rejected,
    Mirror,
    Copy,
    Plotted,
    InHand,
    Ideal,
    /// A shape part of the way through an operation.
    Image,
    Construction,
    ScanLine,
    ActiveEdge,
    Gap,
    Crossing,
    Midpoint,
    Exact,
    Pivot,
    /// A point that the script names.
    Vertex,
}

pub type Mark = (Role, Figure);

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
    /// Nothing is painted there, but a figure makes room for it.
    Room(Spot),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Overlay {
    /// In the order of their roles.
    pub marks: Vec<Mark>,
    pub sentence: String,
    /// Whether the pixels are shown pale, because the step is about true shapes.
    pub is_veiled: bool,
}

pub fn spot(point: Point) -> Spot {
    (point.x.into(), point.y.into())
}

pub fn place(position: Position) -> Spot {
    (position.x, position.y)
}

/// The sides of a path; none if they are too many to show.
pub fn path(role: Role, points: &[Position], is_closed: bool) -> impl Iterator<Item = Mark> {
    let points = if points.len() <= MOST_LINES { points } else { &[] };
    let ends = points.iter().skip(1).chain(points.first().filter(|_| is_closed));
    points.iter().zip(ends).map(move |(&from, &to)| (role, Figure::Segment(place(from), place(to))))
}

/// A dot with its text.
pub fn pinned(role: Role, at: Position, text: impl Into<String>) -> [Mark; 2] {
    [(role, Figure::Dot(place(at))), (role, Figure::Label(place(at), text.into()))]
}

/// The whole line through two places.
pub fn endless(from: Position, to: Position) -> Figure {
    let stretch = 1e7 / libm::hypot(to.x - from.x, to.y - from.y).max(1e-290);
    let at = |times: f64| (from.x + times * (to.x - from.x), from.y + times * (to.y - from.y));
    Figure::Segment(at(-stretch), at(stretch))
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
