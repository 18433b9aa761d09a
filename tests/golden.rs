//! `runner test`, and the project's own golden files.

use crate::support::{Folder, Outcome, repository, runner};

/// Our own files must match to the letter, so they may not pass with a note.
fn assert_exact(path: &str) {
    let report = Outcome::of(runner().args(["test", path])).stdout_with(0);
    assert!(!report.contains("note:"), "{report}");
}

#[test]
fn the_programs_match_their_golden_files() {
    assert_exact("programs");
}

#[test]
fn the_warnings_of_drawing_are_as_they_were_blessed() {
    assert_exact("tests/warnings");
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
    assert!(
        folder
            .run(&["test", ".", "--bless"])
            .stdout_with(1)
            .contains(&format!("FAIL  .{}gone.trace", std::path::MAIN_SEPARATOR))
    );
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

/// The first release wrote these, so they are never blessed again.
#[test]
fn the_files_of_the_first_release_pass_from_any_folder() {
    for (folder, path) in [("", "tests/first-release"), ("tests/first-release", ".")] {
        let report =
            Outcome::of(runner().current_dir(repository(folder)).args(["test", path])).stdout_with(0);
        assert_eq!(report.matches("note: ").count(), 3, "{report}");
        assert!(report.contains("lacks a newer warning (this `rgb` is all but black)"), "{report}");
    }
}

#[test]
fn a_missing_image_is_blessed_without_its_folder() {
    let folder = Folder::with(&[("deep/a.draw", "color image('lost.png')")]);
    folder.run(&["test", "deep", "--bless"]).stdout_with(0);
    assert!(!String::from_utf8(folder.read("deep/a.stderr")).unwrap().contains("deep"));
    assert_exact(folder.path("").to_str().unwrap());
}

#[test]
fn only_advice_and_foreign_words_may_differ_in_stored_diagnostics() {
    let (missing, advised) = ("color image('lost.png')", "point 0 0 pattern(red, none, '#x') # │ Help: x");
    for (script, now, stored, passes) in [
        (missing, "no such file or directory", "das System kann die Datei nicht finden.", true),
        (missing, "no such file or directory", "the image is damaged: it ends early", false),
        (missing, "image `lost.png`", "image `other.png`", false),
        (advised, "rows are equally wide", "rows are\n   │       alike", true),
        (advised, "─ here", "─ there", false),
        (advised, "Help: x", "Help: y", false),
        (advised, "Help: rows", "Note: rows", false),
    ] {
        let folder = Folder::with(&[("a.draw", script)]);
        folder.run(&["test", ".", "--bless"]).stdout_with(0);
        let blessed = String::from_utf8(folder.read("a.stderr")).unwrap();
        folder.write("a.stderr", blessed.replace(now, stored));
        let report = folder.run(&["test", "."]).stdout_with(i32::from(!passes));
        assert_eq!(report.contains("note: a.stderr differs only in advice"), passes, "{report}");
        folder.run(&["test", ".", "--bless"]).stdout_with(0);
        assert_eq!(folder.read("a.stderr"), blessed.as_bytes());
    }
}

#[test]
fn a_warning_that_is_as_old_as_the_stored_file_may_not_come_or_go() {
    for (before, after) in [
        ("point 1 0 black", "point 0.5 0 black"),
        ("point 1 0", "point 1 0; fill 1 0 black"),
        ("point 1 0 rgb(0.1, 0, 0)", "point 1 0 rgb(0, 0, 0)"),
        ("point 1 0 rgb(0.1, 0, 0)", "point 1 0 rgb(0.2, 0, 0)"),
    ] {
        let folder = Folder::with(&[("a.draw", before), ("a.stderr", "")]);
        folder.run(&["test", ".", "--bless"]).stdout_with(0);
        folder.write("a.draw", after);
        assert!(folder.run(&["test", "."]).stdout_with(1).contains("a.stderr: the text differs"), "{after}");
    }
}
