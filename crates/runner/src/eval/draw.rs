//! Turns built-in statements into commands.

use std::sync::Arc;

use lang::{Diagnostic, Span};
use raster_core::fill::{Connectivity, Order};
use raster_core::{Circle, Color, Ellipse, Fill, Line, Paint, Point, Rect, YAxis};

use super::budget::{ALLOCATION, reserve};
use super::code::{Builtin, Node};
use super::compute::refused;
use super::machine::Machine;
use super::polygon::OpenShape;
use super::value::{Shown, Value};
use super::{Outcome, math};
use crate::command::{Action, Canvas, Command, Program, Rings};
use crate::form::{Kind, Operand, Setting};

/// The commands so far, and what later statements need to know of them.
pub struct Drawing {
    pub program: Program,
    pub pen: Paint,
    pub open_shape: Option<OpenShape>,
    latest_outline: Option<Color>,
    latest_polygon: Option<Arc<Rings>>,
    canvas_statement: Option<Span>,
    first_drawing: Option<Span>,
}

impl Default for Drawing {
    fn default() -> Self {
        let (program, open_shape, latest_outline, latest_polygon, canvas_statement, first_drawing) =
            Default::default();
        let pen = Paint::Solid(Color::BLACK);
        Drawing { program, pen, open_shape, latest_outline, latest_polygon, canvas_statement, first_drawing }
    }
}

