//! Clipping, against definitions in exact fractions from another library.

mod extremes;
mod lines;
mod plane;
mod polygons;
mod scissors;
mod windows;
mod worked;
