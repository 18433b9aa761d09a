//! Scan-line fills.

use super::{Dice, Exercise, Place, Topic, edges, is_short, listed, turn_of};

pub static FILL: Topic = Topic {
    names: &["polygon", "polygons", "fill", "scanline"],
    title: "The scan-line fill",
    asked: &[&["x", "xmin", "xmax"]],
    is_by_pixel: false,
    attempt: fill,
};

/// In turn a triangle, a convex quadrilateral, and a pentagon with a notch that splits some scan lines.
fn fill(dice: &mut Dice, turn: usize) -> Option<Exercise> {
    let mut within = |x, y| (dice.among(x), dice.among(y));
    let vertices = match turn % 3 {
        0 => vec![within(1..=4, 1..=3), within(8..=12, 1..=4), within(3..=9, 6..=7)],
        1 => vec![within(3..=7, 1..=2), within(9..=12, 2..=5), within(5..=9, 6..=7), within(1..=3, 3..=5)],
        _ => vec![
            within(1..=4, 1..=2),
            within(9..=12, 1..=2),
            within(10..=13, 5..=6),
            within(6..=7, 3..=4),
            within(0..=3, 5..=6),
        ],
    };
    let has_easy_slopes = edges(&vertices).all(|(from, to)| is_short(to.0 - from.0, to.1 - from.1));
    (has_easy_slopes && right_turns(&vertices)? == usize::from(turn % 3 == 2)).then(|| Exercise {
        question: format!(
            "Fill the polygon {} by scan lines. An edge is active while ymin <= y < ymax, and a span is \
             ceil(xl) <= x < ceil(xr).",
            listed(&vertices, ", ")
        ),
        script: format!("polygon {} scanline", listed(&vertices, " ")),
    })
}

/// None if a vertex is hardly a corner.
fn right_turns(vertices: &[Place]) -> Option<usize> {
    let turns = edges(vertices).zip(vertices.iter().cycle().skip(2)).map(|((a, b), &c)| turn_of(a, b, c));
    turns.map(|turn| (turn.abs() > 3).then_some(usize::from(turn < 0))).sum()
}
