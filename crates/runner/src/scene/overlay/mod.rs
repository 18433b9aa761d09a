//! What explains a step: marks on the picture, in its own coordinates, and the sentence that decides.

mod curve;
mod fill;
mod line;
mod polygon;
#[cfg(test)]
mod tests;

use std::borrow::Borrow;

use raster_core::{Point, Rect};

use super::surface::Spot;
use super::timeline::{Position, Timeline};
use crate::command::Action;
use crate::script::Script;
use crate::steps::Step;
use crate::table::{Cell, Part};

/// More lines than this would hide the picture, and take a while to paint.
const MOST_LINES: usize = 128;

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

/// The true shapes that an action's pixels stand for.
pub fn ideal(action: &Action) -> Box<dyn Iterator<Item = Figure> + '_> {
    let segment = |from, to| Figure::Segment(spot(from), spot(to));
    let oval = |center, a: i32, b: i32| Figure::Oval { center: spot(center), radii: (a.into(), b.into()) };
    match action {
        Action::Line(line, _) => Box::new([segment(line.from, line.to)].into_iter()),
        Action::Circle(circle, _) => {
            Box::new([oval(circle.center, circle.radius, circle.radius)].into_iter())
        }
        Action::Ellipse(ellipse, _) => Box::new([oval(ellipse.center, ellipse.a, ellipse.b)].into_iter()),
        Action::Polygon(rings, _) => {
            Box::new(rings.polygon().edges().map(move |edge| segment(edge.from, edge.to)))
        }
        _ => Box::new(
            action.polylines().flat_map(|path| path.lines()).map(move |line| segment(line.from, line.to)),
        ),
    }
}

impl Overlay {
    pub fn of(timeline: &Timeline<impl Borrow<Script>>) -> Self {
        let Some(moment) = timeline.moment() else {
            return Self { marks: Vec::new(), sentence: "The script draws nothing".into() };
        };
        let (mut overlay, action) = (Self::default(), &moment.command.action);
        let step = moment.step();
        if moment.position != Position::End {
            if ideal(action).nth(MOST_LINES).is_none() {
                overlay.marks.extend(ideal(action).map(|figure| (Role::Ideal, figure)));
            } else if let Some(Step::Line(line, _)) = step {
                overlay.mark(Role::Ideal, Figure::Segment(spot(line.from), spot(line.to)));
            }
        }
        overlay.sentence = match (&step, moment.position) {
            (Some(step), _) => overlay.explain(action, step, timeline.frame().bounds()),
            (_, Position::Start) => "Nothing is drawn yet".into(),
            (_, Position::End) => "The finished picture".into(),
            _ if moment.recording.is_at_once() => "Too large to step through, so drawn at once".into(),
            _ => "This paints nothing".into(),
        };
        if let Some((gap, step)) = moment.recording.leak() {
            fill::mark_leak(&mut overlay, gap, step, moment.position);
        }
        overlay.marks.sort_by_key(|(role, _)| *role);
        overlay
    }

    /// Marks a step, and returns its sentence.
    fn explain(&mut self, action: &Action, step: &Step, canvas: Rect) -> String {
        // A decision value goes by the name that its table gives it.
        let name = Part::of(step).heading(action).columns.get(1).copied().unwrap_or_default();
        match (step, action) {
            (Step::Line(line, step), _) => line::explain(self, line, step, name, canvas),
            (Step::Curve(step), _) => curve::explain(self, step, name, canvas),
            (Step::ScanLine(row), _) => polygon::explain(self, row, canvas),
            (Step::Fill(step), Action::Fill(fill, _)) => fill::explain(self, fill, step),
            (&Step::Apex(vertex), _) => {
                self.cell(Role::Plotted, vertex);
                format!("Both neighbours of {vertex} have a greater y, so plot this apex")
            }
            (&Step::Point(point), _) => {
                self.cell(Role::Plotted, point);
                format!("Plot {point}")
            }
            (Step::Fill(_), _) => String::new(),
        }
    }

    fn mark(&mut self, role: Role, figure: Figure) {
        self.marks.push((role, figure));
    }

    fn cell(&mut self, role: Role, pixel: Point) {
        self.mark(role, Figure::Cells(Rect::new(pixel, pixel)));
    }

    /// The pixel that was chosen, the other candidate at an offset from it, and the point between them.
    fn candidates(&mut self, chosen: Point, (dx, dy): (i32, i32)) {
        let (x, y) = spot(chosen);
        self.cell(Role::Plotted, chosen);
        self.cell(Role::Rejected, moved(chosen, (dx, dy), 1));
        self.mark(Role::Midpoint, Figure::Dot((x + f64::from(dx) / 2.0, y + f64::from(dy) / 2.0)));
    }
}

fn moved(pixel: Point, (dx, dy): (i32, i32), times: i32) -> Point {
    Point::new(pixel.x.saturating_add(dx * times), pixel.y.saturating_add(dy * times))
}

/// A decision value against zero: `p = -2 < 0`.
fn tested(name: &str, value: impl Into<Cell>) -> String {
    let value = value.into();
    match value.number().unwrap_or_default() {
        ..0.0 => format!("{name} = {value} < 0"),
        0.0 => format!("{name} = 0, a tie"),
        _ => format!("{name} = {value} > 0"),
    }
}

/// The test and what follows from it: `p = -2 < 0, so keep y`.
fn decided(name: &str, value: impl Into<Cell>, stepped: bool, axis: char) -> String {
    format!("{}, so {} {axis}", tested(name, value), if stepped { "step" } else { "keep" })
}

fn rounded((x, y): Spot, pixel: Point) -> String {
    format!("({}, {}) rounds to {pixel}", Cell::from(x), Cell::from(y))
}

fn sealed(corner: Point) -> String {
    format!("Seal a diagonal step with {corner}, the corner nearer the true shape")
}
