//! What courses write before our first row and after our last.

use raster_core::curve::{CircleMethod, Working};
use raster_core::line::{self, Method};

use crate::command::Action;
use crate::steps::Step;
use crate::table::{Cell, Row};

/// The row that a course may put first: the pixel that is plotted before any decision.
pub fn starting_row(action: &Action, columns: &[&str]) -> Option<Row> {
    let (pixel, center, factors) = match (action.steps(None).next()?, action) {
        (Step::Line(_, line::Step::Start(pixel)), _) => (pixel, Default::default(), (0, 0)),
        (Step::Curve(step), Action::Ellipse(e, _)) => {
            (step.offset, step.center, (2 * i128::from(e.b).pow(2), 2 * i128::from(e.a).pow(2)))
        }
        (Step::Curve(step), _) if step.working == Working::Start => (step.offset, step.center, (2, 2)),
        _ => return None,
    };
    let (x, y) = (i128::from(pixel.x), i128::from(pixel.y));
    let cell = |name: &&str| match *name {
        "k" => Some(-1),
        "x" => Some(x),
        "y" => Some(y),
        "2x" | "2b²x" => Some(factors.0 * x),
        "2y" | "2a²y" => Some(factors.1 * y),
        "pixel_x" => Some(x + i128::from(center.x)),
        "pixel_y" => Some(y + i128::from(center.y)),
        _ => None,
    };
    Some(columns.iter().map(|name| cell(name).into()).collect())
}

/// The decision value that is left after a table's `last` row, which a course may write beside the last
/// pixel. At the end of an ellipse's first region, it may be that of either region.
pub fn closing_values(action: &Action, last: &Row) -> Vec<Cell> {
    let (Some(p), Some(Cell::Whole(x)), Some(Cell::Whole(y))) =
        (last.get(1).and_then(Cell::quarters), last.get(2), last.get(3))
    else {
        return Vec::new();
    };
    let quarters = match action {
        // A whole line brings the value back to where it began.
        Action::Line(line, _)
            if matches!(line.options.method, None | Some(Method::Bresenham | Method::Midpoint)) =>
        {
            let first = line.steps().find_map(|step| {
                if let line::Step::Decision(first) = step { Some(first.value) } else { None }
            });
            first.map(|value| 4 * i128::from(value)).into_iter().collect()
        }
        Action::Circle(circle, _) => {
            let midpoint = 4 * ((x + 1).pow(2) + y * y - y - i128::from(circle.radius).pow(2));
            vec![match circle.method {
                Some(CircleMethod::Bresenham) if circle.move_first => {
                    p + 4 * if p < 0 { 4 * x + 6 } else { 4 * (x - y) + 10 }
                }
                Some(CircleMethod::Bresenham) => 2 * midpoint + 4,
                _ => midpoint + i128::from(circle.fractional),
            }]
        }
        Action::Ellipse(ellipse, _) => {
            let (a, b) = (i128::from(ellipse.a), i128::from(ellipse.b));
            let midpoints = [(2 * x + 2, 2 * y - 1), (2 * x + 1, 2 * y - 2)];
            midpoints.map(|(x, y)| (b * x).pow(2) + (a * y).pow(2) - (2 * a * b).pow(2)).into()
        }
        _ => Vec::new(),
    };
    quarters.into_iter().map(Cell::Quarters).collect()
}
