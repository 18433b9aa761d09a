//! What scripts mean.

use crate::support::{Folder, draw};

/// The lines that a script prints, joined by `; `.
#[track_caller]
fn printed(script: &str) -> String {
    draw(script, &[]).stdout_with(0).lines().collect::<Vec<_>>().join("; ")
}

#[track_caller]
fn assert_prints(cases: &[(&str, &str)]) {
    for (script, expected) in cases {
        assert_eq!(printed(script), *expected, "{script}");
    }
}

/// One `x y #rrggbb` a line.
#[track_caller]
fn pixels(script: &str) -> String {
    draw(script, &["--format", "pixels"]).stdout_with(0)
}

#[track_caller]
fn assert_same_pictures(pairs: &[(&str, &str)]) {
    for (script, plainer) in pairs {
        let picture = pixels(script);
        assert!(!picture.is_empty(), "{script}");
        assert_eq!(picture, pixels(plainer), "{script}");
    }
}

#[test]
fn arithmetic() {
    assert_prints(&[
        ("print 1 + 2*3, (1 + 2)*3, 7/2, 8 - 2 - 1, -2^2, 2^-1, 2^3^2", "7 9 3.5 5 -4 0.5 512"),
        ("print -7 % 3, 7 % -3, 7.5 % 2, -6 % 3, 1e17 % 7", "2 -2 1.5 0 5"),
        (
            "print 0.1 + 0.2, 1/3, 2^53, 1e20, 1e-9, -0, pi",
            "0.3 0.333333333333333 9007199254740992 1e20 1e-9 0 3.14159265358979",
        ),
        (
            "print -2/3, 1e5 + 0.1 + 0.2, 1e-6/3*4, 1 - 1e-16",
            "-0.666666666666667 100000.3 0.00000133333333333333 1",
        ),
        ("print sin(30) == 0.5, cos(90), tan(-45), atan2(1, -1), sqrt(16), abs(-3)", "1 0 -1 135 4 3"),
        (
            "print min(3, 1, 2), max(3, 1, 4), floor(-1.5), ceil(-1.5), round(-1.5), round(2.5)",
            "1 4 -2 -1 -1 3",
        ),
        ("print 1 < 2, 2 <= 1, 2 > 2, 2 >= 2, 1 != 1, not 0, 2 and 3, 0 or 0", "1 0 0 1 0 1 1 0"),
        ("print 0 and 1/0, 1 or 1/0, red == #f00, 'a' == 'b'", "0 1 1 0"),
    ]);
}

#[test]
fn colours() {
    assert_prints(&[
        (
            "print RebeccaPurple, #f80, tan, rgb(1, 2.5, 3), rgb(-5, 300, 0)",
            "#663399 #ff8800 #d2b48c #010303 #00ff00",
        ),
        ("print hsl(120, 100, 50), hsl(-120, 100, 25), hsl(0, 0, 100)", "#00ff00 #000080 #ffffff"),
        ("print mix(black, white, 0.5), mix(red, blue, 0), mix(red, blue, 7)", "#808080 #ff0000 #0000ff"),
    ]);
}

#[test]
fn loops_and_tests() {
    assert_prints(&[
        ("for i from 1 to 3 { print i }", "1; 2; 3"),
        ("for i from 5 to 0 by -2 { print i }; for i from 2 to 1 { print 'never' }", "5; 3; 1"),
        ("for t from 0 to 0.3 by 0.1 { print t }", "0; 0.1; 0.2; 0.3"),
        ("let n = 2; for i from 1 to n { n = 9; print i; i = 50 }", "1; 2"),
        ("for i from 1 to 2 { for j from i to 2 { print i j } }", "1 1; 1 2; 2 2"),
        (
            "for i from 1 to 3 { if i == 1 { print 'a' } else if i == 2 { print 'b' } else { print 'c' } }",
            "a; b; c",
        ),
    ]);
}

#[test]
fn a_name_lasts_to_the_end_of_its_block() {
    assert_prints(&[
        ("let a = 1; if 1 { let a = a + 1; print a }; print a", "2; 1"),
        ("let a = 1; if 1 { a = 2 }; print a; let a = a * 5; print a", "2; 10"),
        ("let r = 1; let R = 2; let größe = 3; let θ = 4; print r R größe θ", "1 2 3 4"),
    ]);
}

