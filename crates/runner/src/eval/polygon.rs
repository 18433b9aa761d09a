//! The statements that have vertices: `polygon`, `polyline`, `rect` and `regular`.

use std::sync::Arc;

use lang::{Diagnostic, Span};
use raster_core::polygon::{EdgeRule, Method, Shading};
use raster_core::{Paint, Point, line};

use super::budget::ALLOCATION;
use super::code::{Builtin, Node, NodeKind};
use super::compile::{missing_numbers, one_too_many};
use super::compute::{coordinate, refused};
use super::draw::configured;
use super::machine::Machine;
use super::value::{Type, Value};
use super::vertices::{Attribute, MAX_VERTICES, Vertices, too_many};
use super::{Outcome, math};
use crate::command::{Action, Path, Rings};
use crate::form::{Kind, Operand, Setting};

/// A shape whose vertices are being listed.
pub struct OpenShape {
    kind: Kind,
    span: Span,
    vertices: Vertices,
    paint: Paint,
    /// Where the paint is named, unless it is the pen.
    paint_span: Option<Span>,
}

impl Machine<'_> {
    pub fn open_shape(&mut self, builtin: &Builtin, span: Span) -> Outcome {
        if let Some(outer) = &self.drawing.open_shape {
            let error = Diagnostic::error(span, "one block of vertices cannot start inside another");
            let error = if outer.span == span {
                error
            } else {
                error.with_related(outer.span, "this one is still open")
            };
            return Err(error.with_help("for a hole or a second contour, write `ring`"));
        }
        self.drawing.open_shape =
            Some(self.shape(builtin.kind, Vertices::default(), builtin.values(), span)?);
        Ok(())
    }

    pub fn vertex(&mut self, values: &[Node], span: Span) -> Outcome {
        let point = self.point(values)?;
        let attribute = values.get(2).map(|node| self.attribute(node)).transpose()?;
        let shape = self.drawing.open_shape.as_mut().ok_or_else(|| outside_block(Kind::Vertex, span))?;
        shape.vertices.push(point, attribute, span)
    }

    pub fn ring(&mut self, span: Span) -> Outcome {
        let shape = self.drawing.open_shape.as_mut().filter(|shape| shape.kind == Kind::Polygon);
        let shape = shape.ok_or_else(|| outside_block(Kind::Ring, span))?;
        // A loop may say `ring` before each contour, or after each.
        if shape.vertices.ring_len() > 0 {
            shape.check_ring(span)?;
            shape.vertices.ring_starts.push(shape.vertices.points.len());
        }
        Ok(())
    }

    pub fn close_shape(&mut self, builtin: &Builtin, span: Span) -> Outcome {
        let mut shape = self.drawing.open_shape.take().expect("a block's end follows its start");
        let count = shape.vertices.points.len();
        shape.vertices.ring_starts.pop_if(|start| *start == count);
        shape.check_ring(span)?;
        self.finish(shape, builtin)
    }

    /// A statement with its vertices among its arguments.
    pub fn listed_shape(&mut self, builtin: &Builtin, span: Span) -> Outcome {
        let (kind, mut rest) = (builtin.kind, builtin.values());
        let mut vertices = Vertices::default();
        let is_complete = |vertices: &Vertices| kind == Kind::Rect && vertices.points.len() == 2;
        while !is_complete(&vertices) && self.starts_with_number(rest) {
            if !self.starts_with_number(&rest[1..]) {
                return Err(lone_coordinate(kind, vertices.points.len(), rest[0].span, span));
            }
            let (point, place) = (self.point(rest)?, rest[0].span.to(rest[1].span));
            rest = &rest[2..];
            // A value after the last vertex is the paint, unless the other vertices have one too.
            let is_attribute = rest.first().is_some_and(|next| {
                let is_expected = !vertices.colors.is_empty() || self.starts_with_number(&rest[1..]);
                next.as_uv().is_some() || (is_expected && !self.starts_with_number(rest))
            });
            let attribute = is_attribute.then(|| self.attribute(&rest[0])).transpose()?;
            rest = &rest[usize::from(is_attribute)..];
            vertices.push(point, attribute, place)?;
        }
        if kind == Kind::Rect && !is_complete(&vertices) {
            return Err(missing_numbers(kind.form(), 2 * vertices.points.len(), span));
        }
        let mut shape = self.shape(kind, vertices, rest, span)?;
        if kind == Kind::Rect {
            shape.vertices.complete_rectangle();
        }
        shape.check_ring(span)?;
        self.finish(shape, builtin)
    }

    pub fn regular(&mut self, builtin: &Builtin, span: Span) -> Outcome {
        let values = builtin.values();
        let (center, radius, sides) =
            (self.point(values)?, self.radius(&values[2])?, self.number(&values[3])?);
        if sides < 3.0 || sides.fract() != 0.0 {
            return Err(refused(sides, values[3].span, "SIDES must be a whole number, 3 or more"));
        } else if sides > MAX_VERTICES as f64 {
            return Err(too_many(values[3].span));
        }
        self.budget.spend(sides as u64, span)?;
        let start = builtin.operand(Operand::Angle).map_or(Ok(0.0), |nodes| self.number(&nodes[0]))? % 360.0;
        let mut vertices = Vertices::default();
        for k in 0..sides as u32 {
            let angle = start + 360.0 * f64::from(k) / sides;
            let x = coordinate(f64::from(center.x) + radius * math::cos(angle), span)?;
            let y = coordinate(f64::from(center.y) + radius * math::sin(angle), span)?;
            vertices.push(Point::new(x, y), None, span)?;
        }
        let shape = self.shape(builtin.kind, vertices, &values[4..], span)?;
        self.finish(shape, builtin)
    }

    fn starts_with_number(&self, nodes: &[Node]) -> bool {
        nodes.first().is_some_and(|node| match node.kind {
            // One with no value yet is reported when it is read.
            NodeKind::Variable(slot) => {
                matches!(self.variables[slot as usize], None | Some(Value::Number(_)))
            }
            _ => node.known_type() == Some(Type::Number),
        })
    }

    fn attribute(&mut self, node: &Node) -> Outcome<Attribute> {
        Ok(match node.as_uv() {
            Some(uv) => Attribute::Uv([self.number(&uv[0])?, self.number(&uv[1])?]),
            None => Attribute::Color(self.color(node)?),
        })
    }

    /// `rest` is the values that follow the vertices: the paint, or nothing.
    fn shape(&mut self, kind: Kind, vertices: Vertices, rest: &[Node], span: Span) -> Outcome<OpenShape> {
        if self.starts_with_number(rest) || rest.len() > 1 {
            return Err(one_too_many(kind.form(), rest));
        }
        let paint = self.paint_or_pen(rest.first())?;
        Ok(OpenShape { kind, span, vertices, paint, paint_span: rest.first().map(|node| node.span) })
    }

    fn finish(&mut self, mut shape: OpenShape, builtin: &Builtin) -> Outcome {
        let span = shape.span;
        self.budget.allocate(shape.vertices.shrink() + size_of::<Rings>() + 3 * ALLOCATION, span)?;
        let shading = shape.shading(builtin.settings.contains(&Setting::Repeat))?;
        let Vertices { points, ring_starts, .. } = shape.vertices;
        let action = if shape.kind == Kind::Polyline {
            Action::Polyline(Arc::new(Path { points, options: line::Options::default() }), shape.paint)
        } else {
            let rings = Rings {
                vertices: points,
                ring_starts,
                is_fill: shading.is_some(),
                shading,
                ..Rings::default()
            };
            Action::Polygon(Arc::new(rings), shape.paint)
        };
        let action = configured(action, builtin);
        if let Action::Polygon(rings, _) = &action {
            check_options(rings, span)?;
        }
        self.emit(action, span)
    }
}

impl OpenShape {
    fn check_ring(&self, span: Span) -> Outcome {
        let (least, count) = (if self.kind == Kind::Polyline { 2 } else { 3 }, self.vertices.ring_len());
        if count >= least {
            return Ok(());
        }
        let form = self.kind.form();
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

fn check_options(rings: &Rings, span: Span) -> Outcome {
    let options = rings.options;
    if rings.is_fill && options.edges != EdgeRule::Closed && options.outline != line::Options::default() {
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

fn lone_coordinate(kind: Kind, vertices: usize, x: Span, statement: Span) -> Diagnostic {
    if kind == Kind::Rect {
        return missing_numbers(kind.form(), 2 * vertices + 1, statement);
    }
    Diagnostic::error(x, format!("vertex {} has an X but no Y", vertices + 1))
        .with_label("the numbers must come in pairs")
        .with_help(kind.form().reminder())
}

fn outside_block(kind: Kind, span: Span) -> Diagnostic {
    Diagnostic::error(span, format!("`{}` belongs in the block of a polygon", kind.form().name()))
        .with_help("write `polygon filled { vertex 0 0; vertex 8 0; vertex 4 6 }`")
}
