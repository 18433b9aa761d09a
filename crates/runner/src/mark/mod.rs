//! Marks a table, a list of points or an image, and says what explains a difference.

pub mod class;
pub mod compare;
mod diagnose;
pub mod difference;
pub mod grade;
mod image;
mod listing;
mod points;
pub mod read;
mod report;
mod search;
mod solved;
mod table;
#[cfg(test)]
mod tests;

use clap::ValueEnum;
use raster_core::FrameBuffer;

pub use report::Report;

use crate::export::txt;
use crate::model::words::count;
use crate::model::{Action, Caller, Drawing, Error, Ground};
use crate::script::{Script, image as picture};
use crate::shapes::Command;
use table::Tables;

const LARGEST_TEXT: usize = 4 << 20;

/// What may pass, though it is not quite the answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Accept {
    /// An answer that is right so far, but stops early
    Partial,
    /// An answer that follows another course's convention
    Conventions,
}

#[derive(Clone, Copy, Default)]
pub struct Rules<'a> {
    /// The source line of the statement that a table or a list is for.
    pub only: Option<usize>,
    /// What each of a table's columns holds, unless that is to be found out.
    pub columns: &'a [String],
    pub accepted: &'a [Accept],
}

/// Marks answers to one script.
pub struct Marker<'a> {
    script: &'a Script,
    rules: Rules<'a>,
    /// The command that tables and lists are for, and the picture before it if that matters; or why there is none.
    command: Result<(usize, Option<FrameBuffer>), Error>,
}

impl<'a> Marker<'a> {
    pub fn new(script: &'a Script, rules: Rules<'a>) -> Self {
        let command = command_of(script, rules.only).map_err(Error::from).and_then(|index| {
            let replay =
                script.program.commands[index].spread().map(|_| script.replay(rules.only)).transpose()?;
            Ok((index, replay.map(|mut replay| replay.before(index).clone())))
        });
        Self { script, rules, command }
    }

    /// An answer that cannot be understood is an error, and neither right nor wrong.
    pub fn mark(&self, answer: &[u8], caller: &dyn Caller) -> Result<Report, Error> {
        let mut report = self.judge(answer, caller, true)?;
        report.accept(self.rules.accepted);
        Ok(report)
    }

    fn judge(&self, answer: &[u8], caller: &dyn Caller, is_diagnosed: bool) -> Result<Report, Error> {
        let (script, only) = (self.script, self.rules.only);
        if picture::is_image(answer) {
            if answer.starts_with(b"\xff\xd8") {
                return Err(Error::Message(
                    "JPEG blurs the pixels; save the image as PNG, PPM or BMP".into(),
                ));
            }
            return image::mark(script, &picture::decode(answer)?, only, caller);
        }
        let sheets = read::spreadsheet::is_office_file(answer)
            .then(|| read::spreadsheet::text_of(answer, LARGEST_TEXT))
            .transpose()?;
        let answer = sheets.as_ref().map_or(answer, String::as_bytes);
        if answer.len() > LARGEST_TEXT {
            return Err(format!(
                "it is larger than the limit of {} MiB for text; save the picture as an image",
                LARGEST_TEXT >> 20
            )
            .into());
        }
        let text = read::normalised(&lang::decode(answer).map_err(|error| error.to_string())?);
        // Our own text picture is an image; under a trace, it is no part of the tables.
        let text = match txt::read(&text) {
            Some((frame, 0)) => return image::mark(script, &picture::tile_of(&frame)?, only, caller),
            Some((_, lines_above)) => {
                &text[..text.split_inclusive('\n').take(lines_above).map(str::len).sum()]
            }
            None => &text,
        };
        if read::is_empty(text) && is_diagnosed {
            return Err(Error::Message("it is empty".into()));
        }
        let (index, subject) = self.subject()?;
        let subject = Subject { is_diagnosed, ..subject };
        let _progress = caller.start("checking", None);
        let by_pixels = || Tables::read(&subject, text, self.rules.columns)?.mark(|| read::list::read(text));
        let report = match subject.action.solutions().map(|solutions| solved::mark(solutions, text)) {
            None => subject.with_sentences(text, by_pixels())?,
            Some(Ok(report)) if report.is_right() => report,
            Some(report) if subject.action.is_exercise() => report?,
            // A curve's answer may be its pixels instead.
            Some(report) => by_pixels()
                .ok()
                .filter(|other| {
                    other.is_right()
                        || other.listing.as_ref().is_some_and(|listing| {
                            listing.unrounded.is_empty() && listing.pixels.len() > 8 && other.kind == "points"
                        })
                })
                .map_or(report, Ok)?,
        };
        Ok(Report { statement: Some(script.statement(&script.program.commands[index])), ..report })
    }

