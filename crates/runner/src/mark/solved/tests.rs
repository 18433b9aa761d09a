use crate::export::tables::Format;
use crate::export::trace::write_tables;
use crate::mark::{Marker, Report, Rules};
use crate::model::Alone;
use crate::script::Script;
use crate::script::render::Backdrops;

/// The images are (0, 1), (0, 4) and (-2, 2).
const TURN: &str = "triangle A(1,2) B(4,2) C(2,4); rotate 90 about (1,1)";
const COHEN: &str = "line P(-2,0) Q(19,16); clip (3,5) (13,11)";
const HODGMAN: &str = "triangle 0 0 8 0 0 8; clip 2 2 9 9";

fn report(script: &str, answer: &str) -> Report {
    let report = Marker::new(&Script::of(script), Rules::default()).mark(answer.as_bytes(), &Alone);
    report.unwrap_or_else(|error| panic!("{answer}\n{}", error.summary()))
}

/// In each answer, `@` stands before a digit whose change must make it fail.
#[track_caller]
fn holds(script: &str, answers: &[&str]) {
    for answer in answers {
        let right = report(script, &answer.replace('@', ""));
        assert!(right.is_right(), "{answer}\n{}", right.summary);
        for (at, _) in answer.match_indices('@') {
            let changed = format!(
                "{}{}{}",
                &answer[..at],
                if answer[at..].starts_with("@7") { 9 } else { 7 },
                &answer[at + 2..]
            )
            .replace('@', "");
            assert!(!report(script, &changed).is_right(), "{changed}");
        }
    }
}

#[test]
fn a_transform_s_answer_is_its_vertices_its_matrix_or_its_table() {
    holds(
        TURN,
        &[
            "(@0,1) (0,@4) (-@2,2)",
            "C' = (-2, @2)\nA' = (@0, 1)\nB' = (0, 4)",
            "A(1,2) -> A'(0,@1)\nB(4,2) -> B'(0,4)\nC(2,4) -> C'(−2,2)",
            "0 1\n0 @4\n-2 2",
            "y,x,vertex\n1,0,A\n@4,0,B\n2,-2,C",
            "A,0,1\nB,@0,4\nC,-2,2",
            "x' = 0, y' = @1\nx' = 0, y' = 4\nx' = 1 - 3 = -@2, y' = 2",
            "[0 1 1]\n[0 @4 1]\n[-2 2 1]",
            "0 0 -@2\n1 4 2\n1 1 1",
            "0 0 -2\n1 @4 2",
            "| P | x | y | x' | y' |\n|-|-|-|-|-|\n| A | 1 | 2 | 0 | @1 |\n| B | @4 | 2 | 0 | 4 |\n| C | 2 | 4 | -2 | 2 |",
            "0 -1 @2\n@1 0 0\n0 0 @1",
            "M = [[0, -1, @2], [1, 0, 0], [0, 0, 1]]",
            "[0 -1 2; 1 @0 0; 0 0 1]",
            "0 1 0\n-1 0 0\n@2 0 1",
            "0,-1,@2,1,0,0",
            "$$M = \\begin{bmatrix} 0 & -1 & @2 \\\\ 1 & 0 & 0 \\\\ 0 & 0 & 1 \\end{bmatrix}$$",
            "M = T(1, 1) · R(90) · T(-1, -1)\nA'(0,1) B'(0,@4) C'(-2,2)",
            "cos90 -sin90 @2\nsin90 cos90 0\n0 0 1",
            "After moving to the origin: (0,1) (3,@1) (1,3)\nAfter turning: (-1,0) (-1,3) (-3,1)\nAnswer: (0,1) (0,@4) (-2,2)",
        ],
    );
    assert_eq!(report(TURN, "0 1 0\n-1 0 0\n2 0 1").remarks, ["its matrices are for row vectors"]);
    assert_eq!(
        report(TURN, "A'(0,1) B'(0,5) C'(-2,2)").summary,
        "B' is (0, 4), not (0, 5) (line 1 of the answer); 2 of 3 are right"
    );
    for answer in ["(1,2) (4,2) (2,4)", "(0,1) (0,4)", "(0,4) (0,1) (-2,2)", "1 0 -1\n0 1 -1\n0 0 1"] {
        assert!(!report(TURN, answer).is_right(), "{answer}");
    }
}