#[test]
fn each_call_has_its_own_names() {
    assert_prints(&[
        ("def f n { let twice = 2*n; if n > 1 { f n - 1 }; print n twice }; f 3", "1 2; 2 4; 3 6"),
        ("def f a b { print a b; if a < b { f b a } }; f 1 2", "1 2; 2 1"),
        ("def f n { for i from 1 to n { f n - 1; print n i } }; f 2", "1 1; 2 1; 1 1; 2 2"),
        ("def outer n { def inner { print n }; if n > 1 { outer n - 1 }; inner }; outer 2", "1; 2"),
        ("let x = 1; def show { print x }; def f x { show }; f 2", "1"),
        ("let count = 0; def bump { count = count + 1 }; bump; bump(); print count", "2"),
        (
            "even 3; def even n { if n { odd n - 1 } else { print 'even' } }\n\
          def odd n { if n { even n - 1 } else { print 'odd' } }",
            "odd",
        ),
    ]);
}

#[test]
fn the_names_of_a_script_win_over_built_in_words() {
    assert_prints(&[("let red = 1; let pi = 3; let max = 2; print red pi max(max, 0) RED", "1 3 2 #ff0000")]);
    assert_same_pictures(&[
        ("def circle x y r { point x y }; circle 1 2 5", "point 1 2"),
        ("let line = 4; let dda = 2; line 0 0 line dda", "line 0 0 4 2"),
        ("let filled = red; circle 0 0 3 filled", "circle 0 0 3 red"),
        ("let border = red; rect 0 0 4 4; fill 2 2 border", "rect 0 0 4 4; fill 2 2 red"),
        ("let angle = 30; regular 0 0 9 3 angle angle", "regular 0 0 9 3 angle 30"),
        ("let step = 2; line 0 0 4 step midpoint ties step", "line 0 0 4 2"),
    ]);
}

#[test]
fn spelling_does_not_matter() {
    let plain = "line -2 1 6 4 dda red";
    assert_same_pictures(&[
        ("LINE(-2, 1, 6, 4, Red, DDA);", plain),
        ("line (−2,\u{a0}1) (2×3, 4) #f00 dda // pasted", plain),
        ("colour red\rline (-2 1\n 6 4) dda # note", plain),
        ("line -2.5 0.5 6.49 4 dda red", plain),
    ]);
}

#[test]
fn an_option_implies_its_method() {
    for (shape, option, method) in [
        ("line 0 0 7 3", "float", "dda"),
        ("line 0 0 7 3", "fixed", "dda"),
        ("line 0 0 7 3", "rounding trunc", "dda"),
        ("circle 0 0 9", "movefirst", "bresenham"),
        ("circle 0 0 9", "fractional", "midpoint"),
        ("canvas 3 3; point 1 1 blue; fill 0 0 gold", "border red", "boundary4"),
    ] {
        let tables = |words: &str| {
            let trace = draw(&format!("{shape} {words}"), &["--trace=json"]).stdout_with(0);
            let mut tables: Vec<serde_json::Value> = serde_json::from_str(&trace).unwrap();
            tables.iter_mut().for_each(|table| table["statement"] = ().into());
            tables
        };
        assert_eq!(tables(option), tables(&format!("{option} {method}")), "{option}");
        assert_ne!(tables(option), tables(""), "{option}");
    }
}

#[test]
fn the_edge_rule_is_closed_with_filled_and_halfopen_without() {
    let counts =
        ["", "filled", "scanline", "nonzero", "filled convex", "filled halfopen", "inclusive", "closed"]
            .map(|options| pixels(&format!("rect 0 0 4 3 {options}")).lines().count());
    assert_eq!(counts, [14, 20, 12, 12, 20, 12, 15, 20]);
}

