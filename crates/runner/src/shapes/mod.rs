//! The built-in statements, a folder for each family. Nothing above this names a shape.

mod command;
mod curve;
mod draft;
mod fill;
mod foreign;
mod general;
mod line;
mod point;
mod polygon;
pub mod practice;
#[cfg(test)]
mod tests;

pub use command::Command;
pub use draft::Draft;
pub use foreign::translation;

use crate::model::form::mistakes::Written;
use crate::model::form::{Form, Group, Tail};
use crate::model::slip::Trials;
use crate::model::{Arguments, Outcome};
use command::Stored;

/// In the order in which `runner help` lists them.
pub static STATEMENTS: &[&Statement] = &[
    &general::CANVAS,
    &general::COLOR,
    &point::POINT,
    &line::LINE,
    &polygon::POLYLINE,
    &curve::CIRCLE,
    &curve::ELLIPSE,
    &polygon::POLYGON,
    &polygon::VERTEX,
    &polygon::RING,
    &polygon::RECT,
    &polygon::REGULAR,
    &fill::FILL,
    &polygon::INSIDE,
    &polygon::CLASSIFY,
    &general::ADDRESS,
    &general::PRINT,
];

/// The statements that `runner grade` takes.
pub static TRIALS: &[&Trials] = &[&line::LINES, &curve::CIRCLES, &curve::ELLIPSES, &polygon::POLYGONS];

/// What a statement does when it runs.
pub type Run = fn(&mut dyn Arguments, &mut Draft) -> Outcome;

pub struct Statement {
    pub form: Form,
    pub run: Run,
    /// If it may have a block.
    pub block: Option<Block>,
}

/// What a statement does instead when a block follows it.
pub struct Block {
    /// Refuses, before the script runs, values that do not go with a block.
    pub check: fn(&Form, &[Written]) -> Outcome,
    pub open: Run,
    pub close: Run,
}

const PAINT: Tail = Tail::Optional("PAINT");

pub fn named(word: &str) -> Option<&'static Statement> {
    let has_name =
        |statement: &&Statement| statement.form.names.iter().any(|name| name.eq_ignore_ascii_case(word));
    STATEMENTS.iter().copied().find(has_name)
}

pub fn forms() -> impl Iterator<Item = &'static Form> {
    STATEMENTS.iter().map(|statement| &statement.form)
}

/// The first statement that has an option starting with this word.
pub fn with_option(word: &str) -> Option<(&'static Form, &'static Group)> {
    forms().find_map(|form| Some((form, form.group_of(word)?)))
}
