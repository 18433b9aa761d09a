//! What the engine gets from a process: a progress bar, threads, memory and the time.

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

    #[cfg(target_os = "linux")]
    fn prepare(&self, pixels: &mut [u32]) {
        ask_for_large_pages(pixels);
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

/// With small pages, nearly every row of a picture is a page fault, and then a miss in the address cache.
#[cfg(target_os = "linux")]
fn ask_for_large_pages(pixels: &mut [u32]) {
    const LARGE_PAGE: usize = 2 << 20;
    // The greatest small page of any processor.
    const SMALL_PAGE: usize = 64 << 10;
    let start = pixels.as_ptr().align_offset(SMALL_PAGE).min(pixels.len());
    let pixels = &mut pixels[start..];
    let length = size_of_val(pixels) / SMALL_PAGE * SMALL_PAGE;
    for advice in
        [libc::MADV_HUGEPAGE, libc::MADV_POPULATE_WRITE].into_iter().filter(|_| length >= LARGE_PAGE)
    {
        // SAFETY: the pages are within the slice, and neither advice changes what they hold. A system that
        // lacks one refuses it, which does no harm.
        unsafe { libc::madvise(pixels.as_mut_ptr().cast(), length, advice) };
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
