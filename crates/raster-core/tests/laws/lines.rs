use proptest::prelude::*;
use raster_core::line::{Method, Options, Rounding, Step, Ties};
use raster_core::{Line, Point, Polyline, Rect};

use crate::support::*;

const INTEGER_METHODS: [Option<Method>; 7] = [
    None,
    Some(Method::Bresenham),
    Some(Method::Midpoint),
    Some(Method::Symmetric),
    Some(Method::DoubleStep),
    Some(Method::Gcd),
    Some(Method::RunSlice),
];
const SAMPLED_METHODS: [Method; 4] = [Method::Incremental, Method::Dda, Method::DdaFloat, Method::DdaFixed];
const ROUNDINGS: [Rounding; 5] =
    [Rounding::HalfUp, Rounding::Away, Rounding::Even, Rounding::Trunc, Rounding::TruncHalf];

fn options(method: Option<Method>, ties: Ties) -> Options {
    let mut options = Options::default();
    (options.method, options.ties) = (method, Some(ties));
    options
}

fn any_options() -> impl Strategy<Value = Options> {
    let methods: Vec<_> = INTEGER_METHODS.into_iter().chain(SAMPLED_METHODS.map(Some)).collect();
    let ties = prop_oneof![Just(Ties::Step), Just(Ties::Stay)];
    (prop::sample::select(methods), ties, prop::sample::select(&ROUNDINGS[..]), any::<(bool, bool)>())
        .prop_map(|(method, ties, rounding, (ordered, sealed))| {
            let mut options = options(method, ties);
            (options.rounding, options.ordered, options.sealed) = (rounding, ordered, sealed);
            options
        })
}

fn length(from: Point, to: Point) -> i64 {
    from.x.abs_diff(to.x).max(from.y.abs_diff(to.y)).into()
}

/// The pixel nearest the true line after k steps; a tie goes on towards the end, or stays back.
pub fn nearest(from: Point, to: Point, ties: Ties, k: i64) -> (i64, i64) {
    let steps = i128::from(length(from, to).max(1));
    let axis = |start: i32, end: i32| {
        let moved = i128::from(start.abs_diff(end)) * i128::from(k);
        let rest = 2 * (moved % steps);
        let rounded = moved / steps + i128::from(rest > steps || rest == steps && ties == Ties::Step);
        i64::from(start) + rounded as i64 * if end < start { -1 } else { 1 }
    };
    (axis(from.x, to.x), axis(from.y, to.y))
}

pub fn definition(from: Point, to: Point, ties: Ties) -> Pixels {
    (0..=length(from, to)).map(|k| nearest(from, to, ties, k)).collect()
}

fn rounded(value: f64, rounding: Rounding) -> i64 {
    (match rounding {
        Rounding::HalfUp => (value + 0.5).floor(),
        Rounding::Away => value.round(),
        Rounding::Even => value.round_ties_even(),
        Rounding::Trunc => value.trunc(),
        _ => (value + 0.5).trunc(),
    }) as i64
}

#[test]
fn integer_methods_give_the_nearest_pixels_for_every_line_in_a_25_by_25_box() {
    let square = Rect::new((0, 0), (24, 24));
    for (from, to) in points(square).flat_map(|from| points(square).map(move |to| (from, to))) {
        for ties in [Ties::Step, Ties::Stay] {
            let mut expected = [0_u32; 25];
            for k in 0..=length(from, to) {
                let (x, y) = nearest(from, to, ties, k);
                expected[y as usize] |= 1 << x;
            }
            for method in INTEGER_METHODS {
                // Toggling shows a pixel that is plotted twice.
                let mut rows = [0_u32; 25];
                raster_core::Shape::cover(
                    &Line::new(from, to).with(options(method, ties)),
                    square,
                    &mut |span| {
                        span.points().for_each(|pixel| rows[pixel.y as usize] ^= 1 << pixel.x);
                    },
                );
                assert_eq!(rows, expected, "{from} {to} {method:?} {ties:?}");
            }
        }
    }
}

#[test]
fn speed_ups_make_fewer_decisions() {
    let decisions = |method: Method| {
        Line::new((0, 0), (40, 12))
            .with(method.into())
            .steps()
            .filter(|step| !matches!(step, Step::Start(_)))
            .count()
    };
    let counts = [Method::Bresenham, Method::Symmetric, Method::DoubleStep, Method::Gcd, Method::RunSlice]
        .map(decisions);
    assert_eq!(counts, [40, 20, 20, 10, 13]);
}

