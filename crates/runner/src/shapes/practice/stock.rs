//! The questions that every course sets, as forms to fill in.

pub struct Question {
    pub title: &'static str,
    /// `{0}` stands for the first field, and so on.
    pub script: &'static str,
    pub fields: &'static [Field],
}

pub struct Field {
    pub label: &'static str,
    /// An example of what to type; or, if there are several, the choices.
    pub values: &'static [&'static str],
}

const fn field(label: &'static str, values: &'static [&'static str]) -> Field {
    Field { label, values }
}

const CORNER: Field = field("Window's corner", &["(4, 4)"]);
const OPPOSITE: Field = field("Opposite corner", &["(14, 12)"]);
const TRIANGLE: Field = field("Vertices", &["(1, 1) (6, 2) (3, 5)"]);

pub static QUESTIONS: &[Question] = &[
    Question {
        title: "Draw a line",
        script: "line {0} {1} {2}",
        fields: &[
            field("From", &["(20, 10)"]),
            field("To", &["(30, 18)"]),
            field("Algorithm", &["bresenham", "dda", "midpoint"]),
        ],
    },
    Question {
        title: "Draw a circle",
        script: "circle {0} {1} {2}",
        fields: &[
            field("Centre", &["(0, 0)"]),
            field("Radius", &["10"]),
            field("Algorithm", &["midpoint", "bresenham", "polar"]),
        ],
    },
    Question {
        title: "Draw an ellipse",
        script: "ellipse {0} {1} {2}",
        fields: &[
            field("Centre", &["(0, 0)"]),
            field("Radius along x", &["8"]),
            field("Radius along y", &["6"]),
        ],
    },
    Question {
        title: "Fill a polygon by scan lines",
        script: "polygon {0} scanline {1}",
        fields: &[
            field("Vertices", &["(2, 3) (7, 1) (13, 5) (13, 11) (7, 7) (2, 9)"]),
            field("Pixels on the edge", &["halfopen", "inclusive", "closed"]),
        ],
    },
    Question {
        title: "Flood an outline",
        script: "polygon {0}\nfill {1} {2} orange",
        fields: &[
            field("Vertices", &["(0, 0) (8, 0) (8, 6) (0, 6)"]),
            field("Seed", &["(3, 3)"]),
            field("Algorithm", &["flood4", "flood8"]),
        ],
    },
    Question {
        title: "Rotate a shape",
        script: "polygon {0}\nrotate {1} about {2}",
        fields: &[TRIANGLE, field("Degrees, anticlockwise", &["90"]), field("About", &["(1, 1)"])],
    },
    Question {
        title: "Scale a shape",
        script: "polygon {0}\nscale {1} about {2}",
        fields: &[TRIANGLE, field("Factors along x and y", &["2, 3"]), field("Fixed point", &["(1, 1)"])],
    },
    Question {
        title: "Reflect a shape",
        script: "polygon {0}\nreflect {1}",
        fields: &[TRIANGLE, field("In the line", &["y = x + 4"])],
    },
    Question {
        title: "Clip a line",
        script: "line {0} {1}\nclip {2} {3} {4}",
        fields: &[
            field("From", &["(1, 6)"]),
            field("To", &["(17, 14)"]),
            CORNER,
            OPPOSITE,
            field("Algorithm", &["cohen-sutherland", "liang-barsky", "cyrus-beck", "midpoint"]),
        ],
    },
    Question {
        title: "Clip a polygon",
        script: "polygon {0}\nclip {1} {2} sutherland-hodgman",
        fields: &[field("Vertices", &["(1, 6) (17, 2) (9, 16)"]), CORNER, OPPOSITE],
    },
    Question {
        title: "Draw a Bézier curve",
        script: "bezier {0}",
        fields: &[field("Control points", &["(0, 0) (4, 16) (16, 16) (24, 4)"])],
    },
];
