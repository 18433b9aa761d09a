//! Holds an answer's rows to those of our tables.

use super::Fault;
use super::records::{Claim, Record};
use super::tokens::{Token, tokens};
use crate::mark::read::Number;
use crate::model::solution::Solution;
use crate::model::table::Cell;

/// One of our rows, as its numbers and their columns.
struct Row {
    table: usize,
    step: usize,
    values: Vec<(f64, &'static str)>,
    is_given: bool,
}

pub struct Working<'a> {
    solution: &'a Solution,
    rows: Vec<Row>,
}

/// The columns that only count or explain, which an answer numbers or words as it likes.
const UNMARKED: [&str; 8] = ["k", "vertex", "piece", "ring", "step", "formula", "level", "i"];

fn numbers_in(cell: &Cell) -> Vec<f64> {
    let Cell::Text(text) = cell else { return Vec::from_iter(cell.number()) };
    let values = |token| match token {
        Token::Point(point) => point.to_vec(),
        Token::Code(code) => vec![code],
        _ => Vec::new(),
    };
    tokens(text).into_iter().flat_map(values).map(|number| number.value).collect()
}

impl Row {
    /// The first of the values that it does not have in turn, and the place of the one that was due.
    fn fault(&self, values: &[Number]) -> Option<(usize, usize)> {
        let mut next = 0;
        values.iter().enumerate().find_map(|(index, number)| {
            let mut open =
                next..self.values.len().min(self.values.len().saturating_sub(values.len()) + index + 1);
            let skipped = open.clone().position(|place| number.is_near(self.values[place].0));
            // Where columns are left out, it is the one before the next that is right, or else the nearest.
            let is_before_next = |place: &usize| {
                values
                    .get(index + 1)
                    .zip(self.values.get(place + 1))
                    .is_some_and(|(own, due)| own.is_near(due.0))
            };
            let distance = |place: &usize| (self.values[*place].0 - number.value).abs();
            let fault = skipped.is_none().then(|| {
                let nearest = open.clone().min_by(|one, other| distance(one).total_cmp(&distance(other)));
                (index, open.find(is_before_next).or(nearest).unwrap_or(self.values.len() - 1))
            });
            next += skipped.map_or(0, |skipped| skipped + 1);
            fault
        })
    }

    fn likeness(&self, values: &[Number]) -> usize {
        let shared = values
            .iter()
            .filter(|number| self.values.iter().any(|(value, _)| number.is_near(*value)))
            .count();
        4 * shared + 2 * usize::from(!self.is_given) + usize::from(values.len() == self.values.len())
    }
}

/// A row's values, without each of the counters that it may start with.
fn readings(line: &Record) -> impl Iterator<Item = &[Number]> {
    let counters = line
        .values
        .iter()
        .take(2)
        .take_while(|number| {
            line.points.is_empty() && number.whole().is_some_and(|whole| (0..100).contains(&whole))
        })
        .count();
    (0..=counters)
        .map(|skipped| &line.values[skipped..])
        .filter(|rest| rest.len() >= 2 || rest.len() == line.values.len())
}

impl<'a> Working<'a> {
    pub fn new(solution: &'a Solution) -> Self {
        let rows = solution.tables.iter().enumerate().flat_map(|(table, (heading, rows))| {
            rows.iter().enumerate().map(move |(step, cells)| {
                let marked =
                    cells.iter().zip(&heading.columns).filter(|(_, column)| !UNMARKED.contains(column));
                let values = marked
                    .flat_map(|(cell, &column)| {
                        numbers_in(cell).into_iter().map(move |value| (value, column))
                    })
                    .collect();
                Row { table, step, values, is_given: false }
            })
        });
        Self { solution, rows: rows.filter(|row| !row.values.is_empty()).collect() }
    }

