//! Sutherland–Hodgman.

use proptest::prelude::*;
use raster_core::Position;
use raster_core::clip::{Case, Clipped, Edge, Source, Vertex};

use super::plane::*;
use crate::support::seeded;

fn without_repeats<T: PartialEq>(mut ring: Vec<T>) -> Vec<T> {
    ring.dedup();
    if ring.len() > 1 && ring.first() == ring.last() {
        ring.pop();
    }
    ring
}

pub fn is_same_cycle(a: &[Position], b: &[Position]) -> bool {
    a == b || a.len() == b.len() && (1..a.len()).any(|k| a[k..].iter().chain(&a[..k]).eq(b))
}

pub fn places(vertices: &[Vertex]) -> Vec<Position> {
    vertices.iter().map(|vertex| vertex.position).collect()
}

/// The polygon's outline within the half-plane of one edge of the window.
fn kept(polygon: &[Exact], ring: &[Exact], edge: Edge) -> Vec<Exact> {
    let way = turn(&ring[0], &ring[1], &ring[2]);
    let depth = |point| turn(&ring[edge.index], &ring[edge.next], point) * &way;
    let points = pairs(polygon).flat_map(|(a, b)| {
        let (near, far) = (depth(a), depth(b));
        let crossing = (&near * &far < whole(0)).then(|| between(a, b, &(&near / (&near - &far))));
        (near >= whole(0)).then(|| a.clone()).into_iter().chain(crossing)
    });
    without_repeats(points.collect())
}

fn winding(ring: &[Position], p: Position) -> i32 {
    let crosses = |(a, b): &(&Position, &Position)| {
        (a.y <= p.y) != (b.y <= p.y) && p.x < a.x + (p.y - a.y) / (b.y - a.y) * (b.x - a.x)
    };
    pairs(ring).filter(crosses).map(|(a, b)| if a.y < b.y { 1 } else { -1 }).sum()
}

fn clip_whole(ring: &[Cell], polygon: &[Cell]) -> (Vec<Exact>, Vec<Position>, Clipped) {
    let grid = Grid { offset: 0, unit: whole(1) };
    let (ring, polygon) = (grid.points(ring), positions(&grid.points(polygon)));
    let clipped = window(&ring).clip_polygon(&polygon, None).unwrap();
    (ring, polygon, clipped)
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn every_pass_gives_the_definition(
        grid in grid(), ring in convex(3), polygon in prop::collection::vec((cell(4), nudge()), 0..8), order in order(),
    ) {
        let ring = grid.points(&ring);
        let mut polygon: Vec<Exact> = polygon.into_iter().map(|(cell, way)| nudged(grid.point(cell), way)).collect();
        let (window, given) = (window(&ring), positions(&polygon));
        let order = window.is_rectangle().then_some(order);
        let mut edges: Vec<Edge> = window.edges().collect();
        if let Some(order) = order {
            edges = order.sides().filter_map(|side| window.edges().find(|edge| edge.side == Some(side))).collect();
        }
        let passes: Vec<_> = window.polygon_passes(&given, order).unwrap().collect();
        prop_assert_eq!(&passes.iter().map(|pass| pass.edge).collect::<Vec<_>>(), &edges);
        for pass in passes {
            prop_assert!(is_same_cycle(&places(&pass.input), &positions(&without_repeats(polygon.clone()))));
            polygon = kept(&polygon, &ring, pass.edge);
            prop_assert!(is_same_cycle(&places(&pass.output), &positions(&polygon)), "{:?}", pass);
            prop_assert_eq!(&pass.steps().flat_map(|step| step.output.to_vec()).collect::<Vec<_>>(), &pass.output);
            prop_assert_eq!(pass.steps().next().map(|step| step.from), pass.input.last().copied());
            let crossings = |case| pass.steps().filter(|step| step.case == case).count();
            prop_assert_eq!(crossings(Case::Entering), crossings(Case::Leaving));
        }
        let clipped = window.clip_polygon(&given, order).unwrap();
        prop_assert!(is_same_cycle(&places(&clipped.vertices), &without_repeats(positions(&polygon))));
    }

    #[test]
    fn what_is_left_covers_what_was_inside(ring in convex(3), polygon in prop::collection::vec(cell(5), 3..9)) {
        let (ring, polygon, clipped) = clip_whole(&ring, &polygon);
        let (ring, left) = (positions(&ring), places(&clipped.vertices));
        // The samples are on no line through two cells.
        for (x, y) in (-8..8).flat_map(|x| (-8..8).map(move |y| (f64::from(x), f64::from(y)))) {
            let sample = Position::new((x + 0.123_45) / 2.0, (y + 0.567_891) / 2.0);
            prop_assert_eq!(winding(&left, sample), winding(&polygon, sample) * winding(&ring, sample).abs());
        }
    }

    #[test]
    fn interpolating_the_coordinates_gives_the_vertices(
        ring in convex(3), polygon in prop::collection::vec(cell(6), 1..9),
    ) {
        let (_, polygon, clipped) = clip_whole(&ring, &polygon);
        let mix = |a: Position, b: Position, t: f64| Position::new(a.x + t * (b.x - a.x), a.y + t * (b.y - a.y));
        for (vertex, mixed) in clipped.vertices.iter().zip(clipped.interpolate(|index| polygon[index], mix)) {
            prop_assert!((vertex.position.x - mixed.x).hypot(vertex.position.y - mixed.y) < 1e-12);
            if let Source::Original(index) = vertex.source {
                prop_assert_eq!(vertex.position, polygon[index]);
            }
        }
        prop_assert!(clipped.cuts.iter().all(|cut| 0.0 < cut.fraction && cut.fraction < 1.0));
    }
}
