//! Decides what each column holds: the quantity that it mostly agrees with, or that its header plainly names.

use std::cmp::Reverse;

use super::fit::{Beside, Link};
use crate::mark::read::Header;
use crate::model::key::Role;

#[derive(Default)]
pub struct Columns {
    /// The row's own pixel comes first, if there is one.
    pub links: Vec<Link>,
    pub has_pixel: bool,
    /// How many of the links a header names.
    pub named: usize,
    /// Whether it has all the essential columns.
    pub is_complete: bool,
}

impl Columns {
    pub fn agree(&self) -> usize {
        self.links.iter().map(|link| link.agree).sum()
    }

    pub fn wrong(&self) -> usize {
        self.links.iter().map(|link| link.wrong).sum()
    }

    /// How much of the table it explains.
    pub fn merit(&self) -> usize {
        self.agree() + self.named + usize::from(self.is_complete)
    }

    pub fn has(&self, series: usize) -> bool {
        self.links.iter().any(|link| link.series == series)
    }
}

pub struct Placer<'a> {
    beside: &'a Beside<'a>,
    headers: &'a [Header],
    /// For each series, the quantities that its header names.
    named: Vec<Vec<usize>>,
    columns: Columns,
}

pub fn place(beside: &Beside<'_>, headers: &[Header]) -> Columns {
    let named = beside.series.iter().map(|series| {
        if series.is_paired { Vec::new() } else { headers[series.column].named(beside.quantities()) }
    });
    let mut placer = Placer { beside, headers, named: named.collect(), columns: Columns::default() };
    placer.place_pixel();
    for series in 0..beside.series.len() {
        if beside.series[series].starts_pair && !placer.columns.has(series) {
            placer.place_pair(series);
        }
        if !placer.columns.has(series) {
            placer.place_single(series);
        }
    }
    placer.place_wrong_decisions();
    let is_named = |link: &&Link| {
        placer.named[link.series].contains(&link.quantity) || placer.header(link.series).is_point()
    };
    let gives = |name: &&str| {
        placer.columns.links.iter().any(|link| beside.quantities()[link.quantity].gives == *name)
    };
    let is_complete = beside.lookup.sheet.essential.iter().all(gives);
    Columns { is_complete, named: placer.columns.links.iter().filter(is_named).count(), ..placer.columns }
}

