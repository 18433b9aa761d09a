//! A text cut into rows of cells, by the separator that makes most sense of it.

use rustc_hash::FxHashMap;

use super::field::{Field, Kind};
use super::list::is_prompt;
use super::split::{Separator, split};
use super::{Numbered, numbered};

/// The separator is chosen on this much of the text.
const SAMPLE_BYTES: usize = 16 << 10;
const MOST_CELLS: usize = 1_200_000;

#[derive(Clone)]
pub struct Row<'a> {
    pub fields: Vec<Field<'a>>,
    /// Whether its separator is one that prose does not have.
    pub is_ruled: bool,
    /// Whether blanks part its cells, so that only its place says which column a cell is in.
    pub is_spaced: bool,
    /// Whether it has a row's values, and is no header or title.
    pub is_data: bool,
    /// Its wording, if only that shows it to be a row of a log.
    pub log: Option<String>,
}

pub struct Rows<'a>(pub(super) Vec<Row<'a>>);

impl<'a> Rows<'a> {
    pub fn read(text: &'a str) -> Result<Self, String> {
        let mut room = SAMPLE_BYTES;
        let sample = numbered(text).take_while(|(_, line)| {
            let has_room = room > 0;
            room = room.saturating_sub(line.len());
            has_room
        });
        let sample: Vec<Numbered<'a>> = sample.collect();
        let is_used = |separator: &Separator| {
            sample.iter().filter(|(_, line)| rule_of(line).is_none()).any(|(_, line)| match *separator {
                Separator::Mark(mark) => line.contains(mark),
                Separator::Blanks(least) => line.trim().contains(&"  "[..least]),
            })
        };
        let separators =
            [Separator::Blanks(1), Separator::Mark(','), Separator::Mark(';'), Separator::Blanks(2)];
        let tried = separators
            .into_iter()
            .filter(is_used)
            .map(|separator| (separator, Self::by(sample.iter().copied(), separator)));
        match tried.max_by_key(|(_, rows)| rows.as_ref().map_or(0, Self::tidiness)) {
            Some((_, rows)) if text.len() < SAMPLE_BYTES => rows,
            best => Self::by(numbered(text), best.map_or(Separator::Blanks(1), |(separator, _)| separator)),
        }
    }

    fn by(lines: impl Iterator<Item = Numbered<'a>>, usual: Separator) -> Result<Self, String> {
        let (mut rows, mut cells) = (Vec::new(), 0);
        for (number, line) in lines {
            let rule = rule_of(line);
            let separator = rule.map_or(usual, Separator::Mark);
            let line = if rule == Some('|') { line.trim().strip_prefix('|').unwrap_or(line) } else { line };
            let pieces = split(
                if rule == Some('|') { line.trim_end().strip_suffix('|').unwrap_or(line) } else { line },
                separator,
            );
            cells += pieces.len();
            if cells > MOST_CELLS {
                return Err(format!("it has more than the limit of {MOST_CELLS} cells"));
            }
            let fields = pieces
                .into_iter()
                .zip(1..)
                .map(|(piece, column)| Field::new(piece, number, column))
                .collect();
            rows.push(Row {
                fields,
                is_ruled: rule.is_some(),
                is_spaced: matches!(separator, Separator::Blanks(_)),
                is_data: false,
                log: None,
            });
        }
        Ok(Self::sorted(rows))
    }

    /// Tells the rows of values from the others.
    fn sorted(mut rows: Vec<Row<'a>>) -> Self {
        let mut wordings: Vec<String> = rows.iter().map(Row::wording).collect();
        // The last row of a log may stop short, having no next value to work out.
        for index in 2..rows.len() {
            if let [.., one, other, own] = &mut wordings[..=index]
                && one == other
                && other.starts_with(&**own)
                && 2 * own.len() > other.len()
                && rows[index].values() + 1 >= rows[index - 1].values()
            {
                own.clone_from(other);
            }
        }
        let mut counts: FxHashMap<&str, usize> = FxHashMap::default();
        wordings.iter().for_each(|wording| *counts.entry(wording).or_default() += 1);
        for (index, row) in rows.iter_mut().enumerate() {
            // A program's log says the same words round each row's values.
            let wording = &wordings[index];
            let is_echoed =
                [index.wrapping_sub(1), index + 1].iter().any(|&next| wordings.get(next) == Some(wording));
            let is_logged = row.values() >= 2
                && (is_echoed || counts[&**wording] >= 3 && row.words() == 0)
                && !is_prompt(row.fields[0].text);
            row.log = (is_logged && !row.is_plainly_data()).then(|| wording.clone());
            row.is_data = is_logged || row.is_plainly_data();
        }
        Self(rows)
    }