    /// Whether it is one of our rows. One of the result also states its vertex.
    pub fn take(&mut self, line: &Record, claims: &mut Vec<Claim>) -> bool {
        let counters = |row: &Row| {
            self.solution.tables[row.table]
                .0
                .columns
                .iter()
                .filter(|column| ["k", "vertex", "piece", "ring", "level", "i"].contains(column))
                .count()
                .max(1)
        };
        let fits = |row: &Row| {
            let is_counted = |rest: usize| rest >= 3 && line.values[0].value <= (row.step + 1) as f64;
            let reading = |values: &&[Number]| {
                [line.values.len(), row.values.len()].contains(&values.len()) || is_counted(values.len())
            };
            readings(line).take(1 + counters(row)).filter(reading).find(|values| row.fault(values).is_none())
        };
        let fitting = self.rows.iter().enumerate().filter_map(|(index, row)| Some((index, fits(row)?)));
        // Best of all is the whole of a row that is not yet given.
        let found = fitting.min_by_key(|&(index, values)| {
            (values.len() < self.rows[index].values.len(), self.rows[index].is_given)
        });
        let Some((index, values)) = found else { return false };
        let row = &mut self.rows[index];
        row.is_given = true;
        if let Some(x) = row.values.iter().position(|(_, column)| *column == "new_x") {
            let at = values
                .array_windows()
                .rev()
                .find(|[one, other]| one.is_near(row.values[x].0) && other.is_near(row.values[x + 1].0));
            claims.extend(at.map(|&at| {
                Claim::new(
                    line.words.iter().rfind(|word| word.ends_with('\'')).or(line.label()),
                    at,
                    line.number,
                )
            }));
        }
        true
    }

    pub fn has_main_table(&self) -> bool {
        let mut rows = self.rows.iter().filter(|row| Some(row.table) == self.solution.main_table).peekable();
        rows.peek().is_some() && rows.all(|row| row.is_given)
    }

    /// How many of the main table's rows are given, and how many it has.
    pub fn extent(&self) -> (usize, usize) {
        let rows = || self.rows.iter().filter(|row| Some(row.table) == self.solution.main_table);
        (rows().filter(|row| row.is_given).count(), rows().count())
    }

    pub fn has_value(&self, number: Number, is_column: impl Fn(&str) -> bool) -> Option<bool> {
        let givens = self
            .solution
            .tables
            .iter()
            .flat_map(|(heading, _)| &heading.givens)
            .filter_map(|(name, cell)| Some((cell.number()?, *name)));
        let mut values = self
            .rows
            .iter()
            .flat_map(|row| row.values.iter().copied())
            .chain(givens)
            .filter(|(_, column)| is_column(column))
            .peekable();
        values.peek()?;
        Some(values.any(|(value, _)| number.is_near(value)))
    }

    /// What is wrong with a line that is none of our rows, going by the one most like it.
    pub fn fault(&self, line: &Record) -> Fault {
        let pairs = self.rows.iter().rev().flat_map(|row| readings(line).map(move |values| (row, values)));
        let nearest = pairs
            .filter(|(row, values)| values.len() <= row.values.len())
            .max_by_key(|(row, values)| row.likeness(values));
        let described = nearest.and_then(|(row, values)| {
            let (index, due) = row.fault(values)?;
            let ((value, column), title) = (row.values[due], &self.solution.tables[row.table].0.title);
            let shown = |value: f64| {
                let text = Cell::from(value).to_string();
                let is_code =
                    column.ends_with("code") && text.chars().all(|digit| matches!(digit, '0' | '1'));
                if is_code { format!("{text:0>4}") } else { text }
            };
            let (expected, found) = (shown(value), shown(values[index].value));
            let summary = format!(
                "in row {} of \"{title}\", {column} is {expected}, not {found} (line {} of the answer)",
                row.step + 1,
                line.number
            );
            Some(Fault {
                summary,
                line: Some(line.number),
                step: Some(row.step),
                values: Some((expected, found)),
            })
        });
        described
            .unwrap_or_else(|| Fault::at(line.number, "it has numbers that are no row of the working".into()))
    }
}
