//! Each library's calls for a workload. All draw on the same 32-bit pixels, on one thread.

mod clipline;
mod embedded_graphics;
mod imageproc;
#[cfg(any(llvmpipe, sdl))]
mod meshes;
#[cfg(any(opencv, libgd))]
mod native;
pub mod ours;
mod tiny_skia;

use crate::timing::Job;
use crate::workload::Workload;

pub struct Peer {
    pub name: &'static str,
    /// Its fastest way to draw the workload, if it has one.
    pub job: fn(&Workload) -> Option<Job<'_>>,
}

pub const PEERS: &[Peer] = &[
    Peer { name: "clipline", job: clipline::job },
    Peer { name: "imageproc", job: imageproc::job },
    Peer { name: "embedded-graphics", job: embedded_graphics::job },
    Peer { name: "tiny-skia", job: tiny_skia::job },
    #[cfg(opencv)]
    Peer { name: "OpenCV", job: native::opencv },
    #[cfg(libgd)]
    Peer { name: "libgd", job: native::libgd },
    #[cfg(llvmpipe)]
    Peer { name: "llvmpipe", job: meshes::llvmpipe },
    #[cfg(sdl)]
    Peer { name: "SDL", job: meshes::sdl },
];
