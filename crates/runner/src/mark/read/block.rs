//! Finds the tables among the rows: each a run of values, under its header if it has one.

use super::field::{Field, Kind};
use super::lines::{Row, Rows};
use super::ragged::{Short, fitted, offset};
use super::{Commas, Header};

/// No table has more columns.
const WIDEST: usize = 64;

/// What only the numbers can settle about how a text is laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    short: Short,
    pub commas: Commas,
}

/// Every row has a cell for each header.
pub struct Block<'a> {
    pub headers: Vec<Header>,
    pub rows: Vec<Vec<Field<'a>>>,
}

impl<'a> Rows<'a> {
    /// Those that make a difference to it, the likeliest first.
    pub fn layouts(&self) -> Vec<Layout> {
        let is_ragged = self
            .0
            .windows(2)
            .any(|pair| pair[0].is_data && pair[1].is_data && pair[0].fields.len() != pair[1].fields.len());
        let has_commas = self
            .0
            .iter()
            .filter(|row| row.is_data)
            .flat_map(|row| &row.fields)
            .any(|field| field.decimals.is_some());
        let shorts =
            &[Short::Likeliest, Short::Left, Short::Right, Short::Dropped][..if is_ragged { 4 } else { 1 }];
        let commas = &[Commas::Pairs, Commas::Decimals, Commas::PairLast][..if has_commas { 3 } else { 1 }];
        shorts.iter().flat_map(|&short| commas.iter().map(move |&commas| Layout { short, commas })).collect()
    }

    /// Whether some row looks like a header.
    pub fn has_header(&self) -> bool {
        self.0.iter().take(100).any(|row| {
            !row.is_data
                && familiar(row) >= 2
                && row.values() == 0
                && row.fields.len() <= 2 * familiar(row) + 2
        })
    }

    /// The tables in so many of the first rows.
    pub fn blocks(&self, layout: Layout, most_rows: usize) -> Vec<Block<'a>> {
        let (mut blocks, mut titles, mut latest): (Vec<Block<'a>>, &[Row<'a>], _) = (Vec::new(), &[], None);
        let are_alike = |one: &Row<'_>, other: &Row<'_>| {
            one.is_data == other.is_data
                && (!one.is_data || (one.is_ruled, &one.log) == (other.is_ruled, &other.log))
        };
        for run in self.0[..most_rows.min(self.len())].chunk_by(are_alike) {
            if !run[0].is_data {
                // A scan line with no span is a lone number, and stands between a header and its rows.
                titles = &run[..run
                    .iter()
                    .rposition(|row| row.words() > 0 || row.values() != 1)
                    .map_or(0, |last| last + 1)];
                continue;
            }
            let titles = std::mem::take(&mut titles);
            let Some(block) = Block::of(run, &titles[titles.len().saturating_sub(3)..], layout.short) else {
                continue;
            };
            // A title in the middle of a table, such as `Region 2`, does not end it.
            let look = Some((block.headers.len(), run[0].is_ruled, &run[0].log));
            let has_header = titles.last().is_some_and(|title| is_header_of(title, block.headers.len()));
            match blocks.last_mut() {
                Some(last) if latest == look && !has_header => last.rows.extend(block.rows),
                _ => blocks.push(block),
            }
            latest = look;
        }
        blocks.into_iter().flat_map(Block::unfolded).collect()
    }
}

fn familiar(row: &Row<'_>) -> usize {
    row.fields
        .iter()
        .take(WIDEST)
        .filter(|field| field.text.len() < 100 && Header::new(field.text).is_familiar())
        .count()
}

fn is_header_of(row: &Row<'_>, width: usize) -> bool {
    let is_sentence = row.is_spaced && row.fields.last().is_some_and(|last| last.text.ends_with([':', '?']));
    let fits =
        row.fields.len() == width && row.words() >= width.min(2) && (row.is_ruled || row.values() == 0);
    !is_sentence && (fits || familiar(row) >= 2 && row.values() == 0)
}

/// For each column, the name that its cells give their values, as the `p` of a log's `p=6`.
fn labels<'a>(rows: &[Vec<Field<'a>>]) -> Vec<&'a str> {
    rows.last().into_iter().flatten().map(|field| field.label().unwrap_or_default()).collect()
}

