//! Which rows of which table belong to each step.

use serde_json::{Value, json};

use super::Session;
use super::working::Tracer;
use crate::model::table::Heading;
use crate::model::{Error, Part};
use crate::scene::timeline::{Position, Recording};

/// For one statement. It grows as far as it is asked, since a fill may have millions of steps.
pub struct RowIndex {
    statement: usize,
    /// Each table's heading, until a part claims it.
    unclaimed: Vec<Option<Heading>>,
    /// For each part so far: its first step, and its table if it has one.
    parts: Vec<(usize, Option<usize>)>,
    last_part: Option<Part>,
    /// For each step so far, the rows of its part up to and with its own.
    ends: Vec<usize>,
}

impl RowIndex {
    /// Takes in one more step, if there is one.
    fn grow(&mut self, recording: &Recording) -> bool {
        let Some(step) = recording.step(self.ends.len()) else { return false };
        let mut above = self.ends.last().copied().unwrap_or(0);
        if self.last_part.replace(step.part()) != Some(step.part()) {
            above = 0;
            let table = self.claim(&step.heading());
            self.parts.push((self.ends.len(), table));
        }
        self.ends.push(above + step.rows().len());
        true
    }

    /// Tables mostly come in the order of their parts. A table's heading may have totals that a step's lacks.
    fn claim(&mut self, heading: &Heading) -> Option<usize> {
        let latest = self.parts.last().and_then(|part| part.1).unwrap_or(0);
        let find = |matches: &dyn Fn(&Heading) -> bool| {
            (latest..self.unclaimed.len())
                .chain(0..latest)
                .find(|&at| self.unclaimed[at].as_ref().is_some_and(matches))
        };
        let table =
            find(&|other| other == heading).or_else(|| find(&|other| other.title == heading.title))?;
        self.unclaimed[table] = None;
        Some(table)
    }

    /// A step's table, its first row, and the row after its last.
    fn rows_of(&mut self, recording: &Recording, step: usize) -> Option<(usize, usize, usize)> {
        while self.ends.len() <= step && self.grow(recording) {}
        let end = *self.ends.get(step)?;
        let (first_step, table) = self.parts[self.parts.partition_point(|part| part.0 <= step) - 1];
        Some((table?, if step == first_step { 0 } else { self.ends[step - 1] }, end))
    }

    fn step_of(&mut self, recording: &Recording, table: usize, row: usize) -> Option<usize> {
        (0..recording.step_count()).find(|&step| {
            self.rows_of(recording, step)
                .is_some_and(|(own, from, to)| own == table && (from..to).contains(&row))
        })
    }
}

impl Session {
    /// Asks something of the index of the statement in hand.
    fn ask_index<T>(&mut self, ask: impl FnOnce(&mut RowIndex, &Recording) -> Option<T>) -> Option<T> {
        let timeline = self.state.timeline()?;
        let moment = timeline.moment().filter(|moment| !moment.recording.is_at_once())?;
        let (statement, derived) = (moment.statement, &mut self.derived);
        let index = match derived.row_index.take().filter(|index| index.statement == statement) {
            Some(index) => index,
            None => {
                let mut tracer = Tracer::new(timeline.script());
                let tables = tracer.tables(derived.statements[statement]).into_iter().flatten();
                let unclaimed = tables.map(|table| Some(table.heading)).collect();
                RowIndex { statement, unclaimed, parts: Vec::new(), last_part: None, ends: Vec::new() }
            }
        };
        ask(derived.row_index.insert(index), moment.recording)
    }

    /// The rows of the step in hand. There are none for a starting pixel, which has its place all the same.
    pub(super) fn lit_rows(&mut self) -> Result<Value, Error> {
        let Position::At { step, .. } = self.timeline()?.position() else { return Ok(Value::Null) };
        let rows = self.ask_index(|index, recording| index.rows_of(recording, step));
        Ok(rows.map(|(table, from, to)| json!({ "table": table, "from": from, "to": to })).into())
    }

    /// A row that belongs to no step, as an edge table's does, leads to its statement's first.
    pub(super) fn go_to_row(&mut self, command: usize, table: usize, row: usize) {
        let Ok(statement) = self.derived.statements.binary_search(&command) else { return };
        self.state.notice = None;
        self.state.go(|timeline| timeline.seek(Position::At { statement, step: 0 }));
        if let Some(step) = self.ask_index(|index, recording| index.step_of(recording, table, row)) {
            self.state.go(|timeline| timeline.seek(Position::At { statement, step }));
        }
    }
}
