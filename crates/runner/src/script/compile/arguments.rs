//! Sorts a built-in statement's arguments into values and options, and holds them to its form.

use std::iter::Peekable;
use std::vec::IntoIter;

use lang::ast::{Expr, ExprKind, Name};
use lang::{Diagnostic, Span};

use super::Compiler;
use super::named::{self, Named};
use super::words::{Word, first_fraction, name_of};
use crate::model::Outcome;
use crate::model::form::mistakes::check_values;
use crate::model::form::suggest::either;
use crate::model::form::{Choice, Form, Group, Selection, Tail};
use crate::model::value::Type;
use crate::script::code::{Builtin, Node, NodeKind, Op};
use crate::shapes::{self, STATEMENTS, Statement};

type Words<'a> = Peekable<IntoIter<Word<'a>>>;

impl<'a> Compiler<'a> {
    /// Emits each operation that `then` follows, and gives the last; any other statement is just itself.
    pub(super) fn chain(
        &mut self,
        mut statement: &'static Statement,
        arguments: Box<[Expr]>,
        span: Span,
    ) -> Outcome<Builtin> {
        if !statement.is_operation() {
            return self.builtin(statement, arguments, span);
        }
        let (mut link, mut rest) = (Vec::new(), arguments.into_iter());
        while let Some(argument) = rest.next() {
            let then = name_of(&argument).filter(|&name| {
                self.spelling(name).eq_ignore_ascii_case("then") && self.resolve(name).is_none()
            });
            link.push(argument);
            let Some(then) = then else { continue };
            let builtin = self.builtin(statement, std::mem::take(&mut link).into(), span)?;
            self.emit(Op::Builtin(builtin), span);
            let next = rest.next();
            let place = next.as_ref().map_or(then.span, |next| next.span);
            let name = next.and_then(|next| match next.kind {
                ExprKind::Call(call) => {
                    link = call.1.into();
                    Some(call.0)
                }
                _ => name_of(&next),
            });
            statement = name
                .and_then(|name| shapes::named(self.spelling(name)))
                .filter(|next| next.is_operation())
                .ok_or_else(|| {
                    let names =
                        STATEMENTS.iter().filter(|other| other.is_operation()).map(|other| other.form.name());
                    Diagnostic::error(place, "`then` must be followed by an operation")
                        .with_help(format!("write {}", either(names)))
                })?;
        }
        self.builtin(statement, link.into(), span)
    }

    fn builtin(
        &mut self,
        statement: &'static Statement,
        arguments: Box<[Expr]>,
        span: Span,
    ) -> Outcome<Builtin> {
        self.warn_of_threes(&statement.form, &arguments);
        let builtin = self.sorted(statement, arguments)?;
        let has_none = builtin.values().last().is_some_and(|last| matches!(last.kind, NodeKind::None));
        if has_none || !builtin.choices.is_empty() || statement.form.rounded == 0 {
            self.code.sketching = self.code.sketching.max(statement.sketching(&builtin.choices, has_none));
        }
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
        let builtin = self.chain(statement, arguments, span)?;
        (builtin.block().check)(&builtin.statement.form, &self.written)?;
        Ok(builtin)
    }

