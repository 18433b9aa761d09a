//! Text to commands to a picture.

mod arguments;
mod calls;
mod code;
mod compile;
mod compute;
mod dim;
mod equation;
mod evaluate;
pub mod functions;
pub mod help;
pub mod image;
mod machine;
mod math;
mod paints;
pub mod render;

use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::Duration;

use lang::{Diagnostic, Source};
use raster_core::YAxis;

pub use compile::KEYWORDS;
pub use evaluate::{Images, MAX_STEPS, NoImages, Program, Settings, Unreadable};

use crate::model::overlay::{Mark, Role};
use crate::model::{Alone, Canvas, Error, words};
use crate::shapes::Command;

pub struct Script {
    pub source: Arc<Source>,
    pub program: Program,
}

/// A statement is cut to this many characters where it is quoted.
const LONGEST_QUOTE: usize = 100;
const MOST_NOTES: usize = 600;

impl Script {
    pub fn run(source: Source, settings: Settings<'_>) -> Result<Self, Error> {
        let (source, caller) = (Arc::new(source), settings.caller);
        let _progress = caller.start("running the script", None);
        match evaluate::evaluate(&source, settings) {
            _ if caller.is_cancelled() => Err(Error::Cancelled),
            Ok(program) => Ok(Self { source, program }),
            Err(errors) => Err(Error::Script(source, errors)),
        }
    }

    /// A script that reads no image, and is not timed.
    pub fn alone(name: &str, text: String, max_steps: u64) -> Result<Self, Error> {
        Self::run(
            Source::new(name, text),
            Settings { max_steps, images: &mut NoImages, caller: &Alone, clock: Duration::default },
        )
    }

    pub fn error(&self, diagnostic: Diagnostic) -> Error {
        Error::Script(Arc::clone(&self.source), vec![diagnostic])
    }

    /// For a figure or a stepper: a fitted canvas also holds the labels, the pivots and the control points.
    pub fn with_room_for_notes(mut self) -> Self {
        self.program.has_room_for_notes = true;
        self
    }

    /// The notes of the commands before `end`, unless they are too many to read.
    pub fn notes(&self, end: usize) -> Vec<Mark> {
        let latest = &self.program.commands[end.saturating_sub(MOST_NOTES)..end];
        // Control polygons explain an exercise, but would clutter a picture.
        let is_wanted = |(role, _): &Mark| *role != Role::Control || self.program.commands.len() <= 6;
        let notes: Vec<Mark> = latest.iter().flat_map(Command::notes).take(MOST_NOTES).collect();
        if notes.len() == MOST_NOTES {
            return Vec::new();
        }
        let is_new = |&(index, note): &(usize, &Mark)| is_wanted(note) && !notes[..index].contains(note);
        notes.iter().enumerate().filter(is_new).map(|(_, note)| note.clone()).collect()
    }

    /// The script's canvas, or one fitted to what it draws.
    pub fn canvas(&self) -> Result<Canvas, Error> {
        let fitted = || {
            let canvas = render::fit(&self.program.commands).map_err(|error| self.error(error))?;
            let end = if self.program.has_room_for_notes { self.program.commands.len() } else { 0 };
            Ok(render::holding(canvas, &self.notes(end)))
        };
        self.program.canvas.map_or_else(fitted, Ok)
    }

    pub fn y_axis(&self) -> YAxis {
        self.program.canvas.map_or(YAxis::Up, |canvas| canvas.y_axis)
    }

    /// The source line of a command, from 1.
    pub fn line_of(&self, command: &Command) -> usize {
        self.source.line_of(command.span)
    }

    /// Whether the command's statement is on that source line. With no line, every command is.
    pub fn is_on(&self, command: &Command, line: Option<usize>) -> bool {
        let last = lang::Span { start: command.span.end, ..command.span };
        line.is_none_or(|line| (self.line_of(command)..=self.source.line_of(last)).contains(&line))
    }

    /// The indices of the commands that draw, on one source line or on any.
    pub fn drawing(&self, line: Option<usize>) -> impl Iterator<Item = usize> {
        let commands = self.program.commands.iter().enumerate();
        commands
            .filter(move |(_, command)| command.drawing().is_some() && self.is_on(command, line))
            .map(|(index, _)| index)
    }

    /// `lines 1, 3`: where the script draws.
    pub fn drawing_lines(&self) -> String {
        let lines: BTreeSet<usize> =
            self.drawing(None).map(|index| self.line_of(&self.program.commands[index])).collect();
        format!(
            "line{} {}",
            if lines.len() == 1 { "" } else { "s" },
            words::some_of(&lines, lines.len() as u64)
        )
    }

    /// Whether there is any picture to show, and not only answers.
    pub fn has_picture(&self) -> bool {
        self.program.canvas.is_some() || self.drawing(None).next().is_some()
    }

    /// A command's statement as it was written: on one line, cut short, and harmless in a terminal.
    pub fn statement(&self, command: &Command) -> String {
        let words = self.source.slice(command.span).split_whitespace();
        let mut letters = words.flat_map(|word| [" ", word]).skip(1).flat_map(str::chars);
        let quote: String = letters.by_ref().take(LONGEST_QUOTE).collect();
        lang::printable(&quote).into_owned() + if letters.next().is_some() { "..." } else { "" }
    }
}

#[cfg(test)]
pub mod testing {
    use super::render::Picture;
    use super::*;
    use crate::model::Drawing;

    impl Script {
        /// A script that a test knows to be right.
        #[track_caller]
        pub fn of(text: &str) -> Self {
            Self::alone("<script>", text.into(), MAX_STEPS)
                .unwrap_or_else(|error| panic!("{}", error.render(false)))
        }

        pub fn picture(&self) -> Picture {
            self.render(&Alone).unwrap()
        }
    }

    #[track_caller]
    pub fn program(script: &str) -> Program {
        Script::of(script).program
    }

    #[track_caller]
    pub fn last_drawing(script: &str) -> Box<dyn Drawing> {
        program(script).commands.last().and_then(Command::drawing).expect("the script draws").duplicate()
    }
}