#[test]
fn every_way_to_list_vertices_gives_the_same_shape() {
    assert_same_pictures(&[
        ("rect 5 3 1 0 filled", "polygon 1 0 5 0 5 3 1 3 filled"),
        ("regular 1 1 4 4", "polygon 5 1 1 5 -3 1 1 -3"),
        ("regular 0 0 10 3 angle 90", "polygon 0 10 -9 -5 9 -5"),
        (
            "def v x { vertex x x*x }; polyline red { for x from 0 to 3 { v x } }",
            "polyline 0 0 1 1 2 4 3 9 red",
        ),
        (
            "polygon { vertex 0 0 red; vertex 9 0 lime; vertex 4 7 blue }",
            "let c = lime; polygon 0 0 red 9 0 c 4 7 blue",
        ),
        ("let c = red; let y = 7; polygon 0 0 9 0 4 y c", "color red; polygon 0 0 9 0 4 7"),
        ("rect (0,0) black (6,4) #0000fe", "polygon 0 0 black 6 0 #00007f 6 4 #0000fe 0 4 #00007f"),
        (
            "polygon scanline { for h from 2 to 4 by 2 { ring; vertex -h -h; vertex h -h; vertex h h; vertex -h h; ring } }",
            "rect -4 -4 4 4 scanline; rect -2 -2 2 2 scanline white",
        ),
        ("polygon 0 0 4 2 0 6 ties stay", "line 0 0 4 2 ties stay; line 0 6 4 2; line 0 0 0 6"),
    ]);
}

#[test]
fn a_boundary_fill_stops_at_the_latest_outline_or_else_the_pen() {
    let scene = "circle 0 0 6 blue; circle 0 0 3 green; circle 0 0 0 filled gold";
    assert_same_pictures(&[
        (
            &format!("{scene}; fill 1 1 boundary4 red"),
            &format!("{scene}; circle 0 0 3 filled red; circle 0 0 3 green"),
        ),
        ("canvas 3 1; color blue; point 1 0; fill 0 0 boundary4 red", "point 0 0 red; point 1 0 blue"),
    ]);
}

#[test]
fn patterns_repeat_and_none_is_clear() {
    assert_same_pictures(&[
        ("line 0 0 3 0 pattern(red, blue, '#.')", "line 0 0 3 0 blue; point 0 0 red; point 2 0 red"),
        ("line 0 0 1 0; line 0 0 1 0 pattern(none, blue, '# ')", "point 0 0; point 1 0 blue"),
        ("rect 0 0 7 7 filled hatch(red)", "line 0 0 7 7 red; line 4 0 7 3 red; line 0 4 3 7 red"),
    ]);
}

#[test]
fn an_image_is_found_beside_the_script_and_tiled_or_mapped() {
    for (shape, colors) in [
        ("rect 0 0 4 1 scanline", "f00 00f f00 00f"),
        ("rect (0,0) uv(0,0) (4,1) uv(1,1)", "f00 f00 00f 00f"),
        ("rect (0,0) uv(0,0) (4,1) uv(2,1)", "f00 00f 00f 00f"),
        ("rect (0,0) uv(0,0) (4,1) uv(2,1) repeat", "f00 00f f00 00f"),
    ] {
        let script = format!("{shape} image(\"é 1.ppm\")");
        let folder =
            Folder::with(&[("art/a.draw", &script), ("art/é 1.ppm", "P3 2 1 255 255 0 0 0 0 255\n")]);
        let points: String =
            colors.split(' ').zip(0..).map(|(color, x)| format!("point {x} 0 #{color};")).collect();
        assert_eq!(
            folder.run(&["art/a.draw", "--format", "pixels"]).stdout_with(0),
            pixels(&points),
            "{shape}"
        );
    }
}

#[test]
fn a_script_may_be_saved_in_any_encoding() {
    let text = "print “é” –1\r\nprint 2\r\n";
    let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [format!("\u{feff}{text}").as_bytes(), &utf16, b"print \x93\xe9\x94 \x961\rprint 2"] {
        let folder = Folder::with(&[]);
        folder.write("a.draw", bytes);
        assert_eq!(folder.run(&["a.draw"]).stdout_with(0), "é -1\n2\n");
    }
}

#[test]
fn printed_text_cannot_command_the_terminal() {
    assert_prints(&[("print \"\x1b[2J\u{202e}\"", r"\u{1b}[2J\u{202e}")]);
}
