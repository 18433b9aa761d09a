//! Turns arguments as a question writes them into a plain list: no labels, no `from` and `to`.

use lang::ast::{Expr, ExprKind, Name, Operator, Symbol};
use lang::{Diagnostic, Span};
use rustc_hash::FxHashSet;

use super::Compiler;
use super::named::place_of;
use crate::model::Outcome;
use crate::model::form::{Form, Tail};
use crate::model::number::round;
use crate::model::value::Shown;
use crate::script::code::{Node, NodeKind};
use crate::script::functions::Signature;
use crate::shapes::ROUNDED;

const FILLERS: [&str; 5] = ["from", "to", "by", "degrees", "deg"];
/// The inventors whom a method's word leaves out.
const CO_AUTHORS: [&str; 4] = ["sutherland", "barsky", "beck", "de"];
/// Other words for options. One of a single letter needs its `=`.
const SYNONYMS: [(&str, &str); 9] = [
    ("around", "about"),
    ("t", "at"),
    ("u", "at"),
    ("thickness", "width"),
    ("antialiased", "wu"),
    ("mitre", "miter"),
    ("centre", "center"),
    ("bpp", "bits"),
    ("fps", "hz"),
];

pub(super) enum Word<'a> {
    Expr(Expr),
    Node(Node),
    /// The word of an option or a number, which no variable hides.
    Key(&'a str, Span),
}

impl Word<'_> {
    pub fn name(&self) -> Option<Name> {
        if let Self::Expr(value) = self { name_of(value) } else { None }
    }
}

pub(super) fn name_of(argument: &Expr) -> Option<Name> {
    match argument.kind {
        ExprKind::Name(symbol) => Some(Name { symbol, span: argument.span }),
        _ => None,
    }
}

fn synonym(form: &Form, word: &str) -> Option<&'static str> {
    let (_, option) = SYNONYMS.iter().find(|(other, _)| other.eq_ignore_ascii_case(word))?;
    form.group_of(option).map(|_| *option)
}

/// The list so far.
#[derive(Default)]
struct List<'a> {
    words: Vec<Word<'a>>,
    labels: FxHashSet<Symbol>,
    fraction: Option<(f64, Span)>,
}

impl List<'_> {
    fn note_fractions<'e>(&mut self, form: &Form, values: impl IntoIterator<Item = &'e Expr>) {
        self.fraction = self.fraction.or_else(|| {
            first_fraction(values.into_iter().take(form.rounded.saturating_sub(self.words.len())))
        });
    }
}

pub(super) fn first_fraction<'e>(mut values: impl Iterator<Item = &'e Expr>) -> Option<(f64, Span)> {
    values.find_map(|value| match value.kind {
        ExprKind::Number(number) if round(number) != number => Some((number, value.span)),
        _ => None,
    })
}

impl<'a> Compiler<'a> {
    /// Whether it is one value whatever the statement, and so needs none of this.
    pub(super) fn is_plain(&self, argument: &Expr) -> bool {
        match &argument.kind {
            ExprKind::Name(name) => {
                self.constants[name.index()].is_some() && self.point_slot(*name).is_none()
            }
            ExprKind::Call(call) => Signature::named(self.spelling(call.0)).is_some(),
            ExprKind::Binary(Operator::Subtract, sides) => sides.iter().any(|side| name_of(side).is_none()),
            ExprKind::Key(_) | ExprKind::Binary(Operator::And | Operator::Equal, _) => false,
            _ => true,
        }
    }

