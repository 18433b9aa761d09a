//! Makes the nodes of expressions, and refuses those that parse but mean nothing.

use std::collections::VecDeque;

use super::{MAX_NESTING, explain, too_deep};
use crate::ast::{Expr, ExprKind, Name, Operator, Statement, Symbol, Symbols};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::token::{Lexeme, Token};

const MAX_SYMBOLS: usize = 1_000_000;
/// What an allocator adds to each block, roughly.
const OVERHEAD: usize = 16;

/// What an expression parses to.
pub enum Term {
    /// A value, and how many operators and calls deep it is.
    Value(Expr, usize),
    /// Several values in parentheses, or none.
    List(Arguments, Span),
}

impl Term {
    fn span(&self) -> Span {
        match self {
            Self::Value(value, _) => value.span,
            Self::List(_, span) => *span,
        }
    }
}

#[derive(Default)]
pub struct Arguments {
    values: VecDeque<Expr>,
    depth: usize,
}

impl Arguments {
    pub fn into_values(self) -> Box<[Expr]> {
        Vec::from(self.values).into()
    }

    pub fn spliced(mut self, term: Term) -> Self {
        match term {
            Term::Value(value, depth) => {
                self.values.push_back(value);
                self.depth = self.depth.max(depth);
            }
            // The shorter list joins the longer, or a long one would be copied at each level of nesting.
            Term::List(mut list, _) if list.values.len() > self.values.len() => {
                self.values.into_iter().rev().for_each(|value| list.values.push_front(value));
                return Arguments { values: list.values, depth: self.depth.max(list.depth) };
            }
            Term::List(list, _) => {
                self.values.extend(list.values);
                self.depth = self.depth.max(list.depth);
            }
        }
        self
    }
}

/// The parser's state.
pub struct Builder<'a> {
    text: &'a str,
    pub symbols: Symbols<'a>,
    /// The first thing refused in this clause.
    error: Option<Diagnostic>,
    node_bytes: usize,
}

impl<'a> Builder<'a> {
    pub fn new(text: &'a str) -> Self {
        Builder { text, symbols: Symbols::default(), error: None, node_bytes: 0 }
    }

    pub fn take_error(&mut self) -> Option<Diagnostic> {
        self.error.take()
    }

    /// Estimates the size of the whole tree once this clause is in it.
    pub fn charge(&mut self, lexemes: &[Lexeme]) -> usize {
        let bytes = |lexeme: &Lexeme| match lexeme.token {
            Token::Comma | Token::OpenParen | Token::CloseParen => 0,
            token if token.is_leaf() => size_of::<Expr>(),
            _ => size_of::<Expr>() + OVERHEAD,
        };
        self.node_bytes += size_of::<Statement>() + OVERHEAD + lexemes.iter().map(bytes).sum::<usize>();
        self.node_bytes
    }

    pub fn name(&mut self, span: Span) -> Name {
        Name { symbol: self.symbol(&self.text[span.range()], span), span }
    }

    fn symbol(&mut self, spelling: &'a str, span: Span) -> Symbol {
        if self.symbols.spellings().len() <= MAX_SYMBOLS {
            return self.symbols.intern(spelling);
        }
        self.refuse(|| {
            Diagnostic::error(
                span,
                format!("the script has more different names and texts than the limit of {MAX_SYMBOLS}"),
            )
        });
        self.symbols.intern("")
    }

    /// A value of one token.
    pub fn leaf(&mut self, Lexeme { token, span }: Lexeme) -> Expr {
        let spelling = &self.text[span.range()];
        let kind = match token {
            // Whole numbers are much quicker to read.
            Token::Number if let Ok(whole) = spelling.parse::<u32>() => ExprKind::Number(whole.into()),
            Token::Number => match spelling.parse() {
                Ok(number) if f64::is_finite(number) => ExprKind::Number(number),
                _ => self.refuse(|| Diagnostic::error(span, "this number is too large")),
            },
            Token::Color => ExprKind::Color(channels(&spelling[1..])),
            Token::Text => {
                let mut inside = spelling.chars();
                inside.next();
                inside.next_back();
                ExprKind::Text(self.symbol(inside.as_str(), span))
            }
            Token::Part => {
                let name = self.symbol(&spelling[..spelling.len() - 2], span);
                if spelling.ends_with(['x', 'X']) { ExprKind::X(name) } else { ExprKind::Y(name) }
            }
            _ => ExprKind::Name(self.symbol(spelling, span)),
        };
        Expr { kind, span }
    }

