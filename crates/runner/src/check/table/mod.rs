//! Marks a table, step by step.

mod edges;
mod explain;
mod rows;

use std::collections::BTreeSet;

use raster_core::Point;

use super::binding::{Layout, bind, lacking};
use super::diagnose::{self, slip};
use super::read::{Column, Meaning, Number, Section, pair, simplified};
use super::report::{Report, WrongStep};
use super::{Subject, points};
use crate::command::Action;
use crate::form;
use crate::pixel_set::PixelSet;
use crate::table::{Heading, tables};
use crate::words::{count, quoted};
use rows::{Attempt, Expected, Fault};

/// A decision value times so many halves: as it is, halved, negated, or both.
const NOTATIONS: [(i128, &str); 4] = [(2, ""), (1, "halved"), (-2, "negated"), (-1, "halved and negated")];

/// What walking an answer beside our tables found.
#[derive(Default)]
struct Walk {
    /// The rows that were compared.
    rows: usize,
    /// How many values are wrong among the first rows of the table that went wrong.
    wrong_values: usize,
    /// The first fault, in a sentence and in detail.
    fault: Option<(String, WrongStep)>,
    /// Whether all is right, but for one last row.
    lacks_last_row: bool,
    /// Why the answer cannot be marked.
    unclear: Option<String>,
    remarks: Vec<String>,
}

pub fn mark(subject: &Subject<'_>, sections: &[Section<'_>]) -> Result<Report, String> {
    require_known_headers(subject, sections)?;
    let mut walk = best_walk(subject, sections);
    let Some((summary, step)) = walk.fault.take() else {
        return Ok(Report {
            remarks: walk.remarks,
            ..Report::right("table", format!("every step matches ({})", count(walk.rows as u64, "row")))
        });
    };

    let as_points = pixels_of(sections).and_then(|found| points::mark_set(subject, &found));
    // With nothing but pixels in it, a table is a list, and may be in any order.
    let is_list = sections
        .iter()
        .flat_map(|section| &section.columns)
        .all(|column| matches!(column.meaning, Meaning::Coordinate(_) | Meaning::Point));
    let is_list = is_list
        && sections.iter().all(|section| {
            section.columns.len() <= 2 - usize::from(section.columns[0].meaning == Meaning::Point)
        });
    if is_list
        && !walk.lacks_last_row
        && let Some(report) = as_points
    {
        return Ok(report);
    }
    let convention = diagnose::convention(subject.action, |action| {
        best_walk(&Subject { action, ..*subject }, sections).fault.is_none()
    });
    if let Some(reason) = walk.unclear.filter(|_| convention.is_none()) {
        return Err(reason);
    }
    let diagnosis = convention
        .or_else(|| walk.lacks_last_row.then(|| slip("the last pixel is missing")))
        .or_else(|| match as_points? {
            report if report.is_right() => Some(slip("the pixels are right, but not the working")),
            report => report
                .diagnosis
                .map(|diagnosis| slip(format!("going by its pixels alone, {}", diagnosis.sentence))),
        });
    Ok(Report { first_wrong: Some(step), diagnosis, ..Report::wrong("table", summary) })
}

