//! Wu's method, and blending.

use std::collections::BTreeMap;

use proptest::prelude::*;
use raster_core::{
    Color, Ellipse, FrameBuffer, Line, Paint, Point, Polyline, Rect, SoftShape, Tile, Weight, Wu, YAxis,
};

use crate::support::*;
use crate::truth::*;

pub type Weights = BTreeMap<Point, Weight>;

pub fn weighed(shape: &impl SoftShape, window: Rect) -> Weights {
    let mut weights = Weights::new();
    shape.weigh(window, &mut |pixel, weight| {
        assert!(window.contains(pixel) && weight.value() > 0.0);
        assert!(weights.insert(pixel, weight).is_none(), "{pixel} comes twice");
    });
    weights
}

/// One less the distance along the minor axis.
fn line_weight(a: Point, b: Point, pixel: Point) -> Option<Weight> {
    let from_a = |p: Point| [i128::from(p.x) - i128::from(a.x), i128::from(p.y) - i128::from(a.y)];
    let ([dx, dy], [x, y]) = (from_a(b), from_a(pixel));
    let (along, run) = if dx.abs() >= dy.abs() { (x, dx) } else { (y, dy) };
    let (whole, miss) = (run.abs().max(1), if a == b { y.abs() } else { (dx * y - dy * x).abs() });
    let is_beside = (run.min(0)..=run.max(0)).contains(&along) && miss < whole;
    is_beside.then(|| Weight::new((whole - miss) as u32, whole as u32).unwrap())
}

fn mixed(old: Color, new: Color, weight: Weight) -> Color {
    let (part, whole) = weight.fraction();
    let [red, green, blue] = [0, 1, 2].map(|i| {
        let (old, new) = (i64::from(old.channels()[i]), i64::from(new.channels()[i]));
        (old + (2 * (new - old) * i64::from(part) + i64::from(whole)).div_euclid(2 * i64::from(whole))) as u8
    });
    Color::rgb(red, green, blue)
}

fn speckled(bounds: Rect, y_axis: YAxis) -> FrameBuffer {
    let mut frame = FrameBuffer::with_bounds(bounds, y_axis, Color::WHITE);
    frame
        .pixels_mut()
        .iter_mut()
        .zip(1_u32..)
        .for_each(|(pixel, k)| *pixel = k.wrapping_mul(2_654_435_761) >> 8);
    frame
}

/// One less the distance to the nearest crossing of a pixel's own row or column.
fn crossing_weights(path: &[Xy]) -> BTreeMap<(i64, i64), f64> {
    let mut weights = BTreeMap::new();
    for (&[a, b], steep) in path.array_windows().flat_map(|side| [(side, false), (side, true)]) {
        let [a, b] = [a, b].map(|(x, y)| if steep { (y, x) } else { (x, y) });
        let column = a.0.max(b.0).floor();
        if column >= a.0.min(b.0) && a.0 != b.0 {
            let height = a.1 + (b.1 - a.1) * (column - a.0) / (b.0 - a.0);
            for row in [height.floor(), height.floor() + 1.0] {
                let (x, y) = if steep { (row, column) } else { (column, row) };
                let weight = weights.entry((x as i64, y as i64)).or_insert(0.0);
                *weight = (1.0 - (height - row).abs()).max(*weight);
            }
        }
    }
    weights
}

#[test]
fn a_steep_line_drawn_backwards() {
    let rows: Vec<_> = Wu::new(Line::new((2, 9), (-1, 1))).steps().collect();
    let eighths = rows.iter().map(|row| (row.k, row.pixel.x, row.pixel.y, (row.weight.value() * 8.0) as i32));
    #[rustfmt::skip]
    let expected = [
        (0, 2, 9, 8), (1, 1, 8, 3), (1, 2, 8, 5), (2, 1, 7, 6), (2, 2, 7, 2), (3, 0, 6, 1),
        (3, 1, 6, 7), (4, 0, 5, 4), (4, 1, 5, 4), (5, 0, 4, 7), (5, 1, 4, 1), (6, -1, 3, 2),
        (6, 0, 3, 6), (7, -1, 2, 5), (7, 0, 2, 3), (8, -1, 1, 8),
    ];
    assert_eq!(eighths.collect::<Vec<_>>(), expected);
}

