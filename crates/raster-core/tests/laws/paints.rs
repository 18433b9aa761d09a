//! Frame buffers, tiles, Gouraud shading and textures.

use proptest::prelude::*;
use raster_core::polygon::{EdgeRule, Shading};
use raster_core::{Band, Circle, Color, FrameBuffer, Paint, Point, Polygon, Rect, Tile, YAxis};

use crate::polygons::any_options;
use crate::support::*;

fn numbered(width: usize, height: usize) -> Tile {
    Tile::new(width, (1..=width * height).map(|n| Some(Color::from_u32(n as u32)))).unwrap()
}

fn shaded(polygon: Polygon<'_>, shading: &Shading, window: Rect) -> FrameBuffer {
    let mut frame = FrameBuffer::with_bounds(window, YAxis::Down, Color::WHITE);
    polygon.shade(&mut frame, shading);
    frame
}

fn any_color() -> impl Strategy<Value = Color> {
    (0..255_u8, any::<u8>(), any::<u8>()).prop_map(|(red, green, blue)| Color::rgb(red, green, blue))
}

#[test]
fn an_address_is_row_times_width_plus_column() {
    let pixel = Point::new(340, 150);
    assert_eq!(FrameBuffer::new(640, 480, Color::WHITE).address(pixel), Some(96_340));
    let upright = FrameBuffer::with_bounds(Rect::new((0, 0), (639, 479)), YAxis::Up, Color::WHITE);
    assert_eq!(upright.address(pixel), Some(329 * 640 + 340));
    assert_eq!(upright.point_at(329 * 640 + 340), Some(pixel));
    assert_eq!((upright.address(Point::new(640, 0)), upright.point_at(640 * 480)), (None, None));
    assert!(Band::over(&mut [0; 5], Rect::new((0, 0), (1, 1)), YAxis::Up).is_none());
}

#[test]
fn a_tile_is_anchored_at_the_origin_with_its_first_row_on_top() {
    for y_axis in [YAxis::Up, YAxis::Down] {
        let bounds = Rect::new((-1, 0), (3, 1));
        let mut frame = FrameBuffer::with_bounds(bounds, y_axis, Color::from_u32(9));
        let cells = [Some(1), Some(2), None, Some(4), Some(5), Some(6)].map(|cell| cell.map(Color::from_u32));
        frame.paint(&bounds, &Paint::Tile(Tile::new(3, cells).unwrap()));
        assert_eq!(frame.pixels(), [9, 1, 2, 9, 1, 6, 4, 5, 6, 4]);
    }
    assert!(Tile::new(0, []).is_none() && Tile::new(2, [None; 3]).is_none());
}

#[test]
fn a_texture_is_clamped_or_repeated() {
    let corners = [(0, 0), (6, 0), (6, 1), (0, 1)].map(Point::from);
    let row = |end: f64, repeat: bool| {
        let uv = vec![[0.0, 0.0], [end, 0.0], [end, 1.0], [0.0, 1.0]];
        let shading = Shading::Texture { image: numbered(3, 1), uv, repeat };
        shaded(Polygon::new(&corners), &shading, Rect::new((0, 0), (5, 0))).pixels().to_vec()
    };
    assert_eq!(row(1.0, false), [1, 1, 2, 2, 3, 3]);
    assert_eq!(row(2.0, false), [1, 2, 3, 3, 3, 3]);
    assert_eq!(row(2.0, true), [1, 2, 3, 1, 2, 3]);
    assert_eq!(row(-2.0, true), [1, 3, 2, 1, 3, 2]);
}

#[test]
fn an_outline_pixel_outside_the_spans_takes_its_edge_s_value() {
    let flat = [(0, 0), (4, 0), (4, 0)].map(Point::from);
    let mut polygon = Polygon::new(&flat);
    polygon.options.edges = EdgeRule::Closed;
    let shading = Shading::Gouraud([0, 100, 100].map(Color::from_u32).to_vec());
    assert_eq!(shaded(polygon, &shading, Rect::new((0, 0), (4, 0))).pixels(), [0, 25, 50, 75, 100]);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn drawing_band_by_band_equals_drawing_at_once(center in near(9), radius in 0..15, rows in 0..30_usize, up in any::<bool>(), tiled in any::<bool>()) {
        let paint = if tiled { Paint::Tile(numbered(3, 4)) } else { Paint::Solid(Color::BLACK) };
        let mut whole = FrameBuffer::with_bounds(window_about((1, 2), 10), if up { YAxis::Up } else { YAxis::Down }, Color::WHITE);
        let (mut banded, disc) = (whole.clone(), Circle::new(center, radius).filled());
        whole.paint(&disc, &paint);
        banded.bands(rows).for_each(|mut band| band.paint(&disc, &paint));
        prop_assert_eq!(whole, banded);
    }

    #[test]
    fn a_gouraud_triangle_has_its_barycentric_colours(corners in [near(20), near(20), near(20)], colors in [any_color(), any_color(), any_color()]) {
        let area = |a: Point, b: Point, c: Point| (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
        let [a, b, c] = corners;
        for fragment in Polygon::new(&corners).fragments(&Shading::Gouraud(colors.to_vec()), Rect::ALL) {
            let weights = [area(fragment.pixel, b, c), area(a, fragment.pixel, c), area(a, b, fragment.pixel)];
            let channel = |i: usize| {
                let sum: i32 = (0..3).map(|v| weights[v].abs() * i32::from(colors[v].channels()[i])).sum();
                ((2 * sum + area(a, b, c).abs()) / (2 * area(a, b, c).abs())) as u8
            };
            prop_assert_eq!(fragment.color, Some(Color::rgb(channel(0), channel(1), channel(2))));
        }
    }

    #[test]
    fn shading_covers_the_fill_once_whatever_the_vertex_order_or_window(
        mut vertices in prop::collection::vec((near(6), any_color()), 1..8), options in any_options(), window in window(6), turn in 0..8_usize,
    ) {
        vertices.dedup_by_key(|vertex| vertex.0);
        prop_assume!(vertices.len() == 1 || vertices[0].0 != vertices[vertices.len() - 1].0);
        let (corners, colors): (Vec<_>, Vec<_>) = vertices.iter().copied().unzip();
        let (polygon, shading) = (Polygon::new(&corners).with(options), Shading::Gouraud(colors));
        let pixels: Vec<_> = polygon.fragments(&shading, Rect::ALL).map(|fragment| wide(fragment.pixel)).collect();
        prop_assert_eq!(pixels.len(), covered(&polygon, Rect::ALL).len());
        prop_assert_eq!(pixels.into_iter().collect::<Pixels>(), covered(&polygon, Rect::ALL));

        let whole = shaded(polygon, &shading, window_about((0, 0), 6));
        vertices.reverse();
        vertices.rotate_left(turn % corners.len());
        let (corners, colors): (Vec<_>, Vec<_>) = vertices.into_iter().unzip();
        let part = shaded(Polygon::new(&corners).with(options), &Shading::Gouraud(colors), window);
        for pixel in points(window) {
            prop_assert_eq!(part.get(pixel), whole.get(pixel), "{}", pixel);
        }
    }
}
