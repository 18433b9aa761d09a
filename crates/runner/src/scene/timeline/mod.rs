//! The picture at any step of a script, forwards or backwards.
//!
//! There is one frame buffer. Within a statement it is wound by a [`Recording`]; between statements it is
//! redrawn from the nearest checkpoint. Steps are numbered within their statement, so a script of a million
//! statements is never counted.

mod checkpoints;
mod recording;
#[cfg(test)]
mod tests;

use std::borrow::Borrow;
use std::sync::Arc;

use raster_core::FrameBuffer;

use crate::model::{Alone, Caller, Clock, Drawing, Error, Mask, Step};
use crate::script::Script;
use crate::script::render::Meter;
use crate::shapes::Command;
use checkpoints::Checkpointed;

pub use recording::Recording;

/// A recording of fewer pixels is made again faster than anyone would notice.
const SMALLEST_KEPT: usize = 1 << 17;
/// How many pixels the recordings that are kept may cover together.
const KEPT_PIXELS: usize = 1 << 22;
/// How many seed fills are recorded before anyone asks.
const FILLS_PREPARED: usize = 32;

/// Statements are those that draw, counted from 0, as their steps are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Position {
    /// Nothing is drawn yet.
    Start,
    /// This step has just plotted its pixels.
    At { statement: usize, step: usize },
    /// The finished picture.
    End,
}

impl Position {
    /// The last step of a statement, however many it has.
    pub fn after(statement: usize) -> Self {
        Self::At { statement, step: usize::MAX }
    }
}

/// A script, owned or borrowed, and a position in it.
pub struct Timeline<S> {
    script: S,
    /// The index of each command that draws.
    statements: Vec<usize>,
    picture: Checkpointed,
    position: Position,
    /// The statement in hand, and its recording.
    current: Option<(usize, Recording)>,
    /// Recordings that were slow to make, oldest first.
    kept: Vec<(usize, Recording)>,
    pending: Option<Mask>,
}

/// The statement in hand, as far as it has run.
pub struct Moment<'a> {
    pub command: &'a Command,
    /// Its place among all the commands.
    pub index: usize,
    pub drawing: &'a dyn Drawing,
    pub statement: usize,
    pub recording: &'a Recording,
    pub position: Position,
    /// The pixels that a seed fill has yet to come back to.
    pub pending: Option<&'a Mask>,
}

impl Moment<'_> {
    /// The step just taken. The start, the end and a statement that is drawn at once have none.
    pub fn step(&self) -> Option<Arc<dyn Step>> {
        let Position::At { step, .. } = self.position else { return None };
        self.recording.step(step)
    }
}

impl<S: Borrow<Script>> Timeline<S> {
    /// Starts at the end.
    pub fn new(script: S, clock: Clock) -> Result<Self, Error> {
        Self::load(script, &Alone, clock)
    }

    /// The same, for a caller who watches and may cancel.
    pub fn load(script: S, caller: &dyn Caller, clock: Clock) -> Result<Self, Error> {
        let commands = &script.borrow().program.commands;
        let statements: Vec<usize> = script.borrow().drawing(None).collect();
        let is_fill = |&statement: &usize| commands[statements[statement]].spread().is_some();
        let fills: Vec<usize> = (0..statements.len()).filter(is_fill).take(FILLS_PREPARED).collect();
        let picture = Checkpointed::new(script.borrow().canvas()?, clock)?;
        let mut meter = Meter::start(caller, "preparing the steps", commands, picture.frame().bounds());
        let (position, current, kept, pending) = (Position::Start, None, Vec::new(), None);
        let mut timeline = Self { script, statements, picture, position, current, kept, pending };
        // A large fill takes longer to record than a key press should.
        let mut prepared = 0;
        for fill in fills {
            if timeline.frame().pixels().len() >= SMALLEST_KEPT && prepared < KEPT_PIXELS / 2 {
                timeline.enter_metered(fill, &mut meter)?;
                prepared += timeline.moment().map_or(0, |moment| moment.recording.pixel_count());
            }
        }
        if let Some(last) = timeline.statement_count().checked_sub(1) {
            timeline.enter_metered(last, &mut meter)?;
        }
        timeline.seek(Position::End);
        Ok(timeline)
    }

