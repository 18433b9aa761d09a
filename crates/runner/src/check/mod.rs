//! `--check`: marks a table, a list of points or an image, and says what explains a difference.

mod binding;
mod diagnose;
mod image;
mod points;
mod read;
mod report;
mod table;
#[cfg(test)]
mod tests;

use std::io::{self, Write};
use std::path::Path;

use raster_core::{FrameBuffer, Rect};

use crate::command::Action;
use crate::error::Error;
use crate::export::txt;

use crate::progress::Progress;
use crate::script::Script;
use crate::table::needs_picture;
use crate::words::count;
use crate::{Status, files, picture};
use read::Answer;
use report::Report;

const LARGEST_IMAGE: u64 = 256 << 20;
const LARGEST_TEXT: usize = 4 << 20;

pub fn run(
    out: &mut dyn Write,
    script: &Script,
    path: &Path,
    only: Option<usize>,
    json: bool,
) -> Result<Status, Error> {
    let name = files::shown(path);
    let bytes = if path == Path::new("-") {
        files::read_all(io::stdin().lock(), 0, LARGEST_IMAGE)
    } else {
        files::read(path, LARGEST_IMAGE)
    };
    let bytes = bytes.map_err(|reason| format!("cannot read {name}: {reason}"))?;
    let report = mark(script, &bytes, only).map_err(|error| match error {
        Error::Message(reason) => format!("cannot check {name}: {reason}").into(),
        other => other,
    })?;
    let text = if json { report.to_json() } else { report.to_text(script.y_axis()) };
    let status = if report.is_right() { Status::Fine } else { Status::Different };
    status.unless_failed(writeln!(out, "{text}").and_then(|()| out.flush()))
}

/// An answer that cannot be understood is an error, and neither right nor wrong.
pub fn mark(script: &Script, answer: &[u8], only: Option<usize>) -> Result<Report, Error> {
    if picture::is_image(answer) {
        if answer.starts_with(b"\xff\xd8") {
            return Err(Error::Message("JPEG blurs the pixels; save the image as PNG, PPM or BMP".into()));
        }
        return image::mark(script, &picture::decode(answer)?, only);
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
        Some((frame, 0)) => return image::mark(script, &picture::tile_of(&frame)?, only),
        Some((_, lines_above)) => &text[..text.split_inclusive('\n').take(lines_above).map(str::len).sum()],
        None => &text,
    };
    let answer = read::read(text)?;

    let index = subject_of(script, only)?;
    let _progress = Progress::start("checking", None);
    let action = &script.program.commands[index].action;
    let mut replay = needs_picture(action).then(|| script.replay(only)).transpose()?;
    let subject = Subject {
        action,
        before: replay.as_mut().map(|replay| replay.before(index)),
        canvas: script.canvas().ok().map(|canvas| canvas.bounds),
    };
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
    action: &'a Action,
    /// The picture before it, where its steps depend on that.
    before: Option<&'a FrameBuffer>,
    /// None if a canvas that fits the drawing would be too large.
    canvas: Option<Rect>,
}

fn subject_of(script: &Script, only: Option<usize>) -> Result<usize, String> {
    let commands = script.program.commands.iter().enumerate();
    let tests = commands.filter(|(_, command)| {
        only.is_some() && script.is_on(command, only) && matches!(command.action, Action::Inside(..))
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
