//! A statement's numbers by name, as in `circle r=7`.

use lang::ast::Operator;
use lang::{Diagnostic, Span};

use crate::model::Outcome;
use crate::model::form::Form;
use crate::model::form::suggest::either;
use crate::model::value::Type;
use crate::script::code::{Node, NodeKind};

/// What questions call a form's numbers.
const OTHER_NAMES: [(&str, &str); 9] = [
    ("radius", "R"),
    ("d", "R"),
    ("diameter", "R"),
    ("rx", "A"),
    ("ry", "B"),
    ("xc", "X"),
    ("yc", "Y"),
    ("width", "W"),
    ("height", "H"),
];

/// Which of the form's numbers a word names.
pub fn place_of(form: &Form, word: &str) -> Option<usize> {
    let place = |name: &str| form.nameable().iter().position(|own| own.eq_ignore_ascii_case(name));
    place(word).or_else(|| place(OTHER_NAMES.iter().find(|(other, _)| other.eq_ignore_ascii_case(word))?.1))
}

pub struct Named {
    place: usize,
    value: Node,
}

impl Named {
    pub fn new(form: &Form, word: &str, place: usize, mut value: Node) -> Self {
        if form.nameable()[place] == "R" && word.starts_with(['d', 'D']) {
            let span = value.span;
            let two = Node { kind: NodeKind::Number(2.0), span };
            value = Node { kind: NodeKind::Binary(Operator::Divide, Box::new([value, two])), span };
        }
        Self { place, value }
    }
}

/// Puts the named numbers in their places among the others. A centre that is not given is (0, 0).
pub fn insert(form: &Form, mut named: Vec<Named>, values: &mut Vec<Node>) -> Outcome {
    if let (Some(neutral), [only]) = (form.neutral, &named[..])
        && values.iter().all(|value| value.known_type() != Some(Type::Number))
    {
        let value = Node { kind: NodeKind::Number(neutral), span: only.value.span };
        named.push(Named { place: 1 - only.place, value });
    }
    named.sort_by_key(|number| number.place);
    if let Some([first, second]) = named.array_windows().find(|[first, second]| first.place == second.place) {
        let error =
            Diagnostic::error(second.value.span, format!("{} is given twice", form.nameable()[first.place]));
        return Err(error.with_label("again here").with_related(first.value.span, "first here"));
    }
    let Some(first) = named.first() else { return Ok(()) };
    let unnamed = values
        .iter()
        .take_while(|value| value.known_type().is_none_or(|known| known == Type::Number))
        .count();
    if form.numbers.starts_with(&["X", "Y"]) && first.place >= 2 && unnamed + named.len() < form.numbers.len()
    {
        values
            .splice(..0, [0.0; 2].map(|zero| Node { kind: NodeKind::Number(zero), span: first.value.span }));
    }
    for Named { place, value } in named {
        if place > values.len() {
            return Err(Diagnostic::error(
                value.span,
                format!("`{}` is missing {}", form.name(), form.nameable()[values.len()]),
            )
            .with_help(form.reminder()));
        }
        values.insert(place, value);
    }
    Ok(())
}

pub fn unknown_key(form: Option<&Form>, word: &str, span: Span) -> Diagnostic {
    let error = Diagnostic::error(span, format!("no value here is called `{word}`"));
    let numbers = form.iter().flat_map(|form| form.nameable()).map(|name| name.to_lowercase());
    let options =
        form.iter().flat_map(|form| form.groups).filter(|group| !group.choices[0].operands().is_empty());
    let names: Vec<String> = numbers.chain(options.map(|group| group.choices[0].name.into())).collect();
    error.with_help(if names.is_empty() {
        "give the values alone".into()
    } else {
        format!("give the values alone, or name {}", either(names))
    })
}
