//! Best-of-N timing. Every job of a table takes its turn in each round, so that a slow spell of the
//! machine falls on them all alike.

use std::hint::black_box;
use std::time::Instant;

/// Drawing that is ready to be timed: its shapes are already in the form that its library takes.
pub type Job<'a> = Box<dyn Fn(&mut Vec<u32>) + 'a>;

/// After this many rounds, a slow job that is far behind the two leaders of its race stops taking turns.
const FEWEST_ROUNDS: u32 = 3;
const SLOW_MILLISECONDS: f64 = 150.0;

#[derive(Clone, Copy)]
pub struct Timing {
    pub milliseconds: f64,
    /// The pixels that the job changed.
    pub changed: usize,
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
        Self { timings: vec![Timing { milliseconds: f64::INFINITY, changed: 0 }; jobs.len()], jobs, picture }
    }

    fn run_round(&mut self, round: u32, canvas: &mut Vec<u32>) {
        let mut ranked: Vec<f64> = self.timings.iter().map(|timing| timing.milliseconds).collect();
        ranked.sort_by(f64::total_cmp);
        let far_behind = ranked.get(1).map_or(f64::INFINITY, |second| SLOW_MILLISECONDS.max(2.0 * second));
        for (job, timing) in self.jobs.iter().zip(&mut self.timings) {
            if round >= FEWEST_ROUNDS && timing.milliseconds > far_behind {
                continue;
            }
            self.picture.clone_into(canvas);
            // So large a copy may bypass the cache. Reading it gives every job the same warm start.
            black_box(canvas.iter().fold(0, |all, pixel| all | pixel));
            let start = Instant::now();
            job(black_box(canvas));
            timing.milliseconds = timing.milliseconds.min(start.elapsed().as_secs_f64() * 1e3);
            if round == 0 {
                timing.changed =
                    canvas.iter().zip(self.picture).filter(|(now, before)| now != before).count();
            }
        }
    }
}

/// Times every job. It is an error for one to draw nothing.
pub fn run(races: &mut [Race<'_>], rounds: u32) -> Result<(), &'static str> {
    let mut canvas = Vec::new();
    for round in 0..rounds {
        races.iter_mut().for_each(|race| race.run_round(round, &mut canvas));
    }
    let all_drew = races.iter().flat_map(|race| &race.timings).all(|timing| timing.changed > 0);
    if all_drew { Ok(()) } else { Err("a job drew nothing") }
}
