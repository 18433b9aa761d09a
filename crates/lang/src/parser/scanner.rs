//! Cuts a script into clauses, and settles the tokens whose meaning depends on the spaces around them.

use std::ops::Range;

use logos::{Lexer, Logos};

use super::{MAX_NESTING, equation, explain, too_deep};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::token::{Lexeme, Token, is_space};

/// Enough to make building a parser for them cheap, and few enough to stay in the cache.
const BATCH_SIZE: usize = 4096;
const MAX_WARNINGS: usize = 3;
const MAX_CLAUSE_LEXEMES: usize = 8_000_000;

/// A statement without its block.
pub struct Clause {
    /// Its place in the batch. Only a clause with a brace is ever empty.
    pub lexemes: Range<usize>,
    /// The `{` or `}` that follows it.
    pub brace: Option<Lexeme>,
    pub error: Option<Diagnostic>,
}

#[derive(Default)]
pub struct Batch {
    pub lexemes: Vec<Lexeme>,
    pub clauses: Vec<Clause>,
}

pub struct Scanner<'a> {
    lexer: Lexer<'a, Token>,
    /// The token that showed the previous clause to be over.
    held: Option<Lexeme>,
    open_parens: Vec<Span>,
    /// Parentheses already found to have no partner, so that no text is searched for one twice.
    unclosed: Vec<Span>,
    /// Where the latest equation ends.
    equation_end: u32,
    pub warnings: Vec<Diagnostic>,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        let lexer = Token::lexer(text);
        Scanner {
            lexer,
            held: None,
            open_parens: Vec::new(),
            unclosed: Vec::new(),
            equation_end: 0,
            warnings: Vec::new(),
        }
    }

    /// Replaces the batch with the next clauses; false at the end of the text.
    pub fn refill(&mut self, batch: &mut Batch) -> bool {
        batch.lexemes.clear();
        batch.clauses.clear();
        while batch.lexemes.len() + batch.clauses.len() < BATCH_SIZE
            && let Some(clause) = self.clause(&mut batch.lexemes)
        {
            let failed = clause.error.is_some();
            batch.clauses.push(clause);
            if failed {
                // It may be the last error to report, and recovering from one is not cheap.
                break;
            }
        }
        !batch.clauses.is_empty()
    }

    fn clause(&mut self, lexemes: &mut Vec<Lexeme>) -> Option<Clause> {
        let start = lexemes.len();
        let mut error = None;
        let mut line_ended = false;
        let brace = loop {
            let Some(mut lexeme) = self.next() else { break None };
            let so_far = &lexemes[start..];
            match lexeme.token {
                Token::OpenBrace | Token::CloseBrace => break Some(lexeme),
                Token::Newline | Token::Semicolon if so_far.is_empty() => continue,
                Token::Newline => {
                    // The clause goes on if the next line starts with its `{`.
                    line_ended =
                        error.is_some() || self.open_parens.iter().all(|paren| self.unclosed.contains(paren));
                    continue;
                }
                _ if line_ended => {
                    self.held = Some(lexeme);
                    break None;
                }
                Token::Semicolon if self.open_parens.is_empty() => break None,
                _ if error.is_some() => continue,
                _ => {}
            }
            let text = self.lexer.source();
            if lexeme.span.start < self.equation_end {
                lexemes.extend(
                    so_far.last().and_then(|&previous| equation::unwritten_product(text, previous, lexeme)),
                );
            } else if equation::may_follow(text, lexeme, so_far) {
                self.equation_end = equation::end(self.lexer.clone()).unwrap_or(0);
            }
            error = self.settle(&mut lexeme, &lexemes[start..]).err();
            lexemes.push(lexeme);
        };
        let brace = match self.open_parens.first() {
            Some(&paren) if error.is_none() => {
                error = Some(explain::unclosed_paren(paren));
                if line_ended { brace } else { self.resume_after_unclosed(brace) }
            }
            _ => brace,
        };
        self.open_parens.clear();
        (lexemes.len() > start || brace.is_some()).then_some(Clause {
            lexemes: start..lexemes.len(),
            brace,
            error,
        })
    }

    /// An unclosed parenthesis has swallowed the lines after its own; they may have errors to report too.
    fn resume_after_unclosed(&mut self, brace: Option<Lexeme>) -> Option<Lexeme> {
        let text = self.lexer.source();
        let from = self.open_parens[0].start as usize;
        let swallowed = &text[from..brace.map_or(text.len(), |brace| brace.span.start as usize)];
        let Some(line_end) = swallowed.trim_end().find('\n') else { return brace };
        self.unclosed = self.open_parens.clone();
        self.lexer = Token::lexer(text);
        self.lexer.bump(from + line_end);
        None
    }

    fn next(&mut self) -> Option<Lexeme> {
        if let Some(held) = self.held.take() {
            return Some(held);
        }
        loop {
            let token = self.lexer.next()?.unwrap_or(Token::Unknown);
            let span = Span::of(self.lexer.span());
            match token {
                Token::NearColor if self.warnings.len() < MAX_WARNINGS => {
                    self.warnings.push(explain::near_color(span))
                }
                Token::NearColor | Token::Comment => {}
                Token::Number | Token::Name
                    if self
                        .lexer
                        .remainder()
                        .as_bytes()
                        .first()
                        .is_some_and(|next| b".\xc2".contains(next)) =>
                {
                    return Some(self.with_suffix(Lexeme { token, span }));
                }
                _ => return Some(Lexeme { token, span }),
            }
        }
    }

    /// Takes in the `.x` of `A.x`, and passes over the sign of `30°`.
    fn with_suffix(&mut self, lexeme: Lexeme) -> Lexeme {
        let mut rest = self.lexer.remainder().chars();
        match (lexeme.token, rest.next(), rest.next()) {
            (Token::Number, Some(sign @ ('°' | 'º')), _) => self.lexer.bump(sign.len_utf8()),
            (Token::Name, Some('.'), Some('x' | 'y' | 'X' | 'Y'))
                if !rest.next().is_some_and(|next| next.is_alphanumeric() || next == '_') =>
            {
                self.lexer.bump(2);
                return Lexeme { token: Token::Part, span: Span::of(self.lexer.span()) };
            }
            _ => {}
        }
        lexeme
    }

    /// Gives a token its final meaning, now that the tokens before it are known.
    fn settle(&mut self, lexeme: &mut Lexeme, so_far: &[Lexeme]) -> Result<(), Diagnostic> {
        let (text, span) = (self.lexer.source(), lexeme.span);
        let touching = so_far.last().filter(|previous| previous.span.end == span.start);
        let follows_value = so_far.len() > 1 && so_far[so_far.len() - 1].token.ends_value();
        match (touching.map(|previous| previous.token), lexeme.token) {
            (_, Token::Unknown) => return Err(explain::unknown_character(text, span)),
            (_, Token::UnclosedText) => return Err(explain::unclosed_text(span)),
            (Some(Token::Number), Token::Number | Token::Name | Token::OpenParen) => {
                return Err(explain::joined_to_number(text, so_far[so_far.len() - 1].span, *lexeme));
            }
            (previous, Token::OpenParen) => {
                if self.open_parens.len() == MAX_NESTING {
                    return Err(too_deep(span, "parentheses are"));
                }
                self.open_parens.push(span);
                if previous == Some(Token::Name) && follows_value {
                    lexeme.token = Token::CallParen;
                }
            }
            (_, Token::CloseParen) => {
                self.open_parens.pop().ok_or_else(|| explain::unopened(span, ')', '('))?;
            }
            (_, Token::Semicolon) => lexeme.token = Token::Comma,
            (_, Token::Assign) if span.start < self.equation_end => lexeme.token = Token::Equal,
            (_, Token::Assign)
                if follows_value
                    && so_far[so_far.len() - 1].token == Token::Name
                    && self.names_arguments(so_far) =>
            {
                lexeme.token = Token::Naming
            }
            (_, Token::Plus) if !follows_value => lexeme.token = Token::Positive,
            (_, Token::Minus) if !follows_value => lexeme.token = Token::Negative,
            (None, Token::Minus)
                if !self.lexer.remainder().starts_with(is_space)
                    && span.start >= self.equation_end
                    && self.in_arguments(so_far) =>
            {
                lexeme.token = Token::Negative;
            }
            _ => {}
        }
        if so_far.len() == MAX_CLAUSE_LEXEMES {
            return Err(explain::too_long(so_far[0].span, MAX_CLAUSE_LEXEMES));
        }
        Ok(())
    }

    fn names_arguments(&self, so_far: &[Lexeme]) -> bool {
        so_far[0].token == Token::Name
            && so_far[1].token != Token::Assign
            && !explain::declares(&self.lexer.source()[so_far[0].span.range()])
    }

    /// Where only one value can stand, as in `let last = n -1`, a minus has no argument to start.
    fn in_arguments(&self, so_far: &[Lexeme]) -> bool {
        let is = |index: usize, token| so_far.get(index).is_some_and(|lexeme| lexeme.token == token);
        !self.open_parens.is_empty() || (is(0, Token::Name) && !is(1, Token::Assign))
    }
}
