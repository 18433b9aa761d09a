//! The pixels of curves and ovals.

use proptest::prelude::*;
use raster_core::arc::Closure;
use raster_core::spline::Knots;
use raster_core::{Arc, Ellipse, Line, Oval, Point, Position, Rect, Shape, Spline};

use crate::support::*;
use crate::truth::*;

fn steps_apart(a: Point, b: Point) -> u32 {
    a.x.abs_diff(b.x).max(a.y.abs_diff(b.y))
}

fn rounded((x, y): Xy) -> Point {
    Point::new((x + 0.5 + 1e-9).floor() as i32, (y + 0.5 + 1e-9).floor() as i32)
}

fn from_pixels(point: Xy, pixels: &Pixels) -> f64 {
    let about = points(window_about(wide(rounded(point)), 1)).map(wide);
    about.filter(|pixel| pixels.contains(pixel)).map(|pixel| apart(point, real(pixel))).fold(9.0, f64::min)
}

/// The promise about a curve's pixels. A loop's list has its first two again at the end.
fn keeps_the_rule(order: &[Point], truth: &Truth) -> Result<(), TestCaseError> {
    let (path, pixels) = (truth.path(0.05), order.iter().copied().map(wide).collect());
    prop_assert!(order.windows(2).all(|pair| steps_apart(pair[0], pair[1]) == 1), "{order:?}");
    for &point in &path {
        prop_assert!(from_pixels(point, &pixels) <= 1.0, "no pixel near {point:?} in {order:?}");
    }
    let near: Pixels = path
        .iter()
        .flat_map(|&point| {
            let about = points(window_about(wide(rounded(point)), 1)).map(wide);
            about.filter(move |&pixel| apart(point, real(pixel)) < 0.75)
        })
        .collect();
    prop_assert!(pixels.is_subset(&near));
    // A corner stays only where the curve would otherwise be far from its neighbours.
    for &[a, b, c] in order.array_windows() {
        if a.x.abs_diff(c.x) == 1 && a.y.abs_diff(c.y) == 1 {
            let from = |pixel: Point, point: Xy| apart(point, real(wide(pixel)));
            let needs = |&point: &Xy| from(b, point) < 1.0 && from(a, point).min(from(c, point)) > 0.85;
            prop_assert!(path.iter().any(needs), "{b} is spare in {order:?}");
        }
    }
    Ok(())
}

fn reversed(truth: &Truth) -> Truth {
    match truth.clone() {
        Truth::Bezier(points) => Truth::Bezier(points.into_iter().rev().collect()),
        Truth::Hermite([p0, p1, t0, t1]) => Truth::Hermite([p1, p0, (-t1.0, -t1.1), (-t0.0, -t0.1)]),
        Truth::BSpline { points, degree, knots } => Truth::BSpline {
            points: points.into_iter().rev().collect(),
            degree,
            knots: knots.into_iter().rev().map(|knot| -knot).collect(),
        },
        Truth::Oval { .. } => unreachable!(),
    }
}

fn any_size() -> impl Strategy<Value = Truth> {
    prop_oneof![any_spline(1.5), any_spline(5.0), any_spline(40.0)]
}

#[test]
fn a_cusp_reaches_its_tip() {
    let curve = Spline::bezier([(0.0, 0.0), (48.0, 36.0), (0.0, 36.0), (48.0, 0.0)]).unwrap();
    assert_eq!(curve.pixels().max_by_key(|pixel| pixel.y), Some(Point::new(24, 27)));
    assert_eq!(curve.bounds(), Some(Rect::new((0, 0), (48, 27))));
}

