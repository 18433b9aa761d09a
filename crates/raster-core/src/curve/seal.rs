//! Sealed curves: a corner pixel at each diagonal step, so that an 8-connected fill cannot slip through.

use super::Working;
use super::midpoint_ellipse::four_f;
use super::step::Choice;
use crate::Point;

/// The corners along `path`, which follows the ellipse with these semi-axes.
pub(super) fn corners(a: i32, b: i32, path: impl Iterator<Item = Point>) -> impl Iterator<Item = Choice> {
    let mut previous: Option<Point> = None;
    path.filter_map(move |to| {
        let from = previous.replace(to)?;
        let diagonal = from.x.abs_diff(to.x) == 1 && from.y.abs_diff(to.y) == 1;
        diagonal.then(|| (nearer_corner(a, b, from, to), Working::Corner))
    })
}

/// Of a diagonal step's two corners, the one with the smaller `|f|`, and the outer one on a tie. For a
/// circle that is exactly the one at the smaller distance.
pub(super) fn nearer_corner(a: i32, b: i32, from: Point, to: Point) -> Point {
    let error = |corner: Point| {
        let f = four_f(a.into(), b.into(), 2 * i128::from(corner.x), 2 * i128::from(corner.y));
        (f.abs(), f < 0)
    };
    let (one, other) = (Point::new(to.x, from.y), Point::new(from.x, to.y));
    if error(one) <= error(other) { one } else { other }
}
