//! A table that was copied from a PDF or a web page, and came out with a line for each cell.

use super::field::{Field, Kind};
use super::list::is_prompt;
use super::split::Piece;
use super::{Header, Numbered, numbered};

const MOST_COLUMNS: usize = 12;
const MOST_LINES: usize = 20_000;

/// The text with each row on the line of its first cell. None if it has no such table.
pub fn unstacked(text: &str) -> Option<String> {
    // Hardly any other answer has a line of just a number, and so hardly any goes further.
    let is_number = |line: &str| super::Number::parse(line.trim()).is_some();
    text.lines().take(100).find(|line| is_number(line))?;
    let lines: Vec<Numbered<'_>> = numbered(text).take(MOST_LINES).collect();
    let is_cell = |&(number, line): &Numbered<'_>| {
        let field = Field::new(Piece { text: line.trim(), start: 0, end: 0 }, number, 1);
        field.kind == Kind::Number && is_number(line) || field.kind == Kind::Pair && field.values.len() == 2
    };
    let mut joined: Vec<String> = text.lines().map(str::to_owned).collect();
    let runs: Vec<_> = lines.chunk_by(|one, other| is_cell(one) == is_cell(other)).collect();
    let mut is_changed = false;
    for [above, cells] in runs.array_windows().filter(|[_, cells]| is_cell(&cells[0])) {
        let Some(width) =
            (2..=above.len().min(MOST_COLUMNS)).rfind(|&width| fits(&above[above.len() - width..], cells))
        else {
            continue;
        };
        for row in [&above[above.len() - width..]].into_iter().chain(cells.chunks(width)) {
            row.iter().for_each(|(number, _)| joined[number - 1].clear());
            joined[row[0].0 - 1] = row.iter().flat_map(|(_, cell)| ["|", cell.trim()]).collect();
        }
        is_changed = true;
    }
    is_changed.then(|| joined.join("\n"))
}

/// Whether the cells make whole rows under these headers, with points only under points.
fn fits(headers: &[Numbered<'_>], cells: &[Numbered<'_>]) -> bool {
    let is_header =
        |(_, line): &Numbered<'_>| line.len() <= 40 && !is_prompt(line) && !line.contains([':', '|']);
    let familiar = || headers.iter().filter(|(_, line)| Header::new(line.trim()).is_familiar()).count();
    let is_point = |(_, cell): &Numbered<'_>| cell.contains(['(', '[']);
    cells.len() >= 2 * headers.len()
        && cells.len().is_multiple_of(headers.len())
        && headers.iter().all(is_header)
        && 2 * familiar() >= headers.len()
        && !cells.iter().all(is_point)
        && cells.iter().zip(&cells[headers.len()..]).all(|(cell, below)| is_point(cell) == is_point(below))
}
