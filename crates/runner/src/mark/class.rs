//! The marks of a whole class: a line for each answer, or a gradebook.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde_json::{Value, json};

use super::Report;
use crate::model::Error;
use crate::model::words::count;

/// What a gradebook keeps of one answer.
pub struct Entry {
    /// Its file's name, already harmless in a terminal.
    name: String,
    passes: bool,
    verdict: &'static str,
    headline: String,
    causes: Vec<&'static str>,
    report: Value,
}

impl Entry {
    pub fn new(name: String, outcome: Result<Report, Error>) -> Self {
        match outcome {
            Ok(report) => Self {
                name,
                passes: report.passes(),
                verdict: report.verdict(),
                headline: report.headline(),
                causes: report.causes(),
                report: report.to_json(),
            },
            Err(error) => {
                let report =
                    json!({"pass": false, "verdict": "unreadable", "summary": error.summary(), "causes": []});
                Self {
                    name,
                    passes: false,
                    verdict: "unreadable",
                    headline: format!("Unreadable: {}", error.summary()),
                    causes: Vec::new(),
                    report,
                }
            }
        }
    }

    pub fn passes(&self) -> bool {
        self.passes
    }

    /// Its slips, or else the convention that it follows.
    fn tags(&self) -> Vec<&str> {
        if self.causes.is_empty() {
            self.report["matches"].as_str().into_iter().collect()
        } else {
            self.causes.clone()
        }
    }
}

pub fn write_text(out: &mut dyn Write, entries: &[Entry]) -> io::Result<()> {
    let width = entries
        .iter()
        .map(|entry| unicode_width::UnicodeWidthStr::width(&*entry.name))
        .max()
        .unwrap_or(0)
        .min(40);
    let (mut verdicts, mut tags) = (BTreeMap::new(), BTreeMap::new());
    for entry in entries {
        let why =
            Some(entry.tags()).filter(|tags| !tags.is_empty()).map(|tags| format!(" [{}]", tags.join(", ")));
        let padding = " ".repeat(width.saturating_sub(unicode_width::UnicodeWidthStr::width(&*entry.name)));
        writeln!(out, "{}{padding}  {}{}", entry.name, entry.headline, why.unwrap_or_default())?;
        *verdicts.entry(entry.verdict).or_insert(0) += 1;
        entry.tags().into_iter().for_each(|tag| *tags.entry(tag).or_insert(0) += 1);
    }
    let counts = ["right", "differs", "wrong", "unreadable"]
        .into_iter()
        .filter_map(|verdict| Some(format!("{} {verdict}", verdicts.get(verdict)?)));
    let passed = entries.iter().filter(|entry| entry.passes).count();
    writeln!(
        out,
        "\n{passed} of {} passed: {}",
        count(entries.len() as u64, "answer"),
        counts.collect::<Vec<_>>().join(", ")
    )?;
    let mut tags: Vec<(&str, usize)> = tags.into_iter().collect();
    tags.sort_by_key(|&(_, times)| std::cmp::Reverse(times));
    tags.iter().try_for_each(|(tag, times)| writeln!(out, "{times:>6}  {tag}"))
}

pub fn write_json(out: &mut dyn Write, entries: &[Entry]) -> io::Result<()> {
    let named = entries.iter().map(|entry| {
        let fields =
            entry.report.as_object().into_iter().flatten().map(|(key, value)| (key.clone(), value.clone()));
        Value::Object([("file".to_owned(), json!(entry.name))].into_iter().chain(fields).collect())
            .to_string()
    });
    writeln!(out, "[{}]", named.collect::<Vec<_>>().join(",\n "))
}

pub fn write_csv(out: &mut dyn Write, entries: &[Entry]) -> io::Result<()> {
    // The writer hides the kind of an I/O error, such as a closed pipe, so it writes to memory.
    let mut book = csv::Writer::from_writer(Vec::new());
    book.write_record(["file", "pass", "verdict", "causes", "matches", "step", "summary", "diagnosis"])?;
    for Entry { name, passes, verdict, causes, report, .. } in entries {
        let [matches, summary, diagnosis] =
            ["matches", "summary", "diagnosis"].map(|key| as_text(report[key].as_str().unwrap_or_default()));
        let step = report["first_wrong"]["step"].as_u64().map(|step| step.to_string()).unwrap_or_default();
        book.write_record([
            as_text(name),
            passes.to_string(),
            verdict.to_string(),
            causes.join(" "),
            matches,
            step,
            summary,
            diagnosis,
        ])?;
    }
    out.write_all(&book.into_inner().map_err(|error| error.into_error())?)
}

/// A spreadsheet takes `=A1` for a formula and `007` for a number, also after a semicolon that it splits at.
fn as_text(text: &str) -> String {
    let guarded = |part: &str| {
        let is_active = part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@'])
            || !part.is_empty() && !part.contains(char::is_alphabetic)
            || part.parse::<f64>().is_ok();
        format!("{}{part}", if is_active { "'" } else { "" })
    };
    text.split(';').map(guarded).collect::<Vec<_>>().join(";")
}
