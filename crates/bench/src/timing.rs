//! Best-of-N timing. Rivals take turns on the same memory, so that noise falls on them all alike.

use std::hint::black_box;
use std::time::Instant;

/// Drawing that is ready to be timed: its shapes are already in the form that its library takes.
pub type Job<'a> = Box<dyn Fn(&mut Vec<u32>) + 'a>;

/// After this many rounds, a slow job that is far behind the two leaders stops taking turns.
const FEWEST_ROUNDS: u32 = 3;
const SLOW_MILLISECONDS: f64 = 150.0;

#[derive(Clone, Copy)]
pub struct Timing {
    pub milliseconds: f64,
    /// The pixels that the job changed.
    pub changed: usize,
}

/// Times each job on a fresh copy of `picture`. It is an error for one to draw nothing.
pub fn race(jobs: &[Job<'_>], picture: &[u32], rounds: u32) -> Result<Vec<Timing>, &'static str> {
    let mut canvas = picture.to_vec();
    let mut timings = vec![Timing { milliseconds: f64::INFINITY, changed: 0 }; jobs.len()];
    for round in 0..rounds {
        let mut ranked: Vec<f64> = timings.iter().map(|timing| timing.milliseconds).collect();
        ranked.sort_by(f64::total_cmp);
        let far_behind = SLOW_MILLISECONDS.max(2.0 * ranked.get(1).unwrap_or(&0.0));
        for (job, timing) in jobs.iter().zip(&mut timings) {
            if round >= FEWEST_ROUNDS && timing.milliseconds > far_behind {
                continue;
            }
            canvas.copy_from_slice(picture);
            // So large a copy may bypass the cache. Reading it gives every job the same warm start.
            black_box(canvas.iter().fold(0, |all, pixel| all | pixel));
            let start = Instant::now();
            job(black_box(&mut canvas));
            let milliseconds = start.elapsed().as_secs_f64() * 1e3;
            timing.milliseconds = timing.milliseconds.min(milliseconds);
            if round == 0 {
                timing.changed = canvas.iter().zip(picture).filter(|(now, before)| now != before).count();
            }
        }
    }
    if timings.iter().any(|timing| timing.changed == 0) { Err("a job drew nothing") } else { Ok(timings) }
}

/// Times one job on its own, in milliseconds.
pub fn best(job: Job<'_>, picture: &[u32], rounds: u32) -> Result<f64, &'static str> {
    Ok(race(&[job], picture, rounds)?[0].milliseconds)
}
