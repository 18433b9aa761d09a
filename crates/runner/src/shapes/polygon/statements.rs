//! The statements that have vertices: `polygon`, `polyline`, `rect` and `regular`.

use std::sync::Arc;

use lang::{Diagnostic, Span};
use raster_core::polygon::{Method, Shading};
use raster_core::{Paint, Point, Position, line};

use super::options::{ANGLE, REPEAT};
use super::polyline::Polyline;
use super::questions::Latest;
use super::vertices::{Attribute, MAX_VERTICES, Vertices, too_many};
use super::{Polygon, Rings, mould};
use crate::model::budget::ALLOCATION;
use crate::model::form::Form;
use crate::model::form::mistakes::{Written, missing_numbers, one_too_many};
use crate::model::number::{cos, round, sin};
use crate::model::value::{Type, coordinate, refused};
use crate::model::{Arguments, Outcome};
use crate::shapes::{Draft, Stored};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Polyline,
    Polygon,
    Triangle,
    Rect,
}

/// A shape whose vertices are being listed.
pub struct OpenShape {
    kind: Kind,
    form: &'static Form,
    span: Span,
    pub(super) vertices: Vertices,
    /// How many blocks of operations were open at its start.
    pub(super) depth: usize,
    /// What rounding the centre of a `regular` adds to its vertices.
    nudge: Position,
    paint: Paint,
    /// Where the paint is named, unless it is the pen.
    paint_span: Option<Span>,
}

pub fn check_head(form: &Form, values: &[Written]) -> Outcome {
    match values.iter().find(|value| value.known_type == Some(Type::Number)) {
        Some(number) => {
            Err(Diagnostic::error(number.span, format!("this {} has its vertices in its block", form.name()))
                .with_help("move these into the block, as `vertex X Y`"))
        }
        None => Ok(()),
    }
}

pub fn open(kind: Kind, arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    if let Some(outer) = &draft.polygons.open {
        let span = arguments.span();
        let error = Diagnostic::error(span, "one block of vertices cannot start inside another");
        let error =
            if outer.span == span { error } else { error.with_related(outer.span, "this one is still open") };
        return Err(error.with_help("for a hole or a second contour, write `ring`"));
    }
    draft.polygons.open = Some(OpenShape::new(kind, Vertices::new(arguments, draft)?, 0, arguments, draft)?);
    Ok(())
}

pub fn vertex(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let shape = draft.polygons.open.as_mut().ok_or_else(|| outside_block(arguments))?;
    let point = shape.vertices.read(arguments, 0)?;
    let attribute = (arguments.count() > 2).then(|| attribute(arguments, 2)).transpose()?;
    if let Some(last) = shape.vertices.exact.as_mut().and_then(|exact| exact.points.last_mut()) {
        *last =
            draft.operations.matrix_since(shape.depth).map_or(*last, |matrix| matrix.apply(*last).snapped());
        if draft.operations.is_in_block() {
            draft.sketches.note_unrounded(arguments.span());
        } else if shape.vertices.statements.len() < 64
            && !shape.vertices.statements.contains(&arguments.span())
        {
            shape.vertices.statements.push(arguments.span());
        }
    }
    shape.vertices.push(point, attribute, arguments.span())
}

pub fn ring(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let shape = draft.polygons.open.as_mut().filter(|shape| shape.kind == Kind::Polygon);
    let shape = shape.ok_or_else(|| outside_block(arguments))?;
    // A loop may say `ring` before each contour, or after each.
    if shape.vertices.ring_len() > 0 {
        shape.check_ring(arguments.span())?;
        shape.vertices.ring_starts.push(shape.vertices.points.len());
    }
    Ok(())
}

pub fn close(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let mut shape = draft.polygons.open.take().expect("a block's end follows its start");
    let count = shape.vertices.points.len();
    shape.vertices.ring_starts.pop_if(|start| *start == count);
    shape.finish(arguments, draft)
}

