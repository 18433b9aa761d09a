//! The wording of syntax errors.

use super::failure::{Expected, Failure};
use crate::ast::Expr;
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::token::{Lexeme, Token};

/// Explains why the grammar refused a clause, which is not empty.
pub fn failure(text: &str, lexemes: &[Lexeme], failure: &Failure) -> Diagnostic {
    let found = lexemes.get(failure.at);
    let previous = failure.at.checked_sub(1).and_then(|index| lexemes.get(index));
    let quoted = |lexeme: &Lexeme| format!("`{}`", brief(text, lexeme.span));
    // After a whole value another is allowed, but is not what is missing.
    let expected = failure.expected.filter(|&expected| {
        expected != Expected::Value || previous.is_some_and(|previous| !previous.token.ends_value())
    });
    let error = match (previous, found, expected) {
        (_, Some(word), Some(Expected::Name)) if word.token.is_reserved() => Diagnostic::error(
            word.span,
            format!("{} is a reserved word, so it cannot be a name", quoted(word)),
        )
        .with_label("choose another name"),
        (Some(previous), Some(found), Some(expected)) => {
            let message = format!(
                "expected {} after {}, found {}",
                expected.description(),
                quoted(previous),
                quoted(found)
            );
            Diagnostic::error(found.span, message).with_label(format!("expected {}", expected.description()))
        }
        (Some(previous), None, Some(expected)) => Diagnostic::error(
            previous.span,
            format!("expected {} after {}", expected.description(), quoted(previous)),
        )
        .with_label("the statement ends here"),
        (Some(_), Some(found), None) => {
            Diagnostic::error(found.span, format!("unexpected {}", quoted(found))).with_label(
                match lexemes[0].token {
                    Token::Name if lexemes[1].token != Token::Assign => {
                        "expected a value, or the end of the statement"
                    }
                    Token::Name | Token::Let => "expected an operator, or the end of the statement",
                    Token::Else if failure.at == 1 => "expected `{` or `if`",
                    Token::Def => "expected `{`",
                    _ => "expected an operator or `{`",
                },
            )
        }
        _ => {
            Diagnostic::error(lexemes[0].span, format!("expected a statement, found {}", quoted(&lexemes[0])))
                .with_label("a statement starts with a word, such as `line`")
        }
    };
    match fix(text, lexemes, previous, found).or_else(|| form(lexemes[0].token)) {
        Some(help) => error.with_help(help),
        None => error,
    }
}

pub fn declares(word: &str) -> bool {
    ["int", "float", "double", "var", "const"].contains(&word)
}

/// Habits from other languages, and from prose.
fn fix(
    text: &str,
    lexemes: &[Lexeme],
    previous: Option<&Lexeme>,
    found: Option<&Lexeme>,
) -> Option<&'static str> {
    use Token::*;
    let first = lexemes[0];
    let declares = declares(&text[first.span.range()]);
    let updates = matches!(lexemes, [_, a, b, ..] if matches!(
        (a.token, b.token),
        (Positive | Negative | Star | Slash, Assign) | (Positive, Positive) | (Negative, Negative)
    ));
    let rest_of_line = text[lexemes[lexemes.len() - 1].span.end as usize..].trim_start_matches(' ');
    Some(match (first.token, previous.map(|lexeme| lexeme.token), found.map(|lexeme| lexeme.token)) {
        (For | Def, ..) => return None,
        (_, Some(Star), Some(Star)) => "a power is written with `^`, as in `r^2`",
        (_, Some(Slash), Some(Star)) | (Slash, None, _) => {
            "a comment starts with `#` or `//`, and ends with its line"
        }
        (_, Some(Less), Some(Greater)) => "\"not equal\" is written `!=`",
        (Name, ..) if updates => "to change a name, give its new value in full, as in `x = x + 1`",
        (_, _, Some(Color)) => {
            "`#` with 3 or 6 hex digits is a colour; for a comment, put a space after the `#`"
        }
        (If | Else, _, Some(Assign)) => "`==` compares; `=` changes a name",
        (Name, _, Some(Assign)) if declares => "a name is defined with `let NAME = VALUE`",
        (Name, _, Some(Assign)) => "only a word can name a value, as in `circle r=10`",

        (_, Some(Assign), None) if rest_of_line.starts_with('#') => {
            "`#` starts a comment unless exactly 3 or 6 hex digits follow it"
        }
        (Number | Negative | OpenParen, None, _) => {
            "to go on over several lines, put all the arguments in parentheses"
        }
        _ => return None,
    })
}

fn form(keyword: Token) -> Option<&'static str> {
    match keyword {
        Token::Let => Some("the form is `let NAME = VALUE`"),
        Token::For => Some("the form is `for NAME from A to B [by STEP] { … }`"),
        Token::If | Token::Else => Some("the form is `if TEST { … } else { … }`"),
        Token::Def => Some("the form is `def NAME PARAM … { … }`"),
        _ => None,
    }
}

