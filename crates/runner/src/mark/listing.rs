//! The pixels that an answer gives.

use raster_core::{Point, Rect, Span};

use super::read::Number;
use crate::model::PixelSet;
use crate::model::number::round;
use crate::model::overlay::Spot;

#[derive(Clone, Debug, Default)]
pub struct Listing {
    pub pixels: PixelSet,
    /// Every point as it was written, if some are not whole.
    pub unrounded: Vec<[Number; 2]>,
    /// All that the answer can show, if it is a picture.
    pub window: Option<Rect>,
}

impl Listing {
    pub fn of(mut points: Vec<[Number; 2]>, mut spans: Vec<Span>) -> Self {
        let rounded = points.iter().map(|point| point.map(|number| round(number.value) as i32));
        spans.extend(rounded.map(|[x, y]| Span { y, left: x, right: x }));
        if points.as_flattened().iter().all(|number| number.whole().is_some()) {
            points = Vec::new();
        }
        Self { pixels: PixelSet::from_spans(spans), unrounded: points, window: None }
    }

    pub fn is(&self, pixels: &PixelSet) -> bool {
        self.unrounded.is_empty()
            && self
                .window
                .map_or(*pixels == self.pixels, |window| PixelSet::of(pixels, window) == self.pixels)
    }

    /// Whether it is what a program printed.
    pub fn is_output(&self, points: &[Spot]) -> bool {
        if !self.unrounded.is_empty() {
            // A float that is printed in full shows its drift.
            let is_near =
                |number: &Number, value: f64| number.is_near(value) || (number.value - value).abs() < 1e-3;
            return points.len() == self.unrounded.len()
                && self
                    .unrounded
                    .iter()
                    .zip(points)
                    .all(|([x, y], point)| is_near(x, point.0) && is_near(y, point.1));
        }
        let pixels = || points.iter().map(|&(x, y)| Point::new(x as i32, y as i32));
        let is_found = |pixel: Point| {
            self.pixels.contains(pixel) || self.window.is_some_and(|window| !window.contains(pixel))
        };
        points.len() as u64 >= self.pixels.len()
            && pixels().rev().all(is_found)
            && points.iter().all(|(x, y)| x.fract() == 0.0 && y.fract() == 0.0)
            && self.is(&pixels().collect())
    }
}
