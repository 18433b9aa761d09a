//! The verdict, in words or as JSON.

use raster_core::YAxis;
use serde_json::{Value, json};

use super::difference::Difference;
use super::listing::Listing;
use super::search::{Explanation, tell_apart};
use super::{Accept, diagnose};
use crate::model::{Drawing, PixelSet};

/// JSON lists this many pixels of each kind, and counts the rest.
const MOST_LISTED: usize = 1000;

#[derive(Debug, Default)]
pub struct Report {
    /// `table`, `points` or `image`.
    pub kind: &'static str,
    pub statement: Option<String>,
    /// What is right, or what is wrong, in a sentence.
    pub summary: String,
    pub wrong: bool,
    pub first_wrong: Option<WrongStep>,
    pub difference: Option<Difference>,
    /// The explanations that are simplest, and how to tell which is true.
    pub diagnoses: Vec<Diagnosis>,
    pub telling_apart: Option<String>,
    /// Whether all is right, but it stops early.
    pub is_unfinished: bool,
    /// Whether it passes all the same.
    pub is_accepted: bool,
    pub columns: Vec<Column>,
    pub remarks: Vec<String>,
    /// The pixels that the answer gives.
    pub listing: Option<Listing>,
}

/// What one of an answer's columns was taken for.
#[derive(Debug, PartialEq, Eq)]
pub struct Column {
    pub name: String,
    /// None if it is skipped.
    pub holds: Option<String>,
    pub has_numbers: bool,
    /// Whether its header says as much.
    pub is_plain: bool,
}

impl Column {
    pub fn is_unmarked(&self) -> bool {
        self.has_numbers && self.holds.is_none()
    }
}

#[derive(Clone, Debug, Default)]
pub struct WrongStep {
    pub table: String,
    /// The row of our table, from 0; none for the starting pixel.
    pub step: Option<usize>,
    /// The line of the answer's file, unless the row is missing.
    pub line: Option<usize>,
    /// Which cell of that line, from 1.
    pub cell: Option<usize>,
    pub column: Option<String>,
    pub expected: Option<String>,
    pub found: Option<String>,
    /// The right working, laid out.
    pub working: Vec<String>,
}

/// What explains a wrong answer.
#[derive(Debug)]
pub struct Diagnosis {
    pub sentence: String,
    /// The words of the method or convention that it follows, if it follows one.
    pub convention: Option<String>,
    /// The names of its slips.
    pub causes: Vec<&'static str>,
    pub changes: Vec<&'static str>,
}

impl Diagnosis {
    pub fn plain(sentence: impl Into<String>) -> Self {
        Self { sentence: sentence.into(), convention: None, causes: Vec::new(), changes: Vec::new() }
    }
}

impl Report {
    pub fn right(kind: &'static str, summary: String) -> Self {
        Self { kind, summary, ..Self::default() }
    }

    pub fn wrong(kind: &'static str, summary: String) -> Self {
        Self { wrong: true, ..Self::right(kind, summary) }
    }

    pub fn is_right(&self) -> bool {
        !self.wrong
    }

    /// `drawing` is the statement as it is written.
    pub fn explain(&mut self, drawing: &dyn Drawing, mut explanations: Vec<Explanation>) {
        self.telling_apart = tell_apart(&mut explanations);
        self.diagnoses =
            explanations.iter().map(|explanation| diagnose::worded(drawing, explanation)).collect();
    }

    fn convention(&self) -> Option<&String> {
        self.diagnoses.first()?.convention.as_ref()
    }

    pub fn accept(&mut self, accepted: &[Accept]) {
        self.is_accepted = accepted.iter().any(|kind| match kind {
            Accept::Partial => self.is_unfinished,
            Accept::Conventions => self.convention().is_some(),
        });
    }

    pub fn passes(&self) -> bool {
        self.is_right() || self.is_accepted
    }

