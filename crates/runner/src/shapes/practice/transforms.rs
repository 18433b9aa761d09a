//! Transforms of a triangle, whose images have whole coordinates.

use super::{Dice, Exercise, Topic, labelled, turn_of, written};

pub static TRANSFORM: Topic = Topic {
    names: &["transform", "transforms"],
    title: "Transforms",
    asked: &[&["new_x", "new_y"]],
    is_by_pixel: false,
    attempt: transform,
};

fn transform(dice: &mut Dice, turn: usize) -> Option<Exercise> {
    let [a, b, c] = [(); 3].map(|()| dice.place(0..=7));
    let (pivot, (tx, ty)) = (dice.place(1..=4), dice.place(-5..=5));
    let (about, degrees) = (written(pivot), dice.one_of(&[90, 180, 270]));
    let (sx, sy) = dice.one_of(&[(2, 2), (2, 3), (3, 2), (2, 1), (1, 3)]);
    let (task, operation) = match turn % 6 {
        0 => (
            format!("Rotate # by {degrees}° anticlockwise about {about}"),
            format!("rotate {degrees} about {about}"),
        ),
        1 => (
            format!("Scale # by sx = {sx} and sy = {sy}, keeping {about} fixed"),
            format!("scale {sx} {sy} about {about}"),
        ),
        2 => {
            let mirror = format!("{} {}", dice.one_of(&["x =", "y =", "y = x +", "y = x -"]), pivot.0);
            (format!("Reflect # in the line {mirror}"), format!("reflect {mirror}"))
        }
        3 => (
            format!(
                "Translate # by ({tx}, {ty}), then rotate it by {degrees}° anticlockwise about the origin"
            ),
            format!("translate ({tx}, {ty}) then rotate {degrees}"),
        ),
        4 => {
            let (factor, y) = (dice.one_of(&[1, 2]), pivot.1);
            (
                format!("Shear # along x by a factor of {factor}, keeping the line y = {y} fixed"),
                format!("shear {factor} 0 about (0, {y})"),
            )
        }
        _ => (
            format!("Scale # by sx = {sx} and sy = {sy} about the origin, then translate it by ({tx}, {ty})"),
            format!("scale {sx} {sy} then translate ({tx}, {ty})"),
        ),
    };
    (turn_of(a, b, c) >= 12 && tx != 0 && ty != 0).then(|| Exercise {
        question: task.replace('#', &format!("the triangle {}", labelled(&[a, b, c], ", ")))
            + ". Find its new vertices.",
        script: format!("triangle {}\n{operation}", labelled(&[a, b, c], " ")),
    })
}
