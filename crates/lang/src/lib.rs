//! The `.draw` language: text to a syntax tree, or to diagnostics.
//!
//! This crate knows how a script is spelled, not what its words mean: `circle 0 0 10` is a name with three
//! arguments.
//!
//! ```
//! let source = lang::Source::new("a.draw", lang::decode(b"circle 0 0 10\r\nlet r = 1 +").unwrap());
//! let errors = lang::parse(&source).unwrap_err();
//! assert_eq!(errors[0].message(), "expected a value after `+`");
//! assert!(errors[0].render(&source, false).contains("a.draw:2:11"));
//! ```

pub mod ast;
mod decode;
mod diagnostic;
#[doc(hidden)]
pub mod editor;
mod parser;
mod printable;
mod report;
mod source;
mod token;

pub use decode::{DecodeError, decode};
pub use diagnostic::Diagnostic;
pub use parser::{MAX_ERRORS, MAX_SCRIPT_BYTES, parse};
pub use printable::printable;
pub use source::{Source, Span};
