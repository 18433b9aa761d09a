//! The working of each algorithm, as a course sets it out: the givens, then a row a step.

mod cell;
mod curve;
mod fill;
mod line;
mod polygon;
pub mod write;

use raster_core::{FrameBuffer, Line};

pub use cell::Cell;
pub use fill::Cost;

use crate::command::Action;
use crate::steps::{self, Step};

pub type Row = Vec<Cell>;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Heading {
    pub title: String,
    /// The numbers that the exercise starts from, such as `dx = 10`.
    pub givens: Vec<(&'static str, Cell)>,
    /// What follows from them, a line each: `p0 = 2dy - dx = 6`, and the rule.
    pub working: Vec<String>,
    pub columns: Vec<&'static str>,
}

impl Heading {
    fn new(title: impl Into<String>, columns: &[&'static str]) -> Self {
        Self { title: title.into(), columns: columns.to_vec(), ..Self::default() }
    }

    fn given(mut self, name: &'static str, value: impl Into<Cell>) -> Self {
        self.givens.push((name, value.into()));
        self
    }

    fn then(mut self, line: impl Into<String>) -> Self {
        self.working.push(line.into());
        self
    }

    /// The givens on one line, then the working.
    pub fn preamble(&self) -> Vec<String> {
        let givens: Vec<String> =
            self.givens.iter().map(|(name, value)| format!("{name} = {value}")).collect();
        let givens = (!givens.is_empty()).then(|| givens.join(", "));
        givens.into_iter().chain(self.working.iter().cloned()).collect()
    }
}

/// Its rows are computed as they are read.
pub struct Table<'a> {
    pub heading: Heading,
    pub rows: Box<dyn Iterator<Item = Row> + 'a>,
}

impl<'a> Table<'a> {
    fn new(heading: Heading, rows: impl Iterator<Item = Row> + 'a) -> Self {
        Self { heading, rows: Box::new(rows) }
    }

    /// The table of one part, from steps that may belong to others too.
    fn of_part(action: &'a Action, part: Part, steps: impl Iterator<Item = Step> + 'a) -> Self {
        let steps = steps
            .skip_while(move |step| Part::of(step) != part)
            .take_while(move |step| Part::of(step) == part);
        Self::new(part.heading(action), steps.flat_map(|step| rows_of(action, &step)))
    }
}

pub type Tables<'a> = Box<dyn Iterator<Item = Table<'a>> + 'a>;

/// Which of an action's tables a step belongs to. The steps of a part come one after another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Point,
    Line(Line),
    LineCorners(Line),
    Curve(curve::Stage),
    ScanLines,
    Apexes,
    Visits,
}

impl Part {
    pub fn of(step: &Step) -> Self {
        match step {
            Step::Point(_) => Self::Point,
            Step::Line(line, raster_core::line::Step::Corner(_)) => Self::LineCorners(*line),
            Step::Line(line, _) => Self::Line(*line),
            Step::Curve(step) => Self::Curve(curve::Stage::of(step)),
            Step::ScanLine(_) => Self::ScanLines,
            Step::Apex(_) => Self::Apexes,
            Step::Fill(_) => Self::Visits,
        }
    }

    /// The heading of this part of the action that it came from.
    pub fn heading(self, action: &Action) -> Heading {
        match (self, action) {
            (Self::Line(line), _) => line::heading(&line),
            (Self::LineCorners(_), _) => corners_heading(),
            (Self::Curve(stage), _) => curve::heading(action, stage),
            (Self::ScanLines, Action::Polygon(rings, _)) => polygon::scan_line_heading(rings),
            (Self::Apexes, _) => Heading::new("Apexes", &["x", "y"])
                .then("the vertices whose neighbours both have a greater y"),
            (Self::Visits, Action::Fill(fill, _)) => fill::heading(fill),
            _ => Heading::new("Point", &["x", "y"]),
        }
    }
}

fn corners_heading() -> Heading {
    Heading::new("Sealing corners", &["corner_x", "corner_y"])
        .then("at each diagonal step, the corner nearer the true shape")
}

/// A step's rows in its part's table: none for a starting pixel, and one for each edge of a scan line.
pub fn rows_of(action: &Action, step: &Step) -> Vec<Row> {
    match (step, action) {
        (Step::Point(point) | Step::Apex(point), _) => vec![vec![point.x.into(), point.y.into()]],
        (Step::Line(_, step), _) => line::row(step).into_iter().collect(),
        (Step::Curve(step), _) => curve::row(action, step).into_iter().collect(),
        (Step::ScanLine(row), Action::Polygon(rings, _)) => polygon::scan_line_rows(rings, row),
        (Step::Fill(step), Action::Fill(fill, _)) => vec![fill::row(fill, step)],
        _ => Vec::new(),
    }
}

/// Whether the action's tables depend on the picture that it is drawn on.
pub fn needs_picture(action: &Action) -> bool {
    matches!(action, Action::Fill(..))
        || matches!(action, Action::Polygon(rings, _) if rings.shading.is_some())
}

/// All of an action's tables. `before` is the picture before it, where [`needs_picture`] asks for one.
pub fn tables<'a>(action: &'a Action, before: Option<&'a FrameBuffer>) -> Tables<'a> {
    let of_part = move |part| Table::of_part(action, part, action.steps(before));
    match action {
        Action::Point(..) => Box::new([of_part(Part::Point)].into_iter()),
        Action::Line(line, _) => Box::new(line_tables(action, *line)),
        Action::Circle(..) | Action::Ellipse(..) => {
            Box::new(curve::stages(action).into_iter().map(move |stage| of_part(Part::Curve(stage))))
        }
        Action::Polygon(rings, _) if rings.is_fill => polygon::tables(action, rings, before),
        Action::Fill(fill, paint) => {
            Box::new(before.map(|before| fill::table(fill, paint, before)).into_iter())
        }
        Action::Inside(point, rings) => Box::new([polygon::inside_table(rings, *point)].into_iter()),
        _ => Box::new(
            action
                .polylines()
                .flat_map(|polyline| polyline.lines())
                .flat_map(|line| line_tables(action, line)),
        ),
    }
}

fn line_tables(action: &Action, line: Line) -> impl Iterator<Item = Table<'_>> {
    let parts = [Some(Part::Line(line)), line.options.sealed.then_some(Part::LineCorners(line))];
    parts.into_iter().flatten().map(move |part| Table::of_part(action, part, steps::along(line)))
}
