//! From a reading of the tables to a report.

use super::Tables;
use super::block::Reading;
use super::conventions::SEARCH_BUDGET;
use super::sheets::{Attempt, MOST_BLOCKS};
use crate::mark::listing::Listing;
use crate::mark::points;
use crate::mark::read::list::List;
use crate::mark::report::{Diagnosis, Report, WrongStep};
use crate::model::Drawing;
use crate::model::form;
use crate::model::key::{Key, Role};
use crate::model::words::{count, quoted};

impl Tables<'_> {
    /// `list` is the same text, read as a list of points.
    pub fn mark(&self, list: impl FnOnce() -> Result<List, String>) -> Result<Report, String> {
        let attempt = self.attempt(&self.key, usize::MAX);
        if attempt.all().count() >= MOST_BLOCKS && attempt.has_working() {
            return Err(format!("it has more than the limit of {MOST_BLOCKS} tables"));
        }
        if (!attempt.has_working() || attempt.is_unrounded_list())
            && let Some(report) = self.as_list(&attempt, list)?
        {
            return Ok(report);
        }
        let mut report = self.judged(&attempt)?;
        if report.is_right() && report.columns.iter().any(|column| column.is_unmarked()) {
            report = self.by_another_method(&attempt)?.unwrap_or(report);
        } else if !report.is_right() {
            report = self.diagnosed(&attempt, report);
        }
        if report.listing.is_none() {
            report.listing = attempt.listing(true);
        }
        Ok(report)
    }

    /// With nothing but pixels in it, a table is a list, and may be in any order.
    fn as_list(
        &self,
        attempt: &Attempt<'_>,
        list: impl FnOnce() -> Result<List, String>,
    ) -> Result<Option<Report>, String> {
        let main = attempt.all().max_by_key(|reading| reading.block.rows.len());
        let (is_swapped, is_named, has_more) = main.map_or((false, false, false), |main| {
            let is_swapped = main.pixel().is_some_and(|[x, y]| y < x);
            let is_lone = |series: usize| {
                !main.series[series].is_paired && main.pixel().is_none_or(|pair| !pair.contains(&series))
            };
            (
                is_swapped,
                main.columns.named >= 2,
                (0..main.series.len()).any(is_lone) || main.columns.links.len() > 2,
            )
        });
        let has_right_pixels = attempt
            .readings
            .first()
            .is_some_and(|first| first.columns.links.iter().take(2).all(|link| link.wrong == 0));
        let is_table = has_more
            && (is_named || !is_swapped)
            && has_right_pixels
            && (attempt.is_right()
                || attempt.fault.is_some_and(|(_, fault)| {
                    attempt.readings[0].pixel().is_some_and(|pair| !pair.contains(&fault.link.series))
                        && !attempt.readings[0].series[fault.link.series].is_paired
                }));
        // The working of a single pixel has no rows.
        let is_bare = main.is_none() || attempt.readings.is_empty() && attempt.is_right();
        if is_table || is_bare && self.rows.has_header() {
            return Ok(None);
        }
        let list = if is_swapped && is_named { List::default() } else { list()? };
        let (listing, titles) = match (attempt.listing(has_more), list.flaw) {
            _ if !list.points.is_empty() => (Listing::of(list.points, Vec::new()), list.titles),
            (Some(listing), _) => (listing, Vec::new()),
            (None, Some(flaw)) => return Err(flaw),
            (None, None) => return points::mark_nothing(self.subject).map(Some),
        };
        let mut report = points::mark(self.subject, listing)?;
        let has_column = |reading: &Reading<'_>| {
            reading.columns.links.iter().skip(2).any(|link| !reading.series[link.series].is_paired)
        };
        let is_counted = attempt
            .all()
            .any(|reading| reading.columns.has_pixel && reading.block.rows.len() > 2 && has_column(reading))
            && !attempt.readings.is_empty();
        if !report.is_right() && is_counted && (is_named || !is_swapped) {
            return Ok(None);
        }
        report.remarks.extend(
            titles
                .iter()
                .take(3)
                .map(|line| format!("line {line} is taken for a title, and its points are not counted")),
        );
        Ok(Some(report))
    }

    /// The verdict, with no diagnosis.
    fn judged(&self, attempt: &Attempt<'_>) -> Result<Report, String> {
        let (extent, columns) = (attempt.extent(), attempt.columns());
        let wrong = |summary: String, step: WrongStep| Report {
            first_wrong: Some(step),
            ..Report::wrong("table", summary)
        };
        let mut report = if let Some((reading, fault)) = attempt.fault {
            let (summary, step) = attempt.explained(&attempt.readings[reading], fault)?;
            wrong(summary, step)
        } else if let Some((line, [x, y])) = attempt.stray {
            wrong(
                format!("({x}, {y}) is no pixel of the shape (line {line} of the answer)"),
                WrongStep { line: Some(line), ..WrongStep::default() },
            )
        } else if let Some((sheet, header)) = attempt.foreign_decision() {
            let title = &self.key.sheets[sheet].stages[0].heading.title;
            wrong(
                format!("the table \"{title}\" has no column like {}", quoted(header)),
                attempt.wrong_step(sheet, Default::default()),
            )
        } else if let Some((sheet, place)) = extent.first_missing {
            let (lacking, step) = (attempt.lacking(sheet), attempt.step_name(sheet, place));
            let is_unfinished = lacking.is_empty() && extent.done > 0 && !extent.has_gap;
            let summary = match &lacking[..] {
                [] if is_unfinished => {
                    let more = if self.key.is_cut() { "more than " } else { "" };
                    format!(
                        "right so far: {} of {more}{}; the answer stops before {step}",
                        extent.done,
                        count(extent.total as u64, "step")
                    )
                }
                [] if extent.done == 0 => format!("the answer has no rows from {step} on"),
                [] => format!("the answer has no row for {step}"),
                names => format!(
                    "the table does not give the pixels: it needs a column for {}",
                    names.join(" and ")
                ),
            };
            Report { is_unfinished, ..wrong(summary, attempt.wrong_step(sheet, place)) }
        } else if self.key.is_cut() {
            Report::wrong("table", "the working goes on beyond the answer".into())
        } else {
            let rows: usize = attempt.readings.iter().map(|reading| reading.block.rows.len()).sum();
            Report::right("table", format!("every step matches ({})", count(rows as u64, "row")))
        };
        let is_table = |stranger: &&Reading<'_>| {
            stranger.block.rows.len() > 2
                && !stranger.columns.has_pixel
                && !stranger.series.iter().any(|series| series.is_paired)
        };
        let unread = attempt
            .strangers
            .iter()
            .filter(is_table)
            .map(|stranger| format!("the table at line {}", stranger.block.first_line()));
        let unmarked: Vec<String> = columns
            .iter()
            .filter(|column| column.is_unmarked())
            .map(|column| column.name.clone())
            .chain(unread)
            .take(8)
            .collect();
        if !unmarked.is_empty() && (report.is_right() || report.is_unfinished) {
            let verb = if unmarked.len() == 1 { "is" } else { "are" };
            report.summary +=
                &format!(", but {} could not be placed, and {verb} not marked", unmarked.join(", "));
        }
        report.remarks = attempt.remarks();
        let words = columns.iter().filter(|column| column.holds.is_none() && !column.has_numbers);
        report.remarks.extend(words.take(3).map(|column| format!("{} is not marked", column.name)));
        Ok(Report { columns, ..report })
    }

    pub(super) fn key_of(&self, drawing: &dyn Drawing) -> Key {
        drawing.key(self.subject.ground, 2 * self.rows.len() + 16)
    }

    /// Columns that mean nothing to this method may be the working of another.
    fn by_another_method(&self, own: &Attempt<'_>) -> Result<Option<Report>, String> {
        let Some(drawing) = self.subject.drawing.filter(|_| self.rows.len() < SEARCH_BUDGET / 10) else {
            return Ok(None);
        };
        let has_decisions = own.readings.iter().any(|reading| {
            reading
                .columns
                .links
                .iter()
                .any(|link| reading.quantity(link, &own.lookups).role == Role::Decision)
        });
        for method in form::methods(drawing).into_iter().filter(|_| !has_decisions) {
            let key = self.key_of(&*method.drawing);
            let other = self.attempt(&key, usize::MAX);
            if other.has_working() && !own.has_working() && other.merit().0 > own.merit().0 {
                let summary =
                    format!("it is the working of `{}`, and not of this statement's method", method.words);
                return Ok(Some(self.diagnosed(
                    own,
                    Report { columns: other.columns(), ..Report::wrong("table", summary) },
                )));
            }
        }
        Ok(None)
    }

    fn diagnosed(&self, attempt: &Attempt<'_>, mut report: Report) -> Report {
        let conventions = if report.is_unfinished && attempt.extent().total - attempt.extent().done > 2 {
            Vec::new()
        } else {
            self.conventions(attempt)
        };
        if let Some(drawing) = self.subject.drawing.filter(|_| !conventions.is_empty()) {
            report.is_unfinished = false;
            report.explain(drawing, conventions);
            return report;
        }
        let Some(by_pixels) =
            attempt.listing(true).and_then(|listing| points::mark(self.subject, listing).ok())
        else {
            return report;
        };
        // Spans alone are pixels, however they are grouped into rows.
        let is_spans = |reading: &Reading<'_>| {
            reading.series.len() == 3
                && reading.pixel().is_some()
                && reading.quantity(&reading.columns.links[0], &attempt.lookups).gives == "xmin"
        };
        let is_list = attempt.readings.iter().all(is_spans) && attempt.strangers.is_empty();
        if is_list && by_pixels.is_right() {
            return by_pixels;
        }
        (report.diagnoses, report.telling_apart) = (by_pixels.diagnoses, by_pixels.telling_apart);
        if !by_pixels.wrong && !report.is_unfinished {
            report.diagnoses = vec![Diagnosis::plain("the pixels are right, but not the working")];
        }
        for diagnosis in
            report.diagnoses.iter_mut().filter(|diagnosis| !is_list && diagnosis.convention.is_some())
        {
            (diagnosis.sentence, diagnosis.convention) =
                (format!("going by its pixels alone, {}", diagnosis.sentence), None);
        }
        report
    }
}

impl Attempt<'_> {
    /// Two bare columns of positions; the one that goes up by 1 looks like a counter.
    fn is_unrounded_list(&self) -> bool {
        self.readings.iter().all(|reading| {
            let is_position = |link| {
                let quantity = reading.quantity(link, &self.lookups);
                quantity.is_exact || quantity.role == Role::Counter
            };
            reading.series.len() == 2
                && reading.columns.named == 0
                && reading.columns.links.iter().all(is_position)
        }) && !self.is_right()
    }

    /// A column of decision values in a table that has none, and its sheet.
    pub(super) fn foreign_decision(&self) -> Option<(usize, &str)> {
        self.readings.iter().filter(|reading| self.key.sheets[reading.sheet].decision().is_none()).find_map(
            |reading| {
                let mut headers = reading
                    .series
                    .iter()
                    .filter(|series| !series.is_paired)
                    .map(|series| &reading.block.headers[series.column]);
                Some((reading.sheet, headers.find(|header| header.is_decision())?.text.as_str()))
            },
        )
    }
}
