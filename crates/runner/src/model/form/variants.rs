//! The other ways in which the language can draw a shape.

use super::{Choice, Group, Meaning, Setting};
use crate::model::Drawing;

/// The same shape, drawn another way.
pub struct Variant {
    /// What must be said to get it from the statement as written, such as `dda rounding trunc`.
    pub words: String,
    /// How many options it changes, and how many of those are methods.
    pub size: (usize, usize),
    pub drawing: Box<dyn Drawing>,
}

/// The shape by each of its methods, named.
pub fn methods(drawing: &dyn Drawing) -> Vec<Variant> {
    let group = drawing.groups().iter().find(|group| group.is_method() && applies(group, drawing));
    let settings = group.into_iter().flat_map(|group| group.choices).map(Setting::on);
    settings
        .filter(|&setting| drawing.allows(setting))
        .map(|setting| Variant {
            words: setting.choice.name.into(),
            size: (1, 1),
            drawing: drawing.with(setting),
        })
        .collect()
}

/// Every valid combination of method and options, the smallest change first; an option is a smaller change
/// than a method. So the first is the drawing itself, with no words. An option dropped reads `without sealed`.
pub fn conventions(drawing: &dyn Drawing) -> Vec<Variant> {
    let mut found = vec![Change { drawing: drawing.duplicate(), phrases: Vec::new(), methods: 0 }];
    for group in drawing.groups() {
        found = found.into_iter().flat_map(|change| change.varied(group)).collect();
    }
    let changes = found.into_iter().map(|Change { drawing, phrases, methods }| Variant {
        words: phrases.join(" "),
        size: (phrases.len(), methods),
        drawing,
    });
    let mut variants: Vec<Variant> = changes.chain(drawing.valued_variants()).collect();
    variants.sort_by_key(|variant| variant.size);
    variants
}

/// Gives a drawing the options of another of its kind.
pub fn copy_options(from: &dyn Drawing, to: &mut dyn Drawing) {
    let groups = from.groups().iter().filter(|group| applies(group, from));
    for setting in groups.flat_map(|group| group.choices).map(Setting::on) {
        let is_on = from.holds(setting);
        if (is_on || matches!(setting.choice.meaning, Meaning::Flag)) && to.allows(setting) {
            to.set(Setting { is_on, ..setting });
        }
    }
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
