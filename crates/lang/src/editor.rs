//! What an editor needs to colour a script and to explain its faults. No part of the library's promise.

use std::ops::Range;

use logos::Logos;

use crate::Diagnostic;
use crate::token::Token;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Keyword,
    Name,
    Number,
    Text,
    Color,
    Comment,
    /// What comes next starts a statement.
    Break,
    Sign,
}

/// The tokens of any text, with their bytes.
pub fn tokens(text: &str) -> impl Iterator<Item = (Kind, Range<usize>)> {
    Token::lexer(text).spanned().map(|(token, bytes)| {
        let kind = match token.unwrap_or(Token::Unknown) {
            token if token.is_reserved() => Kind::Keyword,
            Token::Name => Kind::Name,
            Token::Number => Kind::Number,
            Token::Text | Token::UnclosedText => Kind::Text,
            Token::Color => Kind::Color,
            Token::Comment | Token::NearColor => Kind::Comment,
            Token::Newline | Token::Semicolon | Token::OpenBrace | Token::CloseBrace => Kind::Break,
            _ => Kind::Sign,
        };
        (kind, bytes)
    })
}

/// A diagnostic's helps, then its notes.
pub fn advice(diagnostic: &Diagnostic) -> impl Iterator<Item = &str> {
    diagnostic.0.helps.iter().chain(&diagnostic.0.notes).map(String::as_str)
}
