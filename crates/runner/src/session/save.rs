//! The files that the page saves, which are those that the command writes.

use std::io::{self, Write};

use clap::ValueEnum;

use super::working::Tracer;
use super::{Request, Session};
use crate::export::tables::{self, Caption, Writer};
use crate::export::{Export, Format, Options, trace};
use crate::model::{Alone, Error};
use crate::scene::view::View;
use crate::script::render::Backdrops;

/// A file is made in memory.
const LARGEST_FILE: usize = 256 << 20;
/// An enlarged picture has the largest cells that fit this, up to a limit.
const ENLARGED_SIZE: (i32, i32) = (1280, 960);
const LARGEST_CELL: f64 = 40.0;

struct Limited<'a>(&'a mut Vec<u8>);

impl Write for Limited<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.0.len() + bytes.len() > LARGEST_FILE {
            return Err(io::Error::other(format!("the page's limit is {} MiB", LARGEST_FILE >> 20)));
        }
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Session {
    /// The finished picture, all the tables, or the one that the request names.
    pub(super) fn save(&self, request: Request<'_>, out: &mut Vec<u8>) -> Result<(), Error> {
        let (script, name, out) = (self.script()?, request.text("format")?, &mut Limited(out));
        let Ok(format) = tables::Format::from_str(name, false) else {
            let picture = script.render(&Alone)?;
            let cell = View::fitting_zoom(picture.frame.bounds(), ENLARGED_SIZE, LARGEST_CELL).max(1.0);
            let scale = request.is("enlarged").then_some(cell as u32);
            let options = Options { scale, grid: scale.is_some_and(|cell| cell >= 6), ..Options::default() };
            return Ok(Export::new(Format::from_str(name, false)?, script, &picture, options)?.write(out)?);
        };
        let Ok(index) = request.index("command") else {
            return trace::write_tables(out, script, format, &mut Backdrops::new(script, None));
        };
        let mut tracer = Tracer::new(script);
        let (table, command) =
            (tracer.table(index, request.index("table")?)?, &script.program.commands[index]);
        let mut writer = Writer::start(out, format, false)?;
        writer
            .table(&Caption { line: script.line_of(command), statement: script.statement(command) }, table)?;
        Ok(writer.finish()?)
    }
}
