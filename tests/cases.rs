//! Exercises whose pixels and columns were computed apart from this program, with exact fractions.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::support::draw;

fn cases() -> Vec<Value> {
    let files = [include_str!("cases/worked.json"), include_str!("cases/hard.json")];
    files.into_iter().flat_map(|text| serde_json::from_str::<Vec<Value>>(text).unwrap()).collect()
}

#[test]
fn every_case_gives_its_pixels() {
    for case in cases() {
        let script = case["script"].as_str().unwrap();
        let listing = draw(script, &["--format", "pixels"]).stdout_with(0);
        let drawn: Vec<(i64, i64)> = (listing.lines().map(|line| line.split(' ').collect::<Vec<_>>()))
            .filter(|words| case["colour"].as_str().is_none_or(|colour| words[2] == colour))
            .map(|words| (words[1].parse().unwrap(), words[0].parse().unwrap()))
            .collect();
        let runs: Vec<[i64; 3]> = serde_json::from_value(case["runs"].clone()).unwrap();
        let expected: BTreeSet<_> =
            runs.into_iter().flat_map(|[y, first, last]| (first..=last).map(move |x| (y, x))).collect();
        assert_eq!(drawn, Vec::from_iter(expected), "{script}");
        assert_eq!(drawn.len(), case["count"], "{script}");
    }
}

#[test]
fn every_case_gives_its_columns() {
    let mut compared = 0;
    for case in cases() {
        let script = case["script"].as_str().unwrap();
        for (name, expected) in case["columns"].as_object().into_iter().flatten() {
            let tables: Vec<Value> =
                serde_json::from_str(&draw(script, &["--trace=json"]).stdout_with(0)).unwrap();
            let column = tables.iter().flat_map(|table| {
                let index =
                    table["columns"].as_array().unwrap().iter().position(|column| column == name).unwrap();
                table["rows"].as_array().unwrap().iter().map(move |row| row[index].clone())
            });
            assert_eq!(column.collect::<Value>(), *expected, "{script}");
            compared += 1;
        }
    }
    assert_eq!(compared, 7);
}
