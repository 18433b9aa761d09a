//! Every tuned way to shade, on every unit, paints the readable path's fragments and nothing else.

use alloc::{vec, vec::Vec};

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::polygon::{EdgeRule, FillRule, Shading};
use crate::{Color, FrameBuffer, Point, Polygon, Rect, Tile, YAxis};

/// No colour has a top byte, so this shows any pixel that was touched.
const UNTOUCHED: u32 = 0xabcd_ef01;
const USUAL_RULES: [EdgeRule; 2] = [EdgeRule::HalfOpen, EdgeRule::Closed];

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1965), failure_persistence: None, ..Config::default() }
}

fn assert_as_fragments(
    mut polygon: Polygon<'_>,
    rules: &[EdgeRule],
    shading: &Shading,
    window: Rect,
    (y_axis, rows): (YAxis, usize),
) {
    let mut blank = FrameBuffer::with_bounds(window, y_axis, Color::BLACK);
    blank.pixels_mut().fill(UNTOUCHED);
    for &edges in rules {
        polygon.options.edges = edges;
        let mut expected = blank.clone();
        for fragment in polygon.fragments(shading, window) {
            fragment.color.into_iter().for_each(|color| expected.draw(&fragment.pixel, color));
        }
        for portable in [false, true] {
            #[cfg(target_arch = "x86_64")]
            crate::vector::tests::PORTABLE.set(portable);
            let mut shaded = blank.clone();
            shaded.bands(rows).for_each(|mut band| polygon.shade(&mut band, shading));
            assert!(shaded == expected, "{polygon:?} differs in {window:?}; portable: {portable}");
        }
    }
}

/// No two texels are alike.
fn numbered(width: usize, height: usize, has_holes: bool) -> Tile {
    let cell = |index: usize| (!has_holes || index % 3 != 1).then_some(Color::from_u32(index as u32));
    Tile::new(width, (0..width * height).map(cell)).unwrap()
}

fn near(reach: i32) -> impl Strategy<Value = Point> {
    (-reach..=reach, -reach..=reach).prop_map(Point::from)
}

fn window(reach: i32) -> impl Strategy<Value = Rect> {
    prop_oneof![
        Just(Rect::new((-reach, -reach), (reach, reach))),
        (near(reach), near(reach)).prop_map(|(a, b)| Rect::new(a, b))
    ]
}

fn banding() -> impl Strategy<Value = (YAxis, usize)> {
    (prop_oneof![Just(YAxis::Up), Just(YAxis::Down)], prop_oneof![Just(usize::MAX), 1..40_usize])
}

/// Whole, fractional, within the nudge of whole, arbitrary, huge, or no number at all.
fn coordinates(count: usize) -> impl Strategy<Value = Vec<f64>> {
    let all = move |one: BoxedStrategy<f64>| prop::collection::vec(one, count);
    let nearly_whole = (-2..3, -1.0..1.0, 8..15)
        .prop_map(|(whole, error, digits)| f64::from(whole) + error * libm::exp10(-f64::from(digits)));
    prop_oneof![
        4 => all((0..2).prop_map(f64::from).boxed()),
        2 => all((-4..5).prop_map(f64::from).boxed()),
        3 => prop::sample::select(vec![3.0, 7.0, 10.0, 13.0, 1000.0]).prop_flat_map(move |parts| all((-20..20).prop_map(move |count| f64::from(count) / parts).boxed())),
        2 => all(nearly_whole.boxed()),
        2 => all((-1.0..2.0).boxed()),
        2 => (6..24).prop_flat_map(move |bits| all((-1 << bits..1 << bits).prop_map(|whole: i32| whole.into()).boxed())),
        1 => all(prop::sample::select(vec![0.0, -0.0, 0.5, 1.0, 1e300, f64::INFINITY, f64::NAN]).boxed()),
    ]
}

fn shading(vertices: usize) -> impl Strategy<Value = Shading> {
    // Few different channels make ties, both in rounding and between sides.
    let gouraud = (
        prop::collection::vec(any::<u32>(), vertices),
        prop::sample::select(vec![0xff_ffff, 0x01_0101, 0x01_03ff]),
    )
        .prop_map(|(colors, mask)| {
            Shading::Gouraud(colors.iter().map(|color| Color::from_u32(color & mask)).collect())
        });
    let side = || prop::sample::select(vec![1, 2, 3, 8, 10, 64, 77]);
    let texture = (side(), side(), prop::bool::weighted(0.3), coordinates(2 * vertices), any::<bool>())
        .prop_map(|(width, height, has_holes, uv, repeat)| Shading::Texture {
            image: numbered(width, height, has_holes),
            uv: uv.as_chunks().0.to_vec(),
            repeat,
        });
    prop_oneof![1 => gouraud, 2 => texture]
}

