//! The verdict, in words or as JSON.

use raster_core::YAxis;
use serde_json::{Value, json};

use crate::mark::difference::Difference;
use crate::model::PixelSet;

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
    pub diagnosis: Option<Diagnosis>,
    pub remarks: Vec<String>,
}

#[derive(Clone, Debug, Default)]
pub struct WrongStep {
    pub table: String,
    /// The row of our table, from 0; none for the starting pixel.
    pub step: Option<usize>,
    /// The line of the answer's file, unless the row is missing.
    pub line: Option<usize>,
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

    fn verdict(&self) -> &'static str {
        match &self.diagnosis {
            _ if self.is_right() => "right",
            Some(Diagnosis { convention: Some(_), .. }) => "differs",
            _ => "wrong",
        }
    }

    pub fn to_text(&self, y_axis: YAxis) -> String {
        let verdict = self.verdict();
        let mut lines = vec![format!("{}{}: {}", verdict[..1].to_uppercase(), &verdict[1..], self.summary)];
        let working = self.first_wrong.iter().flat_map(|step| step.working.iter().cloned());
        let pixels = self.difference.iter().flat_map(|difference| difference.describe(y_axis));
        for paragraph in
            [working.collect::<Vec<_>>(), pixels.collect()].into_iter().filter(|lines| !lines.is_empty())
        {
            lines.push(String::new());
            lines.extend(paragraph.iter().map(|line| format!("  {line}").trim_end().to_owned()));
        }
        if let Some(diagnosis) = &self.diagnosis {
            lines.extend([String::new(), format!("Diagnosis: {}", diagnosis.sentence)]);
        }
        lines.extend(self.remarks.iter().map(|remark| format!("Remark: {remark}")));
        lines.join("\n")
    }

    pub fn to_json(&self) -> String {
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
                "table": step.table, "step": step.step, "line": step.line, "column": step.column,
                "expected": value(&step.expected), "found": value(&step.found),
            })
        });
        let report = json!({
            "pass": self.is_right(),
            "verdict": self.verdict(),
            "kind": self.kind,
            "statement": self.statement,
            "summary": self.summary,
            "first_wrong": first_wrong,
            "differing_pixels": difference.len(),
            "missing": listed(&difference.missing),
            "extra": listed(&difference.extra),
            "recoloured": listed(&difference.recoloured),
            "diagnosis": self.diagnosis.as_ref().map(|diagnosis| &diagnosis.sentence),
            "matches": self.diagnosis.as_ref().and_then(|diagnosis| diagnosis.convention.as_ref()),
            "remarks": self.remarks,
        });
        report.to_string()
    }
}
