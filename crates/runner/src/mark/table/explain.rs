//! A table's verdict in words: what was taken for what, and the first wrong step with the right working.

use super::align::{Lookup, Place};
use super::block::{Fault, Reading};
use super::fit::Link;
use super::sheets::Attempt;
use crate::export::tables::write_aligned;
use crate::mark::read::Number;
use crate::mark::report::{Column, WrongStep};
use crate::model::key::{Need, Quantity, Role};
use crate::model::table::Cell;
use crate::model::words::{count, quoted};

impl Attempt<'_> {
    /// What each column was taken for.
    pub fn columns(&self) -> Vec<Column> {
        let mut all: Vec<Column> = Vec::new();
        for reading in self.readings.iter().take(20) {
            for (column, header) in reading.block.headers.iter().enumerate() {
                let links =
                    reading.columns.links.iter().filter(|link| reading.series[link.series].column == column);
                let names: Vec<String> =
                    links.clone().map(|link| name_of(reading.quantity(link, &self.lookups), link)).collect();
                let has_numbers = reading.series.iter().any(|series| series.column == column);
                let is_blank = header.text.is_empty()
                    && reading.block.rows.iter().all(|row| row[column].text.is_empty());
                let column = Column {
                    name: reading.block.name_of(column),
                    is_plain: header.is_familiar()
                        || links.clone().any(|link| {
                            !header.named(&self.key.sheets[reading.sheet].quantities).is_empty()
                                && link.shift == 0
                        }),
                    holds: match &names[..] {
                        [] => (reading.listed.iter().any(|&series| reading.series[series].column == column))
                            .then(|| "pixels of the shape, in any order".into()),
                        [only] => Some(only.clone()),
                        several => Some(format!("({})", several.join(", "))),
                    },
                    has_numbers,
                };
                all.extend((!is_blank && !all.contains(&column)).then_some(column));
            }
        }
        all
    }

    /// The notations that it uses, and the tables that it leaves out.
    pub fn remarks(&self) -> Vec<String> {
        let mut remarks = Vec::new();
        for reading in &self.readings {
            for (index, link) in reading.columns.links.iter().enumerate() {
                let quantity = reading.quantity(link, &self.lookups);
                // Mirror images beside the pixel itself are no other notation.
                let is_beside = index >= 2 && quantity.role != Role::Decision && !quantity.is_exact;
                remarks.extend(quantity.remark.clone().filter(|_| !is_beside));
                remarks.extend(scaling(link.scale).map(|how| {
                    format!("the decision values are all {how}, which is another course's notation")
                }));
            }
            let lookup = &self.lookups[reading.sheet];
            let is_beyond =
                |place: &&Place| lookup.sheet.is_ordered && place.row > 0 && !lookup.is_needed(**place);
            if reading.places.iter().flatten().filter(is_beyond).count() > 1 {
                remarks.push("it goes on past the diagonal, where the pixels are mirror images".into());
            }
        }
        let left_out = self
            .key
            .sheets
            .iter()
            .enumerate()
            .filter(|&(index, sheet)| sheet.need == Need::Optional && !self.is_started(index));
        remarks.extend(
            left_out.map(|(_, sheet)| format!("the table \"{}\" is left out", sheet.stages[0].heading.title)),
        );
        let mut seen = std::collections::BTreeSet::new();
        remarks.retain(|remark| seen.insert(remark.clone()));
        remarks
    }

    /// `k = 3`, or `y = 11` in a table of scan lines; with the table's title if there are several.
    pub fn step_name(&self, sheet: usize, place: Place) -> String {
        let (lookup, stage) = (&self.lookups[sheet], &self.key.sheets[sheet].stages[place.stage]);
        let name = match (lookup.index(place).and(lookup.row(place)), lookup.sheet.columns[0]) {
            _ if place.row < 0 => "the starting pixel".into(),
            (None, _) => "the value after the last step".into(),
            (Some(row), first @ ("k" | "y" | "edge")) if row[0] != Cell::Empty => {
                format!("{first} = {}", row[0])
            }
            _ => format!("row {}", place.row + 1),
        };
        let is_alone = self.key.sheets.len() == 1 && lookup.sheet.stages.len() == 1;
        if is_alone { name } else { format!("{name} of \"{}\"", stage.heading.title) }
    }

    /// The givens, and our rows up to a place.
    pub fn wrong_step(&self, sheet: usize, place: Place) -> WrongStep {
        let (lookup, heading) = (&self.lookups[sheet], &self.key.sheets[sheet].stages[place.stage].heading);
        let places = ((place.row - 2).max(0)..=place.row.max(0)).map(|row| Place { row, ..place });
        let rows = places.filter_map(|place| lookup.index(place).and(lookup.row(place))).cloned();
        let mut text = Vec::new();
        // Writing to memory cannot fail.
        let _ = write_aligned(&mut text, &lookup.sheet.columns, rows);
        let table = String::from_utf8_lossy(&text);
        let table = table.lines().map(|line| line.strip_prefix("  ").unwrap_or(line).to_owned());
        let working = heading.preamble().into_iter().chain([String::new()]).chain(table).collect();
        WrongStep {
            table: heading.title.clone(),
            step: usize::try_from(place.row).ok(),
            working,
            ..WrongStep::default()
        }
    }

    /// The error is why the cell cannot be marked.
    pub fn explained(
        &self,
        reading: &Reading<'_>,
        Fault { row, link, place }: Fault,
    ) -> Result<(String, WrongStep), String> {
        let (lookup, series, quantity) = (
            &self.lookups[reading.sheet],
            &reading.series[link.series],
            reading.quantity(&link, &self.lookups),
        );
        let (field, number) = (&reading.block.rows[row][series.column], series.values[row]);
        let cell = WrongStep { line: Some(field.line), cell: Some(field.column), ..WrongStep::default() };
        let is_beyond = reading.places[row].is_none_or(|own| own.row >= 0 && lookup.index(own).is_none());
        let goes_on = is_beyond
            && (reading.pixel().is_none()
                || reading.points(reading.pixel().unwrap_or_default()).any(|(own, _)| own == row));
        let Some(place) = place.filter(|_| !goes_on) else {
            let (rows, line) = (count(row as u64, "row"), field.line);
            let sentence = match row {
                0 => format!("line {line} of the answer is no step of the working"),
                _ => format!("the working ends after {rows}, but the answer goes on at line {line}"),
            };
            return Ok((sentence, WrongStep { step: Some(lookup.len()), ..cell }));
        };
        let ours = lookup.value(Some(place), link.quantity);
        ambiguity(field.text, &ours).map_or(Ok(()), Err)?;
        let right = match quantity.role {
            _ if ours == Cell::Empty => "empty".into(),
            Role::Decision => sum(
                &lookup.value(
                    Some(Place { row: place.row - 1, ..place }).filter(|before| before.row >= 0),
                    link.quantity,
                ),
                &ours,
                link.scale,
            ),
            Role::First | Role::Second if !quantity.is_exact => {
                format!("{ours}{}", reason(lookup, place, quantity.name))
            }
            _ => ours.to_string(),
        };
        let found = match number {
            Some(number) => number.to_string(),
            None if field.text.is_empty() => "empty".into(),
            None => quoted(field.text),
        };
        let (step, name) = (self.step_name(reading.sheet, place), quantity.name);
        let mut wrong = WrongStep {
            line: cell.line,
            cell: cell.cell,
            column: Some(name.into()),
            expected: Some(scaled(&ours, link.scale).to_string()),
            found: Some(
                number.map_or_else(|| lang::printable(field.text).into(), |number| number.to_string()),
            ),
            ..self.wrong_step(reading.sheet, place)
        };
        if let Some(before) = lookup.index(place).filter(|&before| before > 0 && lookup.sheet.is_ordered) {
            let first =
                lookup.sheet.decision().map(|column| format!("{}0 and ", lookup.sheet.columns[column]));
            let has_decisions = reading
                .columns
                .links
                .iter()
                .any(|link| reading.quantity(link, &self.lookups).role == Role::Decision);
            let right = format!(
                "Right before that: {}{}",
                first.filter(|_| has_decisions).unwrap_or_default(),
                count(before as u64, "step")
            );
            wrong.working.splice(0..0, [right, String::new()]);
        }
        Ok((
            format!(
                "first wrong at {step}: {name} is {right}, not {found} (line {} of the answer)",
                field.line
            ),
            wrong,
        ))
    }
}