    fn sorted(&mut self, statement: &'static Statement, arguments: Box<[Expr]>) -> Outcome<Builtin> {
        let form = &statement.form;
        if form.fillers.is_empty() && arguments.iter().all(|argument| self.is_plain(argument)) {
            self.warn_of_fraction(first_fraction(arguments.iter().take(form.rounded)));
            // The nodes take over the list's memory, which counts in a script of a million statements.
            return Ok(Builtin {
                statement,
                choices: Box::default(),
                arguments: self.expressions(arguments)?,
            });
        }
        let mut values = Vec::with_capacity(arguments.len());
        let (mut operands, mut named) = (Vec::new(), Vec::new());
        let mut selection = Selection::new(form);
        let mut first_option = None;
        let mut rest = self.words(form, arguments.into())?.into_iter().peekable();
        while let Some(argument) = rest.next() {
            let Some((word, group)) = self.option(form, &argument, rest.peek(), values.len() + named.len())
            else {
                if let Some((word, span)) = self.key(form, &argument) {
                    let place = named::place_of(form, word)
                        .ok_or_else(|| named::unknown_key(Some(form), word, span))?;
                    let value = rest
                        .next()
                        .ok_or_else(|| Diagnostic::error(span, format!("`{word}` is missing a value")))?;
                    named.push(Named::new(form, word, place, self.node(value)?));
                    continue;
                }
                let node = self.argument(form, argument, rest.peek(), values.len() + 3 * named.len())?;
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
            let (choice, span) = self.choice(group, word, &mut rest)?;
            first_option.get_or_insert(span);
            selection.pick(group, choice, span)?;
            for _ in choice.operands() {
                let missing = || Diagnostic::error(span, format!("`{}` is missing a value", choice.name));
                let next = rest.next_if(|next| !self.is_option_word(form, next));
                let next = next.ok_or_else(|| missing().with_help(format!("write {}", group.listing())))?;
                operands.push((form.groups.iter().position(|group| group.has(choice)), self.node(next)?));
            }
        }
        named::insert(form, named, &mut values)?;
        operands.sort_by_key(|(place, _)| *place);
        values.extend(operands.into_iter().map(|(_, node)| node));
        Ok(Builtin { statement, choices: selection.finish()?, arguments: values.into() })
    }

    /// `r=`, or a word such as `radius`, which can be nothing else.
    fn key(&self, form: &Form, argument: &Word<'a>) -> Option<(&'a str, Span)> {
        let (word, span) = self.spelled(argument)?;
        let is_long =
            |name| self.resolve(name).is_none() && word.len() > 3 && named::place_of(form, word).is_some();
        argument.name().is_none_or(is_long).then_some((word, span))
    }

    fn spelled(&self, argument: &Word<'a>) -> Option<(&'a str, Span)> {
        if let Word::Key(word, span) = *argument {
            Some((word, span))
        } else {
            argument.name().map(|name| (self.spelling(name), name.span))
        }
    }

    fn is_option_word(&self, form: &Form, argument: &Word<'a>) -> bool {
        self.option(form, argument, None, 0).is_some()
    }

    /// The option that starts with this argument, which has `values` values before it.
    fn option(
        &self,
        form: &Form,
        argument: &Word<'a>,
        next: Option<&Word<'a>>,
        values: usize,
    ) -> Option<((&'a str, Span), &'static Group)> {
        let word = self.spelled(argument)?;
        if argument.name().is_none_or(|name| self.variables.get(name.symbol).is_none()) {
            return Some((word, form.group_of(word.0)?));
        }
        // A variable hides the option, unless it could only be an error there, as the first in `angle angle`.
        let next = next.filter(|_| values >= form.numbers.len())?;
        let group = form.group_of(word.0)?;
        let is_its_value = match group.keyword {
            Some(_) => next.name().is_some_and(|word| {
                self.resolve(word).is_none() && group.choice(self.spelling(word)).is_some()
            }),
            None if matches!(form.tail, Tail::Many(_) | Tail::Mixed(_)) => false,
            None => {
                group.choice(word.0).is_some_and(|choice| !choice.operands().is_empty())
                    && !self.is_option_word(form, next)
            }
        };
        is_its_value.then_some((word, group))
    }

    fn choice(
        &self,
        group: &'static Group,
        first: (&'a str, Span),
        rest: &mut Words<'a>,
    ) -> Outcome<(&'static Choice, Span)> {
        let word = if group.keyword.is_some() {
            rest.next().and_then(|next| self.spelled(&next))
        } else {
            Some(first)
        };
        let span = first.1.to(word.unwrap_or(first).1);
        word.and_then(|word| Some((group.choice(word.0)?, span))).ok_or_else(|| {
            Diagnostic::error(span, format!("`{}` must be followed by a {}", first.0, group.title))
                .with_help(format!("write {}", group.listing()))
        })
    }

    /// A value. An unknown word is explained as an option if it stands where the numbers are over.
    fn argument(
        &mut self,
        form: &Form,
        argument: Word<'a>,
        next: Option<&Word<'a>>,
        values: usize,
    ) -> Outcome<Node> {
        let is_number = |next: &Word<'_>| matches!(next, Word::Expr(Expr { kind: ExprKind::Number(_), .. }));
        let is_past_numbers = match form.tail {
            Tail::Many(_) => (values >= 4 || form.rounded <= 2) && !next.is_some_and(is_number),
            _ => values >= form.numbers.len(),
        };
        let word: Option<Name> = argument.name().filter(|_| is_past_numbers && !form.groups.is_empty());
        self.node(argument)
            .map_err(|error| word.and_then(|word| self.unknown_option(form, word)).unwrap_or(error))
    }
}
