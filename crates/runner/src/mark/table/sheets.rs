//! All of an answer's tables, beside all of a statement's working.

use super::align::{Lookup, Place};
use super::block::{Fault, Given, Reading};
use crate::mark::read::{Block, Commas, Number};
use crate::model::key::{Key, Need};
use crate::model::table::Cell;

/// A table is tried against this many sheets, from the first that is not yet given.
const SHEETS_TRIED: usize = 6;
/// An answer with more tables than this is not read further.
pub const MOST_BLOCKS: usize = 2_000;

/// Whether a point is one of the shape's pixels.
pub type IsPixel<'a> = &'a dyn Fn([Number; 2]) -> bool;

pub struct Attempt<'a> {
    pub key: &'a Key,
    pub lookups: Vec<Lookup<'a>>,
    /// The tables that were marked.
    pub readings: Vec<Reading<'a>>,
    /// Those that are like none of ours.
    pub strangers: Vec<Reading<'a>>,
    given: Vec<Given>,
    /// The first fault, and the reading that has it.
    pub fault: Option<(usize, Fault)>,
    /// A point that is no pixel of the shape, and its line.
    pub stray: Option<(usize, [Number; 2])>,
}

/// How much of the working an answer has.
pub struct Extent {
    pub done: usize,
    pub total: usize,
    /// The first row that it lacks, and its sheet.
    pub first_missing: Option<(usize, Place)>,
    /// Whether it goes on after that.
    pub has_gap: bool,
}

/// A cell that is empty in our own row need not be given.
fn nothing_given(lookup: &Lookup<'_>) -> Given {
    let columns: Vec<_> = lookup.sheet.essential.iter().map(|name| lookup.sheet.column(name)).collect();
    let empty_cells = |index| {
        let row = lookup.row(lookup.place(index));
        let is_empty = |bit: &usize| row.zip(columns[*bit]).is_some_and(|(row, at)| row[at] == Cell::Empty);
        // With no bit left to give, a row would count though it is missing.
        let bits = (1..columns.len()).filter(is_empty);
        bits.map(|bit| 1 << bit).sum::<u16>()
    };
    (0..lookup.len()).map(empty_cells).collect()
}

impl<'a> Attempt<'a> {
    pub fn new(key: &'a Key, blocks: Vec<Block<'a>>, commas: Commas, is_pixel: IsPixel<'_>) -> Self {
        let lookups: Vec<Lookup<'a>> = key.sheets.iter().map(Lookup::new).collect();
        let given = lookups.iter().map(nothing_given).collect();
        let mut attempt = Self {
            key,
            lookups,
            readings: Vec::new(),
            strangers: Vec::new(),
            given,
            fault: None,
            stray: None,
        };
        let mut nexts = vec![Place::default(); key.sheets.len()];
        for block in blocks.into_iter().take(MOST_BLOCKS) {
            let latest = attempt.readings.last().map_or(0, |reading| reading.sheet);
            let mut sheets: Vec<usize> =
                (latest.saturating_sub(SHEETS_TRIED)..nexts.len().min(latest + SHEETS_TRIED)).collect();
            sheets.sort_by_cached_key(|&sheet| {
                (
                    !block.is_headed(&key.sheets[sheet].columns),
                    nexts[sheet].row
                        >= attempt.lookups[sheet].sheet.stages[nexts[sheet].stage].rows.len() as isize,
                    sheet < latest,
                )
            });
            let sheets: Vec<_> = sheets.into_iter().map(|sheet| (sheet, nexts[sheet])).collect();
            let mut reading = Reading::best(block, commas, &attempt.lookups, &sheets);
            if attempt.take(&mut reading, is_pixel) {
                let (lookup, last) =
                    (&attempt.lookups[reading.sheet], reading.places.iter().flatten().max().copied());
                let next = lookup.shifted(last, 1)[0];
                nexts[reading.sheet] = next.unwrap_or_else(|| lookup.place(lookup.len()));
                attempt.readings.push(reading);
            } else {
                attempt.strangers.push(reading);
            }
        }
        attempt
    }

