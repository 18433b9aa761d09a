//! One of an answer's tables, beside the sheet of ours that it is most like.

use super::align::{Lookup, Place};
use super::columns::{Columns, place};
use super::fit::{Beside, Link};
use crate::mark::read::{Block, Commas, Number, Series};
use crate::model::key::{Quantity, Role};
use crate::model::table::Cell;

pub struct Reading<'a> {
    pub block: Block<'a>,
    pub series: Vec<Series>,
    pub sheet: usize,
    pub places: Vec<Option<Place>>,
    pub columns: Columns,
    /// The series of points that follow no order of ours, but are all the shape's.
    pub listed: Vec<usize>,
}

/// In the answer's row `row`, the value that `link` names is not ours at `place`.
#[derive(Clone, Copy)]
pub struct Fault {
    pub row: usize,
    pub link: Link,
    pub place: Option<Place>,
}

/// For each of a sheet's rows, a bit for each essential column that is given, and one for the decision value.
pub type Given = Vec<u16>;

const DECISION: u16 = 1 << 15;

impl<'a> Reading<'a> {
    /// `sheets` are those to try, each with the place that its next row would have.
    pub fn best(block: Block<'a>, commas: Commas, lookups: &[Lookup<'_>], sheets: &[(usize, Place)]) -> Self {
        let any_order: Vec<_> =
            sheets.iter().copied().filter(|&(sheet, _)| !lookups[sheet].sheet.is_ordered).collect();
        let by_spans = (!any_order.is_empty()).then(|| block.one_span_a_row()).flatten();
        let whole = Self::of(block, commas, lookups, sheets);
        let by_spans = by_spans.map(|block| Self::of(block, commas, lookups, &any_order));
        by_spans.filter(|other| other.columns.merit() > whole.columns.merit()).unwrap_or(whole)
    }

    fn of(block: Block<'a>, commas: Commas, lookups: &[Lookup<'_>], sheets: &[(usize, Place)]) -> Self {
        let (series, count) = (block.series(commas), block.rows.len());
        let numbers: usize = series
            .iter()
            .map(|series| series.values.iter().take(super::fit::ROWS_TRIED).flatten().count())
            .sum();
        let mut best = (0, Vec::new(), Columns::default());
        // Of readings that agree as well, the one that leaves least unmarked.
        let merit = |columns: &Columns| (columns.merit(), columns.wrong());
        'search: for &(sheet, next) in sheets {
            let lookup = &lookups[sheet];
            let in_order = lookup.runs(next).into_iter().map(|run| lookup.run(run, count));
            let matched = std::iter::once_with(|| {
                (!lookup.sheet.is_ordered).then(|| lookup.matched(&series, count)).flatten()
            });
            for places in in_order.chain(matched.flatten()) {
                let columns = place(&Beside::new(lookup, &places, &series), &block.headers);
                if merit(&columns) > merit(&best.2) {
                    best = (sheet, places, columns);
                }
                if best.2.agree() == numbers && best.2.is_complete {
                    break 'search;
                }
            }
        }
        let (sheet, places, columns) = best;
        Self { block, series, sheet, places, columns, listed: Vec::new() }
    }

    pub fn quantity<'k>(&self, link: &Link, lookups: &[Lookup<'k>]) -> &'k Quantity {
        &lookups[self.sheet].sheet.quantities[link.quantity]
    }

    /// Whether it shows more than pixels and their numbers.
    pub fn has_working(&self, lookups: &[Lookup<'_>]) -> bool {
        let is_shown = |link: &Link| {
            let (quantity, series) = (self.quantity(link, lookups), &self.series[link.series]);
            let has_fraction = || series.filled().any(|number| number.whole().is_none());
            match quantity.role {
                Role::Decision => true,
                Role::First | Role::Second => {
                    quantity.is_exact && has_fraction() || ["xmin", "xmax"].contains(&quantity.gives)
                }
                Role::Other => !quantity.is_unusual && !series.is_paired && link.agree > 0,
                Role::Counter | Role::Label => false,
            }
        };
        let (links, rows) = (&self.columns.links, self.block.rows.len());
        let is_sure = self.columns.named >= 2
            || rows >= 2
                && links.len() >= 2
                && self.columns.agree() > self.columns.wrong()
                && self.columns.agree() >= 4;
        // Nobody else has names such as `corner_x`.
        let columns = &lookups[self.sheet].sheet.columns;
        let is_our_own = columns.iter().any(|name| name.contains('_')) && self.block.is_headed(columns);
        is_our_own || is_sure && links.iter().any(is_shown)
    }

    /// Checks every row, and notes in `given` those of ours that are right.
    pub fn verify(&self, lookup: &Lookup<'_>, given: &mut Given) -> Option<Fault> {
        let (mut faults, mut blanks) = (Vec::new(), Vec::new());
        for link in &self.columns.links {
            let quantity = &lookup.sheet.quantities[link.quantity];
            let essential = lookup.sheet.essential.iter().position(|name| *name == quantity.gives);
            let bit = if quantity.role == Role::Decision {
                DECISION
            } else {
                essential.map_or(0, |place| 1 << place)
            };
            let mut above = Cell::Empty;
            for (row, number) in
                self.series[link.series].values.iter().enumerate().filter(|_| quantity.role != Role::Label)
            {
                let places = lookup.shifted(self.places[row], link.shift);
                let cells = places.map(|place| lookup.value(place, link.quantity));
                let fault = Fault {
                    row,
                    link: *link,
                    place: places[0].filter(|_| cells[0] != Cell::Empty).or(places[1]).or(places[0]),
                };
                // In a table of scan lines, an empty cell may mean the same as the one above.
                let is_right = |cell: &Cell| {
                    number.map_or(
                        *cell == Cell::Empty || !lookup.sheet.is_ordered && *cell == above,
                        |number| number.is(cell, link.scale),
                    )
                };
                let index = places[0].and_then(|place| lookup.index(place));
                if let Some(index) = index.filter(|_| is_right(&cells[0])) {
                    given[index] |= bit;
                } else if number.is_some()
                    && !is_right(&cells[1])
                    && !lookup.is_free(self.places[row], &cells[0])
                {
                    faults.push(fault);
                    break;
                } else if number.is_none() && bit != 0 && self.must_have(row, link.shift, lookup) {
                    blanks.extend(index.map(|index| (index, bit, fault)));
                }
                [above, _] = cells;
            }
        }
        // Another column may give what one leaves out.
        faults.extend(
            blanks.into_iter().filter(|&(index, bit, _)| given[index] & bit == 0).map(|(.., fault)| fault),
        );
        // The value that was tested comes before the pixel that it chose.
        let is_decision = |fault: &Fault| lookup.sheet.quantities[fault.link.quantity].role == Role::Decision;
        faults.into_iter().min_by_key(|fault| (fault.row as isize + fault.link.shift, !is_decision(fault)))
    }

    /// A starting row need not show a value, nor need any row show one of a step that the table does not reach.
    fn must_have(&self, row: usize, shift: isize, lookup: &Lookup<'_>) -> bool {
        let reached = row.checked_add_signed(shift).and_then(|row| *self.places.get(row)?);
        self.places[row].is_some_and(|place| place.row >= 0)
            && reached.is_some_and(|place| lookup.is_needed(place))
    }

    /// The points of a pair of series.
    pub fn points(&self, [x, y]: [usize; 2]) -> impl Iterator<Item = (usize, [Number; 2])> {
        let both = self.series[x].values.iter().zip(&self.series[y].values).enumerate();
        both.filter_map(|(row, (x, y))| Some((row, [(*x)?, (*y)?])))
    }

    /// The two series of each row's own pixel.
    pub fn pixel(&self) -> Option<[usize; 2]> {
        self.columns.has_pixel.then(|| [0, 1].map(|link| self.columns.links[link].series))
    }
}
