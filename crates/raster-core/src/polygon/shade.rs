//! Gouraud shading and texture mapping: interpolate along each edge by y, then along the row by x.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use super::{Crossing, Edge, EdgeRule, Polygon, Row};
use crate::{Color, FrameBuffer, Line, Point, Rect, Shape, Span, Tile, line};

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

type Value = [f64; 3];

/// Keeps a value that should be whole from falling just short of it, through rounding error.
const NUDGE: f64 = 1e-9;

fn mix(a: Value, b: Value, t: f64) -> Value {
    core::array::from_fn(|i| a[i] + (b[i] - a[i]) * t)
}

impl Shading {
    fn at_vertex(&self, index: usize) -> Value {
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
    fn along_edge(&self, edge: Edge, pixel: Point) -> Value {
        let (start, end) =
            if edge.from <= edge.to { (edge.index, edge.next) } else { (edge.next, edge.index) };
        let line = line::Octant::new(edge.from.min(edge.to), edge.from.max(edge.to));
        let (x, y) = line.start.delta_to(pixel);
        let along = if line.steep { y.abs() } else { x.abs() };
        mix(self.at_vertex(start), self.at_vertex(end), (along as f64 / line.major.max(1) as f64).min(1.0))
    }

    #[inline]
    fn fragment(&self, pixel: Point, value: Value) -> Fragment {
        let color = match self {
            Self::Gouraud(_) => {
                let [red, green, blue] = value.map(|channel| (channel + 0.5 + NUDGE) as u8);
                Some(Color::rgb(red, green, blue))
            }
            Self::Texture { image, repeat, .. } => {
                let texel = |coordinate: f64, size: usize| {
                    let (index, size) = (libm::floor(coordinate * size as f64 + NUDGE) as i64, size as i64);
                    (if *repeat { index.rem_euclid(size) } else { index.clamp(0, size - 1) }) as usize
                };
                image.get(texel(value[0], image.width()), texel(value[1], image.height()))
            }
        };
        Fragment { pixel, value, color }
    }
}

impl Polygon<'_> {
    /// Paints the polygon's visible pixels with their shading.
    pub fn shade<Pixels: AsRef<[u32]> + AsMut<[u32]>>(
        &self,
        frame: &mut FrameBuffer<Pixels>,
        shading: &Shading,
    ) {
        self.fragments(shading, frame.bounds()).for_each(|Fragment { pixel, color, .. }| {
            if let Some(color) = color {
                let address = frame.address_inside(pixel);
                frame.pixels_mut()[address] = color.to_u32();
            }
        });
    }

    /// Each of the polygon's pixels in `window`, once, with its shading: the spans, then the pixels that
    /// only the edge rule adds.
    pub fn fragments<'s>(&self, shading: &'s Shading, window: Rect) -> impl Iterator<Item = Fragment> + 's {
        let (options, mut extra) = (self.options, self.edge_fragments(shading, window));
        let mut rows = self.rows(window).fuse();
        let stretches = core::iter::from_fn(move || match rows.next() {
            Some(row) => {
                for span in &row.spans {
                    extra.extract_if((row.y, span.left)..=(row.y, span.right), |_, _| true).count();
                }
                Some(stretches(row, options, shading, window))
            }
            None => extra.pop_first().map(|((y, x), value)| [Stretch::pixel(Point::new(x, y), value)].into()),
        });
        stretches.flatten().flat_map(move |stretch| {
            (stretch.span.points()).map(move |pixel| {
                let t = (stretch.lead + f64::from(pixel.x.abs_diff(stretch.first))) / stretch.length;
                shading.fragment(pixel, mix(stretch.left, stretch.right, t))
            })
        })
    }

    /// The values of the apexes and of the outline, by (y, x).
    fn edge_fragments(&self, shading: &Shading, window: Rect) -> BTreeMap<(i32, i32), Value> {
        let mut values = BTreeMap::new();
        // Where edges share a pixel the greater value wins, so that the vertex order cannot matter.
        let mut add = |pixel: Point, value: Value| {
            let known = values.entry((pixel.y, pixel.x)).or_insert(value);
            if value > *known {
                *known = value;
            }
        };
        for edge in self.apexes().filter(|edge| window.contains(edge.from)) {
            add(edge.from, shading.at_vertex(edge.index));
        }
        if self.options.edges == EdgeRule::Closed {
            let options = line::Options { ordered: true, ..self.options.outline };
            for edge in self.edges() {
                Line::new(edge.from, edge.to).with(options).cover(window, &mut |span| {
                    span.points().for_each(|pixel| add(pixel, shading.along_edge(edge, pixel)));
                });
            }
        }
        values
    }
}

/// The visible pixels between two neighbouring crossings.
struct Stretch {
    span: Span,
    /// The first pixel before clipping; measuring from it keeps the window out of the rounding.
    first: i32,
    /// From the left crossing to that pixel, and to the right crossing.
    lead: f64,
    length: f64,
    left: Value,
    right: Value,
}

impl Stretch {
    fn pixel(Point { x, y }: Point, value: Value) -> Self {
        Self {
            span: Span { y, left: x, right: x },
            first: x,
            lead: 0.0,
            length: 1.0,
            left: value,
            right: value,
        }
    }
}

fn stretches(row: Row, options: super::Options, shading: &Shading, window: Rect) -> Vec<Stretch> {
    let y = row.y;
    let valued = |crossing: &Crossing| (*crossing, shading.on_edge(crossing.edge(), y));
    let mut crossings: Vec<(Crossing, Value)> = row.crossings.iter().map(valued).collect();
    // Crossings that coincide are ordered by their geometry and values, never by vertex order.
    crossings.sort_by(|(a, at_a), (b, at_b)| {
        let by_value = || at_a.map(f64::to_bits).cmp(&at_b.map(f64::to_bits));
        a.compare_x(b).then(a.compare_slope(b)).then_with(by_value)
    });

    let mut stretches = Vec::new();
    let (mut winding, mut unpainted) = (0, i64::MIN);
    for pair in crossings.windows(2) {
        let ((from, left), (to, right)) = (pair[0], pair[1]);
        winding += from.edge().winding();
        let inclusive = options.edges == EdgeRule::Inclusive;
        let (first, last) = (from.ceil().max(unpainted), if inclusive { to.floor() } else { to.ceil() - 1 });
        if options.rule.holds(winding) && first <= last {
            unpainted = last + 1;
            stretches.extend(window.clip(y.into(), first, last).map(|span| {
                let lead = from.distance_to(first);
                let length = (lead - to.distance_to(first)).max(f64::MIN_POSITIVE);
                Stretch { span, first: first as i32, lead, length, left, right }
            }));
        }
    }
    stretches
}
