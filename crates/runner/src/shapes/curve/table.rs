//! The tables of circles and ellipses.

use raster_core::curve::{CircleMethod, Step, Working};
use raster_core::line::Ties;
use raster_core::{Circle, Ellipse, Point};

use super::Kind;
use crate::model::table::{Cell, Heading, Row, Table, row};
use crate::shapes::line::corners_heading;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// A circle's outline, or an ellipse's first region.
    First,
    Second,
    Tip,
    Corners,
    Spans,
}

impl Stage {
    pub fn of(step: &Step) -> Self {
        match step.working {
            Working::Decision(decision) if decision.region == 2 => Self::Second,
            Working::Tip => Self::Tip,
            Working::Corner => Self::Corners,
            Working::Span { .. } => Self::Spans,
            _ => Self::First,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::First => "region 1",
            Self::Second => "region 2",
            Self::Tip => "tip",
            Self::Corners => "corners",
            Self::Spans => "spans",
        }
    }
}

pub(super) fn table(kind: Kind, stage: Stage) -> Table<'static> {
    let steps = kind
        .steps()
        .skip_while(move |step| Stage::of(step) != stage)
        .take_while(move |step| Stage::of(step) == stage);
    Table::new(heading(kind, stage), steps.filter_map(move |step| row(kind, &step)))
}

pub(super) fn stages(kind: Kind) -> Vec<Stage> {
    let (mut stages, sealed, filled) = match kind {
        Kind::Circle(circle) => (vec![Stage::First], circle.sealed, circle.filled),
        Kind::Ellipse(ellipse) => {
            // Only an ellipse that is wider than it is tall can stop short of its tips.
            let mut outline = Ellipse::new(ellipse.center, ellipse.a, ellipse.b).steps();
            let tip =
                ellipse.a > ellipse.b && !ellipse.no_tips && outline.any(|step| step.working == Working::Tip);
            let stages = [Stage::First, Stage::Second].into_iter().chain(tip.then_some(Stage::Tip));
            (stages.collect(), ellipse.sealed, ellipse.filled)
        }
    };
    stages.extend(sealed.then_some(Stage::Corners));
    stages.extend(filled.then_some(Stage::Spans));
    stages
}

/// Whether the table gives the absolute pixel beside the one relative to the centre.
fn shows_absolute(kind: Kind) -> bool {
    !matches!(kind, Kind::Ellipse(ellipse) if ellipse.center == Point::default())
}

pub(super) fn heading(kind: Kind, stage: Stage) -> Heading {
    let mut heading = match (stage, kind) {
        (Stage::Spans, _) => {
            return Heading::new("Spans", &["y", "xmin", "xmax"])
                .then("on each row, from the outline's leftmost pixel to its rightmost");
        }
        (Stage::Corners, _) => corners_heading(),
        (_, Kind::Circle(circle)) => circle_heading(&circle),
        (_, Kind::Ellipse(ellipse)) => ellipse_heading(&ellipse, stage),
    };
    if shows_absolute(kind) {
        heading.columns.extend(["pixel_x", "pixel_y"]);
    }
    heading
}

fn circle_heading(circle: &Circle) -> Heading {
    const POLAR: &[&str] = &["k", "t", "exact_x", "exact_y", "x", "y"];
    let (center, r) = (circle.center, i128::from(circle.radius));
    let start = |title: &str, columns: &[&'static str], walk: &str| {
        Heading::new(title, columns).given("r", r).then(format!("centre {center}; {walk}"))
    };
    let octant = format!("start at (0, {r}), go on while x < y, and mirror 8 ways");
    let polar = "x = round(r cos t), y = round(r sin t), with t = k/r in radians";
    match circle.method.unwrap_or(CircleMethod::Midpoint) {
        CircleMethod::Bresenham => {
            let which = if circle.move_first { "new" } else { "old" };
            start("Bresenham circle", &["k", "d", "x", "y"], &octant)
                .then(format!("d0 = 3 - 2r = {}", 3 - 2 * r))
                .then(format!("d < 0: keep y, add 4x + 6 ({which} x)"))
                .then(format!("d >= 0: step y, add 4(x - y) + 10 ({which} x and y)"))
        }
        CircleMethod::Cartesian => {
            start("Cartesian circle", &["k", "x", "exact_y", "y"], "x goes from -r to r")
                .then("y = ±round(sqrt(r² - x²))")
        }
        CircleMethod::Polar => start("Polar circle", POLAR, "go on while t < 2π").then(polar),
        CircleMethod::Polar8 => {
            start("Polar circle, one octant", POLAR, "end at t = π/4, and mirror 8 ways").then(polar)
        }
        _ => {
            let (keeps, steps) = if circle.ties == Ties::Step { ("<", ">=") } else { ("<=", ">") };
            let (one, quarters) = if circle.fractional { ("5/4", 5) } else { ("1", 4) };
            start("Midpoint circle", &["k", "p", "x", "y", "2x", "2y"], &octant)
                .then(format!("p0 = {one} - r = {}", Cell::Quarters(quarters - 4 * r)))
                .then(format!("p {keeps} 0: keep y, add 2x + 1 (new x)"))
                .then(format!("p {steps} 0: step y, add 2x + 1 - 2y (new x and y)"))
        }
    }
}

