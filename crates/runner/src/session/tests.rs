//! The page's requests, with no page.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};

use super::Session;
use crate::shapes::practice::stock::QUESTIONS;
use crate::shapes::practice::{MOST_EXERCISES, TOPICS};

impl Session {
    fn exchange(&mut self, request: &Value, bytes: &[u8]) -> (Value, Vec<u8>) {
        let mut out = Vec::new();
        (serde_json::from_str(&self.answer(request.to_string().as_bytes(), bytes, &mut out)).unwrap(), out)
    }

    #[track_caller]
    fn ask(&mut self, request: Value) -> Value {
        let (mut reply, _) = self.exchange(&request, &[]);
        assert!(reply["error"].is_null(), "{request}: {reply}");
        reply["ok"].take()
    }

    fn look(&mut self, inputs: Value) -> Value {
        self.ask(json!({"do": "view", "width": 200, "height": 200, "density": 1, "desk": 0, "ink": 0, "inputs": inputs}))
    }

    #[track_caller]
    fn running(text: &str) -> Self {
        let mut session = Self::new(Default::default);
        assert_eq!(session.ask(json!({"do": "run", "text": text}))["problems"], json!([]), "{text}");
        session
    }
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

#[test]
fn the_lit_rows_are_the_steps_own_and_lead_back_to_it() {
    for text in [
        "line 0 0 7 3 sealed",
        "line 0 0 3 7 dda",
        "polyline 0 0 4 2 0 0 4 2",
        "circle 1 2 6 filled",
        "ellipse 0 0 5 3",
        "polygon 1 1 8 2 6 7 4 4 2 6 filled",
        "polygon 0 0 red 6 0 lime 3 4 blue",
        "polygon 1 1 6 2 3 5; rotate 30 about 1 1 then scale 2",
        "line 1 6 17 14; clip 4 4 14 12",
        "line 1 6 17 14; clip 4 4 14 12 liang",
        "polygon 1 6 17 2 9 16; clip 4 4 14 12",
        "bezier 0 0 4 16 16 16 24 4",
        "canvas 4 3; fill 1 1 red stack",
    ] {
        let mut session = Session::running(text);
        let items = session.ask(json!({"do": "working", "command": 0, "table": 0}))["items"].take();
        session.look(json!([{"is": "key", "key": "Start"}]));
        let mut lit_steps = 0;
        loop {
            let scene = session.look(json!([{"is": "key", "key": "Step"}]));
            let Some(step) = session.timeline().unwrap().moment().unwrap().step() else { break };
            let rows: Vec<Value> =
                step.rows().iter().map(|row| super::working::cells(row, &step.heading())).collect();
            // A curve's pixels, and those of an operation's shapes, are steps with no table.
            let is_listed = |item: &Value| {
                item["command"] == scene["inHand"]["command"]
                    && item["table"]["heading"]["title"] == step.heading().title
            };
            if rows.is_empty() || !list(&items).iter().any(is_listed) {
                continue;
            }
            let [table, from, to] =
                ["table", "from", "to"].map(|name| scene["lit"][name].as_u64().expect(text) as usize);
            let command = &scene["inHand"]["command"];
            let item = list(&items)
                .iter()
                .find(|item| item["command"] == *command && item["table"]["index"] == table);
            assert_eq!(list(&item.unwrap()["table"]["rows"])[from..to], rows, "{text}: {scene}");
            let row = json!({"is": "row", "command": command, "table": table, "row": to - 1});
            let back = json!([{"is": "key", "key": "End"}, row]);
            assert_eq!(session.look(back)["progress"], scene["progress"], "{text}");
            lit_steps += 1;
        }
        assert!(lit_steps >= 4 && session.look(json!([{"is": "show"}]))["progress"] == "finished", "{text}");
    }
}

#[test]
fn pages_of_tables_leave_none_out() {
    let mut session = Session::running("regular 0 0 90 50\nfor k from 1 to 60 { print k }");
    let (mut place, mut count) = (json!({"command": 0, "table": 0}), 0);
    while !place.is_null() {
        let mut page =
            session.ask(json!({"do": "working", "command": place["command"], "table": place["table"]}));
        count += list(&page["items"]).len();
        place = page["next"].take();
    }
    assert_eq!(
        count,
        session.script().unwrap().program.commands[0].action().tables(Default::default()).count() + 60
    );
}

#[test]
fn an_edit_keeps_the_step_unless_it_is_another_drawing() {
    let mut session = Session::running("line 0 0 9 4");
    session.look(json!([{"is": "row", "command": 0, "table": 0, "row": 2}]));
    for (text, progress) in [
        ("line 0 0 8 4", "line 1, step 4 of 9"),
        ("line 0", "line 1, step 4 of 9"),
        ("circle 0 0 9", "finished"),
    ] {
        session.ask(json!({"do": "run", "text": text}));
        assert_eq!(session.look(json!([{"is": "show"}]))["progress"], progress);
    }
}

#[test]
fn places_in_the_editor_count_utf_16_units() {
    let (mut session, text) = (Session::new(Default::default), "print \"😀é\"; line 1 dda q");
    let tokens = json!([
        [0, 5, "statement"],
        [6, 11, "text"],
        [13, 17, "statement"],
        [18, 19, "number"],
        [20, 23, "option"]
    ]);
    assert_eq!(session.ask(json!({"do": "tokens", "text": text})), tokens);
    let reply = session.ask(json!({"do": "run", "text": "print \"😀é\" q"}));
    assert_eq!((&reply["problems"][0]["from"], &reply["problems"][0]["to"]), (&json!(12), &json!(13)));
}

#[test]
fn every_stock_question_runs_with_each_of_its_choices() {
    for question in QUESTIONS {
        for choice in 0..question.fields.iter().map(|field| field.values.len()).max().unwrap() {
            let text = question.fields.iter().enumerate().fold(
                question.script.to_owned(),
                |text, (index, field)| {
                    text.replace(&format!("{{{index}}}"), field.values[choice % field.values.len()])
                },
            );
            let reply = Session::new(Default::default).ask(json!({"do": "run", "text": text}));
            assert!(reply["statements"].as_array().is_some_and(|lines| !lines.is_empty()), "{text}: {reply}");
        }
    }
}

#[test]
fn every_topic_has_enough_exercises_and_none_has_a_warning() {
    for topic in TOPICS {
        assert_eq!(topic.exercises(7).count(), MOST_EXERCISES);
        for exercise in topic.exercises(7) {
            assert!(
                crate::script::Script::of(&exercise.script).picture().warnings.is_empty(),
                "{}",
                exercise.script
            );
        }
    }
}

proptest! {
    #![proptest_config(Config { cases: 12, rng_seed: RngSeed::Fixed(1965), failure_persistence: None, max_shrink_iters: 0, ..Config::default() })]

    #[test]
    fn an_exercises_own_solution_passes_whole_and_cell_by_cell(seed: u32, number in 0..8_usize) {
        for topic in TOPICS {
            let mut session = Session::new(Default::default);
            let exercise = session.ask(json!({"do": "exercise", "topic": topic.name(), "seed": seed, "number": number}));
            let (_, solution) = session.exchange(&json!({"do": "save", "format": "csv"}), &[]);
            let (report, _) = session.exchange(&json!({"do": "check"}), &solution);
            prop_assert_eq!(&report["ok"]["verdict"], "right", "{}: {}", exercise["script"], report);

            let mut blanks = 0;
            for sheet in list(&exercise["sheets"]) {
                let (command, table) = (&sheet["command"], &sheet["table"]);
                let solved = session.ask(json!({"do": "rows", "command": command, "table": table, "from": 0, "count": 99}));
                for (row, cells) in list(&sheet["rows"]).iter().enumerate() {
                    for (column, _) in list(cells).iter().enumerate().filter(|(_, cell)| cell.is_null()) {
                        let mut is_right = |text: &Value| {
                            let cell = json!({"do": "cell", "command": command, "table": table, "row": row, "column": column, "text": text});
                            session.ask(cell)["isRight"] == true
                        };
                        prop_assert!(is_right(&solved["rows"][row][column]));
                        prop_assert!(row > 0 || !is_right(&json!("97.5")) && !is_right(&json!("<b>")));
                        blanks += 1;
                    }
                }
            }
            prop_assert!((4..=48).contains(&blanks), "{} blanks in {}", blanks, exercise["script"]);
        }
    }
}
