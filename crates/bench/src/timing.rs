//! Best-of-N timing. Every job of a table takes its turn in each round, so that a slow spell of the
//! machine falls on them all alike.

use std::hint::black_box;
use std::time::Instant;

/// Drawing that is ready to be timed: its shapes are already in the form that its library takes.
pub type Job<'a> = Box<dyn Fn(&mut Vec<u32>) + 'a>;

/// A job that is far behind the two leaders of its race stops taking turns once it has had this long.
const PATIENCE_MILLISECONDS: f64 = 300.0;
const FAR_BEHIND: f64 = 3.0;

#[derive(Clone, Copy)]
pub struct Timing {
    pub milliseconds: f64,
    /// The pixels that the job changed.
    pub changed: usize,
    spent: f64,
    has_stopped: bool,
}

/// Rival jobs, each of which draws on a fresh copy of the same picture, in the same memory.
pub struct Race<'a> {
    jobs: Vec<Job<'a>>,
    picture: &'a [u32],
    /// One for each job.
    pub timings: Vec<Timing>,
}

impl<'a> Race<'a> {
    pub fn new(jobs: Vec<Job<'a>>, picture: &'a [u32]) -> Self {
        let timing = Timing { milliseconds: f64::INFINITY, changed: 0, spent: 0.0, has_stopped: false };
        Self { timings: vec![timing; jobs.len()], jobs, picture }
    }

    pub fn run_round(&mut self, canvas: &mut Vec<u32>) {
        for (job, timing) in self.jobs.iter().zip(&mut self.timings).filter(|(_, timing)| !timing.has_stopped)
        {
            self.picture.clone_into(canvas);
            // So large a copy may bypass the cache. Reading it gives every job the same warm start.
            black_box(canvas.iter().fold(0, |all, pixel| all | pixel));
            let start = Instant::now();
            job(black_box(canvas));
            let milliseconds = start.elapsed().as_secs_f64() * 1e3;
            if timing.spent == 0.0 {
                timing.changed =
                    canvas.iter().zip(self.picture).filter(|(now, before)| now != before).count();
            }
            (timing.milliseconds, timing.spent) =
                (timing.milliseconds.min(milliseconds), timing.spent + milliseconds);
        }
        self.stop_stragglers();
    }

    fn stop_stragglers(&mut self) {
        let mut ranked: Vec<f64> = self.timings.iter().map(|timing| timing.milliseconds).collect();
        ranked.sort_by(f64::total_cmp);
        let limit = ranked.get(1).map_or(f64::INFINITY, |second| FAR_BEHIND * second);
        for timing in &mut self.timings {
            timing.has_stopped |= timing.milliseconds > limit && timing.spent > PATIENCE_MILLISECONDS;
        }
    }

    /// Each job's best time since the last call. One that has stopped keeps the time that it had.
    pub fn take_milliseconds(&mut self) -> Vec<f64> {
        let times = self.timings.iter().map(|timing| timing.milliseconds).collect();
        for timing in self.timings.iter_mut().filter(|timing| !timing.has_stopped) {
            timing.milliseconds = f64::INFINITY;
        }
        times
    }

    /// It is an error for a job to draw nothing.
    pub fn check(&self) -> Result<(), &'static str> {
        if self.timings.iter().all(|timing| timing.changed > 0) { Ok(()) } else { Err("a job drew nothing") }
    }
}

/// Times every job.
pub fn run(races: &mut [Race<'_>], rounds: u32) -> Result<(), &'static str> {
    let mut canvas = Vec::new();
    for _ in 0..rounds {
        races.iter_mut().for_each(|race| race.run_round(&mut canvas));
    }
    races.iter().try_for_each(Race::check)
}
