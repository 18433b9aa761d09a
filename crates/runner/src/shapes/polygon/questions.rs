//! `inside` and `classify`.

use std::sync::Arc;

use lang::Diagnostic;
use raster_core::polygon::{self, FillRule, Kind};
use raster_core::{Point, YAxis};

use super::Rings;
use super::row_index::RowIndex;
use crate::model::form::Form;
use crate::model::table::{Heading, Table, Tables, row};
use crate::model::words::count;
use crate::model::{Action, Arguments, Ground, Outcome};
use crate::shapes::{Draft, Statement};

/// `inside` counts a step more for so many vertices near its row. A polygon of fewer needs no index.
const VERTICES_A_STEP: usize = 128;

pub static INSIDE: Statement = Statement {
    form: Form {
        names: &["inside"],
        numbers: &["X", "Y"],
        about: "Says whether a point is in the latest polygon. It applies both fill rules.",
        example: "polygon 0 10 6 -8 -10 3 10 3 -6 -8\ninside 0 0",
        ..Form::BARE
    },
    run: |arguments, draft| {
        let (point, span) = (arguments.point(0)?, arguments.span());
        let latest = latest(arguments, draft)?;
        let question = Inside { point, rings: latest.rings.clone(), index: latest.index() };
        arguments.budget().spend((question.vertices_to_visit() / VERTICES_A_STEP) as u64, span)?;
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
        let question = latest(arguments, draft)?.class();
        draft.ask(arguments, question)
    },
    block: None,
};

/// The latest polygon, with what has been worked out about it, since a loop may ask again and again.
pub struct Latest {
    rings: Arc<Rings>,
    class: Option<Classify>,
    index: Option<Arc<RowIndex>>,
}

impl Latest {
    pub(super) fn new(rings: Arc<Rings>) -> Self {
        Self { rings, class: None, index: None }
    }

    fn class(&mut self) -> Classify {
        *self.class.get_or_insert_with(|| {
            let class = self.rings.polygon().classify();
            Classify { kind: class.kind, turn: class.doubled_area.signum() as i8, is_regular: class.regular }
        })
    }

    fn index(&mut self) -> Option<Arc<RowIndex>> {
        let is_large = self.rings.vertices.len() >= VERTICES_A_STEP;
        let make = || Arc::new(RowIndex::new(self.rings.polygon()));
        is_large.then(|| self.index.get_or_insert_with(make).clone())
    }
}

fn latest<'a>(asker: &dyn Arguments, draft: &'a mut Draft) -> Outcome<&'a mut Latest> {
    draft.polygons.latest.as_mut().ok_or_else(|| {
        Diagnostic::error(asker.span(), format!("`{}` has no polygon to ask about", asker.form().name()))
            .with_help("it answers for the latest `polygon`, `rect` or `regular`; draw one first")
    })
}

struct Inside {
    point: Point,
    rings: Arc<Rings>,
    index: Option<Arc<RowIndex>>,
}

impl Inside {
    fn vertices_to_visit(&self) -> usize {
        let near_row = |index: &RowIndex| index.runs(self.point.y).iter().map(|run| run.len()).sum();
        self.index.as_deref().map_or(self.rings.vertices.len(), near_row)
    }

    /// What the test finds, and the number that each of its edges has in the script.
    fn test(&self) -> (polygon::Inside, impl Fn(usize) -> usize + use<>) {
        let excerpt = self.index.as_ref().map(|index| index.excerpt(&self.rings, self.point.y));
        let (part, numbers) = excerpt.unzip();
        let found = part.as_ref().unwrap_or(&self.rings).polygon().inside(self.point);
        (found, move |edge| numbers.as_ref().map_or(edge, |numbers| numbers[edge]))
    }
}

impl Action for Inside {
    fn tables<'a>(&'a self, _: Ground<'a>) -> Tables<'a> {
        Box::new(std::iter::once_with(|| inside_table(self)))
    }

    fn answer(&self, _: Ground<'_>) -> Option<String> {
        Some(inside(self))
    }
}

#[derive(Clone, Copy)]
struct Classify {
    kind: Kind,
    /// 1 if it runs counter-clockwise with y up.
    turn: i8,
    is_regular: bool,
}

impl Action for Classify {
    fn answer(&self, ground: Ground<'_>) -> Option<String> {
        Some(classification(self, ground.y_axis()))
    }
}

fn inside_table(question: &Inside) -> Table<'static> {
    let (point, (found, number)) = (question.point, question.test());
    let heading = Heading::new("Inside test", &["edge", "ymin", "ymax", "x", "direction", "winding"])
        .given("x", point.x)
        .given("y", point.y)
        .then("the edges with ymin <= y < ymax that cross at or left of the point")
        .then("the direction is 1 where y falls along the edge, and -1 where it grows");
    let rows = found.crossings.into_iter().scan(0, move |winding, crossing| {
        let edge = crossing.edge();
        *winding -= edge.winding();
        Some(row![number(edge.index), edge.low().y, edge.high().y, crossing.x(), -edge.winding(), *winding])
    });
    Table::new(heading, rows)
}

fn inside(question: &Inside) -> String {
    let (point, (found, number)) = (question.point, question.test());
    let verdict = |rule: FillRule| if rule.holds(found.winding) { "inside" } else { "outside" };
    let (odd_even, nonzero) = (verdict(FillRule::EvenOdd), verdict(FillRule::NonZero));
    let (crossings, winding) = (count(found.crossings.len() as u64, "crossing"), found.winding);
    let edge = found
        .on_edge
        .map(|edge| format!("; it is on edge {}, from {} to {}", number(edge.index), edge.from, edge.to));
    let edge = edge.unwrap_or_default();
    format!(
        "{point} is {odd_even} by odd-even ({crossings}) and {nonzero} by nonzero (winding number {winding}){edge}"
    )
}

/// The direction is the one seen in the picture.
fn classification(class: &Classify, y_axis: YAxis) -> String {
    let kind = match class.kind {
        Kind::Convex => "convex",
        Kind::Concave => "concave",
        Kind::Complex => "complex (self-intersecting)",
        _ => return "the polygon is degenerate: it encloses nothing".into(),
    };
    let direction = match class.turn * if y_axis == YAxis::Up { 1 } else { -1 } {
        1 => "counter-clockwise",
        -1 => "clockwise",
        _ => "of no overall direction",
    };
    format!(
        "the polygon is {kind}, {direction} and {}",
        if class.is_regular { "regular" } else { "irregular" }
    )
}
