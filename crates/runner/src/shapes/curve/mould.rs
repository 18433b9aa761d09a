//! Circles, ellipses and arcs under a transform: they stay what they are while they are upright.

use raster_core::arc::Closure;
use raster_core::curve::{CircleMethod, EllipseMethod};
use raster_core::transform::{Matrix, sin_cos};
use raster_core::{Arc, Circle, Ellipse, Outline, Oval, Point, Position};

use super::arc::ArcShape;
use super::oval::OvalShape;
use super::{Curve, Kind};
use crate::model::number::round;
use crate::model::value::refused;
use crate::model::{Arguments, Outcome};
use crate::shapes::sketch::{Geometry, Look, Mould};
use crate::shapes::stroke::Outlined;
use crate::shapes::{Draft, Stored};

const MAX_RADIUS: f64 = (1 << 24) as f64;
/// A curve that is larger adds its course to a polygon, and not each of its pixels.
const LARGEST_AS_PIXELS: f64 = 20_000.0;

#[derive(Clone)]
struct Round {
    /// For its options.
    kind: Kind,
    radii: (f64, f64),
    /// An arc's two directions, as written.
    angles: Option<[f64; 2]>,
    closure: Closure,
}

/// The statement has a centre and one or two radii; an arc has two angles after those.
pub fn sketch(
    arguments: &mut dyn Arguments,
    draft: &mut Draft,
    radii: usize,
    angles: Option<[f64; 2]>,
) -> Outcome {
    let mut geometry = draft.geometry(arguments, 1)?;
    let mut radius = |index| match arguments.number(index)? {
        negative if round(negative) < 0.0 => {
            Err(refused(negative, arguments.span_of(index), "a radius cannot be negative"))
        }
        radius => Ok(radius.max(0.0)),
    };
    let (a, b) = (radius(2)?, radius(1 + radii)?);
    geometry.arms.extend([Position::new(a, 0.0), Position::new(0.0, b)]);
    let paint = draft.paint(arguments, 2 + radii + angles.map_or(0, |angles| angles.len()))?;
    let kind = if radii == 1 || angles.is_some() {
        Kind::Circle(Circle::new((0, 0), 0))
    } else {
        Kind::Ellipse(Ellipse::new((0, 0), 0, 0))
    };
    let Curve { kind, paint } = arguments.configured(Curve { kind, paint });
    if radii == 2 && arguments.chosen().is_some_and(|method: CircleMethod| method != CircleMethod::Midpoint) {
        return Err(lang::Diagnostic::error(
            arguments.span(),
            "an arc of an ellipse has only the `midpoint` method",
        ));
    }
    let mould = Round { kind, radii: (a, b), angles, closure: arguments.chosen().unwrap_or_default() };
    draft.sketch(arguments, geometry, paint, &mould)
}

enum Cast {
    Whole(Kind),
    Part(Arc),
    Slanted(Oval),
}

fn frame(geometry: &Geometry) -> Matrix {
    let (u, v) = (geometry.arms[0], geometry.arms[1]);
    Matrix::new([u.x, v.x, 0.0, u.y, v.y, 0.0])
}

impl Round {
    fn upright(&self, center: Point, (a, b): (f64, f64)) -> Result<Kind, String> {
        if round(a.max(b)) > MAX_RADIUS {
            return Err(format!("this radius is greater than the limit of {MAX_RADIUS}"));
        }
        let (is_round, a, b) = ((a - b).abs() < 1e-9, round(a) as i32, round(b) as i32);
        let mut ellipse = match self.kind {
            Kind::Circle(mut circle) if is_round => {
                (circle.center, circle.radius) = (center, a);
                return Ok(Kind::Circle(circle));
            }
            Kind::Circle(circle) => {
                let mut ellipse = self.kind.as_ellipse();
                ellipse.method = circle.method.map(|_| EllipseMethod::Midpoint);
                ellipse
            }
            Kind::Ellipse(ellipse) => ellipse,
        };
        (ellipse.center, ellipse.a, ellipse.b) = (center, a, b);
        Ok(Kind::Ellipse(ellipse))
    }

    /// The t at which (a cos t, b sin t) lies in each of its directions.
    fn parameters(&self, [from, to]: [f64; 2]) -> [f64; 2] {
        let (a, b) = (self.radii.0.max(1e-12), self.radii.1.max(1e-12));
        let parameter = |(sin, cos): (f64, f64)| libm::atan2(a * sin, b * cos).to_degrees();
        if (to - from).abs() >= 360.0 { [0.0, 360.0] } else { [from, to].map(sin_cos).map(parameter) }
    }

