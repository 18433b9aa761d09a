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
    let values = 0..arguments.count();
    let line = written(arguments, values)?;
    draft.ask(arguments, Printed(line.into()))
}

/// Some of the values, on one line.
pub fn written(arguments: &mut dyn Arguments, mut values: std::ops::Range<usize>) -> Outcome<String> {
    let (mut line, first, span) = (String::new(), values.start, arguments.span());
    while let Some(index) = values.next() {
        let mut text = arguments.shown(index)?;
        if arguments.label(index).is_some()
            && let Some(y) = values.next()
        {
            text = format!("({text}, {})", arguments.shown(y)?);
        }

        // A growing line may take twice its length.
        arguments.budget().allocate(2 * text.len() + ALLOCATION, span)?;
        line += if index == first { "" } else { " " };
        line += &text;
    }
    Ok(line)
}

struct Printed(Box<str>);

impl Action for Printed {
    fn answer(&self, _: Ground<'_>) -> Option<String> {
        Some(self.0.to_string())
    }
}
