//! The grammar of a statement up to its block.

use chumsky::prelude::*;

use super::expression::{Context, Rule, arguments, expression, token};
use super::failure::Expected;
use crate::ast::{Branch, Def, For, StatementKind};
use crate::token::Token;

/// A statement whose block, if it has one, is still empty.
pub enum Head {
    Statement(StatementKind),
    /// `else` or `else if TEST`, which belongs to the statement before it.
    Else(Branch),
}

pub fn head<'t, 'a: 't>() -> impl Rule<'t, 'a, Head> {
    let expression = expression();
    let value = expression.clone().map_with(|term, e: &mut Context| e.state().single(term));
    let value_or_point = expression.clone().map_with(|term, e: &mut Context| e.state().single_or_point(term));
    let name = token(Token::Name).map_with(|span, e: &mut Context| e.state().name(span));
    let new_name = name.clone().labelled(Expected::Name);

    let assign = token(Token::Name).then_ignore(token(Token::Assign)).then(value_or_point.clone()).map_with(
        |(name, value), e: &mut Context| StatementKind::Assign(e.state().name(name), Box::new(value)),
    );
    let call = name
        .clone()
        .then_ignore(token(Token::Comma).or_not())
        .then(arguments(expression))
        .map(|(name, arguments)| StatementKind::Call(name, arguments.into_values()));
    let definition = token(Token::Let)
        .ignore_then(new_name.clone())
        .then_ignore(token(Token::Assign).labelled(Expected::Assign))
        .then(value_or_point)
        .map(|(name, value)| StatementKind::Let(name, Box::new(value)));
    let counted_loop = token(Token::For)
        .ignore_then(new_name.clone())
        .then(token(Token::From).labelled(Expected::From).ignore_then(value.clone()))
        .then(token(Token::To).labelled(Expected::To).ignore_then(value.clone()))
        .then(token(Token::By).ignore_then(value.clone()).or_not())
        .map(|(((counter, first), last), step)| {
            StatementKind::For(Box::new(For { counter, first, last, step, body: Vec::new() }))
        });

    let names = new_name.clone().then_ignore(token(Token::Comma).or_not()).repeated().collect::<Vec<_>>();
    let open = token(Token::OpenParen).or(token(Token::CallParen));
    let parameters = names.clone().delimited_by(open, token(Token::CloseParen)).or(names);
    let def = token(Token::Def)
        .ignore_then(new_name)
        .then(parameters)
        .map(|(name, parameters)| StatementKind::Def(Box::new(Def { name, parameters, body: Vec::new() })));

    let test = token(Token::If).ignore_then(value);
    let branch = |test| Branch { test, body: Vec::new() };
    let conditional = test.clone().map(move |test| StatementKind::If(vec![branch(Some(test))]));
    let otherwise = token(Token::Else).ignore_then(test.or_not()).map(branch).map(Head::Else);

    let rare = choice((definition, counted_loop, def, conditional)).boxed();
    choice((assign, call, rare)).map(Head::Statement).or(otherwise)
}
