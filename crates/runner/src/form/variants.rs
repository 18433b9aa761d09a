//! The other ways in which the language can draw a shape.

use std::ptr;

use raster_core::fill::{Order, Traversal};
use raster_core::polygon::{self, EdgeRule};

use super::options::{EDGE_RULE, FILL_RULE, FILLED, ORDERED, POLYGON_METHOD};
use super::{Choice, Group, Kind, Operand, Setting};
use crate::command::Action;

/// Each variant has its own copy of the vertices, so past this many the line options are not varied.
const MOST_VERTICES: usize = 20_000;

/// The same shape, drawn another way.
#[derive(Clone, Debug)]
pub struct Variant {
    /// What must be said to get it from the statement as written, such as `dda rounding trunc`.
    pub words: String,
    pub action: Action,
}

/// The shape by each of its methods, named. An outline has the line methods, and a filled polygon those
/// that can fill it. A flood fill has no border colour, so its boundary fills get black.
pub fn methods(action: &Action) -> Vec<Variant> {
    let group = groups(action).iter().find(|group| group.is_method() && applies(group, action));
    let choices =
        group.into_iter().flat_map(|group| group.choices).filter(|choice| is_possible(choice, action));
    choices
        .map(|choice| Variant { words: choice.name.into(), action: with(choice.setting, action) })
        .collect()
}

/// Every valid combination of method and options, the smallest change first; an option is a smaller change
/// than a method. So the first is the action itself, with no words. An option dropped reads `without sealed`.
pub fn conventions(action: &Action) -> Vec<Variant> {
    let mut found = vec![Change { action: action.clone(), phrases: Vec::new(), methods: 0 }];
    for group in groups(action) {
        found = found.into_iter().flat_map(|change| change.varied(group)).collect();
    }
    found.extend(neighbour_orders(action));
    found.sort_by_key(|change| (change.phrases.len(), change.methods));
    found
        .into_iter()
        .map(|change| Variant { words: change.phrases.join(" "), action: change.action })
        .collect()
}

#[derive(Clone)]
struct Change {
    action: Action,
    phrases: Vec<String>,
    /// How many of the phrases name a method.
    methods: usize,
}

impl Change {
    /// Itself, and itself with each other choice of the group.
    fn varied(self, group: &Group) -> Vec<Change> {
        let others = group.choices.iter().filter(|_| applies(group, &self.action));
        let mut all: Vec<Change> = others.filter_map(|choice| self.switched(group, choice)).collect();
        all.insert(0, self);
        all
    }

    fn switched(&self, group: &Group, choice: &Choice) -> Option<Change> {
        let mut change = self.clone();
        let mut phrase = group.spelling(choice);
        match (choice.setting, holds(group, choice, &self.action)) {
            (Setting::Flag(flag), true) => {
                flag.set(&mut change.action, false);
                phrase.insert_str(0, "without ");
            }
            (Setting::Operand(_) | Setting::Repeat, _) | (_, true) => return None,
            (setting, false) => {
                is_possible(choice, &self.action).then(|| setting.apply(&mut change.action))?
            }
        }
        if let (Setting::Boundary(_), Action::Fill(fill, _)) = (choice.setting, &self.action)
            && fill.border.is_none()
        {
            phrase += " border black";
        }
        change.phrases.push(phrase);
        change.methods += usize::from(group.is_method());
        Some(change)
    }
}

fn groups(action: &Action) -> &'static [&'static Group] {
    let kind = match action {
        Action::Line(..) => Kind::Line,
        Action::Polyline(..) => Kind::Polyline,
        Action::Circle(..) => Kind::Circle,
        Action::Ellipse(..) => Kind::Ellipse,
        Action::Polygon(..) => Kind::Polygon,
        Action::Fill(..) => Kind::Fill,
        _ => return &[],
    };
    kind.form().groups
}

fn with(setting: Setting, action: &Action) -> Action {
    let mut changed = action.clone();
    setting.apply(&mut changed);
    changed
}

fn holds(group: &Group, choice: &Choice, action: &Action) -> bool {
    choice.setting.holds(action).unwrap_or(group.default == Some(choice.name))
}

