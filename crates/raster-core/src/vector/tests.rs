//! The portable code gives the pixels that the AVX2 code does. The law tests hold the latter.

extern crate std;

use alloc::vec::Vec;
use core::cell::Cell;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::fill::Connectivity;
use crate::polygon::{EdgeRule, FillRule};
use crate::{Circle, Color, Ellipse, Fill, FrameBuffer, Line, Paint, Pen, Point, Polygon, Spline, Wu};

std::thread_local! {
    /// Hides the processor's features from this thread.
    pub static PORTABLE: Cell<bool> = const { Cell::new(false) };
}

/// The picture after each shape of a scene that takes every vector path.
fn pictures(points: &[Point], portable: bool) -> Vec<FrameBuffer> {
    PORTABLE.set(portable);
    let mut frame = FrameBuffer::new(211, 90, Color::WHITE);
    let mut pictures = Vec::new();
    for (index, corners) in points.chunks_exact(3).enumerate() {
        let color = Color::from_u32(index as u32);
        let (first, second) = (corners[0], corners[1]);
        let small: Vec<Point> =
            corners.iter().map(|corner| Point::new(first.x + corner.x / 8, first.y + corner.y / 4)).collect();
        let mut polygon = Polygon::new(if index == 0 { points } else { &small });
        polygon.options.edges = if index % 2 == 0 { EdgeRule::HalfOpen } else { EdgeRule::Closed };
        polygon.options.rule = if first.x % 2 == 0 { FillRule::EvenOdd } else { FillRule::NonZero };
        frame.draw(&polygon, color);
        frame.draw(&Line::new(first, second), color);
        frame.draw(&Circle::new(first, second.y / 2).filled(), color);
        frame.draw(&Ellipse::new(second, first.x / 4, first.y / 4), color);
        frame.draw(&Spline::bezier([first, second, corners[2], small[1]]).unwrap(), color);
        frame.draw(&Pen::new(7).unwrap().stroke(Line::new(first, corners[2])), color);
        frame.blend(&Wu::new(Line::new(second, corners[2])), &Paint::Solid(Color::rgb(200, 9, 77)));
        pictures.push(frame.clone());

        let mut fill = Fill::flood(corners[2]);
        fill.border = (index % 3 == 1).then_some(color);
        fill.connectivity = if index % 2 == 0 { Connectivity::Four } else { Connectivity::Eight };
        fill.paint(&mut frame, &Paint::Solid(Color::rgb(1, 0, index as u8)));
        pictures.push(frame.clone());
    }
    pictures
}

proptest! {
    #![proptest_config(Config { cases: 60, rng_seed: RngSeed::Fixed(1965), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_portable_code_gives_the_same_pixels(points in prop::collection::vec((-9..220, -9..99).prop_map(Point::from), 3..40)) {
        prop_assert!(pictures(&points, true) == pictures(&points, false));
    }
}