#[test]
fn numbers_may_be_cut_or_be_surds() {
    let script = "point 2 1; rotate 45";
    holds(
        script,
        &[
            "(0.7@1, 2.12)",
            "(0.70, 2.@1)",
            "(√2/2, @3√2/2)",
            "(1/sqrt(2), @3/sqrt(2))",
            "$(\\frac{1}{\\sqrt{2}}, \\frac{@3\\sqrt{2}}{2})$",
            "(0,71; 2,@12)",
            "x' = 2cos45 - sin45 = 0.7@1\ny' = 2.12",
        ],
    );
    assert_eq!(report(script, "(1, 2)").remarks, ["its vertices are rounded to pixels"]);
}

#[test]
fn each_slip_of_a_transform_is_named() {
    let script = "point 5 2; rotate 30 about (1, 3)";
    for (answer, cause) in [
        ("(3.96, 0.13)", "wrong-direction"),
        ("(3.33, 4.23)", "pivot-ignored"),
        ("(1.70, 4.33)", "pivot-swapped"),
        ("(3.96, 1.13)", "not-moved-back"),
        ("(0.63, -1.11)", "radians"),
        ("(4.96, 4.12)", "x-overwritten"),
        ("0.866 -0.5 0\n0.5 0.866 0\n0 0 1", "pivot-ignored"),
    ] {
        assert_eq!(report(script, answer).causes(), [cause], "{answer}");
    }
    // A slip that would have changed nothing explains nothing.
    assert_eq!(report("point 4 2; shear 1 0", "The step is (9, 9)\nP'(6, 2)").diagnoses.len(), 0);
    for chain in ["point 1 2; translate 3 0 then scale 2", "point 1 2; translate 3 0; scale 2"] {
        assert_eq!(report(chain, "(5, 4)").causes(), ["order-reversed"]);
    }
}

#[test]
fn a_clipped_line_s_answer_is_its_ends_or_its_working() {
    holds(
        COHEN,
        &[
            "(4.@56, 5) (12.44, 11)",
            "(199/16, 11) to (73/16, @5)",
            "4.5625 5 12.4375 1@1",
            "P (-2,0) 0101\nQ (19,16) 1010\nAND = 0000, so clip\nP' = (4.56, @5)\nQ' = (12.43, 11)",
            "| end | x | y | code |\n| P | -2 | @0 | 0101 |\n| Q | 19 | 16 | 1010 |\n\n| k | x | y | code |\n| 1 | 4.56 | @5 | 0000 |\n| 2 | 12.44 | 11 | 0000 |",
        ],
    );
    assert_eq!(report(COHEN, "P (-2,0) 1010\nQ (19,16) 0101\n(4.56, 5) (12.44, 11)").remarks.len(), 1);
    assert_eq!(
        report(COHEN, "P (-2,0) 0001\nQ (19,16) 1010\n(4.56, 5) (12.44, 11)").causes(),
        ["corner-bit-missed"]
    );
    assert_eq!(report("line 0 4 8 6; clip 3 4.5 9 9", "(2, 4.5) (8, 6)").causes(), ["one-cut-only"]);
    holds(
        "line 0 4 9 13; clip 3 1 10 8 liang",
        &[
            "k p q r\n1 -9 -@3 1/3\n2 9 10 1.11\n3 -9 3 -0.33\n4 9 @4 0.44",
            "u1 = 0.@33, u2 = 4/9\n(3,7) (4,8)",
        ],
    );
    holds("line 0 7 6 0; clip 4 3 11 9", &["Rejected", "The line is not visible."]);
    assert!(
        !report("line 0 7 6 0; clip 4 3 11 9", "(4, 2.33) (6, 0)").is_right()
            && !report(COHEN, "rejected").is_right()
    );
}

