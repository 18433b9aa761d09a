//! The tuned line's ways to spare itself steps: shared counts for short lines, and whole runs for shallow ones.

use proptest::prelude::*;
use raster_core::line::{Method, Ties};
use raster_core::{Line, Point, Rect};

use crate::support::*;
use crate::tuned::assert_as_stepped;

/// These take each count of steps, and each width of store that a run can have.
#[test]
fn every_line_of_middling_length_has_its_stepped_pixels() {
    for (dx, dy) in (-70..=70).flat_map(|dx| (-36..=36).map(move |dy| (dx, dy))) {
        let mut line = Line::new((0, 0), (dx, dy));
        line.options.ties = (dx % 4 == 0).then_some(Ties::Stay);
        for window in [Rect::new(line.from, line.to), Rect::new((dx / 9, dy / 9), (dx - dx / 7, dy))] {
            assert_as_stepped(&line, window, line.steps());
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    /// Up to and beyond the sizes whose runs fixed point can find.
    #[test]
    fn a_window_on_a_huge_shallow_line_has_bresenham_s_pixels(
        rise in (0..20).prop_flat_map(|bits| -1 << bits..1 << bits), run in (8..31).prop_flat_map(|bits| 1 << (bits - 1)..1 << bits), share in 0..=100_i64,
    ) {
        let mut line = Line::new((0, 0), Point::new(run, rise));
        let (x, y) = (i64::from(run) * share / 100, i64::from(rise) * share / 100);
        let window = window_about((x, y), 60);
        let tuned = drawn(&line, window);
        line.options.method = Some(Method::Bresenham);
        prop_assert!(!tuned.is_empty() && tuned == covered(&line, window));
    }
}
