//! Bézier, Hermite and B-spline curves.

mod forms;
mod working;

use std::sync::Arc;

use raster_core::{Band, Outline, Paint, Point, Polyline, Position, Rect, Shape, Span, Spline};

pub use forms::{BEZIER, BSPLINE, HERMITE};

use super::sketch::{Geometry, Look, Mould};
use super::stroke::Outlined;
use super::{Stored, slides};
use crate::model::form::{Group, Options, Setting};
use crate::model::overlay::{Figure, Mark, place};
use crate::model::solution::Solutions;
use crate::model::table::{Tables, coordinates};
use crate::model::{Action, Drawing, Figures, Ground, Steps};
use forms::Method;

/// A curve that is larger adds its course to a polygon, and not each of its pixels.
const LARGEST_AS_PIXELS: u64 = 40_000;

#[derive(Clone)]
enum Basis {
    Bezier,
    Hermite,
    BSpline { degree: usize, is_open: bool, knots: Option<Arc<[f64]>> },
}

#[derive(Clone)]
struct Recipe {
    basis: Basis,
    method: Method,
    at: Option<f64>,
    samples: Option<u32>,
}

impl Recipe {
    fn spline(&self, geometry: &Geometry) -> Result<Spline, String> {
        let (points, arms) = (&geometry.points, &geometry.arms);
        let spline = match self.basis {
            Basis::Bezier => Spline::bezier(points.iter().copied()),
            Basis::Hermite => Spline::hermite([points[0], points[1]], [arms[0], arms[1]]),
            Basis::BSpline { degree, .. } => {
                Spline::bspline(points.iter().copied(), degree, self.basis.knots())
            }
        };
        spline.map_err(|error| error.to_string())
    }

    fn sampled(&self, spline: &Spline) -> Option<Vec<Position>> {
        Some(spline.samples(self.samples?).map(|sample| sample.position.snapped()).collect())
    }
}

impl Mould for Recipe {
    fn cast(&self, geometry: &Geometry, look: &Look) -> Result<Stored, String> {
        let spline = self.spline(geometry)?;
        let corners = self
            .sampled(&spline)
            .map_or(Ok(Vec::new()), |points| Geometry { points, ..Geometry::default() }.pixels())?;
        Ok(look.stroked(
            Curve { spline, corners, recipe: self.clone(), paint: look.paint.clone() },
            Stored::other,
        ))
    }

    fn course(&self, geometry: &Geometry, as_pixels: bool) -> Option<Result<Vec<Position>, String>> {
        Some(self.spline(geometry).map(|spline| {
            let is_small = spline.bounds().is_some_and(|bounds| {
                (bounds.width() + bounds.height()) * geometry.points.len() as u64 <= 8 * LARGEST_AS_PIXELS
            });
            let own = || {
                if as_pixels && is_small {
                    spline.pixels().map(Into::into).collect()
                } else {
                    spline.course().take(1 << 23).collect()
                }
            };
            self.sampled(&spline).unwrap_or_else(own)
        }))
    }

    fn sizes(&self, geometry: &Geometry) -> Vec<(&'static str, f64)> {
        ["dx0", "dy0", "dx1", "dy1"]
            .into_iter()
            .zip(geometry.arms.iter().flat_map(|arm| [arm.x, arm.y]))
            .collect()
    }

    fn is_asked(&self) -> bool {
        self.at.is_some() || self.samples.is_some()
    }
}

#[derive(Clone)]
struct Curve {
    spline: Spline,
    /// With `samples`, the polyline that is drawn instead.
    corners: Vec<Point>,
    recipe: Recipe,
    paint: Paint,
}

impl Outlined for Curve {
    fn outline(&self) -> Outline<'_> {
        if self.corners.is_empty() { (&self.spline).into() } else { Polyline::new(&self.corners).into() }
    }
}

impl Action for Curve {
    fn tables<'a>(&'a self, _: Ground<'a>) -> Tables<'a> {
        slides::tables([self.section()])
    }

    fn answer(&self, _: Ground<'_>) -> Option<String> {
        let sample = self.spline.at(self.recipe.at?).ok()?;
        let t = crate::model::table::Cell::from(sample.t);
        Some(format!(
            "P({t}) = {}, and the tangent is {}",
            coordinates(sample.position),
            coordinates(sample.tangent)
        ))
    }

    fn notes(&self) -> Vec<Mark> {
        let construction = self.recipe.at.map(|t| self.construction(t));
        [self.controls(), construction.unwrap_or_default()].concat()
    }

    fn solutions(&self) -> Option<Solutions<'_>> {
        Some(Box::new(std::iter::once_with(|| self.solution())))
    }
}

impl Options for Curve {
    fn groups(&self) -> &'static [&'static Group] {
        &forms::METHOD_ALONE
    }

    fn set(&mut self, setting: Setting) {
        self.recipe.method = setting.value().unwrap_or(self.recipe.method);
    }

    fn holds(&self, setting: Setting) -> bool {
        setting.is(self.recipe.method)
    }
}

impl Drawing for Curve {
    fn draw(&self, band: &mut Band<'_>) {
        if self.corners.is_empty() {
            band.paint(&self.spline, &self.paint)
        } else {
            band.paint(&Polyline::new(&self.corners), &self.paint)
        }
    }

    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        self.outline().cover(window, &mut sink);
    }

    fn extent(&self) -> Option<Rect> {
        self.outline().bounds()
    }

    fn steps(&self) -> Steps<'_> {
        slides::steps([self.section(), self.pixels()])
    }

    fn ideal(&self) -> Figures<'_> {
        let chords = if self.spline.control_points().len() <= 32 { 96 } else { 0 };
        let points: Vec<_> = self.spline.samples(chords).map(|sample| place(sample.position)).collect();
        Box::new((1..points.len()).map(move |end| Figure::Segment(points[end - 1], points[end])))
    }

    /// Each row of its table weighs every control point.
    fn fixed_cost(&self) -> u64 {
        let points = self.spline.control_points().len() as u64;
        points + points * points / 256 + self.corners.len() as u64
    }
}
