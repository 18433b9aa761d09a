//! The mistakes in students' line programs.

use raster_core::line::Method;

use super::Line;
use super::program::{Division, Program, is_sampled};
use crate::model::overlay::Spot;
use crate::model::slip::{Slip, Slips, Trials, with_slips};
use crate::model::{Ground, PixelSet};

fn slip(cause: &'static str, does: &'static str, change: &'static str, alter: fn(&mut Program)) -> Slip {
    Slip::new(cause, does, change, alter)
}

fn of_any_method() -> Vec<Slip> {
    let forwards = |does, alter| {
        slip(
            "left-to-right-only",
            does,
            "count the steps by |dx| and |dy|, and move by their signs; or swap the ends",
            alter,
        )
    };
    let stuck = |alter| {
        slip(
            "major-axis-stuck",
            "the major axis never advances",
            "move along it on every step, whatever the other axis does",
            alter,
        )
    };
    vec![
        slip(
            "no-steep-case",
            "it steps x every time, which only suits a slope from -1 to 1",
            "when |dy| > |dx|, step y every time, and swap the roles of dx and dy",
            |program| program.always_steps_x = true,
        ),
        slip(
            "y-only-rises",
            "y can only grow, so a falling line climbs",
            "move y by the sign of dy",
            |program| program.loses_sign[1] = true,
        ),
        forwards("the loop never runs when the difference is negative, so nothing is drawn", |program| {
            program.only_forwards = true
        }),
        forwards(
            "the loop never runs when the difference is negative, so only the start is drawn",
            |program| {
                (program.only_forwards, program.plots_start) = (true, true);
            },
        ),
        forwards("it compares dx and dy with their signs, and never runs backwards", |program| {
            (program.only_forwards, program.compares_signed) = (true, true);
        }),
        forwards("it compares dx and dy with their signs, and backwards draws only the start", |program| {
            (program.only_forwards, program.compares_signed, program.plots_start) = (true, true, true);
        }),
        slip(
            "no-last-pixel",
            "the last pixel is missing",
            "a line of n steps has n + 1 pixels: loop with <=, or plot once more after the loop",
            |program| program.extra_steps -= 1,
        ),
        slip(
            "no-first-pixel",
            "the first pixel is missing",
            "plot the start before the first step",
            |program| program.skips_first = true,
        ),
        slip(
            "one-step-too-many",
            "it goes one pixel past the end",
            "if the start is plotted before the loop, loop with < and not <=",
            |program| program.extra_steps += 1,
        ),
        slip(
            "signs-lost",
            "dx and dy have lost their signs, so it runs away from the end",
            "take abs only to count the steps; each increment keeps its sign",
            |program| program.loses_sign = [true; 2],
        ),
        stuck(|program| program.is_stuck = [true; 2]),
        stuck(|program| program.is_stuck[0] = true),
        stuck(|program| program.is_stuck[1] = true),
    ]
}

fn of_decisions() -> Vec<Slip> {
    vec![
        slip(
            "y-only-rises",
            "dy is negative, so the decision value stays negative and y never moves",
            "use |dy| in the decision value, and move y by the sign of dy",
            |program| program.keeps_dy_negative = true,
        ),
        slip(
            "updated-before-test",
            "2dy is added before the first test, so the minor axis steps one pixel early",
            "test p0 = 2dy - dx as it is, and update it afterwards",
            |program| program.updates_first = true,
        ),
    ]
}

fn of_samples() -> Vec<Slip> {
    let whole = |does, alter| {
        slip("integer-slope", does, "divide as floats: (float)dy / dx in C, and / for // in Python", alter)
    };
    vec![
        whole("the increments are cut to whole numbers by integer division", |program| {
            program.division = Division::Truncated
        }),
        whole("the increments are floored by integer division", |program| {
            program.division = Division::Floored
        }),
        whole("the slope is cut to a whole number by integer division", |program| {
            program.division = Division::Slope
        }),
        whole("1/m is cut to a whole number by integer division", |program| {
            program.division = Division::Inverse
        }),
        slip(
            "not-rounded",
            "the values are right, but they are never rounded to pixels",
            "keep the exact values for the next step, and plot round(x), round(y)",
            |program| program.prints_exact = true,
        ),
        Slip::style(|program: &mut Program| program.sums_doubles = true),
    ]
}

impl Slips for Line {
    fn list(&self, _: &PixelSet) -> Vec<Slip> {
        [of_any_method(), if is_sampled(&self.line) { of_samples() } else { of_decisions() }].concat()
    }

    fn run(&self, slips: &[&Slip], _: Ground<'_>, each: &mut dyn FnMut(&[Spot])) {
        if !self.line.options.sealed && self.line.options.method != Some(Method::DdaFixed) {
            each(&with_slips(Program::default(), slips).run(&self.line));
        }
    }

    fn trials(&self) -> Option<&'static Trials> {
        Some(&LINES)
    }
}

/// Only the ties have an even number of steps, and that is a power of two, so no float drifts across a half.
/// Nothing is negative, where ways of rounding part.
pub static LINES: Trials = Trials {
    statement: "line",
    usual: "",
    names: &[&["x0"], &["y0"], &["x1"], &["y1"]],
    placing: 0,
    cases: &[
        ("shallow, rising", &[2, 3, 9, 6]),
        ("shallow, rising", &[20, 10, 41, 27]),
        ("shallow, falling", &[2, 8, 9, 5]),
        ("steep, rising", &[3, 2, 6, 9]),
        ("steep, rising", &[10, 20, 27, 41]),
        ("steep, falling", &[3, 9, 6, 2]),
        ("right to left", &[9, 3, 2, 6]),
        ("right to left", &[9, 8, 2, 5]),
        ("right to left", &[6, 2, 3, 9]),
        ("right to left", &[6, 9, 3, 2]),
        ("horizontal", &[2, 4, 7, 4]),
        ("horizontal", &[7, 4, 2, 4]),
        ("vertical", &[4, 2, 4, 7]),
        ("vertical", &[4, 7, 4, 2]),
        ("diagonal", &[2, 3, 7, 8]),
        ("diagonal", &[7, 3, 2, 8]),
        ("ties", &[2, 2, 10, 6]),
        ("ties", &[10, 6, 2, 2]),
        ("ties", &[2, 6, 10, 2]),
        ("ties", &[8, 4, 6, 8]),
        ("one point", &[5, 5, 5, 5]),
    ],
};