fn ellipse_heading(ellipse: &Ellipse, stage: Stage) -> Heading {
    const REGION: &[&str] = &["k", "p", "x", "y", "2b²x", "2a²y"];
    let (a, b) = (i128::from(ellipse.a), i128::from(ellipse.b));
    let start = |title: &str, columns| {
        Heading::new(format!("Midpoint ellipse, {title}"), columns).given("a", a).given("b", b)
    };
    match stage {
        Stage::First => start("region 1", REGION)
            .then(format!(
                "centre {}; start at (0, {b}), go on while 2b²x < 2a²y, and mirror 4 ways",
                ellipse.center
            ))
            .then(format!("p0 = b² - a²b + a²/4 = {}", Cell::Quarters(4 * b * b - 4 * a * a * b + a * a)))
            .then("p < 0: keep y, add 2b²x + b² (new x)")
            .then("p >= 0: step y, add 2b²x - 2a²y + b² (new x and y)"),
        Stage::Second => {
            let mut from = Point::default();
            let first = Ellipse::new(ellipse.center, ellipse.a, ellipse.b).steps().find(|step| {
                from = if Stage::of(step) == Stage::First { step.offset } else { from };
                Stage::of(step) != Stage::First
            });
            let heading = start("region 2", REGION);
            let Some(Working::Decision(first)) = first.map(|step| step.working) else {
                return heading.then("y is already 0, so this region has no steps");
            };
            heading
                .then(format!("go on from {from} while y > 0"))
                .then(format!("p0 = b²(x + 1/2)² + a²(y - 1)² - a²b² = {}", Cell::Quarters(first.quarters)))
                .then("p > 0: keep x, add a² - 2a²y (new y)")
                .then("p <= 0: step x, add 2b²x - 2a²y + a² (new x and y)")
        }
        _ => start("tip", &["x", "y"]).then("the two regions stop short of x = a, so go on along the axis"),
    }
}

pub(super) fn row(kind: Kind, step: &Step) -> Option<Row> {
    let (x, y) = (i128::from(step.offset.x), i128::from(step.offset.y));
    let (pixel_x, pixel_y) = (x + i128::from(step.center.x), y + i128::from(step.center.y));
    let mut row = match step.working {
        Working::Decision(decision) => {
            let mut row = row![decision.k, Cell::Quarters(decision.quarters), x, y];
            row.extend(match kind {
                Kind::Ellipse(e) => row![2 * i128::from(e.b).pow(2) * x, 2 * i128::from(e.a).pow(2) * y],
                Kind::Circle(circle) if circle.method != Some(CircleMethod::Bresenham) => {
                    row![2 * x, 2 * y]
                }
                _ => Row::new(),
            });
            row
        }
        Working::Height { k, exact_y } => row![k, x, exact_y, y],
        Working::Angle { k, t, exact_x, exact_y } => row![k, t, exact_x, exact_y, x, y],
        Working::Tip | Working::Corner => row![x, y],
        Working::Span { right } => {
            return Some(row![pixel_y, pixel_x, i128::from(right) + i128::from(step.center.x)]);
        }
        _ => return None,
    };
    if shows_absolute(kind) {
        row.extend(row![pixel_x, pixel_y]);
    }
    Some(row)
}
