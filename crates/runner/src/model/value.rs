//! What an expression gives.

use std::fmt;

use lang::ast::Symbol;
use lang::{Diagnostic, Span};
use raster_core::Color;

use super::Outcome;
use super::number::round;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    /// Always finite.
    Number(f64),
    Color(Color),
    /// A pattern or an image, by its place among the script's.
    Tile(u32),
    Text(Symbol),
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Number,
    Color,
    Tile,
    Text,
    None,
    Uv,
}

impl Value {
    pub fn type_of(self) -> Type {
        match self {
            Self::Number(_) => Type::Number,
            Self::Color(_) => Type::Color,
            Self::Tile(_) => Type::Tile,
            Self::Text(_) => Type::Text,
            Self::None => Type::None,
        }
    }
}

impl Type {
    pub fn description(self) -> &'static str {
        match self {
            Self::Number => "a number",
            Self::Color => "a colour",
            Self::Tile => "a pattern or an image",
            Self::Text => "text",
            Self::None => "`none`",
            Self::Uv => "`uv(…)`",
        }
    }

    /// The error for finding this where something else belongs.
    #[cold]
    pub fn instead_of(self, expected: &str, span: Span) -> Diagnostic {
        let found = self.description();
        let error = Diagnostic::error(span, format!("expected {expected}, found {found}"))
            .with_label(format!("this is {found}"));
        match self {
            Self::Text if expected.contains("colour") => {
                error.with_help("a colour has no quotes: `red`, `#ff8000`")
            }
            Self::Number if expected.contains("colour") => {
                error.with_help("write a colour as `red`, `#ff8000` or `rgb(255, 128, 0)`")
            }
            Self::None => error.with_help("`none` is only for a paint, or the ink or the paper of a pattern"),
            Self::Uv => error.with_help("`uv(U, V)` can only follow a vertex of a polygon"),
            _ => error,
        }
    }
}

/// Shows a number to 15 significant digits, which hides the error of binary fractions: 0.1 + 0.2 is 0.3.
pub struct Shown(pub f64);

impl fmt::Display for Shown {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let whole = self.0 as i64;
        if whole as f64 == self.0 && whole.unsigned_abs() <= 1 << 53 {
            return write!(f, "{whole}");
        }
        if (1e-6..1e15).contains(&self.0.abs()) {
            // Powers of ten are exact this far, and scaling is much quicker than formatting twice.
            let mut scale = 1.0;
            while self.0.abs() * scale < 1e14 {
                scale *= 10.0;
            }
            return write!(f, "{}", (self.0 * scale).round() / scale);
        }
        let rounded = format!("{:.14e}", self.0).parse().ok().filter(|rounded: &f64| rounded.is_finite());
        write!(f, "{:e}", rounded.unwrap_or(self.0))
    }
}

#[inline]
pub fn coordinate(number: f64, span: Span) -> Outcome<i32> {
    let rounded = round(number);
    if f64::from(rounded as i32) == rounded {
        return Ok(rounded as i32);
    }
    Err(refused(
        number,
        span,
        format!("this coordinate is outside the limits of {} to {}", i32::MIN, i32::MAX),
    ))
}

/// An error that shows the number at fault.
#[cold]
pub fn refused(number: f64, span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(span, message).with_label(format!("this is {}", Shown(number)))
}
