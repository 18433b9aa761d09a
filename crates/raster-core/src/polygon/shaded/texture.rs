//! A texture as an ink: its levels are positions in texels, and its keys are indices of cells.

use super::super::shade::Value;
use super::ink::Ink;
use crate::Tile;
use crate::vector::{Lanes, Patch, Unit, each};

/// Positions and sizes stay below this, so that [`Unit::divide`] can repeat them.
const MOST_TEXELS: f64 = (1 << 21) as f64;

#[derive(Clone, Copy)]
pub(super) struct Texture<'a> {
    uv: &'a [[f64; 2]],
    cells: &'a [u32],
    row_length: i32,
    size: [i32; 2],
    reach: u32,
    outside: Outside,
    is_opaque: bool,
}

/// What becomes of a position that is outside the image.
#[derive(Clone, Copy)]
enum Outside {
    Clamped,
    /// Repeated, and both sides are powers of two.
    Masked,
    Repeated,
}

impl<'a> Texture<'a> {
    /// `None` if a position or the image is too large for lanes of 32 bits, or is not a number.
    #[inline(always)]
    pub fn new(image: &'a Tile, uv: &'a [[f64; 2]], repeat: bool) -> Option<Self> {
        let (cells, row_length) = image.cells();
        i32::try_from(cells.len()).ok()?;
        let size = [image.width() as i32, image.height() as i32];
        let (mut reach, mut fits) = (0.0, f64::from(size[0].max(size[1])) < MOST_TEXELS);
        for &[u, v] in uv {
            for distance in [u.abs() * f64::from(size[0]), v.abs() * f64::from(size[1])] {
                fits &= distance < MOST_TEXELS;
                reach = if distance > reach { distance } else { reach };
            }
        }
        let outside = match repeat {
            false => Outside::Clamped,
            true if size.iter().all(|side| side & (side - 1) == 0) => Outside::Masked,
            true => Outside::Repeated,
        };
        let (row_length, reach, is_opaque) = (row_length as i32, (reach + 1.0) as u32, image.is_opaque());
        fits.then_some(Self { uv, cells, row_length, size, reach, outside, is_opaque })
    }
}

impl Ink<2> for Texture<'_> {
    const ROUNDS: bool = false;

    #[inline(always)]
    fn at_vertex(&self, index: usize) -> Value {
        self.uv.get(index).map_or([0.0; 3], |&[u, v]| [u, v, 0.0])
    }

    #[inline(always)]
    fn scale(&self) -> [f64; 2] {
        each(|axis| self.size[axis].into())
    }

    #[inline(always)]
    fn reach(&self) -> u32 {
        self.reach
    }

    #[inline(always)]
    fn is_opaque(&self) -> bool {
        self.is_opaque
    }

    #[inline(always)]
    fn holds(&self, [u, v]: [i32; 2]) -> bool {
        (0..self.size[0]).contains(&u) & (0..self.size[1]).contains(&v)
    }

    #[inline(always)]
    fn weights(&self) -> [i32; 2] {
        [1, self.row_length]
    }

    #[inline(always)]
    fn keys<U: Unit>(&self, unit: U, [u, v]: [U::Lanes; 2]) -> U::Lanes {
        let [width, height] = self.size;
        let (right, bottom, zero) = (unit.splat(width - 1), unit.splat(height - 1), unit.splat(0));
        let (column, row) = match self.outside {
            Outside::Clamped => (u.min(right).max(zero), v.min(bottom).max(zero)),
            Outside::Masked => (u & right, v & bottom),
            Outside::Repeated => (unit.divide(u, width).1, unit.divide(v, height).1),
        };
        row * unit.splat(self.row_length) + column
    }

    #[inline(always)]
    fn colors<L: Lanes>(&self, keys: L) -> L {
        keys.gather(self.cells)
    }

    #[inline(always)]
    fn patch(&self, [u, v]: [f64; 2]) -> Option<Patch> {
        let offset = -3 * i32::from(u < 0.0) - self.row_length * i32::from(v < 0.0);
        // Three steps may cross three columns and one row. The margin is for the slopes' rounding.
        (u.abs().max(3.0 * v.abs()) < 1.0 + 1e-12)
            .then_some(Patch { offset, row_length: self.row_length.cast_unsigned() })
    }

    #[inline(always)]
    fn colors_near<L: Lanes>(&self, keys: L, patch: Patch) -> L {
        keys.gather_near(self.cells, patch)
    }
}
