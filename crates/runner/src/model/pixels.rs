//! Small helpers for pixels and rectangles.

use raster_core::{Point, Rect, Shape};

/// The pixels of a shape in a window; one may come more than once.
pub fn pixels_of(shape: &(impl Shape + ?Sized), window: Rect) -> Vec<Point> {
    let mut pixels = Vec::new();
    shape.cover(window, &mut |span| pixels.extend(span.points()));
    pixels
}

/// The rectangle with a margin round it, as far as `i32` allows.
pub fn grown(rect: Rect, margin: i32) -> Rect {
    let (min, max) = (rect.min(), rect.max());
    Rect::new(
        (min.x.saturating_sub(margin), min.y.saturating_sub(margin)),
        (max.x.saturating_add(margin), max.y.saturating_add(margin)),
    )
}

/// `to - from`, which can exceed `i32`.
pub fn offset(from: Point, to: Point) -> (f64, f64) {
    (f64::from(to.x) - f64::from(from.x), f64::from(to.y) - f64::from(from.y))
}

/// `from (0, 0) to (9, 9)`.
pub fn extent(rect: Rect) -> String {
    format!("from {} to {}", rect.min(), rect.max())
}
