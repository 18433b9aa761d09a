//! The shapes that every library draws, from a fixed seed.

use std::f64::consts::TAU;

use fastrand::Rng;

pub const WIDTH: i32 = 1920;
pub const HEIGHT: i32 = 1080;
/// What is drawn, on a canvas of zeros.
pub const INK: u32 = 0xff;
const WALL: u32 = 1;
/// What the three vertices of a shaded triangle carry.
pub const CORNER_COLORS: [u32; 3] = [0xff_0000, 0xff00, 0xff];
pub const CORNER_UV: [[f64; 2]; 3] = [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]];
pub const TEXTURE_SIDE: usize = 256;
/// `native/batch.h` has it too.
pub const STROKE_WIDTH: u32 = 7;

/// `native/batch.h` lists those that it needs, in this order.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(C)]
pub enum Kind {
    /// x0, y0, x1, y1.
    Lines,
    /// x, y, radius.
    Circles,
    /// x, y, a, b.
    Ellipses,
    /// x, y, radius.
    Discs,
    /// x and y of three vertices.
    Triangles,
    /// x and y of each vertex.
    Polygons,
    /// x and y of the seed.
    Flood,
    /// As `Triangles`, with [`CORNER_COLORS`].
    Gouraud,
    /// As `Triangles`, with [`CORNER_UV`] in the [`texels`].
    Textured,
    /// As `Lines`, of width [`STROKE_WIDTH`] with round ends.
    WideLines,
    /// As `Lines`, anti-aliased.
    WuLines,
    /// x and y of four control points.
    Beziers,
}

pub struct Workload {
    pub kind: Kind,
    /// The numbers of each shape, one shape after another.
    pub numbers: Vec<i32>,
    pub per_shape: usize,
    /// The canvas before drawing.
    pub picture: Vec<u32>,
}

pub fn blank() -> Vec<u32> {
    vec![0; (WIDTH * HEIGHT) as usize]
}

/// The texture, row by row. No two texels are alike.
pub fn texels() -> impl Iterator<Item = u32> {
    1..=(TEXTURE_SIDE * TEXTURE_SIDE) as u32
}

pub fn seeded() -> Rng {
    Rng::with_seed(7)
}

/// A pixel at least so far from the border.
fn place(rng: &mut Rng, margin: i32) -> [i32; 2] {
    [rng.i32(margin..WIDTH - margin), rng.i32(margin..HEIGHT - margin)]
}

impl Workload {
    fn new(kind: Kind, count: usize, mut shape: impl FnMut(&mut Rng) -> Vec<i32>) -> Self {
        let mut rng = seeded();
        let numbers: Vec<i32> = (0..count).flat_map(|_| shape(&mut rng)).collect();
        Self { kind, per_shape: numbers.len() / count, numbers, picture: blank() }
    }

    /// Lines or triangles whose other points are within 16 pixels of the first.
    pub fn small(kind: Kind, count: usize) -> Self {
        Self::clustered(kind, count, if kind == Kind::Lines { 2 } else { 3 }, 16)
    }

    /// Shapes whose other points are within `reach` of the first.
    pub fn clustered(kind: Kind, count: usize, points: usize, reach: i32) -> Self {
        Self::new(kind, count, |rng| {
            let first = place(rng, reach);
            let near = (1..points).flat_map(|_| first.map(|v| v + rng.i32(-reach..=reach)));
            first.into_iter().chain(near).collect()
        })
    }

    /// Shapes whose points are anywhere on the canvas.
    pub fn scattered(kind: Kind, count: usize, points: usize) -> Self {
        Self::new(kind, count, |rng| (0..points).flat_map(|_| place(rng, 0)).collect())
    }

    /// Lines 60,000 pixels long, through the canvas.
    pub fn clipped_lines(count: usize) -> Self {
        Self::new(Kind::Lines, count, |rng| {
            let ([x, y], (sin, cos)) = (place(rng, 0), (rng.f64() * TAU).sin_cos());
            let [dx, dy] = [cos, sin].map(|v| (30_000.0 * v).round() as i32);
            vec![x - dx, y - dy, x + dx, y + dy]
        })
    }

    /// Circles, ellipses or discs, with radii from 1 to 200.
    pub fn round(kind: Kind, count: usize) -> Self {
        let radii = if kind == Kind::Ellipses { 2 } else { 1 };
        Self::new(kind, count, |rng| {
            place(rng, 200).into_iter().chain((0..radii).map(|_| rng.i32(1..=200))).collect()
        })
    }

    /// Ragged stars that nearly fill the canvas.
    pub fn stars(count: usize, vertices: usize) -> Self {
        Self::new(Kind::Polygons, count, |rng| {
            let vertex = |k| {
                let (reach, (sin, cos)) =
                    (0.6 + 0.4 * rng.f64(), (k as f64 * TAU / vertices as f64).sin_cos());
                [
                    WIDTH / 2 + (reach * 950.0 * cos).round() as i32,
                    HEIGHT / 2 + (reach * 530.0 * sin).round() as i32,
                ]
            };
            (0..vertices).flat_map(vertex).collect()
        })
    }

    /// A polygon that joins each of an odd number of points on a circle to one nearly opposite.
    pub fn tangle(at_least: usize) -> Self {
        let vertices = at_least | 1;
        let vertex = |k: usize| {
            let (sin, cos) = ((k * (vertices / 2) % vertices) as f64 * TAU / vertices as f64).sin_cos();
            [WIDTH / 2 + (530.0 * cos).round() as i32, HEIGHT / 2 + (530.0 * sin).round() as i32]
        };
        Self::new(Kind::Polygons, 1, |_| (0..vertices).flat_map(vertex).collect())
    }

    /// A flood from the centre, where this share of the pixels, but none near the seed, are walls.
    pub fn flood(walls: f64) -> Self {
        let (mut flood, mut rng) = (Self::new(Kind::Flood, 1, |_| vec![WIDTH / 2, HEIGHT / 2]), seeded());
        for (pixel, address) in flood.picture.iter_mut().zip(0..) {
            let distance = (address % WIDTH - WIDTH / 2).abs() + (address / WIDTH - HEIGHT / 2).abs();
            if rng.f64() < walls && distance > 9 {
                *pixel = WALL;
            }
        }
        flood
    }

    pub fn shapes(&self) -> impl Iterator<Item = &[i32]> {
        self.numbers.chunks_exact(self.per_shape)
    }

    /// The numbers in pairs, as some library's points.
    pub fn points<P>(&self, point: impl Fn(i32, i32) -> P) -> Vec<P> {
        self.numbers.as_chunks().0.iter().map(|&[x, y]| point(x, y)).collect()
    }
}
