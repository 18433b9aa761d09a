//! The `runner` command.

mod command;
mod error;
mod eval;
mod files;
mod form;
mod help;
mod interrupt;
mod picture;
mod progress;
mod render;
mod script;
mod shape;
mod steps;
mod table;
