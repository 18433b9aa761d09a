//! The picture as it was before a command, which the table of a seed fill needs.

use lang::Diagnostic;
use raster_core::fill::Region;
use raster_core::{Color, FrameBuffer, Point, Rect, Shape};
use rustc_hash::FxHashMap;

use crate::model::{Canvas, Error};
use crate::script::Script;
use crate::shapes::Command;

/// A textbook traversal of more pixels could run out of memory.
const LARGEST_TRACED: u64 = 1 << 23;
/// How many pixels are kept while drawing. What is needed beyond them is drawn again.
const KEPT_PIXELS: usize = 1 << 24;
/// What keeping a part costs besides its pixels, as so many more.
const OVERHEAD: usize = 32;

/// Draws only as far as it is asked for.
pub struct Replay<'a> {
    commands: &'a [Command],
    frame: FrameBuffer,
    drawn: usize,
}

impl<'a> Replay<'a> {
    pub fn new(commands: &'a [Command], canvas: Canvas) -> Result<Self, Error> {
        Ok(Self { commands, frame: canvas.blank()?, drawn: 0 })
    }

    /// The picture before command `index`, which is no earlier than the last one asked for.
    pub fn before(&mut self, index: usize) -> &FrameBuffer {
        self.commands[self.drawn..index].iter().for_each(|command| command.draw(&mut self.frame.band()));
        self.drawn = index;
        &self.frame
    }
}

impl Script {
    /// Redraws the script for the tables of the commands on one line, or on any. It fails if one of them is
    /// too large for a table.
    pub fn replay(&self, line: Option<usize>) -> Result<Replay<'_>, Error> {
        let (commands, canvas) = (&self.program.commands, self.canvas()?);
        if canvas.bounds.width() * canvas.bounds.height() > LARGEST_TRACED {
            let mut replay = Replay::new(commands, canvas)?;
            for index in self.drawing(line) {
                if commands[index]
                    .spread()
                    .is_some_and(|spread| spread.reach(replay.before(index)).count() > LARGEST_TRACED)
                {
                    let message =
                        format!("this fill is too large for a table: the limit is {LARGEST_TRACED} pixels");
                    return Err(self.error(Diagnostic::error(commands[index].span, message)));
                }
            }
        }
        Replay::new(commands, canvas)
    }
}

/// For each seed fill on one source line, or on any, the part of the picture that it spreads over.
pub struct Backdrops<'a> {
    script: &'a Script,
    line: Option<usize>,
    kept: FxHashMap<usize, FrameBuffer>,
    room: usize,
    replay: Option<Replay<'a>>,
}

impl<'a> Backdrops<'a> {
    pub fn new(script: &'a Script, line: Option<usize>) -> Self {
        Self { script, line, kept: FxHashMap::default(), room: KEPT_PIXELS, replay: None }
    }

    pub fn line(&self) -> Option<usize> {
        self.line
    }

    pub(super) fn keep(&mut self, index: usize, before: &FrameBuffer, region: &Region) {
        // With nothing to reach, any pixel will do: if it is the seed, it is still not paintable.
        let bounds = region.bounds().unwrap_or(Rect::new(before.bounds().min(), before.bounds().min()));
        let size = (bounds.width() * bounds.height()) as usize + OVERHEAD;
        if size > self.room
            || region.count() > LARGEST_TRACED
            || !self.script.is_on(&self.script.program.commands[index], self.line)
        {
            return;
        }
        let mut part = FrameBuffer::with_bounds(bounds, before.y_axis(), Color::WHITE);
        let width = part.width();
        for y in bounds.min().y..=bounds.max().y {
            let [from, to] =
                [before, &part].map(|frame| frame.address(Point::new(bounds.min().x, y)).unwrap_or_default());
            part.pixels_mut()[to..][..width].copy_from_slice(&before.pixels()[from..][..width]);
        }
        self.room -= size;
        self.kept.insert(index, part);
    }

    /// Gets ready to draw whatever was not kept. It fails if a fill is too large for a table.
    pub fn complete(&mut self) -> Result<(), Error> {
        let is_lacking = |index: usize| {
            self.script.program.commands[index].spread().is_some() && !self.kept.contains_key(&index)
        };
        if self.script.drawing(self.line).any(is_lacking) {
            self.replay = Some(self.script.replay(self.line)?);
        }
        Ok(())
    }

    /// None unless the command is a seed fill. They are asked for in order.
    pub fn before(&mut self, index: usize) -> Option<&FrameBuffer> {
        self.script.program.commands[index].spread()?;
        self.kept.get(&index).or_else(|| Some(self.replay.as_mut()?.before(index)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Alone, Ground};

    #[test]
    fn what_is_kept_gives_the_tables_of_the_whole_picture() {
        let script = Script::of(
            "canvas 20 14 from -9 -6\ncircle 0 0 5\nfill 0 0 red span\nfill 0 0 boundary8 blue queue\n\
             fill -9 -6 blue\nfill 99 0\nfill 1 1 lime stack",
        );
        let (mut kept, mut redrawn) = (Backdrops::new(&script, None), Backdrops::new(&script, None));
        script.render_keeping(&Alone, Some(&mut kept)).unwrap();
        kept.complete().and(redrawn.complete()).unwrap();
        assert!(kept.replay.is_none() && redrawn.replay.is_some());
        for (index, command) in script.program.commands.iter().enumerate() {
            let [one, other] = [&mut kept, &mut redrawn].map(|backdrops| {
                let tables =
                    command.action().tables(Ground { canvas: None, before: backdrops.before(index) });
                tables.map(|table| (table.heading, table.rows.collect::<Vec<_>>())).collect::<Vec<_>>()
            });
            assert!(one.len() == 1 && one == other, "command {index}");
        }
    }
}
