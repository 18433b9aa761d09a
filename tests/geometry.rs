//! Points, transforms, clipping, curves and `screen`.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

use crate::support::{assert_same_pixels, draw, pixels};

fn is_same(one: &[Value], other: &[Value]) -> bool {
    let is_near = |(one, other): (&Value, &Value)| {
        one.as_f64()
            .zip(other.as_f64())
            .map_or(one == other, |(a, b)| (a - b).abs() <= 1e-6 * b.abs().min(1.0) + 1e-12)
    };
    one.iter().zip(other).all(is_near)
}

/// The named columns, from every table that has them all.
fn gathered(script: &str, columns: &[Value]) -> Vec<Vec<Value>> {
    let tables: Vec<Value> = serde_json::from_str(&draw(script, &["--trace=json"]).stdout_with(0)).unwrap();
    let rows = |table: &Value| -> Option<Vec<Vec<Value>>> {
        let places: Vec<usize> = columns
            .iter()
            .map(|name| table["columns"].as_array()?.iter().position(|own| own == name))
            .collect::<Option<_>>()?;
        Some(
            table["rows"]
                .as_array()?
                .iter()
                .map(|row| places.iter().map(|&place| row[place].clone()).collect())
                .collect(),
        )
    };
    tables
        .iter()
        .filter_map(rows)
        .reduce(|all, more| [all, more].concat())
        .unwrap_or_else(|| panic!("{script} has no {columns:?}"))
}

#[test]
fn every_case_gives_its_rows() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("cases/geometry.json")).unwrap();
    assert_eq!(cases.len(), 25);
    for (script, expected) in cases.iter().flat_map(|case| {
        case["expect"].as_array().unwrap().iter().map(|expected| (case["script"].as_str().unwrap(), expected))
    }) {
        let found = gathered(script, expected["columns"].as_array().unwrap());
        let rows: Vec<Vec<Value>> = serde_json::from_value(expected["rows"].clone()).unwrap();
        let has_from = |start: usize| {
            rows.iter().zip(found.iter().cycle().skip(start)).all(|(row, own)| is_same(own, row))
        };
        let holds = match expected["match"].as_str().unwrap() {
            "equal" => found.len() == rows.len() && has_from(0),
            "cycle" => found.len() == rows.len() && (0..rows.len()).any(has_from),
            "last" => found.len() >= rows.len() && has_from(found.len() - rows.len()),
            _ => rows.iter().all(|row| found.iter().any(|own| is_same(own, row))),
        };
        assert!(holds, "{script}\n{expected}\n{found:?}");
    }
}

#[track_caller]
fn printed(script: &str) -> String {
    let outcome = draw(script, &["--format", "pixels"]);
    assert_eq!(outcome.status, Some(0), "{script}\n{}", outcome.stderr);
    outcome.stderr.trim_end().to_owned()
}

#[test]
fn points_and_sizes_are_written_as_in_a_question() {
    for script in [
        "line A(2,3) B(9,5)",
        "line A (2, 3) B (9, 5)",
        "line from (2,3) to (9,5)",
        "line (2,3) and (9,5)",
        "line from A(2,3) and B(9,5)",
        "line A（2，3） B（9，5）",
        "let P = (2,3); let Q = P; Q = (Q.x + 7, Q.y + 2); line P and Q",
        "let A = 7; line A(2,3) A + 2 5",
        "def join P Q { line P Q.x Q.y }; join A(2,3) B(9,5)",
        "def join a b c d { line a b c d }; join A(2,3) B(9,5)",
        "line P1=(2,3) P2 = (9,5)",
        "line x0=2 y0=3 x1=9 y1=5",
        "point A(3,2) none; line A(A.y, A.x) A(9, 5)",
        "line 2 3 18*sin(30°) log2(32)*ln(exp(1))",
    ] {
        assert_same_pixels(script, "line 2 3 9 5");
    }
    for script in [
        "circle r=7",
        "circle d=14",
        "circle (0,0) radius=7",
        "circle diameter = 14 midpoint",
        "circle centre (0,0) radius 7",
        "circle centre=(0,0) r=7",
        "ellipse ry=7 rx=7",
    ] {
        assert_same_pixels(script, "circle 0 0 7");
    }
    assert_same_pixels("triangle 0 0 9 2 4 7 filled", "polygon 0 0 9 2 4 7 filled");
    assert_eq!(printed("let A = (2, 3.5); print A, A.y"), "(2, 3.5) 3.5");
}

