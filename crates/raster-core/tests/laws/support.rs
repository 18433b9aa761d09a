//! Pixel sets, and seeded generators.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use raster_core::{Color, FrameBuffer, Point, Rect, Shape, YAxis};

pub type Pixels = BTreeSet<(i64, i64)>;

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1965), failure_persistence: None, ..Config::default() }
}

pub fn wide(point: Point) -> (i64, i64) {
    (point.x.into(), point.y.into())
}

pub fn covered(shape: &impl Shape, window: Rect) -> Pixels {
    let mut pixels = Pixels::new();
    shape.cover(window, &mut |span| pixels.extend(span.points().map(wide)));
    pixels
}

pub fn stepped<Step: Shape>(steps: impl Iterator<Item = Step>) -> Pixels {
    steps.flat_map(|step| covered(&step, Rect::ALL)).collect()
}

/// The pixels of a frame buffer that have this colour.
pub fn of_color(frame: &FrameBuffer, color: Color) -> Pixels {
    points(frame.bounds()).filter(|&point| frame.get(point) == Some(color)).map(wide).collect()
}

/// What drawing into a window paints. Covering must agree, whichever way y points.
pub fn drawn(shape: &impl Shape, window: Rect) -> Pixels {
    let pixels = covered(shape, window);
    for y_axis in [YAxis::Up, YAxis::Down] {
        let mut frame = FrameBuffer::with_bounds(window, y_axis, Color::WHITE);
        frame.draw(shape, Color::BLACK);
        assert_eq!(of_color(&frame, Color::BLACK), pixels, "drawing and covering differ");
    }
    assert_eq!(
        shape.bounds().map_or_else(Pixels::new, |bounds| within(&pixels, bounds)),
        pixels,
        "out of bounds"
    );
    pixels
}

pub fn within(pixels: &Pixels, window: Rect) -> Pixels {
    let (min, max) = (wide(window.min()), wide(window.max()));
    pixels
        .iter()
        .copied()
        .filter(|(x, y)| (min.0..=max.0).contains(x) && (min.1..=max.1).contains(y))
        .collect()
}

pub fn points(window: Rect) -> impl Iterator<Item = Point> {
    let (min, max) = (window.min(), window.max());
    (min.y..=max.y).flat_map(move |y| (min.x..=max.x).map(move |x| Point::new(x, y)))
}

/// A small window about a point, cut to `i32`.
pub fn window_about((x, y): (i64, i64), reach: i64) -> Rect {
    let narrow = |v: i64| v.clamp(i32::MIN.into(), i32::MAX.into()) as i32;
    Rect::new((narrow(x - reach), narrow(y - reach)), (narrow(x + reach), narrow(y + reach)))
}

pub fn near(reach: i32) -> impl Strategy<Value = Point> + Clone {
    (-reach..=reach, -reach..=reach).prop_map(Point::from)
}

/// Anywhere in `i32`, and often at its very ends.
pub fn anywhere() -> impl Strategy<Value = Point> + Clone {
    let coordinate = prop_oneof![any::<i32>(), -40..40, i32::MIN..i32::MIN + 3, i32::MAX - 3..=i32::MAX];
    (coordinate.clone(), coordinate).prop_map(Point::from)
}

pub fn window(reach: i32) -> impl Strategy<Value = Rect> {
    (near(reach), near(reach)).prop_map(|(a, b)| Rect::new(a, b))
}

/// Whether pixels joined by their sides connect them all.
pub fn is_four_connected(pixels: &Pixels) -> bool {
    let mut left = pixels.clone();
    let mut pending: Vec<_> = left.pop_first().into_iter().collect();
    while let Some((x, y)) = pending.pop() {
        pending
            .extend([(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)].into_iter().filter(|p| left.remove(p)));
    }
    left.is_empty()
}
