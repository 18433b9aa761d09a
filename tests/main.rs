//! Tests that run the real binary.

mod cases;
mod check;
mod docs;
mod errors;
mod figures;
mod files;
mod golden;
mod images;
mod language;
mod layers;
mod limits;
mod output;
mod support;
mod trace;
mod window;
