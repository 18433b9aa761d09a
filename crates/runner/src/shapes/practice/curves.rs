//! Circles, ellipses and Bézier curves.

use super::{Dice, Exercise, Place, Topic, listed, turn_of, written};

pub static CIRCLE: Topic = Topic {
    names: &["circle", "circles"],
    title: "The midpoint circle",
    asked: &[&["p", "x", "y"]],
    is_by_pixel: true,
    attempt: circle,
};

pub static ELLIPSE: Topic = Topic {
    names: &["ellipse", "ellipses"],
    title: "The midpoint ellipse",
    asked: &[&["p", "x", "y"]],
    is_by_pixel: true,
    attempt: ellipse,
};

pub static BEZIER: Topic = Topic {
    names: &["bezier", "beziers", "bézier", "béziers"],
    title: "Bézier curves",
    asked: &[&["exact_x", "exact_y"]],
    is_by_pixel: false,
    attempt: bezier,
};

/// Sizes come in turn, since the same size about another centre is much the same exercise.
fn circle(dice: &mut Dice, turn: usize) -> Option<Exercise> {
    // The decision value between rows y and y - 1, in column x.
    let has_tie = |r: i32| (1..=r).any(|y| (1..=y).any(|x| x * x + y * y - y == r * r));
    let radii: Vec<i32> = (5..=16).filter(|&radius| !has_tie(radius)).collect();
    let (radius, centre) = (radii[turn % radii.len()], written(dice.place(0..=9)));
    Some(Exercise {
        question: format!(
            "Find the first octant of the circle of radius {radius} about {centre} with the midpoint \
             algorithm. Measure x and y from the centre, and start at (0, {radius}) with p0 = 1 - r."
        ),
        script: format!("circle {centre} {radius} midpoint"),
    })
}

fn ellipse(dice: &mut Dice, turn: usize) -> Option<Exercise> {
    let sizes =
        (5..=9).flat_map(|long| (long / 2 + 1..long).flat_map(move |short| [(long, short), (short, long)]));
    let sizes: Vec<Place> = sizes.filter(|&(a, b)| !ellipse_has_tie(a, b)).collect();
    let ((a, b), centre) = (sizes[turn % sizes.len()], written(dice.place(0..=6)));
    Some(Exercise {
        question: format!(
            "Find the first quadrant of the ellipse with a = {a} and b = {b} about {centre} with the \
             midpoint algorithm. Measure x and y from the centre, and start at (0, {b}). Region 1 lasts \
             while 2b²x < 2a²y."
        ),
        script: format!("ellipse {centre} {a} {b}"),
    })
}

/// Whether it passes through a midpoint, or through a pixel that is just between its two regions.
fn ellipse_has_tie(a: i32, b: i32) -> bool {
    // Four times the ellipse's function, at half of these coordinates.
    let outside = |x: i32, y: i32| b * b * x * x + a * a * y * y - 4 * a * a * b * b;
    let is_tie = |x: i32, y: i32| {
        let is_crossed = outside(2 * x - 1, 2 * y - 1) < 0 && outside(2 * x + 1, 2 * y + 1) > 0;
        is_crossed && b * b * x == a * a * y
            || outside(2 * x, 2 * y + 1) == 0
            || outside(2 * x + 1, 2 * y) == 0
    };
    (0..=a).any(|x| (0..=b).any(|y| is_tie(x, y)))
}

/// Quadratic and cubic in turn. The coordinates are multiples of 4, which keeps the decimals short.
fn bezier(dice: &mut Dice, turn: usize) -> Option<Exercise> {
    let (count, kind) = [(3, "quadratic"), (4, "cubic")][turn % 2];
    let points: Vec<Place> = (0..count).map(|_| dice.place(0..=6)).map(|(x, y)| (4 * x, 4 * y)).collect();
    let goes_right = points.windows(2).all(|pair| pair[0].0 < pair[1].0);
    let bends = points.windows(3).all(|three| turn_of(three[0], three[1], three[2]).abs() >= 64);
    (goes_right && bends).then(|| Exercise {
        question: format!(
            "Find the points at t = 0, 1/4, 1/2, 3/4 and 1 of the {kind} Bézier curve with control points {}.",
            listed(&points, ", ")
        ),
        script: format!("bezier {}", listed(&points, " ")),
    })
}