#[test]
fn a_float_line_drifts_as_a_c_program_does() {
    let (mut y, mut expected) = (0.0_f32, Pixels::new());
    for x in 0..=30_000 {
        expected.insert((x, rounded(y.into(), Rounding::HalfUp)));
        y += 21_001.0 / 30_000.0;
    }
    let line = |method: Method| Line::new((0, 0), (30_000, 21_001)).with(method.into());
    assert_eq!(stepped(line(Method::DdaFloat).steps()), expected);
    assert_ne!(stepped(line(Method::Dda).steps()), expected);
    let far_end = window_about((29_990, 20_990), 20);
    assert_eq!(drawn(&line(Method::DdaFloat), far_end), within(&expected, far_end));
}

#[test]
fn fixed_point_truncates_its_increment() {
    // 65536/6 is truncated, so three increments fall just short of the half.
    let line = Line::new((0, 0), (6, 1)).with(Method::DdaFixed.into());
    assert_eq!(stepped(line.steps()), [(0, 0), (1, 0), (2, 0), (3, 0), (4, 1), (5, 1), (6, 1)].into());
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn exact_sampling_rounds_the_true_position(from in near(20), to in near(20), rounding in prop::sample::select(&ROUNDINGS[..])) {
        let steps = length(from, to);
        let axis = |a: i32, b: i32, k: i64| {
            rounded((i64::from(a) * steps.max(1) + k * i64::from(b - a)) as f64 / steps.max(1) as f64, rounding)
        };
        let expected: Pixels = (0..=steps).map(|k| (axis(from.x, to.x, k), axis(from.y, to.y, k))).collect();
        for method in [Method::Incremental, Method::Dda] {
            let mut options = Options::from(method);
            options.rounding = rounding;
            prop_assert_eq!(&stepped(Line::new(from, to).with(options).steps()), &expected);
        }
    }

    #[test]
    fn clipping_keeps_the_pixels_of_the_steps(from in near(40), to in near(40), options in any_options(), window in window(30)) {
        let line = Line::new(from, to).with(options);
        prop_assert_eq!(drawn(&line, window), within(&stepped(line.steps()), window));
    }

    #[test]
    fn far_ends_move_no_pixel(from in anywhere(), to in anywhere(), place in 0.0..=1.0, stay in any::<bool>(), method in prop::sample::select(&INTEGER_METHODS[..])) {
        let (ties, steps) = (if stay { Ties::Stay } else { Ties::Step }, length(from, to));
        let middle = (steps as f64 * place) as i64;
        let window = window_about(nearest(from, to, ties, middle), 6);
        let nearby = ((middle - 8).max(0)..=(middle + 8).min(steps)).map(|k| nearest(from, to, ties, k)).collect();
        prop_assert_eq!(drawn(&Line::new(from, to).with(options(method, ties)), window), within(&nearby, window));
    }

    #[test]
    fn the_first_steps_of_any_line_are_drawn(from in anywhere(), to in anywhere(), mut options in any_options()) {
        prop_assume!(!matches!(options.method, Some(Method::Gcd | Method::RunSlice | Method::DdaFloat)));
        options.sealed = false;
        let line = Line::new(from, to).with(options);
        let window = window_about(wide(line.ends().0), 5);
        prop_assert_eq!(drawn(&line, window), within(&stepped(line.steps().take(40)), window));
    }

    #[test]
    fn ordered_lines_ignore_direction(a in near(30), b in near(30), mut options in any_options()) {
        options.ordered = true;
        let forwards = stepped(Line::new(a, b).with(options).steps());
        prop_assert_eq!(&forwards, &stepped(Line::new(b, a).with(options).steps()));
        let ends = [b, a];
        let mut polyline = Polyline::new(&ends);
        (polyline.options, polyline.options.ordered) = (options, false);
        prop_assert_eq!(forwards, drawn(&polyline, window_about((0, 0), 32)));
    }

    #[test]
    fn sealing_adds_the_nearer_corner_of_each_diagonal_step(from in near(30), to in near(30)) {
        let mut options = Options::default();
        options.sealed = true;
        let sealed = stepped(Line::new(from, to).with(options).steps());
        let (dx, dy) = (i64::from(to.x - from.x), i64::from(to.y - from.y));
        prop_assert!(is_four_connected(&sealed) && sealed.is_superset(&definition(from, to, Ties::Step)));
        prop_assert_eq!(sealed.len() as i64, dx.abs() + dy.abs() + 1);
        for (x, y) in sealed {
            // The line passes through the square of every pixel of a 4-connected line.
            let cross = dx * (y - i64::from(from.y)) - dy * (x - i64::from(from.x));
            prop_assert!(2 * cross.abs() <= dx.abs() + dy.abs());
        }
    }
}
