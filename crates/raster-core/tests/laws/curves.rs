use proptest::prelude::*;
use raster_core::curve::{CircleMethod, EllipseMethod};
use raster_core::line::Ties;
use raster_core::{Circle, Color, Ellipse, Fill, FrameBuffer, Paint, Point, Rect, Shape, YAxis};

use crate::support::*;

pub const METHODS: [Option<CircleMethod>; 6] = [
    None,
    Some(CircleMethod::Midpoint),
    Some(CircleMethod::Bresenham),
    Some(CircleMethod::Cartesian),
    Some(CircleMethod::Polar),
    Some(CircleMethod::Polar8),
];

fn by(method: Option<CircleMethod>, radius: i32) -> Circle {
    let mut circle = Circle::new((0, 0), radius);
    circle.method = method;
    circle
}

fn any_circle() -> impl Strategy<Value = Circle> {
    (near(20), 0..40, prop::sample::select(&METHODS[..]), any::<[bool; 5]>()).prop_map(
        |(center, radius, method, flags)| {
            let mut circle = by(method, radius);
            (circle.center, circle.ties) = (center, if flags[0] { Ties::Stay } else { Ties::Step });
            [_, circle.fractional, circle.move_first, circle.filled, circle.sealed] = flags;
            circle
        },
    )
}

/// In each column of the octant, the pixel whose height is the circle's, rounded.
fn on_circle(radius: i64, (x, y): (i64, i64)) -> bool {
    let (near, far) = (i128::from(x.abs().min(y.abs())), i128::from(x.abs().max(y.abs())));
    let doubled_height_squared = 4 * (i128::from(radius).pow(2) - near * near);
    (far == 0 || (2 * far - 1).pow(2) < doubled_height_squared)
        && doubled_height_squared < (2 * far + 1).pow(2)
}

fn four_ways(quadrant: impl IntoIterator<Item = (i64, i64)>) -> Pixels {
    quadrant.into_iter().flat_map(|(x, y)| [(x, y), (-x, y), (x, -y), (-x, -y)]).collect()
}

/// The textbook's incremental form, in floating point, where the algorithm evaluates f in integers.
fn two_regions(a: i32, b: i32) -> Vec<(i64, i64)> {
    let (a2, b2) = (f64::from(a * a), f64::from(b * b));
    let (mut x, mut y) = (0.0, f64::from(b));
    let mut quadrant = vec![(x, y)];
    let mut p = b2 - a2 * y + a2 / 4.0;
    while b2 * x < a2 * y {
        x += 1.0;
        if p >= 0.0 {
            y -= 1.0;
            p -= 2.0 * a2 * y;
        }
        p += 2.0 * b2 * x + b2;
        quadrant.push((x, y));
    }
    p = b2 * (x + 0.5) * (x + 0.5) + a2 * (y - 1.0) * (y - 1.0) - a2 * b2;
    while y > 0.0 {
        y -= 1.0;
        if p <= 0.0 && a > 0 {
            x += 1.0;
            p += 2.0 * b2 * x;
        }
        p += a2 - 2.0 * a2 * y;
        quadrant.push((x, y));
    }
    quadrant.into_iter().map(|(x, y)| (x as i64, y as i64)).collect()
}

fn ellipse_definition(a: i32, b: i32) -> Pixels {
    let quadrant = two_regions(a, b);
    let tip = quadrant[quadrant.len() - 1].0..=a.into();
    four_ways(quadrant.into_iter().chain(tip.map(|x| (x, 0))))
}

fn row_hulls(outline: &Pixels) -> Pixels {
    let hull = |y: i64| {
        let xs = || outline.iter().filter(move |pixel| pixel.1 == y).map(|pixel| pixel.0);
        (xs().min().unwrap()..=xs().max().unwrap()).map(move |x| (x, y))
    };
    outline
        .iter()
        .map(|pixel| pixel.1)
        .collect::<std::collections::BTreeSet<_>>()
        .into_iter()
        .flat_map(hull)
        .collect()
}

fn holds_an_eight_connected_fill(outline: &impl Shape, reach: i64) -> bool {
    let mut frame = FrameBuffer::with_bounds(window_about((0, 0), reach + 1), YAxis::Up, Color::WHITE);
    frame.draw(outline, Color::BLACK);
    let mut fill = Fill::boundary((0, 0), Color::BLACK);
    fill.connectivity = raster_core::fill::Connectivity::Eight;
    !fill.region(&frame, &Paint::Solid(Color::rgb(255, 0, 0))).contains(frame.bounds().min())
}

#[test]
fn midpoint_and_bresenham_circles_round_the_true_height() {
    for radius in 0..70 {
        let square = window_about((0, 0), 72);
        let expected: Pixels =
            points(square).map(wide).filter(|&pixel| on_circle(radius.into(), pixel)).collect();
        let mut fractional = by(Some(CircleMethod::Midpoint), radius);
        fractional.fractional = true;
        for circle in [by(METHODS[0], radius), by(METHODS[1], radius), by(METHODS[2], radius), fractional] {
            assert_eq!(drawn(&circle, square), expected, "{circle:?}");
        }
    }
}

