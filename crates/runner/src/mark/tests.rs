//! Answers as people write them, and our own tables with one cell changed.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{Report, mark};
use crate::export::tables::Format;
use crate::export::trace;
use crate::model::{Alone, form};
use crate::script::Script;
use crate::script::render::Backdrops;

const LINE: &str = "line 1 0 5 3";

fn report(script: &str, answer: &str) -> Result<Report, String> {
    mark(&Script::of(script), answer.as_bytes(), None, &Alone).map_err(|error| error.summary())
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
        report.diagnosis.map(|diagnosis| diagnosis.sentence).unwrap_or_default()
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
        assert_has(&wrong(script, &ending_in(last + 1)), "the value after the last step");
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
    assert_has(&wrong("ellipse 0 0 8 6", first), "no rows from k = 0 of \"Midpoint ellipse, region 2\"");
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
        (LINE, "k,foo,x,y\n0,2,2,1", "the header `foo` is not understood"),
        (LINE, "a,b\n1,0\n2,1", "the header `a,b` on line 1 is not understood"),
        (LINE, "a b c d\n0 2 2 1", "the header `a b c d` on line 1 is not understood"),
        (LINE, "0 2 2 1\n1 0 3 2", "no header says what its numbers are"),
        (LINE, "k,x,y\n0,1,0\n1,2,0,75", "a comma can be a separator or a decimal comma"),
        (LINE, "(1,0) (2,1) (3,2) (4,2) (5,3) (6,x)", "`(6, x)` is not a whole pixel"),
        (LINE, "(1, 0) (2, 0.75)", "`(2, 0.75)` is not a whole pixel"),
        ("line 1000 0 1001 0", "k;p;x;y\n0;-1;1.001;0", "`1.001` can be read two ways"),
    ] {
        assert_has(&report(script, answer).err().unwrap_or_else(|| panic!("{answer}")), cause);
    }
}

#[test]
fn an_answer_s_text_stays_text() {
    let report = report(LINE, "k,p,x,y\n0,2\u{9b}\u{7f}\u{1b}[2J,2,1").unwrap();
    for text in [report.to_json(), report.to_text(raster_core::YAxis::Up)] {
        assert!(text.contains("[2J") && !text.contains(['\u{9b}', '\u{7f}', '\u{1b}']), "{text:?}");
    }
}

fn own_trace(script: &Script, format: Format) -> String {
    let mut out = Vec::new();
    trace::write_tables(&mut out, script, format, &mut Backdrops::new(script, Some(2))).unwrap();
    String::from_utf8(out).unwrap()
}

/// A script whose second line is any shape, by any of the conventions that the language offers.
fn any_script() -> impl Strategy<Value = String> {
    let shape = (0..7, any::<[u8; 8]>().prop_map(|numbers| numbers.map(|number| i32::from(number % 13) - 4)));
    (shape, any::<prop::sample::Index>()).prop_map(|((kind, [a, b, c, d, e, f, g, h]), choice)| {
        let statement = match kind {
            0 | 1 => format!("line ({a}, {b}, {c}, {d})"),
            2 => format!("circle ({a}, {b}, {})", c + 4),
            3 => format!("ellipse ({a}, {b}, {}, {})", c + 4, d.abs()),
            4 => format!(
                "polygon ({a}, {b}, {c}, {d}, {e}, {f}, {g}, {h}) {}",
                if a < 2 { "evenodd" } else { "nonzero" }
            ),
            5 => format!("polygon ({a}, {b}) red ({c}, {d}) lime ({e}, {f}) blue"),
            _ => format!("fill ({}, {}) red", a % 3, b % 3),
        };
        let script = format!("canvas 13 13 from -4 -4; circle 0 0 3 sealed\n{statement}");
        let variants = form::conventions(Script::of(&script).program.commands[1].drawing().unwrap());
        let words = &choice.get(&variants).words;
        // A polygon needs one of the two rules to ask for a fill, and cannot have both.
        let is_new_rule = kind == 4 && (words.contains("evenodd") || words.contains("nonzero"));
        format!("{} {words}", if is_new_rule { &script[..script.len() - "evenodd".len()] } else { &script })
    })
}

proptest! {
    #![proptest_config(Config { cases: 200, rng_seed: RngSeed::Fixed(1962), failure_persistence: None, ..Config::default() })]

    #[test]
    fn our_own_tables_pass_and_fail_at_the_cell_that_is_changed(text in any_script(), place in any::<prop::sample::Index>()) {
        let script = Script::of(&text);
        let mark = |answer: &str| mark(&script, answer.as_bytes(), Some(2), &Alone).unwrap_or_else(|error| panic!("{text}\n{answer}\n{}", error.summary()));
        for format in [Format::Csv, Format::Md, Format::Text, Format::Latex] {
            let answer = own_trace(&script, format);
            prop_assert!(mark(&answer).is_right(), "{}\n{}", answer, mark(&answer).summary);
        }

        let csv = own_trace(&script, Format::Csv);
        let mut lines: Vec<Vec<String>> = csv.lines().map(|line| line.split(',').map(String::from).collect()).collect();
        let is_number = |cell: &String| cell.parse::<f64>().is_ok();
        let cells = (0..lines.len()).filter(|&line| is_number(&lines[line][0])).flat_map(|line| (0..lines[line].len()).map(move |column| (line, column)));
        let cells: Vec<_> = cells.filter(|&(line, column)| is_number(&lines[line][column])).collect();
        prop_assume!(!cells.is_empty());
        let (line, column) = *place.get(&cells);
        let header = (0..line).rfind(|&above| !is_number(&lines[above][0])).unwrap();
        lines[line][column] = (lines[line][column].parse::<f64>().unwrap() + 97.0).to_string();

        let changed = lines.iter().map(|cells| cells.join(",")).collect::<Vec<_>>().join("\n");
        let report = mark(&changed);
        prop_assert!(!report.is_right(), "{}", changed);
                let step = report.first_wrong.unwrap();
            prop_assert_eq!((step.line, step.step, step.column), (Some(line + 1), Some(line - header - 1), Some(lines[header][column].clone())), "{}", changed);
    }
}
