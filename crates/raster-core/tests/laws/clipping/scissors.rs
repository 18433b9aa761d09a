//! Clipping by pixels.

use std::cell::Cell as Counter;

use proptest::prelude::*;
use raster_core::clip::{Scissor, Window};
use raster_core::{Circle, Line, Point, Polygon, Position, Rect, Shape, Span};

use super::plane::*;
use crate::support::{self, Pixels, covered, drawn, near, seeded};

fn centres_inside(pixels: Pixels, rings: &[&[Exact]]) -> Pixels {
    let is_kept = |&(x, y): &Cell| rings.iter().all(|ring| inside(ring, &(whole(x), whole(y))));
    pixels.into_iter().filter(is_kept).collect()
}

/// A convex ring within 6 pixels of the origin, in halves, thirds or tenths of a pixel.
fn fractional_ring() -> impl Strategy<Value = Vec<Exact>> {
    prop::sample::select(vec![1, 2, 3, 10]).prop_flat_map(|parts| {
        convex(6 * parts).prop_map(move |ring| Grid { offset: 0, unit: whole(parts).recip() }.points(&ring))
    })
}

fn moves_no_pixel(shape: &impl Shape, rings: [&[Exact]; 2], canvas: Rect) {
    let (windows, all) = (rings.map(window), covered(shape, canvas));
    let once = centres_inside(all, &rings[..1]);
    assert_eq!(drawn(&windows[0].scissor(shape), canvas), once);
    let twice = centres_inside(once, &rings[1..]);
    assert_eq!(drawn(&windows[1].scissor(&windows[0].scissor(shape)), canvas), twice);
    assert_eq!(drawn(&Scissor::new(shape, &windows), canvas), twice);
}

#[test]
fn only_the_visible_rows_are_asked_for() {
    struct Everything(Counter<u32>);
    impl Shape for Everything {
        fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
            self.0.set(self.0.get() + u32::try_from(window.height()).unwrap());
            window.cover(window, sink);
        }
    }
    let triangle = Window::polygon(&[(0.0, 0.0), (3.0, 0.0), (0.0, 3.0)].map(Position::from)).unwrap();
    let everything = Everything(Counter::new(0));
    assert_eq!(covered(&triangle.scissor(&everything), Rect::ALL).len(), 4 + 3 + 2 + 1);
    assert_eq!(everything.0.get(), 4);
}

#[test]
fn a_row_is_exact_where_floating_point_is_far_out() {
    let half =
        Window::polygon(&[(-1e300, -3e300), (1e300, 3e300), (-1e300, 3e300)].map(Position::from)).unwrap();
    for (y, right) in [(0, 0), (5, 1), (6, 2), (-1, -1), (i32::MAX, 715_827_882), (i32::MIN, -715_827_883)] {
        assert_eq!(half.row(y), Some(Span { y, left: i32::MIN, right }));
    }
    assert_eq!(Window::rectangle((0.1, 0.0), (0.9, 5.0)).unwrap().row(2), None);
    assert_eq!(Window::rectangle((3e9, 0.0), (4e9, 5.0)).unwrap().bounds(), None);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_row_is_the_centres_inside(ring in fractional_ring()) {
        let rows = (-7..=7).filter_map(|y| window(&ring).row(y));
        let found: Pixels = rows.flat_map(Span::points).map(support::wide).collect();
        prop_assert_eq!(found, centres_inside(covered(&Rect::ALL, Rect::new((-7, -7), (7, 7))), &[&ring]));
    }

    #[test]
    fn a_scissor_moves_no_pixel(
        outer in fractional_ring(), inner in fractional_ring(), canvas in support::window(9),
        vertices in prop::collection::vec(near(9), 3..6), radius in 0..8,
    ) {
        let (rings, far) = ([&outer[..], &inner], Point::new(i32::MAX, vertices[1].y << 27));
        moves_no_pixel(&Line::new(vertices[0], vertices[1]), rings, canvas);
        moves_no_pixel(&Line::new(vertices[0], far), rings, canvas);
        moves_no_pixel(&Circle::new(vertices[0], radius), rings, canvas);
        moves_no_pixel(&Polygon::new(&vertices), rings, canvas);
    }
}
