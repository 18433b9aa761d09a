//! Practice: sets an exercise, and marks it a cell or a pixel at a time.

use raster_core::{Point, Rect};
use serde_json::{Value, json};

use super::picture::Flag;
use super::working::{self, Tracer, no_such_table, spelled};
use super::{Request, Session};
use crate::export::tables::{Caption, Format, Writer};
use crate::mark::read::{self, Number};
use crate::mark::{Marker, Rules};
use crate::model::overlay::{Mark, Overlay, Role};
use crate::model::table::{Cell, Heading, Row, Table};
use crate::model::{Alone, Error, PixelSet, Step};
use crate::scene::timeline::Position;
use crate::shapes::practice::stock::QUESTIONS;
use crate::shapes::practice::{MOST_EXERCISES, TOPICS, Topic};

/// A longer answer to one cell is not quoted in full.
const LONGEST_CELL: usize = 40;

pub struct Quiz {
    /// The source line of the statement whose working is asked for.
    line: usize,
    sheets: Vec<Sheet>,
    /// Set if the student points at pixels.
    pointing: Option<Pointing>,
    /// What the question gives besides its shape: labels, a pivot, a window.
    givens: Vec<Mark>,
    /// Whether the picture shows any of the student's work yet.
    has_begun: bool,
}

/// One of that statement's tables.
struct Sheet {
    command: usize,
    table: usize,
    heading: Heading,
    rows: Vec<Row>,
}

struct Pointing {
    /// The steps that choose a pixel.
    steps: Vec<usize>,
    done: usize,
    misses: usize,
    /// Whether the last pixel was right, and why.
    verdict: Option<(bool, String)>,
}

impl Quiz {
    /// Until the student begins, the picture shows only what the question gives.
    pub fn conceal(&self, overlay: &mut Overlay) {
        if !self.has_begun {
            overlay.marks.retain(|(role, _)| *role == Role::Ideal);
            overlay.marks.extend(self.givens.iter().cloned());
            overlay.marks.sort_by_key(|(role, _)| *role);
            overlay.sentence.clear();
        }
    }

    pub fn progress(&self) -> Value {
        let Some(Pointing { steps, done, misses, verdict }) = &self.pointing else { return Value::Null };
        let verdict = verdict.as_ref().map(|(is_right, why)| json!({ "isRight": is_right, "why": why }));
        json!({ "done": done, "total": steps.len(), "misses": misses, "verdict": verdict })
    }
}

/// The topics of practice, and the stock questions.
pub fn catalogue() -> Value {
    let topics = TOPICS
        .iter()
        .map(|topic| json!({ "name": topic.name(), "title": topic.title, "isByPixel": topic.is_by_pixel }));
    let questions = QUESTIONS.iter().map(|question| {
        let fields =
            question.fields.iter().map(|field| json!({ "label": field.label, "values": field.values }));
        json!({ "title": question.title, "script": question.script, "fields": fields.collect::<Value>() })
    });
    json!({ "topics": topics.collect::<Value>(), "questions": questions.collect::<Value>(), "mostExercises": MOST_EXERCISES })
}

impl Sheet {
    /// The sheet with null for each cell to fill in, if it is one that is asked for.
    fn blanked(&self, topic: &Topic, is_by_pixel: bool) -> Option<Value> {
        let columns = &self.heading.columns;
        let asked = topic.asked.iter().find(|asked| asked.iter().all(|name| columns.contains(name)))?;
        let rows = self.rows.iter().map(|row| {
            let cells = row.iter().zip(columns);
            cells
                .map(|(cell, name)| {
                    (is_by_pixel || *cell == Cell::Empty || !asked.contains(name))
                        .then(|| spelled(cell, &self.heading))
                })
                .collect::<Value>()
        });
        let (heading, rows) = (working::described(&self.heading), rows.collect::<Value>());
        (!self.rows.is_empty()).then(
            || json!({ "command": self.command, "table": self.table, "heading": heading, "rows": rows }),
        )
    }
}

