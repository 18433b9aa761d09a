//! Resolves the names in an expression, and checks its calls.

use std::ops::RangeInclusive;

use lang::ast::{Expr, ExprKind, Name, Symbol};
use lang::{Diagnostic, Span};
use raster_core::Color;

use super::Compiler;
use crate::model::Outcome;
use crate::script::code::{Node, NodeKind};
use crate::script::functions::{Constant, Function, Signature};

impl Compiler<'_> {
    pub(super) fn expression(&mut self, Expr { kind, span, .. }: Expr) -> Outcome<Node> {
        self.nodes += 1;
        let kind = match kind {
            ExprKind::Number(number) => NodeKind::Number(number),
            ExprKind::Color([red, green, blue]) => NodeKind::Color(Color::rgb(red, green, blue)),
            ExprKind::Text(symbol) => NodeKind::Text(symbol),
            ExprKind::Name(symbol) if let Some(axis) = self.unknown(symbol) => NodeKind::Unknown(axis),
            ExprKind::Name(symbol) if self.point_slot(symbol).is_some() => {
                return Err(self.point_for_number(Name { symbol, span }));
            }
            ExprKind::X(symbol) => self.part(Name { symbol, span }, 0)?,
            ExprKind::Y(symbol) => self.part(Name { symbol, span }, 1)?,
            ExprKind::Point(_) => {
                return Err(Diagnostic::error(span, "expected one value, found 2")
                    .with_label("this is a point, and the name is not")
                    .with_help("`let` makes a name a point"));
            }
            ExprKind::Key(symbol) => {
                return Err(super::named::unknown_key(None, self.spellings[symbol.index()], span));
            }
            ExprKind::Name(symbol) => {
                let name = Name { symbol, span };
                self.resolve(name).ok_or_else(|| self.unknown_value(name))?
            }
            ExprKind::Negate(operand) => NodeKind::Negate(Box::new(self.expression(*operand)?)),
            ExprKind::Not(operand) => NodeKind::Not(Box::new(self.expression(*operand)?)),
            ExprKind::Binary(operator, operands) => {
                let [left, right] = *operands;
                NodeKind::Binary(operator, Box::new([self.expression(left)?, self.expression(right)?]))
            }
            ExprKind::Call(call) => self.function_call(call.0, call.1, span)?,
            _ => return Err(Diagnostic::error(span, "this value cannot be worked out")),
        };
        Ok(Node { kind, span })
    }

    fn unknown(&self, name: Symbol) -> Option<u8> {
        let is_named =
            |&axis: &u8| self.spellings[name.index()].eq_ignore_ascii_case(["x", "y"][usize::from(axis)]);
        self.is_in_equation.then(|| (0..2).find(is_named)).flatten()
    }

    pub(super) fn expressions(&mut self, list: Box<[Expr]>) -> Outcome<Box<[Node]>> {
        list.into_iter().map(|expr| self.expression(expr)).collect()
    }

    /// The script's own names come first.
    pub(super) fn resolve(&self, name: Name) -> Option<NodeKind> {
        self.variables.get(name.symbol).map(NodeKind::Variable).or_else(|| {
            Some(match self.constants[name.symbol.index()]? {
                Constant::Number(number) => NodeKind::Number(number),
                Constant::Color(color) => NodeKind::Color(color),
                Constant::None => NodeKind::None,
            })
        })
    }

    fn function_call(&mut self, name: Name, arguments: Box<[Expr]>, span: Span) -> Outcome<NodeKind> {
        let signature = Signature::named(self.spelling(name)).ok_or_else(|| self.unknown_function(name))?;
        if !signature.arity().contains(&arguments.len()) {
            let error = wrong_count(signature.name, signature.arity(), arguments.len(), span);
            return Err(error.with_help(format!("the form is `{}`", signature.usage())));
        }
        if let (Function::Hsl, [.., lightness]) = (signature.function, &arguments[..])
            && matches!(lightness.kind, ExprKind::Number(number) if 0.0 < number && number < 1.0)
        {
            self.warn(|| {
                Diagnostic::warning(lightness.span, "this colour is all but black")
                    .with_label("lightness runs from 0 to 100")
                    .with_help("pure red is `hsl(0, 100, 50)`")
            });
        }
        Ok(NodeKind::Call(Box::new((signature, self.expressions(arguments)?))))
    }
}

pub(super) fn wrong_count(name: &str, wanted: RangeInclusive<usize>, found: usize, span: Span) -> Diagnostic {
    let wanted = match wanted.into_inner() {
        (0, 0) => "no arguments".to_owned(),
        (1, 1) => "1 argument".to_owned(),
        (least, usize::MAX) => format!("at least {least} arguments"),
        (least, most) if least == most => format!("{least} arguments"),
        (least, most) => format!("{least} or {most} arguments"),
    };
    Diagnostic::error(span, format!("`{name}` takes {wanted}")).with_label(format!("this gives it {found}"))
}
