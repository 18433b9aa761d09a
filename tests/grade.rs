//! `runner grade`, on real programs.

use std::path::Path;
use std::process::Command;
use std::sync::OnceLock;

use serde_json::{Value, json};

use crate::support::{Outcome, repository, runner};

fn student() -> &'static str {
    static PROGRAM: OnceLock<String> = OnceLock::new();
    PROGRAM.get_or_init(|| {
        let program = Path::new(env!("CARGO_TARGET_TMPDIR"))
            .join("student")
            .with_extension(std::env::consts::EXE_EXTENSION);
        let mut rustc = Command::new("rustc");
        Outcome::of(rustc.args(["--edition=2024", "-o"]).args([&program, &repository("tests/student.rs")]))
            .stdout_with(0);
        program.into_os_string().into_string().unwrap()
    })
}

fn grade(options: &[&str], words: &str) -> Outcome {
    Outcome::of(runner().arg("grade").args(options).args(["--", student()]).args(words.split(' ')))
}

fn report(options: &[&str], words: &str, status: i32) -> Value {
    serde_json::from_str(&grade(&[options, &["--format", "json"]].concat(), words).stdout_with(status))
        .unwrap()
}

const TASKS: [(&str, &str, &[&str]); 5] = [
    (
        "line",
        "line",
        &[
            "no-steep-case",
            "y-only-rises",
            "left-to-right-only",
            "no-last-pixel",
            "no-first-pixel",
            "one-step-too-many",
            "signs-lost",
            "updated-before-test",
            "major-axis-stuck",
            "no-steep-case y-only-rises",
            "no-last-pixel updated-before-test",
        ],
    ),
    ("line dda", "dda", &["integer-slope", "not-rounded", "no-last-pixel", "integer-slope no-last-pixel"]),
    (
        "circle",
        "circle",
        &["no-start", "missing-mirrors", "stops-before-diagonal", "old-x-y", "no-start old-x-y"],
    ),
    (
        "ellipse",
        "ellipse",
        &["no-tips", "ellipse-update", "one-step-too-many", "missing-mirrors", "ellipse-update no-tips"],
    ),
    ("polygon", "polygon", &["min-to-max", "truncated-crossings", "min-to-max truncated-crossings"]),
];

#[test]
fn right_programs_pass() {
    for (statement, task, _) in TASKS {
        let text = grade(&[statement], task).stdout_with(0);
        assert!(text.starts_with("Right: all ") && !text.contains("FAIL"), "{text}");
    }
}

#[test]
fn each_slip_is_named_and_no_other() {
    for (statement, task, mistakes) in TASKS {
        for mistakes in mistakes {
            let report = report(&[statement], &format!("{task} {mistakes}"), 1);
            let mut causes: Vec<String> = serde_json::from_value(report["causes"].clone()).unwrap();
            causes.sort();
            assert_eq!(causes.join(" "), *mistakes, "{statement}: {report}");
        }
    }
}

#[test]
fn a_convention_differs_and_passes_if_it_is_accepted_or_asked_for() {
    let differs = report(&["line"], "line ties-stay", 1);
    assert_eq!([&differs["verdict"], &differs["matches"]], ["differs", "ties stay"]);
    assert_eq!(report(&["line", "--accept", "conventions"], "line ties-stay", 0)["pass"], true);
    assert_eq!(report(&["line ties stay"], "line ties-stay", 0)["verdict"], "right");
    assert_eq!(report(&["line", "--accept", "conventions"], "line ties-stay crashes", 1)["pass"], false);
}

#[test]
fn the_numbers_go_where_the_templates_say() {
    grade(&["circle", "--input", "{r}"], "circle").stdout_with(0);
    grade(&["line", "--input", "{x0},{y0}\\n{x1},{y1}"], "line").stdout_with(0);
    grade(&["polygon", "--input", "{n}\\n{vertices}"], "polygon").stdout_with(0);
    grade(&["line"], "line deaf {x0} {y0} {x1} {y1}").stdout_with(0);
    grade(&["line"], "line deaf {y0} {x0} {y1} {x1}").stdout_with(1);
    assert!(grade(&["circle", "--input", "{radius}"], "circle").error().contains("`{radius}`"));
}

#[test]
fn a_crash_a_hang_or_a_flood_fails_its_own_cases() {
    for (mistake, timeout, says) in
        [("crashes", "60", "dx is 0"), ("floods", "60", "prints without end"), ("hangs", "2", "after 2 s")]
    {
        let report = report(&["line", "--timeout", timeout], &format!("line {mistake}"), 1);
        let failed = report["cases"].as_array().unwrap().iter().filter(|case| case["pass"] == false);
        let failed: Vec<_> = failed
            .map(|case| json!([case["kind"], case["summary"].as_str().unwrap().contains(says)]))
            .collect();
        assert_eq!(
            json!(failed),
            json!([["vertical", true], ["vertical", true], ["one point", true]]),
            "{report}"
        );
    }
}

#[test]
fn what_cannot_be_graded_is_an_error() {
    assert!(grade(&["fill"], "line").error().contains("cannot be graded"));
    assert!(grade(&["line 0 0 4 2"], "line").error().contains("chooses the numbers itself"));
    assert!(grade(&["line", "--timeout", "0"], "line").error().contains("more than 0"));
    let error = Outcome::of(runner().args(["grade", "line", "--", "no-such-program a.py"])).error();
    assert!(error.contains("cannot run") && error.contains("no shell"), "{error}");
}

#[test]
#[cfg(target_os = "linux")]
fn no_process_is_left_behind() {
    let program = "sleep 600 & echo $! >> pids; setsid sleep 600 & echo $! >> pids; echo $$ >> pids; [ -z $1 ] || sleep $1";
    let grade = r#""$RUNNER" grade circle --timeout"#;
    for command in [
        format!("{grade} 60 -- sh program"),
        format!("{grade} 0.5 -- sh program 600"),
        format!(
            "{grade} 60 -- sh program 600 & until [ $(wc -l < pids) = 3 ]; do sleep 0.01; done; kill $!; wait"
        ),
    ] {
        let folder = crate::support::Folder::with(&[("program", program), ("pids", "")]);
        folder.shell(&command);
        let pids = String::from_utf8(folder.read("pids")).unwrap();
        assert!(
            pids.lines().count() >= 3 && pids.lines().all(|pid| !Path::new("/proc").join(pid).exists()),
            "{command}"
        );
    }
}
