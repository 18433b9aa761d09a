//! How the statements that have vertices are written.

use super::options::GROUPS;
use super::statements::{Kind, check_head, close, listed, open, regular, ring, vertex};
use crate::model::form::{Form, Group, Tail, joined};
use crate::shapes::{Block, PAINT, Statement, line, stroke};

const POINTS: Tail = Tail::Many("X Y X Y …");

static STROKED: [&Group; 18] = joined(GROUPS.split_at(1).1, &stroke::GROUPS);

pub static TRIANGLE: Statement = Statement {
    form: Form {
        names: &["triangle"],
        tail: Tail::Many("X Y X Y X Y"),
        groups: &STROKED,
        about: "Draws a polygon of three vertices.",
        example: "triangle A(0, 0) B(9, 2) C(4, 7)",
        ..Form::BARE
    },
    run: |arguments, draft| listed(Kind::Triangle, arguments, draft),
    block: None,
};

pub static POLYLINE: Statement = Statement {
    form: Form {
        names: &["polyline"],
        tail: POINTS,
        groups: &line::STROKED,
        about: "Draws lines from each point to the next. The points may come from `vertex` statements\n\
                in a block instead.",
        example: "polyline (0, 0) (4, 7) (9, 2) (14, 6) dda",
        ..Form::BARE
    },
    run: |arguments, draft| listed(Kind::Polyline, arguments, draft),
    block: Some(Block {
        check: check_head,
        open: |arguments, draft| open(Kind::Polyline, arguments, draft),
        close,
    }),
};

pub static POLYGON: Statement = Statement {
    form: Form {
        names: &["polygon"],
        tail: POINTS,
        groups: &STROKED,
        about: "Draws a polygon. It is an outline unless an option asks for a fill. A colour after every\n\
                vertex shades it (Gouraud); `uv(U, V)` after every vertex maps the paint onto it. The\n\
                vertices may come from `vertex` statements in a block instead.",
        example: "polygon (0, 0) (12, 2) (5, 9) scanline\npolygon (14, 0) red (26, 0) lime (20, 10) blue",
        ..Form::BARE
    },
    run: |arguments, draft| listed(Kind::Polygon, arguments, draft),
    block: Some(Block {
        check: check_head,
        open: |arguments, draft| open(Kind::Polygon, arguments, draft),
        close,
    }),
};

pub static VERTEX: Statement = Statement {
    form: Form {
        names: &["vertex"],
        numbers: &["X", "Y"],
        tail: Tail::Optional("COLOR or uv(U, V)"),
        about: "Adds a vertex, in the block of a polygon or a polyline.",
        example: "polygon filled nonzero gold {\n    for k from 0 to 4 { vertex 12*sin(144*k) 12*cos(144*k) }\n}",
        ..Form::BARE
    },
    run: vertex,
    block: None,
};

pub static RING: Statement = Statement {
    form: Form {
        names: &["ring"],
        about: "Starts another contour, such as a hole, in the block of a polygon.",
        example: "polygon filled {\n    vertex 0 0; vertex 20 0; vertex 10 16\n    ring\n    \
                  vertex 6 3; vertex 14 3; vertex 10 10\n}",
        ..Form::BARE
    },
    run: ring,
    block: None,
};

pub static RECT: Statement = Statement {
    form: Form {
        names: &["rect"],
        numbers: &["X0", "Y0", "X1", "Y1"],
        tail: Tail::Mixed("PAINT"),
        groups: &STROKED,
        about: "Draws a rectangle from two opposite corners. It is a polygon: an outline unless an option\n\
                asks for a fill. A colour or `uv(U, V)` may follow both corners.",
        example: "rect 0 0 11 7 filled hatch(navy)",
        ..Form::BARE
    },
    run: |arguments, draft| listed(Kind::Rect, arguments, draft),
    block: None,
};

pub static REGULAR: Statement = Statement {
    form: Form {
        names: &["regular"],
        numbers: &["X", "Y", "R", "SIDES"],
        tail: PAINT,
        rounded: 2,
        groups: &joined::<18>(GROUPS.split_at(GROUPS.len() - 1).0, &stroke::GROUPS),
        about: "Draws a regular polygon. Its vertices are R from (X, Y), and it is an outline unless an\n\
                option asks for a fill.",
        example: "regular 0 0 10 5 angle 90 filled teal",
        ..Form::BARE
    },
    run: regular,
    block: None,
};