#[test]
fn every_small_triangle_has_its_fragments() {
    let square = || (-4..=4).flat_map(|y| (-4..=4).map(move |x| Point::new(x, y)));
    let gouraud = Shading::Gouraud([0x00_ff01, 0x01_0080, 0x01_7fff].map(Color::from_u32).to_vec());
    let texture = Shading::Texture {
        image: numbered(12, 5, true),
        uv: vec![[1.0, 0.1], [-0.5, 0.3], [0.0, 2.0]],
        repeat: true,
    };
    for (b, c) in square().flat_map(|b| square().map(move |c| (b, c))) {
        for shading in [&gouraud, &texture] {
            let window = Rect::new((-4, -4), (4, 4));
            assert_as_fragments(
                Polygon::new(&[Point::new(0, 0), b, c]),
                &USUAL_RULES,
                shading,
                window,
                (YAxis::Down, 9),
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn small_triangles_have_their_fragments(
        corners in [near(24), near(24), near(24)], origin in prop::sample::select(vec![0, i32::MIN + 24, i32::MAX - 24]),
        shading in shading(3), window in window(24), banding in banding(),
    ) {
        let moved = |point: Point| Point::new(point.x + origin, point.y + origin);
        let window = Rect::new(moved(window.min), moved(window.max));
        assert_as_fragments(Polygon::new(&corners.map(moved)), &USUAL_RULES, &shading, window, banding);
    }

    /// Up to and beyond every limit of size, seen through a strip that is as wide as rounding errors need.
    #[test]
    fn large_triangles_have_their_fragments(
        corners in (6..18).prop_flat_map(|bits| [near(1 << bits), near(1 << bits), near(1 << bits)]),
        is_sliver in prop::bool::weighted(0.2), shading in shading(3), banding in banding(), share in 0..8,
    ) {
        let [a, b, mut c] = corners;
        if is_sliver {
            c = Point::new(a.x.midpoint(b.x) + c.x % 3, a.y.midpoint(b.y) + c.y % 3);
        }
        let (x, y) = (a.x + (b.x - a.x) * share / 8, a.y + (b.y - a.y) * share / 8);
        assert_as_fragments(Polygon::new(&[a, b, c]), &USUAL_RULES, &shading, Rect::new((x - 1000, y - 3), (x + 1000, y + 3)), banding);
    }

    /// Along a horizontal side many levels are whole, so the least stray shows, far from the first vertex.
    #[test]
    fn the_side_of_a_large_triangle_has_its_fragments(
        apex in (9..15).prop_flat_map(|bits| (-1 << bits..1 << bits, 1..1 << bits)), half_width in 1..3000_i32, shading in shading(3),
    ) {
        let corners = [apex, (-half_width, 0), (half_width, 0)].map(Point::from);
        let side = Rect::new(corners[1], corners[2]);
        assert_as_fragments(Polygon::new(&corners), &[EdgeRule::HalfOpen], &shading, side, (YAxis::Down, 1));
    }

    #[test]
    fn other_polygons_have_their_fragments(
        vertices in prop::collection::vec(prop_oneof![20 => near(20), 1 => near(i32::MAX)], 1..8), ring in prop::option::weighted(0.2, 0..8_usize),
        shading in prop_oneof![shading(7), shading(2)], nonzero in any::<bool>(), window in window(20), banding in banding(),
    ) {
        let mut polygon = Polygon::new(&vertices);
        polygon.ring_starts = ring.as_slice();
        polygon.options.rule = if nonzero { FillRule::NonZero } else { FillRule::EvenOdd };
        let rules = [EdgeRule::HalfOpen, EdgeRule::Closed, EdgeRule::Apex, EdgeRule::Inclusive];
        assert_as_fragments(polygon, &rules, &shading, window, banding);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    /// An image that is turned, sheared and scaled about the limits of a patch, with one vertex off the plane
    /// or none.
    #[test]
    fn polygons_on_a_plane_have_their_fragments(
        vertices in prop::collection::vec(near(45), 4..7), slopes in [-7..=7, -7..=7, -3..=3, -7..=7], error in prop::sample::select(vec![0.0, 0.0, 0.0, 0.25]),
        [has_holes, repeat] in [prop::bool::weighted(0.2); 2], window in window(45), banding in banding(),
    ) {
        let along = |point: &Point, axis: usize| f64::from(slopes[2 * axis] * point.x + slopes[2 * axis + 1] * point.y) / 6.0 / 64.0 + 0.5;
        let mut uv: Vec<[f64; 2]> = vertices.iter().map(|point| [along(point, 0), along(point, 1)]).collect();
        uv[3][0] += error;
        let shading = Shading::Texture { image: numbered(64, 64, has_holes), uv, repeat };
        let rules = [EdgeRule::HalfOpen, EdgeRule::Closed, EdgeRule::Inclusive];
        assert_as_fragments(Polygon::new(&vertices), &rules, &shading, window, banding);
    }
}
