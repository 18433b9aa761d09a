//! A debugger for pixels, with no window of its own.
//!
//! [`State`] is a plain value that takes [`Input`](input::Input), and `screen` paints it.

mod camera;
pub mod input;
mod layout;
mod navigate;
mod player;
mod probe;
pub mod screen;
mod state;
#[cfg(test)]
mod tests;

pub use probe::Probe;
pub use state::{Loaded, Request, State};
