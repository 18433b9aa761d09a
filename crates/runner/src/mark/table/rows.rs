//! One of our tables beside an answer's rows.

use std::collections::VecDeque;

use crate::mark::binding::{Layout, Link, Role, bind};
use crate::mark::read::{self, Axis, Column, Number, is_blank, pair};
use crate::model::Drawing;

use crate::model::table::{Cell, Heading, Row, Table};

/// A layout is chosen on this many rows.
const ROWS_TRIED: usize = 100;

/// Our rows, computed as far as they are asked for. Row -1 is the starting pixel.
pub struct Expected<'a> {
    pub heading: Heading,
    action: Option<&'a dyn Drawing>,
    start: Option<Row>,
    rest: Box<dyn Iterator<Item = Row> + 'a>,
    held: VecDeque<Row>,
    first_held: usize,
}

impl<'a> Expected<'a> {
    pub fn new(Table { heading, rows }: Table<'a>, action: Option<&'a dyn Drawing>, is_first: bool) -> Self {
        let start = is_first.then(|| action?.starting_row(&heading.columns)).flatten();
        Self { heading, action, start, rest: Box::new(rows.fuse()), held: VecDeque::new(), first_held: 0 }
    }

    pub fn row(&mut self, index: isize) -> Option<&Row> {
        let Ok(index) = usize::try_from(index) else { return self.start.as_ref().filter(|_| index == -1) };
        let place = index.checked_sub(self.first_held)?;
        self.held.extend(self.rest.by_ref().take((place + 1).saturating_sub(self.held.len())));
        self.held.get(place)
    }

    /// Lets go of the rows well before this one, so that a long table takes no memory.
    fn reach(&mut self, index: usize) {
        while self.first_held + 4 < index && self.held.pop_front().is_some() {
            self.first_held += 1;
        }
    }
}

/// The layouts that a table allows, our own first.
fn layouts(expected: &mut Expected<'_>, steps_before: Option<usize>) -> Vec<Layout> {
    let has = |name: &str| expected.heading.columns.contains(&name);
    let (is_decided, is_centred) = (has("p") || has("d"), has("pixel_x"));
    let starts_with_its_pixel =
        has("exact_x") && !is_centred && steps_before.is_none() && expected.row(1).is_some();
    let first_steps = [Some(0), expected.start.as_ref().map(|_| -1), starts_with_its_pixel.then_some(1)];
    let either = |possible: bool| [false, true].into_iter().filter(move |&choice| possible || !choice);

    let mut layouts = Vec::new();
    for first_step in first_steps.into_iter().flatten() {
        // Rows are numbered from 0 or 1, or on from the table before.
        let from_the_top = (-first_step as i128).min(0)..2 - first_step as i128;
        let going_on = steps_before.into_iter().flat_map(|steps| [steps as i128, steps as i128 + 1]);
        for k_shift in from_the_top.chain(going_on) {
            for decision_early in either(is_decided) {
                layouts.extend(either(is_centred).map(|in_place| Layout {
                    first_step,
                    decision_early,
                    in_place,
                    k_shift,
                }));
            }
        }
    }
    layouts
}

pub enum Fault {
    /// In the answer's row `row`, the value that `link` names is not `expected`.
    Value { row: usize, link: Link, expected: Cell, found: String },
    /// The answer stops before our row `step`.
    Missing { step: isize, is_last: bool },
}

/// One way to read an answer's rows as one of our tables.
pub struct Attempt {
    pub layout: Layout,
    pub links: Vec<Link>,
    /// Decision values are ours times this many halves.
    pub halves: i128,
    /// Among the first rows.
    pub wrong_values: usize,
    /// How many rows were tried.
    pub length: usize,
}

