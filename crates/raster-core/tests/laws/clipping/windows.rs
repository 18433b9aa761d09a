//! What is a window, and what is not.

use proptest::prelude::*;
use raster_core::Position;
use raster_core::clip::{Error, Method, Options, Order, Side, Window};

use super::plane::*;
use crate::support::seeded;

fn polygon(cells: &[Cell]) -> Result<Window, Error> {
    Window::polygon(&cells.iter().map(|&(x, y)| Position::new(x as f64, y as f64)).collect::<Vec<_>>())
}

#[test]
fn each_bad_window_has_its_error() {
    let cases: [(&[Cell], Error); 9] = [
        (&[], Error::Flat),
        (&[(1, 1), (1, 1), (1, 1)], Error::Flat),
        (&[(0, 0), (4, 2)], Error::Flat),
        (&[(0, 0), (4, 2), (2, 1)], Error::Flat),
        (&[(0, 0), (10, 0), (10, 9), (5, 4), (0, 9)], Error::NotConvex),
        (&[(0, 0), (4, 4), (4, 0), (0, 4)], Error::SelfCrossing),
        (&[(0, 10), (6, -8), (-10, 3), (10, 3), (-6, -8)], Error::SelfCrossing),
        (&[(0, 0), (4, 0), (0, 4), (0, 0), (4, 0), (0, 4)], Error::SelfCrossing),
        (&[(0, 0), (6, 0), (4, 0), (4, 4)], Error::SelfCrossing),
    ];
    for (cells, error) in cases {
        assert_eq!(polygon(cells).err(), Some(error), "{cells:?}");
    }
    assert_eq!(Window::rectangle((1.0, 2.0), (1.0, 5.0)).err(), Some(Error::Flat));
    let in_line_as_written = [(0.0, 0.3), (0.1, 0.2), (0.3, 0.0)].map(Position::from);
    assert_eq!(Window::polygon(&in_line_as_written).err(), Some(Error::Flat));
}

#[test]
fn a_rectangle_may_have_spare_vertices() {
    let window = polygon(&[(2, 0), (0, 0), (0, 3), (0, 3), (5, 3), (5, 1), (5, 0), (2, 0)]).unwrap();
    let edges: Vec<_> = window.edges().map(|edge| (edge.index, edge.next, edge.side.unwrap())).collect();
    assert_eq!(edges, [(1, 2, Side::Left), (2, 4, Side::Top), (4, 6, Side::Right), (6, 1, Side::Bottom)]);
}

#[test]
fn sides_need_a_rectangle() {
    let (triangle, at) = (polygon(&[(0, 0), (4, 0), (0, 4)]).unwrap(), Position::new(1.0, 1.0));
    let mut ordered = Options::default();
    ordered.order = Some(Order::LRBT);
    let methods = [Method::CohenSutherland, Method::LiangBarsky, Method::Midpoint].map(Options::from);
    for options in methods.into_iter().chain([ordered]) {
        assert_eq!(triangle.clip_line(at, at, options), Err(Error::NotRectangle));
        assert_eq!(triangle.line_steps(at, at, options).err(), Some(Error::NotRectangle));
    }
    assert_eq!(triangle.code(at), Err(Error::NotRectangle));
    assert_eq!(triangle.clip_polygon(&[at], ordered.order), Err(Error::NotRectangle));
}

#[test]
fn an_order_names_each_side_once() {
    assert_eq!(Order::new(&[Side::Left, Side::Right, Side::Bottom, Side::Top]), Some(Order::LRBT));
    assert_eq!(Order::new(&[Side::Left, Side::Right, Side::Bottom]), None);
    assert_eq!(Order::new(&[Side::Left, Side::Right, Side::Bottom, Side::Left]), None);
}

#[test]
fn the_nine_regions() {
    let window = Window::rectangle((3.0, 1.0), (1.0, 3.0)).unwrap();
    let row = |y| [0.0, 1.0, 4.0].map(|x| window.code((x, y)).unwrap().to_string()).join(" ");
    assert_eq!([4.0, 3.0, 0.0].map(row), ["1001 1000 1010", "0001 0000 0010", "0101 0100 0110"]);
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn a_window_is_a_walk_once_round_its_own_hull(ring in prop::collection::vec(cell(2), 0..7)) {
        let area = |ring: &[Cell]| pairs(ring).map(|(&a, &b)| cell_turn((0, 0), a, b)).sum::<i64>();
        let (hull, way) = (hull(ring.clone()), area(&ring).signum());
        let supports = pairs(&ring).all(|(&a, &b)| ring.iter().all(|&c| cell_turn(a, b, c) * way >= 0));
        match polygon(&ring) {
            Ok(window) => {
                prop_assert!(supports && area(&ring).abs() == area(&hull));
                prop_assert_eq!(window.edges().len(), hull.len());
            }
            Err(Error::Flat) => prop_assert_eq!(area(&hull), 0),
            Err(_) => prop_assert!(area(&hull) != 0 && !(supports && area(&ring).abs() == area(&hull))),
        }
    }
}
