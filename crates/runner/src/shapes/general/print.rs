//! `print`.

use crate::model::budget::ALLOCATION;
use crate::model::form::{Form, Tail};
use crate::model::{Action, Arguments, Ground, Outcome};
use crate::shapes::{Draft, Statement};

pub static PRINT: Statement = Statement {
    form: Form {
        names: &["print"],
        tail: Tail::Many("VALUE …"),
        rounded: 0,
        about: "Prints values on one line.",
        example: "print \"slope\" (18 - 10) / (30 - 20)",
        ..Form::BARE
    },
    run: print,
    block: None,
};

fn print(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let (mut line, span) = (String::new(), arguments.span());
    for index in 0..arguments.count() {
        let text = arguments.shown(index)?;
        // A growing line may take twice its length.
        arguments.budget().allocate(2 * text.len() + ALLOCATION, span)?;
        line += if index == 0 { "" } else { " " };
        line += &text;
    }
    draft.ask(arguments, Printed(line.into()))
}

struct Printed(Box<str>);

impl Action for Printed {
    fn answer(&self, _: Ground<'_>) -> Option<String> {
        Some(self.0.to_string())
    }
}