impl<'a> Block<'a> {
    fn of(run: &[Row<'a>], titles: &[Row<'a>], short: Short) -> Option<Self> {
        let is_ragged = run.iter().any(|row| row.fields.len() != run[0].fields.len());
        let mut rows: Vec<Vec<Field<'a>>> = run.iter().map(|row| row.fields.clone()).collect();
        if is_ragged && run[0].is_spaced {
            rows.iter_mut().for_each(|row| row.retain(|field| field.kind != Kind::Word));
        }
        // A last row of one number is a total, or the number of a step that says to stop.
        while rows.len() > 1
            && run[rows.len() - 1].values() < 2
            && (run[rows.len() - 1].words() > 0 || rows[rows.len() - 1][0].is_value())
        {
            rows.pop();
        }
        let header =
            titles.iter().rfind(|title| is_header_of(title, rows.iter().map(Vec::len).max().unwrap_or(0)));
        // With no header, a first row that is longer than the rest is what was typed.
        if header.is_none() && rows.len() > 2 && rows[1..].iter().all(|row| row.len() < rows[0].len()) {
            rows.remove(0);
        }
        let mut model = rows
            .iter()
            .rev()
            .max_by_key(|row| row.len())
            .filter(|row| (1..=WIDEST).contains(&row.len()))?
            .clone();
        let is_lined_up = run[0].is_spaced
            && run.iter().any(|row| row.fields.windows(2).any(|pair| pair[1].place.0 > pair[0].place.1 + 1));
        rows.retain(|row| short != Short::Dropped || row.len() == model.len());
        for row in rows.iter_mut().filter(|_| is_ragged) {
            if row.len() < model.len() {
                *row = fitted(row, &model, short, is_lined_up);
            }
            model
                .iter_mut()
                .zip(&*row)
                .filter(|(_, field)| field.kind != Kind::Blank)
                .for_each(|(known, field)| known.clone_from(field));
        }
        let headers = match header {
            Some(header) => names(header, &model, is_lined_up, is_ragged && run[0].is_spaced),
            None => labels(&rows).into_iter().map(String::from).collect(),
        };
        Some(Self { headers: headers.iter().map(|name| Header::new(name)).collect(), rows })
    }

    /// A table that is printed in halves, side by side, as one.
    fn unfolded(mut self) -> Option<Self> {
        let width = self.headers.len();
        let has_names = self.headers.iter().filter(|header| !header.text.is_empty()).count() >= 4;
        let repeats = |&period: &usize| {
            let is_whole = width.is_multiple_of(period)
                || (width + 1).is_multiple_of(period) && self.headers[period - 1].text.is_empty();
            has_names
                && is_whole
                && self.headers[period..]
                    .iter()
                    .zip(&self.headers)
                    .all(|(later, first)| later.text == first.text)
        };
        let first_values = |column: usize| self.rows.first().map(|row| &row[column].values);
        let period = (2..=width.div_ceil(2)).find(repeats).filter(|&period| {
            (0..period - 1).any(|column| first_values(column) != first_values(column + period))
        });
        if let Some(period) = period {
            let kept = if width.is_multiple_of(period) { period } else { period - 1 };
            let parts = (0..width)
                .step_by(period)
                .flat_map(|start| self.rows.iter().map(move |row| row[start..start + kept].to_vec()));
            self.rows = parts.filter(|row| row.iter().any(Field::is_value)).collect();
            self.headers.truncate(kept);
        }
        (!self.rows.is_empty()).then_some(self)
    }

    /// Whether its headers are just these names.
    pub fn is_headed(&self, names: &[&str]) -> bool {
        self.headers.len() == names.len()
            && self.headers.iter().zip(names).all(|(header, name)| header.is(name))
    }

    pub fn first_line(&self) -> usize {
        self.rows[0][0].line
    }

    /// What a report calls a column.
    pub fn name_of(&self, column: usize) -> String {
        match &self.headers[column].text {
            text if text.is_empty() => format!("column {}", column + 1),
            text => crate::model::words::quoted(text),
        }
    }
}

/// The header's words for each column of `model`.
fn names(header: &Row<'_>, model: &[Field<'_>], is_lined_up: bool, may_lack_columns: bool) -> Vec<String> {
    let (mut names, count) = (vec![String::new(); model.len()], header.fields.len());
    let column_of = |index: usize, field: &Field<'_>| match count {
        _ if count == model.len() && !(may_lack_columns && is_lined_up) => Some(index),
        _ if is_lined_up => (0..model.len()).min_by_key(|&column| offset(field, &model[column])),
        _ if !header.is_spaced && (count > model.len() || !header.is_ruled) => {
            Some(index).filter(|&index| index < model.len())
        }
        _ => None,
    };
    for (index, field) in header.fields.iter().enumerate() {
        if let Some(name) = column_of(index, field).map(|column| &mut names[column]) {
            *name = if name.is_empty() { field.text.into() } else { format!("{name} {}", field.text) };
        }
    }
    names
}