#[test]
fn weights_are_fractions() {
    assert_eq!([Weight::new(1, 0), Weight::new(0, 0), Weight::new(3, 2)], [None; 3]);
    assert_eq!(Weight::new(7, 7), Some(Weight::FULL));
    assert!(Weight::new(u32::MAX - 2, u32::MAX - 1) < Weight::new(u32::MAX - 1, u32::MAX));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_line_blends_by_its_exact_weights(
        a in prop_oneof![3 => near(20), 1 => anywhere()], b in near(20), half_ends: bool, color: u32,
        is_up: bool, window in prop_oneof![Just(window_about((0, 0), 20)), window(20)],
    ) {
        let (mut wu, color) = (Wu::new(Line::new(a, b)), Color::from_u32(color));
        wu.half_ends = half_ends;
        let mut expected = speckled(window, if is_up { YAxis::Up } else { YAxis::Down });
        let mut frame = expected.clone();
        let weight =
            |p| if half_ends && (p == a || p == b) { Weight::new(1, 2) } else { line_weight(a, b, p) };
        let weights: Weights = points(window).filter_map(|p| Some((p, weight(p)?))).collect();
        prop_assert_eq!(&weighed(&wu, window), &weights);
        for (pixel, weight) in weights {
            expected.draw(&pixel, mixed(expected.get(pixel).unwrap(), color, weight));
        }
        frame.blend(&wu, &Paint::Solid(color));
        prop_assert!(frame == expected);
    }

    #[test]
    fn a_long_tuned_line_blends_exactly(length in 1..9000, rise in 0..4_i32, color: u32) {
        let (a, b, color) = (Point::new(0, 0), Point::new(length, rise.min(length)), Color::from_u32(color));
        let old = speckled(Rect::new(a, b), YAxis::Down);
        let mut frame = old.clone();
        frame.blend(&Wu::new(Line::new(a, b)), &Paint::Solid(color));
        for pixel in points(old.bounds()) {
            let old = old.get(pixel).unwrap();
            prop_assert!(
                frame.get(pixel)
                    == Some(line_weight(a, b, pixel).map_or(old, |weight| mixed(old, color, weight)))
            );
        }
    }

    #[test]
    fn a_tile_blends_on_bands_as_it_paints(a in near(9), b in near(9), rows in 1..9_usize) {
        let cells = [Some(Color::BLACK), None, Some(Color::rgb(250, 0, 9))].into_iter().cycle().take(8);
        let (paint, old) =
            (Paint::Tile(Tile::new(4, cells).unwrap()), speckled(window_about((0, 0), 8), YAxis::Up));
        let (mut frame, mut painted) = (old.clone(), old.clone());
        painted.paint(&old.bounds(), &paint);
        frame.bands(rows).for_each(|mut band| band.blend(&Wu::new(Line::new(a, b)), &paint));
        for pixel in points(old.bounds()) {
            let (old, new) = (old.get(pixel).unwrap(), painted.get(pixel).unwrap());
            prop_assert_eq!(
                frame.get(pixel),
                Some(line_weight(a, b, pixel).map_or(old, |weight| mixed(old, new, weight)))
            );
        }
    }

    #[test]
    fn a_joint_is_no_darker_than_its_lines(
        vertices in prop::collection::vec(near(9), 3..7), closed: bool, half_ends: bool,
    ) {
        let mut polyline = Polyline::new(&vertices);
        polyline.closed = closed;
        let mut wu = Wu::new(polyline);
        wu.half_ends = half_ends;
        let weight = |p| match half_ends && !closed && (p == vertices[0] || p == vertices[vertices.len() - 1])
        {
            true => Weight::new(1, 2),
            false => polyline.lines().filter_map(|line| line_weight(line.from, line.to, p)).max(),
        };
        let expected: Weights =
            points(window_about((0, 0), 9)).filter_map(|p| Some((p, weight(p)?))).collect();
        prop_assert_eq!(weighed(&wu, Rect::ALL), expected);
    }

    #[test]
    fn an_ellipse_has_its_true_heights_and_widths(
        center in near(5), a in 1..25, b in 1..25, is_circle: bool,
    ) {
        let b = if is_circle { a } else { b };
        let found = weighed(&Wu::new(Ellipse::new(center, a, b)), Rect::ALL);
        for pixel in points(window_about((0, 0), 31)) {
            let share = |along: i32, across: i32, own: i32, other: i32| {
                1.0 - (f64::from(across.abs())
                    - f64::from(other) * (1.0 - (f64::from(along) / f64::from(own)).powi(2)).sqrt())
                .abs()
            };
            let (x, y) = (pixel.x - center.x, pixel.y - center.y);
            let expected = share(x, y, a, b).max(share(y, x, b, a)).max(0.0);
            prop_assert!(
                (found.get(&pixel).map_or(0.0, |weight| weight.value()) - expected).abs() < 1e-8,
                "{pixel}"
            );
        }
    }

    #[test]
    fn a_curve_has_the_weights_of_its_crossings(xs in [-30..30, -30..30, -30..30, -30..30], steep: bool) {
        // It keeps moving along one axis, so that no crossing is a graze.
        let points = xs
            .map(|x: i32| f64::from(x) + 0.37)
            .into_iter()
            .zip([-50.3, -20.0, 25.0, 50.4])
            .map(|(x, y)| if steep { (x, y) } else { (y, x) });
        let truth = Truth::Bezier(points.collect());
        let (mut expected, found) =
            (crossing_weights(&truth.path(0.05)), weighed(&Wu::new(&truth.spline()), Rect::ALL));
        expected.extend(
            [0.0, 1.0].map(|t| truth.at(t)).map(|(x, y)| ((x.round() as i64, y.round() as i64), 1.0)),
        );
        for (&pixel, weight) in &found {
            prop_assert!(
                (weight.value() - expected.remove(&wide(pixel)).unwrap_or(0.0)).abs() < 0.02,
                "{pixel}"
            );
        }
        prop_assert!(expected.values().all(|&weight| weight < 0.02));
    }
}
