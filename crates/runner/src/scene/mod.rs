//! What the window, SVG figures and GIF animations share: a script's steps in time, the marks that explain
//! a step, and the painting of a picture with its grid and axes.

pub mod axes;
mod glyphs;
pub mod marks;
mod overlay;
pub mod stage;
#[cfg_attr(not(feature = "window"), allow(dead_code, unused_imports))]
pub mod stepper;
pub mod surface;
pub mod text;
pub mod theme;
pub mod timeline;
pub mod view;
