//! A whole class at once.

use serde_json::{Value, json};

use crate::support::Folder;

const RIGHT: &str = "(0,0) (1,1) (2,1) (3,2) (4,2)";

fn class() -> Folder {
    Folder::with(&[
        ("line.draw", "line 0 0 4 2"),
        ("in/a.txt", RIGHT),
        ("in/b.txt", "(0,0) (1,0) (2,1) (3,1) (4,2)"),
        ("in/c/late.txt", "(1,1) (2,1) (3,2) (4,2)"),
        ("in/d.txt", ""),
        ("in/e.csv", "k,p,x,y\n0,0,1,1\n1,-3,2,1\n2,0,3,2\n3,-4,4,2"),
        ("in/.DS_Store", "?"),
        ("in/__MACOSX/a.txt", "?"),
    ])
}

fn gradebook(folder: &Folder, arguments: &[&str], status: i32) -> Vec<Vec<String>> {
    let text = folder.run(&[arguments, &["--format", "csv"]].concat()).stdout_with(status);
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    reader.records().map(|row| row.unwrap().iter().map(|cell| cell.replace('\\', "/")).collect()).collect()
}

#[test]
fn a_folder_gives_a_line_for_each_and_a_count_of_each_cause() {
    let text = class().run(&["line.draw", "--check", "in"]).stdout_with(1).replace('\\', "/");
    let verdicts: Vec<_> = text
        .lines()
        .take(5)
        .map(|line| line.split_whitespace().take(2).collect::<Vec<_>>().join(" "))
        .collect();
    assert_eq!(
        verdicts,
        [
            "in/a.txt Right:",
            "in/b.txt Differs:",
            "in/c/late.txt Wrong:",
            "in/d.txt Unreadable:",
            "in/e.csv Wrong:"
        ]
    );
    assert!(text.ends_with("1 of 5 answers passed: 1 right, 1 differs, 2 wrong, 1 unreadable\n     1  no-first-pixel\n     1  ties stay\n"), "{text}");
}

#[test]
fn the_gradebooks_have_each_verdict_and_cause() {
    let rows = gradebook(&class(), &["line.draw", "--check", "in", "--accept", "conventions"], 1);
    assert_eq!(rows[1][..6], ["in/b.txt", "true", "differs", "", "ties stay", ""]);
    assert_eq!(rows[2][..6], ["in/c/late.txt", "false", "wrong", "no-first-pixel", "", ""]);
    assert_eq!(rows[4][..6], ["in/e.csv", "false", "wrong", "", "", "1"]);
    let arguments = ["line.draw", "--check", "in/a.txt", "lost.txt", "in/c/late.txt", "--format", "json"];
    let reports: Vec<Value> = serde_json::from_str(&class().run(&arguments).stdout_with(1)).unwrap();
    let brief: Value =
        reports.iter().map(|report| json!([report["file"], report["verdict"], report["causes"]])).collect();
    assert_eq!(
        brief,
        json!([
            ["in/a.txt", "right", []],
            ["lost.txt", "unreadable", []],
            ["in/c/late.txt", "wrong", ["no-first-pixel"]]
        ])
    );
}

#[test]
fn a_file_name_stays_text_in_a_spreadsheet() {
    let folder = Folder::with(&[("=1+1", RIGHT), ("007", RIGHT), ("@a,b", RIGHT), ("a;=b", RIGHT)]);
    let rows = gradebook(&folder, &["-e", "line 0 0 4 2", "--check", "*"], 0);
    assert_eq!(rows.iter().map(|row| &row[0]).collect::<Vec<_>>(), ["'007", "'=1+1", "'@a,b", "a;'=b"]);
}

#[test]
fn the_script_may_come_last_and_is_no_answer_itself() {
    let folder = Folder::with(&[("line.draw", "line 0 0 4 2"), ("a.txt", RIGHT), ("b.txt", RIGHT)]);
    assert!(folder.run(&["--check", "a.txt", "line.draw"]).stdout_with(0).starts_with("Right"));
    assert_eq!(gradebook(&folder, &["--check", "a.txt", "b.txt", "line.draw"], 0).len(), 2);
    assert_eq!(gradebook(&folder, &["line.draw", "--check", "."], 0).len(), 2);
}

#[test]
fn a_folder_with_no_answers_is_an_error() {
    let folder = Folder::with(&[("in/.hidden", RIGHT)]);
    assert!(
        folder.run(&["-e", "line 0 0 4 2", "--check", "in"]).error().contains("there are no answers in in")
    );
}