/// Every header must be a usual one, or name a column of some method for this shape.
fn require_known_headers(subject: &Subject<'_>, sections: &[Section<'_>]) -> Result<(), String> {
    let columns_of = |action: &Action| {
        tables(action, subject.before).take(8).flat_map(|table| table.heading.columns).collect::<Vec<_>>()
    };
    let own = columns_of(subject.action);
    let mut strangers =
        sections.iter().flat_map(|section| &section.columns).filter(|column| !column.is_familiar());
    let is_among = |column: &Column, names: &[&str]| names.iter().any(|name| simplified(name) == column.name);
    let mut others = None;
    let stranger = strangers.find(|column| {
        let of_methods = || {
            form::methods(subject.action)
                .iter()
                .flat_map(|method| columns_of(&method.action))
                .collect::<Vec<_>>()
        };
        !is_among(column, &own)
            && !is_among(column, &["xmin", "xmax"])
            && !is_among(column, others.get_or_insert_with(of_methods))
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

/// The pixels of a table that has one in each row.
fn pixels_of(sections: &[Section<'_>]) -> Option<PixelSet> {
    let mut pixels = Vec::new();
    for section in sections {
        let links = bind(&section.columns, &["x", "y"], Layout::default(), true).ok()?;
        let [x, y] = [0, 1].map(|ours| {
            links.iter().find(|link| link.ours == ours && link.role != super::binding::Role::Other)
        });
        let (x, y) = (x?, y?);
        for row in &section.rows {
            let (x, y) = if x.half.is_some() {
                pair(row.cells[x.theirs])?
            } else {
                (row.cells[x.theirs], row.cells[y.theirs])
            };
            pixels.push(Point::new(Number::parse(x)?.whole()?, Number::parse(y)?.whole()?));
        }
    }
    (!pixels.is_empty()).then(|| pixels.into_iter().collect())
}

/// The walk in the notation that fits the answer best.
fn best_walk(subject: &Subject<'_>, sections: &[Section<'_>]) -> Walk {
    let has_decisions = sections
        .iter()
        .flat_map(|section| &section.columns)
        .any(|column| column.meaning == Meaning::Decision);
    let mut best = walk(subject, sections, NOTATIONS[0].0);
    for (halves, name) in NOTATIONS.into_iter().skip(1).filter(|_| has_decisions) {
        if best.fault.is_none() {
            break;
        }
        let mut other = walk(subject, sections, halves);
        if (other.rows, usize::MAX - other.wrong_values) > (best.rows, usize::MAX - best.wrong_values)
            || other.fault.is_none()
        {
            other
                .remarks
                .push(format!("the decision values are all {name}, which is another course's notation"));
            best = other;
        }
    }
    best
}

/// Tables that plot no pixel, which a course may leave out.
fn is_preparation(heading: &Heading) -> bool {
    heading.columns.starts_with(&["edge", "ymin", "ymax", "x", "1/m"]) || heading.columns.contains(&"colour")
}

fn walk(subject: &Subject<'_>, sections: &[Section<'_>], halves: i128) -> Walk {
    let mut walk = Walk::default();
    let mut sections = sections.iter();
    let mut section = sections.next();
    // How many of the section's rows are marked, and how many of ours they stood for.
    let (mut used, mut steps_so_far) = (0, 0);
    let mut ours = tables(subject.action, subject.before).enumerate().peekable();

    while let Some((index, table)) = ours.next() {
        let mut expected = Expected::new(table, subject.action, index == 0);
        let is_empty = expected.row(0).is_none();
        if section.is_some_and(|section| used == section.rows.len() && used > 0) {
            (section, used, steps_so_far) = (sections.next(), 0, 0);
        }
        let rows = section.map_or(&[][..], |section| &section.rows[used..]);
        let columns = section.map_or(&[][..], |section| &section.columns);
        let attempt = Attempt::best(&mut expected, columns, rows, halves, steps_so_far, used > 0);

        let heading = &expected.heading;
        let is_left_out = |attempt: &Attempt| {
            // The edge tables have the same columns, so a lone one is whichever it fits better.
            let twin = tables(subject.action, subject.before)
                .nth(index + 1)
                .filter(|next| next.heading.columns == heading.columns);
            let as_twin = twin.and_then(|twin| {
                Attempt::best(
                    &mut Expected::new(twin, subject.action, false),
                    columns,
                    rows,
                    halves,
                    0,
                    false,
                )
                .ok()
            });
            rows.is_empty()
                || !lacking(&attempt.links, &heading.columns).is_empty()
                || as_twin.is_some_and(|twin| {
                    twin.length > 0
                        && twin.wrong_values < attempt.wrong_values
                        && rows.len() <= attempt.length
                })
        };
        if is_preparation(heading) && !is_empty && attempt.as_ref().map_or(true, is_left_out) {
            walk.remarks.push(format!("the table \"{}\" is left out", heading.title));
            continue;
        }
        let attempt = match attempt {
            Ok(attempt) if is_empty && attempt.wrong_values > 0 => continue,
            Ok(attempt) => attempt,
            Err(_) if is_empty => continue,
            Err(header) => {
                let sentence =
                    format!("the table \"{}\" has no column like {}", heading.title, quoted(header));
                walk.fault = Some((sentence, explain::whole_table(heading)));
                return walk;
            }
        };
        let lacking = lacking(&attempt.links, &heading.columns);
        if !rows.is_empty() && !lacking.is_empty() && !is_empty {
            let sentence = format!(
                "the table does not give the pixels: it needs a column for {}",
                lacking.join(" and ")
            );
            walk.fault = Some((sentence, explain::whole_table(heading)));
            return walk;
        }
        walk.wrong_values = attempt.wrong_values;
        match attempt.verify(&mut expected, rows) {
            Ok(length) => {
                (used, walk.rows) = (used + length, walk.rows + length);
                steps_so_far += length - usize::from(attempt.layout.starts_with_pixel);
            }
            Err(fault) => {
                walk.lacks_last_row = matches!(fault, Fault::Missing { is_last: true, .. })
                    && ours.peek().is_none()
                    && !rows.is_empty()
                    && expected.heading.columns.contains(&"k");
                walk.unclear = explain::ambiguity(&fault);
                walk.fault = Some(explain::fault(
                    &fault,
                    &attempt,
                    &mut expected,
                    rows,
                    index > 0 || ours.peek().is_some(),
                ));
                return walk;
            }
        }
    }
    let mut leftover = section
        .into_iter()
        .flat_map(|section| &section.rows[used..])
        .chain(sections.flat_map(|section| &section.rows));
    walk.fault = leftover.next().map(|row| {
        let sentence = format!(
            "the working ends after {}, but the answer goes on at line {}",
            count(walk.rows as u64, "row"),
            row.line
        );
        (sentence, WrongStep { step: Some(steps_so_far), line: Some(row.line), ..WrongStep::default() })
    });
    walk
}
