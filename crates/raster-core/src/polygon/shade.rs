//! Gouraud shading and texture mapping: interpolate along each edge by y, then along the row by x.

use alloc::vec::Vec;

use super::stretch::Stretches;
use super::{Edge, Polygon, shaded};
use crate::paint::wrap;
use crate::vector::{Group, SMALL, each, small_floor};
use crate::{Color, FrameBuffer, Point, Rect, Tile, line};

/// A value on each vertex, in the order of the vertices. One that is missing counts as zero.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shading {
    /// Colours, interpolated and rounded.
    Gouraud(Vec<Color>),
    /// Texture coordinates: (0, 0) is the image's top left and (1, 1) its bottom right.
    Texture {
        /// The image; the texel is `(floor(u*w), floor(v*h))`.
        image: Tile,
        /// (u, v) for each vertex.
        uv: Vec<[f64; 2]>,
        /// Wrap texels that fall outside the image, instead of clamping them.
        repeat: bool,
    },
}

/// A shaded pixel.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fragment {
    /// The pixel.
    pub pixel: Point,
    /// The interpolated red, green and blue; or u, v and zero.
    pub value: [f64; 3],
    /// Its colour; none on a clear texel.
    pub color: Option<Color>,
}

pub(super) type Value = [f64; 3];

/// Keeps a value that should be whole from falling just short of it, through rounding error.
pub(super) const NUDGE: f64 = 1e-9;

#[inline(always)]
pub(super) fn mix(a: Value, b: Value, t: f64) -> Value {
    core::array::from_fn(|i| a[i] + (b[i] - a[i]) * t)
}

/// [`mix`] for a group of pixels, channel by channel.
#[inline(always)]
pub(super) fn mix_group<const CHANNELS: usize>(a: Value, b: Value, t: Group<f64>) -> [Group<f64>; CHANNELS] {
    each(
        #[inline(always)]
        |i| each(|lane| a[i] + (b[i] - a[i]) * t[lane]),
    )
}

impl Shading {
    pub(super) fn at_vertex(&self, index: usize) -> Value {
        match self {
            Self::Gouraud(colors) => colors.get(index).copied().unwrap_or_default().channels().map(f64::from),
            Self::Texture { uv, .. } => uv.get(index).map_or([0.0; 3], |&[u, v]| [u, v, 0.0]),
        }
    }

    /// The value on an edge at scan line y.
    pub fn on_edge(&self, edge: Edge, y: i32) -> [f64; 3] {
        let (low, high) = if edge.winding() < 0 { (edge.next, edge.index) } else { (edge.index, edge.next) };
        let (rows, height) = (y.abs_diff(edge.low().y), edge.high().y.abs_diff(edge.low().y));
        mix(self.at_vertex(low), self.at_vertex(high), f64::from(rows) / f64::from(height.max(1)))
    }

    /// The value on an edge, as far along its major axis as a pixel of its outline is.
    pub(super) fn along_edge(&self, edge: Edge, pixel: Point) -> Value {
        let (start, end) =
            if edge.from <= edge.to { (edge.index, edge.next) } else { (edge.next, edge.index) };
        let line = line::Octant::new(edge.from.min(edge.to), edge.from.max(edge.to));
        let (x, y) = line.start.delta_to(pixel);
        let along = if line.steep { y.abs() } else { x.abs() };
        mix(self.at_vertex(start), self.at_vertex(end), (along as f64 / line.major.max(1) as f64).min(1.0))
    }

    fn color(&self, value: Value) -> Option<Color> {
        match self {
            Self::Gouraud(_) => Some(rounded(value)),
            Self::Texture { image, repeat, .. } => sampler(image, *repeat)(value),
        }
    }
}

#[inline(always)]
fn rounded([red, green, blue]: Value) -> Color {
    let round = |value: f64| small_floor((value + 0.5 + NUDGE).clamp(0.0, 255.0));
    Color::from_u32((round(red) << 16 | round(green) << 8 | round(blue)) as u32)
}

/// Looks up the colour at (u, v).
#[inline(always)]
fn sampler(image: &Tile, repeat: bool) -> impl Fn(Value) -> Option<Color> {
    let (width, height, cell) = (image.width() as i64, image.height() as i64, image.reader());
    let index = move |coordinate: f64, size: i64| {
        let position = coordinate * size as f64 + NUDGE;
        let floor = if position.abs() < SMALL { small_floor(position) } else { libm::floor(position) as i64 };
        (if repeat { wrap(floor, size) } else { floor.min(size - 1).max(0) }) as usize
    };
    #[inline(always)]
    move |[u, v, _]| cell(index(u, width), index(v, height))
}

impl Polygon<'_> {
    /// Paints the polygon's visible pixels with their shading.
    pub fn shade<Pixels: AsRef<[u32]> + AsMut<[u32]>>(
        &self,
        frame: &mut FrameBuffer<Pixels>,
        shading: &Shading,
    ) {
        shaded::shade(self, shading, &mut frame.band());
    }

    /// Each of the polygon's pixels in `window`, once, with its shading: the spans, then the pixels that
    /// only the edge rule adds.
    pub fn fragments<'s>(&self, shading: &'s Shading, window: Rect) -> impl Iterator<Item = Fragment> + 's {
        Stretches::new(self, shading, window).flat_map(move |stretch| {
            stretch.span.points().map(move |pixel| {
                let value = stretch.value(pixel.x.abs_diff(stretch.span.left).into());
                Fragment { pixel, value, color: shading.color(value) }
            })
        })
    }
}