    /// How many cells hold just one value or one point, with half as many again if a header fits them.
    fn tidiness(&self) -> usize {
        let is_tidy = |field: &&Field<'_>| match field.kind {
            Kind::Number => field.values.len() == 1 || field.text.contains(['→', '≈', '>', '(']),
            Kind::Pair => {
                field.values.len() == 2 && !field.text.contains(';')
                    || field.text.contains(['(', '['])
                        && !field.text.starts_with(|first: char| first.is_ascii_digit())
            }
            _ => false,
        };
        let (mut total, mut header_width) = (0, 0);
        for row in &self.0 {
            if row.is_data {
                total += row.fields.iter().filter(is_tidy).count()
                    * if row.fields.len() == header_width { 3 } else { 2 };
            } else {
                header_width = row.fields.len();
            }
        }
        total
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn widest(&self) -> usize {
        self.0.iter().map(|row| row.fields.len()).max().unwrap_or(0)
    }

    /// Each table turned from its side, where the steps run across the page. None if there can be no such table.
    pub fn turned(&self) -> Option<Self> {
        const MOST_QUANTITIES: usize = 24;
        let rows: Vec<Row<'a>> = self.0.iter().take(8 * MOST_QUANTITIES).map(Row::with_one_label).collect();
        let is_table = |run: &&[Row<'a>]| {
            (2..=MOST_QUANTITIES).contains(&run.len())
                && run[0].fields.len() > 2
                && run.iter().any(|row| row.values() >= 2)
        };
        let mut turned = Vec::new();
        for run in rows.chunk_by(|one, other| one.fields.len() == other.fields.len()).filter(is_table) {
            let column = |index: usize| Row {
                fields: run.iter().map(|row| row.fields[index].clone()).collect(),
                is_ruled: true,
                is_spaced: false,
                is_data: false,
                log: None,
            };
            turned.extend((0..run[0].fields.len()).map(column));
        }
        (self.len() == rows.len() && !turned.is_empty()).then(|| Self::sorted(turned))
    }
}

/// The separator, if the line has one that can be nothing else.
fn rule_of(line: &str) -> Option<char> {
    let bars = line.matches('|').count();
    let in_formulas =
        || 2 * ["|dx|", "|dy|", "|m|"].iter().map(|formula| line.matches(formula).count()).sum::<usize>();
    let has_bars = bars > 0 && (line.trim_start().starts_with('|') || bars > in_formulas());
    let is_latex = line.contains('&') && (line.contains('\\') || line.matches('&').count() > 1);
    // Tabs beside blanks only line things up.
    let has_tabs = line.contains('\t') && !line.contains(" \t") && !line.contains("\t ");
    [('|', has_bars), ('&', is_latex), ('\t', has_tabs)]
        .into_iter()
        .find_map(|(mark, is_there)| is_there.then_some(mark))
}

impl<'a> Row<'a> {
    pub fn values(&self) -> usize {
        self.fields.iter().filter(|field| field.is_value()).map(|field| field.values.len()).sum()
    }

    pub fn words(&self) -> usize {
        self.fields.iter().filter(|field| matches!(field.kind, Kind::Word | Kind::Numbered)).count()
    }

    /// What it says besides its numbers: the names of its values, if it has any.
    pub fn wording(&self) -> String {
        let labels: String = self.fields.iter().filter_map(Field::label).collect();
        let words = || self.fields.iter().filter(|field| !field.is_value()).map(|field| field.text).collect();
        let mut wording = Some(labels).filter(|labels| !labels.is_empty()).unwrap_or_else(words);
        wording.retain(char::is_alphabetic);
        wording
    }

    fn is_plainly_data(&self) -> bool {
        let (values, words) = (self.values(), self.words());
        let Some(first) = self.fields.iter().find(|field| field.kind != Kind::Blank) else { return false };
        let lead = first.text.split(|letter: char| letter.is_ascii_digit()).next().unwrap_or_default();
        let starts_bare = first.is_value() && (!lead.contains(char::is_alphabetic) || lead.contains('\\'));
        let is_bare = |field: &Field<'_>| !field.is_value() || !field.text.contains(char::is_alphabetic);
        if self.is_ruled {
            values >= 2 || values == 1 && self.fields.len() > 2 && (starts_bare || words <= 1)
        } else if starts_bare {
            values >= 2 && (words <= values || !self.is_spaced)
                || !self.is_spaced && words == 0 && self.fields.len() > 2
        } else {
            values >= 2
                && !first.is_value()
                && words <= 2
                && words < values
                && self.fields.iter().all(is_bare)
        }
    }

    /// On its side, a header of several words takes one cell.
    fn with_one_label(&self) -> Self {
        let mut row = self.clone();
        let words = row.fields.iter().take_while(|field| field.kind == Kind::Word).count();
        if row.is_spaced && (2..row.fields.len()).contains(&words) {
            row.fields.drain(1..words);
            row.fields[0].text = "";
        }
        row
    }
}
