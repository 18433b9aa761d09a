//! imageproc, on pixels of one 32-bit channel.

use image::{ImageBuffer, Luma, Rgba};
use imageproc::drawing;
use imageproc::pixelops::interpolate;
use imageproc::point::Point;

use crate::timing::Job;
use crate::workload::{HEIGHT, INK, Kind, WIDTH, Workload};

type Image = ImageBuffer<Luma<u32>, Vec<u32>>;

type ByteImage<'a> = ImageBuffer<Rgba<u8>, &'a mut [u8]>;

const COLOR: Luma<u32> = Luma([INK]);

fn on_image<'a>(draw: impl Fn(&mut Image) + 'a) -> Job<'a> {
    Box::new(move |canvas| {
        let image = Image::from_raw(WIDTH as u32, HEIGHT as u32, std::mem::take(canvas));
        let mut image = image.expect("the canvas has this size");
        draw(&mut image);
        *canvas = image.into_raw();
    })
}

fn each<'a>(workload: &'a Workload, draw: impl Fn(&mut Image, &[i32]) + 'a) -> Job<'a> {
    on_image(move |image| workload.shapes().for_each(|numbers| draw(image, numbers)))
}

pub fn job(workload: &Workload) -> Option<Job<'_>> {
    Some(match workload.kind {
        Kind::Lines => each(workload, |image, n| {
            drawing::draw_line_segment_mut(
                image,
                (n[0] as f32, n[1] as f32),
                (n[2] as f32, n[3] as f32),
                COLOR,
            );
        }),
        Kind::Circles => {
            each(workload, |image, n| drawing::draw_hollow_circle_mut(image, (n[0], n[1]), n[2], COLOR))
        }
        Kind::Ellipses => each(workload, |image, n| {
            drawing::draw_hollow_ellipse_mut(image, (n[0], n[1]), n[2], n[3], COLOR)
        }),
        Kind::Discs => {
            each(workload, |image, n| drawing::draw_filled_circle_mut(image, (n[0], n[1]), n[2], COLOR))
        }
        Kind::Triangles | Kind::Polygons => {
            let points = workload.points(Point::new);
            on_image(move |image| {
                for vertices in points.chunks_exact(workload.per_shape / 2) {
                    // It refuses a polygon whose last vertex repeats its first.
                    let kept =
                        vertices.iter().rposition(|vertex| *vertex != vertices[0]).map_or(0, |last| last + 1);
                    drawing::draw_polygon_mut(image, &vertices[..kept], COLOR);
                }
            })
        }
        Kind::Flood => {
            each(workload, |image, n| drawing::flood_fill_mut(image, n[0] as u32, n[1] as u32, COLOR))
        }
        Kind::WuLines => Box::new(|canvas| {
            // A colour blends channel by channel.
            let bytes = bytemuck::cast_slice_mut(canvas);
            let mut image =
                ByteImage::from_raw(WIDTH as u32, HEIGHT as u32, bytes).expect("the canvas has this size");
            for n in workload.shapes() {
                let color = Rgba(INK.to_ne_bytes());
                drawing::draw_antialiased_line_segment_mut(
                    &mut image,
                    (n[0], n[1]),
                    (n[2], n[3]),
                    color,
                    interpolate,
                );
            }
        }),
        Kind::Beziers => each(workload, |image, n| {
            let [start, first, second, end] = [0, 2, 4, 6].map(|at| (n[at] as f32, n[at + 1] as f32));
            drawing::draw_cubic_bezier_curve_mut(image, start, end, first, second, COLOR);
        }),
        _ => return None,
    })
}
