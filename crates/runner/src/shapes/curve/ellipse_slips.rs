//! The mistakes in students' ellipse programs.

use raster_core::Ellipse;

use crate::model::overlay::Spot;
use crate::model::slip::{Slip, Trials, with_slips};

/// A term of an update: a sign, times a² or b².
#[derive(Clone, Copy)]
struct Term {
    sign: i128,
    is_a: bool,
}

/// The terms in 2x, in 2y and in 1. Straight and diagonal in region 1, then the same in region 2.
type Updates = [[Term; 3]; 4];

const UPDATES: Updates = {
    const fn term(sign: i128, is_a: bool) -> Term {
        Term { sign, is_a }
    }
    let (a, b, none) = (true, false, term(0, false));
    [
        [term(1, b), none, term(1, b)],
        [term(1, b), term(-1, a), term(1, b)],
        [none, term(-1, a), term(1, a)],
        [term(1, b), term(-1, a), term(1, a)],
    ]
};

struct Program {
    updates: Updates,
    last_y: i128,
    has_tips: bool,
}

pub fn list() -> Vec<Slip> {
    #[rustfmt::skip]
    const BRANCHES: [(&[usize], [&str; 2], &str); 6] = [
        (&[0], ["in region 1, the straight step's update has a wrong sign", "in region 1, the straight step's update mixes up a² and b²"], "add 2b²x + b²"),
        (&[1], ["in region 1, the diagonal step's update has a wrong sign", "in region 1, the diagonal step's update mixes up a² and b²"], "add 2b²x - 2a²y + b²"),
        (&[2], ["in region 2, the straight step's update has a wrong sign", "in region 2, the straight step's update mixes up a² and b²"], "add a² - 2a²y"),
        (&[3], ["in region 2, the diagonal step's update has a wrong sign", "in region 2, the diagonal step's update mixes up a² and b²"], "add 2b²x - 2a²y + a²"),
        (&[0, 1], ["both updates of region 1 have a wrong sign", "both updates of region 1 mix up a² and b²"], "add 2b²x + b², and on a diagonal step also -2a²y"),
        (&[2, 3], ["both updates of region 2 have a wrong sign", "both updates of region 2 mix up a² and b²"], "add a² - 2a²y, and on a diagonal step also 2b²x"),
    ];
    let mistakes: [fn(&mut Term); 2] = [|term| term.sign = -term.sign, |term| term.is_a = !term.is_a];
    let mut slips = Vec::new();
    for (branches, sentences, change) in BRANCHES {
        for (does, mistake) in sentences.into_iter().zip(mistakes) {
            let terms = (0..3).filter(|&term| branches.iter().all(|&branch| UPDATES[branch][term].sign != 0));
            slips.extend(terms.map(|term| {
                Slip::new("ellipse-update", does, change, move |program: &mut Program| {
                    branches.iter().for_each(|&branch| mistake(&mut program.updates[branch][term]));
                })
            }));
        }
    }
    slips.push(Slip::new(
        "one-step-too-many",
        "region 2 runs on to y = -1",
        "a loop that steps before it plots must stop at y = 0",
        |program: &mut Program| program.last_y = -1,
    ));
    slips
}

/// The start and the rest of the quadrant.
pub fn walk(ellipse: &Ellipse, slips: &[&Slip]) -> Vec<Spot> {
    let Program { updates, last_y, has_tips } =
        with_slips(Program { updates: UPDATES, last_y: 0, has_tips: !ellipse.no_tips }, slips);
    let (a, b) = (i128::from(ellipse.a), i128::from(ellipse.b));
    // Values are in quarters, so that they stay whole.
    let update = |branch: usize, x: i128, y: i128| -> i128 {
        let terms = updates[branch].iter().zip([2 * x, 2 * y, 1]);
        terms.map(|(term, factor)| 4 * term.sign * factor * if term.is_a { a * a } else { b * b }).sum()
    };
    let (mut x, mut y, mut walk) = (0, b, vec![(0, b)]);
    let mut p = 4 * b * b - 4 * a * a * b + a * a;
    while b * b * x < a * a * y {
        let steps = p >= 0;
        (x, y) = (x + 1, y - i128::from(steps));
        p += update(steps.into(), x, y);
        walk.push((x, y));
    }
    p = (b * (2 * x + 1)).pow(2) + (2 * a * (y - 1)).pow(2) - (2 * a * b).pow(2);
    while y > last_y {
        let steps = p <= 0;
        (x, y) = (x + i128::from(steps), y - 1);
        p += update(2 + usize::from(steps), x, y);
        walk.push((x, y));
    }
    walk.extend((x + 1..=a).filter(|_| has_tips).map(|x| (x, 0)));
    walk.into_iter().map(|(x, y)| (x as f64, y as f64)).collect()
}

pub static ELLIPSES: Trials = Trials {
    statement: "ellipse",
    usual: "",
    names: &[&["x", "xc", "cx", "x0"], &["y", "yc", "cy", "y0"], &["a", "rx"], &["b", "ry"]],
    placing: 2,
    cases: &[
        ("small", &[0, 0, 3, 2]),
        ("wide", &[0, 0, 8, 6]),
        ("wide", &[0, 0, 14, 5]),
        ("tall", &[0, 0, 4, 10]),
        ("tall", &[0, 0, 9, 13]),
        ("round", &[0, 0, 7, 7]),
        ("flat", &[0, 0, 9, 1]),
        ("thin", &[0, 0, 1, 9]),
        ("off the origin", &[30, 20, 7, 4]),
        ("large", &[60, 70, 41, 29]),
    ],
};