fn name_of(quantity: &Quantity, link: &Link) -> String {
    let when = match link.shift {
        _ if quantity.role == Role::Counter => "",
        -1 => "the previous ",
        1 => "the next ",
        2 => "the next but one ",
        _ => "",
    };
    let is_mirrored = quantity.remark.is_some()
        && matches!(quantity.role, Role::First | Role::Second)
        && !quantity.is_exact;
    let name = if when.is_empty() { quantity.name } else { quantity.name.trim_start_matches("the ") };
    format!("{when}{}{name}", if is_mirrored { "mirrored " } else { "" })
}

fn scaling(scale: f64) -> Option<String> {
    Some(match scale {
        1.0 => return None,
        0.5 => "halved".into(),
        -1.0 => "negated".into(),
        -0.5 => "halved and negated".into(),
        _ if scale.abs() < 1.0 => format!("divided by {}", Cell::from(scale.recip())),
        _ => format!("scaled by {}", Cell::from(scale)),
    })
}

/// `1,234` is wrong with a decimal comma, and right with a thousands separator: we cannot know which is meant.
fn ambiguity(found: &str, expected: &Cell) -> Option<String> {
    let groups: Vec<&str> = found.split([',', '.', ' ', '\'']).collect();
    let is_grouped = groups.len() > 1 && groups[1..].iter().all(|group| group.len() == 3);
    (is_grouped && Number::parse(&groups.concat())?.is(expected, 1.0)).then(|| {
        format!(
            "{} can be read two ways, with a decimal mark or with a thousands separator; write it without",
            quoted(found)
        )
    })
}

