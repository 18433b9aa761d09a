//! Every method and option. A new algorithm needs one line here.

use raster_core::curve::{CircleMethod, EllipseMethod};
use raster_core::fill::{Connectivity, Traversal};
use raster_core::line::{self, Rounding, Ties};
use raster_core::polygon::{self, EdgeRule, FillRule};

use super::setting::Flag;
use super::{Choice, Group, Operand, Setting};

const fn choice(name: &'static str, setting: Setting, about: &'static str) -> Choice {
    Choice { name, setting, about }
}

const fn group(title: &'static str, default: Option<&'static str>, choices: &'static [Choice]) -> Group {
    Group { title, keyword: None, choices, default, needs: None }
}

const fn option(choices: &'static [Choice; 1]) -> Group {
    group("option", None, choices)
}

#[rustfmt::skip]
pub static LINE_METHOD: Group = group("line method", Some("bresenham"), &[
    choice("incremental", Setting::Line(line::Method::Incremental), "y = slope*x + b for each x, rounded"),
    choice("dda", Setting::Line(line::Method::Dda), "equal steps along both axes, rounded exactly"),
    choice("dda float", Setting::Line(line::Method::DdaFloat), "the same by adding 32-bit floats, drift included"),
    choice("dda fixed", Setting::Line(line::Method::DdaFixed), "the same in 16.16 fixed point"),
    choice("bresenham", Setting::Line(line::Method::Bresenham), "an integer decision value; a tie steps"),
    choice("midpoint", Setting::Line(line::Method::Midpoint), "the same value; a tie stays"),
    choice("symmetric", Setting::Line(line::Method::Symmetric), "one decision plots a pixel from each end"),
    choice("doublestep", Setting::Line(line::Method::DoubleStep), "one decision plots two pixels"),
    choice("gcd", Setting::Line(line::Method::Gcd), "repeats the first of gcd(dx, dy) equal segments"),
    choice("runslice", Setting::Line(line::Method::RunSlice), "one decision plots a whole run"),
]);

#[rustfmt::skip]
const TIES: Group = Group { keyword: Some("ties"), ..group("tie rule", None, &[
    choice("step", Setting::Ties(Ties::Step), "a decision value of zero moves diagonally"),
    choice("stay", Setting::Ties(Ties::Stay), "a decision value of zero goes straight on"),
])};

pub static LINE_TIES: Group = Group {
    needs: Some((&LINE_METHOD, &["bresenham", "midpoint", "symmetric", "doublestep", "gcd", "runslice"])),
    ..TIES
};

#[rustfmt::skip]
pub static ROUNDING: Group = Group {
    keyword: Some("rounding"),
    needs: Some((&LINE_METHOD, &["dda", "dda float", "incremental"])),
    ..group("rounding mode", Some("halfup"), &[
        choice("halfup", Setting::Rounding(Rounding::HalfUp), "floor(v + 1/2)"),
        choice("away", Setting::Rounding(Rounding::Away), "halves go away from zero: C's round"),
        choice("even", Setting::Rounding(Rounding::Even), "halves go to the even side: Python's round"),
        choice("trunc", Setting::Rounding(Rounding::Trunc), "C's (int)v"),
        choice("trunchalf", Setting::Rounding(Rounding::TruncHalf), "C's (int)(v + 0.5)"),
    ])
};

pub static ORDERED: Group = option(&[choice(
    "ordered",
    Setting::Flag(Flag::Ordered),
    "start from the smaller end, so direction does not matter",
)]);

pub static SEALED: Group = option(&[choice(
    "sealed",
    Setting::Flag(Flag::Sealed),
    "plug each diagonal step, to hold an 8-connected fill",
)]);

pub static FILLED: Group =
    option(&[choice("filled", Setting::Flag(Flag::Filled), "the inside as well as the outline")]);

#[rustfmt::skip]
pub static CIRCLE_METHOD: Group = group("circle method", Some("midpoint"), &[
    choice("midpoint", Setting::Circle(CircleMethod::Midpoint), "from p0 = 1 - r, mirrored eight ways"),
    choice("bresenham", Setting::Circle(CircleMethod::Bresenham), "from d0 = 3 - 2r; the same pixels"),
    choice("cartesian", Setting::Circle(CircleMethod::Cartesian), "y = sqrt(r^2 - x^2) for each x; it leaves gaps"),
    choice("polar", Setting::Circle(CircleMethod::Polar), "(r cos t, r sin t), in steps of 1/r"),
    choice("polar8", Setting::Circle(CircleMethod::Polar8), "the same up to 45 degrees, mirrored eight ways"),
]);

