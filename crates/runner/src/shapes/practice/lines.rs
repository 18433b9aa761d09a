//! Lines, in every octant in turn.

use super::{Dice, Exercise, Topic, is_short, written};

pub static BRESENHAM: Topic = Topic {
    names: &["line", "lines", "bresenham"],
    title: "Bresenham's line",
    asked: &[&["p", "x", "y"]],
    is_by_pixel: true,
    attempt: |dice, turn| {
        let major = dice.among(5..=9);
        let minor = dice.among(2..=major - 1);
        line(dice, turn, (major, minor), ("Bresenham's algorithm", "bresenham"))
    },
};

pub static DDA: Topic = Topic {
    names: &["dda"],
    title: "The DDA line",
    asked: &[&["exact_x", "exact_y", "x", "y"]],
    is_by_pixel: true,
    attempt: |dice, turn| {
        let major = dice.among(5..=10);
        let minor = Some(dice.among(1..=major - 1)).filter(|&minor| is_short(minor, major))?;
        line(dice, turn, (major, minor), ("the DDA", "dda"))
    },
};

fn line(
    dice: &mut Dice,
    turn: usize,
    (major, minor): (i32, i32),
    (name, method): (&str, &str),
) -> Option<Exercise> {
    let passes_between_pixels = (1..major).any(|step| 2 * minor * step % (2 * major) == major);
    if passes_between_pixels {
        return None;
    }
    let (a, b) = (major, minor);
    let (dx, dy) = [(a, b), (b, a), (-b, a), (-a, b), (-a, -b), (-b, -a), (b, -a), (a, -b)][turn % 8];
    // No coordinate is negative, since courses round those differently.
    let corner = dice.place(0..=9);
    let start = (corner.0 - dx.min(0), corner.1 - dy.min(0));
    let (from, to) = (written(start), written((start.0 + dx, start.1 + dy)));
    Some(Exercise {
        question: format!("Digitise the line from {from} to {to} with {name}, starting at {from}."),
        script: format!("line {from} {to} {method}"),
    })
}
