//! How well a run of numbers agrees with one of our quantities.

use std::cell::OnceCell;

use super::align::{Lookup, Place};
use crate::mark::read::{Number, Series};
use crate::model::key::{Quantity, Role};
use crate::model::table::Cell;

/// Columns are placed on this many rows.
pub const ROWS_TRIED: usize = 120;

/// A column may be from one row behind the row's own pixel to two ahead.
const SHIFTS: usize = 4;

/// A series, taken for a quantity.
#[derive(Clone, Copy, Debug)]
pub struct Link {
    pub series: usize,
    pub quantity: usize,
    /// Our row, less that of the pixel on the same row.
    pub shift: isize,
    pub scale: f64,
    pub agree: usize,
    pub wrong: usize,
}

impl Link {
    pub fn mostly_agrees(&self) -> bool {
        self.agree > self.wrong
    }
}

/// Our values beside an answer's first rows.
pub struct Beside<'a> {
    pub lookup: &'a Lookup<'a>,
    pub places: &'a [Option<Place>],
    pub series: &'a [Series],
    /// By quantity and shift, as far as they are asked for.
    values: Vec<OnceCell<Vec<[Cell; 2]>>>,
}

impl<'a> Beside<'a> {
    pub fn new(lookup: &'a Lookup<'a>, places: &'a [Option<Place>], series: &'a [Series]) -> Self {
        let values = vec![OnceCell::new(); SHIFTS * lookup.sheet.quantities.len()];
        Self { lookup, places: &places[..places.len().min(ROWS_TRIED)], series, values }
    }

    pub fn quantities(&self) -> &'a [Quantity] {
        &self.lookup.sheet.quantities
    }

    /// Each number of the series, with its row and what we have there.
    fn pairs(
        &self,
        series: usize,
        quantity: usize,
        shift: isize,
    ) -> impl Iterator<Item = (usize, &Number, &[Cell; 2])> {
        let ours = self.values[SHIFTS * quantity + (shift + 1) as usize].get_or_init(|| {
            let at =
                |&place| self.lookup.shifted(place, shift).map(|place| self.lookup.value(place, quantity));
            self.places.iter().map(at).collect()
        });
        let both = self.series[series].values.iter().zip(ours).enumerate();
        both.filter_map(|(row, (number, cells))| Some((row, number.as_ref()?, cells)))
    }

    pub fn link(&self, series: usize, quantity: usize, shift: isize, scale: f64) -> Link {
        let mut link = Link { series, quantity, shift, scale, agree: 0, wrong: 0 };
        for (row, number, cells) in self.pairs(series, quantity, shift) {
            if cells.iter().any(|cell| number.is(cell, scale)) {
                link.agree += 1;
            } else {
                link.wrong += usize::from(!self.lookup.is_free(self.places[row], &cells[0]));
            }
        }
        link
    }

    /// Whether the series starts with our very first value, as it is.
    pub fn starts_right(&self, link: &Link) -> bool {
        self.pairs(link.series, link.quantity, link.shift).next().is_some_and(|(row, number, cells)| {
            let is_first =
                self.lookup.shifted(self.places[row], link.shift)[0].is_some_and(|place| place.row == 0);
            is_first
                && link.scale == 1.0
                && !self.quantities()[link.quantity].is_unusual
                && number.is(&cells[0], 1.0)
        })
    }

    /// Every way to read a series as the quantity.
    pub fn links(&self, series: usize, quantity: usize) -> Vec<Link> {
        let shifts: &[isize] = match self.quantities()[quantity].role {
            _ if !self.lookup.sheet.is_ordered => &[0],
            Role::Decision => &[0, 1, 2],
            _ => &[0, 1, -1],
        };
        let mut links = Vec::new();
        for &shift in shifts {
            links.push(self.link(series, quantity, shift, 1.0));
            if self.quantities()[quantity].role == Role::Decision && links[links.len() - 1].wrong > 0 {
                links.extend(self.scaled(series, quantity, shift));
            }
        }
        links
    }

    fn exact_pairs(
        &self,
        series: usize,
        quantity: usize,
        shift: isize,
    ) -> impl Iterator<Item = (&Number, &Cell, f64)> {
        self.pairs(series, quantity, shift).filter_map(|(_, number, cells)| {
            cells.iter().find_map(|cell| Some((number, cell, cell.number()?)))
        })
    }

    /// Decision values may be times any one constant; but the stranger it is, the more values must show it.
    fn scaled(&self, series: usize, quantity: usize, shift: isize) -> Vec<Link> {
        let nonzero = || self.exact_pairs(series, quantity, shift).filter(|&(.., ours)| ours != 0.0);
        let known = &self.quantities()[quantity].scales;
        let shown = nonzero().take(3).flat_map(|(number, _, ours)| {
            let near = known.iter().copied().filter(move |scale| number.is_near(ours * scale));
            near.chain([number.value / ours])
        });
        let mut links: Vec<Link> = Vec::new();
        for scale in shown.filter(|&scale| scale != 0.0 && scale != 1.0) {
            let mut sizes =
                nonzero().filter(|(number, cell, _)| number.is(cell, scale)).map(|(.., ours)| ours.abs());
            let is_shown = match sizes.next() {
                _ if links.iter().any(|link| link.scale == scale) => false,
                Some(_) if [0.5, -0.5, -1.0].contains(&scale) && !self.quantities()[quantity].is_unusual => {
                    true
                }
                Some(_) if [2.0, 4.0].contains(&scale.abs()) || known.contains(&scale) => {
                    sizes.next().is_some()
                }
                Some(first) => {
                    sizes.fold((1, false), |(count, differs), size| (count + 1, differs || size != first))
                        >= (3, true)
                        && nonzero().any(|(.., ours)| ours.abs() != first)
                }
                None => false,
            };
            links.extend(is_shown.then(|| self.link(series, quantity, shift, scale)));
        }
        links
    }

    /// Whether wrong values still give themselves away as decision values: by their first, steps or signs.
    pub fn resembles(&self, link: &Link) -> bool {
        let both: Vec<(f64, f64)> = self
            .exact_pairs(link.series, link.quantity, link.shift)
            .map(|(number, _, ours)| (number.value, ours))
            .collect();
        let same_steps =
            both.windows(2).filter(|pair| pair[1].0 - pair[0].0 == pair[1].1 - pair[0].1).count();
        let same_signs = both.iter().filter(|(theirs, ours)| (*theirs < 0.0) == (*ours < 0.0)).count();
        let has_both_signs =
            both.iter().any(|(theirs, _)| *theirs < 0.0) && both.iter().any(|(theirs, _)| *theirs >= 0.0);
        both.len() >= 2 && self.starts_right(link)
            || both.len() >= 3
                && (2 * same_steps >= both.len() || has_both_signs && 5 * same_signs >= 4 * both.len())
    }
}
