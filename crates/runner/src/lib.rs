//! The `runner` command.

mod command;
mod files;
mod interrupt;
mod picture;