impl Session {
    /// Exercises are numbered from 0.
    pub(super) fn set_exercise(&mut self, request: Request<'_>) -> Result<Value, Error> {
        let missing = || Error::Message("there is no such exercise".into());
        let topic = Topic::named(request.text("topic")?).ok_or_else(missing)?;
        let seed = u32::try_from(request.index("seed")?).map_err(|_| missing())?;
        let exercise = topic.exercises(seed).nth(request.index("number")?).ok_or_else(missing)?;
        self.load(&exercise.script, true)?;

        let (script, line) = (self.script()?, exercise.script.lines().count());
        let (mut tracer, mut sheets) = (Tracer::new(script), Vec::new());
        for (command, _) in script
            .program
            .commands
            .iter()
            .enumerate()
            .filter(|(_, command)| script.is_on(command, Some(line)))
        {
            let tables = tracer.tables(command)?.enumerate();
            sheets.extend(tables.map(|(table, Table { heading, rows })| Sheet {
                command,
                table,
                heading,
                rows: rows.collect(),
            }));
        }
        let is_by_pixel = topic.is_by_pixel && request.is("byPixel");
        let blanks: Value = sheets.iter().filter_map(|sheet| sheet.blanked(topic, is_by_pixel)).collect();
        let pointing = is_by_pixel.then(|| {
            let steps = (1..).map_while(|index| Some((index, self.step(index)?)));
            let steps = steps.filter(|(_, step)| !step.rows().is_empty()).map(|(index, _)| index).collect();
            Pointing { steps, done: 0, misses: 0, verdict: None }
        });
        let asked = sheets.first().ok_or_else(no_such_table)?.command;
        // The regions' codes are part of the answer.
        let givens = script.notes(asked + 1).into_iter().filter(|(role, _)| *role != Role::Region).collect();
        let start = match self.derived.statements.partition_point(|&command| command < asked).checked_sub(1) {
            Some(given) => Position::after(given),
            None if topic.is_by_pixel => Position::At { statement: 0, step: 0 },
            None => Position::Start,
        };
        self.state.go(|timeline| timeline.seek(start));
        self.derived.quiz = Some(Quiz { line, sheets, givens, has_begun: pointing.is_some(), pointing });
        Ok(json!({ "question": exercise.question, "script": exercise.script, "sheets": blanks }))
    }

    /// Of the statement in hand.
    fn step(&self, index: usize) -> Option<std::sync::Arc<dyn Step>> {
        self.state.timeline()?.moment()?.recording.step(index)
    }

    /// The picture follows the rows that are done, unless it is an operation's: that would give the rest away.
    pub(super) fn show_done(&mut self, command: usize, table: usize, row: usize) {
        if self.derived.statements.len() == 1 {
            self.begin();
            self.go_to_row(command, table, row);
        }
    }

    pub(super) fn show_solved(&mut self) {
        self.begin();
        self.state.go(|timeline| timeline.seek(Position::End));
    }

    fn begin(&mut self) {
        self.derived.quiz.iter_mut().for_each(|quiz| quiz.has_begun = true);
    }

    /// Any pixel that the next step plots is right, so a mirror image will do.
    pub(super) fn mark_pixel(&mut self, pixel: Point) {
        let Some(pointing) = self.derived.quiz.as_ref().and_then(|quiz| quiz.pointing.as_ref()) else {
            return;
        };
        let Some(&index) = pointing.steps.get(pointing.done) else { return };
        let (Some(step), Some(view)) = (self.step(index), self.state.view()) else { return };
        let is_right = PixelSet::of(&*step, Rect::ALL).contains(pixel);
        let sentence = step.explain(&mut Overlay::default(), view.bounds);
        let Some(pointing) = self.derived.quiz.as_mut().and_then(|quiz| quiz.pointing.as_mut()) else {
            return;
        };
        self.derived.flags.clear();
        if is_right {
            pointing.done += 1;
            self.state.go(|timeline| timeline.seek(Position::At { statement: 0, step: index }));
        } else {
            pointing.misses += 1;
            self.derived.flags.push(Flag::Wrong(pixel));
        }
        pointing.verdict =
            Some((is_right, if is_right { sentence } else { format!("Not {pixel}. {sentence}") }));
    }