/// A statement with its vertices among its arguments.
pub fn listed(kind: Kind, arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let (mut vertices, mut next, count) = (Vertices::new(arguments, draft)?, 0, arguments.count());
    let is_complete = |vertices: &Vertices| kind == Kind::Rect && vertices.points.len() == 2;
    while !is_complete(&vertices) && arguments.is_number(next) {
        if !arguments.is_number(next + 1) {
            return Err(lone_coordinate(kind, vertices.points.len(), next, arguments));
        }
        let (point, place) =
            (vertices.read(arguments, next)?, arguments.span_of(next).to(arguments.span_of(next + 1)));
        next += 2;
        // A value after the last vertex is the paint, unless the other vertices have one too.
        let is_attribute = next < count
            && !arguments.is_number(next)
            && (!vertices.colors.is_empty()
                || arguments.is_number(next + 1)
                || arguments.known_type(next) == Some(Type::Uv));
        let attribute = is_attribute.then(|| attribute(arguments, next)).transpose()?;
        next += usize::from(is_attribute);
        vertices.push(point, attribute, place)?;
    }
    if kind == Kind::Rect && !is_complete(&vertices) {
        return Err(missing_numbers(arguments.form(), 2 * vertices.points.len(), arguments.span()));
    }
    if kind == Kind::Rect {
        vertices.complete_rectangle();
    } else if kind == Kind::Triangle && vertices.points.len() != 3 {
        let error = Diagnostic::error(arguments.span(), "a triangle has 3 vertices")
            .with_label(format!("this has {}", vertices.points.len()));
        return Err(error.with_help(arguments.form().reminder()));
    }
    OpenShape::new(kind, vertices, next, arguments, draft)?.finish(arguments, draft)
}

pub fn regular(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let (mut vertices, given) = (Vertices::new(arguments, draft)?, arguments.position(0)?);
    let center = if vertices.exact.is_some() { given } else { arguments.point(0)?.into() };
    let (radius, sides) = (arguments.radius(2)?, arguments.number(3)?);
    if sides < 3.0 || sides.fract() != 0.0 {
        return Err(refused(sides, arguments.span_of(3), "SIDES must be a whole number, 3 or more"));
    } else if sides > MAX_VERTICES as f64 {
        return Err(too_many(arguments.span_of(3)));
    }
    let span = arguments.span();
    arguments.budget().spend(sides as u64, span)?;
    let start = arguments.operand(&ANGLE).map_or(Ok(0.0), |index| arguments.number(index))? % 360.0;
    for k in 0..sides as u32 {
        let angle = start + 360.0 * f64::from(k) / sides;
        let (x, y) = (center.x + radius * cos(angle), center.y + radius * sin(angle));
        let point = match &mut vertices.exact {
            Some(exact) => {
                exact.push(Position::new(x, y), None);
                Point::default()
            }
            None => Point::new(coordinate(x, span)?, coordinate(y, span)?),
        };
        vertices.push(point, None, span)?;
    }
    let nudge = Position::new(round(center.x) - center.x, round(center.y) - center.y);
    OpenShape { nudge, ..OpenShape::new(Kind::Polygon, vertices, 4, arguments, draft)? }
        .finish(arguments, draft)
}

fn attribute(arguments: &mut dyn Arguments, index: usize) -> Outcome<Attribute> {
    Ok(match arguments.uv(index)? {
        Some(uv) => Attribute::Uv(uv),
        None => Attribute::Color(arguments.color(index)?),
    })
}

impl OpenShape {
    /// From `rest` on, the values that follow the vertices are the paint, or nothing.
    fn new(
        kind: Kind,
        vertices: Vertices,
        rest: usize,
        arguments: &mut dyn Arguments,
        draft: &Draft,
    ) -> Outcome<Self> {
        let (form, span, count) = (arguments.form(), arguments.span(), arguments.count());
        if arguments.is_number(rest) || count > rest + 1 {
            let written =
                |index| Written { span: arguments.span_of(index), known_type: arguments.known_type(index) };
            return Err(one_too_many(form, &(rest..count).map(written).collect::<Vec<_>>()));
        }
        let (paint, paint_span) =
            (draft.paint(arguments, rest)?, (rest < count).then(|| arguments.span_of(rest)));
        Ok(Self {
            depth: draft.operations.depth(),
            nudge: Position::default(),
            kind,
            form,
            span,
            vertices,
            paint,
            paint_span,
        })
    }

