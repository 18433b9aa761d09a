//! A script, read and evaluated.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lang::{Diagnostic, Source};
use raster_core::YAxis;

use crate::command::{Action, Canvas, Command, Program};
use crate::error::Error;
use crate::render::{self, Picture, Replay};
use crate::{eval, files, words};

/// Where a script comes from.
#[derive(Clone, Debug)]
pub enum Origin {
    File(PathBuf),
    Text(Vec<u8>),
    StandardInput,
}

impl Origin {
    pub fn path(&self) -> Option<&Path> {
        match self {
            Self::File(path) => Some(path),
            Self::Text(_) | Self::StandardInput => None,
        }
    }

    /// What diagnostics call it.
    pub fn name(&self) -> String {
        match self {
            Self::File(path) => files::shown(path),
            Self::Text(_) => "<script>".into(),
            Self::StandardInput => "<stdin>".into(),
        }
    }

    fn read(&self) -> Result<String, String> {
        let limit = lang::MAX_SCRIPT_BYTES as u64;
        let bytes = match self {
            Self::File(path) => files::read(path, limit)?,
            Self::Text(text) => text.clone(),
            Self::StandardInput => files::read_all(std::io::stdin().lock(), 0, limit)?,
        };
        lang::decode(&bytes).map_err(|error| error.to_string())
    }
}

pub struct Script {
    pub source: Arc<Source>,
    pub program: Program,
}

/// A statement is cut to this many characters where it is quoted.
const LONGEST_QUOTE: usize = 100;
const LARGEST_TRACED_FILL: u64 = 1 << 23;

impl Script {
    pub fn load(origin: &Origin, max_steps: u64) -> Result<Self, Error> {
        Self::load_as(origin, origin.name(), max_steps)
    }

    /// Loads it under a name of the caller's choice.
    pub fn load_as(origin: &Origin, name: String, max_steps: u64) -> Result<Self, Error> {
        let text = origin.read().map_err(|reason| format!("cannot read {name}: {reason}"))?;
        let source = Arc::new(Source::new(name, text));
        let folder = origin.path().and_then(Path::parent).map(Path::to_path_buf).unwrap_or_default();
        match eval::evaluate(&source, &eval::Settings { folder, max_steps }) {
            Ok(program) => Ok(Self { source, program }),
            Err(errors) => Err(Error::Script(source, errors)),
        }
    }

    pub fn error(&self, diagnostic: Diagnostic) -> Error {
        Error::Script(Arc::clone(&self.source), vec![diagnostic])
    }

    /// The script's canvas, or one fitted to what it draws.
    pub fn canvas(&self) -> Result<Canvas, Error> {
        self.program
            .canvas
            .map_or_else(|| render::fit(&self.program.commands).map_err(|error| self.error(error)), Ok)
    }

    pub fn y_axis(&self) -> YAxis {
        self.program.canvas.map_or(YAxis::Up, |canvas| canvas.y_axis)
    }

    pub fn render(&self) -> Result<Picture, Error> {
        render::render(&self.program, self.canvas()?)
    }

    /// Redraws the script for the tables of the commands on one line, or on any. It fails if one of them is
    /// a fill so large that a textbook traversal of it could run out of memory.
    pub fn replay(&self, line: Option<usize>) -> Result<Replay<'_>, Error> {
        let (commands, canvas) = (&self.program.commands, self.canvas()?);
        if canvas.bounds.width() * canvas.bounds.height() > LARGEST_TRACED_FILL {
            let mut replay = Replay::new(commands, canvas)?;
            for index in self.drawing(line) {
                if let Action::Fill(fill, paint) = &commands[index].action
                    && fill.region(replay.before(index), paint).count() > LARGEST_TRACED_FILL
                {
                    let message = format!(
                        "this fill is too large for a table: the limit is {LARGEST_TRACED_FILL} pixels"
                    );
                    return Err(self.error(Diagnostic::error(commands[index].span, message)));
                }
            }
        }
        Replay::new(commands, canvas)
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
            .filter(move |(_, command)| command.action.draws() && self.is_on(command, line))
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
impl Script {
    /// A script that a test knows to be right.
    pub fn of(text: &str) -> Self {
        let max_steps = eval::Settings::default().max_steps;
        Self::load(&Origin::Text(text.into()), max_steps)
            .unwrap_or_else(|error| panic!("{}", error.render(false)))
    }
}
