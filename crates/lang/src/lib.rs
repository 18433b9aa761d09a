//! The `.draw` language.