    pub(super) fn mark_cell(&self, request: Request<'_>) -> Result<Value, Error> {
        let quiz = self.derived.quiz.as_ref().ok_or_else(no_such_table)?;
        let (place, row, column) = (
            (request.index("command")?, request.index("table")?),
            request.index("row")?,
            request.index("column")?,
        );
        let sheet = quiz
            .sheets
            .iter()
            .position(|sheet| (sheet.command, sheet.table) == place)
            .ok_or_else(no_such_table)?;
        let expected =
            quiz.sheets[sheet].rows.get(row).and_then(|cells| cells.get(column)).ok_or_else(no_such_table)?;
        let text: String =
            read::normalised(request.text("text")?).trim().chars().take(LONGEST_CELL).collect();
        let (name, number) = (quiz.sheets[sheet].heading.columns[column], Number::parse(&text));
        // `--check` lets a decimal be cut anywhere, but one cell alone could then be right by a guess.
        let is_close = |number: Number| {
            number.is(expected, 1.0)
                && expected.number().is_none_or(|value| (number.value - value).abs() < 0.051)
        };
        if number.is_some_and(is_close)
            || text.eq_ignore_ascii_case(&spelled(expected, &quiz.sheets[sheet].heading))
        {
            return Ok(json!({ "isRight": true, "why": format!("{name} is {expected}") }));
        }
        let why = match number {
            Some(number) => {
                let explained = self.explain_cell(quiz, (sheet, row, column), Cell::Text(number.to_string()));
                explained.unwrap_or_else(|| {
                    let sentence = self.sentence_of(&quiz.sheets[sheet], row).unwrap_or_default();
                    format!("{name} is {expected}, not {text}. {sentence}")
                })
            }
            None => "Write a number, such as -3, 2.5 or 7/4".into(),
        };
        Ok(json!({ "isRight": false, "why": why }))
    }

    /// What decides the step that a row belongs to.
    fn sentence_of(&self, sheet: &Sheet, row: usize) -> Option<String> {
        let mut steps = self.script().ok()?.program.commands[sheet.command].drawing()?.steps();
        let step = steps.find(|step| step.rows().contains(&sheet.rows[row]))?;
        Some(step.explain(&mut Overlay::default(), self.state.view()?.bounds))
    }

    /// What `--check` says of our own tables with one cell changed.
    fn explain_cell(
        &self,
        quiz: &Quiz,
        (changed, row, column): (usize, usize, usize),
        cell: Cell,
    ) -> Option<String> {
        let mut answer = Vec::new();
        let mut writer = Writer::start(&mut answer, Format::Csv, false).ok()?;
        for (index, sheet) in quiz.sheets.iter().enumerate() {
            let mut rows = sheet.rows.clone();
            if index == changed {
                rows[row][column] = cell.clone();
            }
            let caption = Caption { line: quiz.line, statement: String::new() };
            writer.table(&caption, Table::new(sheet.heading.clone(), rows.into_iter())).ok()?;
        }
        let marker = Marker::new(self.script().ok()?, Rules { only: Some(quiz.line), ..Rules::default() });
        let report = marker.mark(&answer, &Alone).ok()?;
        let step = report.first_wrong.as_ref().filter(|step| step.step == Some(row))?;
        let summary = report.summary.strip_suffix(&format!(" (line {} of the answer)", step.line?))?;
        Some(summary.strip_prefix("first wrong at ").map_or(summary.into(), |rest| format!("At {rest}")))
    }
}
