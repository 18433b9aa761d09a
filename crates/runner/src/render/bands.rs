//! Draws the commands between two seed fills.
//!
//! Clipping never moves a pixel, so each thread can draw every command, in order, on a band of its own.

use std::sync::OnceLock;

use raster_core::{Band, FrameBuffer, Rect, Shape};
use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::command::{Action, Command};
use crate::progress::Progress;

/// How many commands go to the threads at once.
const BATCH: usize = 8192;
/// How many commands one thread draws between two reports of progress.
const REPORTED: usize = 256;
/// How many commands of a batch are looked at to judge it.
const SAMPLE: usize = 256;
/// The [`effort`] from which threads repay the cost of waking them: about a millisecond's drawing.
const WORTH_SHARING: u64 = 1_000_000;
/// The effort that sharing a command uses up. Smaller shapes gain nothing from it.
const COST_OF_SHARING: u64 = 100;
/// A shape is set up again on each band that it meets, so thinner bands would cost more than they share.
const FEWEST_ROWS: usize = 64;

/// None of the commands is a seed fill. Progress advances by one for each.
pub fn draw(frame: &mut FrameBuffer, commands: &[Command], progress: &Progress) {
    for batch in commands.chunks(BATCH) {
        if let Some(pool) = is_worth_sharing(frame, batch).then(pool).flatten() {
            pool.install(|| draw_in_bands(frame, batch));
            progress.advance(batch.len() as u64);
        } else {
            for part in batch.chunks(REPORTED) {
                part.iter().for_each(|command| command.action.draw(frame));
                progress.advance(part.len() as u64);
            }
        }
    }
}

/// One band for each thread.
fn draw_in_bands(frame: &mut FrameBuffer, commands: &[Command]) {
    let extent = |command: &Command| {
        command.action.bounds().map_or((i32::MAX, i32::MIN), |all| (all.min().y, all.max().y))
    };
    let extents: Vec<(i32, i32)> = commands.par_iter().map(extent).collect();
    let rows = frame.height().div_ceil(rayon::current_num_threads()).max(FEWEST_ROWS);
    let bands: Vec<Band<'_>> = frame.bands(rows).collect();
    bands.into_par_iter().for_each(|mut band| {
        let (low, high) = (band.bounds().min().y, band.bounds().max().y);
        // Picked with no branch, since whether a command meets the band cannot be predicted.
        let (mut picked, mut count) = (vec![0; commands.len()], 0);
        for (index, &(min, max)) in extents.iter().enumerate() {
            picked[count] = index;
            count += usize::from((min <= high) & (low <= max));
        }
        picked[..count].iter().for_each(|&index| commands[index].action.draw(&mut band));
    });
}

fn is_worth_sharing(frame: &FrameBuffer, commands: &[Command]) -> bool {
    let stride = commands.len().div_ceil(SAMPLE);
    let gain = |command: &Command| effort(&command.action, frame.bounds()).saturating_sub(COST_OF_SHARING);
    frame.height() >= 2 * FEWEST_ROWS
        && commands.iter().step_by(stride).map(gain).sum::<u64>() * stride as u64 >= WORTH_SHARING
}

/// A rough count of the cache lines that drawing touches.
fn effort(action: &Action, window: Rect) -> u64 {
    let Some(visible) = action.bounds().and_then(|bounds| bounds.intersection(window)) else { return 0 };
    let is_filled = match action {
        Action::Circle(circle, _) => circle.filled,
        Action::Ellipse(ellipse, _) => ellipse.filled,
        Action::Polygon(rings, _) => rings.is_fill,
        _ => false,
    };
    let (width, height) = (visible.width(), visible.height());
    width + height + if is_filled { width * height / 16 } else { 0 }
}

/// The threads, started on first use. None if there is one core, or the system refuses them.
fn pool() -> Option<&'static ThreadPool> {
    static POOL: OnceLock<Option<ThreadPool>> = OnceLock::new();
    POOL.get_or_init(|| ThreadPoolBuilder::new().build().ok().filter(|pool| pool.current_num_threads() > 1))
        .as_ref()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::eval::testing::program;

    const OVERLAPPING_SHAPES: &str = "
        canvas 300 400 from -20 -30
        for i from 1 to 300 {
            let x = i * 37 % 320 - 30; let y = i * 91 % 460 - 60
            color hsl(i * 7, 0.8, 0.5)
            circle x y i % 70 filled
            circle x y i % 90 polar
            ellipse x y 9 i
            line x y 140 170
            line y x 0 0 dda float
            polygon x y x + 30 y + 70 x - 9 y + 20 filled hatch(red)
            polygon (x, y) red (x + 20, y - 50) lime (x - 15, y - 9) blue
            point x y
            print i
        }";

    #[test]
    fn any_number_of_threads_draws_the_same_picture() {
        let program = program(OVERLAPPING_SHAPES);
        let blank = program.canvas.unwrap().blank().unwrap();
        let mut expected = blank.clone();
        program.commands.iter().for_each(|command| command.action.draw(&mut expected));
        for threads in [2, 3, 7] {
            let mut frame = blank.clone();
            let pool = ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| draw_in_bands(&mut frame, &program.commands));
            assert!(frame == expected, "{threads} threads");
        }
    }

    #[test]
    fn only_much_visible_drawing_is_shared() {
        let is_shared = |statements: &str| {
            let program = program(&format!("canvas 1000 1000\n{statements}"));
            is_worth_sharing(&program.canvas.unwrap().blank().unwrap(), &program.commands)
        };
        assert!(is_shared("for i from 1 to 100 { circle 500 500 400 filled }"));
        assert!(!is_shared("for i from 1 to 100 { circle 5000 500 400 filled }"));
        assert!(!is_shared("for i from 1 to 50000 { line 0 0 20 20 }"));
        assert!(!is_shared("rect 0 0 999 999 filled; circle 500 500 400; line 0 0 999 999"));
    }
}
