//! The programs that slips alter are right as they stand, and explanations are as simple as can be.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use raster_core::{Point, Rect};

use super::report;
use crate::model::{Ground, PixelSet, form};
use crate::script::testing::last_drawing;

proptest! {
    #![proptest_config(Config { cases: 150, rng_seed: RngSeed::Fixed(1977), failure_persistence: None, ..Config::default() })]

    #[test]
    fn with_no_slip_a_program_gives_the_right_pixels(kind in 0..4, [a, b, c, d, e, f] in any::<[u8; 6]>().prop_map(|all| all.map(|number| i32::from(number % 23) - 8))) {
        let script = match kind {
            0 => format!("line ({a}, {b}, {c}, {d})"),
            1 => format!("circle ({a}, {b}, {})", c + 8),
            2 => format!("ellipse ({a}, {b}, {}, {})", c + 9, d.abs()),
            _ => format!("polygon ({a}, {b}, {c}, {d}, {e}, {f}, {b}, {c}, {d}, {a}) scanline"),
        };
        let mut programs = 0;
        for variant in form::conventions(&*last_drawing(&script)) {
            let mut outputs = Vec::new();
            variant.drawing.slips().unwrap().run(&[], Ground::default(), &mut |points| {
                outputs.push(points.iter().map(|&(x, y)| Point::new(x as i32, y as i32)).collect::<PixelSet>());
            });
            if let Some(output) = outputs.first() {
                prop_assert_eq!(output, &PixelSet::of(&*variant.drawing, Rect::ALL), "{} {}", script, variant.words);
                programs += 1;
            }
        }
        prop_assert!(programs >= 2);
    }
}

#[test]
fn explanations_that_are_equally_simple_are_all_given_with_an_input_that_parts_them() {
    let marked = report("line 8 4 6 8", "(8,4) (8,5) (7,6) (7,7) (6,8)").unwrap();
    let conventions: Vec<_> =
        marked.diagnoses.iter().filter_map(|diagnosis| diagnosis.convention.as_deref()).collect();
    assert_eq!(conventions, ["ordered", "ties stay"]);
    // From (2, 2) the first tie is at x = 3: stepping plots (3, 3), and staying (3, 2).
    assert_eq!(
        marked.telling_apart.unwrap(),
        "run it on `line 2 2 10 6`: only the first plots (3, 3), and only the second plots (3, 2)"
    );
}

#[test]
fn two_slips_are_named_together() {
    let marked = report("line 0 0 4 11", "(0,0) (1,1) (2,2) (3,3)").unwrap();
    assert_eq!(marked.causes(), ["no-steep-case", "no-last-pixel"]);
}

#[test]
fn with_no_explanation_the_first_wrong_pixel_has_its_working() {
    let marked =
        report("line 20 10 26 14", "(20,10) (21,11) (22,11) (23,15) (24,13) (25,19) (26,14)").unwrap();
    let wrong = marked.first_wrong.unwrap();
    assert_eq!(
        (wrong.step, &*wrong.working[0]),
        (
            Some(2),
            "It first goes wrong at (23, 12). The right step there: p = 6 > 0, so step y: plot (23, 12)"
        )
    );
    assert!(marked.diagnoses.is_empty());
}

#[test]
fn a_prompt_may_share_its_line_with_the_first_point() {
    super::right("line 2 3 5 4", "Enter x0: Enter y0: Enter x1: Enter y1: (2, 3)\n(3, 3)\n(4, 4)\n(5, 4)");
    super::right("circle 0 0 1", "Enter the centre:\n0 0\nEnter r: 1\n0 1\n1 0\n0 -1\n-1 0");
    let echoed = report("line 2 3 5 4", "Enter the start: 2 3\nEnter the end: 5 4\n2 3\n3 3\n4 4").unwrap();
    assert_eq!(echoed.causes(), ["no-last-pixel"]);
}
