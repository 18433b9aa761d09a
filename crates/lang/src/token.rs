//! The words of the language.

use logos::{Lexer, Logos};

use crate::source::Span;

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(skip r"[ \t\r\x0c\x1a\u{a0}\u{2000}-\u{200b}\u{202f}\u{205f}\u{3000}\u{feff}]+")]
pub(crate) enum Token {
    #[regex(r"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")]
    Number,
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Name,
    #[regex("[\"“”„]", |lexer| quoted(lexer, &['"', '“', '”']))]
    #[regex("['‘’]", |lexer| quoted(lexer, &['\'', '‘', '’']))]
    Text,
    UnclosedText,
    #[token("#", color_or_comment)]
    Color,
    /// A comment that looks like a colour with too few or too many digits.
    NearColor,
    #[token("//", skip_line)]
    Comment,

    #[token("let", ignore(case))]
    Let,
    #[token("for", ignore(case))]
    For,
    #[token("from", ignore(case))]
    From,
    #[token("to", ignore(case))]
    To,
    #[token("by", ignore(case))]
    By,
    #[token("if", ignore(case))]
    If,
    #[token("else", ignore(case))]
    Else,
    #[token("def", ignore(case))]
    Def,
    #[token("and", ignore(case))]
    And,
    #[token("or", ignore(case))]
    Or,
    #[token("not", ignore(case))]
    Not,

    #[token("+")]
    Plus,
    #[regex("[-−–]")]
    Minus,
    /// A plus that starts a value, and so never adds.
    Positive,
    /// A minus that starts a value, and so never subtracts.
    Negative,
    #[regex("[*×]")]
    Star,
    #[regex("[/÷]")]
    Slash,
    #[token("%")]
    Percent,
    #[token("^")]
    Caret,
    #[token("==")]
    Equal,
    #[regex("!=|≠")]
    NotEqual,
    #[token("<")]
    Less,
    #[regex("<=|≤")]
    LessOrEqual,
    #[token(">")]
    Greater,
    #[regex(">=|≥")]
    GreaterOrEqual,
    #[token("=")]
    Assign,

    /// An `=` among arguments, after the name that it gives them.
    Naming,
    /// `A.x` or `A.y`.
    Part,
    #[regex("[(（]")]
    OpenParen,
    /// An opening parenthesis that touches a name, other than a statement's first.
    CallParen,
    #[regex("[)）]")]
    CloseParen,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[regex("[,，]")]
    Comma,
    #[token(";")]
    Semicolon,
    /// A slide's soft line break is a vertical tab.
    #[regex(r"[\n\x0b\u{2028}\u{2029}]")]
    Newline,
    Unknown,
}

impl Token {
    /// Whether it is a whole value.
    pub fn is_leaf(self) -> bool {
        matches!(self, Token::Number | Token::Name | Token::Part | Token::Color | Token::Text)
    }

    pub fn ends_value(self) -> bool {
        self.is_leaf() || self == Token::CloseParen
    }

    pub fn is_reserved(self) -> bool {
        use Token::*;
        matches!(self, Let | For | From | To | By | If | Else | Def | And | Or | Not)
    }
}

/// A token and its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Lexeme {
    pub token: Token,
    pub span: Span,
}

/// Text has no escapes, so that a Windows path can be pasted in.
fn quoted(lexer: &mut Lexer<'_, Token>, closers: &[char]) -> Token {
    let rest = lexer.remainder();
    match rest.char_indices().find(|(_, character)| *character == '\n' || closers.contains(character)) {
        Some((index, closer)) if closer != '\n' => {
            lexer.bump(index + closer.len_utf8());
            Token::Text
        }
        _ => {
            skip_line(lexer);
            Token::UnclosedText
        }
    }
}

fn color_or_comment(lexer: &mut Lexer<'_, Token>) -> Token {
    let before = lexer.source()[..lexer.span().start].trim_end_matches(|c| c != '\n' && is_space(c));
    let starts_line = before.is_empty() || before.ends_with('\n');
    let rest = lexer.remainder();
    let word = rest.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or("");
    let is_hex = !starts_line && word.bytes().all(|byte| byte.is_ascii_hexdigit());
    if is_hex && matches!(word.len(), 3 | 6) {
        lexer.bump(word.len());
        return Token::Color;
    }
    skip_line(lexer);
    let is_alone = lexer.slice()[1..].trim_end() == word;
    if is_hex && is_alone && matches!(word.len(), 4..=8) { Token::NearColor } else { Token::Comment }
}

fn skip_line(lexer: &mut Lexer<'_, Token>) {
    let rest = lexer.remainder();
    lexer.bump(rest.find('\n').unwrap_or(rest.len()));
}

pub(crate) fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200b}' | '\u{feff}')
}
