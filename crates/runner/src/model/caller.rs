//! What the engine gets from whoever runs it, so that it touches no machine itself.

use std::time::Duration;

/// The time since any fixed moment.
pub type Clock = fn() -> Duration;

pub type Job<'a> = Box<dyn FnOnce() + Send + 'a>;

pub trait Caller: Sync {
    /// Long work begins, and lasts until the result is dropped. `total` is how much there is, if that is known.
    fn start(&self, _doing: &'static str, _total: Option<u64>) -> Box<dyn Progress> {
        Box::new(Alone)
    }

    /// Whether the result is no longer wanted. Once it is true it stays so, and the work soon ends with
    /// [`Error::Cancelled`](super::Error::Cancelled).
    fn is_cancelled(&self) -> bool {
        false
    }

    /// How many jobs can run at once.
    fn threads(&self) -> usize {
        1
    }

    /// Returns when all are done.
    fn run(&self, jobs: Vec<Job<'_>>) {
        jobs.into_iter().for_each(|job| job());
    }
}

pub trait Progress: Sync {
    fn advance(&self, _by: u64) {}
}

/// One thread, and nobody watching.
pub struct Alone;

impl Caller for Alone {}

impl Progress for Alone {}
