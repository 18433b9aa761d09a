//! The error type that `chumsky` works with. A parse that succeeds makes and drops many, so it is small.

use chumsky::DefaultExpected;
use chumsky::error::{Error, LabelError};
use chumsky::span::SimpleSpan;
use chumsky::util::MaybeRef;

use crate::token::Lexeme;

/// Where a clause stopped making sense.
#[derive(Clone, Copy, Debug)]
pub struct Failure {
    /// The index of the token; one past the last if the clause ended too soon.
    pub at: usize,
    /// What the grammar needed there.
    pub expected: Option<Expected>,
}

/// In rising order of how much it helps to hear.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Expected {
    Value,
    Name,
    Assign,
    From,
    To,
}

impl Expected {
    pub fn description(self) -> &'static str {
        match self {
            Self::Value => "a value",
            Self::Name => "a name",
            Self::Assign => "`=`",
            Self::From => "`from`",
            Self::To => "`to`",
        }
    }
}

impl<'t> Error<'t, &'t [Lexeme]> for Failure {
    fn merge(self, other: Self) -> Self {
        Failure { expected: self.expected.max(other.expected), ..self }
    }
}

impl<'t> LabelError<'t, &'t [Lexeme], DefaultExpected<'t, Lexeme>> for Failure {
    fn expected_found<E>(_: E, _: Option<MaybeRef<'t, Lexeme>>, span: SimpleSpan) -> Self {
        Failure { at: span.start, expected: None }
    }
}

impl<'t> LabelError<'t, &'t [Lexeme], Expected> for Failure {
    fn expected_found<E: IntoIterator<Item = Expected>>(
        expected: E,
        _: Option<MaybeRef<'t, Lexeme>>,
        span: SimpleSpan,
    ) -> Self {
        Failure { at: span.start, expected: expected.into_iter().max() }
    }

    fn label_with(&mut self, label: Expected) {
        self.expected = Some(label);
    }
}
