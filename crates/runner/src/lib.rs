//! The `runner` command, which draws `.draw` scripts, shows their working and marks answers.
//!
//! Its interface is its command line. To draw from Rust, use the `raster-core` crate.

// The page has no use for the parts that only the host calls.
#![cfg_attr(target_family = "wasm", allow(dead_code, unused_imports))]

// The layers, from the top. Each uses only those after it.
#[doc(hidden)]
pub mod fuzzing;

#[cfg(not(target_family = "wasm"))]
mod host;

#[doc(hidden)]
pub mod session;

mod mark;

mod export;

mod scene;

mod script;

mod shapes;

mod model;

#[cfg(target_os = "linux")]
#[doc(hidden)]
pub use host::LargePages;
#[cfg(not(target_family = "wasm"))]
#[doc(hidden)]
pub use host::{clock, main};
#[cfg(feature = "window")]
#[doc(hidden)]
pub use scene::stepper::Probe;
