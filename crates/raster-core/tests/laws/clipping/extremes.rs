//! No input panics or loops for ever.

use proptest::prelude::*;
use raster_core::clip::{Error, Method, Options, Window};
use raster_core::{Point, Position};

use super::lines::result;
use super::plane::*;
use crate::support::seeded;

#[test]
fn what_is_not_finite_is_refused() {
    let (window, good) = (Window::rectangle((0.0, 0.0), (1.0, 1.0)).unwrap(), Position::new(0.5, 0.5));
    for bad in [(f64::NAN, 0.5), (0.5, f64::INFINITY), (f64::NEG_INFINITY, 0.5)].map(Position::from) {
        assert_eq!(Window::rectangle(good, bad).err(), Some(Error::NotFinite));
        assert_eq!(window.clip_line(good, bad, Options::default()), Err(Error::NotFinite));
        assert_eq!(window.line_steps(bad, good, Options::default()).err(), Some(Error::NotFinite));
        assert_eq!(window.clip_polygon(&[good, bad], None), Err(Error::NotFinite));
        assert_eq!(window.code(bad), Err(Error::NotFinite));
        assert!(!window.contains(bad));
    }
}

#[test]
fn the_longest_line_is_cut_exactly() {
    let window = Window::rectangle((1e-300, -1.0), (2.0, 5.0)).unwrap();
    let (from, to) = (Position::new(f64::MIN, f64::MIN), Position::new(f64::MAX, f64::MAX));
    for method in EXACT_METHODS {
        let ends = result(&window, from, to, method.into()).unwrap().ends;
        assert_eq!(ends, [(1e-300, 1e-300), (2.0, 2.0)].map(Position::from));
    }
    let [first, last] = result(&window, from, to, Method::Midpoint.into()).unwrap().ends;
    assert!(0.0 < first.x && first.x < 1.0 && 1.0 < last.x && last.x <= 2.0);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_rectangle_of_any_size_clips(a in wild(), b in wild(), polygon in prop::collection::vec(wild(), 2..6)) {
        let Ok(window) = Window::rectangle(a, b) else { return Ok(()) };
        let [cohen, liang, cyrus] = EXACT_METHODS.map(|method| result(&window, polygon[0], polygon[1], method.into()));
        prop_assert!(cohen == liang && liang == cyrus);
        let halved = window.clip_line(polygon[0], polygon[1], Method::Midpoint.into()).unwrap();
        prop_assert!(halved.is_none() || cohen.is_some());
        prop_assert!(cohen.iter().chain(&halved).flat_map(|segment| segment.ends).all(|end| window.contains(end)));
        let clipped = window.clip_polygon(&polygon, None).unwrap();
        prop_assert!(clipped.vertices.iter().all(|vertex| window.contains(vertex.position)));
    }

    #[test]
    fn a_triangle_of_any_size_clips(corners in [wild(), wild(), wild()], from in wild(), to in wild(), y in -9..9) {
        let Ok(window) = Window::polygon(&corners) else { return Ok(()) };
        // A polygon of two vertices is a line.
        let line = result(&window, from, to, Options::default()).map_or(Vec::new(), |segment| segment.ends.to_vec());
        let polygon = super::polygons::places(&window.clip_polygon(&[from, to], None).unwrap().vertices);
        prop_assert!(line.iter().all(|end| polygon.contains(end)) && polygon.iter().all(|end| line.contains(end)));

        let row = window.row(y);
        let ends = row.into_iter().flat_map(|row| [row.left, row.right]);
        for x in ends.chain([0, i32::MIN, i32::MAX]).flat_map(|x| [x.saturating_sub(1), x, x.saturating_add(1)]) {
            prop_assert_eq!(row.is_some_and(|row| row.left <= x && x <= row.right), window.contains(Point::new(x, y)));
        }
    }
}
