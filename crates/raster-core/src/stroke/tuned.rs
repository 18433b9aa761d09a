//! A solid line with round ends, as one span a row: each end of a span is on a disc or on a straight side.

use super::ring::{disc, root};
use super::{Cap, Stroke};
use crate::fine::{Fine, ONE};
use crate::{Band, Color, Outline, Point, Rect, vector};

/// Up to this length on each axis, 32 bits of fraction put a side between the right two pixels.
const LONGEST: i64 = 1 << 13;

pub(super) struct Capsule {
    /// The end with the lesser y.
    low: Point,
    dx: i64,
    dy: i64,
    width: i64,
}

impl Capsule {
    #[inline]
    pub fn new(&Stroke { outline, pen }: &Stroke<'_>) -> Option<Self> {
        let Outline::Line(line) = outline else { return None };
        let (low, high) = if line.from.y <= line.to.y { (line.from, line.to) } else { (line.to, line.from) };
        let (dx, dy) = low.delta_to(high);
        let is_plain = pen.width() > 1 && pen.cap == Cap::Round && pen.dash.is_none();
        (is_plain && dx.abs().max(dy) <= LONGEST).then_some(Self { low, dx, dy, width: pen.width().into() })
    }

    pub fn draw(self, band: &mut Band<'_>, color: Color) {
        let Self { low, dx, dy, width } = self;
        let (min, max) = Rect::corners_from(band.bounds, low);
        let rows = (-width / 2).max(min.1)..(dy + (width + 1) / 2).min(max.1 + 1);
        if rows.is_empty() {
            return;
        }
        // Between the sides, `|dy * x - dx * y|` is under half of this square's root.
        let square = width * width * (dx * dx + dy * dy);
        let twice = root(square.into()) as i64;
        let is_tie = twice * twice == square && twice % 2 == 0;
        let scale = (1_u64 << 32) as f64 / dy.max(1) as f64;
        let side =
            |stays_out: bool| (((twice / 2 - i64::from(is_tie && stays_out)) as f64 + 0.5) * scale) as i64;
        let (to_left, to_right, slope) = (side(dy <= dx), side(dy >= dx), (dx as f64 * scale) as i64);
        // The left side starts this far above the end, and the right side as far below it.
        let lift = (width * dx) as f64 / (2.0 * libm::sqrt((dx * dx + dy * dy).max(1) as f64));
        let [left_start, right_start] = [lift, -lift].map(|y| y as i64 + i64::from(y > y as i64 as f64));
        let end = move |y: i64, start: i64| {
            let center = if y < start { (0, 0) } else { (dx, dy) };
            disc(Fine::center(center), width * ONE / 2, y)
        };

        let stride = band.y_stride();
        let first = band.address_inside(Point::new(band.bounds.min.x, low.y + rows.start as i32));
        let (pixels, mut origin) = (&mut *band.pixels, first as i64 - min.0);
        vector::widest(
            #[inline(always)]
            move || {
                for y in rows {
                    let is_beside = |start: i64| ((y - start) as u64) < dy as u64;
                    let left = if is_beside(left_start) {
                        -((to_left - slope * y) >> 32)
                    } else {
                        end(y, left_start).0
                    };
                    let right = if is_beside(right_start) {
                        (to_right + slope * y) >> 32
                    } else {
                        end(y, right_start).1
                    };
                    let (left, right) = (left.max(min.0), right.min(max.0));
                    if left <= right {
                        vector::fill(
                            &mut pixels[(origin + left) as usize..(origin + right + 1) as usize],
                            color.to_u32(),
                        );
                    }
                    origin += stride;
                }
            },
        );
    }
}