    fn subject(&self) -> Result<(usize, Subject<'_>), Error> {
        let (index, before) = self.command.as_ref().map_err(Error::clone)?;
        let (command, ground) = (
            &self.script.program.commands[*index],
            Ground { canvas: self.script.canvas().ok(), before: before.as_ref() },
        );
        Ok((
            *index,
            Subject { action: command.own_action(), drawing: command.drawing(), ground, is_diagnosed: true },
        ))
    }
}

/// The statement that a table or a list is checked against.
#[derive(Clone, Copy)]
struct Subject<'a> {
    action: &'a dyn Action,
    /// The same, unless it is a question.
    drawing: Option<&'a dyn Drawing>,
    /// It has no canvas if one that fits the drawing would be too large.
    ground: Ground<'a>,
    /// Whether to look for what explains wrong pixels.
    is_diagnosed: bool,
}

impl<'a> Subject<'a> {
    fn drawn_as(self, drawing: &'a dyn Drawing) -> Self {
        Self { action: drawing, drawing: Some(drawing), ..self }
    }

    /// The verdict on an answer whose working may be in sentences, which its ordinary reading can miss.
    fn with_sentences(&self, text: &str, ordinary: Result<Report, String>) -> Result<Report, String> {
        if ordinary.as_ref().is_ok_and(|report| report.is_right() && report.kind == "table") {
            return ordinary;
        }
        let names = read::worked::COLUMNS.map(String::from);
        let mark = |table: &String| Tables::read(self, table, &names)?.mark(|| Ok(Default::default()));
        let is_wrong_value = |report: &Report| {
            report.first_wrong.as_ref().is_some_and(|step| matches!(step.column.as_deref(), Some("p" | "d")))
        };
        let tables = read::worked::tabulated(text);
        let reports = tables.iter().filter_map(|table| mark(table).ok());
        let Some(mut report) = reports
            .filter(|report| report.is_right() || is_wrong_value(report))
            .min_by_key(|report| !report.is_right())
        else {
            return ordinary;
        };
        // The columns are our own making.
        report.columns.clear();
        report.first_wrong.iter_mut().for_each(|step| step.cell = None);
        Ok(report)
    }

    /// Roughly how many pixels drawing it once takes.
    fn size(&self) -> u64 {
        let of_shape = |drawing: &dyn Drawing| {
            let (width, height) = drawing.extent().map_or((0, 0), |extent| (extent.width(), extent.height()));
            if drawing.is_filled() { width.saturating_mul(height) } else { 8 * (width + height) }
                .saturating_add(drawing.fixed_cost())
        };
        self.ground
            .before
            .map(|before| 8 * before.pixels().len() as u64)
            .or(self.drawing.map(of_shape))
            .unwrap_or(0)
            .max(64)
    }
}

fn command_of(script: &Script, only: Option<usize>) -> Result<usize, String> {
    let commands = script.program.commands.iter().enumerate();
    let is_exercise = |command: &Command| command.action().is_exercise() && script.is_on(command, only);
    if let Some(last) = script.program.commands.iter().rposition(is_exercise).filter(|&last| {
        only.is_some() || script.program.commands[last].drawing().is_some() || !script.has_picture()
    }) {
        return Ok(last);
    }
    let tests = commands.filter(|(_, command)| {
        only.is_some() && script.is_on(command, only) && command.drawing().is_none() && command.has_working()
    });
    let candidates: Vec<usize> = script.drawing(only).chain(tests.map(|(index, _)| index)).collect();
    let (shapes, lines) = (count(candidates.len() as u64, "shape"), script.drawing_lines());
    match (&candidates[..], only) {
        ([index], _) => Ok(*index),
        ([], _) => Err("the script draws nothing".into()),
        (_, None) => Err(format!(
            "the script draws {shapes}, on {lines}; say which the answer is for with `--only LINE`"
        )),
        (_, Some(line)) => {
            Err(format!("line {line} draws {shapes}; `--only` must name a line that draws just one"))
        }
    }
}
