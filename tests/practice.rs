//! `runner practice`.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

use crate::support::{Folder, Outcome, draw, runner};

const TOPICS: [&str; 10] =
    ["line", "dda", "circle", "ellipse", "polygon", "transform", "clip", "liang", "hodgman", "bezier"];

fn practice(arguments: &[&str]) -> Outcome {
    Outcome::of(runner().arg("practice").args(arguments))
}

fn exercises(topic: &str, seed: u32, count: usize) -> String {
    practice(&[topic, "--seed", &seed.to_string(), "--count", &count.to_string()]).stdout_with(0)
}

fn tables(script: &str) -> Vec<Value> {
    let folder = Folder::with(&[("set.draw", script)]);
    serde_json::from_str(&folder.run(&["set.draw", "--trace=json"]).stdout_with(0)).unwrap()
}

fn column(table: &Value, name: &str) -> Vec<f64> {
    let index = table["columns"].as_array().unwrap().iter().position(|column| column == name);
    let rows = table["rows"].as_array().unwrap().iter();
    rows.filter_map(|row| row[index?].as_f64()).collect()
}

proptest! {
    #![proptest_config(Config { cases: 4, rng_seed: RngSeed::Fixed(1965), failure_persistence: None, max_shrink_iters: 0, ..Config::default() })]

    #[test]
    fn each_exercises_own_solution_passes_and_its_neighbours_does_not(seed: u32) {
        for topic in TOPICS {
            let folder = Folder::with(&[("set.draw", &exercises(topic, seed, 2))]);
            let text = String::from_utf8(folder.read("set.draw")).unwrap();
            let is_last = |&line: &usize| line > 1 && text.lines().nth(line).is_none_or(str::is_empty);
            let lines: Vec<String> = (1..=text.lines().count()).filter(is_last).map(|line| line.to_string()).collect();
            for (own, other) in [(&lines[0], &lines[1]), (&lines[1], &lines[0])] {
                folder.write("solution", folder.run(&["set.draw", "--trace=latex", "--only", own]).stdout_with(0));
                let check = |line: &str| folder.run(&["set.draw", "--check", "solution", "--only", line]);
                prop_assert_eq!(check(own).status, Some(0), "{}{}", text, check(own).stdout);
                prop_assert_ne!(check(other).status, Some(0), "{}", text);
            }
        }
    }
}

#[test]
fn a_seed_gives_the_same_exercises_for_ever() {
    let all = TOPICS.map(|topic| exercises(topic, 1, 2)).join("\n");
    assert_eq!(all, include_str!("cases/practice.txt"));
}

#[test]
fn the_first_line_prints_the_set_again() {
    let set = practice(&["Circles", "--count", "3"]).stdout_with(0);
    let words: Vec<&str> = set.lines().next().unwrap().split(' ').skip(3).collect();
    assert_eq!(practice(&words).stdout_with(0), set);
    assert_eq!(draw(&set, &["--format", "txt"]).stderr, "");
}

#[test]
fn eight_lines_are_in_eight_octants() {
    for (topic, seed) in [("line", 3), ("dda", u32::MAX)] {
        let octant = |line: &str| {
            let numbers: Vec<i32> =
                line.split(['(', ',', ')', ' ']).filter_map(|word| word.parse().ok()).collect();
            let (dx, dy) = (numbers[2] - numbers[0], numbers[3] - numbers[1]);
            (dx > 0, dy > 0, dx.abs() > dy.abs())
        };
        let set = exercises(topic, seed, 8);
        assert_eq!(
            set.lines().filter(|line| line.starts_with("line")).map(octant).collect::<BTreeSet<_>>().len(),
            8
        );
    }
}

#[test]
fn no_decision_is_a_tie() {
    for topic in ["line", "circle", "ellipse", "dda"] {
        for table in tables(&exercises(topic, 5, 200)) {
            let exact = [column(&table, "exact_x"), column(&table, "exact_y")].concat();
            let decisions = column(&table, "p");
            assert!(!decisions.contains(&0.0) && exact.iter().all(|value| value.fract() != 0.5), "{table}");
            assert!(
                column(&table, "2b²x").iter().zip(column(&table, "2a²y")).all(|(x, y)| *x != y),
                "{table}"
            );
            assert!(!(decisions.is_empty() && exact.is_empty()), "{table}");
        }
    }
}

#[test]
fn a_clipped_line_really_crosses_its_window() {
    let tables = tables(&exercises("clip", 5, 60));
    let counts = |name: &str| -> Vec<usize> {
        tables.iter().map(|table| column(table, name).len()).filter(|&rows| rows > 0).collect()
    };
    assert_eq!(counts("cut_x").len(), 60);
    assert_eq!(counts("new_x"), [2; 60]);
}

#[test]
fn a_mistake_is_explained() {
    assert!(practice(&["circel"]).stderr.contains("a similar value exists: 'circle'"));
    for arguments in [["line", "--count", "0"], ["line", "--count", "201"], ["line", "--seed", "x"]] {
        let outcome = practice(&arguments);
        assert!(outcome.status == Some(2) && outcome.stderr.contains(arguments[1]), "{}", outcome.stderr);
    }
}
