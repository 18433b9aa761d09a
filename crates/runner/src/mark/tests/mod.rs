//! Answers as people write them.

mod dressed;
mod own;
mod published;
mod slips;

use super::{Marker, Report, Rules};
use crate::model::Alone;
use crate::script::Script;

const LINE: &str = "line 1 0 5 3";

fn report(script: &str, answer: &str) -> Result<Report, String> {
    Marker::new(&Script::of(script), Rules::default())
        .mark(answer.as_bytes(), &Alone)
        .map_err(|error| error.summary())
}

#[track_caller]
fn right(script: &str, answer: &str) -> Vec<String> {
    let report = report(script, answer).unwrap_or_else(|error| panic!("{answer}\n{error}"));
    assert!(report.is_right(), "{answer}\n{}", report.summary);
    report.remarks
}

/// The summary, and then the diagnosis.
#[track_caller]
fn wrong(script: &str, answer: &str) -> String {
    let report = report(script, answer).unwrap_or_else(|error| panic!("{answer}\n{error}"));
    assert!(!report.is_right(), "{answer}");
    format!(
        "{} / {}",
        report.summary,
        report.diagnoses.iter().map(|diagnosis| &*diagnosis.sentence).collect::<Vec<_>>().join(" / ")
    )
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "{text}");
}

#[test]
fn a_table_may_be_laid_out_as_any_course_does() {
    for answer in [
        "k,p,x,y\n0,2,2,1\n1,0,3,2\n2,-2,4,2\n3,4,5,3",
        "Step Pk Xk+1 Yk+1\n1 2 2 1\n2 0 3 2\n3 −2 4 2\n4 4 5 3\n",
        "k   p   x  y\n0       1  0\n1   2   2  1\n2   0   3  2\n3  -2   4  2\n4   4   5  3",
        "i\td\t(x, y)\n0\t2\t(1, 0)\n1\t0\t(2, 1)\n2\t-2\t(3, 2)\n3\t4\t(4, 2)\n4\t-\t(5, 3)",
        "x;y;p_k\n2;1;0\n3;2;-2\n\n4;2;4\n5;3;",
        "Pk,Pk+1,Xk+1,Yk+1\n,,1,0\n2,0,2,1\n0,-2,3,2\n-2,4,4,2\n4,2,5,3",
        "k,(xk, yk),pk,(xk+1, yk+1)\n0,(1, 0),2,(2, 1)\n1,(2, 1),0,(3, 2)\n2,(3, 2),-2,(4, 2)\n3,(4, 2),4,(5, 3)",
        "Ann, 2 May\nline 1 0 5 3\n,,,\n,Decision parameter,Pixel,Remark\n,2,\"2,1\",up\n,0,\"3,2\",a tie so we go up\n,-2,\"4,2\",\n,4,\"5,3\",",
        ",p,x,y\n0,2.0,2,1\n1,2 - 2 = 0,3,2\n2,-2,4,2\n3,+4,5,3",
        "| **k** | $p_k$ | x | y |\n|:-:|--|--|--|\n| 0 | 2 | 2 | 1 |\n| 1 | 0 | 3 | 2 |\n| 2 | -2 | 4 | 2 |\n| 3 | 4 | 5 | 3 |",
        "Enter x and y:\nk=0 p=2 x=2 y=1\nk=1 p=0 x=3 y=2\nk=2 p=-2 x=4 y=2\nk=3 p=4 x=5 y=3",
        "x,y\n5,3\n4,2\n3,2\n2,1\n1,0",
    ] {
        right(LINE, answer);
    }
}

#[test]
fn the_value_that_is_left_after_the_last_step_is_checked_too() {
    for (script, rows, last) in [
        (LINE, "2 1 0\n0 2 1\n-2 3 2\n4 4 2\n{} 5 3", 2),
        ("circle 0 0 3", "-2 0 3\n1 1 3\n{} 2 2", 2),
        ("circle 0 0 3 bresenham", "-3 0 3\n3 1 3\n{} 2 2", 5),
        ("circle 0 0 3 movefirst", "-3 0 3\n7 1 3\n{} 2 2", 17),
    ] {
        let ending_in = |value: i32| format!("p x y\n{}", rows.replace("{}", &value.to_string()));
        right(script, &ending_in(last));
        assert_has(&wrong(script, &ending_in(last + 1)), &format!("= {last}, not {}", last + 1));
    }
}