    pub fn key(&mut self, span: Span) -> Term {
        Term::Value(Expr { kind: ExprKind::Key(self.name(span).symbol), span }, 0)
    }

    pub fn group(mut inside: Arguments, span: Span) -> Term {
        let is_single = inside.values.len() == 1;
        match inside.values.pop_back_if(|_| is_single) {
            Some(value) => Term::Value(Expr { kind: value.kind, span }, inside.depth),
            None => Term::List(inside, span),
        }
    }

    pub fn call(&mut self, name: Span, arguments: Arguments, close: Span) -> Term {
        let depth = arguments.depth;
        let call = Box::new((self.name(name), arguments.into_values()));
        self.node(ExprKind::Call(call), name.to(close), depth)
    }

    pub fn prefix(&mut self, operator: Lexeme, operand: Term) -> Term {
        let (operand, depth) = self.measured(operand);
        let span = operator.span.to(operand.span);
        match (operator.token, &operand.kind) {
            (Token::Not, _) => self.node(ExprKind::Not(Box::new(operand)), span, depth),
            (Token::Positive, _) => Term::Value(Expr { kind: operand.kind, span }, depth),
            (_, ExprKind::Number(number)) => {
                Term::Value(Expr { kind: ExprKind::Number(-number), span }, depth)
            }
            _ => self.node(ExprKind::Negate(Box::new(operand)), span, depth),
        }
    }

    pub fn binary(&mut self, left: Term, operator: Operator, right: Term) -> Term {
        // Beside a list, as in `(1, 2) and (3, 4)`, it is no logic.
        if operator == Operator::And && (matches!(left, Term::List(..)) || matches!(right, Term::List(..))) {
            let span = left.span().to(right.span());
            return Term::List(Arguments::default().spliced(left).spliced(right), span);
        }
        let ((left, left_depth), (right, right_depth)) = (self.measured(left), self.measured(right));
        let span = left.span.to(right.span);
        if let ExprKind::Binary(inner, operands) = &left.kind
            && compares(operator)
            && compares(*inner)
            && operands[1].span.end == left.span.end
        {
            self.refuse(|| explain::chained_comparison(span));
        }
        self.node(ExprKind::Binary(operator, Box::new([left, right])), span, left_depth.max(right_depth))
    }

    /// A term in a place for exactly one value.
    pub fn single(&mut self, term: Term) -> Expr {
        self.measured(term).0
    }

    /// Two values with no comma, as in `(n -1)`, are more likely a subtraction.
    pub fn single_or_point(&mut self, term: Term) -> Expr {
        let has_comma = |x: &Expr, y: &Expr| {
            self.text[x.span.end as usize..y.span.start as usize].contains([',', '，', ';'])
        };
        match term {
            Term::List(Arguments { mut values, .. }, span)
                if values.len() == 2 && has_comma(&values[0], &values[1]) =>
            {
                let pair = [(); 2].map(|()| values.pop_front().expect("there are two"));
                Expr { kind: ExprKind::Point(Box::new(pair)), span }
            }
            term => self.single(term),
        }
    }

    fn measured(&mut self, term: Term) -> (Expr, usize) {
        match term {
            Term::Value(value, depth) => (value, depth),
            Term::List(list, span) => {
                let text = self.text;
                (
                    Expr {
                        kind: self.refuse(|| explain::list_as_value(text, span, &list.into_values())),
                        span,
                    },
                    0,
                )
            }
        }
    }

    /// Dropping or walking a tree recurses, so one that is too deep is never built.
    fn node(&mut self, kind: ExprKind, span: Span, depth_below: usize) -> Term {
        if depth_below < MAX_NESTING {
            return Term::Value(Expr { kind, span }, depth_below + 1);
        }
        let help = "each operator in a chain is a level; work out a part of it first with `let`";
        Term::Value(
            Expr { kind: self.refuse(|| too_deep(span, "this expression is").with_help(help)), span },
            0,
        )
    }

    /// Records an error, and gives a value that lets the parse go on.
    fn refuse(&mut self, error: impl FnOnce() -> Diagnostic) -> ExprKind {
        self.error.get_or_insert_with(error);
        ExprKind::Number(0.0)
    }
}

fn compares(operator: Operator) -> bool {
    use Operator::*;
    matches!(operator, Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual)
}

/// From three or six hex digits.
fn channels(digits: &str) -> [u8; 3] {
    let width = digits.len() / 3;
    let scale = if width == 1 { 0x11 } else { 1 };
    [0, 1, 2].map(|index| u8::from_str_radix(&digits[index * width..][..width], 16).unwrap_or(0) * scale)
}
