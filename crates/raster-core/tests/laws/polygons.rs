use proptest::prelude::*;
use raster_core::line::Ties;
use raster_core::polygon::{EdgeRule, FillRule, Method, Options};
use raster_core::{Point, Polygon, Rect, Shape};

use crate::support::*;

pub const EDGE_RULES: [EdgeRule; 4] =
    [EdgeRule::HalfOpen, EdgeRule::Apex, EdgeRule::Inclusive, EdgeRule::Closed];

pub fn any_options() -> impl Strategy<Value = Options> {
    let method = prop_oneof![Just(None), Just(Some(Method::Scanline)), Just(Some(Method::Convex))];
    (method, any::<bool>(), prop::sample::select(&EDGE_RULES[..])).prop_map(|(method, nonzero, edges)| {
        let mut options = Options::default();
        (options.method, options.edges) = (method, edges);
        options.rule = if nonzero { FillRule::NonZero } else { FillRule::EvenOdd };
        options
    })
}

fn any_rings(vertex: impl Strategy<Value = Point>) -> impl Strategy<Value = Vec<Vec<Point>>> {
    prop::collection::vec(prop::collection::vec(vertex, 1..7), 1..3)
}

fn with_polygon<T>(rings: &[Vec<Point>], options: Options, look: impl FnOnce(Polygon<'_>) -> T) -> T {
    let vertices = rings.concat();
    let starts: Vec<usize> = (1..rings.len()).map(|count| rings[..count].concat().len()).collect();
    let mut polygon = Polygon::new(&vertices).with(options);
    polygon.ring_starts = &starts;
    look(polygon)
}

fn edges(rings: &[Vec<Point>]) -> impl Iterator<Item = (Point, Point)> {
    rings.iter().flat_map(|ring| (0..ring.len()).map(|i| (ring[i], ring[(i + 1) % ring.len()])))
}

/// Each pixel is asked on its own which side of each edge it is on.
fn is_filled(rings: &[Vec<Point>], options: Options, pixel: Point) -> bool {
    let (mut winding, mut on_a_crossing) = (0, false);
    for (from, to) in edges(rings) {
        let (low, high, sign) = if from.y < to.y { (from, to, 1) } else { (to, from, -1) };
        if low.y <= pixel.y && pixel.y < high.y {
            let difference = |a: i32, b: i32| i128::from(a) - i128::from(b);
            let side = difference(pixel.x, low.x) * difference(high.y, low.y)
                - difference(pixel.y, low.y) * difference(high.x, low.x);
            winding += if side >= 0 { sign } else { 0 };
            on_a_crossing |= side == 0;
        }
    }
    let is_apex = |ring: &Vec<Point>| {
        let mut ring = ring.clone();
        ring.dedup();
        if ring.len() > 1 && ring.first() == ring.last() {
            ring.pop();
        }
        let n = ring.len();
        (0..n).any(|i| ring[i] == pixel && ring[(i + 1) % n].y > pixel.y && ring[(i + n - 1) % n].y > pixel.y)
    };
    let on_edge = |(a, b): (Point, Point)| {
        let (from, to) = (a.min(b), a.max(b));
        let steep = from.y.abs_diff(to.y) > from.x.abs_diff(to.x);
        let k = if steep { from.y.abs_diff(pixel.y) } else { from.x.abs_diff(pixel.x) };
        Rect::new(a, b).contains(pixel)
            && crate::lines::nearest(from, to, Ties::Step, k.into()) == wide(pixel)
    };
    (if options.rule == FillRule::NonZero { winding != 0 } else { winding % 2 != 0 })
        || match options.edges {
            EdgeRule::Inclusive => on_a_crossing,
            EdgeRule::Apex => rings.iter().any(is_apex),
            EdgeRule::Closed => edges(rings).any(on_edge),
            _ => false,
        }
}

fn definition(rings: &[Vec<Point>], options: Options, window: Rect) -> Pixels {
    points(window).filter(|&pixel| is_filled(rings, options, pixel)).map(wide).collect()
}

#[test]
fn a_crowded_row_is_the_first_with_more_than_two_crossings() {
    let notched = [(0, 0), (10, 0), (10, 9), (5, 4), (0, 9)].map(Point::from);
    assert_eq!(Polygon::new(&notched).crowded_row(), Some(4));
    let notched_sideways = notched.map(|vertex| Point::new(vertex.y, vertex.x));
    assert_eq!(Polygon::new(&notched_sideways).crowded_row(), None);
}

#[test]
fn odd_ring_lists_draw_what_they_can() {
    let square = [(0, 0), (2, 0), (2, 2), (0, 2)].map(Point::from);
    let mut polygon = Polygon::new(&square);
    polygon.ring_starts = &[0, 99, 2];
    assert_eq!(drawn(&polygon, window_about((0, 0), 3)), [(0, 0), (1, 0), (0, 1), (1, 1)].into());
    assert!(drawn(&Polygon::new(&[]), window_about((0, 0), 3)).is_empty());
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn steps_and_drawing_give_the_definition(rings in any_rings(near(12)), options in any_options(), window in window(14)) {
        let (steps, drawing) = with_polygon(&rings, options, |polygon| (stepped(polygon.steps()), drawn(&polygon, window)));
        prop_assert_eq!(&steps, &definition(&rings, options, window_about((0, 0), 13)));
        prop_assert_eq!(drawing, within(&steps, window));
    }

    #[test]
    fn far_vertices_move_no_pixel(rings in any_rings(anywhere()), options in any_options(), place in 0.0..=1.0) {
        let (from, to) = edges(&rings).next().unwrap();
        let between = |a: i32, b: i32| (f64::from(a) + (f64::from(b) - f64::from(a)) * place) as i64;
        for centre in [(between(from.x, to.x), between(from.y, to.y)), wide(from), (0, 0)] {
            let window = window_about(centre, 5);
            prop_assert_eq!(with_polygon(&rings, options, |polygon| drawn(&polygon, window)), definition(&rings, options, window));
        }
    }

    #[test]
    fn two_halves_of_a_quadrilateral_leave_no_crack_and_paint_nothing_twice([a, b, c, d] in [near(15), near(15), near(15), near(15)]) {
        let mut toggled = Pixels::new();
        for triangle in [[a, b, c], [a, c, d]] {
            Polygon::new(&triangle).cover(Rect::ALL, &mut |span| toggled = &toggled ^ &span.points().map(wide).collect());
        }
        prop_assert_eq!(toggled, covered(&Polygon::new(&[a, b, c, d]), Rect::ALL));
    }

    #[test]
    fn the_inside_test_agrees_with_the_half_open_fill(rings in any_rings(near(6)), mut options in any_options()) {
        options.edges = EdgeRule::HalfOpen;
        let window = window_about((0, 0), 7);
        let inside: Pixels = with_polygon(&rings, options, |polygon| {
            points(window).filter(|&pixel| options.rule.holds(polygon.inside(pixel).winding)).map(wide).collect()
        });
        prop_assert_eq!(inside, definition(&rings, options, window));
    }
}
