use proptest::prelude::*;
use raster_core::fill::{Compass, Connectivity, Order, Traversal};
use raster_core::{Color, Fill, FrameBuffer, Paint, Point, Rect, Shape, Tile, YAxis};

use crate::support::*;

const TRAVERSALS: [Option<Traversal>; 5] =
    [None, Some(Traversal::Recursive), Some(Traversal::Stack), Some(Traversal::Queue), Some(Traversal::Span)];
const INK: Paint = Paint::Solid(Color::BLACK);

/// Mostly colour 0, with walls of 1 and 2; anywhere in the plane, and wide enough to span several words.
fn any_picture() -> impl Strategy<Value = FrameBuffer> {
    (anywhere(), 1..150_i32, 1..9_i32, any::<bool>(), 3..30_u32).prop_flat_map(
        |(corner, width, height, up, rarity)| {
            let min = Point::new(corner.x.min(i32::MAX - (width - 1)), corner.y.min(i32::MAX - (height - 1)));
            let bounds = Rect::new(min, (min.x + (width - 1), min.y + (height - 1)));
            prop::collection::vec(0..rarity, (width * height) as usize).prop_map(move |cells| {
                let mut frame =
                    FrameBuffer::with_bounds(bounds, if up { YAxis::Up } else { YAxis::Down }, Color::BLACK);
                frame
                    .pixels_mut()
                    .iter_mut()
                    .zip(cells)
                    .for_each(|(pixel, cell)| *pixel = if cell < 3 { cell } else { 0 });
                frame
            })
        },
    )
}

/// Grows the seed by one ring of neighbours at a time, until it stops growing.
fn definition(frame: &FrameBuffer, fill: &Fill, color: Option<Color>) -> Pixels {
    let paintable = |pixel: &Point| {
        let here = frame.get(*pixel);
        here != color
            && if fill.border.is_some() { here != fill.border } else { here == frame.get(fill.seed) }
    };
    let mut open: Pixels = points(frame.bounds()).filter(paintable).map(wide).collect();
    let mut ring: Vec<_> = open.take(&wide(fill.seed)).into_iter().collect();
    let mut region = Pixels::new();
    while !ring.is_empty() {
        region.extend(&ring);
        let moves = (-1..=1).flat_map(|dx| (-1..=1).map(move |dy| (dx, dy)));
        let moves = moves.filter(|(dx, dy)| dx * dy == 0 || fill.connectivity == Connectivity::Eight);
        ring = moves
            .flat_map(|(dx, dy)| ring.iter().map(move |(x, y)| (x + dx, y + dy)))
            .filter(|p| open.remove(p))
            .collect();
    }
    region
}

fn visits(traversal: Traversal, order: &[Compass], y_axis: YAxis) -> Vec<(i32, i32, usize)> {
    let frame = FrameBuffer::with_bounds(Rect::new((0, 0), (2, 1)), y_axis, Color::WHITE);
    let mut fill = Fill::flood((1, 0));
    (fill.traversal, fill.order) = (Some(traversal), Order::new(order));
    fill.steps(&frame, &INK).map(|step| (step.pixel.x, step.pixel.y, step.pending)).collect()
}

#[test]
fn each_traversal_has_its_order_and_memory() {
    let by = |traversal| visits(traversal, &[], YAxis::Up);
    assert_eq!(by(Traversal::Recursive), [(1, 0, 1), (2, 0, 2), (2, 1, 3), (1, 1, 4), (0, 1, 5), (0, 0, 6)]);
    assert_eq!(by(Traversal::Stack), [(1, 0, 4), (1, 1, 6), (0, 1, 7), (0, 0, 10), (2, 1, 6), (2, 0, 9)]);
    assert_eq!(by(Traversal::Queue), [(1, 0, 4), (2, 0, 7), (0, 0, 10), (1, 1, 13), (2, 1, 13), (0, 1, 13)]);
    assert_eq!(by(Traversal::Span), [(1, 0, 1), (0, 1, 0)]);
}

#[test]
fn north_is_the_top_of_the_picture() {
    let second = |y_axis| visits(Traversal::Recursive, &[Compass::North, Compass::West], y_axis)[1];
    assert_eq!((second(YAxis::Up), second(YAxis::Down)), ((1, 1, 2), (0, 0, 2)));
}

#[test]
fn a_million_calls_deep_is_no_overflow() {
    let frame = FrameBuffer::new(1000, 1000, Color::WHITE);
    assert_eq!(Fill::flood((0, 0)).steps(&frame, &INK).map(|step| step.pending).max(), Some(1_000_000));
}

#[test]
fn a_seed_outside_paints_nothing() {
    let mut frame = FrameBuffer::new(3, 3, Color::WHITE);
    assert_eq!(Fill::boundary((0, -1), Color::BLACK).paint(&mut frame, &INK).bounds(), None);
    assert_eq!(frame, FrameBuffer::new(3, 3, Color::WHITE));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_traversal_paints_the_connected_region(
        frame in any_picture(), seed in any::<prop::sample::Index>(), border in prop::option::of(1..3_u32), eight in any::<bool>(), color in prop::option::of(0..4_u32),
    ) {
        let mut fill = Fill::flood(frame.point_at(seed.index(frame.pixels().len())).unwrap());
        fill.border = border.map(Color::from_u32);
        fill.connectivity = if eight { Connectivity::Eight } else { Connectivity::Four };
        // A tile in a colour that the picture has must not stop at that colour.
        let (color, ink) = (color.map(Color::from_u32), Color::from_u32(color.unwrap_or(1)));
        let paint = color.map_or_else(|| Paint::Tile(Tile::new(1, [Some(ink)]).unwrap()), Paint::Solid);

        let region = definition(&frame, &fill, color);
        let mut expected = frame.clone();
        let region_points = || region.iter().map(|&(x, y)| Point::new(x as i32, y as i32));
        region_points().for_each(|pixel| expected.draw(&pixel, ink));
        for traversal in TRAVERSALS {
            fill.traversal = traversal;
            let mut painted = frame.clone();
            let reached = fill.paint(&mut painted, &paint);
            prop_assert_eq!(&painted, &expected);
            prop_assert_eq!((reached.count(), reached.bounds()), (region.len() as u64, Rect::around(region_points())));
            prop_assert_eq!(&stepped(fill.steps(&frame, &paint)), &region);
        }
    }
}
