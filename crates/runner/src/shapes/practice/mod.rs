//! Exercises that are worth doing by hand, and the stock questions of a course.

mod clipping;
mod curves;
mod dice;
mod lines;
mod polygons;
pub mod stock;
mod transforms;

use dice::Dice;
use rustc_hash::FxHashSet;

/// Every topic has many more different exercises than this.
pub const MOST_EXERCISES: usize = 200;

pub static TOPICS: &[&Topic] = &[
    &lines::BRESENHAM,
    &lines::DDA,
    &curves::CIRCLE,
    &curves::ELLIPSE,
    &polygons::FILL,
    &transforms::TRANSFORM,
    &clipping::COHEN,
    &clipping::LIANG,
    &clipping::HODGMAN,
    &curves::BEZIER,
];

#[derive(Debug)]
pub struct Topic {
    /// Its name, then any other spellings.
    pub names: &'static [&'static str],
    pub title: &'static str,
    /// A table that has all the columns of one of these sets is to be filled in, in those columns.
    pub asked: &'static [&'static [&'static str]],
    /// Whether each step chooses a pixel, which a student can point at.
    pub is_by_pixel: bool,
    /// Throws for an exercise, which may turn out not to be worth doing. The number picks its kind in turn.
    attempt: fn(&mut Dice, usize) -> Option<Exercise>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exercise {
    /// On one line.
    pub question: String,
    /// Its last line is the statement whose working is asked for.
    pub script: String,
}

impl Topic {
    pub fn named(word: &str) -> Option<&'static Self> {
        TOPICS.iter().copied().find(|topic| topic.names.iter().any(|name| name.eq_ignore_ascii_case(word)))
    }

    pub fn name(&self) -> &'static str {
        self.names[0]
    }

    /// No two are the same.
    pub fn exercises(&self, seed: u32) -> impl Iterator<Item = Exercise> {
        let (mut dice, mut seen) = (Dice::new(seed), FxHashSet::default());
        (0..MOST_EXERCISES).filter_map(move |index| {
            let turn = index + (seed % 840) as usize;
            let mut attempts = std::iter::repeat_with(|| (self.attempt)(&mut dice, turn)).flatten();
            attempts.find(|exercise| seen.insert(exercise.script.clone()))
        })
    }
}

type Place = (i32, i32);

fn written((x, y): Place) -> String {
    format!("({x}, {y})")
}

/// `A(1, 2) B(3, 4)`, with any separator.
fn labelled(places: &[Place], separator: &str) -> String {
    let each = ('A'..).zip(places).map(|(label, &place)| format!("{label}{}", written(place)));
    each.collect::<Vec<_>>().join(separator)
}

fn listed(places: &[Place], separator: &str) -> String {
    places.iter().copied().map(written).collect::<Vec<_>>().join(separator)
}

/// Positive if `c` is to the left of the way from `a` to `b`.
fn turn_of(a: Place, b: Place, c: Place) -> i32 {
    (b.0 - a.0) * (c.1 - a.1) - (b.1 - a.1) * (c.0 - a.0)
}

/// Whether a quotient has at most two decimals.
fn is_short(numerator: i32, denominator: i32) -> bool {
    denominator != 0 && 100 * numerator % denominator == 0
}

/// Each vertex of a polygon, with the next.
fn edges(vertices: &[Place]) -> impl Iterator<Item = (Place, Place)> + Clone {
    vertices.iter().copied().zip(vertices.iter().copied().cycle().skip(1))
}
