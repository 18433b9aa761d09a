//! Walks an answer's rows beside all of a statement's tables, as far as they agree.

use super::explain;
use super::rows::{Attempt, Expected, Fault};
use crate::mark::Subject;
use crate::mark::binding::{Role, lacking};
use crate::mark::read::Section;
use crate::mark::report::WrongStep;
use crate::model::table::Heading;
use crate::model::words::{count, quoted};

/// A decision value times so many halves: as it is, halved, negated, or both.
const NOTATIONS: [(i128, &str); 4] = [(2, ""), (1, "halved"), (-2, "negated"), (-1, "halved and negated")];

/// What walking an answer beside our tables found.
#[derive(Default)]
pub struct Walk {
    /// The rows that were compared.
    pub rows: usize,
    /// How many values are wrong among the first rows of the table that went wrong.
    pub wrong_values: usize,
    /// The first fault, in a sentence and in detail.
    pub fault: Option<(String, WrongStep)>,
    /// Whether all is right, but for one last row.
    pub lacks_last_row: bool,
    /// Whether any decision values were compared, so that another notation could fit better.
    met_decisions: bool,
    /// Why the answer cannot be marked.
    pub unclear: Option<String>,
    pub remarks: Vec<String>,
}

/// The walk in the notation that fits the answer best.
pub fn best_walk(subject: &Subject<'_>, sections: &[Section<'_>]) -> Walk {
    let mut best = walk(subject, sections, NOTATIONS[0].0);
    for (halves, name) in NOTATIONS.into_iter().skip(1) {
        if best.fault.is_none() || !best.met_decisions {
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
    let mut ours = subject.action.tables(subject.ground).enumerate().peekable();

    while let Some((index, table)) = ours.next() {
        let mut expected = Expected::new(table, subject.drawing, index == 0);
        let is_empty = expected.row(0).is_none();
        if section.is_some_and(|section| used == section.rows.len() && used > 0) {
            (section, used, steps_so_far) = (sections.next(), 0, 0);
        }
        let rows = section.map_or(&[][..], |section| &section.rows[used..]);
        let columns = section.map_or(&[][..], |section| &section.columns);
        let attempt = Attempt::best(&mut expected, columns, rows, halves, (used > 0).then_some(steps_so_far));

        let heading = &expected.heading;
        let is_left_out = |attempt: &Attempt| {
            // The edge tables have the same columns, so a lone one is whichever it fits better.
            let twin = subject
                .action
                .tables(subject.ground)
                .nth(index + 1)
                .filter(|next| next.heading.columns == heading.columns);
            let as_twin = twin.and_then(|twin| {
                Attempt::best(&mut Expected::new(twin, subject.drawing, false), columns, rows, halves, None)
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
        walk.met_decisions |= attempt.links.iter().any(|link| link.role == Role::Decision);
        match attempt.verify(&mut expected, rows) {
            Ok(length) => {
                (used, walk.rows) = (used + length, walk.rows + length);
                steps_so_far += attempt.step_of(length) as usize;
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
