//! Runs a script, which leaves a list of commands.
//!
//! `compile` checks the whole script, resolves its names and flattens its blocks into `code`, which the
//! `machine` runs. So a mistake is found even where the script never goes, and calls take no stack.

use std::time::Duration;

use lang::{Diagnostic, Source};
use raster_core::Tile;

use super::{compile, machine};
use crate::model::{Caller, Canvas, Clock};
use crate::shapes::Command;

/// The most statements and loop turns to execute, unless the user says otherwise.
pub const MAX_STEPS: u64 = 20_000_000;

/// What a script gets from whoever runs it.
pub struct Settings<'a> {
    pub max_steps: u64,
    pub images: &'a mut dyn Images,
    pub caller: &'a dyn Caller,
    pub clock: Clock,
}

/// The images that a script may name.
pub trait Images {
    /// Two names for one image give the same number.
    fn find(&mut self, name: &str) -> Result<usize, Unreadable>;

    fn read(&mut self, image: usize) -> Result<Tile, Unreadable>;
}

/// Why there is no image.
pub struct Unreadable {
    pub reason: String,
    pub note: Option<String>,
}

impl From<String> for Unreadable {
    fn from(reason: String) -> Self {
        Self { reason, note: None }
    }
}

/// For a script that has no files beside it.
pub struct NoImages;

impl Images for NoImages {
    fn find(&mut self, _: &str) -> Result<usize, Unreadable> {
        Ok(0)
    }

    fn read(&mut self, _: usize) -> Result<Tile, Unreadable> {
        Err("there are no images here".to_owned().into())
    }
}

pub struct Program {
    /// The `canvas` statement. With none, the picture is fitted to what is drawn.
    pub canvas: Option<Canvas>,
    pub(super) has_room_for_notes: bool,
    pub commands: Vec<Command>,
    /// The interpreter's warnings, at most one for each source location.
    pub warnings: Vec<Diagnostic>,
    pub parse_time: Duration,
    pub eval_time: Duration,
}

/// It fails with every syntax error, or else every misused word, or else the run-time error.
pub fn evaluate(source: &Source, settings: Settings<'_>) -> Result<Program, Vec<Diagnostic>> {
    let (clock, start) = (settings.clock, (settings.clock)());
    let script = lang::parse(source)?;
    let parse_time = clock() - start;
    let spellings = script.symbols.spellings();
    let (code, mut warnings) = compile::compile(script.statements, source, spellings, script.warnings)?;
    let draft =
        machine::run(&code, source, spellings, settings, &mut warnings).map_err(|error| vec![error])?;
    drop(code);
    let eval_time = clock() - start - parse_time;
    Ok(Program {
        canvas: draft.canvas,
        has_room_for_notes: false,
        commands: draft.commands,
        warnings,
        parse_time,
        eval_time,
    })
}