    /// A def has the form with no name.
    pub(super) fn words(&mut self, form: &Form, mut ahead: Vec<Expr>) -> Outcome<Vec<Word<'a>>> {
        let mut list = List { words: Vec::with_capacity(ahead.len()), ..List::default() };
        ahead.reverse();
        while let Some(next) = ahead.pop() {
            self.take_word(form, next, &mut ahead, &mut list)?;
        }
        self.warn_of_fraction(list.fraction.filter(|_| !form.names.is_empty()));
        Ok(list.words)
    }

    /// `ahead` has the next argument last.
    fn take_word(&mut self, form: &Form, next: Expr, ahead: &mut Vec<Expr>, list: &mut List<'a>) -> Outcome {
        let (span, is_option) = (next.span, |word: &str| form.group_of(word).is_some());
        let is_filler =
            |word: &str| FILLERS.iter().chain(form.fillers).any(|filler| filler.eq_ignore_ascii_case(word));
        let is_free = |value: &Expr| name_of(value).is_some_and(|name| self.resolve(name).is_none());
        let option_for = |word: &'a str| {
            if is_option(word) { Some(word) } else { synonym(form, word).filter(|_| word.len() > 1) }
        };
        let undefined = name_of(&next).filter(|&name| is_free(&next) && !is_option(self.spelling(name)));
        let (name, parts) = match next.kind {
            _ if undefined.is_some_and(|name| is_filler(self.spelling(name))) => return Ok(()),
            _ if let Some(option) = undefined.and_then(|name| option_for(self.spelling(name))) => {
                list.words.push(Word::Key(option, span));
                return Ok(());
            }
            _ if let Some(after) = ahead.last().filter(|after| is_free(&next) && is_free(after))
                && let Some(word) = self.joined(form, [&next, after]) =>
            {
                ahead.pop();
                list.words.push(Word::Key(word, span));
                return Ok(());
            }
            _ if let Some(name) = undefined.or_else(|| self.free_key(form, &next))
                && let Some(count) = self.bracketed(span, ahead).filter(|_| self.is_label(name)) =>
            {
                (name, ahead.drain(ahead.len() - count..).rev().collect())
            }
            _ if undefined.is_some_and(|name| self.spelling(name).eq_ignore_ascii_case("origin")) => {
                list.words
                    .extend([0.0; 2].map(|zero| Word::Node(Node { kind: NodeKind::Number(zero), span })));
                return Ok(());
            }
            ExprKind::Name(name) if let Some(slot) = self.point_slot(name) => {
                list.labels.insert(name);
                list.words.extend(self.labelled(name, slot, [span; 2]).map(Word::Node));
                return Ok(());
            }
            ExprKind::Key(name) => {
                let word = self.spellings[name.index()];
                let option = synonym(form, word);
                // In `at t=0.5`, both words are the option.
                list.words
                    .pop_if(|last| option.is_some() && last.name().map(|name| self.spelling(name)) == option);
                list.words.push(Word::Key(option.unwrap_or(word), span));
                return Ok(());
            }
            ExprKind::Call(call)
                if (option_for(self.spelling(call.0)).is_some() || is_filler(self.spelling(call.0)))
                    && self.resolve(call.0).is_none() =>
            {
                list.words.extend(option_for(self.spelling(call.0)).map(|word| Word::Key(word, call.0.span)));
                ahead.extend(call.1.into_iter().rev());
                return Ok(());
            }
            ExprKind::Call(call) if matches!(call.1.len(), 2 | 3) && self.is_label(call.0) => {
                (call.0, call.1.into_vec())
            }
            ExprKind::Binary(Operator::And, sides) if self.ends_in_point(&sides[1]) => {
                ahead.extend(sides.into_iter().rev());
                return Ok(());
            }
            ExprKind::Binary(Operator::Subtract, ref sides)
                if let Some(word) = self.joined(form, sides.each_ref()) =>
            {
                list.words.push(Word::Key(word, span));
                return Ok(());
            }
            // `screen 1024×768`
            ExprKind::Binary(Operator::Multiply, sides)
                if is_filler("x") && list.words.is_empty() && self.is_size(form, &sides, ahead.last()) =>
            {
                ahead.extend(sides.into_iter().rev());
                return Ok(());
            }
            ExprKind::Binary(Operator::Equal, sides) if form.takes_equation => {
                self.is_in_equation = true;
                let [left, right] = sides.map(|side| self.expression(side));
                self.is_in_equation = false;
                list.words
                    .push(Word::Node(Node { kind: NodeKind::Equation(Box::new([left?, right?])), span }));
                return Ok(());
            }
            _ => {
                list.note_fractions(form, [&next]);
                list.words.push(Word::Expr(next));
                return Ok(());
            }
        };
        list.note_fractions(form, &parts);
        let is_in_use = !list.labels.insert(name.symbol);
        list.words.extend(self.label(name, parts, is_in_use)?.map(Word::Node));
        Ok(())
    }

    /// The `P` of `P=(2, 3)`, which names none of the form's own values.
    fn free_key(&self, form: &Form, value: &Expr) -> Option<Name> {
        let ExprKind::Key(symbol) = value.kind else { return None };
        let word = self.spellings[symbol.index()];
        let is_own =
            form.group_of(synonym(form, word).unwrap_or(word)).is_some() || place_of(form, word).is_some();
        (!is_own).then_some(Name { symbol, span: value.span })
    }

    /// Whether a product of two numbers is followed by no other.
    fn is_size(&self, form: &Form, sides: &[Expr; 2], after: Option<&Expr>) -> bool {
        let is_option = |after: &Expr| match after.kind {
            ExprKind::Name(word) => {
                self.variables.get(word).is_none() && self.constants[word.index()].is_none()
            }
            ExprKind::Key(word) => place_of(form, self.spellings[word.index()]).is_none(),
            _ => false,
        };
        sides.iter().all(|side| matches!(side.kind, ExprKind::Number(_))) && after.is_none_or(is_option)
    }

    fn ends_in_point(&self, value: &Expr) -> bool {
        self.is_point(value)
            || matches!(&value.kind, ExprKind::Call(call) if call.1.len() == 2 && self.is_label(call.0))
    }

    /// The brackets between two places, with no blanks or commas. The parser has spliced their lists in.
    fn brackets(&self, after: Span, before: Option<&Expr>) -> impl Iterator<Item = char> {
        let end = before.map_or(self.text.len(), |next| next.span.start as usize);
        let between = self
            .text
            .get(after.end as usize..end)
            .unwrap_or_default()
            .chars()
            .filter(|&sign| !sign.is_whitespace() && !",，;°=".contains(sign));
        between.map(|sign| match sign {
            '（' => '(',
            '）' => ')',
            other => other,
        })
    }

    /// How many values are in the brackets that follow, if they are two or three.
    fn bracketed(&self, after: Span, ahead: &[Expr]) -> Option<usize> {
        let nth = |index: usize| ahead.iter().rev().nth(index);
        let sign_after = |index: usize| self.brackets(nth(index)?.span, nth(index + 1)).next();
        let is_open = self.brackets(after, nth(0)).eq(['(']) && sign_after(0).is_none();
        (2..=3)
            .find(|&count| sign_after(count - 1).is_some())
            .filter(|&count| is_open && sign_after(count - 1) == Some(')'))
    }

    /// The option that two words mean, as in `cohen-sutherland` or `x axis`.
    fn joined(&self, form: &Form, [first, second]: [&Expr; 2]) -> Option<&'static str> {
        let names = [name_of(first)?, name_of(second)?];
        let halves = names.map(|name| self.spelling(name).to_lowercase());
        let word: String =
            halves.iter().map(String::as_str).filter(|half| !CO_AUTHORS.contains(half)).collect();
        form.group_of(&word)?
            .choice(&word)
            .map(|choice| choice.word())
            .filter(|_| names.iter().any(|&name| self.resolve(name).is_none()))
    }

    /// One warning a statement: whoever wrote one fraction there probably wrote several.
    pub(super) fn warn_of_fraction(&mut self, fraction: Option<(f64, Span)>) {
        if let Some((number, span)) = fraction {
            self.warn(|| {
                Diagnostic::warning(span, format!("{}{ROUNDED}{}", Shown(number), Shown(round(number))))
                    .with_label("pixels are at whole numbers")
            });
        }
    }

    pub(super) fn warn_of_threes(&mut self, form: &Form, arguments: &[Expr]) {
        let is_closed =
            |index: usize| self.brackets(arguments[index].span, arguments.get(index + 1)).next() == Some(')');
        let count =
            || arguments.iter().rposition(|value| name_of(value).is_none()).map_or(0, |last| last + 1);
        if matches!(form.tail, Tail::Many(list) if list.contains("X Y"))
            && !form.groups.is_empty()
            && arguments.len() >= 6
            && is_closed(2)
            && count() % 3 == 0
            && (0..count()).all(|index| is_closed(index) == (index % 3 == 2))
        {
            let warning = Diagnostic::warning(
                arguments[0].span.to(arguments[2].span),
                "these vertices come in threes, but there is no 3D",
            );
            self.warning_of_threes.get_or_insert(
                warning.with_label("the numbers are read in pairs").with_help("give each vertex as `(X, Y)`"),
            );
        }
    }

    pub(super) fn node(&mut self, word: Word<'_>) -> Outcome<Node> {
        match word {
            Word::Expr(value) => self.expression(value),
            Word::Node(node) => Ok(node),
            Word::Key(word, span) => Err(super::named::unknown_key(None, word, span)),
        }
    }
}
