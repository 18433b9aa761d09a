//! An answer of each kind that is seen in published tables and in the output of students' programs.

use serde_json::Value;

use crate::support::{Folder, draw};

#[test]
fn every_answer_gets_its_verdict_its_step_and_its_cause() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("cases/field/index.json")).unwrap();
    assert_eq!(cases.len(), 43);
    for case in cases {
        let file = format!("tests/cases/field/{}", case["file"].as_str().unwrap());
        let mut arguments = vec!["--check", &file, "--format", "json"];
        arguments.extend(case["flags"].as_array().into_iter().flatten().map(|flag| flag.as_str().unwrap()));
        let outcome = draw(case["script"].as_str().unwrap(), &arguments);
        assert_eq!(case["exit"], outcome.status.unwrap(), "{file}: {}{}", outcome.stdout, outcome.stderr);
        let report: Value = serde_json::from_str(&outcome.stdout).unwrap();
        let causes = report["causes"].as_array().unwrap();
        if let Some(acceptable) = case["cause"].as_array() {
            assert!(
                !causes.is_empty() && causes.iter().all(|cause| acceptable.contains(cause)),
                "{file}: {report}"
            );
        }
        if !case["step"].is_null() {
            assert_eq!(report["first_wrong"]["step"], case["step"], "{file}");
        }
    }
}

#[test]
fn what_is_not_quite_the_answer_passes_only_if_it_is_accepted() {
    let folder = Folder::with(&[
        ("stay.txt", "(0,0) (1,0) (2,1) (3,1) (4,2)"),
        ("half.csv", "k,p,x,y\n0,0,1,1\n1,-4,2,1"),
    ]);
    let status =
        |file, accepted| folder.run(&["-e", "line 0 0 4 2", "--check", file, "--accept", accepted]).status;
    assert_eq!([status("stay.txt", "conventions"), status("stay.txt", "partial")], [Some(0), Some(1)]);
    assert_eq!(
        [status("half.csv", "conventions"), status("half.csv", "partial,conventions")],
        [Some(1), Some(0)]
    );
}

#[test]
fn columns_overrules_what_the_contents_say() {
    let folder = Folder::with(&[("a.txt", "a b c d\n0 0 7 (1,1)\n1 -4 7 (2,1)\n2 0 9 (3,2)\n3 -4 1 (4,2)")]);
    let check = |columns| folder.run(&["-e", "line 0 0 4 2", "--check", "a.txt", "--columns", columns]);
    assert!(check("k,p,-,pixel").stdout_with(0).starts_with("Right: every step matches (4 rows)\n"));
    assert!(check("k,-,p,pixel").stdout_with(1).contains("not 7"));
    assert!(check("k,p,pixel").error().contains("names 3, but the table has 4"));
    assert!(check("k,p,banana,pixel").error().contains("`banana`"));
}

#[test]
fn spreadsheets_are_read() {
    for ending in ["xlsx", "ods"] {
        let file = format!("tests/cases/answers/line.{ending}");
        assert!(draw("line 20 10 26 14", &["--check", &file]).stdout_with(0).contains("(6 rows)"));
        assert!(draw("line 20 10 26 15", &["--check", &file]).stdout_with(1).contains("k = 0"));
    }
}

#[test]
fn huge_answers_are_marked_or_refused_within_the_limits() {
    let wide = |row: usize| {
        (0..1000).map(|column| ((row * 7 + column) % 31).to_string()).collect::<Vec<_>>().join(",")
    };
    let folder = Folder::with(&[
        ("wide.csv", &(0..40).map(wide).collect::<Vec<_>>().join("\n")),
        ("long.txt", &"(1, 1) (20, 10) (3, 99)\n".repeat(170_000)),
        ("over.txt", &"1 1\n".repeat((1 << 20) + 1)),
    ]);
    for (file, statuses) in [("wide.csv", 1..=2), ("long.txt", 1..=1), ("over.txt", 2..=2)] {
        let outcome = folder.run_capped(&["-e", "line 20 10 26 14", "--check", file]);
        assert!(
            outcome.status.is_some_and(|status| statuses.contains(&status)),
            "{file}: {}",
            outcome.stderr
        );
    }
}
