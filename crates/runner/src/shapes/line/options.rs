//! The methods and options of lines. A new algorithm needs one line here.

use raster_core::line::{Method, Options, Rounding, Ties};

use crate::model::form::{Choice, Group, Setting};

pub static GROUPS: [&Group; 5] = [&LINE_METHOD, &LINE_TIES, &ROUNDING, &ORDERED, &SEALED];

#[rustfmt::skip]
pub static LINE_METHOD: Group = Group::new("line method", Some("bresenham"), &[
    Choice::of("incremental", &Method::Incremental, "y = slope*x + b for each x, rounded"),
    Choice::of("dda", &Method::Dda, "equal steps along both axes, rounded exactly"),
    Choice::of("dda float", &Method::DdaFloat, "the same by adding 32-bit floats, drift included"),
    Choice::of("dda fixed", &Method::DdaFixed, "the same in 16.16 fixed point"),
    Choice::of("bresenham", &Method::Bresenham, "an integer decision value; a tie steps"),
    Choice::of("midpoint", &Method::Midpoint, "the same value; a tie stays"),
    Choice::of("symmetric", &Method::Symmetric, "one decision plots a pixel from each end"),
    Choice::of("doublestep", &Method::DoubleStep, "one decision plots two pixels"),
    Choice::of("gcd", &Method::Gcd, "repeats the first of gcd(dx, dy) equal segments"),
    Choice::of("runslice", &Method::RunSlice, "one decision plots a whole run"),
]);

#[rustfmt::skip]
pub const TIES: Group = Group { keyword: Some("ties"), ..Group::new("tie rule", None, &[
    Choice::of("step", &Ties::Step, "a decision value of zero moves diagonally"),
    Choice::of("stay", &Ties::Stay, "a decision value of zero goes straight on"),
])};

pub static LINE_TIES: Group = Group {
    needs: Some((&LINE_METHOD, &["bresenham", "midpoint", "symmetric", "doublestep", "gcd", "runslice"])),
    ..TIES
};

#[rustfmt::skip]
pub static ROUNDING: Group = Group {
    keyword: Some("rounding"),
    needs: Some((&LINE_METHOD, &["dda", "dda float", "incremental"])),
    ..Group::new("rounding mode", Some("halfup"), &[
        Choice::of("halfup", &Rounding::HalfUp, "floor(v + 1/2)"),
        Choice::of("away", &Rounding::Away, "halves go away from zero: C's round"),
        Choice::of("even", &Rounding::Even, "halves go to the even side: Python's round"),
        Choice::of("trunc", &Rounding::Trunc, "C's (int)v"),
        Choice::of("trunchalf", &Rounding::TruncHalf, "C's (int)(v + 0.5)"),
    ])
};

pub static ORDERED: Group =
    Group::lone(&[Choice::flag("ordered", "start from the smaller end, so direction does not matter")]);

pub static SEALED: Group =
    Group::lone(&[Choice::flag("sealed", "plug each diagonal step, to hold an 8-connected fill")]);

#[inline]
pub fn set(options: &mut Options, setting: Setting) {
    options.method = setting.value().or(options.method);
    options.ties = setting.value().or(options.ties);
    options.rounding = setting.value().unwrap_or(options.rounding);
    options.ordered = setting.flag(&ORDERED, options.ordered);
    options.sealed = setting.flag(&SEALED, options.sealed);
}

pub fn holds(options: &Options, setting: Setting) -> bool {
    setting.is(options.method.unwrap_or(Method::Bresenham))
        || setting.is(options.tie_rule())
        || setting.is(options.rounding)
        || setting.is_flag(&ORDERED, options.ordered)
        || setting.is_flag(&SEALED, options.sealed)
}
