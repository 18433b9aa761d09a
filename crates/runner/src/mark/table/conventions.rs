//! Finds the other conventions by which a wrong table is right.

use std::collections::BTreeSet;

use super::Tables;
use super::align::{Lookup, Place};
use super::fit::Link;
use super::sheets::Attempt;
use crate::mark::read::Number;
use crate::mark::search::{self, Explanation};
use crate::model::form::Variant;
use crate::model::key::{Key, Role};

/// The search of the other conventions ends after this many rows.
pub const SEARCH_BUDGET: usize = 300_000;
/// A convention is tried on this many rows before the rest.
const FIRST_ROWS: usize = 60;
/// With this many right values for each wrong one, a table's columns are surely what they were taken for.
const SURE_ODDS: usize = 8;

impl Tables<'_> {
    /// The simplest other conventions by which every step is right.
    pub(super) fn conventions(&self, own: &Attempt<'_>) -> Vec<Explanation> {
        let (mut found, mut seen): (Vec<Variant>, _) = (Vec::new(), BTreeSet::new());
        let variants = self.subject.drawing.map(search::alternatives).unwrap_or_default();
        for variant in variants.into_iter().take((SEARCH_BUDGET / self.rows.len().max(1)).max(8)) {
            if found.first().is_some_and(|first| first.size < variant.size) {
                break;
            }
            let key = self.key_of(&*variant.drawing);
            // Many conventions have the very same table; and one that marks less explains nothing.
            let fits = |most_rows| {
                let attempt = self.attempt(&key, most_rows);
                let is_whole = most_rows >= self.rows.len();
                attempt.fault.is_none()
                    && (!is_whole
                        || attempt.is_right()
                            && attempt.foreign_decision().is_none()
                            && attempt.marked() >= own.marked())
            };
            let print = fingerprint(&key);
            if !seen.contains(&print)
                && own.may_be_mended_by(&key)
                && fits(FIRST_ROWS)
                && (self.rows.len() <= FIRST_ROWS || fits(usize::MAX))
            {
                found.push(variant);
            } else {
                seen.insert(print);
            }
        }
        found.into_iter().map(Explanation::from).collect()
    }
}

impl Attempt<'_> {
    /// How many runs of numbers are marked.
    fn marked(&self) -> usize {
        self.readings.iter().map(|reading| reading.columns.links.len()).sum()
    }

    /// Whether another key has the first wrong row anywhere. Most have not, and looking for one row costs far
    /// less than reading every table anew.
    fn may_be_mended_by(&self, key: &Key) -> bool {
        let Some((reading, fault)) = self.fault else { return true };
        let reading = &self.readings[reading];
        let (own, place) = (&self.lookups[reading.sheet], reading.places[fault.row]);
        // Unless the row is surely understood, another key may read it quite differently.
        let is_understood = (0..reading.series.len()).all(|series| reading.columns.has(series))
            && place.and_then(|place| own.row(place)).is_some()
            && SURE_ODDS * reading.columns.wrong() <= reading.columns.agree();
        if !is_understood {
            return true;
        }
        let role = |link: &Link| own.sheet.quantities[link.quantity].role;
        let marked = [&fault.link].into_iter().chain(&reading.columns.links).filter(|link| {
            role(link) != Role::Label && !own.is_free(place, &own.value(place, link.quantity))
        });
        let row: Vec<(&Link, Number)> =
            marked.filter_map(|link| Some((link, reading.series[link.series].values[fault.row]?))).collect();
        key.sheets.iter().map(Lookup::new).any(|other| {
            // Another method's decision values may be ours times any constant.
            let is_rescaled = other.sheet.decision().is_some() && other.sheet.columns != own.sheet.columns;
            other.all_places().any(|place| {
                row.iter().all(|(link, number)| {
                    is_rescaled && role(link) == Role::Decision || has(&other, place, link, number)
                })
            })
        })
    }
}

/// Whether any quantity has this value, on the row itself or where the link would look for it.
fn has(lookup: &Lookup<'_>, place: Place, link: &Link, number: &Number) -> bool {
    let rows = lookup.shifted(Some(place), link.shift).into_iter().flatten().chain([place]);
    rows.filter_map(|place| lookup.at(place))
        .any(|at| lookup.sheet.quantities.iter().any(|quantity| number.is(&(quantity.value)(at), link.scale)))
}

/// The same for two keys that have the same rows.
fn fingerprint(key: &Key) -> u64 {
    use std::hash::{Hash, Hasher};
    let mut hasher = rustc_hash::FxHasher::default();
    for sheet in &key.sheets {
        sheet.columns.len().hash(&mut hasher);
        let cells = sheet.stages.iter().flat_map(|stage| &stage.rows).flat_map(|entry| &entry.cells);
        cells.for_each(|cell| cell.number().map(|number| number.to_bits().rotate_left(20)).hash(&mut hasher));
    }
    hasher.finish()
}