    pub fn script(&self) -> &Script {
        self.script.borrow()
    }

    pub fn frame(&self) -> &FrameBuffer {
        self.picture.frame()
    }

    pub fn clock(&self) -> Clock {
        self.picture.clock
    }

    pub fn statement_count(&self) -> usize {
        self.statements.len()
    }

    pub fn command(&self, statement: usize) -> &Command {
        &self.script().program.commands[self.statements[statement]]
    }

    /// None if the script draws nothing.
    pub fn moment(&self) -> Option<Moment<'_>> {
        let &(statement, ref recording) = self.current.as_ref()?;
        let (command, position, pending) = (self.command(statement), self.position, self.pending.as_ref());
        Some(Moment {
            command,
            index: self.statements[statement],
            drawing: command.drawing()?,
            statement,
            recording,
            position,
            pending,
        })
    }

    /// Goes to a position, or to the nearest that there is.
    pub fn seek(&mut self, to: Position) {
        let Some(last) = self.statements.len().checked_sub(1) else {
            self.position = Position::End;
            return;
        };
        let (statement, done) = match to {
            Position::Start => (0, 0),
            Position::At { statement, step } if statement <= last => (statement, step.saturating_add(1)),
            _ => (last, usize::MAX),
        };
        self.enter(statement);
        let (commands, index) = (&self.script.borrow().program.commands, self.statements[statement]);
        let Some((_, recording)) = &mut self.current else { return };
        let done = done.min(recording.step_count());
        if recording.is_at_once() {
            self.picture.draw_until(commands, index + done);
        }
        recording.wind(self.picture.frame_mut(), done);
        self.pending = None;
        self.position = match to {
            Position::Start => Position::Start,
            Position::At { statement, .. } if statement <= last => {
                self.pending = recording.pending(self.picture.frame_mut());
                Position::At { statement, step: done - 1 }
            }
            _ => Position::End,
        };
    }

    /// Draws the statements before this one, recording none. There is no moment until the next seek.
    pub fn picture_before(&mut self, statement: usize) -> &FrameBuffer {
        self.leave();
        self.picture.draw_until(&self.script.borrow().program.commands, self.statements[statement]);
        self.frame()
    }

    fn is_in_hand(&self, statement: usize) -> bool {
        self.current.as_ref().is_some_and(|(current, _)| *current == statement)
    }

    /// Takes in hand a statement that is no earlier than any before.
    fn enter_metered(&mut self, statement: usize, meter: &mut Meter<'_>) -> Result<(), Error> {
        let index = self.statements[statement];
        if !self.is_in_hand(statement) {
            self.leave();
            let commands = &self.script.borrow().program.commands;
            self.picture.try_draw_until(commands, index, |drawn| meter.reach(drawn))?;
            self.enter(statement);
        }
        meter.reach(index + 1)
    }

    /// Takes a statement in hand.
    fn enter(&mut self, statement: usize) {
        if self.is_in_hand(statement) {
            return;
        }
        let kept = self.kept.iter().position(|(kept, _)| *kept == statement).map(|at| self.kept.remove(at));
        if kept.is_some() {
            self.leave();
        } else {
            self.picture_before(statement);
        }
        let (commands, index) = (&self.script.borrow().program.commands, self.statements[statement]);
        self.current =
            kept.or_else(|| Some((statement, Recording::new(commands, index, self.picture.frame_mut()))));
        self.picture.draw_until(commands, index + 1);
    }

    /// Finishes the statement in hand, so that the frame buffer holds whole commands again.
    fn leave(&mut self) {
        let Some((statement, mut recording)) = self.current.take() else { return };
        recording.wind(self.picture.frame_mut(), usize::MAX);
        if recording.pixel_count() >= SMALLEST_KEPT {
            self.kept.push((statement, recording));
        }
        while self.kept.iter().map(|(_, kept)| kept.pixel_count()).sum::<usize>() > KEPT_PIXELS {
            self.kept.remove(0);
        }
    }
}
