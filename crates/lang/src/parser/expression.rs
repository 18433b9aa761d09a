//! The grammar of values. Only parentheses recurse, and the scanner has limited those.
//!
//! No token can both go on with a value and start one. If it could, an error deep in parentheses would be
//! reached both ways at each level, in exponential time.

use chumsky::extra::{Full, SimpleState};
use chumsky::input::MapExtra;
use chumsky::pratt::{infix, left};
use chumsky::prelude::*;

use super::failure::{Expected, Failure};
use super::tree::{Arguments, Builder, Term};
use crate::ast::Operator;
use crate::source::Span;
use crate::token::{Lexeme, Token};

type Extra<'a> = Full<Failure, SimpleState<Builder<'a>>, ()>;
pub type Context<'t, 'a, 'b> = MapExtra<'t, 'b, &'t [Lexeme], Extra<'a>>;

/// A parser of tokens that live for `'t`, from a text that lives for `'a`.
pub trait Rule<'t, 'a: 't, Output>: Parser<'t, &'t [Lexeme], Output, Extra<'a>> + Clone + 't {}

impl<'t, 'a: 't, Output, P: Parser<'t, &'t [Lexeme], Output, Extra<'a>> + Clone + 't> Rule<'t, 'a, Output>
    for P
{
}

pub fn token<'t, 'a: 't>(wanted: Token) -> impl Rule<'t, 'a, Span> {
    select! { Lexeme { token, span } if token == wanted => span }
}

/// Values with optional commas between them.
pub fn arguments<'t, 'a: 't>(expression: impl Rule<'t, 'a, Term>) -> impl Rule<'t, 'a, Arguments> {
    // These are reserved for loops, but questions put them between points, and `from` is an option of `canvas`.
    let small_word = select! { lexeme @ Lexeme { token: Token::From | Token::To | Token::By, .. } => lexeme };
    let key = token(Token::Name)
        .then_ignore(token(Token::Naming))
        .map_with(|name, e: &mut Context| e.state().key(name));
    let argument = choice((key, expression, small_word.map_with(leaf)));
    let listed = argument.then_ignore(token(Token::Comma).or_not());
    empty().map(|()| Arguments::default()).foldl(listed.repeated(), Arguments::spliced)
}

pub fn expression<'t, 'a: 't>() -> impl Rule<'t, 'a, Term> {
    recursive(|expression| {
        let arithmetic = signed_power(atom(expression)).pratt((
            infix(left(3), operator(multiplication), binary),
            infix(left(2), operator(addition), binary),
            infix(left(1), operator(comparison), binary),
        ));
        let not = select! { lexeme @ Lexeme { token: Token::Not, .. } => lexeme };
        not.repeated().foldr_with(arithmetic.boxed(), prefix).pratt((
            infix(left(2), token(Token::And).to(Operator::And), binary),
            infix(left(1), token(Token::Or).to(Operator::Or), binary),
        ))
    })
}

fn atom<'t, 'a: 't>(expression: impl Rule<'t, 'a, Term>) -> impl Rule<'t, 'a, Term> {
    let inside = arguments(expression).then(token(Token::CloseParen)).boxed();
    let call = token(Token::Name)
        .then_ignore(token(Token::CallParen))
        .then(inside.clone())
        .map_with(|(name, (arguments, close)), e: &mut Context| e.state().call(name, arguments, close));
    let group = token(Token::OpenParen)
        .then(inside)
        .map(|(open, (arguments, close))| Builder::group(arguments, open.to(close)));
    let single = select! { lexeme @ Lexeme { token, .. } if token.is_leaf() => lexeme };
    choice((call, group, single.map_with(leaf))).labelled(Expected::Value).boxed()
}

/// `-a ^ -b ^ c` is `-(a ^ -(b ^ c))`. It is read as a list and folded from the right.
fn signed_power<'t, 'a: 't>(atom: impl Rule<'t, 'a, Term>) -> impl Rule<'t, 'a, Term> {
    let sign = select! { lexeme @ Lexeme { token: Token::Negative | Token::Positive, .. } => lexeme };
    let signed = sign.repeated().collect::<Vec<_>>().then(atom);
    let exponents = token(Token::Caret).ignore_then(signed.clone()).repeated().collect::<Vec<_>>();
    signed.then(exponents).map_with(|(base, exponents), e: &mut Context| {
        let mut raise = |exponent: Option<Term>, (signs, base): (Vec<Lexeme>, Term)| {
            let power = match exponent {
                Some(exponent) => binary(base, Operator::Power, exponent, e),
                None => base,
            };
            signs.into_iter().rfold(power, |operand, sign| prefix(sign, operand, e))
        };
        let exponent = exponents.into_iter().rfold(None, |exponent, base| Some(raise(exponent, base)));
        raise(exponent, base)
    })
}

fn leaf(lexeme: Lexeme, context: &mut Context) -> Term {
    Term::Value(context.state().leaf(lexeme), 0)
}

fn prefix(operator: Lexeme, operand: Term, context: &mut Context) -> Term {
    context.state().prefix(operator, operand)
}

fn binary(left: Term, operator: Operator, right: Term, context: &mut Context) -> Term {
    context.state().binary(left, operator, right)
}

fn operator<'t, 'a: 't>(
    level: impl Fn(Token) -> Option<Operator> + Clone + 't,
) -> impl Rule<'t, 'a, Operator> {
    chumsky::primitive::select(move |lexeme: Lexeme, _| level(lexeme.token))
}

fn multiplication(token: Token) -> Option<Operator> {
    match token {
        Token::Star => Some(Operator::Multiply),
        Token::Slash => Some(Operator::Divide),
        Token::Percent => Some(Operator::Remainder),
        _ => None,
    }
}

fn addition(token: Token) -> Option<Operator> {
    match token {
        Token::Plus => Some(Operator::Add),
        Token::Minus => Some(Operator::Subtract),
        _ => None,
    }
}

fn comparison(token: Token) -> Option<Operator> {
    match token {
        Token::Equal => Some(Operator::Equal),
        Token::NotEqual => Some(Operator::NotEqual),
        Token::Less => Some(Operator::Less),
        Token::LessOrEqual => Some(Operator::LessOrEqual),
        Token::Greater => Some(Operator::Greater),
        Token::GreaterOrEqual => Some(Operator::GreaterOrEqual),
        _ => None,
    }
}
