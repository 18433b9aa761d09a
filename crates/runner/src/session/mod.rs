//! The engine as the page sees it: requests and replies, each some JSON and some bytes. No part of the
//! library's promise. `crates/web/src/protocol.ts` gives the shape of each.

mod check;
mod editing;
mod images;
mod picture;
mod quiz;
mod request;
mod rows;
mod save;
#[cfg(test)]
mod tests;
mod working;

use lang::Source;
use serde_json::{Value, json};

use crate::model::{Alone, Clock, Error};
use crate::scene::stepper::{Loaded, State};
use crate::scene::timeline::{Position, Timeline};
use crate::script::{MAX_STEPS, Script, Settings};
use images::Album;
use picture::Flag;
use quiz::Quiz;
use request::Request;
use rows::RowIndex;
use working::LongTables;

/// A script, the place in it that is looked at, and the images that it may name.
pub struct Session {
    clock: Clock,
    album: Album,
    state: State,
    derived: Derived,
}

/// What goes with one version of the script.
#[derive(Default)]
struct Derived {
    /// The index of each command that draws.
    statements: Vec<usize>,
    row_index: Option<RowIndex>,
    long_tables: LongTables,
    flags: Vec<Flag>,
    quiz: Option<Quiz>,
}

impl Session {
    /// With no script yet.
    pub fn new(clock: Clock) -> Self {
        Self {
            clock,
            album: Album::default(),
            state: State::new(String::new(), (1, 1)),
            derived: Derived::default(),
        }
    }

    /// The reply is `{"ok": …}` or `{"error": "…"}`. Its own bytes are added to `out`.
    pub fn answer(&mut self, request: &[u8], bytes: &[u8], out: &mut Vec<u8>) -> String {
        let request = serde_json::from_slice(request).map_err(|error| Error::Message(error.to_string()));
        match request.and_then(|request| self.perform(Request(&request), bytes, out)) {
            Ok(value) => json!({ "ok": value }),
            Err(error) => json!({ "error": error.summary() }),
        }
        .to_string()
    }

    fn perform(&mut self, request: Request<'_>, bytes: &[u8], out: &mut Vec<u8>) -> Result<Value, Error> {
        match request.text("do")? {
            "tokens" => Ok(editing::tokens(request.text("text")?)),
            "complete" => Ok(editing::completions(request.text("before")?)),
            "help" => editing::help(request.text("word")?),
            "decode" => Ok(lang::decode(bytes).map_err(|error| error.to_string())?.into()),
            "catalogue" => Ok(quiz::catalogue()),
            "image" => self.album.add(request.text("name")?, bytes).map(|()| Value::Null),
            "run" => Ok(self.run(request.text("text")?, request.is("afresh"))),
            "view" => self.view(request, out),
            "working" => self.working(request.index("command")?, request.index("table")?),
            "rows" => self.rows(request),
            "check" => self.check(bytes, request.index("line").ok()),
            "save" => self.save(request, out).map(|()| Value::Null),
            "exercise" => self.set_exercise(request),
            "cell" => self.mark_cell(request),
            other => Err(format!("there is no request `{other}`").into()),
        }
    }

    fn load(&mut self, text: &str, is_afresh: bool) -> Result<(), Error> {
        let settings =
            Settings { max_steps: MAX_STEPS, images: &mut self.album, caller: &Alone, clock: self.clock };
        let script = Script::run(Source::new("<script>", text.into()), settings)?;
        let statements = script.drawing(None).collect();
        let loaded = Loaded::new(script, &Alone, self.clock)?;
        if is_afresh {
            self.state = State::new(String::new(), self.state.size);
        }
        let was_in_hand = self.in_hand();
        self.state.take(Ok(loaded));
        // Another drawing altogether is best seen whole.
        if self.in_hand() != was_in_hand {
            self.state.go(|timeline| timeline.seek(Position::End));
        }
        self.derived = Derived { statements, ..Derived::default() };
        Ok(())
    }

    /// The first word of the statement in hand, and how many statements there are.
    fn in_hand(&self) -> Option<(String, usize)> {
        let timeline = self.state.timeline()?;
        let mut word = timeline.script().statement(timeline.moment()?.command);
        word.truncate(word.find([' ', '(']).unwrap_or(word.len()));
        Some((word, timeline.statement_count()))
    }

    /// A script with an error leaves the last good one in place.
    fn run(&mut self, text: &str, is_afresh: bool) -> Value {
        let errors = match self.load(text, is_afresh) {
            Ok(()) => {
                let problems = editing::problems(text, self.state.warnings());
                return json!({ "problems": problems, "statements": self.checkable() });
            }
            Err(Error::Script(_, errors)) => errors,
            Err(other) => vec![lang::Diagnostic::error(lang::Span::default(), other.summary())],
        };
        json!({ "problems": editing::problems(text, &errors), "statements": null })
    }

    fn timeline(&self) -> Result<&Timeline<Script>, Error> {
        self.state.timeline().ok_or_else(|| Error::Message("no script has run yet".into()))
    }

    fn script(&self) -> Result<&Script, Error> {
        self.timeline().map(Timeline::script)
    }
}
