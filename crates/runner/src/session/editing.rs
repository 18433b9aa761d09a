//! What the editor asks: colours, completions, help and faults. Its places count UTF-16 units.

use lang::Diagnostic;
use lang::editor::{self, Kind};
use serde_json::{Value, json};

use crate::model::Error;
use crate::model::form::Form;
use crate::script::functions::{Constant, FUNCTIONS, Signature};
use crate::script::{KEYWORDS, help};
use crate::shapes;

fn units(text: &str) -> usize {
    text.encode_utf16().count()
}

/// The forms of the statement that some tokens are in: several, if it is a chain.
#[derive(Default)]
struct Clause {
    forms: Vec<&'static Form>,
    has_begun: bool,
}

impl Clause {
    /// Takes the next token, and gives its class.
    fn read(&mut self, kind: Kind, word: &str) -> Option<&'static str> {
        let is_first = !std::mem::replace(&mut self.has_begun, true);
        let is_option = |form: &&Form| {
            form.group_of(word).is_some() || form.groups.iter().any(|group| group.choice(word).is_some())
        };
        Some(match kind {
            Kind::Break => {
                *self = Self::default();
                return None;
            }
            Kind::Name if !is_first && self.forms.iter().any(is_option) => "option",
            Kind::Name => match (shapes::named(word), Constant::named(word)) {
                (Some(statement), _) => {
                    self.forms.push(&statement.form);
                    "statement"
                }
                (_, Some(Constant::Number(_))) => "number",
                (_, Some(_)) => "color",
                _ => return Signature::named(word).map(|_| "function"),
            },
            Kind::Keyword => "keyword",
            Kind::Number => "number",
            Kind::Text => "text",
            Kind::Color => "color",
            Kind::Comment => "comment",
            Kind::Sign => return None,
        })
    }
}

/// `[from, to, class]` for each token that has a colour.
pub fn tokens(text: &str) -> Value {
    let (mut clause, mut byte, mut unit) = (Clause::default(), 0, 0);
    let classes = editor::tokens(text).filter_map(|(kind, bytes)| {
        let (from, word) = (unit + units(&text[byte..bytes.start]), &text[bytes.clone()]);
        (byte, unit) = (bytes.end, from + units(word));
        clause.read(kind, word).map(|class| json!([from, unit, class]))
    });
    classes.collect()
}

/// The words that may follow some text, and the form of the statement that it ends in.
pub fn completions(before: &str) -> Value {
    let (mut clause, mut is_prose) = (Clause::default(), false);
    for (kind, bytes) in editor::tokens(before) {
        is_prose = matches!(kind, Kind::Comment | Kind::Text) && bytes.end == before.len();
        clause.read(kind, &before[bytes]);
    }
    let word =
        |label: &str, class: &str, about: &str| json!({ "label": label, "class": class, "about": about });
    let mut words = Vec::new();
    if !clause.has_begun {
        words.extend(shapes::forms().map(|form| word(form.name(), "statement", &form.usage())));
        words.extend(KEYWORDS.iter().map(|keyword| word(keyword, "keyword", "")));
    } else if !is_prose {
        for group in clause.forms.last().into_iter().flat_map(|form| form.groups) {
            words.extend(group.choices.iter().map(|choice| {
                let label = group
                    .keyword
                    .map_or(choice.word().into(), |keyword| format!("{keyword} {}", choice.name));
                word(&label, "option", choice.about)
            }));
        }
        words.extend(FUNCTIONS.iter().map(|function| word(function.name, "function", function.about)));
        words.extend(Constant::names().map(|name| word(name, "color", "")));
    }
    let form = clause.forms.last().map(|form| json!({ "name": form.name(), "usage": form.usage() }));
    json!({ "words": words, "form": form })
}

/// What `runner help` says of a word; with none, its index.
pub fn help(word: &str) -> Result<Value, Error> {
    Ok(help::topic(Some(word).filter(|word| !word.trim().is_empty()))?.into())
}

pub fn problems(text: &str, diagnostics: &[Diagnostic]) -> Value {
    const LONGEST: usize = 1000;
    let place = |byte: u32| units(&text[..text.floor_char_boundary(byte as usize)]);
    let shown = |words: &str| {
        let lines = words[..words.floor_char_boundary(LONGEST)].lines().map(lang::printable);
        lines.collect::<Vec<_>>().join("\n")
    };
    let each = diagnostics.iter().map(|diagnostic| {
        json!({
            "isError": diagnostic.is_error(),
            "from": place(diagnostic.span().start),
            "to": place(diagnostic.span().end),
            "message": shown(diagnostic.message()),
            "advice": editor::advice(diagnostic).map(shown).collect::<Value>(),
        })
    });
    each.collect()
}
