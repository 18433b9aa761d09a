//! Points with names. Each is two numbers in slots side by side, so a running script has no such type.

use lang::ast::{Expr, ExprKind, Name, Symbol};
use lang::{Diagnostic, Span};

use super::Compiler;
use super::words::Word;
use crate::model::Outcome;
use crate::model::form::suggest::nearest;
use crate::model::value::Value;
use crate::script::code::{Node, NodeKind, Op, Slot};
use crate::script::functions::{FUNCTIONS, Signature};
use crate::shapes::{self, Sketching};

/// Nobody means these as labels.
const FOREIGN_FUNCTIONS: [&str; 9] = ["pow", "power", "mod", "fmod", "hypot", "log", "gcd", "rand", "random"];

impl Compiler<'_> {
    pub(super) fn point_slot(&self, name: Symbol) -> Option<Slot> {
        self.variables.get(name).filter(|slot| self.points.contains(slot))
    }

    /// Whether the word before `(2, 3)` can be a label.
    pub(super) fn is_label(&self, name: Name) -> bool {
        let word = self.spelling(name);
        let is_like_function = || {
            FOREIGN_FUNCTIONS.contains(&word)
                || shapes::named(word).is_some()
                || nearest(word, FUNCTIONS.iter().map(|signature| signature.name)).is_some()
        };
        Signature::named(word).is_none()
            && self.constants[name.symbol.index()].is_none()
            && !(word.starts_with(char::is_lowercase)
                && !word.contains(char::is_numeric)
                && is_like_function())
    }

    pub(super) fn is_point(&self, value: &Expr) -> bool {
        match &value.kind {
            ExprKind::Point(_) => true,
            ExprKind::Name(name) => self.point_slot(*name).is_some(),
            _ => false,
        }
    }

    /// With no name, its slots only hold a label's numbers.
    pub(super) fn define_point(&mut self, name: Option<Name>) -> Slot {
        let slot = self.code.slots;
        if let Some(name) = name {
            self.variables.define(name.symbol, slot);
            self.points.insert(slot);
        }
        self.code.slots += 2;
        self.code.bytes += 2 * size_of::<Value>();
        slot
    }

    fn parts(&mut self, value: Expr) -> Outcome<Box<[Node; 2]>> {
        let span = value.span;
        Ok(Box::new(match value.kind {
            ExprKind::Point(parts) => {
                let [x, y] = *parts;
                [self.expression(x)?, self.expression(y)?]
            }
            ExprKind::Name(name) if let Some(slot) = self.point_slot(name) => {
                [slot, slot + 1].map(|slot| Node { kind: NodeKind::Variable(slot), span })
            }
            _ => return Err(Diagnostic::error(span, "expected a point").with_help("write it as `(2, 3)`")),
        }))
    }

    fn own_point(&self, name: Name) -> Option<Slot> {
        self.variables.defined_here(name.symbol).filter(|slot| self.points.contains(slot))
    }

    pub(super) fn let_point(&mut self, name: Name, value: Expr) -> Outcome<Op> {
        let parts = self.parts(value);
        let slot = self.own_point(name).unwrap_or_else(|| self.define_point(Some(name)));
        Ok(Op::SetPoint(slot, parts?))
    }

    pub(super) fn assign_point(&mut self, name: Name, value: Expr) -> Outcome<Op> {
        let slot = self.point_slot(name.symbol).ok_or_else(|| self.unknown_target(name))?;
        Ok(Op::SetPoint(slot, self.parts(value)?))
    }

    /// `A(2, 3)`, which is worked out before its statement. `is_in_use` says that the statement has had an `A`.
    pub(super) fn label(&mut self, name: Name, parts: Vec<Expr>, is_in_use: bool) -> Outcome<[Node; 2]> {
        let whole = parts.last().map_or(name.span, |last| name.span.to(last.span));
        let [x, y] = <[Expr; 2]>::try_from(parts).map_err(|_| {
            Diagnostic::error(
                whole,
                format!("`{}` has three numbers, but there is no 3D", self.spelling(name)),
            )
            .with_help("a point is `A(X, Y)`; if it is homogeneous, leave out its last 1")
        })?;
        let spans = [x.span, y.span];
        let parts = self.expression(x).and_then(|x| Ok(Box::new([x, self.expression(y)?])));
        let is_taken = self.variables.get(name.symbol).is_some() && self.point_slot(name.symbol).is_none();
        let slot = self
            .own_point(name)
            .filter(|_| !is_in_use)
            .unwrap_or_else(|| self.define_point((!is_taken).then_some(name)));
        self.emit_free(Op::SetPoint(slot, parts?), whole);
        Ok(self.labelled(name.symbol, slot, spans))
    }

    pub(super) fn labelled(&mut self, name: Symbol, slot: Slot, [x, y]: [Span; 2]) -> [Node; 2] {
        self.code.sketching = self.code.sketching.max(Sketching::InPassing);
        self.nodes += 2;
        [
            Node { kind: NodeKind::Labelled(name, slot), span: x },
            Node { kind: NodeKind::Variable(slot + 1), span: y },
        ]
    }

    /// For each argument of a call, where a named point is one: whether it is that.
    pub(super) fn points_among(&self, words: &[Word<'_>]) -> Vec<bool> {
        let (mut words, mut points) = (words.iter(), Vec::new());
        while let Some(word) = words.next() {
            points.push(
                matches!(word, Word::Node(Node { kind: NodeKind::Labelled(..), .. }))
                    && words.next().is_some(),
            );
        }
        points
    }

    pub(super) fn part(&self, name: Name, axis: Slot) -> Outcome<NodeKind> {
        self.point_slot(name.symbol).map(|slot| NodeKind::Variable(slot + axis)).ok_or_else(|| {
            let word = self.spelling(name);
            Diagnostic::error(name.span, format!("`{word}` is not a point")).with_help(format!("define it with `let {word} = (2, 3)`; a parameter is one if its first call gives a point by name"))
        })
    }

    pub(super) fn point_for_number(&self, name: Name) -> Diagnostic {
        let word = self.spelling(name);
        Diagnostic::error(name.span, "expected a number, found a point")
            .with_help(format!("its parts are `{word}.x` and `{word}.y`"))
    }
}
