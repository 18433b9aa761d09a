//! The other ways in which the language can draw a shape.

use super::{Choice, Group, Meaning, Setting};
use crate::model::Drawing;

/// The same shape, drawn another way.
pub struct Variant {
    /// What must be said to get it from the statement as written, such as `dda rounding trunc`.
    pub words: String,
    pub drawing: Box<dyn Drawing>,
}

/// The shape by each of its methods, named.
pub fn methods(drawing: &dyn Drawing) -> Vec<Variant> {
    let group = drawing.groups().iter().find(|group| group.is_method() && applies(group, drawing));
    let settings = group.into_iter().flat_map(|group| group.choices).map(Setting::on);
    settings
        .filter(|&setting| drawing.allows(setting))
        .map(|setting| Variant { words: setting.choice.name.into(), drawing: drawing.with(setting) })
        .collect()
}

/// Every valid combination of method and options, the smallest change first; an option is a smaller change
/// than a method. So the first is the drawing itself, with no words. An option dropped reads `without sealed`.
pub fn conventions(drawing: &dyn Drawing) -> Vec<Variant> {
    let mut found = vec![Change { drawing: drawing.duplicate(), phrases: Vec::new(), methods: 0 }];
    for group in drawing.groups() {
        found = found.into_iter().flat_map(|change| change.varied(group)).collect();
    }
    let valued = drawing.valued_variants().into_iter();
    found.extend(valued.map(|Variant { words, drawing }| Change {
        drawing,
        phrases: vec![words],
        methods: 1,
    }));
    found.sort_by_key(|change| (change.phrases.len(), change.methods));
    found
        .into_iter()
        .map(|change| Variant { words: change.phrases.join(" "), drawing: change.drawing })
        .collect()
}

struct Change {
    drawing: Box<dyn Drawing>,
    phrases: Vec<String>,
    /// How many of the phrases name a method.
    methods: usize,
}

impl Change {
    /// Itself, and itself with each other choice of the group.
    fn varied(self, group: &'static Group) -> Vec<Change> {
        let others = group.choices.iter().filter(|_| applies(group, &*self.drawing));
        let mut all: Vec<Change> = others.filter_map(|choice| self.switched(group, choice)).collect();
        all.insert(0, self);
        all
    }

    fn switched(&self, group: &Group, choice: &'static Choice) -> Option<Change> {
        let setting = Setting { choice, is_on: !self.drawing.holds(Setting::on(choice)) };
        let is_possible = match choice.meaning {
            Meaning::Value(_) => setting.is_on,
            Meaning::Flag => true,
            Meaning::Operands(_) => false,
        };
        (is_possible && self.drawing.allows(setting)).then(|| {
            let without = if setting.is_on { "" } else { "without " };
            let phrase = format!("{without}{}{}", group.spelling(choice), self.drawing.sequel(setting));
            Change {
                drawing: self.drawing.with(setting),
                phrases: [&self.phrases[..], &[phrase]].concat(),
                methods: self.methods + usize::from(group.is_method()),
            }
        })
    }
}

fn applies(group: &Group, drawing: &dyn Drawing) -> bool {
    let suits_method = group.needs.is_none_or(|(methods, fitting)| {
        methods
            .choices
            .iter()
            .any(|method| fitting.contains(&method.name) && drawing.holds(Setting::on(method)))
    });
    suits_method && drawing.heeds(group)
}