#[test]
fn a_clipped_polygon_is_a_cycle() {
    holds(
        HODGMAN,
        &[
            "(2,2) (@6,2) (2,6)",
            "(2,6) (6,2) (2,@2) (2,6)",
            "left: (2,0) (8,0) (2,@6)\nbottom: (2,2) (6,@2) (2,6)",
        ],
    );
    assert!(
        !report(HODGMAN, "(9,9) (2,2) (6,2) (2,6)").is_right() && !report(HODGMAN, "(2,2) (6,2)").is_right()
    );
}

#[test]
fn a_curve_s_answer_is_its_points_its_table_or_its_pixels() {
    holds("bezier 0 0 4 8 8 0 at 1/4", &["(2, @3)", "P(0.25) = (@2, 3)"]);
    holds(
        "bezier 0 0 4 8 8 0",
        &["t x y\n0 0 0\n0.25 2 @3\n0.5 4 4\n0.75 6 3\n1 8 0", "(0,0) (2,3) (4,@4) (6,3) (8,0)"],
    );
    // x = 8t, and y = 16t(1 - t).
    holds(
        "bezier 0 0 4 8 8 0",
        &[
            "u x(u) y(u)\n0 0 0\n0.2 @1.6 2.56\n0.@4 3.2 3.84\n1 8 0",
            "P(0.2) = (1.6, @2.56)\nP(0.4) = (3.2, 3.84)",
            "t = 0.1: (0.8, @1.44)\nt = 0.9: (7.2, 1.44)",
        ],
    );
    let slip = report("bezier 0 0 4 8 8 0", "0.2 1.7 2.56\n0.4 3.2 3.84").summary;
    assert!(slip.contains("exact_x is 1.6, not 1.7"), "{slip}");
    let screen = "screen 1280 1024 bits 12";
    holds(
        screen,
        &["1 byte = 8 bits\nResolution: 1280 x 1024\nSize: 19@20 KB", "@1.875 MB", "1@5 Mb", "5:@4"],
    );
    for wrong in ["1920 MB", "15 MB", "1966080 bits", "1280"] {
        assert!(!report(screen, wrong).is_right(), "{wrong}");
    }
    holds("bezier 0 0 3 1", &["(0,0) (1,0) (2,@1) (3,1)"]);
    holds(
        "screen 640 480 bits 8",
        &["640 * 480 * 8 / 8 = 307@200 bytes", "@300 KiB, or\n0.3 thousand: 307.2 kB"],
    );
    holds(
        "line 0 0 4 1 wu",
        &["k x y w\n0 0 0 1\n1 1 0 0.75\n1 1 1 0.@25\n2 2 0 0.5\n2 2 1 0.5\n3 3 0 0.25\n3 3 1 0.75\n4 4 1 1"],
    );
}

