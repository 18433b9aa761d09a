//! Each library's calls for a workload. All draw on the same 32-bit pixels, on one thread.

mod clipline;
mod embedded_graphics;
mod imageproc;
#[cfg(any(opencv, libgd))]
mod native;
pub mod ours;
mod tiny_skia;

use crate::timing::Job;
use crate::workload::Workload;

pub struct Peer {
    pub name: &'static str,
    /// The ways that it has to draw the workload, of which the fastest counts.
    pub jobs: fn(&Workload) -> Vec<Job<'_>>,
}

pub const PEERS: &[Peer] = &[
    Peer { name: "clipline", jobs: clipline::jobs },
    Peer { name: "imageproc", jobs: imageproc::jobs },
    Peer { name: "embedded-graphics", jobs: embedded_graphics::jobs },
    Peer { name: "tiny-skia", jobs: tiny_skia::jobs },
    #[cfg(opencv)]
    Peer { name: "OpenCV", jobs: native::opencv },
    #[cfg(libgd)]
    Peer { name: "libgd", jobs: native::libgd },
];