pub static CIRCLE_TIES: Group = Group { needs: Some((&CIRCLE_METHOD, &["midpoint"])), ..TIES };

pub static FRACTIONAL: Group = Group {
    needs: Some((&CIRCLE_METHOD, &["midpoint"])),
    ..option(&[choice(
        "fractional",
        Setting::Flag(Flag::Fractional),
        "start from p0 = 5/4 - r; the same pixels",
    )])
};

pub static MOVE_FIRST: Group = Group {
    needs: Some((&CIRCLE_METHOD, &["bresenham"])),
    ..option(&[choice(
        "movefirst",
        Setting::Flag(Flag::MoveFirst),
        "update d with the new x and y; less round",
    )])
};

#[rustfmt::skip]
pub static ELLIPSE_METHOD: Group = group("ellipse method", Some("midpoint"), &[
    choice("midpoint", Setting::Ellipse(EllipseMethod::Midpoint), "two regions, mirrored four ways"),
]);

#[rustfmt::skip]
pub static POLYGON_METHOD: Group = group("polygon method", Some("scanline"), &[
    choice("scanline", Setting::Polygon(polygon::Method::Scanline), "fill by global and active edge tables"),
    choice("convex", Setting::Polygon(polygon::Method::Convex), "fill by one (xmin, xmax) entry a row"),
]);

#[rustfmt::skip]
pub static FILL_RULE: Group = group("fill rule", Some("evenodd"), &[
    choice("evenodd", Setting::FillRule(FillRule::EvenOdd), "fill where the number of crossings is odd"),
    choice("nonzero", Setting::FillRule(FillRule::NonZero), "fill where the winding number is not zero"),
]);

#[rustfmt::skip]
pub static EDGE_RULE: Group = group("edge rule", None, &[
    choice("halfopen", Setting::EdgeRule(EdgeRule::HalfOpen), "ceil(xl) <= x < ceil(xr); the default without `filled`"),
    choice("apex", Setting::EdgeRule(EdgeRule::Apex), "halfopen, and each vertex that is a local minimum of y"),
    choice("inclusive", Setting::EdgeRule(EdgeRule::Inclusive), "ceil(xl) <= x <= floor(xr)"),
    choice("closed", Setting::EdgeRule(EdgeRule::Closed), "halfopen, and the outline; the default with `filled`"),
]);

pub static REPEAT: Group =
    option(&[choice("repeat", Setting::Repeat, "wrap uv outside 0 to 1, instead of clamping it")]);

pub static ANGLE: Group = option(&[choice(
    "angle",
    Setting::Operand(Operand::Angle),
    "where the first vertex is, from +x towards +y",
)]);

#[rustfmt::skip]
pub static FILL_METHOD: Group = group("fill method", Some("flood4"), &[
    choice("flood4", Setting::Flood(Connectivity::Four), "pixels of the seed's colour, by 4 neighbours"),
    choice("flood8", Setting::Flood(Connectivity::Eight), "the same by 8 neighbours"),
    choice("boundary4", Setting::Boundary(Connectivity::Four), "pixels up to the border colour, by 4 neighbours"),
    choice("boundary8", Setting::Boundary(Connectivity::Eight), "the same by 8 neighbours"),
]);

pub static BORDER: Group = Group {
    needs: Some((&FILL_METHOD, &["boundary4", "boundary8"])),
    ..option(&[choice(
        "border",
        Setting::Operand(Operand::Border),
        "if not given, the latest outline's, else the pen",
    )])
};

#[rustfmt::skip]
pub static TRAVERSAL: Group = group("traversal", Some("recursive"), &[
    choice("recursive", Setting::Traversal(Traversal::Recursive), "depth first, as the textbook's calls run"),
    choice("stack", Setting::Traversal(Traversal::Stack), "pop, paint, push every neighbour"),
    choice("queue", Setting::Traversal(Traversal::Queue), "the same, first in first out"),
    choice("span", Setting::Traversal(Traversal::Span), "whole runs at a time"),
]);

pub static ORDER: Group = option(&[choice(
    "order",
    Setting::Operand(Operand::Order),
    "the neighbours to try first, by the picture's compass",
)]);

pub static FROM: Group =
    option(&[choice("from", Setting::Operand(Operand::From), "the smallest coordinates; 0 0 if not given")]);

pub static Y_DOWN: Group = option(&[choice("ydown", Setting::YDown, "y grows downwards, as on a screen")]);
