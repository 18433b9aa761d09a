//! The mistakes in students' circle programs.

use raster_core::Circle;
use raster_core::curve::CircleMethod;
use raster_core::line::Ties;

use crate::model::overlay::Spot;
use crate::model::slip::{Slip, Trials, with_slips};

#[derive(Default)]
struct Program {
    /// The update takes x and y from so many steps later than its formula means.
    lead: (i64, i64),
    /// A pixel is plotted only while y - x is at least this, where the test comes between step and plot.
    least_gap: Option<i64>,
    steps_on_the_diagonal: bool,
}

pub fn list(circle: &Circle) -> Vec<Slip> {
    let mixed_up = |does, lead| {
        let change = "2x + 1 and 2(x - y) + 1 take the new x and y; 2x + 3 and 2(x - y) + 5, like 4x + 6 and 4(x - y) + 10, take the old";
        Slip::new("old-x-y", does, change, move |program: &mut Program| program.lead = lead)
    };
    let mut slips = vec![
        mixed_up("the decision value is updated with the old x and y, in the formula for the new", (-1, -1)),
        mixed_up(
            "the decision value is updated before y is decreased, in the formula for the new y",
            (0, -1),
        ),
        mixed_up(
            "the decision value is updated before x is increased, in the formula for the new x",
            (-1, 0),
        ),
        mixed_up("the decision value is updated after y is decreased, in the formula for the old y", (0, 1)),
        mixed_up("the decision value is updated after x is increased, in the formula for the old x", (1, 0)),
        Slip::new(
            "stops-before-diagonal",
            "it stops before the pixel on the diagonal",
            "a loop that plots before it steps must go on while x <= y",
            |program: &mut Program| program.least_gap = Some(1),
        ),
        Slip::new(
            "one-step-too-many",
            "it takes one more step from the diagonal",
            "a loop that steps before it plots must stop at x = y",
            |program: &mut Program| program.steps_on_the_diagonal = true,
        ),
        Slip::style(|program: &mut Program| program.least_gap = program.least_gap.or(Some(0))),
        // Where that last step lands on the circle again, nothing shows it.
        Slip::style(|program: &mut Program| program.steps_on_the_diagonal = program.lead != (0, 0)),
    ];
    // For Bresenham's circle that is a convention, `movefirst`.
    if circle.method != Some(CircleMethod::Bresenham) {
        slips.push(mixed_up(
            "the decision value is updated with the new x and y, in the formula for the old",
            (1, 1),
        ));
    }
    slips
}

/// The start and the rest of the octant. Only the methods that decide have a program.
pub fn walk(circle: &Circle, slips: &[&Slip]) -> Option<Vec<Spot>> {
    let (mut x, mut y) = (0, i64::from(circle.radius));
    let (mut p, factor, least_to_step, program) = match circle.method {
        None | Some(CircleMethod::Midpoint) => {
            (1 - y, 1, i64::from(circle.ties == Ties::Stay && !circle.fractional), Program::default())
        }
        Some(CircleMethod::Bresenham) if circle.move_first => {
            (3 - 2 * y, 2, 0, Program { lead: (1, 1), least_gap: Some(0), ..Program::default() })
        }
        Some(CircleMethod::Bresenham) => (3 - 2 * y, 2, 0, Program::default()),
        _ => return None,
    };
    let Program { lead, least_gap, steps_on_the_diagonal } = with_slips(program, slips);
    let mut walk = vec![(x, y)];
    while x < y + i64::from(steps_on_the_diagonal) {
        x += 1;
        if p < least_to_step {
            p += factor * (2 * (x + lead.0) + 1);
        } else {
            y -= 1;
            p += factor * (2 * (x + lead.0) + 1 - 2 * (y - lead.1));
        }
        walk.push((x, y));
    }
    walk.retain(|(x, y)| least_gap.is_none_or(|gap| y - x >= gap));
    Some(walk.into_iter().map(|(x, y)| (x as f64, y as f64)).collect())
}

pub static CIRCLES: Trials = Trials {
    statement: "circle",
    usual: "",
    names: &[&["x", "xc", "cx", "x0"], &["y", "yc", "cy", "y0"], &["r"]],
    placing: 2,
    cases: &[
        ("tiny", &[0, 0, 1]),
        ("tiny", &[0, 0, 2]),
        ("small", &[0, 0, 5]),
        ("small", &[0, 0, 8]),
        ("small", &[0, 0, 9]),
        ("ties", &[0, 0, 4]),
        ("ends on the diagonal", &[0, 0, 10]),
        ("ends on the diagonal", &[0, 0, 13]),
        ("ends on the diagonal", &[0, 0, 6]),
        ("off the origin", &[30, 20, 7]),
        ("large", &[60, 70, 50]),
    ],
};
