//! `*` and `?` in the paths of a command line, which the shells of Windows leave to the program.

use std::path::{Path, PathBuf};

use glob::MatchOptions;

/// Each pattern becomes the paths that it matches, in order. A path that exists is no pattern, and a pattern
/// that matches nothing stays as it is, for the error to name.
pub fn expand(paths: &[PathBuf]) -> Vec<PathBuf> {
    paths.iter().flat_map(|path| matches(path).unwrap_or_else(|| vec![path.clone()])).collect()
}

fn matches(path: &Path) -> Option<Vec<PathBuf>> {
    let pattern = path.to_str().filter(|text| text.contains(['*', '?']) && !path.exists())?;
    let options = MatchOptions { case_sensitive: !cfg!(windows), ..MatchOptions::new() };
    // Brackets are plain letters on Windows.
    let found = glob::glob_with(&pattern.replace('[', "[[]"), options).ok()?.flatten();
    // Not left to `glob`, whose own rule panics on a name that is not Unicode.
    let is_hidden =
        |path: &Path| path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
    let found: Vec<PathBuf> = found.filter(|found| is_hidden(path) || !is_hidden(found)).collect();
    (!found.is_empty()).then_some(found)
}
