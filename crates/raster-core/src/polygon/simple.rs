//! Does a polygon meet itself? The sweep of Shamos and Hoey, in exact integers.

use alloc::vec::Vec;

use crate::{Point, Rect};

/// An edge, with its smaller end first.
type Segment = (Point, Point);

/// Whether any two edges share a point, other than neighbours at their common vertex.
pub(super) fn meets_itself(rings: &[Vec<Point>]) -> bool {
    let mut corners: Vec<(Point, [Point; 2])> = Vec::new();
    for ring in rings {
        let n = ring.len();
        corners.extend((0..n).map(|i| (ring[i], [ring[(i + n - 1) % n], ring[(i + 1) % n]])));
    }
    corners.sort_unstable();
    if corners.windows(2).any(|pair| pair[0].0 == pair[1].0) {
        return true;
    }

    // The edges that the sweep line meets, from the bottom up. The first two to meet are neighbours here.
    let mut active: Vec<Segment> = Vec::new();
    for (vertex, [a, b]) in corners {
        let below = active.partition_point(|&(from, to)| from.turn(to, vertex) > 0);
        let through = active[below..].iter().take_while(|&&(from, to)| from.turn(to, vertex) == 0).count();
        let ending = usize::from(a < vertex) + usize::from(b < vertex);
        let doubles_back = ending != 1 && vertex.turn(a, b) == 0;
        if through != ending || doubles_back {
            return true;
        }
        let bottom_up = if vertex.turn(a, b) > 0 { [a, b] } else { [b, a] };
        let starting = bottom_up.into_iter().filter(|&end| end > vertex).map(|end| (vertex, end));
        active.splice(below..below + through, starting);
        let neighbours = &active[below.saturating_sub(1)..active.len().min(below + 3)];
        if neighbours.windows(2).any(|pair| meet(pair[0], pair[1])) {
            return true;
        }
    }
    false
}

/// Whether two edges meet away from a common end. Overlaps from a common end are caught at that vertex.
fn meet((a, b): Segment, (c, d): Segment) -> bool {
    let straddles =
        |from: Point, to, one, other| from.turn(to, one).signum() * from.turn(to, other).signum() <= 0;
    let common_end = a == c || a == d || b == c || b == d;
    !common_end
        && straddles(a, b, c, d)
        && straddles(c, d, a, b)
        && Rect::new(a, b).intersection(Rect::new(c, d)).is_some()
}
