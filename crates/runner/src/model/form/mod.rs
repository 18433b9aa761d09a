//! How a statement and its options are written. The interpreter, its error messages, `runner help`,
//! `--compare` and `--check` all read that from a [`Form`].

pub mod mistakes;
mod selection;
mod setting;
pub mod suggest;
mod variants;

use std::any::Any;
use std::ptr;

pub use selection::Selection;
pub use setting::{Options, Setting};
pub use variants::{Variant, conventions, copy_options, methods};

/// How a built-in statement is written.
pub struct Form {
    /// Its name, then any other spellings.
    pub names: &'static [&'static str],
    /// The names of the numbers that it starts with.
    pub numbers: &'static [&'static str],
    pub tail: Tail,
    /// What `NAME=` calls its first values, if it has no fixed `numbers`.
    pub keys: &'static [&'static str],
    /// For a form of two numbers: what one is, if only the other is given, by name.
    pub neutral: Option<f64>,
    /// So many of its first values are rounded to pixels, and get a warning if they are written as fractions.
    pub rounded: usize,
    /// Each group comes after those that it depends on.
    pub groups: &'static [&'static Group],
    /// Words that a question puts among its values, which mean nothing.
    pub fillers: &'static [&'static str],
    /// Whether a value may be an equation in x and y.
    pub takes_equation: bool,
    pub about: &'static str,
    pub example: &'static str,
}

/// What values may follow a statement's numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tail {
    Nothing,
    /// One value, with the name that the form shows for it.
    Optional(&'static str),
    Required(&'static str),
    /// As `Optional`, but other values may stand among the numbers, so they are checked when it runs.
    Mixed(&'static str),
    /// Any number of them.
    Many(&'static str),
}

/// Two lists of groups, one after the other.
pub const fn joined<const N: usize>(
    first: &[&'static Group],
    second: &[&'static Group],
) -> [&'static Group; N] {
    assert!(first.len() + second.len() == N);
    let (mut all, mut index) = ([first[0]; N], 0);
    while index < N {
        all[index] = if index < first.len() { first[index] } else { second[index - first.len()] };
        index += 1;
    }
    all
}

/// Options of which a statement takes at most one.
pub struct Group {
    /// What each of them is, such as "line method".
    pub title: &'static str,
    /// The word that comes before the choice, as `ties` does before `stay`.
    pub keyword: Option<&'static str>,
    pub choices: &'static [Choice],
    pub default: Option<&'static str>,
    /// The methods that it goes with, if not all. The first is the one that it implies.
    pub needs: Option<(&'static Group, &'static [&'static str])>,
}

/// One option.
pub struct Choice {
    /// Two words, as in `dda float`, refine the choice that the first names; the second is enough.
    pub name: &'static str,
    pub meaning: Meaning,
    pub about: &'static str,
}

pub enum Meaning {
    /// One of a family's own values, such as a method.
    Value(&'static (dyn Any + Sync)),
    /// It is either on or off.
    Flag,
    /// Values with these names follow it.
    Operands(&'static [&'static str]),
}

impl Form {
    /// A statement with no values and no options, for others to build on.
    pub const BARE: Self = Self {
        names: &[],
        numbers: &[],
        tail: Tail::Nothing,
        keys: &[],
        neutral: None,
        rounded: usize::MAX,
        groups: &[],
        fillers: &[],
        takes_equation: false,
        about: "",
        example: "",
    };

    pub fn name(&self) -> &'static str {
        self.names[0]
    }

    /// The values that may be given by name.
    pub fn nameable(&self) -> &'static [&'static str] {
        if self.keys.is_empty() { self.numbers } else { self.keys }
    }

    /// As in `circle X Y R [OPTION …] [PAINT]`.
    pub fn usage(&self) -> String {
        let mut words: Vec<String> =
            [self.name()].iter().chain(self.numbers).map(|&word| word.into()).collect();
        let options = (!self.groups.is_empty()).then(|| "[OPTION …]".to_owned());
        match self.tail {
            Tail::Nothing => words.extend(options),
            Tail::Optional(value) | Tail::Mixed(value) => {
                words.extend(options.into_iter().chain([format!("[{value}]")]))
            }
            Tail::Required(value) => words.push(value.into()),
            Tail::Many(values) => {
                words.push(values.into());
                words.extend(options.map(|options| options + " [PAINT]"));
            }
        }
        words.join(" ")
    }

    /// The help line of an error in this statement.
    pub fn reminder(&self) -> String {
        format!("the form is `{}`; see `runner help {}`", self.usage(), self.name())
    }

    /// The group of the option that starts with this word.
    pub fn group_of(&self, word: &str) -> Option<&'static Group> {
        self.groups
            .iter()
            .copied()
            .find(|group| group.first_words().any(|first| first.eq_ignore_ascii_case(word)))
    }
}

impl Group {
    pub const fn new(title: &'static str, default: Option<&'static str>, choices: &'static [Choice]) -> Self {
        Self { title, keyword: None, choices, default, needs: None }
    }

    /// An option that has no rival.
    pub const fn lone(choice: &'static [Choice; 1]) -> Self {
        Self::new("option", None, choice)
    }

    pub fn has(&self, choice: &Choice) -> bool {
        self.choices.as_ptr_range().contains(&ptr::from_ref(choice))
    }

    pub fn is_among(&self, groups: &[&Group]) -> bool {
        groups.iter().any(|other| ptr::eq(*other, self))
    }

    pub fn choice(&self, word: &str) -> Option<&'static Choice> {
        self.choices.iter().find(|choice| choice.word().eq_ignore_ascii_case(word))
    }

    /// The words that can start one of its options.
    pub fn first_words(&self) -> impl Iterator<Item = &'static str> + use<> {
        let choices = if self.keyword.is_some() { &[] } else { self.choices };
        self.keyword.into_iter().chain(choices.iter().map(Choice::word))
    }

    /// A choice as a script says it, such as `ties stay` or `border COLOR`.
    pub fn spelling(&self, choice: &Choice) -> String {
        let words: Vec<&str> =
            self.keyword.iter().chain([&choice.name]).chain(choice.operands()).copied().collect();
        words.join(" ")
    }

    /// All its choices, for a message.
    pub fn listing(&self) -> String {
        suggest::either(self.choices.iter().map(|choice| self.spelling(choice)))
    }

    pub fn is_method(&self) -> bool {
        self.title.ends_with("method")
    }
}

impl Choice {
    pub const fn of(name: &'static str, value: &'static (dyn Any + Sync), about: &'static str) -> Self {
        Self { name, meaning: Meaning::Value(value), about }
    }

    pub const fn flag(name: &'static str, about: &'static str) -> Self {
        Self { name, meaning: Meaning::Flag, about }
    }

    pub const fn taking(name: &'static str, operands: &'static [&'static str], about: &'static str) -> Self {
        Self { name, meaning: Meaning::Operands(operands), about }
    }

    /// What the form calls the values that follow it.
    pub fn operands(&self) -> &'static [&'static str] {
        if let Meaning::Operands(names) = self.meaning { names } else { &[] }
    }

    /// The word that is enough to pick it.
    pub fn word(&self) -> &'static str {
        self.name.rsplit(' ').next().unwrap_or(self.name)
    }
}
