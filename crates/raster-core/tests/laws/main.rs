//! The five laws, held against slow definitions that share no code with the algorithms.

mod clipping;
mod curves;
mod fills;
mod lines;
mod paints;
mod polygons;
mod questions;
mod support;
mod transforms;
mod tuned;
