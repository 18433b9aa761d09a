use proptest::prelude::*;

use super::*;
use crate::model::overlay::{Figure, Spot, spot};

/// The overlay at a step of a script's last statement.
fn at(script: &str, step: usize) -> Overlay {
    let mut timeline = Timeline::new(Script::of(script), Default::default).unwrap();
    timeline.seek(Position::At { statement: timeline.statement_count() - 1, step });
    Overlay::of(&timeline)
}

impl Overlay {
    /// Where the marks of a role are: a dot's place, or a box's smallest corner.
    fn places(&self, wanted: Role) -> Vec<Spot> {
        let figures = self.marks.iter().filter(|(role, _)| *role == wanted);
        let place = |(_, figure): &(Role, Figure)| match *figure {
            Figure::Cells(cells) => Some(spot(cells.min())),
            Figure::Dot(at) | Figure::Ring(at) => Some(at),
            _ => None,
        };
        figures.filter_map(place).collect()
    }
}

#[test]
fn every_method_has_its_sentence() {
    let cases = [
        ("point 3 4", 0, "Plot (3, 4)"),
        ("line 20 10 30 18", 0, "Plot the first pixel, (20, 10)"),
        ("line 20 10 30 18", 3, "p = -2 < 0, so keep y: plot (23, 12)"),
        ("line 0 0 -1 4 midpoint", 2, "d = 0, a tie, so keep x: plot (0, 2)"),
        ("line 20 10 30 18 dda", 1, "(21, 10.8) rounds to (21, 11)"),
        ("line 0 0 9 4 symmetric", 2, "p = -1 < 0, so keep y: plot (1, 0) and its mirror (8, 4)"),
        ("line 0 0 9 4 doublestep", 1, "d = 7, so pattern 2: keep y, then step"),
        ("line 0 0 9 3 gcd", 2, "p = 1 > 0, so step y: plot (2, 1), in all 3 segments"),
        ("line 0 0 9 2 runslice", 0, "p = -1 < 0, so a long run: 3 pixels from (0, 0)"),
        ("line 0 0 2 1 sealed", 3, "Seal a diagonal step with (1, 0), the corner nearer the true shape"),
        ("circle 0 0 10", 4, "p = 6 > 0, so step y: plot (4, 9)"),
        ("circle 5 5 10 bresenham", 1, "d = -17 < 0, so keep y: plot (6, 15)"),
        ("circle 0 0 5 cartesian", 3, "At x = -2, y = 4.5826 rounds to 5"),
        ("circle 1 0 10 polar", 1, "At t = 0.1, (9.95, 0.9983) rounds to (10, 1): plot (11, 1)"),
        ("circle 0 0 1 filled", 3, "On y = 0, the outline reaches from -1 to 1, so fill between"),
        ("ellipse 0 0 8 6", 9, "p = 361 > 0, so keep x: plot (8, 1)"),
        ("ellipse 0 0 8 1", 8, "The two regions stop short of the tip, so plot (8, 0)"),
        ("polygon 0 0 9 0 0 6 scanline", 1, "y = 1 meets edges at x = 0, 7.5, so fill 0 to 7"),
        ("polygon 3 0 6 2 0 2 apex", 2, "Both neighbours of (3, 0) have a greater y, so plot this apex"),
        ("rect 0 0 4 4; fill 2 2 red", 1, "Paint (3, 2) and call its neighbours: depth 2"),
        ("rect 0 0 4 4; fill 2 2 red span", 0, "Pop (2, 2), paint its run from 1 to 3: 2 on the stack"),
        ("rect 0 0 4 4; fill 0 0 black", 0, "This paints nothing"),
    ];
    for (script, step, sentence) in cases {
        assert_eq!(at(script, step).sentence, sentence, "{script}");
    }
}

#[test]
fn a_circle_marks_both_candidates_their_midpoint_and_seven_mirrors() {
    let overlay = at("circle 0 0 10", 4);
    assert_eq!(overlay.places(Role::Plotted), [(4.0, 9.0)]);
    assert_eq!(overlay.places(Role::Rejected), [(4.0, 10.0)]);
    assert_eq!(overlay.places(Role::Midpoint), [(4.0, 9.5)]);
    assert_eq!(overlay.places(Role::Mirror).len(), 7);
    assert_eq!(at("ellipse 0 0 8 6", 8).places(Role::Midpoint), [(7.5, 2.0)]);
}

#[test]
fn a_scan_line_marks_its_crossings_and_a_leak_its_gap() {
    assert_eq!(at("polygon 0 0 9 0 0 6 scanline", 1).places(Role::Crossing), [(0.0, 1.0), (7.5, 1.0)]);
    let diamond = "polygon 0 2 2 0 0 -2 -2 0\nfill 1 0 boundary8 red queue";
    let sentences: Vec<String> = (0..9).map(|step| at(diamond, step).sentence).collect();
    assert!(
        sentences.contains(&"The fill leaks to (2, 1), between (1, 1) and (2, 0)".into()),
        "{sentences:?}"
    );
    assert_eq!(at(diamond, 0).places(Role::Gap), [(1.5, 0.5)]);
    assert_eq!(at(&diamond.replace("boundary8", "boundary4"), 0).places(Role::Gap), []);
}

proptest! {
    #[test]
    fn in_every_octant_the_true_line_passes_between_the_candidates(
        (dx, dy) in (-12..=12_i32, -12..=12_i32).prop_filter("a length", |&ends| ends != (0, 0)),
        step in 1..13_usize,
    ) {
        let overlay = at(&format!("line 0 0 {dx} {dy}"), step);
        let side = |role| overlay.places(role).iter().map(|(x, y)| x * f64::from(dy) - y * f64::from(dx)).sum::<f64>();
        let (chosen, other) = (side(Role::Plotted), side(Role::Rejected));
        prop_assert!(chosen.abs() <= other.abs());
        prop_assert_eq!((chosen - other).abs(), f64::from(dx.abs().max(dy.abs())));
        // The sentence's decision value is twice the midpoint's distance, in these units.
        let value: f64 = overlay.sentence.split([' ', ',']).nth(2).unwrap().parse().unwrap();
        prop_assert_eq!(value.abs(), 2.0 * side(Role::Midpoint).abs());
    }
}