/// Whether the group's options make any difference to the action.
fn applies(group: &Group, action: &Action) -> bool {
    let is_among = |groups: &[&Group]| groups.iter().any(|other| ptr::eq(*other, group));
    let suits_method = group.needs.is_none_or(|(methods, fitting)| {
        methods.choices.iter().any(|method| fitting.contains(&method.name) && holds(methods, method, action))
    });
    // The lines of a path are always ordered.
    let suits_path = |points: usize| !is_among(&[&ORDERED]) && points <= MOST_VERTICES;
    suits_method
        && match action {
            Action::Polyline(path, _) => suits_path(path.points.len()),
            Action::Polygon(rings, _) => {
                let has_outline = !rings.is_fill || rings.options.edges == EdgeRule::Closed;
                if is_among(&[&POLYGON_METHOD, &FILL_RULE, &EDGE_RULE]) {
                    rings.is_fill
                } else if is_among(&[&FILLED]) {
                    has_outline && rings.shading.is_none()
                } else {
                    has_outline && suits_path(rings.vertices.len())
                }
            }
            _ => true,
        }
}

fn is_possible(choice: &Choice, action: &Action) -> bool {
    match (choice.setting, action) {
        (Setting::Polygon(polygon::Method::Convex), Action::Polygon(rings, _)) => {
            rings.polygon().crowded_row().is_none()
        }
        _ => true,
    }
}

/// A fill as it is written, but with each order of its four nearest neighbours.
fn neighbour_orders(action: &Action) -> Vec<Change> {
    let Action::Fill(fill, paint) = action else { return Vec::new() };
    let picks = (0..256usize).map(|code| [6, 4, 2, 0].map(|shift| Operand::COMPASS[code >> shift & 3]));
    let orders = picks.filter(|ways| (1..4).all(|index| !ways[..index].contains(&ways[index])));
    let changes = orders.filter_map(|ways| {
        let mut changed = fill.clone();
        changed.order = Order::new(&ways.map(|(_, way)| way));
        let phrase = format!("order \"{}\"", ways.map(|(word, _)| word).join(" "));
        (changed != *fill && fill.traversal != Some(Traversal::Span)).then(|| Change {
            action: Action::Fill(changed, paint.clone()),
            phrases: vec![phrase],
            methods: 1,
        })
    });
    changes.collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::eval::testing::last_action;

    fn words(list: fn(&Action) -> Vec<Variant>, script: &str) -> Vec<String> {
        list(&last_action(script)).into_iter().map(|variant| variant.words).collect()
    }

    #[test]
    fn each_shape_has_its_methods() {
        assert_eq!(words(methods, "line 0 0 4 2").len(), 10);
        assert_eq!(words(methods, "rect 0 0 4 2"), words(methods, "line 0 0 4 2"));
        assert_eq!(words(methods, "circle 0 0 4"), ["midpoint", "bresenham", "cartesian", "polar", "polar8"]);
        assert_eq!(words(methods, "rect 0 0 4 2 filled"), ["scanline", "convex"]);
        assert_eq!(words(methods, "polygon 0 0 4 4 8 0 4 9 filled"), ["scanline"]);
        assert_eq!(words(methods, "fill 0 0"), ["flood4", "flood8", "boundary4", "boundary8"]);
        assert!(words(methods, "point 0 0").is_empty());
    }

    #[test]
    fn the_smallest_change_comes_first() {
        let line = words(conventions, "line 0 0 4 2");
        let place = |words: &str| line.iter().position(|found| found == words).expect(words);
        assert!(["", "ties stay", "midpoint", "dda rounding trunc"].map(place).is_sorted());
        // Six methods have two tie rules, three have five roundings, one has neither; all have two flags.
        assert_eq!(line.len(), (6 * 2 + 3 * 5 + 1) * 4);
        assert!(words(conventions, "circle 0 0 10 bresenham")[..4].contains(&"movefirst".into()));
        assert!(words(conventions, "line 0 0 4 2 ordered")[..4].contains(&"without ordered".into()));
        assert!(words(conventions, "line 0 0 4 2 midpoint")[..4].contains(&"ties step".into()));
    }

    #[test]
    fn saying_the_words_gives_the_variant() {
        for statement in [
            "line 0 0 4 2",
            "polyline 0 0 4 2",
            "circle 0 0 5",
            "ellipse 0 0 5 3",
            "rect 0 0 4 2",
            "fill 0 0",
        ] {
            for variant in conventions(&last_action(statement)) {
                let script = format!("{statement} {}", variant.words);
                let said = last_action(&script);
                let groups = groups(&said).iter();
                for (group, choice) in
                    groups.flat_map(|group| group.choices.iter().map(move |choice| (group, choice)))
                {
                    assert_eq!(
                        holds(group, choice, &said),
                        holds(group, choice, &variant.action),
                        "{script}"
                    );
                }
            }
        }
    }
}
