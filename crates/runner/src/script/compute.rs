//! Works out expressions.

use lang::ast::Operator;
use lang::{Diagnostic, Span};
use raster_core::{Color, Paint};

use super::code::{Node, NodeKind};
use super::functions::{Function, Math, Signature};
use super::machine::Machine;
use super::math;
use crate::model::Outcome;
use crate::model::budget::WORK_A_STEP;
use crate::model::value::{Shown, Type, Value, refused};
use crate::shapes;

impl<'a> Machine<'a> {
    pub fn value(&mut self, node: &Node) -> Outcome<Value> {
        match &node.kind {
            NodeKind::Number(number) => Ok(Value::Number(*number)),
            NodeKind::Color(color) => Ok(Value::Color(*color)),
            NodeKind::Text(text) => Ok(Value::Text(*text)),
            NodeKind::None => Ok(Value::None),
            NodeKind::Variable(slot) | NodeKind::Labelled(_, slot) => {
                self.variables[*slot as usize].ok_or_else(|| self.unset(node.span))
            }
            NodeKind::Unknown(_) => Err(super::equation::not_straight(node.span)),
            NodeKind::Equation(_) => {
                Err(Diagnostic::error(node.span, "an equation stands alone, for the whole mirror"))
            }
            NodeKind::Negate(operand) => Ok(Value::Number(-self.number(operand)?)),
            NodeKind::Not(operand) => Ok(Value::Number(f64::from(self.number(operand)? == 0.0))),
            NodeKind::Binary(operator, operands) => {
                self.binary(*operator, operands, node.span).map(Value::Number)
            }
            NodeKind::Call(call) => self.call(call.0, &call.1, node.span),
        }
    }

    /// Most operands are a literal or a variable, and need no call.
    #[inline(always)]
    pub fn number(&mut self, node: &Node) -> Outcome<f64> {
        match &node.kind {
            NodeKind::Number(number) => Ok(*number),
            NodeKind::Variable(slot) if let Some(Value::Number(number)) = self.variables[*slot as usize] => {
                Ok(number)
            }
            NodeKind::Binary(operator, operands) => self.binary(*operator, operands, node.span),
            _ => match self.value(node)? {
                Value::Number(number) => Ok(number),
                other => Err(other.type_of().instead_of("a number", node.span)),
            },
        }
    }

    pub fn color(&mut self, node: &Node) -> Outcome<Color> {
        match self.value(node)? {
            Value::Color(color) => Ok(color),
            other => Err(other.type_of().instead_of("a colour", node.span)),
        }
    }

    pub fn text(&mut self, node: &Node) -> Outcome<&'a str> {
        match self.value(node)? {
            Value::Text(symbol) => {
                let text = self.spellings[symbol.index()];
                self.budget.spend((text.len() / WORK_A_STEP) as u64, node.span)?;
                Ok(text)
            }
            other => Err(other.type_of().instead_of("text in quotes", node.span)),
        }
    }

    pub fn paint(&mut self, node: &Node) -> Outcome<Paint> {
        match self.value(node)? {
            Value::Color(color) => Ok(Paint::Solid(color)),
            Value::Tile(tile) => Ok(Paint::Tile(self.tiles.get(tile).clone())),
            Value::None => Ok(shapes::no_paint()),
            other => Err(self.not_a_paint(other, node.span)),
        }
    }

    fn binary(&mut self, operator: Operator, [left, right]: &[Node; 2], span: Span) -> Outcome<f64> {
        let (a, b) = match operator {
            Operator::Equal | Operator::NotEqual => {
                let (a, b) = (self.value(left)?, self.value(right)?);
                if matches!(a, Value::Number(_)) != matches!(b, Value::Number(_)) {
                    return Err(b.type_of().instead_of(a.type_of().description(), right.span));
                }
                return Ok(f64::from((a == b) == (operator == Operator::Equal)));
            }
            Operator::And | Operator::Or => {
                let a = self.number(left)?;
                let is_settled = (a != 0.0) == (operator == Operator::Or);
                (a, if is_settled { a } else { self.number(right)? })
            }
            _ => (self.number(left)?, self.number(right)?),
        };
        let result = math::operate(operator, a, b);
        if result.is_finite() { Ok(result) } else { Err(not_finite(operator, (a, b), span, right.span)) }
    }

    #[inline(never)]
    fn call(&mut self, signature: &Signature, arguments: &[Node], span: Span) -> Outcome<Value> {
        match signature.function {
            Function::Math(function) => self.math(function, arguments).map(Value::Number),
            Function::Rgb => self.rgb(arguments, span).map(Value::Color),
            Function::Hsl => self.hsl(arguments, span).map(Value::Color),
            Function::Mix => self.mix(arguments).map(Value::Color),
            Function::Pattern => self.pattern(arguments, &[], span),
            Function::Tile(rows) => self.pattern(arguments, rows, span),
            Function::Image => self.image(&arguments[0]),
            Function::Uv => Err(Type::Uv.instead_of("a value", span)),
        }
    }

    fn math(&mut self, function: Math, arguments: &[Node]) -> Outcome<f64> {
        let first = self.number(&arguments[0])?;
        if let [_, others @ ..] = arguments
            && !others.is_empty()
        {
            return others
                .iter()
                .try_fold(first, |so_far, next| Ok(math::apply(function, so_far, self.number(next)?)));
        }
        let message = match math::apply(function, first, 0.0) {
            result if result.is_finite() => return Ok(result),
            _ if function == Math::Sqrt => "a negative number has no square root",
            _ if function == Math::Exp => "this number is too large",
            _ if function != Math::Tan => "only a positive number has a logarithm",
            _ => "the tangent of a right angle is infinite",
        };
        Err(refused(first, arguments[0].span, message))
    }

    #[cold]
    fn not_a_paint(&self, value: Value, span: Span) -> Diagnostic {
        let error = value.type_of().instead_of("a colour, a pattern or an image", span);
        let word = self.source.slice(span);
        match shapes::with_option(word) {
            Some(_) => error.with_note(format!("the script's own `{word}` hides the option of that name")),
            None => error,
        }
    }

    #[cold]
    fn unset(&self, span: Span) -> Diagnostic {
        Diagnostic::error(span, format!("`{}` has no value yet", self.source.slice(span)))
            .with_label("its `let` has not run")
            .with_help("move the `let` above the call")
    }
}

#[cold]
fn not_finite(operator: Operator, (left, right): (f64, f64), whole: Span, right_span: Span) -> Diagnostic {
    let power = || format!("this is {} to the power {}", Shown(left), Shown(right));
    match operator {
        Operator::Divide | Operator::Remainder if right == 0.0 => {
            refused(right, right_span, "division by zero")
        }
        Operator::Power if left == 0.0 => Diagnostic::error(whole, "division by zero").with_label(power()),
        Operator::Power if left < 0.0 && right.fract() != 0.0 => {
            Diagnostic::error(whole, "a negative number has no fractional power").with_label(power())
        }
        _ => Diagnostic::error(whole, "this number is too large").with_label("its size is beyond 1.8e308"),
    }
}
