//! Paints a run of neighbouring pixels, a group at a time.

use super::ink::Ink;
use crate::vector::{self, Group, LANES, Lanes, Patch, Unit, each, keep_loop_as_written};
use crate::{Band, Point, Span};

/// The first `length` of these pixels. Those after them keep their colours, but let the last group be whole.
pub(super) struct Run<'a> {
    pub pixels: &'a mut [u32],
    pub length: usize,
    /// From a pixel to the one that will be painted a row later.
    pub y_stride: isize,
}

impl<'a> Run<'a> {
    /// A span that is known to be within bounds.
    #[inline(always)]
    pub fn new(band: &'a mut Band<'_>, span: Span) -> Self {
        let (start, y_stride) =
            (band.address_inside(Point::new(span.left, span.y)), band.y_stride() as isize);
        Self {
            pixels: &mut band.pixels[start..],
            length: span.right.abs_diff(span.left) as usize + 1,
            y_stride,
        }
    }

    /// Paints it with the colours of one group of keys after another.
    #[inline(always)]
    pub fn paint<U: Unit, const CHANNELS: usize>(
        self,
        unit: U,
        ink: &impl Ink<CHANNELS>,
        patch: Option<Patch>,
        mut keys: impl FnMut() -> U::Lanes,
    ) {
        let Self { pixels, length, y_stride } = self;
        let (whole, rest) = pixels.split_at_mut(length.saturating_sub(1) / LANES * LANES);
        let groups = whole.as_chunks_mut().0;
        // Each of the usual cases gets a loop of its own.
        match (patch, ink.is_opaque()) {
            (Some(patch), true) => paint_groups(
                groups,
                y_stride,
                #[inline(always)]
                |_| ink.colors_near(keys(), patch).unsigned(),
            ),
            (None, true) => paint_groups(
                groups,
                y_stride,
                #[inline(always)]
                |_| ink.colors(keys()).unsigned(),
            ),
            (_, false) => paint_groups(
                groups,
                y_stride,
                #[inline(always)]
                |group| over(unit, ink.colors(keys()), group),
            ),
        }
        // The lanes beyond the run all get the same key, so that they miss no cache.
        let beyond = unit.lanes(BEYOND[length - whole.len()]);
        let colors = ink.colors(keys() | beyond) | beyond;
        match rest.first_chunk_mut() {
            Some(group) => *group = over(unit, colors, group),
            None => paint_last(rest, colors.values()),
        }
    }
}

#[inline(always)]
fn paint_groups(
    groups: &mut [Group<u32>],
    y_stride: isize,
    mut painted: impl FnMut(&Group<u32>) -> Group<u32>,
) {
    for group in groups {
        vector::prefetch(group, y_stride.cast_unsigned());
        *group = painted(group);
        keep_loop_as_written();
    }
}

/// The colours, or where they are clear the pixels.
#[inline(always)]
fn over<U: Unit>(unit: U, colors: U::Lanes, pixels: &Group<u32>) -> Group<u32> {
    let pixels = unit.lanes(each(|lane| pixels[lane].cast_signed()));
    // Shifted by 31 it would compile to a masked store, which some processors are slow at.
    (colors ^ (colors ^ pixels) & colors >> 24).unsigned()
}

/// For each count of pixels, the lanes after them.
static BEYOND: [Group<i32>; LANES + 1] = {
    let mut table = [[0; LANES]; LANES + 1];
    let mut entry = 0;
    while entry < LANES * LANES {
        let (count, lane) = (entry / LANES, entry % LANES);
        table[count][lane] = -((lane >= count) as i32);
        entry += 1;
    }
    table
};

/// Where the memory ends within a group.
#[inline(always)]
fn paint_last(pixels: &mut [u32], colors: Group<i32>) {
    core::hint::cold_path();
    for (pixel, color) in pixels.iter_mut().zip(colors) {
        *pixel = u32::try_from(color).unwrap_or(*pixel);
        keep_loop_as_written();
    }
}
