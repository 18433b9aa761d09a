//! The picture after any number of whole commands.

use std::convert::Infallible;
use std::time::Duration;

use raster_core::FrameBuffer;

use crate::model::{Canvas, Clock, Error};
use crate::shapes::Command;

/// How many pixels the checkpoints may hold together: 48 MiB.
const CHECKPOINT_PIXELS: usize = 12 << 20;
const MOST_CHECKPOINTS: usize = 64;
const PATIENCE: Duration = Duration::from_millis(15);

pub struct Checkpointed {
    frame: FrameBuffer,
    background: u32,
    /// How many commands the frame holds.
    drawn: usize,
    /// Copies of the frame, by how many commands they hold, ascending.
    checkpoints: Vec<(usize, Vec<u32>)>,
    /// Drawing that takes this long is worth a checkpoint.
    patience: Duration,
    pub clock: Clock,
}

impl Checkpointed {
    pub fn new(canvas: Canvas, clock: Clock) -> Result<Self, Error> {
        let background = canvas.background.to_u32();
        Ok(Self {
            frame: canvas.blank()?,
            background,
            drawn: 0,
            checkpoints: Vec::new(),
            patience: PATIENCE,
            clock,
        })
    }

    pub fn frame(&self) -> &FrameBuffer {
        &self.frame
    }

    /// Whoever changes the frame puts it back before the next [`draw_until`](Self::draw_until).
    pub fn frame_mut(&mut self) -> &mut FrameBuffer {
        &mut self.frame
    }

    /// Makes the frame hold the first `count` commands.
    pub fn draw_until(&mut self, commands: &[Command], count: usize) {
        let Ok(()) = self.try_draw_until(commands, count, |_| Ok::<(), Infallible>(()));
    }

    /// The same, unless `reached` fails. It is told after each command how many are drawn.
    pub fn try_draw_until<E>(
        &mut self,
        commands: &[Command],
        count: usize,
        mut reached: impl FnMut(usize) -> Result<(), E>,
    ) -> Result<(), E> {
        match self.checkpoints.iter().rfind(|(drawn, _)| *drawn <= count) {
            Some((drawn, pixels)) if count < self.drawn || self.drawn < *drawn => {
                self.frame.pixels_mut().copy_from_slice(pixels);
                self.drawn = *drawn;
            }
            None if count < self.drawn => {
                self.frame.pixels_mut().fill(self.background);
                self.drawn = 0;
            }
            _ => {}
        }
        let mut since = (self.clock)();
        for command in &commands[self.drawn..count] {
            command.draw(&mut self.frame.band());
            self.drawn += 1;
            if (self.clock)() - since >= self.patience {
                self.save(count);
                since = (self.clock)();
            }
            reached(self.drawn)?;
        }
        Ok(())
    }

    /// Adds a checkpoint. Those that stay are densest near `goal`, where the next seek is likely to go.
    fn save(&mut self, goal: usize) {
        let room = (CHECKPOINT_PIXELS / self.frame.pixels().len()).min(MOST_CHECKPOINTS);
        if room == 0 {
            return;
        }
        if self.checkpoints.len() == room {
            let worth = |at: usize| {
                let drawn = self.checkpoints[at].0;
                let earlier = at.checked_sub(1).map_or(0, |earlier| self.checkpoints[earlier].0);
                (drawn - earlier) as f64 / (1.0 + drawn.abs_diff(goal) as f64).sqrt()
            };
            let least = (0..room).min_by(|&one, &other| worth(one).total_cmp(&worth(other)));
            self.checkpoints.remove(least.unwrap_or(0));
        }
        let at = self.checkpoints.partition_point(|(drawn, _)| *drawn < self.drawn);
        self.checkpoints.insert(at, (self.drawn, self.frame.pixels().to_vec()));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::script::Script;
    use crate::script::render::Replay;

    #[test]
    fn checkpoints_stay_few_and_change_no_picture() {
        let script = Script::of("for i from 0 to 299 { line 0 i % 17 20 i % 13 hsl(i, 80, 50) }");
        let (commands, canvas) = (&script.program.commands, script.canvas().unwrap());
        let mut picture = Checkpointed {
            patience: Duration::ZERO,
            ..Checkpointed::new(canvas, Duration::default).unwrap()
        };
        for count in [300, 299, 7, 150, 0, 151, 290, 33, 300] {
            picture.draw_until(commands, count);
            assert_eq!(picture.frame(), Replay::new(commands, canvas).unwrap().before(count));
            assert_eq!(picture.checkpoints.len(), MOST_CHECKPOINTS);
        }
    }
}
