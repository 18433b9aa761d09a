//! Holds a statement's values to its form.

use lang::{Diagnostic, Span};

use super::{Form, Tail};
use crate::model::Outcome;
use crate::model::value::Type;

/// What can be told of a value from its spelling.
#[derive(Clone, Copy)]
pub struct Written {
    pub span: Span,
    pub known_type: Option<Type>,
}

/// What a variable holds is not known yet, so a list of vertices is checked when it runs.
pub fn check_values(form: &Form, values: &[Written], span: Span) -> Outcome {
    let could_be_number = |value: &&Written| value.known_type.is_none_or(|known| known == Type::Number);
    let is_mixed = matches!(form.tail, Tail::Mixed(_));
    let numbers = if is_mixed {
        values.iter().filter(could_be_number).count()
    } else {
        values.iter().take_while(could_be_number).count()
    };
    if numbers < form.numbers.len() {
        return Err(match (values.len() > form.numbers.len(), values.get(numbers)) {
            (true, Some(early)) if !is_mixed => Diagnostic::error(early.span, "the numbers come first")
                .with_label(format!("expected {}", form.numbers[numbers]))
                .with_help(form.reminder()),
            _ => missing_numbers(form, numbers, span),
        });
    }
    match (form.tail, &values[form.numbers.len()..]) {
        (Tail::Many(_) | Tail::Mixed(_), _) | (Tail::Nothing | Tail::Optional(_), []) => Ok(()),

        (Tail::Required(name), []) => Err(missing(form, &[name], span)),
        (Tail::Required(_), [_]) => Ok(()),
        (Tail::Optional(_), [only]) if only.known_type != Some(Type::Number) => Ok(()),
        (_, rest) => Err(one_too_many(form, rest)),
    }
}

/// The error of a statement that has only `given` of its numbers.
pub fn missing_numbers(form: &Form, given: usize, span: Span) -> Diagnostic {
    let error = missing(form, &form.numbers[given..], span);
    error.with_label(format!("this has {given} of its {} numbers", form.numbers.len()))
}

fn missing(form: &Form, names: &[&str], span: Span) -> Diagnostic {
    Diagnostic::error(span, format!("`{}` is missing {}", form.name(), names.join(" ")))
        .with_help(form.reminder())
}

/// The error of a statement with too many values; `rest` are those after its numbers.
pub fn one_too_many(form: &Form, rest: &[Written]) -> Diagnostic {
    let is_paint = |value: &Written| matches!(value.known_type, Some(Type::Color | Type::Tile));
    let error = match rest {
        [first, second, ..] if is_paint(first) && is_paint(second) && form.tail != Tail::Nothing => {
            Diagnostic::error(second.span, "two paints at once")
                .with_label("the second")
                .with_related(first.span, "the first")
        }
        _ => {
            let has_paint =
                form.tail != Tail::Nothing && rest.len() > 1 && rest[0].known_type != Some(Type::Number);
            let extra = &rest[usize::from(has_paint)];
            let what = if extra.known_type == Some(Type::Number) { "numbers" } else { "arguments" };
            Diagnostic::error(extra.span, format!("`{}` has too many {what}", form.name()))
                .with_label("not expected")
        }
    };
    error.with_help(form.reminder())
}
