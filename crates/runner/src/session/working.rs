//! The tables of `--trace`, a few at a time, and a few rows at a time.

use serde_json::{Value, json};

use super::{Request, Session};
use crate::export::trace;
use crate::model::table::{Cell, Heading, Row, Table, Tables, with_fraction};
use crate::model::{Canvas, Error, Ground};
use crate::script::Script;
use crate::script::render::Replay;

/// So many tables and answers go in one reply, each table with so many of its rows.
const PAGE: usize = 40;
const FIRST_ROWS: usize = 64;
/// A longer table is cut. A line may have billions of rows.
const MOST_ROWS: usize = 1 << 21;
const KEPT_TABLES: usize = 3;

/// Gives the tables of commands, which are asked for in order.
pub struct Tracer<'a> {
    script: &'a Script,
    canvas: Option<Canvas>,
    replay: Option<Replay<'a>>,
}

impl<'a> Tracer<'a> {
    pub fn new(script: &'a Script) -> Self {
        let canvas =
            script.program.canvas.or_else(|| trace::needs_canvas(script).then(|| script.canvas().ok())?);
        Self { script, canvas, replay: None }
    }

    pub fn tables(&mut self, index: usize) -> Result<Tables<'_>, Error> {
        let command = self.script.program.commands.get(index).ok_or_else(no_such_table)?;
        if command.spread().is_some() && self.replay.is_none() {
            self.replay = Some(self.script.replay(None)?);
        }
        let before = command.spread().and(self.replay.as_mut()).map(|replay| replay.before(index));
        Ok(command.action().tables(Ground { canvas: self.canvas, before }))
    }

    pub fn table(&mut self, command: usize, table: usize) -> Result<Table<'_>, Error> {
        self.tables(command)?.nth(table).ok_or_else(no_such_table)
    }
}

pub fn no_such_table() -> Error {
    Error::Message("the script has no such table".into())
}

/// A cell as a reader of its table gets it.
pub fn spelled(cell: &Cell, heading: &Heading) -> String {
    match cell {
        Cell::Real(value) if heading.has_fractions => with_fraction(*value),
        other => other.to_string(),
    }
}

pub fn cells(row: &Row, heading: &Heading) -> Value {
    row.iter().map(|cell| spelled(cell, heading)).collect()
}

pub fn described(heading: &Heading) -> Value {
    let matrices = heading
        .matrices
        .iter()
        .map(|(name, rows)| json!({ "name": name, "rows": rows.map(|row| row.map(with_fraction)) }));
    json!({
        "title": heading.title,
        "preamble": heading.preamble(),
        "columns": heading.columns,
        "matrices": matrices.collect::<Value>(),
    })
}

/// The long tables that were last scrolled through.
#[derive(Default)]
pub struct LongTables(Vec<LongTable>);

/// Rows as one text, which takes far less memory than their cells.
struct LongTable {
    place: (usize, usize),
    text: String,
    /// Where each row starts, and where the last ends.
    starts: Vec<usize>,
    is_cut: bool,
}

impl LongTable {
    fn new(place: (usize, usize), Table { heading, mut rows }: Table<'_>) -> Self {
        let (mut text, mut starts) = (String::new(), vec![0]);
        for row in rows.by_ref().take(MOST_ROWS) {
            row.iter().for_each(|cell| text.extend([&spelled(cell, &heading), "\t"]));
            starts.push(text.len());
        }
        Self { place, text, starts, is_cut: rows.next().is_some() }
    }

    fn rows(&self, from: usize, count: usize) -> Value {
        let row = |ends: &[usize]| self.text[ends[0]..ends[1]].split_terminator('\t').collect::<Value>();
        self.starts.windows(2).skip(from).take(count).map(row).collect()
    }
}

impl Session {
    /// A page of tables and answers from one table on, and where the next page starts.
    pub(super) fn working(&self, first_command: usize, first_table: usize) -> Result<Value, Error> {
        let script = self.script()?;
        let (mut tracer, mut items) = (Tracer::new(script), Vec::new());
        for (index, command) in script.program.commands.iter().enumerate().skip(first_command) {
            let item = |kind: &str, content: Value| {
                let (line, statement) = (script.line_of(command), script.statement(command));
                json!({ "command": index, "line": line, "statement": statement, kind: content })
            };
            let page = |items: Vec<Value>, table: usize| json!({ "items": items, "next": { "command": index, "table": table } });
            let skipped = if index == first_command { first_table } else { 0 };
            if items.len() >= PAGE {
                return Ok(page(items, 0));
            }
            let answer = command.action().answer(Ground { canvas: tracer.canvas, before: None });
            match tracer.tables(index) {
                Ok(tables) => {
                    for (number, Table { heading, mut rows }) in tables.enumerate().skip(skipped) {
                        if items.len() >= PAGE {
                            return Ok(page(items, number));
                        }
                        let first: Value =
                            rows.by_ref().take(FIRST_ROWS).map(|row| cells(&row, &heading)).collect();
                        let is_long = rows.next().is_some();
                        let table = json!({ "index": number, "heading": described(&heading), "rows": first, "isLong": is_long });
                        items.push(item("table", table));
                    }
                }
                Err(error) => items.push(item("answer", error.summary().into())),
            }
            items.extend(answer.map(|answer| item("answer", answer.into())));
        }
        Ok(json!({ "items": items, "next": null }))
    }

    /// Some rows of a long table, and how many it has.
    pub(super) fn rows(&mut self, request: Request<'_>) -> Result<Value, Error> {
        let place = (request.index("command")?, request.index("table")?);
        let table = match self.derived.long_tables.0.iter().position(|table| table.place == place) {
            Some(at) => self.derived.long_tables.0.remove(at),
            None => LongTable::new(place, Tracer::new(self.script()?).table(place.0, place.1)?),
        };
        let rows = table.rows(request.index("from")?, request.index("count")?);
        let reply = json!({ "rows": rows, "total": table.starts.len() - 1, "isCut": table.is_cut });
        self.derived.long_tables.0.insert(0, table);
        self.derived.long_tables.0.truncate(KEPT_TABLES);
        Ok(reply)
    }
}
