//! Works out the equation of a straight line.

use lang::ast::Operator;
use lang::{Diagnostic, Span};

use super::code::{Node, NodeKind};
use super::machine::Machine;
use crate::model::Outcome;
use crate::model::value::refused;

/// The a, b and c of `ax + by + c`.
type Linear = [f64; 3];

impl Machine<'_> {
    /// The left side less the right.
    pub fn equation(&mut self, [left, right]: &[Node; 2]) -> Outcome<Linear> {
        Ok(sum(self.linear(left)?, self.linear(right)?, -1.0))
    }

    fn linear(&mut self, node: &Node) -> Outcome<Linear> {
        use Operator::{Add, Divide, Multiply, Subtract};
        Ok(match &node.kind {
            NodeKind::Unknown(axis) => [f64::from(1 - axis), f64::from(*axis), 0.0],
            NodeKind::Negate(operand) => self.linear(operand)?.map(|factor| -factor),
            NodeKind::Binary(operator @ (Add | Subtract | Multiply | Divide), operands) => {
                match (operator, self.linear(&operands[0])?, self.linear(&operands[1])?) {
                    (Add, left, right) => sum(left, right, 1.0),
                    (Subtract, left, right) => sum(left, right, -1.0),
                    (Multiply, [0.0, 0.0, times], other) | (Multiply, other, [0.0, 0.0, times]) => {
                        other.map(|factor| factor * times)
                    }
                    (Divide, _, [0.0, 0.0, 0.0]) => {
                        return Err(refused(0.0, operands[1].span, "division by zero"));
                    }
                    (Divide, above, [0.0, 0.0, below]) => above.map(|factor| factor / below),
                    _ => return Err(not_straight(node.span)),
                }
            }
            _ => [0.0, 0.0, self.number(node)?],
        })
    }
}

fn sum(left: Linear, right: Linear, sign: f64) -> Linear {
    [0, 1, 2].map(|term| left[term] + sign * right[term])
}

pub fn not_straight(span: Span) -> Diagnostic {
    Diagnostic::error(span, "this is not the equation of a straight line")
        .with_label("x and y can only be multiplied by a number")
        .with_help("write it as `y = 2x + 4`, `x = 6` or `3x - 4y + 8 = 0`")
}
