//! The `runner` command.