impl Machine<'_> {
    /// The compiler has checked that the statement has all its numbers.
    #[inline(never)]
    pub fn builtin(&mut self, builtin: &Builtin, span: Span) -> Outcome {
        let values = builtin.values();
        let action = match builtin.kind {
            Kind::Canvas => return self.canvas(builtin, span),
            Kind::Color => return self.paint(&values[0]).map(|paint| self.drawing.pen = paint),
            Kind::Polyline | Kind::Polygon | Kind::Rect => return self.listed_shape(builtin, span),
            Kind::Regular => return self.regular(builtin, span),
            Kind::Vertex => return self.vertex(values, span),
            Kind::Ring => return self.ring(span),
            Kind::Fill => return self.fill(builtin, span),
            Kind::Point => Action::Point(self.point(values)?, self.paint_or_pen(values.get(2))?),
            Kind::Line => {
                let line = Line::new(self.point(values)?, self.point(&values[2..])?);
                Action::Line(line, self.paint_or_pen(values.get(4))?)
            }
            Kind::Circle => {
                let circle = Circle::new(self.point(values)?, self.whole_radius(&values[2])?);
                Action::Circle(circle, self.paint_or_pen(values.get(3))?)
            }
            Kind::Ellipse => {
                let (center, a, b) =
                    (self.point(values)?, self.whole_radius(&values[2])?, self.whole_radius(&values[3])?);
                Action::Ellipse(Ellipse::new(center, a, b), self.paint_or_pen(values.get(4))?)
            }
            Kind::Inside => Action::Inside(self.point(values)?, self.latest_polygon(builtin.kind, span)?),
            Kind::Classify => Action::Classify(self.latest_polygon(builtin.kind, span)?),
            Kind::Address => Action::Address(self.point(values)?),
            Kind::Print => Action::Print(self.printed(values, span)?),
        };
        self.emit(configured(action, builtin), span)
    }

    pub fn emit(&mut self, action: Action, span: Span) -> Outcome {
        self.budget.allocate(size_of::<Command>(), span)?;
        let drawing = &mut self.drawing;
        let outline = match &action {
            Action::Line(_, paint) | Action::Polyline(_, paint) => paint.solid(),
            Action::Circle(circle, paint) if !circle.filled => paint.solid(),
            Action::Ellipse(ellipse, paint) if !ellipse.filled => paint.solid(),
            Action::Polygon(rings, paint) => {
                drawing.latest_polygon = Some(rings.clone());
                paint.solid().filter(|_| !rings.is_fill)
            }
            _ => None,
        };
        drawing.latest_outline = outline.or(drawing.latest_outline);
        if !matches!(action, Action::Print(_) | Action::Address(_)) {
            drawing.first_drawing.get_or_insert(span);
        }
        reserve(&mut drawing.program.commands, 1, span)?;
        drawing.program.commands.push(Command { span, action });
        Ok(())
    }

    pub fn paint_or_pen(&mut self, node: Option<&Node>) -> Outcome<Paint> {
        match node {
            Some(node) => self.paint(node),
            None => Ok(self.drawing.pen.clone()),
        }
    }

    fn whole_radius(&mut self, node: &Node) -> Outcome<i32> {
        Ok(math::round(self.radius(node)?) as i32)
    }

    fn latest_polygon(&self, asker: Kind, span: Span) -> Outcome<Arc<Rings>> {
        self.drawing.latest_polygon.clone().ok_or_else(|| {
            Diagnostic::error(span, format!("`{}` has no polygon to ask about", asker.form().name()))
                .with_help("it answers for the latest `polygon`, `rect` or `regular`; draw one first")
        })
    }

    fn canvas(&mut self, builtin: &Builtin, span: Span) -> Outcome {
        if let Some(earlier) = self.drawing.canvas_statement.replace(span) {
            let error = Diagnostic::error(span, "a script has only one `canvas`").with_label("the second");
            return Err(if earlier == span {
                error.with_label("this runs twice")
            } else {
                error.with_related(earlier, "the first")
            });
        }
        if let Some(drawn) = self.drawing.first_drawing {
            let error =
                Diagnostic::error(span, "`canvas` must come before any drawing").with_label("move this up");
            return Err(error.with_related(drawn, "this has drawn already"));
        }
        let values = builtin.values();
        let (width, height) = (self.side(&values[0])?, self.side(&values[1])?);
        if !Canvas::allows(width as u64, height as u64) {
            let (side, pixels) = (Canvas::MAX_SIDE, Canvas::MAX_PIXELS);
            let message =
                format!("this canvas is larger than the limit of {side} a side and {pixels} pixels");
            let size = format!("this is {} by {}", Shown(width), Shown(height));
            return Err(Diagnostic::error(values[0].span.to(values[1].span), message).with_label(size));
        }
        let min = builtin.operand(Operand::From).map_or(Ok(Point::default()), |nodes| self.point(nodes))?;
        let Some(max) = min.x.checked_add(width as i32 - 1).zip(min.y.checked_add(height as i32 - 1)) else {
            return Err(Diagnostic::error(
                span,
                format!("this canvas reaches past the greatest coordinate, {}", i32::MAX),
            ));
        };
        let background = values.get(2).map_or(Ok(Color::WHITE), |node| self.color(node))?;
        let y_axis = if builtin.settings.contains(&Setting::YDown) { YAxis::Down } else { YAxis::Up };
        self.drawing.program.canvas = Some(Canvas { bounds: Rect::new(min, max), y_axis, background });
        Ok(())
    }

    fn side(&mut self, node: &Node) -> Outcome<f64> {
        let side = math::round(self.number(node)?);
        if side >= 1.0 {
            Ok(side)
        } else {
            Err(refused(side, node.span, "a canvas is at least 1 pixel wide and high"))
        }
    }

    fn fill(&mut self, builtin: &Builtin, span: Span) -> Outcome {
        let values = builtin.values();
        let mut fill = Fill::flood(self.point(values)?);
        if builtin.settings.iter().any(|setting| matches!(setting, Setting::Boundary(_))) {
            let named = builtin.operand(Operand::Border).map(|nodes| self.color(&nodes[0])).transpose()?;
            let border =
                named.or(self.drawing.latest_outline).or(self.drawing.pen.solid()).ok_or_else(|| {
                    Diagnostic::error(span, "this boundary fill has no border colour")
                        .with_label("no outline is in one colour, and the pen is a pattern")
                        .with_help("name one, as in `border black`")
                })?;
            fill.border = Some(border);
        }
        self.budget.allocate(size_of::<Fill>() + ALLOCATION, span)?;
        let mut action = configured(Action::Fill(Box::new(fill), self.paint_or_pen(values.get(2))?), builtin);
        if let (Action::Fill(fill, _), Some([order])) = (&mut action, builtin.operand(Operand::Order)) {
            fill.order = neighbour_order(self.text(order)?, fill.connectivity, order.span)?;
        }
        self.emit(action, span)
    }

    fn printed(&mut self, values: &[Node], span: Span) -> Outcome<Box<str>> {
        let mut line = String::new();
        for (index, node) in values.iter().enumerate() {
            let text = match self.value(node)? {
                Value::Number(number) => Shown(number).to_string().into(),
                Value::Color(color) => color.to_string().into(),
                Value::Tile(tile) => {
                    format!("{}×{} tile", self.tiles.get(tile).width(), self.tiles.get(tile).height()).into()
                }
                Value::Text(symbol) => lang::printable(self.spellings[symbol.index()]),
                Value::None => "none".into(),
            };
            // A growing line may take twice its length.
            self.budget.allocate(2 * text.len() + ALLOCATION, span)?;
            line += if index == 0 { "" } else { " " };
            line += &text;
        }
        Ok(line.into())
    }
}

/// The action with the statement's options.
#[inline]
pub fn configured(mut action: Action, builtin: &Builtin) -> Action {
    builtin.settings.iter().for_each(|setting| setting.apply(&mut action));
    action
}

fn neighbour_order(text: &str, connectivity: Connectivity, span: Span) -> Outcome<Order> {
    let refuse = |message: String| {
        let help = "list the neighbours to try first, as in `order \"N S W E\"`; the diagonals are NE, NW, SE and SW";
        Err(Diagnostic::error(span, message).with_help(help))
    };
    let mut ways = Vec::new();
    for word in text.split(|c: char| c.is_whitespace() || c == ',').filter(|word| !word.is_empty()) {
        match Operand::COMPASS.iter().position(|(name, _)| name.eq_ignore_ascii_case(word)) {
            None => return refuse(format!("`{word}` is not a point of the compass")),
            Some(4..) if connectivity == Connectivity::Four => {
                return refuse(format!("a 4-connected fill never goes `{word}`"));
            }
            Some(index) if ways.contains(&Operand::COMPASS[index].1) => {
                return refuse(format!("`{word}` is given twice"));
            }
            Some(index) => ways.push(Operand::COMPASS[index].1),
        }
    }
    if ways.is_empty() { refuse("this order is empty".into()) } else { Ok(Order::new(&ways)) }
}
