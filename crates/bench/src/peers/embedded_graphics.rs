//! embedded-graphics, with a target that fills rectangles a row at a time. It has no polygons or floods.

use std::convert::Infallible;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{
    Circle, Ellipse, Line, PrimitiveStyle, Rectangle, StyledDrawable, Triangle,
};

use crate::timing::Job;
use crate::workload::{HEIGHT, Kind, STROKE_WIDTH, WIDTH, Workload};

struct Target<'a>(&'a mut [u32]);

impl OriginDimensions for Target<'_> {
    fn size(&self) -> Size {
        Size::new(WIDTH as u32, HEIGHT as u32)
    }
}

impl DrawTarget for Target<'_> {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        for Pixel(Point { x, y }, color) in pixels {
            if (0..WIDTH).contains(&x) && (0..HEIGHT).contains(&y) {
                self.0[(y * WIDTH + x) as usize] = color.into_storage();
            }
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb888) -> Result<(), Infallible> {
        let area = area.intersection(&self.bounding_box());
        for y in area.rows() {
            self.0[(y * WIDTH + area.top_left.x) as usize..][..area.size.width as usize]
                .fill(color.into_storage());
        }
        Ok(())
    }
}

fn each<'a, Shape: StyledDrawable<PrimitiveStyle<Rgb888>, Color = Rgb888>>(
    workload: &'a Workload,
    style: PrimitiveStyle<Rgb888>,
    shape: impl Fn(&[i32]) -> Shape + 'a,
) -> Option<Job<'a>> {
    Some(Box::new(move |canvas| {
        for numbers in workload.shapes() {
            let Ok(_) = shape(numbers).draw_styled(&style, &mut Target(canvas));
        }
    }))
}

pub fn job(workload: &Workload) -> Option<Job<'_>> {
    let (stroke, fill) =
        (PrimitiveStyle::with_stroke(Rgb888::BLUE, 1), PrimitiveStyle::with_fill(Rgb888::BLUE));
    let point = |n: &[i32], index: usize| Point::new(n[2 * index], n[2 * index + 1]);
    let diameter = |radius: i32| 2 * radius as u32 + 1;
    let circle = move |n: &[i32]| Circle::with_center(point(n, 0), diameter(n[2]));
    match workload.kind {
        Kind::Lines => each(workload, stroke, move |n| Line::new(point(n, 0), point(n, 1))),
        // Its ends are cut straight across.
        Kind::WideLines => {
            each(workload, PrimitiveStyle::with_stroke(Rgb888::BLUE, STROKE_WIDTH), move |n| {
                Line::new(point(n, 0), point(n, 1))
            })
        }
        Kind::Circles => each(workload, stroke, circle),
        Kind::Ellipses => each(workload, stroke, move |n| {
            Ellipse::with_center(point(n, 0), Size::new(diameter(n[2]), diameter(n[3])))
        }),
        Kind::Discs => each(workload, fill, circle),
        Kind::Triangles => {
            each(workload, fill, move |n| Triangle::new(point(n, 0), point(n, 1), point(n, 2)))
        }
        _ => None,
    }
}
