//! Exact points, and generators that often put them on a border or in a corner.

use num_rational::BigRational as Q;
use proptest::num::f64::{NEGATIVE, NORMAL, POSITIVE, SUBNORMAL, ZERO};
use proptest::prelude::*;
use raster_core::Position;
use raster_core::clip::{Method, Order, Side, Window};

pub type Exact = (Q, Q);
pub type Cell = (i64, i64);

pub const EXACT_METHODS: [Method; 3] = [Method::CohenSutherland, Method::LiangBarsky, Method::CyrusBeck];

pub fn whole(n: i64) -> Q {
    Q::from_integer(n.into())
}

pub fn nearest(value: &Q) -> f64 {
    num_traits::ToPrimitive::to_f64(value).unwrap()
}

pub fn position((x, y): &Exact) -> Position {
    Position::new(nearest(x), nearest(y))
}

pub fn positions(points: &[Exact]) -> Vec<Position> {
    points.iter().map(position).collect()
}

pub fn turn(a: &Exact, b: &Exact, c: &Exact) -> Q {
    (&b.0 - &a.0) * (&c.1 - &a.1) - (&b.1 - &a.1) * (&c.0 - &a.0)
}

pub fn between(a: &Exact, b: &Exact, t: &Q) -> Exact {
    (&a.0 + t * (&b.0 - &a.0), &a.1 + t * (&b.1 - &a.1))
}

pub fn pairs<T>(ring: &[T]) -> impl Iterator<Item = (&T, &T)> {
    ring.iter().zip(ring.iter().cycle().skip(1))
}

/// In a convex ring, a point is never to the left of one edge and to the right of another.
pub fn inside(ring: &[Exact], point: &Exact) -> bool {
    let turns: Vec<Q> = pairs(ring).map(|(a, b)| turn(a, b, point)).collect();
    turns.iter().all(|turn| *turn >= whole(0)) || turns.iter().all(|turn| *turn <= whole(0))
}

pub fn window(ring: &[Exact]) -> Window {
    Window::polygon(&positions(ring)).unwrap()
}

/// Puts whole numbers at `(offset + n) * unit`, where most are no `f64`.
#[derive(Clone, Debug)]
pub struct Grid {
    pub offset: i64,
    pub unit: Q,
}

impl Grid {
    pub fn point(&self, (x, y): Cell) -> Exact {
        (whole(self.offset + x) * &self.unit, whole(self.offset + y) * &self.unit)
    }

    pub fn points(&self, cells: &[Cell]) -> Vec<Exact> {
        cells.iter().map(|&cell| self.point(cell)).collect()
    }
}

pub fn grid() -> impl Strategy<Value = Grid> {
    let unit = prop_oneof![
        40 => prop::sample::select(vec![1, 3, 7, 9, 10, 1_000_000_000]).prop_map(|n| whole(n).recip()),
        1 => prop::sample::select(vec![-300, -160, 160, 300]).prop_map(|power| whole(10).pow(power)),
    ];
    (prop::sample::select(vec![0, 0, 70, -1_000_000]), unit).prop_map(|(offset, unit)| Grid { offset, unit })
}

/// The point with its x moved to a neighbouring `f64`, if that has so many digits that it stands for itself.
pub fn nudged(point: Exact, way: i8) -> Exact {
    let x = nearest(&point.0);
    let x = if way > 0 { x.next_up() } else { x.next_down() };
    let digits = format!("{x:e}").bytes().take_while(|&c| c != b'e').filter(u8::is_ascii_digit).count();
    if way != 0 && digits > 15 { (Q::from_float(x).unwrap(), point.1) } else { point }
}

pub fn nudge() -> impl Strategy<Value = i8> + Clone {
    prop::sample::select(vec![0, 0, 0, 0, 1, -1])
}

pub fn cell(reach: i64) -> impl Strategy<Value = Cell> + Clone {
    (-reach..=reach, -reach..=reach)
}

pub fn cell_turn(a: Cell, b: Cell, c: Cell) -> i64 {
    (b.0 - a.0) * (c.1 - a.1) - (b.1 - a.1) * (c.0 - a.0)
}

/// The corners of the convex hull, anticlockwise.
pub fn hull(mut cells: Vec<Cell>) -> Vec<Cell> {
    cells.sort_unstable();
    cells.dedup();
    let mut ring = Vec::new();
    for _ in 0..2 {
        let start = ring.len();
        for &cell in &cells {
            while matches!(ring[start..], [.., a, b] if cell_turn(a, b, cell) <= 0) {
                ring.pop();
            }
            ring.push(cell);
        }
        ring.pop();
        cells.reverse();
    }
    ring
}

pub fn rectangle(reach: i64) -> impl Strategy<Value = Vec<Cell>> {
    let corners = (cell(reach), cell(reach)).prop_filter("flat", |(a, b)| a.0 != b.0 && a.1 != b.1);
    corners.prop_map(|(a, b)| vec![a, (b.0, a.1), b, (a.0, b.1)])
}

/// A rectangle or another convex ring, in either direction and from any corner.
pub fn convex(reach: i64) -> impl Strategy<Value = Vec<Cell>> {
    let ring =
        prop::collection::vec(cell(reach), 3..9).prop_map(hull).prop_filter("flat", |ring| ring.len() > 2);
    (prop_oneof![rectangle(reach), ring], any::<bool>(), 0..3_usize).prop_map(
        |(mut ring, reversed, start)| {
            if reversed {
                ring.reverse();
            }
            ring.rotate_left(start);
            ring
        },
    )
}

pub fn order() -> impl Strategy<Value = Order> {
    let sides = Just(vec![Side::Left, Side::Right, Side::Bottom, Side::Top]);
    sides.prop_shuffle().prop_map(|sides| Order::new(&sides).unwrap())
}

/// Of any finite size, and often at the very ends.
pub fn wild() -> impl Strategy<Value = Position> + Clone {
    let ends = prop::sample::select(vec![0.0, -0.0, 1.0, 5e-324, 1e-300, 1e300, -1e300, f64::MAX, f64::MIN]);
    let coordinate = prop_oneof![POSITIVE | NEGATIVE | NORMAL | SUBNORMAL | ZERO, ends, -9.0..9.0];
    (coordinate.clone(), coordinate).prop_map(Position::from)
}
