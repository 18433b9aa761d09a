//! The statements that belong to no shape.

mod canvas;
mod print;
mod screen;

pub use canvas::{ADDRESS, CANVAS};
pub use print::{PRINT, written};
pub use screen::SCREEN;

use super::Statement;
use super::draft::Pen;
use crate::model::form::{Form, Tail};

pub static COLOR: Statement = Statement {
    form: Form {
        names: &["color", "colour"],
        tail: Tail::Required("PAINT"),
        rounded: 0,
        about: "Sets the pen. Statements that name no paint use it; it is black at first.",
        example: "color crimson\nline 0 0 8 3",
        ..Form::BARE
    },
    run: |arguments, draft| arguments.paint(0).map(|paint| draft.pen = Pen(paint)),
    block: None,
};
