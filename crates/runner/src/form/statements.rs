//! Every built-in statement.

use super::options::*;
use super::{Form, Group, Tail};

/// A built-in statement. They are in the order of [`FORMS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Canvas,
    Color,
    Point,
    Line,
    Polyline,
    Circle,
    Ellipse,
    Polygon,
    Vertex,
    Ring,
    Rect,
    Regular,
    Fill,
    Inside,
    Classify,
    Address,
    Print,
}

impl Kind {
    pub fn form(self) -> &'static Form {
        &FORMS[self as usize]
    }
}

const PAINT: Tail = Tail::Optional("PAINT");
const POINTS: Tail = Tail::Many("X Y X Y …");

static LINE_GROUPS: [&Group; 5] = [&LINE_METHOD, &LINE_TIES, &ROUNDING, &ORDERED, &SEALED];

/// `rect` and `polygon` take all but the first, and `regular` all but the last.
#[rustfmt::skip]
static POLYGON_GROUPS: [&Group; 11] = [
    &ANGLE, &FILLED, &POLYGON_METHOD, &FILL_RULE, &EDGE_RULE,
    &LINE_METHOD, &LINE_TIES, &ROUNDING, &ORDERED, &SEALED, &REPEAT,
];

pub static FORMS: [Form; 17] = [
    Form {
        kind: Kind::Canvas,
        names: &["canvas"],
        numbers: &["W", "H"],
        tail: Tail::Optional("BACKGROUND"),
        groups: &[&FROM, &Y_DOWN],
        about: "Sets the picture's size, once, before any drawing. With no canvas the picture is white,\n\
                y points up, and it fits what is drawn.",
        example: "canvas 21 21 from -10 -10 ivory\ncircle 0 0 8",
    },
    Form {
        kind: Kind::Color,
        names: &["color", "colour"],
        numbers: &[],
        tail: Tail::Required("PAINT"),
        groups: &[],
        about: "Sets the pen. Statements that name no paint use it; it is black at first.",
        example: "color crimson\nline 0 0 8 3",
    },
    Form {
        kind: Kind::Point,
        names: &["point"],
        numbers: &["X", "Y"],
        tail: PAINT,
        groups: &[],
        about: "Paints one pixel.",
        example: "for x from -4 to 4 { point x x*x/2 blue }",
    },
    Form {
        kind: Kind::Line,
        names: &["line"],
        numbers: &["X0", "Y0", "X1", "Y1"],
        tail: PAINT,
        groups: &LINE_GROUPS,
        about: "Draws a line. Both ends are drawn, walking from the first to the second.",
        example: "line (20, 10) (30, 18) bresenham",
    },
    Form {
        kind: Kind::Polyline,
        names: &["polyline"],
        numbers: &[],
        tail: POINTS,
        groups: &LINE_GROUPS,
        about: "Draws lines from each point to the next. The points may come from `vertex` statements\n\
                in a block instead.",
        example: "polyline (0, 0) (4, 7) (9, 2) (14, 6) dda",
    },
    Form {
        kind: Kind::Circle,
        names: &["circle"],
        numbers: &["X", "Y", "R"],
        tail: PAINT,
        groups: &[&CIRCLE_METHOD, &CIRCLE_TIES, &FRACTIONAL, &MOVE_FIRST, &FILLED, &SEALED],
        about: "Draws a circle. Its centre is (X, Y) and its radius R.",
        example: "circle 0 0 10 midpoint\ncircle 0 0 4 filled red",
    },
    Form {
        kind: Kind::Ellipse,
        names: &["ellipse"],
        numbers: &["X", "Y", "A", "B"],
        tail: PAINT,
        groups: &[&ELLIPSE_METHOD, &FILLED, &SEALED],
        about: "Draws an ellipse. Its centre is (X, Y), and its semi-axes are A along x and B along y.",
        example: "ellipse 0 0 8 6",
    },
    Form {
        kind: Kind::Polygon,
        names: &["polygon"],
        numbers: &[],
        tail: POINTS,
        groups: POLYGON_GROUPS.split_at(1).1,
        about: "Draws a polygon. It is an outline unless an option asks for a fill. A colour after every\n\
                vertex shades it (Gouraud); `uv(U, V)` after every vertex maps the paint onto it. The\n\
                vertices may come from `vertex` statements in a block instead.",
        example: "polygon (0, 0) (12, 2) (5, 9) scanline\npolygon (14, 0) red (26, 0) lime (20, 10) blue",
    },
    Form {
        kind: Kind::Vertex,
        names: &["vertex"],
        numbers: &["X", "Y"],
        tail: Tail::Optional("COLOR or uv(U, V)"),
        groups: &[],
        about: "Adds a vertex, in the block of a polygon or a polyline.",
        example: "polygon filled nonzero gold {\n    for k from 0 to 4 { vertex 12*sin(144*k) 12*cos(144*k) }\n}",
    },
    Form {
        kind: Kind::Ring,
        names: &["ring"],
        numbers: &[],
        tail: Tail::Nothing,
        groups: &[],
        about: "Starts another contour, such as a hole, in the block of a polygon.",
        example: "polygon filled {\n    vertex 0 0; vertex 20 0; vertex 10 16\n    ring\n    \
                  vertex 6 3; vertex 14 3; vertex 10 10\n}",
    },
    Form {
        kind: Kind::Rect,
        names: &["rect"],
        numbers: &["X0", "Y0", "X1", "Y1"],
        tail: PAINT,
        groups: POLYGON_GROUPS.split_at(1).1,
        about: "Draws a rectangle from two opposite corners. It is a polygon: an outline unless an option\n\
                asks for a fill. A colour or `uv(U, V)` may follow both corners.",
        example: "rect 0 0 11 7 filled hatch(navy)",
    },
    Form {
        kind: Kind::Regular,
        names: &["regular"],
        numbers: &["X", "Y", "R", "SIDES"],
        tail: PAINT,
        groups: POLYGON_GROUPS.split_at(POLYGON_GROUPS.len() - 1).0,
        about: "Draws a regular polygon. Its vertices are R from (X, Y), and it is an outline unless an\n\
                option asks for a fill.",
        example: "regular 0 0 10 5 angle 90 filled teal",
    },
    Form {
        kind: Kind::Fill,
        names: &["fill"],
        numbers: &["X", "Y"],
        tail: PAINT,
        groups: &[&FILL_METHOD, &BORDER, &TRAVERSAL, &ORDER],
        about: "Spreads paint from a seed pixel.",
        example: "circle 0 0 10\nfill 5 5 boundary4 red",
    },
    Form {
        kind: Kind::Inside,
        names: &["inside"],
        numbers: &["X", "Y"],
        tail: Tail::Nothing,
        groups: &[],
        about: "Says whether a point is in the latest polygon. It applies both fill rules.",
        example: "polygon 0 10 6 -8 -10 3 10 3 -6 -8\ninside 0 0",
    },
    Form {
        kind: Kind::Classify,
        names: &["classify"],
        numbers: &[],
        tail: Tail::Nothing,
        groups: &[],
        about: "Says whether the latest polygon is convex, concave or complex.",
        example: "polygon 0 0 8 0 4 2 4 8\nclassify",
    },
    Form {
        kind: Kind::Address,
        names: &["address"],
        numbers: &["X", "Y"],
        tail: Tail::Nothing,
        groups: &[],
        about: "Says where a pixel is in the frame buffer.",
        example: "canvas 16 8 ydown\naddress 5 3",
    },
    Form {
        kind: Kind::Print,
        names: &["print"],
        numbers: &[],
        tail: Tail::Many("VALUE …"),
        groups: &[],
        about: "Prints values on one line.",
        example: "print \"slope\" (18 - 10) / (30 - 20)",
    },
];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_finds_its_own_form() {
        for form in &FORMS {
            assert_eq!(form.kind.form().names, form.names);
        }
    }

    #[test]
    fn an_option_needs_only_methods_that_come_before_it() {
        for form in &FORMS {
            for (index, group) in form.groups.iter().enumerate() {
                let Some((methods, names)) = group.needs else { continue };
                assert!(form.groups[..index].iter().any(|earlier| std::ptr::eq(*earlier, methods)));
                assert!(names.iter().all(|name| methods.choices.iter().any(|choice| choice.name == *name)));
            }
        }
    }
}