/// A decision value in the answer's own notation.
fn scaled(cell: &Cell, scale: f64) -> Cell {
    match cell.quarters() {
        Some(quarters) if scale.fract() == 0.0 && scale.abs() < 1e3 => {
            Cell::Quarters(quarters * scale as i128)
        }
        Some(quarters) => Cell::Real(quarters as f64 / 4.0 * scale),
        None => cell.clone(),
    }
}

/// `-2 + 16 = 14`: the value before, and what is added to it.
fn sum(before: &Cell, now: &Cell, scale: f64) -> String {
    let Some(added) =
        now.quarters().zip(before.quarters()).map(|(now, before)| (now - before) * scale.signum() as i128)
    else {
        return scaled(now, scale).to_string();
    };
    let (sign, size) = (if added < 0 { '-' } else { '+' }, scaled(&Cell::Quarters(added.abs()), scale.abs()));
    format!("{} {sign} {size} = {}", scaled(before, scale), scaled(now, scale))
}

/// Why a coordinate is what it is: the value that it rounds, or the decision that chose it.
fn reason(lookup: &Lookup<'_>, place: Place, name: &str) -> String {
    let cause = lookup.sheet.column(&format!("exact_{name}")).or(lookup.sheet.decision());
    match cause.zip(lookup.index(place).and(lookup.row(place))) {
        Some((cause, row)) if row[cause] != Cell::Empty => {
            format!(" ({} = {})", lookup.sheet.columns[cause], row[cause])
        }
        _ => String::new(),
    }
}