#[test]
fn operations_and_options_are_written_as_in_a_question() {
    for (typed, plain) in [
        ("scale sy=3 sx=2", "scale 2 3"),
        ("scale sx=2 blue", "scale 2 1 blue"),
        ("scale sy=2", "scale 1 2"),
        ("shear shx=2", "shear 2 0"),
        ("translate ty=4", "translate 0 4"),
        ("rotate 45 around (1,1)", "rotate 45 about 1 1"),
        ("reflect in the x axis", "reflect xaxis"),
        ("clip xmin=3 xmax=8 ymin=1 ymax=4 liang barsky", "clip 3 1 8 4 liang"),
        ("clip to the window (3,1) (8,4) using Cohen Sutherland", "clip 3 1 8 4"),
        ("viewport window (0,0) (9,9) to viewport (0,0) (3,3)", "viewport 0 0 9 9 0 0 3 3"),
        ("bezier 0 0 4 9 9 0 at t=0.25 de casteljau", "bezier 0 0 4 9 9 0 at 0.25 casteljau"),
        ("bezier 0 0 4 9 9 0 u=1/4", "bezier 0 0 4 9 9 0 at 0.25"),
        ("polyline 0 0 9 1 2 6 thickness 3 mitre", "polyline 0 0 9 1 2 6 width 3 miter"),
        ("screen 1024×768 bpp=24 fps 60", "screen 1024 768 bits 24 hz 60"),
        ("screen 640 × 480", "screen 640 480"),
        ("screen 2*320 480", "screen 640 480"),
    ] {
        let [typed, plain] =
            [typed, plain].map(|text| draw(&format!("line 2 3 9 5; {text}"), &[]).stdout_with(0));
        assert_eq!(typed, plain);
    }
}

#[test]
fn a_script_s_own_names_still_win() {
    assert_same_pixels("let width = 6; let dash = 4; polygon 0 0 width 0 width dash", "polygon 0 0 6 0 6 4");
    assert_same_pixels(
        "def rotate a { point a 1 and 2 }; let reflect = 1; reflect = 5 -3; rotate reflect",
        "point 2 1",
    );
    assert_same_pixels("let width = 3; line 0 0 9 width width=width", "line 0 0 9 3 width 3");
}

#[test]
fn a_mirror_is_any_equation_of_a_line() {
    for (mirror, image) in [
        ("x = 6", "(11, 7)"),
        ("Y=X", "(7, 1)"),
        ("y = -x", "(-7, -1)"),
        ("about y = x -2", "(9, -1)"),
        ("y = 1/2x + 2", "(4.6, -0.2)"),
        ("y = (x+4)/2", "(4.6, -0.2)"),
        ("2(y - 2) = x", "(4.6, -0.2)"),
        ("x -2y + 4 = 0 blue", "(4.6, -0.2)"),
        ("(0,2) (2,3)", "(4.6, -0.2)"),
        ("x-axis", "(1, -7)"),
        ("origin", "(-1, -7)"),
        ("(2,2)", "(3, -3)"),
        ("y = x then reflect x = 0 then translate(1, -1)", "(-6, 0)"),
    ] {
        assert_eq!(printed(&format!("let x = 99; point 1 7; reflect {mirror}")), image, "{mirror}");
    }
}

#[test]
fn an_exercise_acts_on_the_latest_shape_or_on_those_that_it_names() {
    let answers = printed(
        "point A(1,0); point B(2,0.5); translate 1 0; scale 2; translate 0 1 of original; scale 3 of all",
    );
    assert_eq!(answers, "B'(3, 0.5)\nB''(6, 1)\nB'(2, 1.5)\nA'(3, 0)\nB'(6, 1.5)");
    assert_eq!(printed("rotate 90 then translate 2 0"), "M = [[0, -1, 2], [1, 0, 0], [0, 0, 1]]");
    assert_eq!(printed("translate 2 0 { point 1 1 }; rotate 90"), "(-1, 3)");
    assert_eq!(printed("point P(9, 9); clip 0 0 5 5"), "P(9, 9) has the code 1010, so it is outside");
    assert_eq!(printed("polyline 1 1 9 1 9 3 1 3; clip 0 0 5 5"), "(1, 1) (5, 1); (5, 3) (1, 3)");
    assert_same_pixels("line -4 2 9 2; clip 0 0 5 5", "line -4 2 9 2; rect 0 0 5 5 silver; line 0 2 5 2 red");
}

