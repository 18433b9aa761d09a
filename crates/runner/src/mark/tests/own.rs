//! Our own traces, in every format and by every convention.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::export::tables::Format;
use crate::export::trace;
use crate::mark::{Marker, Rules};
use crate::model::{Alone, form};
use crate::script::Script;
use crate::script::render::Backdrops;

fn own_trace(script: &Script, format: Format) -> String {
    let mut out = Vec::new();
    trace::write_tables(&mut out, script, format, &mut Backdrops::new(script, Some(2))).unwrap();
    String::from_utf8(out).unwrap()
}

/// A script whose second line is any shape, by any of the conventions that the language offers.
fn any_script() -> impl Strategy<Value = String> {
    let shape = (0..7, any::<[u8; 8]>().prop_map(|numbers| numbers.map(|number| i32::from(number % 13) - 4)));
    (shape, any::<prop::sample::Index>()).prop_map(|((kind, [a, b, c, d, e, f, g, h]), choice)| {
        let statement = match kind {
            0 | 1 => format!("line ({a}, {b}, {c}, {d})"),
            2 => format!("circle ({a}, {b}, {})", c + 4),
            3 => format!("ellipse ({a}, {b}, {}, {})", c + 4, d.abs()),
            4 => format!(
                "polygon ({a}, {b}, {c}, {d}, {e}, {f}, {g}, {h}) {}",
                if a < 2 { "evenodd" } else { "nonzero" }
            ),
            5 => format!("polygon ({a}, {b}) red ({c}, {d}) lime ({e}, {f}) blue"),
            _ => format!("fill ({}, {}) red", a % 3, b % 3),
        };
        let script = format!("canvas 13 13 from -4 -4; circle 0 0 3 sealed\n{statement}");
        let variants = form::conventions(Script::of(&script).program.commands[1].drawing().unwrap());
        let words = &choice.get(&variants).words;
        // A polygon needs one of the two rules to ask for a fill, and cannot have both.
        let is_new_rule = kind == 4 && (words.contains("evenodd") || words.contains("nonzero"));
        format!("{} {words}", if is_new_rule { &script[..script.len() - "evenodd".len()] } else { &script })
    })
}

#[test]
fn another_conventions_table_is_named_though_ours_reads_its_wrong_row_amiss() {
    for (shape, own, other) in [
        ("line 3 -3 -13 12", "bresenham", "dda rounding trunchalf"),
        ("line 9 -6 1 -18", "dda float rounding trunc ordered", "dda rounding trunchalf ordered"),
        ("line -8 6 4 17", "runslice ties stay ordered sealed", "runslice"),
    ] {
        let answer = own_trace(&Script::of(&format!("\n{shape} {other}")), Format::Md);
        let report = super::report(&format!("{shape} {own}"), &answer).unwrap();
        assert_eq!(report.verdict(), "differs", "{shape} {own}: {}", report.summary);
    }
}

proptest! {
    #![proptest_config(Config { cases: 200, max_shrink_iters: 50, rng_seed: RngSeed::Fixed(1962), failure_persistence: None, ..Config::default() })]

    #[test]
    fn our_own_tables_pass_and_fail_at_the_cell_that_is_changed(text in any_script(), place in any::<prop::sample::Index>()) {
        let script = Script::of(&text);
        let mark = |answer: &str| Marker::new(&script, Rules { only: Some(2), ..Rules::default() }).mark(answer.as_bytes(), &Alone).unwrap_or_else(|error| panic!("{text}\n{answer}\n{}", error.summary()));
        for format in [Format::Csv, Format::Md, Format::Text, Format::Latex] {
            let answer = own_trace(&script, format);
            prop_assert!(mark(&answer).is_right(), "{}\n{}", answer, mark(&answer).summary);
        }

        let csv = own_trace(&script, Format::Csv);
        let mut lines: Vec<Vec<String>> = csv.lines().map(|line| line.split(',').map(String::from).collect()).collect();
        let is_number = |cell: &String| cell.parse::<f64>().is_ok();
        let cells = (0..lines.len()).filter(|&line| is_number(&lines[line][0])).flat_map(|line| (0..lines[line].len()).map(move |column| (line, column)));
        let header_of = |line: usize| (0..line).rfind(|&above| !is_number(&lines[above][0])).unwrap();
        // Edges may have any names.
        let cells: Vec<_> = cells.filter(|&(line, column)| is_number(&lines[line][column]) && lines[header_of(line)][column] != "edge").collect();
        prop_assume!(!cells.is_empty());
        let (line, column) = *place.get(&cells);
        let header = header_of(line);
        lines[line][column] = (lines[line][column].parse::<f64>().unwrap() + 97.0).to_string();

        let changed = lines.iter().map(|cells| cells.join(",")).collect::<Vec<_>>().join("\n");
        let report = mark(&changed);
        prop_assert!(!report.is_right(), "{}", changed);
        // A table of one or two rows can be read in more ways than one.
        if lines[header + 1..].iter().take_while(|cells| is_number(&cells[0])).count() < 3 {
            return Ok(());
        }
        let step = report.first_wrong.unwrap();
        prop_assert_eq!((step.line, step.step, step.column), (Some(line + 1), Some(line - header - 1), Some(lines[header][column].clone())), "{}", changed);
    }
}
