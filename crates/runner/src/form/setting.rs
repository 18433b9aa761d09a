//! What each option does to a drawing command.

use std::sync::Arc;

use raster_core::Color;
use raster_core::curve::{CircleMethod, EllipseMethod};
use raster_core::fill::{Compass, Connectivity, Traversal};
use raster_core::line::{self, Rounding, Ties};
use raster_core::polygon::{self, EdgeRule, FillRule, Shading};

use crate::command::{Action, Rings};

/// The meaning of an option.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Line(line::Method),
    Circle(CircleMethod),
    Ellipse(EllipseMethod),
    Polygon(polygon::Method),
    Flood(Connectivity),
    Boundary(Connectivity),
    Ties(Ties),
    Rounding(Rounding),
    FillRule(FillRule),
    EdgeRule(EdgeRule),
    Traversal(Traversal),
    Flag(Flag),
    Repeat,
    YDown,
    /// The interpreter applies these, since they have values.
    Operand(Operand),
}

/// An option of a shape that is either on or off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flag {
    Ordered,
    Sealed,
    Filled,
    Fractional,
    MoveFirst,
}

/// An option that values follow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    From,
    Angle,
    Border,
    Order,
}

impl Operand {
    /// The words of an `order`; the first four share a side with the pixel.
    pub const COMPASS: [(&str, Compass); 8] = [
        ("N", Compass::North),
        ("S", Compass::South),
        ("E", Compass::East),
        ("W", Compass::West),
        ("NE", Compass::NorthEast),
        ("NW", Compass::NorthWest),
        ("SE", Compass::SouthEast),
        ("SW", Compass::SouthWest),
    ];

    /// What the form calls its values.
    pub fn names(self) -> &'static [&'static str] {
        match self {
            Self::From => &["X", "Y"],
            Self::Angle => &["DEGREES"],
            Self::Border => &["COLOR"],
            Self::Order => &["\"N S W E\""],
        }
    }
}

impl Setting {
    pub fn operand(self) -> Option<Operand> {
        match self {
            Self::Operand(operand) => Some(operand),
            _ => None,
        }
    }

    /// Makes the action use this setting, if it is one that the action can have.
    pub fn apply(self, action: &mut Action) {
        match (self, action) {
            (Self::Flag(flag), action) => flag.set(action, true),
            (Self::Circle(method), Action::Circle(circle, _)) => circle.method = Some(method),
            (Self::Ties(ties), Action::Circle(circle, _)) => circle.ties = ties,
            (Self::Ellipse(method), Action::Ellipse(ellipse, _)) => ellipse.method = Some(method),
            (Self::Polygon(method), Action::Polygon(rings, _)) => filled(rings).method = Some(method),
            (Self::FillRule(rule), Action::Polygon(rings, _)) => filled(rings).rule = rule,
            (Self::EdgeRule(rule), Action::Polygon(rings, _)) => filled(rings).edges = rule,
            (Self::Repeat, Action::Polygon(rings, _)) => {
                if let Some(Shading::Texture { repeat, .. }) = &mut Arc::make_mut(rings).shading {
                    *repeat = true;
                }
            }
            (Self::Flood(connectivity), Action::Fill(fill, _)) => {
                (fill.border, fill.connectivity) = (None, connectivity)
            }
            (Self::Boundary(connectivity), Action::Fill(fill, _)) => {
                (fill.border, fill.connectivity) = (fill.border.or(Some(Color::BLACK)), connectivity);
            }
            (Self::Traversal(traversal), Action::Fill(fill, _)) => fill.traversal = Some(traversal),
            (Self::Line(method), action) => change_lines(action, |lines| lines.method = Some(method)),
            (Self::Ties(ties), action) => change_lines(action, |lines| lines.ties = Some(ties)),
            (Self::Rounding(rounding), action) => change_lines(action, |lines| lines.rounding = rounding),
            _ => {}
        }
    }