#[test]
fn blocks_nest_the_inner_first_and_round_once() {
    assert_same_pixels(
        "def bar { line 0.4 0 0.9 0.3 blue }; translate 1 2 { rotate 90 { scale 10 { bar } } }",
        "line 1 6 -2 11 blue",
    );
    assert_same_pixels(
        "rotate 45 { rotate 45 { rect 0.5 0.5 4.5 2.5 } }",
        "rotate 90 { rect 0.5 0.5 4.5 2.5 }",
    );
    assert_same_pixels(
        "rotate 30 { circle 0 0 6 bresenham }; scale 2 1 { circle 0 0 6 }",
        "circle 0 0 6; ellipse 0 0 12 6",
    );
    assert_same_pixels(
        "reflect yaxis { arc 0 0 9 0 60 pie filled; circle 20 0 5; fill 20 0 red }",
        "arc 0 0 9 120 180 pie filled; circle -20 0 5; fill -20 0 red",
    );
    assert_same_pixels(
        "polygon { for k from 0 to 3 { rotate 90*k { vertex 5 1 } } }",
        "polygon 5 1 -1 5 -5 -1 1 -5",
    );
    assert_same_pixels(
        "clip 0 0 5 9 hodgman { rect (0,0) uv(0,0) (10,4) uv(2,1) checker(red, blue) repeat }",
        "rect (0,0) uv(0,0) (5,4) uv(1,1) checker(red, blue) repeat",
    );
    assert_eq!(
        printed("scale 10 { line 0.4 0 0.9 0.3; polygon { vertex 0 0.5; vertex 1 1; vertex 2 0 } }"),
        ""
    );
    assert!(printed("point 0.4 0; point 1 1; scale 10").contains("0.4 is rounded to 0"));
}

#[test]
fn an_operation_s_shapes_have_pixel_tables_only_if_they_name_a_method() {
    let count = |script| draw(script, &["--trace=md"]).stdout_with(0).matches("### Bresenham").count();
    let scripts = [
        "line 0 0 4 2; scale 2",
        "line 0 0 4 2 bresenham; scale 2",
        "scale 2 { line 0 0 4 2 }",
        "line 0 0 4 2; point 1 1; scale 2",
    ];
    assert_eq!(scripts.map(count), [0, 2, 0, 1]);
}

fn shapes() -> impl Strategy<Value = String> {
    (0..11, any::<[u8; 6]>()).prop_map(|(kind, numbers)| {
        let [a, b, c, d, e, f] = numbers.map(|number| i32::from(number % 31) - 15);
        let (r, s) = (c.abs(), d.abs());
        match kind {
            0 => format!("line ({a}, {b}, {c}, {d}) dda"),
            1 => format!("polyline ({a}, {b}, {c}, {d}, {e}, {f}) width 3 dashed"),
            2 => format!("triangle ({a}, {b}) red ({c}, {d}) lime ({e}, {f}) blue"),
            3 => format!("circle ({a}, {b}, {r}) filled hatch(red)"),
            4 => format!("ellipse ({a}, {b}, {r}, {s})"),
            5 => format!("arc ({a}, {b}, {r}, {}, {}) pie", 20 * e, 20 * f),
            6 => format!("line ({a}, {b}, {c}, {d}) wu"),
            7 => format!("text ({a}, {b}) \"Ag\""),
            8 => format!("circle ({a}, {b}, {}); fill ({a}, {b}) blue", r + 2),
            9 => format!("bezier ({a}, {b}, {c}, {d}, {e}, {f}) samples 4"),
            _ => format!("regular ({a}.4, {b}, {r}, 5) filled"),
        }
    })
}

proptest! {
    #![proptest_config(Config { cases: 60, rng_seed: RngSeed::Fixed(1967), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_transform_and_its_inverse_give_back_the_same_pixels(shape in shapes().prop_filter("its centre is whole", |shape| !shape.starts_with("regular")), angle in -400..400, k in 1..9) {
        let there = format!("rotate ({angle}) about (3, -2) then scale {k}/3 2 then shear 0.{k} 0 then reflect y = {k}x + 1");
        let back = format!("reflect y = {k}x + 1 then shear -0.{k} 0 then scale 3/{k} 1/2 then rotate (-({angle})) about (3, -2)");
        prop_assert_eq!(pixels(&format!("{back} {{ {there} {{ {shape} }} }}")), pixels(&shape));
    }

    #[test]
    fn a_scissor_moves_no_pixel(shape in shapes(), reach in 1..14) {
        let mut expected = pixels(&format!("canvas 80 80 from -40 -40; {shape}"));
        expected.retain(|(x, y, _)| x.abs() + y.abs() <= reach && *x <= 5);
        let windows = format!("clip (-99, -99) (5.5, 99) {{ clip ({reach}, 0) (0, {reach}) (-{reach}, 0) (0, -{reach}) {{ {shape} }} }}");
        prop_assert_eq!(pixels(&format!("canvas 80 80 from -40 -40; {windows}")), expected);
    }

    #[test]
    fn a_label_elsewhere_changes_no_pixel(shape in shapes()) {
        prop_assert_eq!(pixels(&format!("let A = (0, 0); print A; {shape}")), pixels(&shape));
    }
}
