//! The rules of `docs/architecture.md`, held against the source of `runner`.

use std::path::PathBuf;

use crate::support::repository;

/// From the top.
const LAYERS: [&str; 8] = ["host", "session", "mark", "export", "scene", "script", "shapes", "model"];

/// Each line of a layer's code, without its tests, comments and quoted text, and where it is.
fn code_of(layer: &str) -> Vec<(String, String)> {
    let (mut folders, mut lines) = (vec![repository("crates/runner/src").join(layer)], Vec::new());
    while let Some(folder) = folders.pop() {
        for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
            if path.is_dir() && !path.ends_with("tests") {
                folders.push(path);
            } else if path.is_file() && !path.ends_with("tests.rs") {
                lines.extend(code_in(path));
            }
        }
    }
    assert!(!lines.is_empty(), "{layer}");
    lines
}

fn code_in(path: PathBuf) -> Vec<(String, String)> {
    let text = std::fs::read_to_string(&path).unwrap();
    let code = text.lines().take_while(|line| *line != "mod tests {").map(|line| {
        let unquoted: String = line.split('"').step_by(2).collect();
        unquoted.split("//").next().unwrap().to_owned()
    });
    code.enumerate().map(|(index, line)| (format!("{}:{}", path.display(), index + 1), line)).collect()
}

fn assert_unused(layers: &[&str], words: &[&str]) {
    for (place, line) in layers.iter().flat_map(|layer| code_of(layer)) {
        let mut used = line.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
        assert_eq!(used.find(|word| words.contains(word)), None, "{place}");
    }
}

#[test]
fn no_layer_uses_one_above_it() {
    for (depth, layer) in LAYERS.iter().enumerate() {
        for (place, line) in code_of(layer) {
            let used = line.split("crate::").skip(1).flat_map(|path| {
                let names = if path.starts_with('{') { usize::MAX } else { 1 };
                path.split(|letter: char| !letter.is_alphanumeric()).take(names)
            });
            assert!(!used.into_iter().any(|name| LAYERS[..depth].contains(&name)), "{place}");
        }
    }
}

#[test]
fn only_the_host_touches_the_machine() {
    let machine =
        ["fs", "env", "thread", "Path", "PathBuf", "Instant", "SystemTime", "stdin", "stdout", "stderr"];
    assert_unused(&LAYERS[1..], &[&machine[..], &["println", "eprintln"]].concat());
}

#[test]
fn only_shapes_names_a_shape() {
    let others: Vec<&str> = LAYERS.into_iter().filter(|&layer| layer != "shapes").collect();
    assert_unused(&others, &["Stored", "Line", "Polyline", "Circle", "Ellipse", "Curve", "Polygon", "Fill"]);
}
