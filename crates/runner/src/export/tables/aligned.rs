//! Columns of text that line up, without holding a long table in memory.

use std::io::{self, Write};

use crate::model::table::Row;

/// The widths come from this many rows. A longer table gets room to grow, and widens if it must.
const ROWS_MEASURED: usize = 2000;
const ROOM_TO_GROW: usize = 3;

pub fn write_aligned(
    out: &mut dyn Write,
    columns: &[&str],
    rows: impl Iterator<Item = Row>,
) -> io::Result<()> {
    let mut rows = rows.map(|row| row.iter().map(ToString::to_string).collect::<Vec<_>>());
    let header = columns.iter().map(ToString::to_string).collect();
    let first: Vec<Vec<String>> = std::iter::once(header).chain(rows.by_ref().take(ROWS_MEASURED)).collect();
    let room = if first.len() > ROWS_MEASURED { ROOM_TO_GROW } else { 0 };
    let widest =
        |column: usize| first.iter().map(|row| row[column].chars().count() + room).max().unwrap_or(0);
    let mut widths: Vec<usize> = (0..columns.len()).map(widest).collect();

    let mut line = String::new();
    for row in first.into_iter().chain(rows) {
        line.clear();
        for (cell, width) in row.iter().zip(&mut widths) {
            let length = cell.chars().count();
            *width = length.max(*width);
            line.extend(std::iter::repeat_n(' ', 2 + *width - length));
            line.push_str(cell);
        }
        writeln!(out, "{}", line.trim_end())?;
    }
    Ok(())
}
