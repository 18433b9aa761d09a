//! Marks a table. We know what every column ought to hold, so the numbers decide which is which.

mod align;
mod block;
mod columns;
mod conventions;
mod explain;
mod fit;
mod sheets;
mod verdict;

use std::cell::OnceCell;

use super::listing::Listing;
use super::read::{Block, Layout, Number, Rows};
use super::{Subject, points};
use crate::model::PixelSet;
use crate::model::key::Key;
use crate::model::words::quoted;
use sheets::Attempt;

/// The layout is chosen on this many rows.
const ROWS_SAMPLED: usize = 200;
/// Enough of the working is made to count this many steps that an answer lacks.
const ROWS_COUNTED: usize = 2_000;

/// An answer's tables, in the layout that makes most sense of them.
pub struct Tables<'a> {
    subject: &'a Subject<'a>,
    rows: Rows<'a>,
    layout: Layout,

    /// What `--columns` says that they hold.
    names: &'a [String],
    /// All the pixels that some reading of the shape has.
    pixels: OnceCell<Option<PixelSet>>,
    key: Key,
}

impl<'a> Tables<'a> {
    pub fn read(subject: &'a Subject<'a>, text: &'a str, names: &'a [String]) -> Result<Self, String> {
        let upright = Rows::read(text)?;
        let most_rows = upright.len().max(upright.widest());
        let key = subject.action.key(subject.ground, most_rows + most_rows.min(ROWS_COUNTED) + ROWS_COUNTED);
        let (turned, layout) = (upright.turned(), upright.layouts()[0]);
        let mut tables = Self { subject, rows: upright, layout, names, pixels: OnceCell::new(), key };
        let best = |rows: &Rows<'a>| {
            let merit = |layout| {
                Attempt::new(&tables.key, tables.blocks(rows, layout, ROWS_SAMPLED), layout.commas, &|_| true)
                    .merit()
            };
            rows.layouts()
                .into_iter()
                .rev()
                .map(|layout| (merit(layout), layout))
                .max_by_key(|&(merit, _)| merit)
        };
        // A header over its values is the right way up.
        let turned = turned.filter(|_| !tables.rows.has_header()).map(|rows| (best(&rows), rows));
        let upright =
            (turned.is_some() || tables.rows.layouts().len() > 1).then(|| best(&tables.rows)).flatten();
        match (upright, turned) {
            (Some((merit, _)), Some((Some((other, layout)), rows))) if other.0 > merit.0 => {
                (tables.rows, tables.layout) = (rows, layout);
            }
            (upright, _) => tables.layout = upright.map_or(layout, |(_, layout)| layout),
        }
        tables.check_names()?;
        Ok(tables)
    }

    fn blocks(&self, rows: &Rows<'a>, layout: Layout, most_rows: usize) -> Vec<Block<'a>> {
        let mut blocks = rows.blocks(layout, most_rows);
        for block in blocks.iter_mut().filter(|block| block.headers.len() == self.names.len()) {
            block
                .headers
                .iter_mut()
                .zip(self.names)
                .for_each(|(header, name)| *header = header.overruled(name));
        }
        blocks
    }

    fn check_names(&self) -> Result<(), String> {
        if self.names.is_empty() {
            return Ok(());
        }
        let blocks = self.blocks(&self.rows, self.layout, ROWS_SAMPLED);
        let Some(block) = blocks.iter().find(|block| block.headers.len() == self.names.len()) else {
            let has =
                blocks.iter().max_by_key(|block| block.rows.len()).map_or(0, |block| block.headers.len());
            return Err(format!("`--columns` names {}, but the table has {has}", self.names.len()));
        };
        for (header, name) in block.headers.iter().zip(self.names) {
            if !header.is_skipped()
                && !header.is_point()
                && self.key.sheets.iter().all(|sheet| header.named(&sheet.quantities).is_empty())
            {
                let mut seen = std::collections::BTreeSet::new();
                let own: Vec<&str> = self
                    .key
                    .sheets
                    .iter()
                    .flat_map(|sheet| sheet.columns.clone())
                    .filter(|name| seen.insert(*name))
                    .collect();
                return Err(format!(
                    "`--columns` names {}, but this statement's are {}; `pixel` is a point, and `-` skips one",
                    quoted(name),
                    own.join(", ")
                ));
            }
        }
        Ok(())
    }

    fn attempt<'k>(&'k self, key: &'k Key, most_rows: usize) -> Attempt<'k> {
        let is_pixel = |[x, y]: [Number; 2]| {
            let pixels = self.pixels.get_or_init(|| points::all_readings(self.subject));
            pixels.as_ref().is_none_or(|pixels| {
                x.whole().zip(y.whole()).is_some_and(|pixel| pixels.contains(pixel.into()))
            })
        };
        Attempt::new(key, self.blocks(&self.rows, self.layout, most_rows), self.layout.commas, &is_pixel)
    }
}

impl Attempt<'_> {
    /// The pixels that the tables give. With `start`, also the one that they may leave out.
    fn listing(&self, with_start: bool) -> Option<Listing> {
        let (mut points, mut spans) = (Vec::new(), Vec::new());
        let plots = |reading: &&block::Reading<'_>| {
            reading.has_working(&self.lookups) || reading.block.rows.len() > 2 || self.all().count() == 1
        };
        for reading in self.all().filter(plots) {
            let Some(mut pair) = reading.pixel() else { continue };
            let (lookup, links) = (&self.lookups[reading.sheet], &reading.columns.links);
            let quantity = reading.quantity(&links[0], &self.lookups);
            if quantity.gives == "xmin" {
                let ys = &reading.series
                    [links.iter().find(|link| reading.quantity(link, &self.lookups).name == "y")?.series]
                    .values;
                for (row, [left, right]) in reading.points(pair).filter(|_| !quantity.is_exact) {
                    spans.push(raster_core::Span {
                        y: ys[row]?.whole()?,
                        left: left.whole()?,
                        right: right.whole()?,
                    });
                }
            } else if lookup.sheet.is_ordered || lookup.sheet.columns.len() == 2 {
                // With no working and no header to say otherwise, x comes first.
                if reading.columns.named < 2 && !reading.has_working(&self.lookups) {
                    pair.sort_unstable();
                }
                points.extend(reading.points(pair).map(|(_, point)| point));
                let start = [-1, 0]
                    .map(|row| align::Place { stage: 0, row })
                    .into_iter()
                    .find(|&place| lookup.row(place).is_some() && !lookup.is_needed(place));
                let coordinate =
                    |link: usize| Number::parse(&lookup.value(start, links[link].quantity).to_string());
                if with_start
                    && reading.places.first().is_some_and(|&first| first > start)
                    && let Some(start) = coordinate(0).zip(coordinate(1))
                {
                    points.insert(0, start.into());
                }
            }
        }
        spans.retain(|span| span.left <= span.right);
        (!points.is_empty() || !spans.is_empty()).then(|| Listing::of(points, spans))
    }
}