impl Attempt {
    /// The layout with the fewest wrong values. The error is a header that this table has no column for.
    ///
    /// Where the rows go on from a table before, which took `steps_before` of them, columns that only that
    /// table has are passed over.
    pub fn best<'c>(
        expected: &mut Expected<'_>,
        columns: &'c [Column],
        rows: &[read::Row<'_>],
        halves: i128,
        steps_before: Option<usize>,
    ) -> Result<Self, &'c str> {
        let ours = expected.heading.columns.clone();
        let mut best: Option<Self> = None;
        for layout in layouts(expected, steps_before) {
            let links = bind(columns, &ours, layout, steps_before.is_some())?;
            let attempt = Self { layout, links, halves, wrong_values: 0, length: 0 }.tried(expected, rows);
            if attempt.wrong_values == 0 {
                return Ok(attempt);
            }
            best = best.filter(|best| best.wrong_values <= attempt.wrong_values).or(Some(attempt));
        }
        best.ok_or("")
    }

    /// The row of ours whose pixel the answer's row has.
    pub fn step_of(&self, row: usize) -> isize {
        row as isize + self.layout.first_step
    }

    fn tried(mut self, expected: &mut Expected<'_>, rows: &[read::Row<'_>]) -> Self {
        while self.length < ROWS_TRIED && expected.row(self.step_of(self.length)).is_some() {
            let Some(row) = rows.get(self.length) else {
                self.wrong_values += 1;
                break;
            };
            self.wrong_values += self
                .links
                .iter()
                .filter(|link| self.fault(expected, self.length, row, link).is_some())
                .count();
            self.length += 1;
        }
        self
    }

    /// Checks every row, and returns how many of the answer's that took.
    pub fn verify(&self, expected: &mut Expected<'_>, rows: &[read::Row<'_>]) -> Result<usize, Fault> {
        // The value that was tested is reported before the pixel that it chose.
        let mut links = self.links.clone();
        links.sort_by_key(|link| (link.shift, link.role != Role::Decision));
        let mut index = 0;
        while expected.row(self.step_of(index)).is_some() {
            let step = self.step_of(index);
            let row = rows
                .get(index)
                .ok_or_else(|| Fault::Missing { step, is_last: expected.row(step + 1).is_none() })?;
            if let Some(fault) = links.iter().find_map(|link| self.fault(expected, index, row, link)) {
                return Err(fault);
            }
            expected.reach(index);
            index += 1;
        }
        Ok(index)
    }

    fn fault(
        &self,
        expected: &mut Expected<'_>,
        index: usize,
        row: &read::Row<'_>,
        link: &Link,
    ) -> Option<Fault> {
        let (cell, step) = (row.cells[link.theirs], index as isize + link.shift);
        let found = match (link.half, pair(cell)) {
            (Some(Axis::X), Some((x, _))) => x,
            (Some(Axis::Y), Some((_, y))) => y,
            _ => cell,
        };
        let ours = match expected.row(step) {
            Some(ours) => ours[link.ours].clone(),
            None if step > 0 && link.role == Role::Decision && !is_blank(found) => {
                let action = expected.action;
                let closing = expected
                    .row(step - 1)
                    .zip(action)
                    .map(|(last, action)| action.closing_values(last))
                    .unwrap_or_default();
                let is_found =
                    |value: &&Cell| Number::parse(found).is_some_and(|found| found.is(value, self.halves));
                closing.iter().find(is_found).or(closing.last()).cloned().unwrap_or(Cell::Empty)
            }
            None => Cell::Empty,
        };
        let ours = match (link.role, ours) {
            (Role::Step, Cell::Whole(k)) => Cell::Whole(k + self.layout.k_shift),
            (_, ours) => ours,
        };
        let is_start_row = self.step_of(index) < 0 && !matches!(link.role, Role::Pixel(_));
        let is_right = match &ours {
            // In the starting row only the pixel must be there; and its decision value, if that stands early.
            _ if is_blank(found)
                && is_start_row
                && !(link.role == Role::Decision && self.layout.decision_early && link.shift == 0) =>
            {
                true
            }
            // A horizontal edge has no 1/m, which some write as infinite.
            Cell::Empty => {
                is_blank(found)
                    || ["inf", "infinity", "∞", "undefined"].contains(&found.to_lowercase().as_str())
            }
            Cell::Text(text) => text.eq_ignore_ascii_case(found.trim_start_matches('\\')),
            number => {
                link.half.is_none() == std::ptr::eq(found, cell)
                    && Number::parse(found).is_some_and(|found| {
                        found.is(number, if link.role == Role::Decision { self.halves } else { 2 })
                    })
            }
        };
        (!is_right).then(|| Fault::Value { row: index, link: *link, expected: ours, found: found.into() })
    }
}
