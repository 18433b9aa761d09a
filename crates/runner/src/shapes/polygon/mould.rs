//! Polygons and polylines whose vertices are not yet rounded.

use std::sync::Arc;

use lang::Diagnostic;
use raster_core::polygon::{Method, Shading};
use raster_core::{Paint, Point, Position, Tile, line};

use super::polyline::Polyline;
use super::statements::{Kind, check_options};
use super::{Polygon, Rings};
use crate::model::{Arguments, Outcome};
use crate::shapes::sketch::{Geometry, Look, Mould, Nature, Sketching};
use crate::shapes::stroke::{self, Outlined};
use crate::shapes::{Draft, Stored};

pub(super) fn sketch(
    arguments: &mut dyn Arguments,
    draft: &mut Draft,
    mut geometry: Box<Geometry>,
    paint: Paint,
    (kind, shading, nudge): (Kind, Option<Shading>, Position),
) -> Outcome {
    if kind == Kind::Polyline {
        let Polyline { options, paint, .. } =
            arguments.configured(Polyline { points: Vec::new(), options: line::Options::default(), paint });
        return draft.sketch(arguments, geometry, paint, &Joined(options));
    }
    let rings = Rings { is_fill: shading.is_some(), ..Rings::default() };
    let Polygon { rings, paint } = arguments.configured(Polygon { rings: Arc::new(rings), paint });
    check_options(&rings, arguments.span())?;
    if !rings.has_outline() && stroke::is_named(arguments.choices()) {
        return Err(Diagnostic::error(
            arguments.span(),
            "this polygon has stroke options, but no outline to use them on",
        )
        .with_help("`filled` draws the outline too"));
    }
    let mut mould = Outline { is_fill: rings.is_fill, options: rings.options, texture: None, nudge };
    match shading {
        Some(Shading::Gouraud(colors)) => geometry.colors = colors,
        Some(Shading::Texture { image, uv, repeat }) => {
            (geometry.uv, mould.texture) = (uv, Some((image, repeat)))
        }
        _ => {}
    }
    draft.sketch(arguments, geometry, paint, &mould)
}

/// In the block of a polygon or a polyline, a curve adds its course as vertices.
#[inline]
pub fn takes_course(
    arguments: &mut dyn Arguments,
    draft: &mut Draft,
    geometry: &Geometry,
    mould: &impl Mould,
) -> Outcome<bool> {
    if draft.polygons.open.is_none() { Ok(false) } else { add_course(arguments, draft, geometry, mould) }
}

fn add_course(
    arguments: &mut dyn Arguments,
    draft: &mut Draft,
    geometry: &Geometry,
    mould: &dyn Mould,
) -> Outcome<bool> {
    let (Some(shape), span) = (&mut draft.polygons.open, arguments.span()) else { return Ok(false) };
    // It is traced where it will be seen, and brought back to where the polygon's vertices are.
    let (inner, whole) = (draft.operations.matrix_since(shape.depth), draft.operations.matrix_since(0));
    let back = whole.and_then(|whole| Some(whole.inverse()?.then(inner.unwrap_or_default())));
    let mut placed = geometry.clone();
    back.and(whole).or(inner).into_iter().for_each(|matrix| placed.transform(matrix));
    let Some(course) = mould.course(&placed, draft.sketches.mode != Sketching::Kept) else {
        return Ok(false);
    };
    let course = course.map_err(|why| Diagnostic::error(span, why))?;
    arguments.budget().spend(course.len() as u64 / 4, span)?;
    for at in course.into_iter().map(|at| back.map_or(at, |back| back.apply(at))) {
        let point = match &mut shape.vertices.exact {
            Some(exact) => {
                exact.push(at, None);
                Point::default()
            }
            None => Geometry { points: vec![at], ..Geometry::default() }
                .pixel(0)
                .map_err(|why| Diagnostic::error(span, why))?,
        };
        shape.vertices.push(point, None, span)?;
    }
    Ok(true)
}

#[derive(Clone)]
struct Joined(line::Options);

impl Mould for Joined {
    fn nature(&self) -> Nature {
        Nature::Lines
    }

    fn cast(&self, geometry: &Geometry, look: &Look) -> Result<Stored, String> {
        Ok(look.stroked(
            Polyline { points: geometry.pixels()?, options: self.0, paint: look.paint.clone() },
            Stored::other,
        ))
    }
}

#[derive(Clone, Default)]
pub struct Outline {
    is_fill: bool,
    options: raster_core::polygon::Options,
    /// And whether it repeats.
    texture: Option<(Tile, bool)>,
    nudge: Position,
}

impl Outline {
    fn shading(&self, geometry: &Geometry, look: &Look) -> Option<Shading> {
        let (own, repeat) = match &self.texture {
            None => return (!geometry.colors.is_empty()).then(|| Shading::Gouraud(geometry.colors.clone())),
            Some(texture) => texture.clone(),
        };
        let image = if let Paint::Tile(image) = &look.paint { image.clone() } else { own };
        (!geometry.uv.is_empty()).then(|| Shading::Texture { image, uv: geometry.uv.clone(), repeat })
    }
}

impl Mould for Outline {
    fn nature(&self) -> Nature {
        Nature::Area
    }

    fn cast(&self, geometry: &Geometry, look: &Look) -> Result<Stored, String> {
        let vertices = if geometry.is_image || self.nudge == Position::default() {
            geometry.pixels()?
        } else {
            let points =
                geometry.points.iter().map(|at| Position::new(at.x + self.nudge.x, at.y + self.nudge.y));
            Geometry { points: points.collect(), ..Geometry::default() }.pixels()?
        };
        let (ring_starts, shading) = (geometry.starts.clone(), self.shading(geometry, look));
        let mut rings =
            Rings { vertices, ring_starts, is_fill: self.is_fill, options: self.options, shading };
        if let Some(y) =
            (rings.options.method == Some(Method::Convex)).then(|| rings.polygon().crowded_row()).flatten()
        {
            if !geometry.is_image {
                return Err(format!(
                    "`convex` cannot fill this polygon: the row y = {y} has more than two crossings"
                ));
            }
            // Rounding can dent a convex image.
            rings.options.method = Some(Method::Scanline);
        }
        Ok(look.stroked(Polygon { rings: Arc::new(rings), paint: look.paint.clone() }, Stored::from))
    }
}

impl Outlined for Polygon {
    fn outline(&self) -> raster_core::Outline<'_> {
        self.rings.polygon().into()
    }
}

impl Outlined for Polyline {
    fn outline(&self) -> raster_core::Outline<'_> {
        self.path().into()
    }
}
