//! What the engine gets from a process: a progress bar, threads and the time.

use std::sync::OnceLock;
use std::time::{Duration, Instant};

use rayon_core::{ThreadPool, ThreadPoolBuilder};

use super::progress::Bar;
use crate::model::{Caller, Job, Progress};

pub struct Process;

impl Caller for Process {
    fn start(&self, doing: &'static str, total: Option<u64>) -> Box<dyn Progress> {
        Box::new(Bar::start(doing, total))
    }

    fn threads(&self) -> usize {
        pool().map_or(1, ThreadPool::current_num_threads)
    }

    fn run(&self, jobs: Vec<Job<'_>>) {
        match pool() {
            Some(pool) => pool.scope(|scope| jobs.into_iter().for_each(|job| scope.spawn(|_| job()))),
            None => jobs.into_iter().for_each(|job| job()),
        }
    }
}

/// The threads, started on first use. None if the system refuses them.
fn pool() -> Option<&'static ThreadPool> {
    static POOL: OnceLock<Option<ThreadPool>> = OnceLock::new();
    POOL.get_or_init(|| ThreadPoolBuilder::new().build().ok()).as_ref()
}

/// The time since it was first asked for.
pub fn clock() -> Duration {
    static START: OnceLock<Instant> = OnceLock::new();
    START.get_or_init(Instant::now).elapsed()
}
