//! Any bytes as an answer for `--check`.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| runner::fuzzing::answer(bytes));