    fn directions(&self, frame: Matrix, angles: [f64; 2]) -> [f64; 2] {
        let is_alike = frame.b == 0.0
            && frame.d == 0.0
            && frame.a.min(frame.e) >= 0.0
            && frame.a * self.radii.1 == frame.e * self.radii.0;
        if is_alike || (angles[1] - angles[0]).abs() >= 360.0 {
            return angles;
        }
        let ends =
            self.parameters(angles).map(sin_cos).map(|(sin, cos)| frame.apply(Position::new(cos, sin)));
        let [from, to] = ends.map(|end| libm::atan2(end.y, end.x).to_degrees());
        if frame.a * frame.e < frame.b * frame.d { [to, from] } else { [from, to] }
    }

    fn oval(&self, geometry: &Geometry) -> Result<Oval, String> {
        let [from, to] = self.angles.map_or([0.0, 360.0], |angles| self.parameters(angles));
        let oval = Oval::new(geometry.points[0], [geometry.arms[0], geometry.arms[1]])
            .and_then(|oval| oval.between(from, to));
        let mut oval = oval.map_err(|error| error.to_string())?;
        (oval.closure, oval.filled) = (self.closure, self.kind.as_ellipse().filled);
        Ok(oval)
    }

    fn shape(&self, geometry: &Geometry) -> Result<Cast, String> {
        let (frame, center) = (frame(geometry), geometry.pixel(0)?);
        let is_flattened = || geometry.is_image && frame.a * frame.e == frame.b * frame.d;
        let Some(axes) =
            frame.upright_semi_axes(1.0, 1.0).filter(|_| self.angles.is_none() || !is_flattened())
        else {
            return self.oval(geometry).map(Cast::Slanted);
        };
        let kind = self.upright(center, axes)?;
        let Some([from, to]) = self.angles.map(|angles| self.directions(frame, angles)) else {
            return Ok(Cast::Whole(kind));
        };
        let mut arc = Arc::new(kind.rim(), from, to).map_err(|error| error.to_string())?;
        (arc.closure, arc.filled) = (self.closure, kind.as_ellipse().filled);
        Ok(Cast::Part(arc))
    }
}

impl Mould for Round {
    fn cast(&self, geometry: &Geometry, look: &Look) -> Result<Stored, String> {
        let paint = look.paint.clone();
        Ok(match self.shape(geometry)? {
            Cast::Whole(kind) => look.stroked(Curve { kind, paint }, Stored::from),
            Cast::Part(arc) => look.stroked(ArcShape { arc, paint }, Stored::other),
            Cast::Slanted(oval) => look.stroked(OvalShape { oval, paint }, Stored::other),
        })
    }

    fn course(&self, geometry: &Geometry, as_pixels: bool) -> Option<Result<Vec<Position>, String>> {
        self.angles?;
        let is_small = geometry.arms.iter().all(|arm| arm.x.abs().max(arm.y.abs()) < LARGEST_AS_PIXELS);
        let course = || -> Result<Vec<Position>, String> {
            let frame = frame(geometry);
            let (mut course, is_mirrored): (Vec<Position>, _) = match self.shape(geometry)? {
                Cast::Part(arc) if as_pixels && is_small => {
                    (arc.pixels().map(Into::into).collect(), frame.a * frame.e < frame.b * frame.d)
                }
                Cast::Slanted(oval) if as_pixels && is_small => {
                    (oval.pixels().map(Into::into).collect(), false)
                }
                _ => (self.oval(geometry)?.course().collect(), false),
            };
            if is_mirrored {
                course.reverse();
            }
            course.extend((self.closure == Closure::Pie).then_some(geometry.points[0]));
            Ok(course)
        };
        Some(course())
    }

    /// The semi-axes of a slanted one are its longest and its shortest.
    fn sizes(&self, geometry: &Geometry) -> Vec<(&'static str, f64)> {
        let frame @ Matrix { a, b, d, e, .. } = frame(geometry);
        match frame.upright_semi_axes(1.0, 1.0) {
            Some((rx, ry)) if (rx - ry).abs() < 1e-9 => vec![("radius", rx)],
            Some((rx, ry)) => vec![("rx", rx), ("ry", ry)],
            None => {
                let (sum, difference) = (libm::hypot(a + e, d - b) / 2.0, libm::hypot(a - e, d + b) / 2.0);
                let angle = (libm::atan2(d - b, a + e) + libm::atan2(d + b, a - e)).to_degrees() / 2.0;
                vec![
                    ("major", sum + difference),
                    ("minor", (sum - difference).abs()),
                    ("angle", angle.rem_euclid(180.0)),
                ]
            }
        }
    }
}

impl Outlined for Curve {
    fn outline(&self) -> Outline<'_> {
        match self.kind {
            Kind::Circle(circle) => circle.into(),
            Kind::Ellipse(ellipse) => ellipse.into(),
        }
    }
}
