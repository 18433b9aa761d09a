//! The words that every layer shares, and what a family of shapes must provide.

mod action;
mod arguments;
pub mod budget;
mod caller;
mod canvas;
mod error;
pub mod form;
pub mod key;
pub mod number;
pub mod overlay;
mod pixel_set;
pub mod pixels;
pub mod slip;
pub mod solution;
mod spread;
pub mod table;
pub mod value;
pub mod words;

pub use action::{Action, Drawing, Figures, Ground, Part, Quality, Reading, Step, Steps};
pub use arguments::Arguments;
pub use caller::{Alone, Caller, Clock, Job, Progress};
pub use canvas::Canvas;
pub use error::{Error, reason};
pub use pixel_set::PixelSet;
pub use spread::{Commands, Comparison, Mask, Packed, Plots, Review, Spread, addresses_of};

/// The first error stops a script.
pub type Outcome<T = ()> = Result<T, lang::Diagnostic>;
