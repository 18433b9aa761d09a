//! The built-in statements, a folder for each family. Nothing above this names a shape.

mod command;
mod curve;
mod draft;
mod fill;
mod foreign;
mod general;
mod line;
mod operation;
mod point;
mod polygon;
pub mod practice;
mod sketch;
mod slides;
mod spline;
mod stroke;
#[cfg(test)]
mod tests;
mod text;

pub use command::Command;
pub use draft::{Draft, ROUNDED};
pub use foreign::translation;
pub use sketch::{Sketching, no_paint};

use crate::model::form::mistakes::Written;
use crate::model::form::{Choice, Form, Group, Tail};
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
    &curve::ARC,
    &polygon::TRIANGLE,
    &polygon::POLYGON,
    &polygon::VERTEX,
    &polygon::RING,
    &polygon::RECT,
    &polygon::REGULAR,
    &spline::BEZIER,
    &spline::HERMITE,
    &spline::BSPLINE,
    &text::TEXT,
    &fill::FILL,
    &operation::TRANSLATE,
    &operation::SCALE,
    &operation::ROTATE,
    &operation::REFLECT,
    &operation::SHEAR,
    &operation::MATRIX,
    &operation::VIEWPORT,
    &operation::CLIP,
    &polygon::INSIDE,
    &polygon::CLASSIFY,
    &general::ADDRESS,
    &general::SCREEN,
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

impl Statement {
    /// Whether `then` may follow it.
    pub fn is_operation(&self) -> bool {
        operation::THEN.is_among(self.form.groups)
    }

    /// What a script needs that has it with these options; `has_none` says that its last value is `none`.
    pub fn sketching(&self, choices: &[&Choice], has_none: bool) -> Sketching {
        let is_unseen = has_none && !std::ptr::eq(self, &general::PRINT);
        if is_unseen || self.is_operation() || stroke::is_named(choices) {
            Sketching::InPassing
        } else {
            Sketching::No
        }
    }

    /// What a script needs that has it with no block.
    pub fn sketching_alone(&self) -> Sketching {
        if self.is_operation() { Sketching::Kept } else { Sketching::No }
    }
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