#[test]
fn our_own_tables_pass_in_every_format() {
    for text in [
        TURN,
        COHEN,
        HODGMAN,
        "line 0 7 6 0; clip 4 3 11 9",
        "line 5 -3 5 12; clip 2 1 9 6 liang",
        "line -5 1 11 7; clip 0 0 14 9 midpoint",
        "point 9 9; clip 0 0 5 5",
        "line -3 1 14 9; clip 2 0 0 5 5 10 11 6 9 1",
        "triangle 1 7 6 9 2 0; reflect 5x - 12y + 26 = 0 rows",
        "circle 1 2 3; scale 2 3 then rotate 10",
        "shear 2 0 about 1 1",
        "triangle 0 7 -4 5 -1 2; clip (1, -2) (5, 2)",
        "polygon (-1, 4, 5, 0, 2, -1) filled convex",
        "polygon (3, -3, -1, 1, -1, 0) filled convex",
        "polygon (3, 4, 5, 0, 3, 6, 3, 3) nonzero closed",
        "arc 3 2 5 111 171",
        "line (7, 6, 1, -1) doublestep",
        "polygon 0 0 10 0 10 9 5 2 0 9; clip 1 4 12 8 then viewport 1 4 12 8 0 0 1 1",
        "hermite 2 1 10 4 3 12 9 -6",
        "bezier 0 0 12 9 0 9 12 0 casteljau at 1/3",
        "bspline 0 1 3 7 6 7 9 2 14 5",
        "line 2 9 -1 1 wu",
        "arc 0 0 8 20 200",
        "line 0 0 9 4 width 3",
        "line 0 0 19 4 dashed",
        "screen 800 600 bits 4 hz 60",
    ] {
        for format in [Format::Text, Format::Md, Format::Csv, Format::Latex] {
            let (script, mut trace) = (Script::of(text), Vec::new());
            write_tables(&mut trace, &script, format, &mut Backdrops::new(&script, None)).unwrap();
            let trace = String::from_utf8(trace).unwrap();
            let report = report(text, &trace);
            assert!(report.is_right(), "{trace}\n{}", report.summary);
        }
    }
}

#[test]
fn working_may_stand_round_the_result() {
    holds(
        "point P(30,80); viewport 20 40 80 80 30 40 60 60",
        &[
            "Sx = (60 - 30) / (80 - 20) = 0.5\nXv = 30 + (30 - 20) * 0.5 = 3@5\nYv = 40 + (80 - 40) * 0.5 = @60",
        ],
    );
    holds("point P(5,6); rotate 30", &["cos 30 = 0.866, sin 30 = 0.5\nP' = (1.@33, 7.696)"]);
    holds(
        "line A(-4,2) B(-1,7); clip -3 1 2 6",
        &[
            "Xmin = -3, Xmax = 2, Ymin = 1, Ymax = 6\nA = 0001, B = 1000\nm = 5/3\nI1 = (-3, 11/@3)\nI2 = (-8/5, 6)",
        ],
    );
    holds(TURN, &["x' = 1 - 1 = 0\ny' = 1 + 0 = 1\nNew A = (0, 1)\nNew B = (0, @4)\nNew C = (-2, 2)"]);
}

#[test]
fn a_code_in_a_sentence_must_be_that_of_the_end_that_it_names() {
    // P is left of the window and below it, and Q is above it.
    let script = "line P(0,10) Q(80,90); clip 20 20 90 70";
    let mark = |codes: &str| report(script, &format!("{codes}\nP' = (20, 30), Q' = (60, 70)"));
    for codes in [
        "P has code 0101 and Q has code 1000.",
        "code(Q) = 1000\ncode(P) = 0101",
        "P(0,10) has code 0101 and Q(80,90) has code 1000",
        "(0,10) 0101  (80,90) 1000",
        "P(0,10) = 0101, Q(80,90) = 1000",
        "The codes are 0101 for P and 1000 for Q.",
        "The ends P and Q have the codes 0101 and 1000.",
        "The end P has code 0101, and its OR with Q is 1101.",
    ] {
        let report = mark(codes);
        assert!(report.is_right() && report.remarks.is_empty(), "{codes}: {}", report.summary);
    }
    for codes in ["P has code 1000 and Q has code 0101.", "code(P) = 1000\ncode(Q) = 0101"] {
        assert_eq!(mark(codes).summary, "the code of P is 0101, not 1000 (line 1 of the answer)");
    }
    for codes in ["P(0,10) has code 1000 and Q(80,90) has code 0101", "(0,10) 1000  (80,90) 0101"] {
        assert!(!mark(codes).is_right(), "{codes}");
    }
}
