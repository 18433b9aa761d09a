//! Wu's line with no division: walk an address by a fixed-point slope, and blend both pixels at once.

use core::hint::select_unpredictable;

use crate::line::Octant;
use crate::{Band, Color, Line, Weight, vector};

/// Up to here, two true results differ by more than the error of a weight can move them.
const LONGEST: i64 = 8192;

/// Blends the line, if it is one for this path.
#[inline]
pub(super) fn blend(line: &Line, end_weight: Weight, band: &mut Band<'_>, color: Color) -> bool {
    let Octant { dx, dy, major, minor, steep, .. } = Octant::new(line.from, line.to);
    let ends = band.address(line.from).zip(band.address(line.to));
    let Some((first, last)) = ends.filter(|_| (1..=LONGEST).contains(&major)) else { return false };
    let (x_stride, y_stride) = (dx.signum(), dy.signum() * band.y_stride());
    let (along, across) = select_unpredictable(steep, (y_stride, x_stride), (x_stride, y_stride));
    // Rounded up, so that the whole part is never short.
    let slope = ((minor as u64) << 48).div_ceil(major as u64);
    let pixels = &mut *band.pixels;
    for end in [first, last] {
        pixels[end] = end_weight.blend(Color::from_u32(pixels[end]), color).to_u32();
    }
    let (mut column, mut height) = (first as i64, 0);
    let pairs = (1..major).map(move |_| {
        (column, height) = (column + along, height + slope);
        let near = column + (height >> 48) as i64 * across;
        ([(near + across) as usize, near as usize], (height << 16 >> (64 - vector::PRECISION)) as i32)
    });
    vector::mix(pixels, color.to_u32(), pairs);
    true
}
