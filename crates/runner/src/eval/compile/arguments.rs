//! Sorts a built-in statement's arguments into values and options, and holds them to its form.

use std::iter::Peekable;
use std::vec::IntoIter;

use lang::ast::{Expr, ExprKind, Name};
use lang::{Diagnostic, Span};

use super::Compiler;
use crate::eval::Outcome;
use crate::eval::code::{Builtin, Node, NodeKind};
use crate::eval::math;
use crate::eval::value::{Shown, Type};
use crate::form::{Choice, Form, Group, Kind, Selection, Tail};

type Arguments = Peekable<IntoIter<Expr>>;

impl Compiler<'_> {
    pub(super) fn builtin(
        &mut self,
        form: &'static Form,
        arguments: Box<[Expr]>,
        span: Span,
    ) -> Outcome<Builtin> {
        if !matches!(form.kind, Kind::Print | Kind::Color) {
            self.warn_of_fractions(form, &arguments);
        }
        let builtin = self.sorted(form, arguments)?;
        check_values(form, builtin.values(), span)?;
        Ok(builtin)
    }

    /// A polygon or a polyline whose vertices are in its block.
    pub(super) fn shape_head(
        &mut self,
        form: &'static Form,
        arguments: Box<[Expr]>,
        span: Span,
    ) -> Outcome<Builtin> {
        let builtin = self.builtin(form, arguments, span)?;
        match builtin.values().iter().find(|node| node.known_type() == Some(Type::Number)) {
            Some(number) => Err(Diagnostic::error(
                number.span,
                format!("this {} has its vertices in its block", form.name()),
            )
            .with_help("move these into the block, as `vertex X Y`")),
            None => Ok(builtin),
        }
    }

    fn sorted(&mut self, form: &'static Form, arguments: Box<[Expr]>) -> Outcome<Builtin> {
        let kind = form.kind;
        if arguments.iter().filter_map(name_of).all(|name| self.constants[name.symbol.index()].is_some()) {
            // The nodes take over the list's memory, which counts in a script of a million statements.
            return Ok(Builtin { kind, settings: Box::default(), arguments: self.expressions(arguments)? });
        }
        let mut values = Vec::with_capacity(arguments.len());
        let mut operands = Vec::new();
        let mut selection = Selection::new(form);
        let mut first_option = None;
        let mut rest = arguments.into_iter().peekable();
        while let Some(argument) = rest.next() {
            let Some((name, group)) = self.option(form, &argument, rest.peek(), values.len()) else {
                let node = self.argument(form, argument, rest.peek(), values.len())?;
                if let (Some(option), Some(Type::Number)) = (first_option, node.known_type())
                    && (values.len() < form.numbers.len() || matches!(form.tail, Tail::Many(_)))
                {
                    let error = Diagnostic::error(option, "options come after the numbers")
                        .with_label("move this to the end");
                    return Err(error.with_help(form.reminder()));
                }
                values.push(node);
                continue;
            };
            let (choice, span) = self.choice(group, name, &mut rest)?;
            first_option.get_or_insert(span);
            selection.pick(group, choice, span)?;
            if let Some(operand) = choice.setting.operand() {
                let nodes = operand.names().iter().map(|_| {
                    let missing = || Diagnostic::error(span, format!("`{}` is missing a value", choice.name));
                    let next = rest.next_if(|next| !self.is_option_word(form, next));
                    self.expression(
                        next.ok_or_else(|| missing().with_help(format!("write {}", group.listing())))?,
                    )
                });
                operands.push(Node {
                    kind: NodeKind::Operand(operand, Box::new(nodes.collect::<Outcome<_>>()?)),
                    span,
                });
            }
        }
        values.append(&mut operands);
        Ok(Builtin { kind, settings: selection.finish()?, arguments: values.into() })
    }

    fn is_option_word(&self, form: &Form, argument: &Expr) -> bool {
        self.option(form, argument, None, 0).is_some()
    }

    /// The option that starts with this argument, which has `values` values before it.
    fn option(
        &self,
        form: &Form,
        argument: &Expr,
        next: Option<&Expr>,
        values: usize,
    ) -> Option<(Name, &'static Group)> {
        let name = name_of(argument)?;
        if self.variables.get(name.symbol).is_none() {
            return Some((name, form.group_of(self.spelling(name))?));
        }
        // A variable hides the option, unless it could only be an error there, as the first in `angle angle`.
        let next = next.filter(|_| values >= form.numbers.len())?;
        let group = form.group_of(self.spelling(name))?;
        let is_its_value = match group.keyword {
            Some(_) => name_of(next).is_some_and(|word| {
                self.resolve(word).is_none() && group.choice(self.spelling(word)).is_some()
            }),
            None => group.choices[0].setting.operand().is_some() && !self.is_option_word(form, next),
        };
        is_its_value.then_some((name, group))
    }

    fn choice(
        &self,
        group: &'static Group,
        first: Name,
        rest: &mut Arguments,
    ) -> Outcome<(&'static Choice, Span)> {
        let word = if group.keyword.is_some() { rest.next().as_ref().and_then(name_of) } else { Some(first) };
        let choice =
            word.and_then(|word| Some((group.choice(self.spelling(word))?, first.span.to(word.span))));
        choice.ok_or_else(|| {
            let message = format!("`{}` must be followed by a {}", self.spelling(first), group.title);
            Diagnostic::error(first.span.to(word.unwrap_or(first).span), message)
                .with_help(format!("write {}", group.listing()))
        })
    }

    /// A value. An unknown word is explained as an option if it stands where the numbers are over.
    fn argument(&mut self, form: &Form, argument: Expr, next: Option<&Expr>, values: usize) -> Outcome<Node> {
        let is_past_numbers = match form.tail {
            Tail::Many(_) => values >= 4 && next.is_none_or(|next| !matches!(next.kind, ExprKind::Number(_))),
            _ => values >= form.numbers.len(),
        };
        let word = name_of(&argument).filter(|_| is_past_numbers && !form.groups.is_empty());
        self.expression(argument)
            .map_err(|error| word.and_then(|word| self.unknown_option(form, word)).unwrap_or(error))
    }

    /// One warning a statement: whoever wrote one fraction there probably wrote several.
    fn warn_of_fractions(&mut self, form: &Form, arguments: &[Expr]) {
        let fraction = arguments.iter().enumerate().find_map(|(index, argument)| match argument.kind {
            // Only the centre of a regular polygon is rounded.
            ExprKind::Number(_) if form.kind == Kind::Regular && index >= 2 => None,
            ExprKind::Number(number) if math::round(number) != number => Some((number, argument.span)),
            _ => None,
        });
        if let Some((number, span)) = fraction {
            self.warn(|| {
                Diagnostic::warning(
                    span,
                    format!("{} is rounded to {}", Shown(number), Shown(math::round(number))),
                )
                .with_label("pixels are at whole numbers")
            });
        }
    }
}

