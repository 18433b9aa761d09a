//! Which of our rows each of an answer's rows stands for.

use crate::mark::read::Series;
use crate::model::key::{At, Sheet};
use crate::model::table::{Cell, Row};

/// Rows in any order are matched one against another, up to this many.
const MOST_MATCHED: usize = 600;

/// A row of a sheet. -1 is a stage's starting row, and those past its end are its closing rows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub stage: usize,
    pub row: isize,
}

/// A sheet, to be looked up by place.
pub struct Lookup<'k> {
    pub sheet: &'k Sheet,
    /// How many rows come before each stage, and last how many there are.
    firsts: Vec<isize>,
}

impl<'k> Lookup<'k> {
    pub fn new(sheet: &'k Sheet) -> Self {
        let mut firsts = vec![0];
        sheet
            .stages
            .iter()
            .for_each(|stage| firsts.push(firsts[firsts.len() - 1] + stage.rows.len() as isize));
        Self { sheet, firsts }
    }

    pub fn len(&self) -> usize {
        self.firsts[self.sheet.stages.len()] as usize
    }

    /// From 0, through all the stages, if it is one of their own rows.
    pub fn index(&self, place: Place) -> Option<usize> {
        let is_own = (0..self.sheet.stages[place.stage].rows.len() as isize).contains(&place.row);
        is_own.then(|| (self.firsts[place.stage] + place.row) as usize)
    }

    pub fn place(&self, index: usize) -> Place {
        let stage =
            self.firsts.partition_point(|&first| first <= index as isize).min(self.sheet.stages.len()) - 1;
        Place { stage, row: index as isize - self.firsts[stage] }
    }

    /// Each stage's rows, with those that may start and close it.
    pub fn all_places(&self) -> impl Iterator<Item = Place> {
        self.sheet.stages.iter().enumerate().flat_map(|(index, stage)| {
            (-1..(stage.rows.len() + stage.closing.len()) as isize)
                .map(move |row| Place { stage: index, row })
        })
    }

    pub fn is_needed(&self, place: Place) -> bool {
        self.index(place).is_some() && self.sheet.stages[place.stage].rows[place.row as usize].is_needed
    }

    /// Whether anything may be written where we have this cell, as for the 1/m of a horizontal edge.
    pub fn is_free(&self, place: Option<Place>, ours: &Cell) -> bool {
        !self.sheet.is_ordered
            && *ours == Cell::Empty
            && place.is_some_and(|place| self.index(place).is_some() && !self.is_needed(place))
    }