    pub fn verdict(&self) -> &'static str {
        match self.convention() {
            _ if self.is_right() || self.is_unfinished && self.is_accepted => "right",
            Some(_) => "differs",
            None => "wrong",
        }
    }

    /// The names of the slips in any of its explanations.
    pub fn causes(&self) -> Vec<&'static str> {
        let mut causes = Vec::new();
        for &cause in self.diagnoses.iter().flat_map(|diagnosis| &diagnosis.causes) {
            causes.extend((!causes.contains(&cause)).then_some(cause));
        }
        causes
    }

    /// The verdict and the summary.
    pub fn headline(&self) -> String {
        let verdict = if self.is_unfinished { "unfinished" } else { self.verdict() };
        let accepted = if self.is_accepted { ", but accepted" } else { "" };
        format!("{}{}{accepted}: {}", verdict[..1].to_uppercase(), &verdict[1..], self.summary)
    }

    pub fn to_text(&self, y_axis: YAxis) -> String {
        let mut lines = vec![self.headline()];
        if self.columns.iter().any(|column| !column.is_plain || column.holds.is_none()) {
            let taken = self
                .columns
                .iter()
                .map(|column| format!("{} is {}", column.name, column.holds.as_deref().unwrap_or("skipped")));
            lines.push(format!("Columns: {}", taken.collect::<Vec<_>>().join("; ")));
        }
        [lines, self.details(y_axis), self.findings()].concat().join("\n")
    }

    /// The right working and the marked picture, each after an empty line.
    pub fn details(&self, y_axis: YAxis) -> Vec<String> {
        let mut lines = Vec::new();
        let working = self.first_wrong.iter().flat_map(|step| step.working.iter().cloned());
        let pixels = self.difference.iter().flat_map(|difference| difference.describe(y_axis));
        for paragraph in
            [working.collect::<Vec<_>>(), pixels.collect()].into_iter().filter(|lines| !lines.is_empty())
        {
            lines.push(String::new());
            lines.extend(paragraph.iter().map(|line| format!("  {line}").trim_end().to_owned()));
        }
        lines
    }

    /// The diagnoses and the remarks.
    pub fn findings(&self) -> Vec<String> {
        let mut lines = Vec::new();
        for (index, diagnosis) in self.diagnoses.iter().enumerate() {
            let lead = if index == 0 { "\nDiagnosis" } else { "Or" };
            lines.push(format!("{lead}: {}", diagnosis.sentence));
            lines.extend(diagnosis.changes.iter().map(|change| format!("  Change: {change}")));
        }
        lines.extend(self.telling_apart.iter().map(|how| format!("To tell which, {how}")));
        lines.extend(self.remarks.iter().map(|remark| format!("Remark: {remark}")));
        lines
    }

    pub fn to_json(&self) -> Value {
        let none = Difference::default();
        let difference = self.difference.as_ref().unwrap_or(&none);
        let listed = |pixels: &PixelSet| {
            pixels.points().take(MOST_LISTED).map(|pixel| json!([pixel.x, pixel.y])).collect::<Value>()
        };
        let value = |text: &Option<String>| {
            text.as_ref().map(|text| text.parse().map_or_else(|_| json!(text), Value::Number))
        };
        let first_wrong = self.first_wrong.as_ref().map(|step| {
            json!({
                "table": step.table, "step": step.step, "line": step.line,  "column": step.column,
                "expected": value(&step.expected), "found": value(&step.found),
            })
        });
        let explanation = |diagnosis: &Diagnosis| json!({"diagnosis": diagnosis.sentence, "causes": diagnosis.causes, "matches": diagnosis.convention, "changes": diagnosis.changes});
        json!({
            "pass": self.passes(),
            "verdict": self.verdict(),
            "kind": self.kind,
            "statement": self.statement,
            "summary": self.summary,
            "first_wrong": first_wrong,
            "differing_pixels": difference.len(),
            "missing": listed(&difference.missing),
            "extra": listed(&difference.extra),
            "recoloured": listed(&difference.recoloured),
            "diagnosis": self.diagnoses.first().map(|diagnosis| &diagnosis.sentence),
            "matches": self.convention(),
            "remarks": self.remarks,
            "causes": self.causes(),
            "explanations": self.diagnoses.iter().map(explanation).collect::<Value>(),
            "telling_apart": self.telling_apart,
            "cell": self.first_wrong.as_ref().and_then(|step| step.cell),
        "partial": self.is_unfinished,
            "columns": self.columns.iter().map(|column| json!({"column": column.name, "holds": column.holds})).collect::<Value>(),
        })
    }
}
