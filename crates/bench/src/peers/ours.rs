//! raster-core, by its plain public calls.

use raster_core::polygon::{EdgeRule, FillRule, Shading};
use raster_core::{
    Band, Circle, Color, Ellipse, Fill, Line, Paint, Pen, Point, Polygon, Rect, Spline, Tile, Wu, YAxis,
};

use crate::timing::Job;
use crate::workload::{
    CORNER_COLORS, CORNER_UV, INK, Kind, STROKE_WIDTH, TEXTURE_SIDE, WIDTH, Workload, texels,
};

pub const COLOR: Color = Color::from_u32(INK);

/// A job that draws on the canvas, seen as a frame buffer of this width.
pub fn drawing_at_width<'a>(width: i32, draw: impl Fn(&mut Band<'_>) + 'a) -> Job<'a> {
    Box::new(move |canvas| {
        let bounds = Rect::new((0, 0), (width - 1, canvas.len() as i32 / width - 1));
        // A program's canvas has a size that the compiler does not know.
        let (bounds, y_axis) = std::hint::black_box((bounds, YAxis::Down));
        draw(&mut Band::over(canvas, bounds, y_axis).expect("the canvas has whole rows"));
    })
}

pub fn drawing<'a>(draw: impl Fn(&mut Band<'_>) + 'a) -> Job<'a> {
    drawing_at_width(WIDTH, draw)
}

/// A job that draws each shape of the workload from its numbers.
pub fn each<'a>(workload: &'a Workload, draw: impl Fn(&mut Band<'_>, &[i32]) + 'a) -> Job<'a> {
    drawing(move |frame| workload.shapes().for_each(|numbers| draw(frame, numbers)))
}

/// A job that draws each polygon of the workload.
pub fn each_polygon<'a>(workload: &Workload, draw: impl Fn(&mut Band<'_>, Polygon<'_>) + 'a) -> Job<'a> {
    let (points, corners) = (workload.points(Point::new), workload.per_shape / 2);
    drawing(move |frame| {
        points.chunks_exact(corners).for_each(|vertices| draw(frame, Polygon::new(vertices)))
    })
}

/// A job that fills each polygon by the nonzero rule.
pub fn nonzero(workload: &Workload) -> Job<'_> {
    each_polygon(workload, |frame, mut polygon| {
        polygon.options.rule = FillRule::NonZero;
        frame.draw(&polygon, COLOR);
    })
}

pub fn gouraud() -> Shading {
    Shading::Gouraud(CORNER_COLORS.map(Color::from_u32).to_vec())
}

/// The texture, so many times along each of two sides of a triangle.
pub fn texture(times: f64) -> Shading {
    let image = Tile::new(TEXTURE_SIDE, texels().map(|texel| Some(Color::from_u32(texel))));
    let uv = CORNER_UV.map(|corner| corner.map(|value| value * times)).to_vec();
    Shading::Texture { image: image.expect("a square has whole rows"), uv, repeat: times > 1.0 }
}

pub fn shaded<'a>(workload: &Workload, shading: Shading, edges: EdgeRule) -> Job<'a> {
    each_polygon(workload, move |frame, mut polygon| {
        polygon.options.edges = edges;
        polygon.shade(frame, &shading);
    })
}

#[inline(always)]
fn line(n: &[i32]) -> Line {
    Line::new((n[0], n[1]), (n[2], n[3]))
}

pub fn job(workload: &Workload) -> Job<'_> {
    match workload.kind {
        Kind::Lines => each(workload, |frame, n| frame.draw(&line(n), COLOR)),
        Kind::WideLines => {
            let pen = Pen::new(STROKE_WIDTH).expect("the width is within the limit");
            each(workload, move |frame, n| frame.draw(&pen.stroke(line(n)), COLOR))
        }
        Kind::WuLines => each(workload, |frame, n| frame.blend(&Wu::new(line(n)), &Paint::Solid(COLOR))),
        Kind::Beziers => each(workload, |frame, n| {
            let points = n.as_chunks().0.iter().map(|&[x, y]| Point::new(x, y));
            frame.draw(&Spline::bezier(points).expect("a cubic has four control points"), COLOR);
        }),
        Kind::Circles => each(workload, |frame, n| frame.draw(&Circle::new((n[0], n[1]), n[2]), COLOR)),
        Kind::Ellipses => {
            each(workload, |frame, n| frame.draw(&Ellipse::new((n[0], n[1]), n[2], n[3]), COLOR))
        }
        Kind::Discs => {
            each(workload, |frame, n| frame.draw(&Circle::new((n[0], n[1]), n[2]).filled(), COLOR))
        }
        Kind::Triangles | Kind::Polygons => {
            each_polygon(workload, |frame, polygon| frame.draw(&polygon, COLOR))
        }
        Kind::Gouraud => shaded(workload, gouraud(), EdgeRule::HalfOpen),
        Kind::Textured => shaded(workload, texture(1.0), EdgeRule::HalfOpen),
        Kind::Flood => {
            each(workload, |frame, n| drop(Fill::flood((n[0], n[1])).paint(frame, &Paint::Solid(COLOR))))
        }
    }
}
