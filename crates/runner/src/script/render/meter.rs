//! Cuts the drawing of a script into batches. Between two, the caller hears of progress, and may cancel.

use raster_core::Rect;

use crate::model::{Caller, Error, Progress};
use crate::shapes::Command;

/// A batch ends at so many commands, or at this much [`work`]: about a tenth of a second's.
const MOST_COMMANDS: usize = 8192;
const MOST_WORK: u64 = 100_000_000;
/// In a longer script, one command stands for its neighbours, so that measuring costs next to nothing.
const MOST_MEASURED: usize = 2048;
/// The work of any command, and of each vertex.
const OVERHEAD: u64 = 16;

pub struct Meter<'a> {
    caller: &'a dyn Caller,
    progress: Box<dyn Progress>,
    /// Those still to be drawn, the last first.
    batches: Vec<Batch>,
}

struct Batch {
    /// How many commands are drawn once it is.
    end: usize,
    work: u64,
}

impl<'a> Meter<'a> {
    pub fn start(caller: &'a dyn Caller, doing: &'static str, commands: &[Command], window: Rect) -> Self {
        let mut batches = batches(commands, window);
        batches.reverse();
        let progress = caller.start(doing, Some(batches.iter().map(|batch| batch.work).sum()));
        Self { caller, progress, batches }
    }

    /// Where the batch in hand ends.
    pub fn next_stop(&self) -> usize {
        self.batches.last().map_or(usize::MAX, |batch| batch.end)
    }

    /// Takes note that so many commands are drawn. It fails if the caller has cancelled.
    pub fn reach(&mut self, drawn: usize) -> Result<(), Error> {
        while let Some(batch) = self.batches.pop_if(|batch| batch.end <= drawn) {
            self.progress.advance(batch.work);
        }
        if self.caller.is_cancelled() { Err(Error::Cancelled) } else { Ok(()) }
    }
}

fn batches(commands: &[Command], window: Rect) -> Vec<Batch> {
    let (mut batches, mut start, mut end, mut total) = (Vec::new(), 0, 0, 0);
    for (number, group) in (0_u32..).zip(commands.chunks(commands.len().div_ceil(MOST_MEASURED).max(1))) {
        // Scattered, since a fixed place could meet the same statement of a loop every time.
        let measured = &group[(number.wrapping_mul(0x9e37_79b9) >> 16) as usize % group.len()];
        total += work(measured, window) * group.len() as u64;
        end += group.len();
        if total >= MOST_WORK || end - start >= MOST_COMMANDS || end == commands.len() {
            batches.push(Batch { end, work: std::mem::take(&mut total) });
            start = end;
        }
    }
    batches
}

/// Roughly the nanoseconds that a command takes.
fn work(command: &Command, window: Rect) -> u64 {
    let Some(drawing) = command.drawing() else { return 1 };
    // How far a seed fill goes is known only once it has.
    let spread = drawing.spread().map_or(0, |_| window.width() * window.height() / 16);
    let outline = visible(command, window).map_or(0, |visible| visible.width() + visible.height());
    OVERHEAD * (1 + drawing.fixed_cost()) + spread + outline + area_work(command, window)
}

/// The part of [`work`] that goes into filling, and so can be shared among bands.
pub(super) fn area_work(command: &Command, window: Rect) -> u64 {
    let Some(drawing) = command.drawing().filter(|drawing| drawing.is_filled()) else { return 0 };
    let area = visible(command, window).map_or(0, |visible| visible.width() * visible.height());
    if drawing.is_shaded() { area / 4 } else { area / 16 }
}

fn visible(command: &Command, window: Rect) -> Option<Rect> {
    command.extent()?.intersection(window)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::script::testing::program;

    const SHADED: &str = "polygon (0, 0) red (1999, 0) lime (0, 1999) blue";

    fn batches_of(statements: &str) -> Vec<Batch> {
        let program = program(&format!("canvas 2000 2000\n{statements}"));
        let batches = batches(&program.commands, program.canvas.unwrap().bounds);
        assert_eq!(batches.last().unwrap().end, program.commands.len());
        batches
    }

    #[test]
    fn large_shapes_come_a_few_at_a_time_and_small_ones_by_the_thousand() {
        assert!(batches_of(&format!("for i from 1 to 8000 {{ {SHADED} }}")).len() >= 50);
        assert!(batches_of(&format!("for i from 1 to 8000 {{ point 0 0; {SHADED} }}")).len() >= 50);
        assert_eq!(batches_of("for i from 1 to 8000 { line 0 0 9 9 }").len(), 1);
    }

    #[test]
    fn many_small_shapes_are_little_of_the_progress() {
        let batches = batches_of(&format!(
            "for i from 1 to 100000 {{ point 0 0 }}\nfor i from 1 to 500 {{ {SHADED} }}"
        ));
        let work_until = |end| batches.iter().filter(|batch| batch.end <= end).map(|batch| batch.work).sum();
        let (points, all): (u64, u64) = (work_until(100_000), work_until(usize::MAX));
        assert!(points > 0 && points * 100 < all, "{points} of {all}");
    }
}
