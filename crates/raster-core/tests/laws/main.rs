//! The five laws, held against slow definitions that share no code with the algorithms.

mod curves;
mod fills;
mod lines;
mod paints;
mod polygons;
mod questions;
mod runs;
mod support;
mod tuned;