impl Placer<'_> {
    fn header(&self, series: usize) -> &Header {
        &self.headers[self.beside.series[series].column]
    }

    fn is_bound(&self, series: usize) -> bool {
        !self.named[series].is_empty() && self.header(series).is_binding()
    }

    fn allows(&self, series: usize, quantity: usize) -> bool {
        let header = self.header(series);
        if self.is_bound(series) {
            self.named[series].contains(&quantity)
        } else {
            !header.is_decision() && header.suits(&self.beside.quantities()[quantity])
        }
    }

    fn pairs(&self) -> impl Iterator<Item = usize> {
        (0..self.beside.quantities().len())
            .filter(|&quantity| self.beside.quantities()[quantity].role == Role::First)
    }

    /// Its two coordinates are placed together, so that neither can be a row ahead of the other.
    fn place_pixel(&mut self) {
        let (series, quantities, essential) =
            (self.beside.series, self.beside.quantities(), &self.beside.lookup.sheet.essential);
        let Some(gives) =
            self.pairs().map(|first| quantities[first].gives).find(|gives| essential.contains(gives))
        else {
            return;
        };
        let mut best: Option<([Link; 2], _)> = None;
        for first in self.pairs().filter(|&first| quantities[first].gives == gives) {
            let links = |quantity: usize| -> Vec<Link> {
                let is_half = |index: usize| {
                    !series[index].is_paired || series[index].starts_pair == (quantity == first)
                };
                (0..series.len())
                    .filter(|&index| is_half(index) && self.allows(index, quantity))
                    .map(|index| self.beside.link(index, quantity, 0, 1.0))
                    .collect()
            };
            let (xs, ys) = (links(first), links(first + 1));
            for (x, y) in xs.iter().flat_map(|x| ys.iter().map(move |y| (x, y))) {
                let (is_paired, is_next) =
                    (series[x.series].is_paired || series[y.series].is_paired, y.series == x.series + 1);
                let is_bound =
                    |link: &Link| self.is_bound(link.series) || self.header(link.series).is_point();
                let has_sign = |link: &Link| is_paired || is_bound(link) || link.agree > 0;
                let is_plausible = has_sign(x)
                    && has_sign(y)
                    && (is_paired || is_bound(x) && is_bound(y) || x.agree + y.agree >= x.wrong + y.wrong);
                let is_counter = !self.named[x.series].is_empty() && !is_bound(x)
                    || !self.named[y.series].is_empty() && !is_bound(y);
                let merit = (
                    x.agree + y.agree,
                    usize::from(is_bound(x)) + usize::from(is_bound(y)),
                    !is_counter,
                    quantities[first].remark.is_none(),
                    is_next,
                );
                if x.series != y.series
                    && (is_next || !is_paired)
                    && is_plausible
                    && best.is_none_or(|(_, best)| merit > best)
                {
                    best = Some(([*x, *y], merit));
                }
            }
        }
        self.columns.has_pixel = best.is_some();
        self.columns.links.extend(best.into_iter().flat_map(|(links, _)| links));
    }

    fn place_pair(&mut self, series: usize) {
        let both = |first| {
            self.beside.links(series, first).into_iter().zip(self.beside.links(series + 1, first + 1))
        };
        let candidates = self.pairs().filter(|&first| self.allows(series, first)).flat_map(both);
        let Some((x, y)) = candidates.min_by_key(|(x, y)| (x.wrong + y.wrong, x.shift.abs())) else { return };
        // Points in another order, such as a second octant backwards, are for the caller to look at.
        if x.agree + y.agree > 2 * (x.wrong + y.wrong) || x.mostly_agrees() && y.mostly_agrees() {
            self.columns.links.extend([x, y]);
        }
    }

    fn place_single(&mut self, series: usize) {
        let (quantities, own) = (self.beside.quantities(), &self.beside.series[series]);
        let is_possible = |&quantity: &usize| {
            let is_half = matches!(
                quantities[quantity].role,
                Role::First | Role::Second | Role::Decision | Role::Counter
            );
            self.allows(series, quantity)
                && !(own.is_paired && is_half && self.beside.lookup.sheet.is_ordered)
        };
        let ways = (0..quantities.len())
            .filter(is_possible)
            .flat_map(|quantity| self.beside.links(series, quantity));
        let mut links: Vec<Link> = ways.filter(|link| self.is_likely(link)).collect();
        // A column that is right but for one cell is not to pass as something stranger.
        let is_plain = |link: &Link| {
            let quantity = &quantities[link.quantity];
            !quantity.is_unusual
                && quantity.remark.is_none()
                && link.scale == 1.0
                && (link.shift == 0 || quantity.role == Role::Decision)
        };
        if links.iter().any(|link| is_plain(link) && link.wrong == 1 && link.agree >= 3) {
            links.retain(|link| is_plain(link) || self.is_supported(link));
        }
        // A student who starts right is never told otherwise.
        let starts_right =
            |link: &Link| quantities[link.quantity].role == Role::Decision && self.beside.starts_right(link);
        if links.iter().all(|link| link.wrong > 0) && !self.header(series).is_next {
            let decisions = (0..quantities.len())
                .filter(is_possible)
                .filter(|&quantity| quantities[quantity].role == Role::Decision);
            let right: Vec<Link> = decisions
                .flat_map(|quantity| self.beside.links(series, quantity))
                .filter(starts_right)
                .collect();
            if !right.is_empty() && links.iter().any(|link| quantities[link.quantity].role == Role::Decision)
            {
                links.retain(|link| quantities[link.quantity].role != Role::Decision);
                links.extend(right);
            }
        }
        let rank = |link: &&Link| {
            let quantity = &quantities[link.quantity];
            let is_taken =
                self.columns.links.iter().any(|other| {
                    quantities[other.quantity].name == quantity.name && other.shift == link.shift
                });

            (
                link.wrong,
                Reverse(link.agree),
                !self.named[series].contains(&link.quantity),
                !self.header(series).is(quantity.name),
                quantity.is_unusual,
                !is_plain(link),
                is_taken,
                link.shift.abs(),
            )
        };
        let best = links.iter().min_by_key(rank).copied();
        // A label is the student's own, so it is never wrong.
        self.columns.links.extend(best.map(|link| {
            if quantities[link.quantity].role == Role::Label { Link { wrong: 0, ..link } } else { link }
        }));
    }

    fn is_likely(&self, link: &Link) -> bool {
        let (quantity, series) = (&self.beside.quantities()[link.quantity], &self.beside.series[link.series]);
        let is_perfect = link.wrong == 0 && link.agree > 0;
        match quantity.role {
            _ if self.is_bound(link.series)
                && !quantity.is_unusual
                && (link.scale == 1.0 || link.agree >= link.wrong) =>
            {
                true
            }
            _ if self.is_bound(link.series) => link.mostly_agrees() && link.agree >= 3,
            Role::Counter if series.filled().nth(1).is_none() => {
                is_perfect || self.named[link.series].contains(&link.quantity)
            }
            _ if series.is_constant() => {
                is_perfect
                    && link.scale == 1.0
                    && !quantity.is_unusual
                    && link.agree >= self.beside.places.len().min(2)
            }
            Role::Label => is_perfect,
            _ if quantity.is_unusual || link.scale != 1.0 => {
                link.agree >= 3 * link.wrong.max(1) || is_perfect && !self.beside.lookup.sheet.is_ordered
            }
            _ => {
                link.mostly_agrees()
                    || link.agree == link.wrong && self.named[link.series].contains(&link.quantity)
            }
        }
    }

    /// Whether its header, or a column with its other coordinate, says that a column is what it looks like.
    fn is_supported(&self, link: &Link) -> bool {
        let quantity = &self.beside.quantities()[link.quantity];
        let partner = match quantity.role {
            // Sums of a rounded increment part from the exact values only late.
            _ if quantity.is_exact && link.shift == 0 => return true,
            Role::First => Some(link.quantity + 1),
            Role::Second => Some(link.quantity - 1),
            Role::Counter => return self.beside.lookup.sheet.stages.len() > 1,
            _ => None,
        };
        let has_partner = partner.is_some_and(|partner| {
            let others = (0..self.beside.series.len())
                .filter(|&other| other != link.series && self.allows(other, partner));
            others
                .map(|other| self.beside.link(other, partner, link.shift, 1.0))
                .any(|other| other.wrong == 0 && other.agree > 1)
        });
        has_partner
            || link.shift != 0
                && self.columns.links.first().is_some_and(|pixel| {
                    self.header(pixel.series).is_next != self.header(link.series).is_next
                })
    }

    /// Decision values go wrong for good after one slip, so theirs may agree with hardly any of ours.
    fn place_wrong_decisions(&mut self) {
        let quantities = self.beside.quantities();
        let Some(decision) = quantities.iter().position(|quantity| quantity.role == Role::Decision) else {
            return;
        };
        let is_placed =
            self.columns.links.iter().any(|link| quantities[link.quantity].role == Role::Decision);
        let is_left = |&series: &usize| {
            !self.columns.has(series)
                && !self.beside.series[series].is_paired
                && !self.beside.series[series].is_constant()
        };
        let links = (0..self.beside.series.len())
            .filter(is_left)
            .flat_map(|series| self.beside.links(series, decision));
        let likely = links.filter(|link| !is_placed && link.scale == 1.0 && self.beside.resembles(link));
        let best = likely.min_by_key(|link| (!self.beside.starts_right(link), link.wrong));
        self.columns.links.extend(best);
    }
}