    fn finish(mut self, arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
        self.check_ring(self.span)?;
        arguments
            .budget()
            .allocate(self.vertices.shrink() + size_of::<Rings>() + 3 * ALLOCATION, self.span)?;
        let shading = self.shading(arguments.has(&REPEAT))?;
        let Self {
            vertices: Vertices { points, ring_starts, exact, statements, .. },
            paint,
            span,
            nudge,
            ..
        } = self;
        if let Some(mut geometry) = exact {
            geometry.starts = ring_starts;
            mould::sketch(arguments, draft, geometry, paint, (self.kind, shading, nudge))?;
            draft
                .sketches
                .originals
                .last_mut()
                .into_iter()
                .for_each(|kept| kept.statements.extend(&statements));
            return Ok(());
        }
        if self.kind == Kind::Polyline {
            draft.note_outline(&paint);
            let polyline =
                arguments.configured(Polyline { points, options: line::Options::default(), paint });
            return draft.add(arguments, Stored::other(polyline));
        }
        let rings =
            Rings { vertices: points, ring_starts, is_fill: shading.is_some(), shading, ..Rings::default() };
        let polygon = arguments.configured(Polygon { rings: Arc::new(rings), paint });
        check_options(&polygon.rings, span)?;
        if !polygon.rings.is_fill {
            draft.note_outline(&polygon.paint);
        }
        draft.polygons.latest = Some(Latest::new(polygon.rings.clone()));
        draft.add(arguments, Stored::from(polygon))
    }

    fn check_ring(&self, span: Span) -> Outcome {
        let (least, count) = (if self.kind == Kind::Polyline { 2 } else { 3 }, self.vertices.ring_len());
        if count >= least {
            return Ok(());
        }
        let form = self.form;
        let what =
            if self.vertices.ring_starts.is_empty() && span == self.span { form.name() } else { "ring" };
        Err(Diagnostic::error(span, format!("a {what} needs at least {least} vertices"))
            .with_label(format!("the {what} has {count}"))
            .with_help(form.reminder()))
    }

    fn shading(&mut self, repeat: bool) -> Outcome<Option<Shading>> {
        let (colors, uv) = (std::mem::take(&mut self.vertices.colors), std::mem::take(&mut self.vertices.uv));
        let refuse = |span, message: &str, help: &str| Err(Diagnostic::error(span, message).with_help(help));
        match (&self.paint, self.paint_span) {
            _ if repeat && uv.is_empty() => refuse(
                self.span,
                "`repeat` needs `uv(U, V)` after every vertex",
                "without `uv` a paint is tiled anyway",
            ),
            _ if colors.is_empty() && uv.is_empty() => Ok(None),
            _ if self.kind == Kind::Polyline => refuse(
                self.span,
                "the points of a polyline cannot have colours or `uv`",
                "give one paint, after the last",
            ),
            (_, None) if uv.is_empty() => Ok(Some(Shading::Gouraud(colors))),
            (_, Some(paint)) if uv.is_empty() => refuse(
                paint,
                "a polygon with vertex colours takes no other paint",
                "remove it, or the vertex colours",
            ),
            (Paint::Tile(image), _) => Ok(Some(Shading::Texture { image: image.clone(), uv, repeat })),
            (_, paint) => refuse(
                paint.unwrap_or(self.span),
                "`uv` needs an image or a pattern to map",
                "give the polygon one as its paint, such as `image(\"wood.png\")`",
            ),
        }
    }
}

pub(super) fn check_options(rings: &Rings, span: Span) -> Outcome {
    let options = rings.options;
    if !rings.has_outline() && options.outline != line::Options::default() {
        return Err(Diagnostic::error(span, "this polygon has line options, but no outline to use them on")
            .with_label("its edge rule fills only the inside")
            .with_help("the edge rule `closed` draws the outline too"));
    }
    match (options.method == Some(Method::Convex)).then(|| rings.polygon().crowded_row()).flatten() {
        Some(y) => Err(Diagnostic::error(span, "`convex` cannot fill this polygon")
            .with_label(format!("the row y = {y} has more than two crossings"))
            .with_help("`convex` keeps one span a row; `scanline` fills any polygon")),
        None => Ok(()),
    }
}

fn lone_coordinate(kind: Kind, vertices: usize, index: usize, arguments: &dyn Arguments) -> Diagnostic {
    if kind == Kind::Rect {
        return missing_numbers(arguments.form(), 2 * vertices + 1, arguments.span());
    }
    Diagnostic::error(arguments.span_of(index), format!("vertex {} has an X but no Y", vertices + 1))
        .with_label("the numbers must come in pairs")
        .with_help(arguments.form().reminder())
}

fn outside_block(statement: &dyn Arguments) -> Diagnostic {
    Diagnostic::error(
        statement.span(),
        format!("`{}` belongs in the block of a polygon", statement.form().name()),
    )
    .with_help("write `polygon filled { vertex 0 0; vertex 8 0; vertex 4 6 }`")
}
