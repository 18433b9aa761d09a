//! Draws the commands between two seed fills.
//!
//! Clipping never moves a pixel, so each thread can draw every command, in order, on a band of its own.

use raster_core::{Band, FrameBuffer};

use super::meter::area_work;
use super::{occlusion, sampled};
use crate::model::{Caller, Job};
use crate::shapes::Command;

/// The [`area_work`] from which threads repay the cost of waking them: about a millisecond's drawing.
/// Outlines are not shared: both cores would wait for the same memory.
const WORTH_SHARING: u64 = 1_000_000;
/// The work that sharing a command uses up. Smaller shapes gain nothing from it.
const COST_OF_SHARING: u64 = 100;
/// A shape is set up again on each band that it meets, so thinner bands would cost more than they share.
const FEWEST_ROWS: usize = 64;

/// None of the commands is a seed fill.
pub fn draw(frame: &mut FrameBuffer, batch: &[Command], caller: &dyn Caller) {
    let draw = if occlusion::pays(batch, frame.bounds()) { occlusion::draw } else { draw_each };
    if is_worth_sharing(frame, batch) && caller.threads() > 1 {
        draw_in_bands(frame, batch, draw, caller);
    } else {
        draw(&mut frame.band(), batch);
    }
}

fn draw_each(band: &mut Band<'_>, commands: &[Command]) {
    commands.iter().for_each(|command| command.draw(band));
}

/// One band for each thread.
fn draw_in_bands(
    frame: &mut FrameBuffer,
    commands: &[Command],
    draw: fn(&mut Band<'_>, &[Command]),
    caller: &dyn Caller,
) {
    let rows = frame.height().div_ceil(caller.threads()).max(FEWEST_ROWS);
    let jobs = frame.bands(rows).map(|mut band| -> Job<'_> { Box::new(move || draw(&mut band, commands)) });
    caller.run(jobs.collect());
}

fn is_worth_sharing(frame: &FrameBuffer, commands: &[Command]) -> bool {
    let gain = |command: &Command| area_work(command, frame.bounds()).saturating_sub(COST_OF_SHARING);
    frame.height() >= 2 * FEWEST_ROWS && sampled(commands, gain) >= WORTH_SHARING
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::script::testing::program;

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

    struct Threads(usize);

    impl Caller for Threads {
        fn threads(&self) -> usize {
            self.0
        }

        fn run(&self, jobs: Vec<Job<'_>>) {
            std::thread::scope(|scope| jobs.into_iter().for_each(|job| drop(scope.spawn(job))));
        }
    }

    #[test]
    fn any_number_of_threads_draws_the_same_picture() {
        let program = program(OVERLAPPING_SHAPES);
        let blank = program.canvas.unwrap().blank().unwrap();
        let mut expected = blank.clone();
        program.commands.iter().for_each(|command| command.draw(&mut expected.band()));
        for (threads, draw) in
            [(2, draw_each as fn(&mut Band<'_>, &[Command])), (3, occlusion::draw), (7, draw_each)]
        {
            let mut frame = blank.clone();
            draw_in_bands(&mut frame, &program.commands, draw, &Threads(threads));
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
        assert!(!is_shared("for i from 1 to 5000 { circle 500 500 400; line 0 0 999 999 }"));
        assert!(!is_shared("rect 0 0 999 999 filled; circle 500 500 400; line 0 0 999 999"));
    }
}
