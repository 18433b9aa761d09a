//! Sorts a built-in statement's arguments into values and options, and holds them to its form.

use std::iter::Peekable;
use std::vec::IntoIter;

use lang::ast::{Expr, ExprKind, Name};
use lang::{Diagnostic, Span};

use super::Compiler;
use crate::model::Outcome;
use crate::model::form::mistakes::check_values;
use crate::model::form::{Choice, Form, Group, Selection, Tail};
use crate::model::number::round;
use crate::model::value::{Shown, Type};
use crate::script::code::{Builtin, Node};
use crate::shapes::Statement;

type Arguments = Peekable<IntoIter<Expr>>;

impl Compiler<'_> {
    pub(super) fn builtin(
        &mut self,
        statement: &'static Statement,
        arguments: Box<[Expr]>,
        span: Span,
    ) -> Outcome<Builtin> {
        self.warn_of_fractions(&statement.form, &arguments);
        let builtin = self.sorted(statement, arguments)?;
        self.written.clear();
        self.written.extend(builtin.values().iter().map(Node::written));
        check_values(&statement.form, &self.written, span)?;
        Ok(builtin)
    }

    /// A statement that a block follows.
    pub(super) fn block_head(
        &mut self,
        statement: &'static Statement,
        arguments: Box<[Expr]>,
        span: Span,
    ) -> Outcome<Builtin> {
        let builtin = self.builtin(statement, arguments, span)?;
        (builtin.block().check)(&statement.form, &self.written)?;
        Ok(builtin)
    }

    fn sorted(&mut self, statement: &'static Statement, arguments: Box<[Expr]>) -> Outcome<Builtin> {
        let form = &statement.form;
        if arguments.iter().filter_map(name_of).all(|name| self.constants[name.symbol.index()].is_some()) {
            // The nodes take over the list's memory, which counts in a script of a million statements.
            return Ok(Builtin {
                statement,
                choices: Box::default(),
                arguments: self.expressions(arguments)?,
            });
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
            for _ in choice.operands() {
                let missing = || Diagnostic::error(span, format!("`{}` is missing a value", choice.name));
                let next = rest.next_if(|next| !self.is_option_word(form, next));
                let next = next.ok_or_else(|| missing().with_help(format!("write {}", group.listing())))?;
                operands
                    .push((form.groups.iter().position(|group| group.has(choice)), self.expression(next)?));
            }
        }
        operands.sort_by_key(|(place, _)| *place);
        values.extend(operands.into_iter().map(|(_, node)| node));
        Ok(Builtin { statement, choices: selection.finish()?, arguments: values.into() })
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
            None => !group.choices[0].operands().is_empty() && !self.is_option_word(form, next),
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
        let fraction = arguments.iter().take(form.rounded).find_map(|argument| match argument.kind {
            ExprKind::Number(number) if round(number) != number => Some((number, argument.span)),
            _ => None,
        });
        if let Some((number, span)) = fraction {
            self.warn(|| {
                Diagnostic::warning(span, format!("{} is rounded to {}", Shown(number), Shown(round(number))))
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
