//! Tests that run the real binary.

mod errors;
mod language;
mod limits;
mod support;