fn name_of(argument: &Expr) -> Option<Name> {
    match argument.kind {
        ExprKind::Name(symbol) => Some(Name { symbol, span: argument.span }),
        _ => None,
    }
}

/// What a variable holds is not known yet, so a list of vertices is checked when it runs.
fn check_values(form: &Form, values: &[Node], span: Span) -> Outcome {
    let could_be_number = |node: &&Node| node.known_type().is_none_or(|known| known == Type::Number);
    let numbers = match form.kind {
        Kind::Rect => values.iter().filter(could_be_number).count(),
        _ => values.iter().take_while(could_be_number).count(),
    };
    if numbers < form.numbers.len() {
        return Err(match (values.len() > form.numbers.len(), values.get(numbers)) {
            (true, Some(early)) if form.kind != Kind::Rect => {
                Diagnostic::error(early.span, "the numbers come first")
                    .with_label(format!("expected {}", form.numbers[numbers]))
                    .with_help(form.reminder())
            }
            _ => missing_numbers(form, numbers, span),
        });
    }
    match (form.tail, &values[form.numbers.len()..]) {
        (Tail::Many(_), _) | (Tail::Nothing | Tail::Optional(_), []) => Ok(()),
        _ if form.kind == Kind::Rect => Ok(()),
        (Tail::Required(name), []) => Err(missing(form, &[name], span)),
        (Tail::Required(_), [_]) => Ok(()),
        (Tail::Optional(_), [only]) if only.known_type() != Some(Type::Number) => Ok(()),
        (_, rest) => Err(one_too_many(form, rest)),
    }
}

/// The error of a statement that has only `given` of its numbers.
pub fn missing_numbers(form: &Form, given: usize, span: Span) -> Diagnostic {
    let error = missing(form, &form.numbers[given..], span);
    error.with_label(format!("this has {given} of its {} numbers", form.numbers.len()))
}

fn missing(form: &Form, names: &[&str], span: Span) -> Diagnostic {
    Diagnostic::error(span, format!("`{}` is missing {}", form.name(), names.join(" ")))
        .with_help(form.reminder())
}

/// The error of a statement with too many values; `rest` are those after its numbers.
pub fn one_too_many(form: &Form, rest: &[Node]) -> Diagnostic {
    let is_paint = |node: &Node| matches!(node.known_type(), Some(Type::Color | Type::Tile));
    let error = match rest {
        [first, second, ..] if is_paint(first) && is_paint(second) && form.tail != Tail::Nothing => {
            Diagnostic::error(second.span, "two paints at once")
                .with_label("the second")
                .with_related(first.span, "the first")
        }
        _ => {
            let has_paint =
                form.tail != Tail::Nothing && rest.len() > 1 && rest[0].known_type() != Some(Type::Number);
            let extra = &rest[usize::from(has_paint)];
            let what = if extra.known_type() == Some(Type::Number) { "numbers" } else { "arguments" };
            Diagnostic::error(extra.span, format!("`{}` has too many {what}", form.name()))
                .with_label("not expected")
        }
    };
    error.with_help(form.reminder())
}
