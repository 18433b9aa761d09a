//! Explains a word that means nothing where it stands.

use lang::Diagnostic;
use lang::ast::Name;

use super::Compiler;
use crate::model::form::Form;
use crate::model::form::suggest::{either, nearest};
use crate::script::functions::{Constant, FUNCTIONS, Signature};
use crate::shapes::{self, translation};

pub const KEYWORDS: [&str; 5] = ["let", "for", "if", "else", "def"];

impl Compiler<'_> {
    pub(super) fn unknown_statement(&self, name: Name) -> Diagnostic {
        let word = self.spelling(name);
        let error =
            Diagnostic::error(name.span, format!("unknown statement `{word}`")).with_label("not a statement");
        let built_in: Vec<&str> = shapes::forms().map(Form::name).chain(KEYWORDS).collect();
        let help = if self.variables.get(name.symbol).is_some() {
            format!("`{word}` is a variable; to change it, write `{word} = VALUE`")
        } else if let Some(advice) = translation(word) {
            advice.to_owned()
        } else if let Some((form, group)) = shapes::with_option(word) {
            let statement = [form.name()].iter().chain(form.numbers).copied().collect::<Vec<_>>().join(" ");
            let dots = if form.numbers.is_empty() { " …" } else { "" };
            format!(
                "`{word}` is {}; it follows the numbers, as in `{statement}{dots} {word}`",
                with_article(group.title)
            )
        } else if let Some(near) = nearest(word, self.defs.names(self.spellings).chain(built_in)) {
            did_you_mean(near)
        } else if Signature::named(word).is_some() || Constant::named(word).is_some() {
            format!("`{word}` gives a value, for use in a statement such as `print` or `color`")
        } else {
            "`runner help` lists the statements, and `def` makes a new one".to_owned()
        };
        error.with_help(help)
    }

    pub(super) fn unknown_value(&self, name: Name) -> Diagnostic {
        let word = self.spelling(name);
        let error =
            Diagnostic::error(name.span, format!("unknown name `{word}`")).with_label("not defined here");
        let help = if let Some(signature) = Signature::named(word) {
            format!("`{word}` is a function; write `{}`, with no space before the `(`", signature.usage())
        } else if let Some(near) = nearest(word, self.variables.names(self.spellings)) {
            did_you_mean(near)
        } else if let Some((form, _)) = shapes::with_option(word) {
            format!("`{word}` is an option of `{}`, not a value", form.name())
        } else if let Some(near) = nearest(word, Constant::names()) {
            did_you_mean(near)
        } else if word.eq_ignore_ascii_case("true") || word.eq_ignore_ascii_case("false") {
            "a test is a number: 1 is true and 0 is false".to_owned()
        } else {
            format!("define it with `let {word} = VALUE`; a name lasts to the end of its block")
        };
        error.with_help(help)
    }

    pub(super) fn unknown_target(&self, name: Name) -> Diagnostic {
        let word = self.spelling(name);
        let error = Diagnostic::error(name.span, format!("`{word}` is not defined, so it cannot be changed"));
        let near = nearest(word, self.variables.names(self.spellings));
        error
            .with_help(near.map_or_else(|| format!("to define it, write `let {word} = VALUE`"), did_you_mean))
    }

    pub(super) fn unknown_function(&self, name: Name) -> Diagnostic {
        let word = self.spelling(name);
        let error =
            Diagnostic::error(name.span, format!("unknown function `{word}`")).with_label("not a function");
        let help = if self.resolve(name).is_some() || shapes::with_option(word).is_some() {
            format!("put a space before the `(`, or write `{word}*(…)` to multiply")
        } else if self.defs.get(name.symbol).is_some() || shapes::named(word).is_some() {
            format!("`{word}` is a statement and gives no value; start a new line for it")
        } else if let Some(near) = nearest(word, FUNCTIONS.iter().map(|signature| signature.name)) {
            did_you_mean(near)
        } else {
            "`runner help functions` lists them".to_owned()
        };
        error.with_help(help)
    }

    /// For a word after a statement's numbers; `None` if it is better explained as a value.
    pub(super) fn unknown_option(&self, form: &Form, name: Name) -> Option<Diagnostic> {
        let word = self.spelling(name);
        let error = Diagnostic::error(name.span, format!("`{}` has no option `{word}`", form.name()));
        if let Some((group, choice)) = form.groups.iter().find_map(|group| Some((group, group.choice(word)?)))
        {
            return Some(error.with_help(did_you_mean(&group.spelling(choice))));
        }
        let methods = form.groups.iter().find(|group| group.is_method());
        let listing = match methods {
            Some(methods) => {
                format!("the {}s are {}", methods.title, methods.listing().replace(" or ", " and "))
            }
            None => format!(
                "it takes {}",
                either(form.groups.iter().map(|group| group.spelling(&group.choices[0])))
            ),
        };
        let listing = format!("{listing}; `runner help {}` has all its options", form.name());
        if let Some((owner, group)) = shapes::with_option(word) {
            let role = if group.is_method() {
                with_article(group.title)
            } else {
                format!("an option of `{}`", owner.name())
            };
            return Some(error.with_label(format!("this is {role}")).with_help(listing));
        }
        // Where an option belongs, these two are more likely meant as one.
        if shapes::named(word).is_some()
            && !word.eq_ignore_ascii_case("fill")
            && !word.to_lowercase().starts_with("colo")
        {
            return Some(
                error
                    .with_label("this is a statement")
                    .with_help("start a new line for it, or put a `;` before it"),
            );
        }
        let options: Vec<&str> = form.groups.iter().flat_map(|group| group.first_words()).collect();
        let options = || options.iter().copied();
        let near =
            nearest(word, self.variables.names(self.spellings).chain(options()).chain(Constant::names()));
        match near
            .or_else(|| options().find(|option| word.len() > 2 && option.starts_with(&word.to_lowercase())))
        {
            _ if Signature::named(word).is_some() => None,
            Some(near) if options().any(|option| option == near) => Some(error.with_help(did_you_mean(near))),
            Some(near) => Some(
                Diagnostic::error(name.span, format!("unknown name `{word}`")).with_help(did_you_mean(near)),
            ),
            None => Some(error.with_label("nor is it a colour, or a name defined here").with_help(listing)),
        }
    }
}

fn did_you_mean(word: &str) -> String {
    format!("did you mean `{word}`?")
}

fn with_article(noun: &str) -> String {
    format!("{} {noun}", if noun.starts_with(['a', 'e', 'i', 'o', 'u']) { "an" } else { "a" })
}
