//! How the operations are written.

use raster_core::clip::Method;
use raster_core::transform::Mirror;

use super::clip::{self, Way};
use super::{Stage, blocks, transforms};
use crate::model::form::{Choice, Form, Group, Tail, joined};
use crate::model::{Arguments, Outcome};
use crate::shapes::{Block, PAINT, Statement};

/// `$read` gives the operation, and how many of the values it took.
macro_rules! operation {
    ($read:path, $($field:ident: $value:expr),* $(,)?) => {{
        const READ: fn(&mut dyn Arguments, &crate::shapes::Draft) -> Outcome<(Stage, usize)> = $read;
        Statement {
            form: Form { $($field: $value,)* rounded: 0, ..Form::BARE },
            run: |arguments, draft| super::run(READ(arguments, draft)?, arguments, draft),
            block: Some(Block {
                check: |_, _| Ok(()),
                open: |arguments, draft| blocks::open(READ(arguments, draft)?, arguments, draft),
                close: blocks::close,
            }),
        }
    }};
}

pub static TRANSLATE: Statement = operation! {
    transforms::translate,
    names: &["translate"],
    numbers: &["TX", "TY"],
    neutral: Some(0.0),
    tail: PAINT,
    groups: &COMMON,
    about: "Moves a shape. Like every operation, it draws and prints the image of the latest shape;\n\
            with a block, it draws only the images of the block's shapes.",
    example: "triangle A(0, 0) B(6, 1) C(2, 5)\ntranslate 8 3",
};

pub static SCALE: Statement = operation! {
    transforms::scale,
    names: &["scale"],
    tail: Tail::Many("SX [SY]"),
    keys: &["SX", "SY"],
    neutral: Some(1.0),
    groups: &PIVOTED,
    about: "Changes a shape's size. With one factor, both axes get it.",
    example: "rect A(1, 1) C(4, 3)\nscale 3 2 about A",
};

pub static ROTATE: Statement = operation! {
    transforms::rotate,
    names: &["rotate"],
    numbers: &["DEGREES"],
    tail: PAINT,
    groups: &joined::<5>(&[&SENSE], &PIVOTED),
    about: "Turns a shape. It goes from +x towards +y.",
    example: "for k from 0 to 5 { rotate 60*k { ellipse 9 0 7 2 } }",
};

pub static REFLECT: Statement = operation! {
    transforms::reflect,
    names: &["reflect"],
    tail: Tail::Many("MIRROR"),
    groups: &joined::<4>(&[&MIRROR], &COMMON),
    fillers: &["about", "in", "across", "through", "the", "line"],
    takes_equation: true,
    about: "Mirrors a shape. The mirror is an axis, a point `X Y`, the line through `X0 Y0 X1 Y1`, or an\n\
            equation such as `x = 6`, `y = (x+4)/2` or `3x - 4y + 8 = 0`.",
    example: "triangle A(2, 1) B(9, 2) C(6, 6)\nreflect y = 2x + 4",
};

pub static SHEAR: Statement = operation! {
    transforms::shear,
    names: &["shear"],
    numbers: &["SHX", "SHY"],
    neutral: Some(0.0),
    tail: PAINT,
    groups: &PIVOTED,
    about: "Slants a shape. x' = x + SHX*y and y' = y + SHY*x, at once.",
    example: "rect 0 0 6 6\nshear 2 0",
};

pub static MATRIX: Statement = operation! {
    transforms::matrix,
    names: &["matrix"],
    numbers: &["A", "B", "C", "D", "E", "F"],
    tail: Tail::Many("[0 0 1]"),
    groups: &COMMON,
    about: "Applies any affine matrix. x' = Ax + By + C and y' = Dx + Ey + F.",
    example: "rect 0 0 4 4\nmatrix (2, 1, 6) (0, 2, 0)",
};

