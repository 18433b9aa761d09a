//! Draws the commands between two seed fills.

use raster_core::FrameBuffer;

use crate::command::Command;
use crate::progress::Progress;

/// How many commands are drawn between two reports of progress.
const BATCH: usize = 256;

/// None of the commands is a seed fill. Progress advances by one for each.
pub fn draw(frame: &mut FrameBuffer, commands: &[Command], progress: &Progress) {
    for batch in commands.chunks(BATCH) {
        batch.iter().for_each(|command| command.action.draw(frame));
        progress.advance(batch.len() as u64);
    }
}
