//! `--check`: marks a table, a list of points or an image, and says what explains a difference.

mod binding;
pub mod compare;
mod diagnose;
pub mod difference;
mod image;
mod points;
mod read;
mod report;
mod table;
#[cfg(test)]
mod tests;

use crate::export::txt;
use crate::model::words::count;
use crate::model::{Action, Caller, Drawing, Error, Ground};
use crate::script::{Script, image as picture};
use read::Answer;
use report::Report;

const LARGEST_TEXT: usize = 4 << 20;

/// An answer that cannot be understood is an error, and neither right nor wrong.
pub fn mark(
    script: &Script,
    answer: &[u8],
    only: Option<usize>,
    caller: &dyn Caller,
) -> Result<Report, Error> {
    if picture::is_image(answer) {
        if answer.starts_with(b"\xff\xd8") {
            return Err(Error::Message("JPEG blurs the pixels; save the image as PNG, PPM or BMP".into()));
        }
        return image::mark(script, &picture::decode(answer)?, only, caller);
    }
    if answer.starts_with(b"PK\x03\x04") || answer.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err(Error::Message(
            "it is a spreadsheet or an office document; save the table as CSV".into(),
        ));
    }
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
        Some((_, lines_above)) => &text[..text.split_inclusive('\n').take(lines_above).map(str::len).sum()],
        None => &text,
    };
    let answer = read::read(text)?;

    let index = subject_of(script, only)?;
    let _progress = caller.start("checking", None);
    let command = &script.program.commands[index];
    let mut replay = command.spread().map(|_| script.replay(only)).transpose()?;
    let ground =
        Ground { canvas: script.canvas().ok(), before: replay.as_mut().map(|replay| replay.before(index)) };
    let subject = Subject { action: command.action(), drawing: command.drawing(), ground };
    let mut report = match answer {
        Answer::Tables(sections) => table::mark(&subject, &sections)?,
        Answer::Points(list) => points::mark(&subject, &list)?,
    };
    report.statement = Some(script.statement(&script.program.commands[index]));
    Ok(report)
}

/// The statement that a table or a list is checked against.
#[derive(Clone, Copy)]
struct Subject<'a> {
    action: &'a dyn Action,
    /// The same, unless it is a question.
    drawing: Option<&'a dyn Drawing>,
    /// It has no canvas if one that fits the drawing would be too large.
    ground: Ground<'a>,
}

impl<'a> Subject<'a> {
    fn drawn_as(self, drawing: &'a dyn Drawing) -> Self {
        Self { action: drawing, drawing: Some(drawing), ..self }
    }
}

fn subject_of(script: &Script, only: Option<usize>) -> Result<usize, String> {
    let commands = script.program.commands.iter().enumerate();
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
