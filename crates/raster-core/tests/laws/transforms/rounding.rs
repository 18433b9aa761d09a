//! Exact sines, snapping, and rounding to a pixel.

use proptest::prelude::*;
use raster_core::Point;
use raster_core::transform::sin_cos;

use super::*;
use crate::support::seeded;

#[test]
fn rational_sines_are_exact_in_every_quadrant() {
    for degrees in (-1080..=1080).map(f64::from) {
        let ((sin, cos), (near_sin, near_cos)) = (sin_cos(degrees), degrees.to_radians().sin_cos());
        for (ours, near) in [(sin, near_sin), (cos, near_cos)] {
            let halves = (near * 2.0).round() / 2.0 + 0.0;
            assert!((ours - near).abs() < 1e-14, "{degrees}");
            assert!((near - halves).abs() > 1e-9 || ours.to_bits() == halves.to_bits(), "{degrees}");
        }
        assert_eq!(sin_cos(90.0 - degrees), (cos, sin));
    }
    assert_eq!(sin_cos(360e12 + 90.0), (1.0, 0.0));
}

#[test]
fn only_what_is_near_a_half_is_snapped() {
    let snap = |x| Position::new(x, 0.0).snapped().x;
    assert_eq!([2.4999999991, -7.0000000009, 1e6 + 0.5000000005].map(snap), [2.5, -7.0, 1e6 + 0.5]);
    assert_eq!(snap(-1e-17).to_bits(), 0);
    for value in [2.499999998, 0.25, -1.1e-9, 3e15 + 0.5, 9e15 - 1.0, 1e300, f64::MIN, f64::INFINITY] {
        assert_eq!(snap(value), value);
    }
}

#[test]
fn halves_go_up_and_a_pixel_fits_i32() {
    let round = |y| Position::new(0.0, y).pixel().map(|pixel| pixel.y);
    assert_eq!([-2.5, -1.5, -0.5, 0.5_f64.next_down(), 0.5, 1.5].map(round), [-2, -1, 0, 0, 1, 2].map(Some));
    let (low, high) = (-2147483648.5_f64, 2147483647.5_f64);
    assert_eq!([low, high.next_down()].map(round), [Some(i32::MIN), Some(i32::MAX)]);
    assert_eq!([low.next_down(), high, 1e300, f64::NEG_INFINITY, f64::NAN].map(round), [None; 5]);
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn two_turns_that_make_a_quarter_give_its_pixels(degrees in -360..360, x in -9999..9999, y in -9999..9999) {
        let turn = |degrees: i32| matrix(rotate(degrees.into(), (0.5, 0.0)));
        let image = turn(90 - degrees).apply(turn(degrees).apply(Point::new(x, y).into()));
        // The image is (1/2 - y, x - 1/2), and both halves go up.
        prop_assert_eq!(image.snapped().pixel(), Some(Point::new(1 - y, x)));
    }
}
