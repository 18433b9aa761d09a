//! Playing: turns time into steps.

use std::time::Duration;

const SLOWEST: u32 = 1;
const FASTEST: u32 = 1 << 20;
/// Until the user picks a speed, a script takes about this long at most.
const USUAL_SECONDS: f64 = 30.0;
/// After a slow frame or a suspend, playing goes on from where it was.
const LONGEST_TICK: Duration = Duration::from_millis(250);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Player {
    pub is_playing: bool,
    /// Steps a second, once the user has chosen.
    chosen_speed: Option<u32>,
    /// Steps a second for the statement in hand, until then.
    usual_speed: u32,
    /// The part of a step that is due.
    owed: f64,
}

impl Player {
    /// An exercise plays slowly enough to read; a long statement or script, fast enough to finish.
    pub fn suit(&mut self, step_count: usize, statement_count: usize) {
        let seconds = (USUAL_SECONDS / statement_count.max(1) as f64).min(USUAL_SECONDS / 2.0);
        self.usual_speed = ((step_count as f64 / seconds) as u32).clamp(2, FASTEST).next_power_of_two();
    }

    pub fn speed(&self) -> u32 {
        self.chosen_speed.unwrap_or(self.usual_speed)
    }

    pub fn change_speed(&mut self, is_faster: bool) {
        let speed = if is_faster { self.speed() * 2 } else { self.speed() / 2 };
        self.chosen_speed = Some(speed.clamp(SLOWEST, FASTEST));
    }

    /// The first step comes at once, so that the key is seen to work.
    pub fn toggle(&mut self) {
        (self.is_playing, self.owed) = (!self.is_playing, 1.0);
    }

    pub fn steps_in(&mut self, elapsed: Duration) -> usize {
        if !self.is_playing {
            return 0;
        }
        let due = self.owed + elapsed.min(LONGEST_TICK).as_secs_f64() * f64::from(self.speed());
        self.owed = due.fract();
        due as usize
    }
}
