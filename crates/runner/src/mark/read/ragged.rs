//! Rows that have fewer cells than their table, as a table copied from a page has.

use super::field::{Field, Kind};

/// Where a short row's cells go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Short {
    /// Each under the cell that it is most like.
    Likeliest,
    Left,
    Right,
    /// The row belongs to something else, such as a list of mirror images.
    Dropped,
}

/// Spreads a row's cells over the columns of `model`, a full row near it.
pub fn fitted<'a>(
    fields: &[Field<'a>],
    model: &[Field<'a>],
    short: Short,
    is_lined_up: bool,
) -> Vec<Field<'a>> {
    let gaps = model.len() - fields.len();
    let columns: Vec<usize> = match short {
        Short::Likeliest => likeliest(fields, model, is_lined_up),
        Short::Right => (gaps..model.len()).collect(),
        Short::Left | Short::Dropped => (0..fields.len()).collect(),
    };
    let mut row =
        vec![Field { line: fields.first().map_or(0, |field| field.line), ..Field::default() }; model.len()];
    fields.iter().zip(columns).for_each(|(field, column)| row[column] = field.clone());
    row
}

/// How far apart two cells are on the page.
pub fn offset(one: &Field<'_>, other: &Field<'_>) -> usize {
    let middle = |field: &Field<'_>| (field.place.0 + field.place.1) / 2;
    one.place
        .0
        .abs_diff(other.place.0)
        .min(one.place.1.abs_diff(other.place.1))
        .min(middle(one).abs_diff(middle(other)))
}

/// The columns, in order, for which the cells differ least from the model's.
fn likeliest(fields: &[Field<'_>], model: &[Field<'_>], is_lined_up: bool) -> Vec<usize> {
    let unlikeness = |field: &Field<'_>, other: &Field<'_>| match (field.values.first(), other.values.first())
    {
        _ if is_lined_up => offset(field, other) as f64,
        _ if field.kind == Kind::Blank => 1.0,
        _ if field.kind != other.kind => 100.0,
        (Some(one), Some(other)) => (one.value - other.value).abs().ln_1p().min(50.0),
        _ => 0.0,
    };
    // For each number of columns passed over so far, the cheapest way to place the cells so far.
    let mut ways: Vec<(f64, Vec<usize>)> = vec![(0.0, Vec::new()); model.len() - fields.len() + 1];
    for (index, field) in fields.iter().enumerate() {
        for gaps in 0..ways.len() {
            ways[gaps].0 += unlikeness(field, &model[index + gaps]);
            ways[gaps].1.push(index + gaps);
            if gaps > 0 && ways[gaps - 1].0 <= ways[gaps].0 {
                ways[gaps] = ways[gaps - 1].clone();
            }
        }
    }
    ways.pop().map(|(_, columns)| columns).unwrap_or_default()
}
