//! Small triangles: a level fits one lane of 32 bits, with fraction enough to be exact.

use super::super::triangle::Rows;
use super::ink::Ink;
use super::plane::{Plane, fixed};
use super::run::Run;
use crate::vector::{LANES, Lanes, Unit, each};
use crate::{Band, Rect};

/// Paints the half-open triangle, and says whether its levels had the bits for that.
#[inline(always)]
pub(super) fn paint<U: Unit, const CHANNELS: usize>(
    unit: U,
    rows: &Rows,
    bounds: Rect,
    plane: &Plane<CHANNELS>,
    ink: impl Ink<CHANNELS>,
    band: &mut Band<'_>,
) -> bool {
    let fraction_bits = ink.reach().leading_zeros() - 1;
    // Half a unit is lost at the origin, and as much for each column and row from there.
    if !plane.allows((bounds.width() + bounds.height() + 1) as u32, fraction_bits) {
        return false;
    }
    // Levels outside the triangle may overflow. They wrap, and come back.
    let (level, per_column, per_row) = (
        spread(unit, fixed(plane.level, fraction_bits)),
        spread(unit, fixed(plane.per_column, fraction_bits)),
        spread(unit, fixed(plane.per_row, fraction_bits)),
    );
    let (x, y) = plane.origin.delta_to(rows.visible.min);
    let mut row = moved(moved(level, per_column, unit.counting(x as i32)), per_row, unit.splat(y as i32));
    let y_stride = band.y_stride() as isize;
    rows.for_each(
        false,
        band,
        #[inline(always)]
        |pixels, column, length| {
            let mut levels = moved(row, per_column, unit.splat(column.cast_signed()));
            row = moved(row, per_row, unit.splat(1));
            Run { pixels, length, y_stride }.paint(
                unit,
                &ink,
                None,
                #[inline(always)]
                || {
                    let whole = each(
                        #[inline(always)]
                        |i| levels[i] >> fraction_bits,
                    );
                    levels = moved(levels, per_column, unit.splat(LANES as i32));
                    ink.keys(unit, whole)
                },
            );
        },
    );
    true
}

#[inline(always)]
fn spread<U: Unit, const CHANNELS: usize>(unit: U, values: [i64; CHANNELS]) -> [U::Lanes; CHANNELS] {
    each(
        #[inline(always)]
        |i| unit.splat(values[i] as i32),
    )
}

#[inline(always)]
fn moved<L: Lanes, const CHANNELS: usize>(
    levels: [L; CHANNELS],
    slopes: [L; CHANNELS],
    distance: L,
) -> [L; CHANNELS] {
    each(
        #[inline(always)]
        |i| levels[i] + slopes[i] * distance,
    )
}