#[test]
fn a_dda_table_may_leave_out_its_start_and_a_polygon_may_be_its_spans() {
    right("line 0 0 3 1 dda", "k x y pixel\n1 1 0.33 (1,0)\n2 2 0.67 (2,1)\n3 3 1 (3,1)");
    wrong("line 3 3 3 3 dda", "k x y");
    let notched = "polygon 0 0 2 2 4 0 4 3 0 3 scanline";
    right(notched, "y,xmin,xmax\n1,0,0\n1,3,3\n2,0,3");
    wrong(notched, "y,xmin,xmax\n1,0,3\n2,0,3");
}

#[test]
fn halved_or_negated_decisions_pass_with_a_remark() {
    assert_has(&right(LINE, "d x y\n1 2 1\n0 3 2\n-1 4 2\n2 5 3")[0], "all halved,");
    assert_has(&right(LINE, "d x y\n-2 2 1\n0 3 2\n2 4 2\n-4 5 3")[0], "all negated");
    assert_has(&right("line 0 0 3 1", "d;x;y\n-0,5;1;0\n0,5;2;1\n-1,5;3;1")[0], "all halved,");
    assert_has(&wrong(LINE, "d x y\n1 2 1\n0 3 2\n-2 4 2\n2 5 3"), "k = 2: p is 0 - 1 = -1, not -2");
}

#[test]
fn both_regions_and_the_tip_of_an_ellipse_may_share_a_table() {
    let first = "k p x y\n0 -332 1 6\n1 -224 2 6\n2 -44 3 6\n3 208 4 5\n4 -108 5 5\n5 288 6 4\n6 244 7 3\n";
    right("ellipse 0 0 8 6", &format!("{first}7 -23 8 2\n8 361 8 1\n9 297 8 0"));
    right("ellipse 0 0 8 6", &format!("Region 1\n{first}Region 2\n0 -23 8 2\n1 361 8 1\n2 297 8 0"));
    let misprinted = wrong("ellipse 0 0 8 6", &format!("{first}k p x y\n0 -151 8 2\n1 233 8 1\n2 748 8 0"));
    assert_has(&misprinted, "k = 0 of \"Midpoint ellipse, region 2\": p is -23, not -151");
    assert_has(&misprinted, "the pixels are right, but not the working");
    assert_has(
        &wrong("ellipse 0 0 8 6", first),
        "right so far: 7 of 10 steps; the answer stops before k = 0 of \"Midpoint ellipse, region 2\"",
    );
    let flat = "p x y\n-47 1 1\n-44 2 1\n-39 3 1\n-32 4 1\n-23 5 1\n-12 6 1\n1 7 0\n";
    right("ellipse 0 0 8 1", &format!("{flat}- 8 0"));
    wrong("ellipse 0 0 8 1", flat);
}

#[test]
fn points_may_come_in_any_order_and_any_dress() {
    for answer in [
        "(5, 3) (1, 0)\n(2, 1), (3, 2), (4, 2)",
        "[(1, 0), (2, 1), (3, 2), (4, 2), (5, 3)]",
        "1 0\n2 1\n3 2\n4 2\n5 3\n",
        "1,0 2,1 3,2 4,2 5,3",
        "0: 1 0\n1: 2 1\n2: 3 2\n3: 4 2\n4: 5 3",
        "1 0 #000000\n2 1 #000000\n3 2 #000000\n4 2 #000000\n5 3 #000000",
        "Enter the first point: 1 0\nEnter the ends: 1 0 5 3\nThe pixels are:\n1.0, 0.0\n2.0, 1.0\n3.0, 2.0\n4.0, 2.0\n5.0, 3.0\nDone",
        "putpixel(1,0);\nputpixel(2,1);\nputpixel(3,2);\nputpixel(4,2);\nputpixel(5,3);",
        "Step 1: x = 1, y = 0\nStep 2: x = 2, y = 1\nStep 3: x = 3, y = 2\nStep 4: x = 4, y = 2\nStep 5: x = 5, y = 3",
    ] {
        right(LINE, answer);
    }
    for answer in ["(0,3) (1,3) (2,2)", "(1,3) (2,2)", "Centre (10, 20)\n(10,23) (11,23) (12,22)"] {
        right("circle 10 20 3", answer);
    }
    right("circle 10 20 1", "(0,1) (1,0) (0,-1) (-1,0)");
}