    /// Marks a table, and says whether it is one of ours.
    fn take(&mut self, reading: &mut Reading<'_>, is_pixel: IsPixel<'_>) -> bool {
        let (columns, rows) = (&reading.columns, reading.block.rows.len());
        let is_close =
            columns.has_pixel && 4 * columns.wrong() <= columns.agree() && (columns.named >= 2 || rows >= 2);
        let is_ours = reading.has_working(&self.lookups) || is_close;
        // Points that follow no order of ours must at least be the shape's.
        let loose = (0..reading.series.len())
            .filter(|&series| reading.series[series].starts_pair && !(is_ours && columns.has(series)));
        let loose = loose.map(|series| [series, series + 1]).chain(reading.pixel().filter(|_| !is_ours));
        let mut listed = Vec::new();
        for pair in loose.filter(|_| self.stray.is_none()) {
            let mut strays = reading.points(pair).filter(|&(_, point)| !is_pixel(point)).peekable();
            listed.extend(strays.peek().is_none().then_some(pair[0]));
            let header = &reading.block.headers[reading.series[pair[0]].column];
            let is_named = header.is_point() || header.axis().is_some() || columns.named >= 2 && !is_ours;
            if let Some((row, point)) = strays.next()
                && (rows >= 3 || is_named)
                && (is_named || !is_ours || 2 * strays.count() < rows - 1)
            {
                self.stray = Some((reading.block.rows[row][reading.series[pair[0]].column].line, point));
                break;
            }
        }
        reading.listed = listed;
        if is_ours {
            let fault = reading.verify(&self.lookups[reading.sheet], &mut self.given[reading.sheet]);
            self.fault = self.fault.or(fault.map(|fault| (self.readings.len(), fault)));
        }
        is_ours
    }

    pub fn all(&self) -> impl Iterator<Item = &Reading<'a>> {
        self.readings.iter().chain(&self.strangers)
    }

    /// How much of the answer it explains, then how much of it is marked.
    pub fn merit(&self) -> (usize, usize) {
        let sum = |count: fn(&Reading<'_>) -> usize| self.readings.iter().map(count).sum();
        (sum(|reading| reading.columns.merit()), sum(|reading| reading.columns.wrong()))
    }

    pub fn has_working(&self) -> bool {
        self.readings.iter().any(|reading| reading.has_working(&self.lookups))
    }

    pub fn is_right(&self) -> bool {
        self.fault.is_none()
            && self.stray.is_none()
            && !self.key.is_cut()
            && self.extent().first_missing.is_none()
    }

    pub fn is_started(&self, sheet: usize) -> bool {
        self.readings.iter().any(|reading| reading.sheet == sheet)
    }

    /// Each row that a sheet needs, and whether it is given.
    fn rows(&self, sheet: usize) -> impl Iterator<Item = (Place, bool)> {
        let (lookup, all) = (&self.lookups[sheet], (1 << self.key.sheets[sheet].essential.len()) - 1);
        // A sheet that plots nothing has no essential column, and then any value will do.
        let is_reached = move |place| {
            all != 0
                || self
                    .readings
                    .iter()
                    .any(|reading| reading.sheet == sheet && reading.places.contains(&Some(place)))
        };
        let rows = self.given[sheet]
            .iter()
            .enumerate()
            .map(move |(index, given)| (lookup.place(index), given & all == all));
        rows.filter(|&(place, _)| lookup.is_needed(place))
            .map(move |(place, is_given)| (place, is_given && is_reached(place)))
    }

    pub fn extent(&self) -> Extent {
        let sheets = || self.key.sheets.iter().enumerate();
        let lacking = |sheet: usize| self.rows(sheet).filter(|(_, is_given)| !is_given).count();
        let either = sheets().filter(|(_, sheet)| sheet.need == Need::Either).map(|(index, _)| index);
        let chosen = either.min_by_key(|&sheet| (!self.is_started(sheet), lacking(sheet)));
        let mut counted: Vec<usize> = (sheets().filter(|&(index, sheet)| match sheet.need {
            Need::Required => true,
            Need::Optional => self.is_started(index),
            Need::Either => Some(index) == chosen,
        }))
        .map(|(index, _)| index)
        .collect();
        counted.sort_by_key(|&sheet| self.key.sheets[sheet].need != Need::Optional);
        let mut extent = Extent { done: 0, total: 0, first_missing: None, has_gap: false };
        for (sheet, (place, is_given)) in
            counted.into_iter().flat_map(|sheet| self.rows(sheet).map(move |row| (sheet, row)))
        {
            extent.has_gap |= is_given && extent.first_missing.is_some();
            extent.first_missing = extent.first_missing.or((!is_given).then_some((sheet, place)));
            (extent.done, extent.total) = (extent.done + usize::from(is_given), extent.total + 1);
        }
        extent
    }

    /// The essential columns that a sheet's tables lack, if it has any table.
    pub fn lacking(&self, sheet: usize) -> Vec<&'static str> {
        let readings = || self.readings.iter().filter(|reading| reading.sheet == sheet);
        let has = |name: &str| {
            readings().any(|reading| {
                reading.columns.links.iter().any(|link| reading.quantity(link, &self.lookups).gives == name)
            })
        };
        self.key.sheets[sheet]
            .essential
            .iter()
            .copied()
            .filter(|name| self.is_started(sheet) && !has(name))
            .collect()
    }
}
