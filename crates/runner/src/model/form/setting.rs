//! How a shape takes its options.

use std::any::Any;

use super::{Choice, Group, Meaning, Variant};
use crate::model::Drawing;

/// A choice that is made, or a flag that is turned off.
#[derive(Clone, Copy)]
pub struct Setting {
    pub choice: &'static Choice,
    pub is_on: bool,
}

impl Setting {
    pub fn on(choice: &'static Choice) -> Self {
        Self { choice, is_on: true }
    }

    /// The value that it stands for, if that is of this type.
    #[inline]
    pub fn value<T: Any + Copy>(self) -> Option<T> {
        let Meaning::Value(value) = self.choice.meaning else { return None };
        <dyn Any>::downcast_ref(value).copied()
    }

    pub fn is<T: Any + Copy + PartialEq>(self, value: T) -> bool {
        self.value() == Some(value)
    }

    /// What it makes of a flag: on, off, or as it was.
    #[inline]
    pub fn flag(self, flag: &Group, was: bool) -> bool {
        if flag.has(self.choice) { self.is_on } else { was }
    }

    pub fn is_flag(self, flag: &Group, is_on: bool) -> bool {
        flag.has(self.choice) && self.is_on == is_on
    }
}

/// The options of a drawing. One that it cannot have is passed over.
pub trait Options: Duplicate {
    fn groups(&self) -> &'static [&'static Group] {
        &[]
    }

    fn set(&mut self, _setting: Setting) {}

    /// Whether the setting is in force, if only by default.
    fn holds(&self, _setting: Setting) -> bool {
        false
    }

    /// Whether the group's choices make any difference to it.
    fn heeds(&self, _group: &Group) -> bool {
        true
    }

    /// Whether it can be drawn with this setting.
    fn allows(&self, _setting: Setting) -> bool {
        true
    }

    /// What a script must say after the setting's own words.
    fn sequel(&self, _setting: Setting) -> &'static str {
        ""
    }

    /// An option in force that is a textbook's shortcoming: its name in reports, what it does, and what to change.
    fn cause(&self) -> Option<(&'static str, &'static str, &'static str)> {
        None
    }

    /// The other ways to draw it that options with values give.
    fn valued_variants(&self) -> Vec<Variant> {
        Vec::new()
    }
}

pub trait Duplicate {
    fn duplicate(&self) -> Box<dyn Drawing>;
}

impl<T: Drawing + Clone + 'static> Duplicate for T {
    fn duplicate(&self) -> Box<dyn Drawing> {
        Box::new(self.clone())
    }
}

impl dyn Drawing + '_ {
    pub fn with(&self, setting: Setting) -> Box<dyn Drawing> {
        let mut changed = self.duplicate();
        changed.set(setting);
        changed
    }
}
