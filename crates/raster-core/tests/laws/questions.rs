//! The inside test and classification.

use proptest::prelude::*;
use raster_core::polygon::{Class, Kind};
use raster_core::{Point, Polygon, Rect};

use crate::support::*;

fn classify(vertices: &[(i32, i32)]) -> Class {
    Polygon::new(&vertices.iter().copied().map(Point::from).collect::<Vec<_>>()).classify()
}

/// Every pair of edges is tried.
fn meets_itself(ring: &[Point]) -> bool {
    let turn =
        |a: Point, b: Point, c: Point| ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)).signum();
    let lies_on = |p: Point, a: Point, b: Point| turn(a, b, p) == 0 && Rect::new(a, b).contains(p);
    let n = ring.len();
    (0..n).flat_map(|i| (0..n).map(move |j| (i, j))).filter(|(i, j)| i != j).any(|(i, j)| {
        let (a, b, c, d) = (ring[i], ring[(i + 1) % n], ring[j], ring[(j + 1) % n]);
        let cross = turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
        cross || j != (i + 1) % n && lies_on(c, a, b)
    })
}

#[test]
fn the_four_kinds() {
    assert_eq!(classify(&[(0, 0), (4, 0), (9, 0), (9, 5), (9, 5), (0, 5)]).kind, Kind::Convex);
    assert_eq!(classify(&[(0, 0), (10, 0), (10, 9), (5, 4), (0, 9)]).kind, Kind::Concave);
    assert_eq!(classify(&[(0, 10), (6, -8), (-10, 3), (10, 3), (-6, -8)]).kind, Kind::Complex);
    assert_eq!(classify(&[(1, 1), (6, 1), (3, 1)]).kind, Kind::Degenerate);
    assert_eq!(classify(&[(1, 1), (1, 1), (1, 1)]).kind, Kind::Degenerate);
}

#[test]
fn direction_is_the_sign_of_the_area() {
    assert_eq!(classify(&[(0, 0), (4, 0), (0, 3)]).doubled_area, 12);
    assert_eq!(classify(&[(0, 3), (4, 0), (0, 0)]).doubled_area, -12);
    let (min, max) = (i32::MIN, i32::MAX);
    let widest = classify(&[(min, min), (max, min), (max, max), (min, max)]);
    assert_eq!((widest.doubled_area, widest.regular), (2 * i128::from(u32::MAX).pow(2), true));
}

#[test]
fn equal_sides_or_equal_angles_alone_are_not_regular() {
    assert!(!classify(&[(0, 0), (12, 0), (12, 10), (0, 10)]).regular);
    assert!(!classify(&[(0, 0), (10, 0), (16, 8), (6, 8)]).regular);
    assert!(!classify(&[(0, 0), (20, 0), (10, 21)]).regular);
    assert!(classify(&[(0, 0), (20, 0), (10, 17)]).regular);
    assert!(classify(&[(0, 10), (6, -8), (-10, 3), (10, 3), (-6, -8)]).regular);
}

#[test]
fn a_point_on_an_edge_is_reported() {
    let triangle = [(0, 0), (8, 0), (0, 4)].map(Point::from);
    let edge = |x, y| Polygon::new(&triangle).inside(Point::new(x, y)).on_edge.map(|edge| edge.index);
    assert_eq!([edge(3, 0), edge(4, 2), edge(1, 1), edge(10, -1)], [Some(0), Some(1), None, None]);
    assert_eq!(Polygon::new(&triangle).inside(Point::new(1, 1)).winding, 1);
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn complex_means_that_two_edges_meet(mut ring in prop::collection::vec(near(4), 3..8)) {
        ring.dedup();
        prop_assume!(ring.first() != ring.last());
        let kind = Polygon::new(&ring).classify().kind;
        prop_assert!(kind == Kind::Degenerate || (kind == Kind::Complex) == meets_itself(&ring));
    }

    #[test]
    fn a_rounded_regular_polygon_is_regular(sides in 3..20, radius in 12.0..500.0, phase in 0.0..6.3_f64, (x, y) in (0.0..1.0, 0.0..1.0)) {
        let vertex = |k: i32| {
            let angle = phase + f64::from(k) * std::f64::consts::TAU / f64::from(sides);
            (f64::round(x + radius * angle.cos()) as i32, f64::round(y + radius * angle.sin()) as i32)
        };
        prop_assert!(classify(&(0..sides).map(vertex).collect::<Vec<_>>()).regular);
    }
}