#[test]
fn the_usual_slips_are_named() {
    for (script, answer, diagnosis) in [
        (LINE, "(1,0) (2,1) (3,2) (4,2)", "the last pixel is missing"),
        (LINE, "Line from (1,0) to (5,3)\n(1,0)\n(2,1)\n(3,2)\n(4,2)", "the last pixel is missing"),
        (LINE, "k p x y\n0 2 2 1\n1 0 3 2\n2 -2 4 2", "the last pixel is missing"),
        (LINE, "k p x y\n0 ２ 2 1\n1 9 3 2\n2 -2 4 2\n3 4 5 3", "the pixels are right, but not the working"),
        (LINE, "(2,1) (3,2) (4,2) (5,3)", "the first pixel is missing"),
        (LINE, "(1,0) (2,-1) (3,-2) (4,-2) (5,-3)", "upside down"),
        (LINE, "(0,1) (1,2) (2,3) (2,4) (3,5)", "x and y are swapped"),
        (LINE, "(0,0) (1,1) (2,2) (3,2) (4,3)", "moved by (-1, 0)"),
        (LINE, "(1,0) (2,0) (3,1) (4,2) (5,3)", "it matches `dda rounding trunc`"),
        (
            LINE,
            "(1,0) (2,1) (3,1) (4,2)",
            "it matches with `ties stay`, except that the last pixel is missing",
        ),
        (LINE, "k p x y\n0 2 2 1\n1 0 3 1\n2 6 4 2\n3 4 5 3", "it matches with `ties stay`"),
        (LINE, "k p x y\n0 2 2 1\n1 0 3 2\n2 -2 4 2\n3 4 5 3\n4 2 6 4", "the answer goes on at line 6"),
        ("circle 0 0 3", "k d x y\n0 -3 1 3\n1 3 2 2", "it matches `bresenham`"),
        ("line 0 0 2 1 dda", "k p x y\n0 0 1 1\n1 -2 2 1", "it matches `bresenham`"),
        ("polygon 0 0 2 0 0 2 scanline", "0 0\n1 0\n2 0\n0 1\n1 1", "it matches with `inclusive`"),
    ] {
        assert_has(&wrong(script, answer), diagnosis);
    }
}

#[test]
fn a_partial_answer_never_passes() {
    for answer in [
        "k p x y",
        "k p\n0 2\n1 0\n2 -2\n3 4",
        "k p x y\n0 2 2 1\n1 - 3 2\n2 -2 4 2\n3 4 5 3",
        "(1,0) (5,3)",
        "k,p,x,y\n0,2,2,1\n1,0,3,2\n2,-2,4,2\n3,4,5",
    ] {
        wrong(LINE, answer);
    }
    wrong("line 0 0 2 1 dda", "k x y\n0 0 0\n1 1 0.5\n2 2 1");
    wrong("line 0 0 1 1", "k p x y\n0 7 1 1");
    wrong("line 0 0 2 0", "k p x y\n0 -2 1 0\n1 7 2 0");
    wrong("line 3 3 3 3", "k p x y\n0 0 9 9");
    wrong("circle 0 0 3 filled", "(0,3) (1,3) (2,2)");
    wrong("polygon 0 0 4 0 0 4 scanline", "edge,ymin,ymax,x,1/m\n0,0,0,0,\n1,0,4,4,-1\n2,0,4,0,0");
}

#[test]
fn what_is_unclear_is_an_error_that_names_the_cause() {
    for (script, answer, cause) in [
        (LINE, " \n,,,\n", "it is empty"),
        (LINE, "I did not get to it", "no table and no points"),
        (LINE, "77 78 79 80\n91 92 93 94", "no column of it can be placed"),
        (LINE, "(1,0) (2,1) (3,2) (4,2) (5,3) (6,x)", "`(6, x)` is not a whole pixel"),
        ("line 1000 0 1001 0", "k;p;x;y\n0;-1;1.001;0", "`1.001` can be read two ways"),
    ] {
        assert_has(&report(script, answer).err().unwrap_or_else(|| panic!("{answer}")), cause);
    }
}

#[test]
fn an_answer_s_text_stays_text() {
    let report = report(LINE, "k,p,x,y,\u{9b}\u{7f}\u{1b}]2J\n0,2,2,1,77\n1,0,3,2,12").unwrap();
    for text in [report.to_json().to_string(), report.to_text(raster_core::YAxis::Up)] {
        assert!(text.contains("]2J") && !text.contains(['\u{9b}', '\u{7f}', '\u{1b}']), "{text:?}");
    }
}
