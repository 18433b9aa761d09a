//! Spreadsheets, as text: a line for each row, with tabs between the cells.

use std::io::{self, Cursor, Read};

use calamine::{Data, Ods, Reader, Xlsx};

/// More rows or columns than any answer has. A stray cell far away would otherwise cost gigabytes.
const LARGEST: (u32, u32) = (200_000, 2_000);
const LARGEST_UNPACKED: u64 = 64 << 20;

pub fn is_office_file(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

/// Its sheets, one after another. The text is cut short once it is longer than `limit`.
pub fn text_of(bytes: &[u8], limit: usize) -> Result<String, String> {
    let other =
        || "it is not an xlsx or ods spreadsheet; save the table as one of those, or as CSV".to_owned();
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|_| other())?;
    let mut room = LARGEST_UNPACKED;
    for index in 0..archive.len() {
        let member = archive.by_index(index).map_err(damaged)?;
        let size = io::copy(&mut member.take(room + 1), &mut io::sink()).map_err(damaged)?;
        room = room
            .checked_sub(size)
            .ok_or(format!("unpacked, it is larger than the limit of {} MiB", LARGEST_UNPACKED >> 20))?;
    }
    let mut text = Text { text: String::new(), at: (0, 0), limit };
    if let Ok(mut book) = Xlsx::new(Cursor::new(bytes)) {
        for name in book.sheet_names() {
            // A chart has no cells.
            let Ok(mut cells) = book.worksheet_cells_reader(&name) else { continue };
            while let Some(cell) = cells.next_cell().map_err(damaged)? {
                text.add(cell.get_position(), &cell.get_value().clone().into())?;
            }
            text.end_sheet();
        }
    } else {
        let mut book = Ods::new(Cursor::new(bytes)).map_err(|_| other())?;
        for name in book.sheet_names() {
            let cells = book.worksheet_range(&name).map_err(damaged)?;
            let (top, left) = cells.start().unwrap_or_default();
            cells.used_cells().try_for_each(|(row, column, value)| {
                text.add((top + row as u32, left + column as u32), value)
            })?;
            text.end_sheet();
        }
    }
    Ok(text.text)
}

fn damaged(error: impl ToString) -> String {
    format!("the spreadsheet is damaged: {}", lang::printable(&error.to_string()))
}

struct Text {
    text: String,
    /// The row and the column of the latest cell.
    at: (u32, u32),
    limit: usize,
}

impl Text {
    fn add(&mut self, (row, column): (u32, u32), value: &Data) -> Result<(), String> {
        if *value == Data::Empty || self.text.len() > self.limit {
            return Ok(());
        }
        if row > LARGEST.0 || column > LARGEST.1 {
            return Err(format!(
                "it has a cell beyond the limit of {} rows and {} columns",
                LARGEST.0, LARGEST.1
            ));
        }
        let from = if row > self.at.0 { 0 } else { self.at.1 };
        self.text.extend((self.at.0..row).map(|_| '\n').chain((from..column).map(|_| '\t')));
        self.at = (row, column);
        self.text += &match value {
            // A sum of decimals is a little off in binary, which the spreadsheet does not show.
            Data::Float(number) if number.abs() < 1e6 => ((number * 1e9).round() / 1e9).to_string(),
            other => other.to_string().replace(['\t', '\n', '\r', '|'], " ").trim().to_owned(),
        };
        Ok(())
    }

    fn end_sheet(&mut self) {
        self.text.push('\n');
        self.at = (0, 0);
    }
}
