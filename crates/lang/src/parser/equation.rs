//! The equation of a mirror, which is spelled as in algebra: `reflect 3x - 4y + 8 = 0`.

use logos::Lexer;

use crate::source::Span;
use crate::token::{Lexeme, Token};

#[inline]
fn is_word(text: &str, lexeme: Lexeme, word: &str) -> bool {
    lexeme.token == Token::Name && text.as_bytes()[lexeme.span.range()].eq_ignore_ascii_case(word.as_bytes())
}

/// Whether this is a `reflect` that starts a statement, or a link of a chain.
#[inline]
pub fn may_follow(text: &str, lexeme: Lexeme, so_far: &[Lexeme]) -> bool {
    is_word(text, lexeme, "reflect") && so_far.last().is_none_or(|&previous| is_word(text, previous, "then"))
}

/// Where the equation ends that is ahead, if there is one.
pub fn end(mut ahead: Lexer<'_, Token>) -> Option<u32> {
    let mut end = None;
    for index in 0.. {
        let Some(token) = ahead.next().map(|token| token.unwrap_or(Token::Unknown)) else { break };
        let lexeme = Lexeme { token, span: Span::of(ahead.span()) };
        match token {
            Token::Assign if index == 0 => break,
            Token::Newline | Token::Semicolon | Token::OpenBrace | Token::CloseBrace => break,
            _ if is_word(ahead.source(), lexeme, "then") => break,
            _ if token == Token::Assign || end.is_some() => end = Some(lexeme.span.end),
            _ => {}
        }
    }
    end
}

/// The `*` that is meant in `2x`, `2 x`, `(1/2)x` and `3(x + 1)`.
pub fn unwritten_product(text: &str, previous: Lexeme, next: Lexeme) -> Option<Lexeme> {
    let is_factor = is_word(text, next, "x")
        || is_word(text, next, "y")
        || previous.span.end == next.span.start && matches!(next.token, Token::Name | Token::OpenParen);
    (is_factor && matches!(previous.token, Token::Number | Token::CloseParen))
        .then_some(Lexeme { token: Token::Star, span: Span { end: next.span.start, ..next.span } })
}
