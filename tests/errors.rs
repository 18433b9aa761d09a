//! The whole of standard error, for each kind of mistake in a script.
//!
//! A file in `tests/errors/` is a list of cases: the lines of a script, each after `> `, then what is said
//! of it, then an empty line. With `BLESS=1` in the environment the test writes what is said.

use crate::support::{draw, repository};

fn check(file: &str, status: i32) {
    let path = repository(&format!("tests/errors/{file}.txt"));
    let expected = lang::decode(&std::fs::read(&path).unwrap()).unwrap();
    let mut actual = String::new();
    for case in expected.split_terminator("\n\n") {
        let lines: Vec<&str> = case.lines().map_while(|line| line.strip_prefix("> ")).collect();
        let script = lines.join("\n").replace("<ESC>", "\x1b");
        let outcome = draw(&script, &[]);
        assert_eq!(outcome.status, Some(status), "{script}\n{}", outcome.stderr);
        assert_eq!(outcome.stdout.is_empty(), status != 0, "{script}");
        assert!(!outcome.stderr.is_empty(), "{script}");
        actual += &format!("> {}\n{}\n", lines.join("\n> "), outcome.stderr);
    }
    assert!(!actual.is_empty());
    if std::env::var_os("BLESS").is_some() {
        return std::fs::write(path, actual).unwrap();
    }
    let difference = similar::TextDiff::from_lines(&expected, &actual).unified_diff().to_string();
    assert!(expected == actual, "{file}.txt differs:\n{difference}");
}

#[test]
fn syntax() {
    check("syntax", 2);
}

#[test]
fn unknown_words() {
    check("words", 2);
}

#[test]
fn arguments_and_options() {
    check("forms", 2);
}

#[test]
fn impossible_shapes() {
    check("shapes", 2);
}

#[test]
fn values_loops_and_calls() {
    check("values", 2);
}

#[test]
fn points_operations_and_the_screen() {
    check("geometry", 2);
}

#[test]
fn curves_strokes_and_text() {
    check("strokes", 2);
}

#[test]
fn warnings() {
    check("warnings", 0);
}

#[test]
fn only_the_first_few_are_shown() {
    for (statement, kind, most) in
        [("point 1 +\n", "Error", 20), ("piont 1 1\n", "Error", 20), ("point 0.5 0\n", "Warning", 5)]
    {
        let stderr = draw(&statement.repeat(30), &[]).stderr;
        assert_eq!(stderr.lines().filter(|line| line.starts_with(kind)).count(), most, "{stderr}");
        assert!(stderr.contains(&format!("that makes {most}")), "{stderr}");
    }
}

#[test]
fn the_dark_end_of_a_gradient_is_no_mistake() {
    for turns in ["0 to 9 by 0.5", "9 to 0 by -0.5"] {
        let script = format!(
            "for v from {turns} {{ point 0 0 rgb(v, v, v); color hsl(0, 9, v); color rgb(0, 0, 0) }}"
        );
        assert_eq!(draw(&script, &[]).stderr, "");
    }
}
