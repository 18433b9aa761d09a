//! Curves, arcs, strokes and text, in a script. Their rules are held in `raster-core`.

use crate::support::{Folder, assert_same_pixels, draw, pixels};

#[test]
fn each_stroke_option_gives_its_pixels() {
    assert_same_pixels("line 0 0 9 0 width 3 butt", "rect 0 -1 8 1 filled");
    assert_same_pixels("line 0 0 9 0 width 3 square", "rect -1 -1 10 1 filled");
    assert_same_pixels(
        "polyline 0 0 9 0 9 9 width 5 miter butt",
        "rect 0 -2 11 2 filled; rect 7 0 11 8 filled",
    );
    assert_same_pixels("circle 0 0 9 width 1", "circle 0 0 9");
    assert_same_pixels("polyline 0 0 3 0 3 3 dash '##.'", "line 0 0 1 0; line 3 0 3 1; point 3 3");
    assert_same_pixels(
        "line 0 0 9 0 dashed; line 0 2 4 2 dotted",
        "line 0 0 3 0; line 6 0 9 0; point 0 2; point 2 2; point 4 2",
    );
    assert_same_pixels("scale 3 { line 0 0 3 1 width 2 }", "line 0 0 9 3 width 2");
    assert_same_pixels("line 0 0 2 1 wu", "point 0 0; point 1 0 gray; point 1 1 gray; point 2 1");
    assert_same_pixels("line 0 0 2 0 wu halfends", "point 0 0 gray; point 1 0; point 2 0 gray");
}

#[test]
fn arcs_are_parts_of_the_whole_curve() {
    assert_same_pixels("arc 0 0 3 from 0° to 90°", "point 3 0; point 3 1; point 2 2; point 1 3; point 0 3");
    assert_same_pixels("arc 1 2 9 5 0 360", "ellipse 1 2 9 5");
    assert_same_pixels("for k from 0 to 6 { arc 0 0 12 360*k/7 360*(k+1)/7 filled }", "circle 0 0 12 filled");
}

#[test]
fn a_curve_in_a_block_is_a_part_of_the_polygon() {
    assert_same_pixels("polygon filled { arc 0 0 9 0 180 }", "arc 0 0 9 0 180 chord filled");
    assert_same_pixels("polyline { vertex 0 5; bezier 0 0 5 9 12 0 }", "line 0 5 0 0; bezier 0 0 5 9 12 0");
    assert_same_pixels("scale 10 { polyline { bezier 0 0 0.5 0.9 1.2 0 } }", "bezier 0 0 5 9 12 0");
    assert_same_pixels("bezier 0 0 4 8 8 0 samples 2", "polyline 0 0 4 4 8 0");
    assert_same_pixels("rotate 90 { hermite 0 0 9 0 0 30 0 -30 }", "bezier 0 0 -10 0 -10 9 0 9");
}

#[test]
fn text_is_upright_on_either_axis_and_only_its_anchor_moves() {
    let mirrored = pixels("canvas 30 30 from -15 -15 ydown; text 0 0 'L' 7")
        .into_iter()
        .map(|(x, y, colour)| (x, -y, colour));
    assert_eq!(
        mirrored.collect::<std::collections::BTreeSet<_>>(),
        pixels("canvas 30 30 from -15 -15; text 0 0 'L 7'")
    );
    assert_same_pixels("rotate 90 { text 5 0 'Hi' size 2 red }", "color red; text 21 5 'Hi' size=2 right");
    assert!(draw("text 0 0 '中'", &[]).stderr.contains("the font has no `中` (U+4E2D)"));
}

#[test]
fn the_cost_follows_what_is_visible() {
    let far = "line -1e9 -3e8 1e9 3e8";
    let script = format!(
        "canvas 40 40 from -20 -20; {far} dashed; {far} width 5 dotted red; {far} wu blue; bezier -1e9 1e9 0 -1e9 1e9 1e9 lime"
    );
    let picture = Folder::with(&[]).run_capped(&["-e", &script, "--format", "pixels"]).stdout_with(0);
    assert!(["#ff0000", "#00ff00"].iter().all(|colour| picture.contains(colour)));
}
