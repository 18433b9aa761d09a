//! `inside` and `classify`.

use std::sync::Arc;

use lang::Diagnostic;
use raster_core::polygon::{FillRule, Kind};
use raster_core::{Point, YAxis};

use super::Rings;
use crate::model::form::Form;
use crate::model::table::{Heading, Table, Tables, row};
use crate::model::words::count;
use crate::model::{Action, Arguments, Ground, Outcome};
use crate::shapes::{Draft, Statement};

pub static INSIDE: Statement = Statement {
    form: Form {
        names: &["inside"],
        numbers: &["X", "Y"],
        about: "Says whether a point is in the latest polygon. It applies both fill rules.",
        example: "polygon 0 10 6 -8 -10 3 10 3 -6 -8\ninside 0 0",
        ..Form::BARE
    },
    run: |arguments, draft| {
        let question = Inside(arguments.point(0)?, latest(arguments, draft)?);
        draft.ask(arguments, question)
    },
    block: None,
};

pub static CLASSIFY: Statement = Statement {
    form: Form {
        names: &["classify"],
        about: "Says whether the latest polygon is convex, concave or complex.",
        example: "polygon 0 0 8 0 4 2 4 8\nclassify",
        ..Form::BARE
    },
    run: |arguments, draft| {
        let question = Classify(latest(arguments, draft)?);
        draft.ask(arguments, question)
    },
    block: None,
};

fn latest(asker: &dyn Arguments, draft: &Draft) -> Outcome<Arc<Rings>> {
    draft.polygons.latest.clone().ok_or_else(|| {
        Diagnostic::error(asker.span(), format!("`{}` has no polygon to ask about", asker.form().name()))
            .with_help("it answers for the latest `polygon`, `rect` or `regular`; draw one first")
    })
}

struct Inside(Point, Arc<Rings>);

impl Action for Inside {
    fn tables<'a>(&'a self, _: Ground<'a>) -> Tables<'a> {
        Box::new(std::iter::once_with(|| inside_table(&self.1, self.0)))
    }

    fn answer(&self, _: Ground<'_>) -> Option<String> {
        Some(inside(self.0, &self.1))
    }
}

struct Classify(Arc<Rings>);

impl Action for Classify {
    fn answer(&self, ground: Ground<'_>) -> Option<String> {
        Some(classification(&self.0, ground.y_axis()))
    }
}

fn inside_table(rings: &Rings, point: Point) -> Table<'static> {
    let heading = Heading::new("Inside test", &["edge", "ymin", "ymax", "x", "direction", "winding"])
        .given("x", point.x)
        .given("y", point.y)
        .then("the edges with ymin <= y < ymax that cross at or left of the point")
        .then("the direction is 1 where y falls along the edge, and -1 where it grows");
    let rows = rings.polygon().inside(point).crossings.into_iter().scan(0, |winding, crossing| {
        let edge = crossing.edge();
        *winding -= edge.winding();
        Some(row![edge.index, edge.low().y, edge.high().y, crossing.x(), -edge.winding(), *winding])
    });
    Table::new(heading, rows)
}

fn inside(point: Point, rings: &Rings) -> String {
    let found = rings.polygon().inside(point);
    let verdict = |rule: FillRule| if rule.holds(found.winding) { "inside" } else { "outside" };
    let (odd_even, nonzero) = (verdict(FillRule::EvenOdd), verdict(FillRule::NonZero));
    let (crossings, winding) = (count(found.crossings.len() as u64, "crossing"), found.winding);
    let edge = found
        .on_edge
        .map(|edge| format!("; it is on edge {}, from {} to {}", edge.index, edge.from, edge.to));
    let edge = edge.unwrap_or_default();
    format!(
        "{point} is {odd_even} by odd-even ({crossings}) and {nonzero} by nonzero (winding number {winding}){edge}"
    )
}

/// The direction is the one seen in the picture.
fn classification(rings: &Rings, y_axis: YAxis) -> String {
    let class = rings.polygon().classify();
    let kind = match class.kind {
        Kind::Convex => "convex",
        Kind::Concave => "concave",
        Kind::Complex => "complex (self-intersecting)",
        _ => return "the polygon is degenerate: it encloses nothing".into(),
    };
    let direction = match class.doubled_area.signum() * if y_axis == YAxis::Up { 1 } else { -1 } {
        1 => "counter-clockwise",
        -1 => "clockwise",
        _ => "of no overall direction",
    };
    format!("the polygon is {kind}, {direction} and {}", if class.regular { "regular" } else { "irregular" })
}