#[test]
fn a_curve_that_wavers_about_a_diagonal_is_thin() {
    let stairs = (0..40).map(|k| Point::new((k + 1) / 2, k / 2));
    let curve = Spline::bspline(stairs, 3, Knots::Open).unwrap();
    assert!(curve.pixels().count() <= 22);
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn curves_keep_the_rule(truth in any_size()) {
        let order: Vec<_> = truth.spline().pixels().collect();
        prop_assert_eq!([order[0], order[order.len() - 1]], [0.0, 1.0].map(|t| rounded(truth.at(t))));
        keeps_the_rule(&order, &truth)?;
    }

    #[test]
    fn ovals_keep_the_rule(truth in prop_oneof![any_oval(1.0), any_oval(4.0), any_oval(25.0)]) {
        let mut order: Vec<_> = truth.oval().pixels().collect();
        if truth.oval().angles() == (0.0, 360.0) && order.len() > 8 && order[0] != order[order.len() - 1] {
            order.extend_from_within(..2);
        }
        keeps_the_rule(&order, &truth)?;
    }

    #[test]
    fn reversing_changes_nothing(truth in any_size()) {
        let mut back: Vec<_> = reversed(&truth).spline().pixels().collect();
        back.reverse();
        prop_assert_eq!(truth.spline().pixels().collect::<Vec<_>>(), back);
    }

    #[test]
    fn a_straight_curve_is_the_rounded_line(a in near(40), b in near(40)) {
        let line = Line::new(a, b).with(raster_core::line::Method::Dda.into());
        prop_assert_eq!(covered(&Spline::bezier([a, b]).unwrap(), Rect::ALL), covered(&line, Rect::ALL));
    }

    #[test]
    fn a_filled_oval_is_its_outline_and_its_inside(
        truth in any_oval(12.0), is_chord: bool, window in window(30),
    ) {
        let Truth::Oval { center, u, v, from, to } = truth else { unreachable!() };
        let mut oval = truth.oval();
        oval.closure = if is_chord { Closure::Chord } else { Closure::Pie };
        let outline = covered(&oval, Rect::ALL);
        oval.filled = true;
        let filled = covered(&oval, Rect::ALL);
        prop_assert_eq!(&stepped(oval.steps()), &filled);
        prop_assert_eq!(drawn(&oval, window), within(&filled, window));
        let area = u.0 * v.1 - u.1 * v.0;
        for pixel in points(window_about((0, 0), 40)).map(wide).filter(|pixel| !outline.contains(pixel)) {
            // Back on the unit circle.
            let (x, y) = (pixel.0 as f64 - center.0, pixel.1 as f64 - center.1);
            let (x, y) = ((x * v.1 - y * v.0) / area, (y * u.0 - x * u.1) / area);
            let (middle, half) = ((from + to).to_radians() / 2.0, (to - from).to_radians() / 2.0);
            let ahead = x * middle.cos() + y * middle.sin();
            let is_inside = x.hypot(y) < 1.0 && ahead >= half.cos() * if is_chord { 1.0 } else { x.hypot(y) };
            prop_assert_eq!(
                filled.contains(&pixel),
                is_inside || to - from == 360.0 && x.hypot(y) < 1.0,
                "{:?}",
                pixel
            );
        }
    }

    #[test]
    fn an_arc_as_an_oval_ends_in_its_directions(
        a in 1..50, b in 1..50, from in -400.0..400.0, extent in 0.0..359.0,
    ) {
        let turn = |p: Position| Position::new(3.0 - p.y, p.x);
        let oval = Oval::from(Arc::new(Ellipse::new((5, 7), a, b), from, from + extent).unwrap());
        let course: Vec<_> = oval.mapped(turn).unwrap().course().collect();
        for (end, degrees) in [(course[0], from), (course[course.len() - 1], from + extent)] {
            let (sin, cos) = f64::to_radians(degrees).sin_cos();
            let reach = 1.0 / (cos / f64::from(a)).hypot(sin / f64::from(b));
            prop_assert!(apart((end.x, end.y), (-4.0 - reach * sin, 5.0 + reach * cos)) < 1e-9);
        }
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn the_tuned_path_draws_the_pixels(
        truth in prop_oneof![9 => any_size(), 1 => any_spline(200.0)], window in window(40),
    ) {
        let curve = truth.spline();
        let all: Pixels = curve.pixels().map(wide).collect();
        let hull = Rect::around(curve.control_points().iter().map(|p| rounded((p.x, p.y)))).unwrap();
        let (min, max) = (hull.min(), hull.max());
        prop_assert_eq!(
            &drawn(
                &curve,
                Rect::new((min.x - 1, min.y - 1), (max.x + 1, max.y + 1)).union(curve.bounds().unwrap())
            ),
            &all
        );
        prop_assert_eq!(drawn(&curve, window), within(&all, window));
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_huge_curve_keeps_close_where_it_is_seen(
        truth in prop_oneof![any_spline(1e9), any_oval(7e8)], t in 0.0..1.0,
    ) {
        let window = window_about(wide(rounded(truth.at(t))), 6);
        let pixels = match truth {
            Truth::Oval { .. } => drawn(&truth.oval(), window),
            _ => drawn(&truth.spline(), window),
        };
        prop_assert!(from_pixels(truth.at(t), &pixels) <= 1.0);
        prop_assert!(pixels.len() < 40);
    }
}