    /// Whether the action uses this setting; `None` where it leaves the choice to the default.
    pub(super) fn holds(self, action: &Action) -> Option<bool> {
        Some(match (self, action) {
            (Self::Flag(flag), action) => flag.is_on(action),
            (Self::Circle(method), Action::Circle(circle, _)) => circle.method? == method,
            (Self::Ties(ties), Action::Circle(circle, _)) => circle.ties == ties,
            (Self::Ellipse(method), Action::Ellipse(ellipse, _)) => ellipse.method? == method,
            (Self::Polygon(method), Action::Polygon(rings, _)) => rings.options.method? == method,
            (Self::FillRule(rule), Action::Polygon(rings, _)) => rings.options.rule == rule,
            (Self::EdgeRule(rule), Action::Polygon(rings, _)) => rings.options.edges == rule,
            (Self::Flood(ways), Action::Fill(fill, _)) => fill.border.is_none() && fill.connectivity == ways,
            (Self::Boundary(ways), Action::Fill(fill, _)) => {
                fill.border.is_some() && fill.connectivity == ways
            }
            (Self::Traversal(traversal), Action::Fill(fill, _)) => fill.traversal? == traversal,
            (Self::Line(method), action) => lines(action)?.method? == method,
            (Self::Ties(ties), action) => lines(action)?.tie_rule() == ties,
            (Self::Rounding(rounding), action) => lines(action)?.rounding == rounding,
            _ => false,
        })
    }
}

impl Flag {
    pub(super) fn set(self, action: &mut Action, on: bool) {
        match (self, action) {
            (Self::Fractional, Action::Circle(circle, _)) => circle.fractional = on,
            (Self::MoveFirst, Action::Circle(circle, _)) => circle.move_first = on,
            (Self::Filled, Action::Circle(circle, _)) => circle.filled = on,
            (Self::Sealed, Action::Circle(circle, _)) => circle.sealed = on,
            (Self::Filled, Action::Ellipse(ellipse, _)) => ellipse.filled = on,
            (Self::Sealed, Action::Ellipse(ellipse, _)) => ellipse.sealed = on,
            (Self::Filled, Action::Polygon(rings, _)) => {
                let rings = Arc::make_mut(rings);
                rings.is_fill = on;
                rings.options.edges = if on { EdgeRule::Closed } else { EdgeRule::default() };
            }
            (Self::Sealed, action) => change_lines(action, |lines| lines.sealed = on),
            (Self::Ordered, action) => change_lines(action, |lines| lines.ordered = on),
            _ => {}
        }
    }

    fn is_on(self, action: &Action) -> bool {
        match (self, action) {
            (Self::Fractional, Action::Circle(circle, _)) => circle.fractional,
            (Self::MoveFirst, Action::Circle(circle, _)) => circle.move_first,
            (Self::Filled, Action::Circle(circle, _)) => circle.filled,
            (Self::Sealed, Action::Circle(circle, _)) => circle.sealed,
            (Self::Filled, Action::Ellipse(ellipse, _)) => ellipse.filled,
            (Self::Sealed, Action::Ellipse(ellipse, _)) => ellipse.sealed,
            (Self::Filled, Action::Polygon(rings, _)) => rings.is_fill,
            (Self::Sealed, action) => lines(action).is_some_and(|lines| lines.sealed),
            (Self::Ordered, action) => lines(action).is_some_and(|lines| lines.ordered),
            _ => false,
        }
    }
}

/// Naming any option of a fill asks for one.
fn filled(rings: &mut Arc<Rings>) -> &mut polygon::Options {
    let rings = Arc::make_mut(rings);
    rings.is_fill = true;
    &mut rings.options
}

fn lines(action: &Action) -> Option<line::Options> {
    match action {
        Action::Line(line, _) => Some(line.options),
        Action::Polyline(path, _) => Some(path.options),
        Action::Polygon(rings, _) => Some(rings.options.outline),
        _ => None,
    }
}

fn change_lines(action: &mut Action, change: impl FnOnce(&mut line::Options)) {
    match action {
        Action::Line(line, _) => change(&mut line.options),
        Action::Polyline(path, _) => change(&mut Arc::make_mut(path).options),
        Action::Polygon(rings, _) => change(&mut Arc::make_mut(rings).options.outline),
        _ => {}
    }
}
