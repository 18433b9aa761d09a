//! Tests that run the real binary.

mod arguments;
mod cases;
mod check;
mod class;
mod docs;
mod errors;
mod field;
mod figures;
mod files;
mod geometry;
mod golden;
mod grade;
mod images;
mod language;
mod layers;
mod limits;
mod output;
mod practice;
mod signals;
mod strokes;
mod support;
mod terminal;
mod trace;
mod window;
