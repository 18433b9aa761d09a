//! The five laws, held against slow definitions that share no code with the algorithms.

mod arcs;
mod clipping;
mod courses;
mod curves;
mod dashes;
mod fills;
mod lines;
mod outlines;
mod paints;
mod polygons;
mod questions;
mod splines;
mod strokes;
mod support;
mod text;
mod transforms;
mod truth;
mod tuned;
mod wu;
