//! `runner test`, and the project's own golden files.

use crate::support::{Folder, Outcome, runner};

#[test]
fn the_programs_match_their_golden_files() {
    Outcome::of(runner().args(["test", "programs"])).stdout_with(0);
}

#[test]
fn the_warnings_of_drawing_are_as_they_were_blessed() {
    Outcome::of(runner().args(["test", "tests/warnings"])).stdout_with(0);
}

#[test]
fn blessing_writes_what_each_script_needs() {
    let scripts = [
        ("small.draw", "point 0 0"),
        ("large.draw", "circle 0 0 90"),
        ("asks.draw", "point 0 0; print 1"),
        ("bad.draw", "circel"),
    ];
    let folder = Folder::with(&scripts);
    assert!(folder.run(&["test", "."]).stdout_with(1).ends_with("0 scripts passed, 4 failed\n"));
    folder.run(&["test", ".", "--bless"]).stdout_with(0);
    let goldens: Vec<String> = folder.names().into_iter().filter(|name| !name.ends_with(".draw")).collect();
    assert_eq!(goldens, ["asks.trace", "asks.txt", "bad.stderr", "large.png", "small.txt"]);
    assert!(!folder.run(&["test", ".", "--bless"]).stdout_with(0).contains("wrote"));
    // Diagnostics are the same from any folder.
    Outcome::of(runner().arg("test").arg(folder.path(""))).stdout_with(0);
}

#[test]
fn a_failure_shows_the_pixels_or_the_lines() {
    let folder = Folder::with(&[("a.draw", "line 0 0 4 2"), ("a.trace", ""), ("a.png", ""), ("a.txt", "")]);
    folder.run(&["test", "a.draw", "--bless"]).stdout_with(0);
    folder.write("a.draw", "line 0 0 4 2 ties stay");
    let report = folder.run(&["test", "a.draw"]).stdout_with(1);
    assert_eq!(report.matches("2 pixels missing: (1, 1), (3, 2)").count(), 2, "{report}");
    assert!(report.contains("-  1  -4  2  1") && report.contains("+  1  4  2  1"), "{report}");
    folder.write("a.draw", "line 1 0 5 2");
    assert!(
        folder
            .run(&["test", "a.draw"])
            .stdout_with(1)
            .contains("it goes from (-1, 3) to (5, -1), but the picture goes from (0, 3)")
    );
}

#[test]
fn golden_files_survive_a_windows_checkout() {
    let folder = Folder::with(&[("a.draw", "circle 0 0 3\nfill 0 0 boundary8 red\nprint \"é\"\n")]);
    folder.run(&["test", ".", "--bless"]).stdout_with(0);
    for name in folder.names() {
        folder.write(
            &name,
            format!("\u{feff}{}", String::from_utf8(folder.read(&name)).unwrap().replace('\n', "\r\n")),
        );
    }
    assert_eq!(folder.names().len(), 4);
    folder.run(&["test", "."]).stdout_with(0);
}

#[test]
fn no_script_and_an_orphan_both_fail() {
    assert_eq!(Folder::with(&[]).run(&["test", "."]).stdout_with(1), "FAIL  no .draw script was found\n");
    let folder = Folder::with(&[("a.draw", "point 0 0"), ("gone.trace", "")]);
    assert!(folder.run(&["test", ".", "--bless"]).stdout_with(1).contains("FAIL  ./gone.trace"));
    assert!(folder.run(&["test", "lost"]).error().contains("cannot read lost"));
}

#[test]
fn blessing_loses_neither_an_input_nor_the_goldens_of_a_broken_script() {
    let folder = Folder::with(&[("tile.draw", "point 0 0"), ("wall.draw", "point 0 0 image(\"tile.png\")")]);
    folder.run(&["-e", "point 0 0 red", "-o", "tile.png"]).stdout_with(0);
    let tile = folder.read("tile.png");
    assert!(
        folder.run(&["test", ".", "--bless"]).error().contains("tile.png is an image that a script reads")
    );
    assert_eq!(folder.read("tile.png"), tile);

    folder.run(&["test", "wall.draw", "--bless"]).stdout_with(0);
    folder.write("wall.draw", "pont 0 0");
    assert!(folder.run(&["test", "wall.draw", "--bless"]).stdout_with(1).contains("the script fails"));
    assert_eq!(folder.names(), ["tile.draw", "tile.png", "wall.draw", "wall.txt"]);
}
