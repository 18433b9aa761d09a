//! Finds the tables in a text: each a header and the rows under it.

use super::header::{Column, Meaning};
use super::split::{Piece, SEPARATORS, Separator, is_data, split};
use super::{Numbered, list};
use crate::model::words::{count, quoted};

pub struct Row<'a> {
    /// Its line in the file.
    pub line: usize,
    /// One for each column.
    pub cells: Box<[&'a str]>,
}

/// The rows under one header, however often that is repeated.
pub struct Section<'a> {
    pub columns: Vec<Column>,
    pub rows: Vec<Row<'a>>,
}

/// Rows of empty cells could otherwise take far more memory than their text.
const MOST_CELLS: usize = 8_000_000;

struct Header<'a> {
    line: Numbered<'a>,
    separator: Separator,
    pieces: Vec<Piece<'a>>,
    /// Which of the pieces are columns: those with a name, and perhaps a first one of row numbers.
    columns: Vec<usize>,
}

impl<'a> Header<'a> {
    /// The line as a header, by the separator that makes most sense of it.
    fn of(line: Numbered<'a>) -> Option<Self> {
        // A prompt and a log's `x=1 y=2` use the same words as a header.
        if line.1.trim_end().ends_with([':', '?']) || line.1.contains('=') || line.1.len() > 2000 {
            return None;
        }
        let candidates = SEPARATORS.into_iter().rev().filter_map(|separator| {
            let pieces = split(line.1, separator);
            let columns: Vec<usize> =
                (0..pieces.len()).filter(|&index| !pieces[index].text.is_empty()).collect();
            let familiar =
                columns.iter().filter(|&&index| Column::new(pieces[index].text).is_familiar()).count();
            let is_sentence = matches!(separator, Separator::Blanks(1)) && 2 * familiar < columns.len();
            let has_values = columns.iter().any(|&index| super::Number::parse(pieces[index].text).is_some());
            let score = (familiar, usize::MAX - (columns.len() - familiar));
            (familiar > 0 && columns.len() > 1 && !is_sentence && !has_values)
                .then_some((score, Self { line, separator, pieces, columns }))
        });
        candidates.max_by_key(|(score, _)| *score).map(|(_, header)| header)
    }

    fn split(&self, line: &'a str) -> Vec<Piece<'a>> {
        match self.separator {
            Separator::Mark(mark) if line.contains(mark) => split(line, self.separator),
            _ => Some(split(line, Separator::Blanks(2)))
                .filter(|pieces| pieces.len() == self.columns.len())
                .unwrap_or_else(|| split(line, Separator::Blanks(1))),
        }
    }

    /// Takes in an unnamed first column, if the first row has one. False if the row is not under this header.
    fn meet(&mut self, first_row: &'a str) -> bool {
        let pieces = self.split(first_row);
        let is_marked = matches!(self.separator, Separator::Mark(_)) && pieces.len() == self.pieces.len();
        if let Some(before) =
            self.columns[0].checked_sub(1).filter(|&before| is_marked && !pieces[before].text.is_empty())
        {
            self.columns.insert(0, before);
        }
        // Over a list of points, any words are a title.
        !pieces.iter().filter(|piece| !piece.text.is_empty()).all(|piece| piece.text.starts_with('('))
            || pieces.len() == self.columns.len()
    }

    fn row(&self, (number, line): Numbered<'a>) -> Result<Row<'a>, String> {
        let pieces = self.split(line);
        let filled: Vec<&Piece<'a>> = pieces.iter().filter(|piece| !piece.text.is_empty()).collect();
        let mut cells = vec![""; self.columns.len()];
        let place = |index: usize, piece: &Piece<'_>| match self.separator {
            Separator::Mark(mark) if line.contains(mark) => {
                self.columns.iter().position(|&column| column == index)
            }
            // Only its place on the line says which column a value is in.
            _ => (0..self.columns.len()).min_by_key(|&column| {
                let header = self.pieces[self.columns[column]];
                header.start.abs_diff(piece.start).min(header.end.abs_diff(piece.end))
            }),
        };
        if filled.len() == cells.len() {
            cells = filled.iter().map(|piece| piece.text).collect();
        } else {
            for (index, piece) in pieces.iter().enumerate().filter(|(_, piece)| !piece.text.is_empty()) {
                let free = place(index, piece).filter(|&column| cells[column].is_empty());
                cells[free.ok_or_else(|| self.misfit(number, filled.len()))?] = piece.text;
            }
        }
        Ok(Row { line: number, cells: cells.into() })
    }

    fn misfit(&self, line: usize, values: usize) -> String {
        let (values_text, columns) =
            (count(values as u64, "value"), count(self.columns.len() as u64, "column"));
        let cause = match self.separator {
            Separator::Mark(',') if values > self.columns.len() => {
                "a comma can be a separator or a decimal comma; quote such numbers, or separate with semicolons"
            }
            _ if values > self.columns.len() => "give every column a header",
            _ => "it is not clear which column each is in; write `-` in an empty cell",
        };
        format!(
            "line {line} has {values_text}, but the header {} has {columns}: {cause}",
            quoted(self.line.1)
        )
    }

    fn section(&self) -> Section<'a> {
        Section {
            columns: self.columns.iter().map(|&index| Column::new(self.pieces[index].text)).collect(),
            rows: Vec::new(),
        }
    }

    /// A row with words in it, such as a remark, still starts with its number.
    fn holds(&self, line: &'a str) -> bool {
        let pieces = split(line, self.separator);
        let numbers = pieces.iter().filter(|piece| {
            super::Number::parse(piece.text).is_some()
                || super::pair(piece.text).is_some_and(|(x, _)| super::Number::parse(x).is_some())
        });
        matches!(self.separator, Separator::Mark(_))
            && pieces.len() == self.pieces.len()
            && numbers.count() >= 2
            && !line.contains([':', '='])
    }
}

/// The tables, if the text has a header. Lines that are neither a header nor a row are titles.
pub fn read<'a>(lines: impl Iterator<Item = Numbered<'a>>) -> Result<Vec<Section<'a>>, String> {
    let mut sections: Vec<Section<'a>> = Vec::new();
    let (mut current, mut waiting): (Option<Header<'a>>, Option<Header<'a>>) = (None, None);
    let (mut cells, mut has_loose_points) = (0, false);
    for line in lines {
        if !is_data(line.1)
            && !waiting.as_ref().or(current.as_ref()).is_some_and(|header| header.holds(line.1))
        {
            waiting = Header::of(line).or(waiting);
            has_loose_points |= list::is_keyed(line.1);
            continue;
        }
        if let Some(mut header) = waiting.take()
            && header.meet(line.1)
        {
            let section = header.section();
            if sections.last().is_none_or(|last| last.columns != section.columns) {
                sections.push(section);
            }
            current = Some(header);
        }
        match current.as_ref().zip(sections.last_mut()) {
            Some((header, section)) => {
                section.rows.push(header.row(line)?);
                cells += section.columns.len();
            }
            None => has_loose_points = true,
        }
        if cells > MOST_CELLS {
            return Err(format!("it has more than the limit of {MOST_CELLS} cells"));
        }
    }
    // A header alone is a table with no rows.
    let lone = waiting.filter(|_| sections.is_empty() && !has_loose_points).map(|header| header.section());
    sections
        .extend(lone.filter(|section| section.columns.iter().any(|column| column.meaning != Meaning::Other)));
    Ok(sections)
}