#[test]
fn circle_conventions_move_the_pixels_that_the_courses_say() {
    let mut stays = by(None, 4);
    stays.ties = Ties::Stay;
    let pixels = covered(&stays, Rect::ALL);
    assert!(pixels.contains(&(2, 4)) && !pixels.contains(&(2, 3)));

    let mut moves_first = by(Some(CircleMethod::Bresenham), 10);
    moves_first.move_first = true;
    let octant: Vec<_> = moves_first.steps().map(|step| wide(step.offset)).collect();
    assert_eq!(octant, [(0, 10), (1, 10), (2, 10), (3, 9), (4, 9), (5, 8), (6, 7)]);
}

#[test]
fn ellipses_follow_the_textbook_and_reach_their_tips() {
    for (a, b) in (0..28).flat_map(|a| (0..28).map(move |b| (a, b))) {
        let (ellipse, expected) = (Ellipse::new((0, 0), a, b), ellipse_definition(a, b));
        assert_eq!(stepped(ellipse.steps()), expected, "{a} {b}");
        assert_eq!(drawn(&ellipse, window_about((0, 0), 30)), expected, "{a} {b}");
        assert_eq!(drawn(&ellipse.filled(), window_about((0, 0), 30)), row_hulls(&expected), "{a} {b}");
    }
}

#[test]
fn sealed_curves_hold_an_eight_connected_fill() {
    assert!(!holds_an_eight_connected_fill(&by(None, 10), 10));
    for size in 1..45 {
        for method in METHODS.into_iter().filter(|&method| method != Some(CircleMethod::Cartesian)) {
            for variant in [false, true] {
                let mut circle = by(method, size);
                (circle.sealed, circle.move_first) = (true, variant);
                circle.ties = if variant { Ties::Stay } else { Ties::Step };
                assert!(holds_an_eight_connected_fill(&circle, size.into()), "{circle:?}");
            }
        }
        for b in 1..20 {
            let mut ellipse = Ellipse::new((0, 0), size, b);
            ellipse.sealed = true;
            assert!(is_four_connected(&covered(&ellipse, Rect::ALL)), "{ellipse:?}");
        }
    }
}

#[test]
fn a_negative_radius_draws_nothing() {
    let window = window_about((0, 0), 5);
    assert!(drawn(&Circle::new((0, 0), -3).filled(), window).is_empty());
    assert!(drawn(&Ellipse::new((0, 0), 3, i32::MIN), window).is_empty());
    assert_eq!(Circle::new((0, 0), i32::MIN).filled().steps().count(), 0);
}

#[test]
fn the_largest_curves_start_without_overflow() {
    let top = [Point::new(0, i32::MAX), Point::new(1, i32::MAX), Point::new(2, i32::MAX)];
    assert!(Ellipse::new((0, 0), i32::MAX, i32::MAX).steps().map(|step| step.offset).take(3).eq(top));
    assert!(Circle::new((i32::MAX, i32::MIN), i32::MAX).steps().map(|step| step.offset).take(3).eq(top));
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn clipping_a_circle_keeps_the_pixels_of_its_steps(circle in any_circle(), window in window(40)) {
        prop_assert_eq!(drawn(&circle, window), within(&stepped(circle.steps()), window));
    }

    #[test]
    fn a_disc_is_its_outline_row_by_row(mut circle in any_circle()) {
        circle.filled = false;
        prop_assert_eq!(covered(&circle.filled(), Rect::ALL), row_hulls(&covered(&circle, Rect::ALL)));
    }

    #[test]
    fn clipping_an_ellipse_keeps_the_pixels_of_its_steps(center in near(20), a in 0..60, b in 0..60, flags in any::<[bool; 3]>(), window in window(40)) {
        let mut ellipse = Ellipse::new(center, a, b);
        (ellipse.filled, ellipse.sealed, ellipse.method) = (flags[0], flags[1], flags[2].then_some(EllipseMethod::Midpoint));
        prop_assert_eq!(drawn(&ellipse, window), within(&stepped(ellipse.steps()), window));
    }

    #[test]
    fn a_circle_anywhere_has_the_same_pixels(center in anywhere(), radius in 0..3000_i32, angle in 0.0..6.3_f64) {
        let (x, y) = wide(center);
        let window = window_about((x + (f64::from(radius) * angle.cos()) as i64, y + (f64::from(radius) * angle.sin()) as i64), 6);
        let expected: Pixels = points(window).map(wide).filter(|p| on_circle(radius.into(), (p.0 - x, p.1 - y))).collect();
        prop_assert_eq!(drawn(&Circle::new(center, radius), window), expected);
    }
}

#[test]
fn with_no_tips_an_ellipse_is_its_two_regions() {
    let mut shortened = 0;
    for (a, b) in (0..40).flat_map(|a| (0..12).map(move |b| (a, b))) {
        let mut ellipse = Ellipse::new((0, 0), a, b);
        ellipse.no_tips = true;
        let regions = four_ways(two_regions(a, b));
        shortened += usize::from(regions != ellipse_definition(a, b));
        for (method, filled, sealed) in [
            (None, false, false),
            (Some(EllipseMethod::Midpoint), false, false),
            (None, true, false),
            (None, false, true),
        ] {
            (ellipse.method, ellipse.filled, ellipse.sealed) = (method, filled, sealed);
            let (window, mut stepped) = (window_about((0, 0), 45), Pixels::new());
            ellipse.steps().for_each(|step| stepped.extend(drawn(&step, window)));
            assert_eq!(drawn(&ellipse, window), stepped, "{ellipse:?}");
            assert!(filled || sealed || stepped == regions, "{ellipse:?}");
        }
    }
    assert!(shortened > 40);
}