    pub fn row(&self, Place { stage, row }: Place) -> Option<&'k Row> {
        let stage = &self.sheet.stages[stage];
        match usize::try_from(row) {
            Ok(row) => stage
                .rows
                .get(row)
                .map(|entry| &entry.cells)
                .or_else(|| stage.closing.get(row - stage.rows.len())),
            Err(_) => stage.start.as_ref().filter(|_| row == -1),
        }
    }

    pub fn at(&self, place: Place) -> Option<At<'k>> {
        let previous = self.row(Place { row: place.row - 1, ..place });
        Some(At { row: self.row(place)?, previous, index: self.firsts[place.stage] + place.row })
    }

    /// The row so many on. Where that is outside its stage, it may also be the neighbouring stage's.
    pub fn shifted(&self, place: Option<Place>, shift: isize) -> [Option<Place>; 2] {
        let Some(own) = place.map(|place| Place { row: place.row + shift, ..place }) else {
            return [None; 2];
        };
        let index =
            usize::try_from(self.firsts[own.stage] + own.row).ok().filter(|&index| index < self.len());
        [
            index.map(|index| self.place(index)),
            Some(own).filter(|&own| self.index(own).is_none() && self.row(own).is_some()),
        ]
    }

    pub fn value(&self, place: Option<Place>, quantity: usize) -> Cell {
        place.and_then(|place| self.at(place)).map(|at| (self.sheet.quantities[quantity].value)(at)).into()
    }

    /// The places of `count` rows in order. With `restarts`, each later stage has its starting row too.
    pub fn run(&self, Run { mut from, restarts }: Run, count: usize) -> Vec<Option<Place>> {
        let stages = &self.sheet.stages;
        let next = |_| {
            while from.row >= stages[from.stage].rows.len() as isize && from.stage + 1 < stages.len() {
                from = Place {
                    stage: from.stage + 1,
                    row: -isize::from(restarts && stages[from.stage + 1].start.is_some()),
                };
            }
            from.row += 1;
            Some(Place { row: from.row - 1, ..from })
        };
        (0..count).map(next).collect()
    }

    /// Where a table may start: where the one before it ended, or at a stage's start.
    pub fn runs(&self, next: Place) -> Vec<Run> {
        let stages = &self.sheet.stages;
        let starts = [next].into_iter().chain((0..stages.len().min(3)).map(|stage| Place { stage, row: 0 }));
        let mut runs = Vec::new();
        for start in starts {
            let may_skip =
                start.row == 0 && !self.is_needed(start) && self.index(Place { row: 1, ..start }).is_some();
            let froms = [0, -1, 1].map(|shift| Place { row: start.row + shift, ..start });
            for from in froms.into_iter().filter(|&from| {
                from == start
                    || from.row < start.row && self.row(from).is_some()
                    || from.row > start.row && may_skip
            }) {
                let can_restart = stages.get(from.stage + 1).is_some_and(|stage| stage.start.is_some());
                for run in [false, true]
                    .into_iter()
                    .filter(|&restarts| can_restart || !restarts)
                    .map(|restarts| Run { from, restarts })
                {
                    runs.extend((!runs.contains(&run)).then_some(run));
                }
            }
        }
        runs
    }

    /// For rows in any order: each with the row of ours that it is most like, the likest first.
    pub fn matched(&self, series: &[Series], count: usize) -> Option<Vec<Option<Place>>> {
        if count.max(self.len()) > MOST_MATCHED {
            return None;
        }
        let ours: Vec<Vec<Cell>> = (0..self.sheet.quantities.len())
            .map(|quantity| {
                (0..self.len()).map(|index| self.value(Some(self.place(index)), quantity)).collect()
            })
            .collect();
        let mut likeness = vec![0; count * self.len()];
        for series in series {
            // What a column holds shows in which values it has, whatever their order.
            let shared = |cells: &Vec<Cell>| {
                let mut unused: Vec<&Cell> = cells.iter().collect();
                series
                    .filled()
                    .filter_map(|number| {
                        unused.iter().position(|cell| number.is(cell, 1.0)).map(|at| unused.swap_remove(at))
                    })
                    .count()
            };
            let shares: Vec<usize> = ours.iter().map(shared).collect();
            let most = shares.iter().copied().max().unwrap_or(0);
            let likely: Vec<_> =
                ours.iter().zip(shares).filter(|&(_, share)| share == most).map(|(cells, _)| cells).collect();
            for (row, number) in series
                .values
                .iter()
                .enumerate()
                .take(count)
                .filter_map(|(row, number)| Some((row, number.as_ref()?)))
            {
                (0..self.len()).for_each(|index| {
                    likeness[row * self.len() + index] +=
                        usize::from(likely.iter().any(|cells| number.is(&cells[index], 1.0)))
                });
            }
        }
        let mut pairs: Vec<(usize, usize)> =
            (0..count).flat_map(|row| (0..self.len()).map(move |index| (row, index))).collect();
        pairs.sort_by_cached_key(|&(row, index)| {
            (
                usize::MAX - likeness[row * self.len() + index],
                !self.is_needed(self.place(index)),
                row.abs_diff(index),
            )
        });
        let (mut places, mut is_taken) = (vec![None; count], vec![false; self.len()]);
        for (row, index) in pairs {
            if places[row].is_none() && !is_taken[index] {
                (places[row], is_taken[index]) = (Some(self.place(index)), true);
            }
        }
        Some(places)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    pub from: Place,
    pub restarts: bool,
}
