//! The options that one statement names, and whether they go together.

use std::ptr;

use lang::{Diagnostic, Span};

use super::suggest::either;
use super::{Choice, Form, Group};

pub struct Selection {
    form: &'static Form,
    picks: Vec<Pick>,
}

#[derive(Clone, Copy)]
struct Pick {
    group: &'static Group,
    choice: &'static Choice,
    span: Span,
    /// The option that asked for this method, if it was not named.
    implied_by: Option<&'static str>,
}

impl Pick {
    fn word(&self) -> &'static str {
        self.implied_by.or(self.group.keyword).unwrap_or(self.choice.name)
    }
}

impl Selection {
    pub fn new(form: &'static Form) -> Self {
        Selection { form, picks: Vec::new() }
    }

    pub fn pick(
        &mut self,
        group: &'static Group,
        choice: &'static Choice,
        span: Span,
    ) -> Result<(), Diagnostic> {
        let pick = Pick { group, choice, span, implied_by: None };
        let refines = |long: &Choice, short: &Choice| long.name.split(' ').next() == Some(short.name);
        match self.picks.iter_mut().find(|earlier| ptr::eq(earlier.group, group)) {
            None => self.picks.push(pick),
            Some(earlier) if !choice.operands().is_empty() => {
                let error = Diagnostic::error(span, format!("`{}` is given twice", choice.name));
                return Err(error.with_label("again here").with_related(earlier.span, "first here"));
            }
            Some(earlier) if ptr::eq(earlier.choice, choice) || refines(earlier.choice, choice) => {}
            Some(earlier) if refines(choice, earlier.choice) => *earlier = pick,
            Some(earlier) => {
                let (first, second) = (group.spelling(earlier.choice), group.spelling(choice));
                return Err(Diagnostic::error(
                    span,
                    format!("two {}s at once: `{first}` and `{second}`", group.title),
                )
                .with_label("the second")
                .with_related(earlier.span, "the first")
                .with_help("keep one of them"));
            }
        }
        Ok(())
    }

    /// The choices, with the methods that they imply, in the order in which to apply them.
    pub fn finish(mut self) -> Result<Box<[&'static Choice]>, Diagnostic> {
        for index in 0..self.picks.len() {
            self.imply_method(self.picks[index]);
        }
        self.picks.iter().try_for_each(|pick| self.check_method(pick))?;
        self.picks.sort_by_key(|pick| self.form.groups.iter().position(|group| ptr::eq(*group, pick.group)));
        Ok(self.picks.iter().map(|pick| pick.choice).collect())
    }

    fn picked(&self, group: &Group) -> Option<&Pick> {
        self.picks.iter().find(|pick| ptr::eq(pick.group, group))
    }

    fn imply_method(&mut self, option: Pick) {
        let Some((methods, fitting)) = option.group.needs else { return };
        let default_will_do = fitting.len() > 1 && fitting.iter().any(|name| methods.default == Some(name));
        if self.picked(methods).is_none()
            && !default_will_do
            && let Some(choice) = methods.choice(fitting[0])
        {
            self.picks.push(Pick {
                group: methods,
                choice,
                span: option.span,
                implied_by: Some(option.word()),
            });
        }
    }

    fn check_method(&self, option: &Pick) -> Result<(), Diagnostic> {
        let Some((methods, fitting)) = option.group.needs else { return Ok(()) };
        let Some(method) = self.picked(methods).filter(|method| !fitting.contains(&method.choice.name))
        else {
            return Ok(());
        };
        let (word, name) = (option.word(), method.choice.name);
        let role =
            if method.implied_by.is_some() { format!("this asks for `{name}`") } else { "the method".into() };
        Err(Diagnostic::error(option.span, format!("`{word}` does not go with `{}`", method.word()))
            .with_label(format!("not an option of `{name}`"))
            .with_related(method.span, role)
            .with_help(format!("`{word}` goes with {}", either(fitting))))
    }
}
