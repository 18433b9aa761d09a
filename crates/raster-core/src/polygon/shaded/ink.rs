//! Shading, a group of pixels at a time.
//!
//! Each channel's value becomes a *level*, which is rounded down: a colour's channel plus a half, or a
//! position in texels. The whole levels make a *key*: the colour itself, or the index of a texel.

use super::super::shade::{NUDGE, Value};
use super::super::stretch::Stretch;
use super::run::Run;
use crate::vector::{Group, LANES, Lanes, Patch, Unit, each};
use crate::{Band, Color};

/// A shading with so many channels.
pub(super) trait Ink<const CHANNELS: usize>: Copy {
    /// Whether a level is a half more than its value, instead of a multiple of it.
    const ROUNDS: bool;

    /// The value at a vertex.
    fn at_vertex(&self, index: usize) -> Value;
    /// What each channel's value is multiplied by.
    fn scale(&self) -> [f64; CHANNELS];
    /// No whole level is further from zero than this.
    fn reach(&self) -> u32;
    fn is_opaque(&self) -> bool;
    /// Whether these whole levels need no clamping or repeating.
    fn holds(&self, levels: [i32; CHANNELS]) -> bool;
    /// The key of levels that it holds is the sum of each times its weight.
    fn weights(&self) -> [i32; CHANNELS];
    fn keys<U: Unit>(&self, unit: U, levels: [U::Lanes; CHANNELS]) -> U::Lanes;
    /// The colours, or -1 for clear. Any keys are safe.
    fn colors<L: Lanes>(&self, keys: L) -> L;

    /// Where the keys of four neighbours lie, if that helps. Their levels are [held](Self::holds), and on a
    /// plane with these slopes along x.
    #[inline(always)]
    fn patch(&self, _slopes: [f64; CHANNELS]) -> Option<Patch> {
        None
    }

    /// [`colors`](Self::colors) for keys that keep to a patch.
    #[inline(always)]
    fn colors_near<L: Lanes>(&self, keys: L, _: Patch) -> L {
        self.colors(keys)
    }

    /// The whole levels of some values, by the arithmetic of the readable path.
    #[inline(always)]
    fn levels<U: Unit>(&self, unit: U, values: [Group<f64>; CHANNELS]) -> [U::Lanes; CHANNELS] {
        let scale = self.scale();
        let level = |value: f64, i: usize| if Self::ROUNDS { value + 0.5 } else { value * scale[i] };
        each(
            #[inline(always)]
            |i| unit.floor(each(|lane| level(values[i][lane], i) + NUDGE)),
        )
    }

    /// Paints a stretch by that arithmetic.
    #[inline(always)]
    fn paint(&self, unit: impl Unit, stretch: Stretch, band: &mut Band<'_>) {
        let mut painted = 0.0;
        Run::new(band, stretch.span).paint(
            unit,
            self,
            None,
            #[inline(always)]
            || {
                let values = stretch.values(each(|lane| painted + lane as f64));
                painted += LANES as f64;
                self.keys(unit, self.levels(unit, values))
            },
        );
    }
}

#[derive(Clone, Copy)]
pub(super) struct Gouraud<'a>(pub &'a [Color]);

impl Ink<3> for Gouraud<'_> {
    const ROUNDS: bool = true;

    #[inline(always)]
    fn at_vertex(&self, index: usize) -> Value {
        let channels = self.0.get(index).copied().unwrap_or_default().channels();
        each(|channel| channels[channel].into())
    }

    #[inline(always)]
    fn scale(&self) -> [f64; 3] {
        [1.0; 3]
    }

    #[inline(always)]
    fn reach(&self) -> u32 {
        255
    }

    #[inline(always)]
    fn is_opaque(&self) -> bool {
        true
    }

    #[inline(always)]
    fn holds(&self, _: [i32; 3]) -> bool {
        true
    }

    #[inline(always)]
    fn weights(&self) -> [i32; 3] {
        [1 << 16, 1 << 8, 1]
    }

    #[inline(always)]
    fn keys<U: Unit>(&self, _: U, [red, green, blue]: [U::Lanes; 3]) -> U::Lanes {
        red << 16 | green << 8 | blue
    }

    #[inline(always)]
    fn colors<L: Lanes>(&self, keys: L) -> L {
        keys
    }
}
