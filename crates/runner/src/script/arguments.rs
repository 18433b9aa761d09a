//! A built-in statement's view of the machine.

use lang::Span;
use raster_core::{Color, Paint, Point, Position};

use super::code::{Builtin, Node, NodeKind};
use super::machine::Machine;
use crate::model::budget::Budget;
use crate::model::form::{Choice, Form};
use crate::model::value::{Shown, Type, Value, coordinate};
use crate::model::{Arguments, Outcome};

pub struct Running<'m, 'a> {
    machine: &'m mut Machine<'a>,
    builtin: &'a Builtin,
    nodes: &'a [Node],
    count: usize,
    span: Span,
}

impl<'m, 'a> Running<'m, 'a> {
    #[inline]
    pub fn new(machine: &'m mut Machine<'a>, builtin: &'a Builtin, span: Span) -> Self {
        Self { machine, builtin, nodes: &builtin.arguments, count: builtin.values().len(), span }
    }
}

impl Arguments for Running<'_, '_> {
    fn form(&self) -> &'static Form {
        &self.builtin.statement.form
    }

    fn span(&self) -> Span {
        self.span
    }

    fn count(&self) -> usize {
        self.count
    }

    fn choices(&self) -> &[&'static Choice] {
        &self.builtin.choices
    }

    fn budget(&mut self) -> &mut Budget {
        &mut self.machine.budget
    }

    fn span_of(&self, index: usize) -> Span {
        self.nodes[index].span
    }

    fn known_type(&self, index: usize) -> Option<Type> {
        self.nodes[index].known_type()
    }

    fn is_number(&self, index: usize) -> bool {
        self.nodes[..self.count].get(index).is_some_and(|node| match node.kind {
            // One with no value yet is reported when it is read.
            NodeKind::Variable(slot) => {
                matches!(self.machine.variables[slot as usize], None | Some(Value::Number(_)))
            }
            _ => node.known_type() == Some(Type::Number),
        })
    }

    fn number(&mut self, index: usize) -> Outcome<f64> {
        self.machine.number(&self.nodes[index])
    }

    fn point(&mut self, index: usize) -> Outcome<Point> {
        let (x, y) = (&self.nodes[index], &self.nodes[index + 1]);
        Ok(Point::new(
            coordinate(self.machine.number(x)?, x.span)?,
            coordinate(self.machine.number(y)?, y.span)?,
        ))
    }

    fn position(&mut self, index: usize) -> Outcome<Position> {
        Ok(Position::new(
            self.machine.number(&self.nodes[index])?,
            self.machine.number(&self.nodes[index + 1])?,
        ))
    }

    fn label(&self, index: usize) -> Option<&str> {
        let NodeKind::Labelled(name, _) = self.nodes[index].kind else { return None };
        Some(self.machine.spellings[name.index()])
    }

    fn equation(&mut self, index: usize) -> Outcome<Option<[f64; 3]>> {
        let NodeKind::Equation(sides) = &self.nodes[index].kind else { return Ok(None) };
        self.machine.equation(sides).map(Some)
    }

    fn is_paint(&self, index: usize) -> bool {
        let found = match self.nodes[index].kind {
            NodeKind::Variable(slot) => self.machine.variables[slot as usize].map(Value::type_of),
            _ => self.nodes[index].known_type(),
        };
        matches!(found, Some(Type::Color | Type::Tile | Type::None))
    }

    fn color(&mut self, index: usize) -> Outcome<Color> {
        self.machine.color(&self.nodes[index])
    }

    fn paint(&mut self, index: usize) -> Outcome<Paint> {
        self.machine.paint(&self.nodes[index])
    }

    fn text(&mut self, index: usize) -> Outcome<&str> {
        self.machine.text(&self.nodes[index])
    }

    fn uv(&mut self, index: usize) -> Outcome<Option<[f64; 2]>> {
        let Some(uv) = self.nodes[index].as_uv() else { return Ok(None) };
        Ok(Some([self.machine.number(&uv[0])?, self.machine.number(&uv[1])?]))
    }

    fn shown(&mut self, index: usize) -> Outcome<String> {
        let machine = &mut *self.machine;
        Ok(match machine.value(&self.nodes[index])? {
            Value::Number(number) => Shown(number).to_string(),
            Value::Color(color) => color.to_string(),
            Value::Tile(tile) => {
                format!("{}×{} tile", machine.tiles.get(tile).width(), machine.tiles.get(tile).height())
            }
            Value::Text(symbol) => lang::printable(machine.spellings[symbol.index()]).into(),
            Value::None => "none".into(),
        })
    }
}
