//! Lines and triangles that really cross their windows, at points with short decimals.

use super::{Dice, Exercise, Place, Topic, edges, is_short, labelled, turn_of, written};

pub static COHEN: Topic = Topic {
    names: &["clip", "clipping", "cohen"],
    title: "Cohen–Sutherland clipping",
    asked: &[&["code"], &["cut_x", "cut_y", "new_code"]],
    is_by_pixel: false,
    attempt: |dice, turn| {
        let rule = "Cohen–Sutherland. The bits are top, bottom, right, left, and cuts are made in that order";
        line(dice, turn, rule, "cohen")
    },
};

pub static LIANG: Topic = Topic {
    names: &["liang"],
    title: "Liang–Barsky clipping",
    asked: &[&["p", "q", "r"], &["new_x", "new_y"]],
    is_by_pixel: false,
    attempt: |dice, turn| line(dice, turn, "Liang–Barsky", "liang"),
};

pub static HODGMAN: Topic = Topic {
    names: &["hodgman"],
    title: "Sutherland–Hodgman clipping",
    asked: &[&["new_x", "new_y"]],
    is_by_pixel: false,
    attempt: triangle,
};

struct Window {
    min: Place,
    max: Place,
}

impl Window {
    fn thrown(dice: &mut Dice) -> Self {
        let (min, size) = (dice.place(3..=6), dice.place(6..=10));
        Self { min, max: (min.0 + size.0, min.1 + size.1) }
    }

    fn corners(&self) -> [Place; 4] {
        [self.min, (self.max.0, self.min.1), self.max, (self.min.0, self.max.1)]
    }

    fn holds(&self, (x, y): Place) -> bool {
        (self.min.0..=self.max.0).contains(&x) && (self.min.1..=self.max.1).contains(&y)
    }

    /// For each side, the numerator and the denominator of the t at which a line meets it.
    fn meetings(&self, from: Place, to: Place) -> [(i32, i32); 4] {
        let (dx, dy, min, max) = (to.0 - from.0, to.1 - from.1, self.min, self.max);
        [(min.0 - from.0, dx), (max.0 - from.0, dx), (min.1 - from.1, dy), (max.1 - from.1, dy)]
    }

    /// Whether a segment is slanted, has no end in line with a side, misses the corners, and is easy to cut.
    fn suits(&self, from: Place, to: Place) -> bool {
        let (dx, dy) = (to.0 - from.0, to.1 - from.1);
        let is_easy = |(part, whole): (i32, i32)| {
            part != 0 && part != whole && is_short(part * dx, whole) && is_short(part * dy, whole)
        };
        self.meetings(from, to).into_iter().all(is_easy)
            && self.corners().iter().all(|&corner| turn_of(from, to, corner) != 0)
    }

    /// Whether a good part of a segment is inside: at least 3 of the points that cut it in tenths.
    fn is_crossed_by(&self, from: Place, to: Place) -> bool {
        let enlarged =
            Self { min: (10 * self.min.0, 10 * self.min.1), max: (10 * self.max.0, 10 * self.max.1) };
        let at =
            |tenths: i32| (10 * from.0 + tenths * (to.0 - from.0), 10 * from.1 + tenths * (to.1 - from.1));
        (1..10).filter(|&tenths| enlarged.holds(at(tenths))).count() >= 3
    }

    fn exercise(
        &self,
        (noun, statement): (&str, &str),
        points: &[Place],
        rule: &str,
        method: &str,
    ) -> Exercise {
        let (min, max) = (written(self.min), written(self.max));
        Exercise {
            question: format!(
                "Clip the {noun} {} to the window from {min} to {max} with {rule}.",
                labelled(points, ", ")
            ),
            script: format!("{statement} {}\nclip {min} {max} {method}", labelled(points, " ")),
        }
    }
}

/// Every third has one end inside, and the others have none.
fn line(dice: &mut Dice, turn: usize, rule: &str, method: &str) -> Option<Exercise> {
    let (window, ends) = (Window::thrown(dice), [dice.place(0..=20), dice.place(0..=20)]);
    let [from, to] = ends;
    let inside = ends.iter().filter(|&&end| window.holds(end)).count();
    let has_short_ratios = window.meetings(from, to).iter().all(|&(part, whole)| is_short(10 * part, whole));
    let is_slanted = from.0.abs_diff(to.0).min(from.1.abs_diff(to.1)) >= 4;
    (inside == usize::from(turn % 3 == 2)
        && is_slanted
        && has_short_ratios
        && window.suits(from, to)
        && window.is_crossed_by(from, to))
    .then(|| window.exercise(("line", "line"), &ends, rule, method))
}

/// One vertex is inside, or two, in turn.
fn triangle(dice: &mut Dice, turn: usize) -> Option<Exercise> {
    let (window, vertices) = (Window::thrown(dice), [(); 3].map(|()| dice.place(0..=18)));
    let inside = vertices.iter().filter(|&&vertex| window.holds(vertex)).count();
    let rule = "Sutherland–Hodgman: left, right, bottom, then top. Each pass starts with the edge from the last \
                vertex to the first";
    (inside == 1 + turn % 2
        && turn_of(vertices[0], vertices[1], vertices[2]) >= 50
        && edges(&vertices).all(|(from, to)| window.suits(from, to)))
    .then(|| window.exercise(("triangle", "triangle"), &vertices, rule, "hodgman"))
}
