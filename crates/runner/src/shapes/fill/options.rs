//! The methods and options of seed fills.

use lang::{Diagnostic, Span};
use raster_core::Color;
use raster_core::fill::{Compass, Connectivity, Order, Traversal};

use super::Fill;
use crate::model::Outcome;
use crate::model::form::{Choice, Group, Options, Setting, Variant};

pub static GROUPS: [&Group; 4] = [&FILL_METHOD, &BORDER, &TRAVERSAL, &ORDER];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Method {
    Flood(Connectivity),
    Boundary(Connectivity),
}

#[rustfmt::skip]
pub static FILL_METHOD: Group = Group::new("fill method", Some("flood4"), &[
    Choice::of("flood4", &Method::Flood(Connectivity::Four), "pixels of the seed's colour, by 4 neighbours"),
    Choice::of("flood8", &Method::Flood(Connectivity::Eight), "the same by 8 neighbours"),
    Choice::of("boundary4", &Method::Boundary(Connectivity::Four), "pixels up to the border colour, by 4 neighbours"),
    Choice::of("boundary8", &Method::Boundary(Connectivity::Eight), "the same by 8 neighbours"),
]);

pub static BORDER: Group = Group {
    needs: Some((&FILL_METHOD, &["boundary4", "boundary8"])),
    ..Group::lone(&[Choice::taking("border", &["COLOR"], "if not given, the latest outline's, else the pen")])
};

#[rustfmt::skip]
pub static TRAVERSAL: Group = Group::new("traversal", Some("recursive"), &[
    Choice::of("recursive", &Traversal::Recursive, "depth first, as the textbook's calls run"),
    Choice::of("stack", &Traversal::Stack, "pop, paint, push every neighbour"),
    Choice::of("queue", &Traversal::Queue, "the same, first in first out"),
    Choice::of("span", &Traversal::Span, "whole runs at a time"),
]);

pub static ORDER: Group = Group::lone(&[Choice::taking(
    "order",
    &["\"N S W E\""],
    "the neighbours to try first, by the picture's compass",
)]);

/// The words of an `order`; the first four share a side with the pixel.
const COMPASS: [(&str, Compass); 8] = [
    ("N", Compass::North),
    ("S", Compass::South),
    ("E", Compass::East),
    ("W", Compass::West),
    ("NE", Compass::NorthEast),
    ("NW", Compass::NorthWest),
    ("SE", Compass::SouthEast),
    ("SW", Compass::SouthWest),
];

pub fn is_boundary(choice: &'static Choice) -> bool {
    matches!(Setting::on(choice).value(), Some(Method::Boundary(_)))
}

impl Options for Fill {
    fn groups(&self) -> &'static [&'static Group] {
        &GROUPS
    }

    /// A flood fill has no border colour, so as a boundary fill it gets black.
    fn set(&mut self, setting: Setting) {
        let fill = &mut self.fill;
        fill.traversal = setting.value().or(fill.traversal);
        (fill.border, fill.connectivity) = match setting.value() {
            Some(Method::Flood(connectivity)) => (None, connectivity),
            Some(Method::Boundary(connectivity)) => (fill.border.or(Some(Color::BLACK)), connectivity),
            None => return,
        };
    }

    fn holds(&self, setting: Setting) -> bool {
        let method = if self.fill.border.is_some() { Method::Boundary } else { Method::Flood };
        setting.is(method(self.fill.connectivity))
            || setting.is(self.fill.traversal.unwrap_or(Traversal::Recursive))
    }

    fn sequel(&self, setting: Setting) -> &'static str {
        if is_boundary(setting.choice) && self.fill.border.is_none() { " border black" } else { "" }
    }

    /// As it is written, but with each order of its four nearest neighbours.
    fn valued_variants(&self) -> Vec<Variant> {
        let picks = (0..256usize).map(|code| [6, 4, 2, 0].map(|shift| COMPASS[code >> shift & 3]));
        let orders = picks.filter(|ways| (1..4).all(|index| !ways[..index].contains(&ways[index])));
        let variants = orders.filter_map(|ways| {
            let mut changed = self.clone();
            changed.fill.order = Order::new(&ways.map(|(_, way)| way));
            let words = format!("order \"{}\"", ways.map(|(word, _)| word).join(" "));
            (changed.fill != self.fill && self.fill.traversal != Some(Traversal::Span)).then(|| Variant {
                words,
                size: (1, 1),
                drawing: Box::new(changed),
            })
        });
        variants.collect()
    }
}

pub fn neighbour_order(text: &str, connectivity: Connectivity, span: Span) -> Outcome<Order> {
    let refuse = |message: String| {
        let help = "list the neighbours to try first, as in `order \"N S W E\"`; the diagonals are NE, NW, SE and SW";
        Err(Diagnostic::error(span, message).with_help(help))
    };
    let mut ways = Vec::new();
    for word in text.split(|c: char| c.is_whitespace() || c == ',').filter(|word| !word.is_empty()) {
        match COMPASS.iter().position(|(name, _)| name.eq_ignore_ascii_case(word)) {
            None => return refuse(format!("`{word}` is not a point of the compass")),
            Some(4..) if connectivity == Connectivity::Four => {
                return refuse(format!("a 4-connected fill never goes `{word}`"));
            }
            Some(index) if ways.contains(&COMPASS[index].1) => {
                return refuse(format!("`{word}` is given twice"));
            }
            Some(index) => ways.push(COMPASS[index].1),
        }
    }
    if ways.is_empty() { refuse("this order is empty".into()) } else { Ok(Order::new(&ways)) }
}
