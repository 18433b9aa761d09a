//! The form of each built-in statement, option and function, written once. The interpreter, its error
//! messages, `runner help`, `--compare` and `--check` all read it from here.

pub mod functions;
mod options;
mod selection;
mod setting;
mod statements;
pub mod suggest;
mod variants;

pub use selection::Selection;
pub use setting::{Operand, Setting};
pub use statements::{FORMS, Kind};
pub use variants::{Variant, conventions, methods};

/// How a built-in statement is written.
#[derive(Debug)]
pub struct Form {
    pub kind: Kind,
    /// Its name, then any other spellings.
    pub names: &'static [&'static str],
    /// The names of the numbers that it starts with.
    pub numbers: &'static [&'static str],
    pub tail: Tail,
    /// Each group comes after those that it depends on.
    pub groups: &'static [&'static Group],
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
    /// Any number of them.
    Many(&'static str),
}

/// Options of which a statement takes at most one.
#[derive(Debug)]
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
#[derive(Debug)]
pub struct Choice {
    /// Two words, as in `dda float`, refine the choice that the first names; the second is enough.
    pub name: &'static str,
    pub setting: Setting,
    pub about: &'static str,
}

impl Form {
    pub fn named(word: &str) -> Option<&'static Form> {
        FORMS.iter().find(|form| form.names.iter().any(|name| name.eq_ignore_ascii_case(word)))
    }

    /// The statements that have an option starting with this word.
    pub fn with_option(word: &str) -> impl Iterator<Item = (&'static Form, &'static Group)> {
        FORMS.iter().filter_map(move |form| Some((form, form.group_of(word)?)))
    }

    pub fn name(&self) -> &'static str {
        self.names[0]
    }

    /// As in `circle X Y R [OPTION …] [PAINT]`.
    pub fn usage(&self) -> String {
        let mut words: Vec<String> =
            [self.name()].iter().chain(self.numbers).map(|&word| word.into()).collect();
        let options = (!self.groups.is_empty()).then(|| "[OPTION …]".to_owned());
        match self.tail {
            Tail::Nothing => words.extend(options),
            Tail::Optional(value) => words.extend(options.into_iter().chain([format!("[{value}]")])),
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
        let operands = choice.setting.operand().map_or(&[][..], Operand::names);
        let words: Vec<&str> = self.keyword.iter().chain([&choice.name]).chain(operands).copied().collect();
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
    /// The word that is enough to pick it.
    pub fn word(&self) -> &'static str {
        self.name.rsplit(' ').next().unwrap_or(self.name)
    }
}
