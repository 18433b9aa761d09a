//! The `runner` command.

mod command;
mod eval;
mod files;
mod form;
mod help;
mod interrupt;
mod picture;
