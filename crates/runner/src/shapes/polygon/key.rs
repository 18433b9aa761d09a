//! What courses write in the tables of a polygon. The rows of each may come in any order.

use std::rc::Rc;

use raster_core::polygon::{Crossing, Edge, EdgeRule, Row as ScanLine};

use super::{Rings, table};
use crate::model::Ground;
use crate::model::key::{Key, Need, Quantity, Role, Sheet};
use crate::model::table::{Cell, Heading, Row, Table, row};
use crate::shapes::line;

pub(super) fn of(rings: &Rings, ground: Ground<'_>, most_rows: usize) -> Key {
    let mut key = Key::new(most_rows);
    if rings.is_fill {
        add_fill(&mut key, rings, ground);
    }
    line::key::add(&mut key, rings.lines());
    key
}

fn add_fill(key: &mut Key, rings: &Rings, ground: Ground<'_>) -> Option<()> {
    let room = key.room;
    for table in table::of_fill(rings, ground) {
        // Each has the room to itself, since an answer may leave out any.
        key.room = room;
        let sheet = key.add(table)?;
        sheet.is_ordered = false;
        match sheet.columns[..] {
            ["edge", ..] => suit_edges(sheet, rings.polygon().edges().take(room).collect()),
            // The active edges decide their spans, so a course may leave those out.
            ["y", "edge", ..] => (sheet.need, sheet.essential) = (Need::Either, vec!["x", "y"]),
            ["y", "xmin", "xmax"] => suit_spans(sheet),
            [.., "colour"] => sheet.need = Need::Optional,
            _ => {}
        }
    }
    key.room = room;
    add_spans(key, rings)
}

/// A scan line that fills nothing may be left out.
fn suit_spans(sheet: &mut Sheet) {
    sheet.need = Need::Either;
    sheet.latest().rows.iter_mut().for_each(|entry| entry.is_needed = entry.cells[1] != Cell::Empty);
}

fn suit_edges(sheet: &mut Sheet, edges: Rc<[Edge]>) {
    (sheet.need, sheet.essential) = (Need::Optional, vec!["ymax"]);
    sheet.latest().rows.iter_mut().for_each(|entry| entry.is_needed = entry.cells[1] != entry.cells[2]);
    let of_edge = |name, role, value: fn(Edge) -> Cell| {
        let edges = edges.clone();
        Quantity::new(name, role, move |at| Some(value(*edges.get(at.whole(0)? as usize)?)))
    };
    // A horizontal edge has no lower end, so either will do.
    let starts: [fn(Edge) -> Cell; 2] =
        [|edge| edge.low().x.into(), |edge| (edge.from.y, edge.from.x).min((edge.to.y, edge.to.x)).1.into()];
    let x = starts.map(|start| {
        Quantity { is_unusual: false, ..of_edge("x", Role::Other, start) }
            .headed(&["x", "xmin", "xatymin", "xofymin", "xymin"])
    });
    sheet.quantities.extend(x);
    sheet.quantities.extend([
        of_edge("the x of the start", Role::First, |edge| edge.from.x.into()),
        of_edge("the y of the start", Role::Second, |edge| edge.from.y.into()),
        of_edge("the x of the end", Role::First, |edge| edge.to.x.into()),
        of_edge("the y of the end", Role::Second, |edge| edge.to.y.into()),
        of_edge("x at ymax", Role::Other, |edge| edge.high().x.into()).headed(&["xmax"]),
        of_edge("the least x", Role::Other, |edge| edge.from.x.min(edge.to.x).into()).headed(&["xmin"]),
        of_edge("the greatest x", Role::Other, |edge| edge.from.x.max(edge.to.x).into()).headed(&["xmax"]),
        of_edge("m", Role::Other, |edge| {
            edge.inverse_slope().filter(|&inverse| inverse != 0.0).map(f64::recip).into()
        }),
        of_edge("dx", Role::Other, |edge| (i64::from(edge.high().x) - i64::from(edge.low().x)).into()),
        of_edge("dy", Role::Other, |edge| (i64::from(edge.high().y) - i64::from(edge.low().y)).into()),
    ]);
}

/// A row for each span, which is how a fill is set out by hand. The crossings will do for its ends.
fn add_spans(key: &mut Key, rings: &Rings) -> Option<()> {
    let columns = ["y", "xmin", "xmax", "xl", "xr", "left ymax", "left 1/m", "right ymax", "right 1/m"];
    let top = rings.vertices.iter().map(|vertex| vertex.y).max()?;
    let rows = table::scan_lines(rings).flat_map(|scan_line| span_rows(rings, &scan_line));
    let above = columns.map(|name| (name == "y").then_some(top).into());
    let heading = Heading::new("Spans", &columns)
        .then("fill between each crossing that enters, xl, and the next that leaves, xr");
    let sheet = key.add(Table::new(heading, rows.chain([above.into()])))?;
    (sheet.is_ordered, sheet.essential) = (false, vec!["y", "xmin", "xmax"]);
    suit_spans(sheet);
    for quantity in &mut sheet.quantities {
        (quantity.role, quantity.gives, quantity.is_exact) = match quantity.name {
            "xl" => (Role::First, "xmin", true),
            "xr" => (Role::Second, "xmax", true),
            _ => continue,
        };
    }
    let count =
        Quantity::new("the number of pixels", Role::Other, |at| Some(at.whole(2)? - at.whole(1)? + 1));
    sheet.quantities.push(count);
    Some(())
}

fn span_rows(rings: &Rings, scan_line: &ScanLine) -> Vec<Row> {
    let row = |(left, right): (Crossing, Crossing)| {
        let is_between = |x: i32| {
            left.x() <= x.into()
                && (f64::from(x) < right.x()
                    || f64::from(x) == right.x() && rings.options.edges == EdgeRule::Inclusive)
        };
        let span = scan_line
            .spans
            .get(scan_line.spans.partition_point(|span| f64::from(span.left) < left.x()))
            .filter(|span| is_between(span.left));
        let edge = |crossing: Crossing| row![crossing.edge().high().y, crossing.edge().inverse_slope()];
        [
            row![scan_line.y, span.map(|span| span.left), span.map(|span| span.right), left.x(), right.x()],
            edge(left),
            edge(right),
        ]
        .concat()
    };
    table::insides(rings, scan_line).into_iter().map(row).collect()
}
