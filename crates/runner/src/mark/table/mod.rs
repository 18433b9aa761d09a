//! Marks a table, step by step.

mod explain;
mod rows;
mod walk;

use std::collections::BTreeSet;

use raster_core::Span;

use super::binding::{Layout, Role, bind};
use super::diagnose::{self, slip};
use super::read::{Column, Meaning, Number, Section, pair, simplified};
use super::report::Report;
use super::{Subject, points};
use crate::model::PixelSet;
use crate::model::words::{count, quoted};
use crate::model::{Action, Drawing, form};
use walk::best_walk;

pub fn mark(subject: &Subject<'_>, sections: &[Section<'_>]) -> Result<Report, String> {
    require_known_headers(subject, sections)?;
    let mut walk = best_walk(subject, sections);
    let Some((summary, step)) = walk.fault.take() else {
        let summary = format!("every step matches ({})", count(walk.rows as u64, "row"));
        return Ok(Report { remarks: walk.remarks, ..Report::right("table", summary) });
    };

    let as_points = |start: Option<Span>| {
        let spans = sections.iter().map(spans_of).collect::<Option<Vec<_>>>()?.concat();
        points::mark_set(subject, &PixelSet::from_spans([spans, start.into_iter().collect()].concat()))
    };
    // With nothing but pixels in it, a table is a list, and may be in any order.
    let is_list = sections.iter().all(is_list_of_points)
        || step.line.is_none() && sections.iter().all(is_list_of_spans);
    if is_list
        && !walk.lacks_last_row
        && let Some(report) = as_points(None)
    {
        return Ok(report);
    }
    let fits = |drawing: &dyn Drawing| best_walk(&subject.drawn_as(drawing), sections).fault.is_none();
    let convention = diagnose::convention(subject, fits);
    if let Some(reason) = walk.unclear.filter(|_| convention.is_none()) {
        return Err(reason);
    }
    let by_pixels = || {
        // A line's table need not have its starting pixel.
        let start = subject.drawing.filter(|drawing| drawing.ends().is_some()).and_then(|drawing| {
            PixelSet::of(&*drawing.steps().next()?, raster_core::Rect::ALL).points().next()
        });
        match as_points(start.map(|start| Span { y: start.y, left: start.x, right: start.x }))? {
            report if report.is_right() => Some(slip("the pixels are right, but not the working")),
            report => Some(slip(format!("going by its pixels alone, {}", report.diagnosis?.sentence))),
        }
    };
    let diagnosis = convention
        .or_else(|| walk.lacks_last_row.then(|| slip("the last pixel is missing")))
        .or_else(by_pixels);
    Ok(Report { first_wrong: Some(step), diagnosis, ..Report::wrong("table", summary) })
}

/// Every header must be a usual one, or name a column of some method for this shape.
fn require_known_headers(subject: &Subject<'_>, sections: &[Section<'_>]) -> Result<(), String> {
    let columns_of = |action: &dyn Action| {
        action.tables(subject.ground).take(8).flat_map(|table| table.heading.columns).collect::<Vec<_>>()
    };
    let own = columns_of(subject.action);
    let mut strangers =
        sections.iter().flat_map(|section| &section.columns).filter(|column| !column.is_familiar());
    let is_among = |column: &Column, names: &[&str]| names.iter().any(|name| simplified(name) == column.name);
    let mut others = None;
    let stranger = strangers.find(|column| {
        let of_methods = || {
            subject
                .drawing
                .map(form::methods)
                .unwrap_or_default()
                .iter()
                .flat_map(|method| columns_of(&*method.drawing))
                .collect::<Vec<_>>()
        };
        !is_among(column, &own) && !is_among(column, others.get_or_insert_with(of_methods))
    });
    stranger.map_or(Ok(()), |column| {
        let mut seen = BTreeSet::new();
        let names: Vec<&str> = own.iter().copied().filter(|name| seen.insert(*name)).collect();
        Err(format!(
            "the header {} is not understood; this statement's columns are {}",
            quoted(&column.header),
            names.join(", ")
        ))
    })
}

fn is_list_of_points(section: &Section<'_>) -> bool {
    let meanings: Vec<Meaning> = section.columns.iter().map(|column| column.meaning).collect();
    matches!(meanings[..], [Meaning::Point] | [Meaning::Coordinate(_), Meaning::Coordinate(_)])
}

fn is_list_of_spans(section: &Section<'_>) -> bool {
    section.columns.iter().map(|column| &column.name).eq(["y", "xmin", "xmax"])
}

/// The pixels of a table that has a pixel or a span in each row.
fn spans_of(section: &Section<'_>) -> Option<Vec<Span>> {
    let links = bind(&section.columns, &["x", "y"], Layout::default(), true).ok()?;
    let [x, y] = [0, 1].map(|ours| links.iter().find(|link| link.ours == ours && link.role != Role::Other));
    let whole = |text: &str| Number::parse(text)?.whole();
    let spans = section.rows.iter().map(|row| {
        let [y, left, right] = match row.cells[..] {
            [y, left, right] if is_list_of_spans(section) => [y, left, right],
            _ if x?.half.is_some() => pair(row.cells[x?.theirs]).map(|(x, y)| [y, x, x])?,
            _ => [y?, x?, x?].map(|link| row.cells[link.theirs]),
        };
        Some(Span { y: whole(y)?, left: whole(left)?, right: whole(right)? })
            .filter(|span| span.left <= span.right)
    });
    spans.collect::<Option<Vec<_>>>().filter(|spans| !spans.is_empty())
}
