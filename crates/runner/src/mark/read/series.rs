//! The runs of numbers down a table: one for a column of values, and two for a column of points.

use super::field::{Field, Kind};
use super::{Block, Number};

/// What `7,5` is in a column that could be either.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Commas {
    Pairs,
    Decimals,
    /// Decimals, but for the last such column.
    PairLast,
}

/// A cell with more values is prose, or a list.
const MOST_PARTS: usize = 6;

pub struct Series {
    pub column: usize,
    /// Whether it is the x of points, whose y is the next series.
    pub starts_pair: bool,
    pub is_paired: bool,
    /// One for each row.
    pub values: Vec<Option<Number>>,
}

impl Series {
    pub fn filled(&self) -> impl Iterator<Item = &Number> {
        self.values.iter().flatten()
    }

    /// Whether it is one of the exercise's givens, such as dx.
    pub fn is_constant(&self) -> bool {
        self.filled().all(|number| Some(number) == self.filled().next())
    }
}

impl Block<'_> {
    /// A column of words has none.
    pub fn series(&self, commas: Commas) -> Vec<Series> {
        let last_doubtful =
            (0..self.headers.len()).rfind(|&column| self.has_decimal_commas(column).is_none());
        let mut all = Vec::new();
        for column in (0..self.headers.len())
            .filter(|&column| !self.headers[column].is_skipped() && self.is_numeric(column))
        {
            let guess =
                commas == Commas::Decimals || commas == Commas::PairLast && Some(column) != last_doubtful;
            let is_decimal = self.has_decimal_commas(column).unwrap_or(guess);
            let cells: Vec<&[Number]> = self
                .cells(column)
                .map(|field| field.decimals.as_deref().filter(|_| is_decimal).unwrap_or(&field.values))
                .collect();
            let is_pair =
                |field: &&Field<'_>| field.kind == Kind::Pair && !(is_decimal && field.decimals.is_some());
            let is_paired = 2 * self.cells(column).filter(is_pair).count()
                > cells.iter().filter(|cell| !cell.is_empty()).count();
            let parts = parts_of(&cells, is_paired);
            all.extend((0..parts).map(|part| {
                // Where `2.5 → 3` has two values, a plain `3` stands for both.
                let value = |cell: &&[Number]| match cell.len() {
                    count
                        if count >= parts
                            || count > usize::from(is_paired) && parts.is_multiple_of(count) =>
                    {
                        Some(cell[part % count])
                    }
                    _ => cell.get(part).copied(),
                };
                let is_paired = is_paired && parts.is_multiple_of(2);
                Series {
                    column,
                    starts_pair: is_paired && part % 2 == 0,
                    is_paired,
                    values: cells.iter().map(value).collect(),
                }
            }));
        }
        all
    }

    fn cells(&self, column: usize) -> impl Iterator<Item = &Field<'_>> + Clone {
        self.rows.iter().map(move |row| &row[column])
    }

    fn is_numeric(&self, column: usize) -> bool {
        let count = |kinds: &[Kind]| self.cells(column).filter(|field| kinds.contains(&field.kind)).count();
        count(&[Kind::Number, Kind::Pair, Kind::Numbered]) >= count(&[Kind::Word]).max(1)
    }

    /// None if nothing in the column says.
    fn has_decimal_commas(&self, column: usize) -> Option<bool> {
        let (header, mut cells) = (&self.headers[column], self.cells(column));
        let has_leading_zero = |field: &Field<'_>| {
            field.text.split(',').nth(1).is_some_and(|after| after.len() > 1 && after.starts_with('0'))
        };
        if cells.clone().all(|field| field.decimals.is_none()) || header.is_point() {
            Some(false)
        } else if header.is_familiar()
            || cells.clone().any(|field| field.kind == Kind::Number || has_leading_zero(field))
        {
            Some(true)
        } else {
            cells.any(|field| field.kind == Kind::Pair && field.decimals.is_none()).then_some(false)
        }
    }

    /// With a row for each of the spans that a row lists, as in `[0, 2], [5, 8]`. None if none lists several.
    pub fn one_span_a_row(&self) -> Option<Self> {
        let unit = |column: usize| {
            let counts =
                || self.cells(column).filter(|field| field.is_value()).map(|field| field.values.len());
            let least = counts().min()?;
            let unit = if least % 2 == 0 && least % 3 != 0 { 2 } else { least };
            Some(unit)
                .filter(|_| counts().any(|count| count > unit) && counts().all(|count| count % unit == 0))
        };
        let units: Vec<Option<usize>> = (0..self.headers.len()).map(unit).collect();
        units.iter().flatten().next()?;
        let spread = self.rows.iter().flat_map(|row| {
            let spans = row
                .iter()
                .zip(&units)
                .filter_map(|(field, unit)| Some(field.values.len() / (*unit)?))
                .max()
                .unwrap_or(1);
            (0..spans.max(1)).map(|span| {
                let share = |(field, unit): (&Field<'_>, &Option<usize>)| {
                    unit.and_then(|unit| field.values.chunks(unit).nth(span).map(<[Number]>::to_vec))
                };
                let shared = |(field, unit)| match share((field, unit)) {
                    Some(values) => Field { values, decimals: None, ..Field::clone(field) },
                    None if unit.is_some() => Field { line: field.line, ..Field::default() },
                    None => field.clone(),
                };
                row.iter().zip(&units).map(shared).collect()
            })
        });
        Some(Self { headers: self.headers.clone(), rows: spread.collect() })
    }
}

/// How many values the cells of a column have: the commonest number, or more where some show their rounding.
fn parts_of(cells: &[&[Number]], is_paired: bool) -> usize {
    let having = |count: usize| cells.iter().filter(|cell| cell.len() == count).count();
    let usual = (1..=MOST_PARTS).rev().max_by_key(|&count| having(count)).unwrap_or(1);
    let shows_rounding = |cell: &&[Number]| {
        cell.len() == 2 * usual && cell[..usual].iter().any(|number| number.whole().is_none())
    };
    if usual == 1 + usize::from(is_paired) && cells.iter().any(shows_rounding) { 2 * usual } else { usual }
}
