//! The syntax tree. No tree is more than 200 blocks and 200 expressions deep, so it is safe to recurse on.

use std::collections::HashMap;

use crate::diagnostic::Diagnostic;
use crate::source::Span;

/// A whole script.
#[derive(Debug)]
#[non_exhaustive]
pub struct Script<'a> {
    /// The statements outside all blocks.
    pub statements: Vec<Statement>,
    /// The spelling of each [`Symbol`].
    pub symbols: Symbols<'a>,
    /// What is legal, but probably not meant.
    pub warnings: Vec<Diagnostic>,
}

/// Stands for a name or a quoted text. Equal spellings have equal symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Symbol(u32);

impl Symbol {
    /// The symbol's place in [`Symbols::spellings`].
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The names and quoted texts of a script.
#[derive(Debug, Default)]
pub struct Symbols<'a> {
    spellings: Vec<&'a str>,
    known: HashMap<&'a str, Symbol>,
}

impl<'a> Symbols<'a> {
    /// Each distinct name and text, in the order of first use.
    pub fn spellings(&self) -> &[&'a str] {
        &self.spellings
    }

    pub(crate) fn intern(&mut self, spelling: &'a str) -> Symbol {
        *self.known.entry(spelling).or_insert_with(|| {
            self.spellings.push(spelling);
            Symbol(self.spellings.len() as u32 - 1)
        })
    }
}

/// A name and its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name {
    /// Which name.
    pub symbol: Symbol,
    /// Where it is written.
    pub span: Span,
}

/// A statement and its place.
#[derive(Debug, PartialEq)]
#[non_exhaustive]
pub struct Statement {
    /// What it says.
    pub kind: StatementKind,
    /// Where it is written, up to its block if it has one.
    pub span: Span,
}

/// What a statement says. The rare kinds are boxed to keep the common one small.
#[derive(Debug, PartialEq)]
#[non_exhaustive]
pub enum StatementKind {
    /// `NAME ARGUMENT …`, with parenthesised lists spliced in.
    Call(Name, Box<[Expr]>),
    /// `NAME ARGUMENT … { … }`
    CallWithBlock(Box<CallWithBlock>),
    /// `let NAME = VALUE`
    Let(Name, Box<Expr>),
    /// `NAME = VALUE`
    Assign(Name, Box<Expr>),
    /// `for NAME from A to B by STEP { … }`
    For(Box<For>),
    /// `if TEST { … } else if TEST { … } else { … }`
    If(Vec<Branch>),
    /// `def NAME PARAMETER … { … }`
    Def(Box<Def>),
}

/// A statement such as `polygon filled { … }`.
#[derive(Debug, PartialEq)]
#[non_exhaustive]
pub struct CallWithBlock {
    /// The first word.
    pub name: Name,
    /// What follows it, with parenthesised lists spliced in.
    pub arguments: Box<[Expr]>,
    /// The block.
    pub body: Vec<Statement>,
}

/// A counted loop.
#[derive(Debug, PartialEq)]
#[non_exhaustive]
pub struct For {
    /// The name that counts.
    pub counter: Name,
    /// The value after `from`.
    pub first: Expr,
    /// The value after `to`.
    pub last: Expr,
    /// The value after `by`.
    pub step: Option<Expr>,
    /// The block.
    pub body: Vec<Statement>,
}

/// One block of an `if`.
#[derive(Debug, PartialEq)]
#[non_exhaustive]
pub struct Branch {
    /// The test; a final `else` has none.
    pub test: Option<Expr>,
    /// The block.
    pub body: Vec<Statement>,
}

/// A statement of the script's own.
#[derive(Debug, PartialEq)]
#[non_exhaustive]
pub struct Def {
    /// What it is called.
    pub name: Name,
    /// The names that its arguments get.
    pub parameters: Vec<Name>,
    /// The block.
    pub body: Vec<Statement>,
}

/// An expression and its place.
#[derive(Debug, PartialEq)]
#[non_exhaustive]
pub struct Expr {
    /// What it says.
    pub kind: ExprKind,
    /// Where it is written.
    pub span: Span,
}

/// What an expression says.
#[derive(Debug, PartialEq)]
#[non_exhaustive]
pub enum ExprKind {
    /// A finite number, with its sign.
    Number(f64),
    /// `#rgb` or `#rrggbb`, as red, green and blue.
    Color([u8; 3]),
    /// Quoted text, without the quotes.
    Text(Symbol),
    /// A variable or a built-in word.
    Name(Symbol),
    /// `-VALUE`
    Negate(Box<Expr>),
    /// `not VALUE`
    Not(Box<Expr>),
    /// `LEFT OPERATOR RIGHT`
    Binary(Operator, Box<[Expr; 2]>),
    /// `NAME(ARGUMENT, …)`, with parenthesised lists spliced in.
    Call(Box<(Name, Box<[Expr]>)>),
    /// `(X, Y)`, as the whole value of a `let` or an assignment.
    Point(Box<[Expr; 2]>),
    /// `NAME.x`
    X(Symbol),
    /// `NAME.y`
    Y(Symbol),
    /// `NAME=` among arguments, which names the values after it.
    Key(Symbol),
}

/// What joins two values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operator {
    /// `+`
    Add,
    /// `-`
    Subtract,
    /// `*`
    Multiply,
    /// `/`
    Divide,
    /// `%`
    Remainder,
    /// `^`
    Power,
    /// `==`
    Equal,
    /// `!=`
    NotEqual,
    /// `<`
    Less,
    /// `<=`
    LessOrEqual,
    /// `>`
    Greater,
    /// `>=`
    GreaterOrEqual,
    /// `and`
    And,
    /// `or`
    Or,
}
