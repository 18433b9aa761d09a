//! `--check`, from the command line. The many ways to write an answer are tested beside its reader.

use serde_json::{Value, json};

use crate::support::{Folder, Outcome, draw};

fn check(script: &str, answer: &str) -> Outcome {
    draw(script, &["--check", &format!("tests/cases/answers/{answer}")])
}

#[test]
fn the_sample_answers_get_their_verdicts() {
    assert_eq!(
        check("line 20 10 30 18", "right.csv").stdout_with(0),
        "Right: every step matches (10 rows)\n"
    );
    assert_eq!(check("line 0 0 4 5 dda", "dda.tsv").stdout_with(0), "Right: every step matches (6 rows)\n");
    let slip = check("line 20 10 30 18", "slip.md").stdout_with(1);
    assert!(slip.starts_with("Wrong: first wrong at k = 3: p is -2 + 16 = 14, not -6 "), "{slip}");
    assert!(check("line 0 0 4 2", "ties.txt").stdout_with(1).ends_with("it matches with `ties stay`\n"));
    assert!(
        check("circle 0 0 10 bresenham", "circle.log")
            .stdout_with(1)
            .contains("\nDiagnosis: it matches with `movefirst`\n")
    );
}

#[test]
fn json_serves_a_grading_script() {
    let report = |script, answer: &str| -> Value {
        let outcome =
            draw(script, &["--check", &format!("tests/cases/answers/{answer}"), "--format", "json"]);
        serde_json::from_str(&outcome.stdout_with(1)).unwrap()
    };
    let step =
        json!({"table": "Bresenham line", "step": 3, "line": 6, "column": "p", "expected": 14, "found": -6});
    assert_eq!(report("line 20 10 30 18", "slip.md")["first_wrong"], step);
    let ties = report("line 0 0 4 2", "ties.txt");
    assert_eq!(
        [&ties["pass"], &ties["matches"], &ties["missing"]],
        [&json!(false), &json!("ties stay"), &json!([[1, 1], [3, 2]])]
    );
}

#[test]
fn with_several_shapes_only_names_the_one() {
    let script = "circle 0 0 3\nline 20 10 30 18";
    let error = check(script, "right.csv").error();
    assert!(
        error.ends_with(
            "the script draws 2 shapes, on lines 1, 2; say which the answer is for with `--only LINE`\n"
        ),
        "{error}"
    );
    draw(script, &["--check", "tests/cases/answers/right.csv", "--only", "2"]).stdout_with(0);
    draw(script, &["--check", "tests/cases/answers/right.csv", "--only", "1"]).stdout_with(1);
}

#[test]
fn a_closed_pipe_does_not_turn_wrong_into_right() {
    let folder = Folder::with(&[("a.txt", "(0,0)")]);
    let mut command = folder.capped(&["-e", "line 0 0 4 2", "--check", "a.txt"]);
    let (_, closed) = std::io::pipe().unwrap();
    assert_eq!(command.stdout(closed).status().unwrap().code(), Some(1));
}

#[test]
fn images_are_marked_at_any_whole_scale_and_diagnosed() {
    let folder = Folder::with(&[]);
    let verdict = |theirs: &str, how: &[&str]| {
        folder.run(&[&["-e", &format!("canvas 9 6\n{theirs}"), "-o"], how].concat()).stdout_with(0);
        let outcome = folder.run(&["-e", "canvas 9 6\nline 0 0 8 4\nline 0 4 2 5 red", "--check", how[0]]);
        (outcome.status.unwrap(), outcome.stdout.lines().last().unwrap().replace("Diagnosis: ", ""))
    };
    for how in [&["a.png"][..], &["a.ppm", "--scale", "3"], &["a.bmp", "--grid"], &["a.txt"]] {
        assert_eq!(
            verdict("line 0 0 8 4\nline 0 4 2 5 red", how),
            (0, "Right: all of the 9×6 picture matches".into())
        );
    }
    for (theirs, diagnosis) in [
        ("line 0 0 8 4 midpoint\nline 0 4 2 5 midpoint red", "it matches with `ties stay`"),
        ("line 0 0 8 4\nline 0 4 2 5 midpoint red", "it matches with `ties stay` on line 3"),
        ("line 0 5 8 1\nline 0 1 2 0 red", "it is upside down: y points the other way"),
        ("line 0 0 8 4\nline 0 4 2 5 red\npoint 8 4 white\npoint 2 5 white", "the last pixel is missing"),
        ("line 0 0 8 4 blue\nline 0 4 2 5", "the right pixels are drawn, but in other colours"),
        ("", "  # right, o missing"),
    ] {
        assert_eq!(verdict(theirs, &["a.png", "--scale", "2"]), (1, diagnosis.into()));
    }
    assert!(
        folder.run(&["-e", "line 0 0 8 4", "--check", "a.png"]).stdout_with(1).contains("`canvas 18 12`")
    );
}