/// Source text short enough to quote in a sentence.
fn brief(text: &str, span: Span) -> String {
    let whole = &text[span.range()];
    match whole.char_indices().nth(30) {
        Some((cut, _)) => format!("{}…", &whole[..cut]),
        None => whole.to_owned(),
    }
}

pub fn unknown_character(text: &str, span: Span) -> Diagnostic {
    let start = text.floor_char_boundary(span.start as usize);
    let character = text[start..].chars().next().unwrap_or(char::REPLACEMENT_CHARACTER);
    let code = if character.is_ascii_graphic() {
        String::new()
    } else {
        format!(" (U+{:04X})", u32::from(character))
    };
    let span = Span::of(start..start + character.len_utf8());
    let error = Diagnostic::error(span, format!("unexpected character `{character}`{code}"))
        .with_label("not part of the language");
    error.with_help(match character {
        '&' | '|' | '!' => "tests are joined with the words `and`, `or` and `not`",
        '[' | ']' => "a point is written in round brackets, as in `(3, 4)`",
        ':' => "a block is written in braces, as in `if x > 0 { … }`",
        '°' => "angles are in degrees already; leave the sign out",
        '²' | '³' => "a power is written with `^`, as in `r^2`",
        '—' | '‐' | '‑' | '‒' => "for a minus, type `-`",
        '\\' => "to go on over several lines, put all the arguments in parentheses",
        _ => "remove it, or start a comment with `#`",
    })
}

pub fn joined_to_number(text: &str, number: Span, next: Lexeme) -> Diagnostic {
    let span = number.to(next.span);
    let (left, right) = (brief(text, number), brief(text, next.span));
    let error = Diagnostic::error(span, format!("`{left}{right}` is not a number"));
    match next.token {
        Token::Number => {
            error.with_help("a number has one decimal point at most; a space or a comma separates two")
        }
        _ if left == "0" && right.starts_with(['x', 'X']) => {
            error.with_help("a colour is written as in `#ff8000`")
        }
        _ if let Some(height) = right.strip_prefix(['x', 'X']).filter(|rest| rest.len() > 1)
            && height.bytes().all(|byte| byte.is_ascii_digit()) =>
        {
            error.with_help(format!("write a size as two numbers: `{left} {height}`"))
        }
        _ => error
            .with_help(format!("write `{left}*{right}` to multiply, or `{left} {right}` for two arguments")),
    }
}

pub fn unclosed_text(span: Span) -> Diagnostic {
    Diagnostic::error(span, "this text has no closing quote")
        .with_label("text must end on the line where it starts")
}

pub fn near_color(span: Span) -> Diagnostic {
    Diagnostic::warning(span, "this is a comment, not a colour")
        .with_label("ignored")
        .with_help("a colour has exactly 3 or 6 hex digits; for a comment, put a space after the `#`")
}

pub fn unclosed_paren(span: Span) -> Diagnostic {
    Diagnostic::error(span, "this `(` is never closed").with_label("expected a `)` to match it")
}

pub fn unclosed_block(span: Span) -> Diagnostic {
    Diagnostic::error(span, "this `{` is never closed").with_label("expected a `}` to match it")
}

pub fn unopened(span: Span, closer: char, opener: char) -> Diagnostic {
    Diagnostic::error(span, format!("this `{closer}` closes nothing"))
        .with_label(format!("no `{opener}` matches it"))
}

pub fn block_without_statement(span: Span) -> Diagnostic {
    Diagnostic::error(span, "a block cannot start here")
        .with_help("a block follows `for`, `if`, `else`, `def`, `polygon` or an operation such as `rotate`")
}

pub fn missing_block(span: Span) -> Diagnostic {
    Diagnostic::error(span, "this statement needs a block").with_label("expected `{ … }` after this")
}

pub fn stray_else(span: Span) -> Diagnostic {
    Diagnostic::error(span, "this `else` has no `if`")
        .with_label("it must come straight after the `}` of an `if`")
}

pub fn too_long(span: Span, limit: usize) -> Diagnostic {
    Diagnostic::error(
        span,
        format!("this statement has more words and signs than the limit of {} million", limit / 1_000_000),
    )
    .with_help("a polygon can list its vertices in a block: `polygon { vertex X Y … }`")
}

pub fn chained_comparison(span: Span) -> Diagnostic {
    Diagnostic::error(span, "comparisons cannot be chained")
        .with_help("join them with `and`, as in `0 < x and x < 9`")
}

pub fn list_as_value(text: &str, span: Span, values: &[Expr]) -> Diagnostic {
    let error = Diagnostic::error(span, format!("expected one value, found {}", values.len()))
        .with_label("a list can only stand among arguments");
    let is_signed = |pair: &&[Expr]| {
        text[pair[1].span.range()].starts_with(['-', '−', '–'])
            && !text[pair[0].span.end as usize..pair[1].span.start as usize].contains(',')
    };
    match values.windows(2).find(is_signed) {
        Some(_) => error.with_help(
            "a minus with a space before it and none after starts a new value; to subtract, write `a - b`",
        ),
        None => error,
    }
}
