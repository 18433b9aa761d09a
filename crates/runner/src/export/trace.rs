//! A script's tables and answers, in the order of its statements.

use std::io::Write;

use super::tables::{Caption, Format, Writer};
use crate::model::{Canvas, Error, Ground};
use crate::script::Script;
use crate::script::render::Backdrops;

/// Whether a table or an answer depends on the canvas.
pub fn needs_canvas(script: &Script) -> bool {
    script.program.commands.iter().any(|command| command.action().needs_canvas())
}

fn canvas_if_known(script: &Script) -> Result<Option<Canvas>, Error> {
    if needs_canvas(script) { script.canvas().map(Some) } else { Ok(script.program.canvas) }
}

/// Writes the tables, of one source line if `backdrops` names it. The text form has the answers among them.
pub fn write_tables(
    out: &mut dyn Write,
    script: &Script,
    format: Format,
    backdrops: &mut Backdrops<'_>,
) -> Result<(), Error> {
    let (canvas, only) = (canvas_if_known(script)?, backdrops.line());
    backdrops.complete()?;
    let has_titles = format == Format::Csv && has_several_tables(script, canvas, only);
    let mut writer = Writer::start(out, format, has_titles)?;
    for (index, command) in script.program.commands.iter().enumerate() {
        let (action, ground) = (command.action(), Ground { canvas, before: None });
        if script.is_on(command, only) {
            let caption = Caption { line: script.line_of(command), statement: script.statement(command) };
            let mut tables = action.tables(Ground { before: backdrops.before(index), ..ground });
            tables.try_for_each(|table| writer.table(&caption, table))?;
        }
        if format == Format::Text
            && let Some(answer) = action.answer(ground)
        {
            let gap = if action.tables(ground).next().is_some() { "\n" } else { "" };
            writeln!(writer.out(), "{answer}{gap}")?;
        }
    }
    Ok(writer.finish()?)
}

fn has_several_tables(script: &Script, canvas: Option<Canvas>, only: Option<usize>) -> bool {
    let chosen = script.program.commands.iter().filter(|command| script.is_on(command, only));
    // Without the picture, a seed fill leaves out its table.
    let counts = chosen.map(|command| {
        command.action().tables(Ground { canvas, before: None }).take(2).count()
            + usize::from(command.spread().is_some())
    });
    counts.filter(|&count| count > 0).take(2).sum::<usize>() > 1
}

pub fn write_answers(out: &mut dyn Write, script: &Script) -> Result<(), Error> {
    let ground = Ground { canvas: canvas_if_known(script)?, before: None };
    let mut answers = script.program.commands.iter().filter_map(|command| command.action().answer(ground));
    Ok(answers.try_for_each(|answer| writeln!(out, "{answer}"))?)
}