pub static VIEWPORT: Statement = operation! {
    transforms::viewport,
    names: &["viewport"],
    numbers: &["WX0", "WY0", "WX1", "WY1", "VX0", "VY0", "VX1", "VY1"],
    tail: PAINT,
    groups: &COMMON,
    fillers: &["window", "viewport"],
    about: "Maps a window to a viewport. Each corner goes to the same corner, and nothing is clipped.",
    example: "point P(30, 80)\nviewport (20, 40) (80, 80) (30, 40) (60, 60)",
};

pub static CLIP: Statement = operation! {
    clip::read,
    names: &["clip"],
    tail: Tail::Many("X0 Y0 X1 Y1 [X Y …]"),
    keys: &["XMIN", "YMIN", "XMAX", "YMAX"],
    fillers: &["window", "the", "against", "using"],
    groups: &joined::<6>(&[&CLIP_METHOD, &ORDER, &BITS], &COMMON),
    about: "Keeps what is inside a window. That is an upright rectangle by two opposite corners, or a\n\
            convex polygon by its vertices.",
    example: "line P(1, 3) Q(20, 18)\nclip (5, 5) (16, 13) liang",
};

static COMMON: [&Group; 3] = [&SUBJECT, &ROWS, &THEN];
static PIVOTED: [&Group; 4] = joined(&[&ABOUT], &COMMON);

pub static THEN: Group =
    Group::lone(&[Choice::flag("then", "another operation follows, and is applied next")]);
pub static ROWS: Group = Group::lone(&[Choice::flag("rows", "show the matrices for row vectors")]);
pub static ABOUT: Group =
    Group::lone(&[Choice::taking("about", &["X", "Y"], "the point that stays; the origin if not given")]);
pub static ORDER: Group =
    Group::lone(&[Choice::taking("order", &["SIDES"], "the order of cuts or passes, such as \"L R B T\"")]);
pub static BITS: Group = Group::lone(&[Choice::taking(
    "bits",
    &["SIDES"],
    "the order of a code's bits; \"T B R L\" if not given",
)]);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Subject {
    Original,
    All,
}

#[rustfmt::skip]
static SUBJECT: Group = Group { keyword: Some("of"), ..Group::new("subject", None, &[
    Choice::of("original", &Subject::Original, "the latest shape that is no image"),
    Choice::of("all", &Subject::All, "every shape that is no image"),
])};

/// Whether it is clockwise.
#[rustfmt::skip]
static SENSE: Group = Group::new("direction", None, &[
    Choice::of("clockwise", &true, "as seen in the picture"),
    Choice::of("anticlockwise", &false, "as seen in the picture"),
    Choice::of("counterclockwise", &false, "the same"),
]);

#[rustfmt::skip]
static MIRROR: Group = Group::new("mirror", None, &[
    Choice::of("xaxis", &Mirror::XAxis, "the line y = 0"),
    Choice::of("yaxis", &Mirror::YAxis, "the line x = 0"),
    Choice::of("origin", &Mirror::Point(raster_core::Position::new(0.0, 0.0)), "the point (0, 0)"),
]);

#[rustfmt::skip]
pub static CLIP_METHOD: Group = Group::new("clipping method", None, &[
    Choice::of("cohen", &Way::Line(Method::CohenSutherland), "Cohen-Sutherland, by region codes; the default for a line"),
    Choice::of("liang", &Way::Line(Method::LiangBarsky), "Liang-Barsky, by four inequalities"),
    Choice::of("midpoint", &Way::Line(Method::Midpoint), "subdivision, until a piece is under a pixel"),
    Choice::of("cyrus", &Way::Line(Method::CyrusBeck), "Cyrus-Beck; the default for a line in a window that is no rectangle"),
    Choice::of("hodgman", &Way::Hodgman, "Sutherland-Hodgman, a pass for each edge; the default for a polygon"),
    Choice::of("scissor", &Way::Scissor, "keep the pixels inside; the default for other shapes, and in a block"),
]);
