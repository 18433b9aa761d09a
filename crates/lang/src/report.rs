//! Diagnostics as text. `ariadne` draws them, from excerpts that are cut and cleaned here.

use std::ops::Range;

use ariadne::{Color, Config, FnCache, Label, Report, ReportKind};
use unicode_width::UnicodeWidthStr;

use crate::diagnostic::Diagnostic;
use crate::printable::{printable, push_printable};
use crate::source::{Source, Span};

/// The most characters shown of a source line, and how many of them precede the place on a cut line.
const EXCERPT_WIDTH: usize = 100;
const EXCERPT_LEAD: usize = 30;
const MAX_RELATED: usize = 3;
const MAX_MESSAGE: usize = 300;
const MAX_ADVICE_LINES: usize = 14;
const ADVICE_WIDTH: usize = 88;
/// Ends an excerpt's true location. `ariadne` appends the column within the excerpt, which is then dropped.
const LOCATION_END: char = '\0';

impl Diagnostic {
    /// The diagnostic as a terminal shows it, ending in a line feed. It has escape codes only if `color`.
    pub fn render(&self, source: &Source, color: bool) -> String {
        let parts = &self.0;
        let (kind, main_color) = if parts.is_error {
            (ReportKind::Error, Color::Red)
        } else {
            (ReportKind::Warning, Color::Yellow)
        };
        let main = (parts.span, parts.label.as_deref().unwrap_or("here"), main_color);
        let related =
            parts.related.iter().take(MAX_RELATED).map(|(span, text)| (*span, &**text, Color::Cyan));

        let mut excerpts: Vec<Excerpt> = Vec::new();
        let mut labels = Vec::new();
        for (span, text, color) in std::iter::once(main).chain(related) {
            let span = within(source.text(), span);
            let index = excerpts.iter().position(|excerpt| excerpt.shows(span.start)).unwrap_or_else(|| {
                excerpts.push(Excerpt::around(source, span.start));
                excerpts.len() - 1
            });
            let excerpt = &excerpts[index];
            let label = Label::new((excerpt.location.clone(), excerpt.characters(span)));
            labels.push(label.with_message(shortened(text)).with_color(color).with_order(index as i32));
        }

        let mut report = Report::build(kind, (excerpts[0].location.clone(), 0..0))
            .with_config(Config::new().with_color(color))
            .with_message(shortened(&parts.message))
            .with_labels(labels);
        report.with_helps(advice(&parts.helps));
        report.with_notes(advice(&parts.notes));
        let line_numbers: Vec<usize> = excerpts.iter().map(|excerpt| excerpt.line).collect();
        let sources = excerpts.into_iter().map(|excerpt| (excerpt.location, excerpt.text.into()));
        let cache =
            FnCache::new(|_: &String| Err::<String, _>("no such excerpt")).with_sources(sources.collect());
        let mut bytes = Vec::new();
        report.finish().write(cache, &mut bytes).expect("writing to memory succeeds");
        renumbered(&String::from_utf8_lossy(&bytes), &line_numbers)
    }
}

/// The part of one line that a report shows.
struct Excerpt {
    /// `file:line:column`, in the whole source.
    location: String,
    line: usize,
    text: String,
    /// For each character shown, and for the end: its byte in the source and its character in `text`.
    positions: Vec<(usize, usize)>,
}

impl Excerpt {
    fn around(source: &Source, offset: usize) -> Excerpt {
        let whole = source.text();
        let line_start = whole[..offset].rfind('\n').map_or(0, |feed| feed + 1);
        let line_end = whole[offset..].find('\n').map_or(whole.len(), |feed| offset + feed);
        let before = &whole[line_start..offset];
        let column = before.chars().count();
        let is_long = whole[line_start..line_end].chars().nth(EXCERPT_WIDTH).is_some();
        let lead = before.char_indices().rev().nth(EXCERPT_LEAD).filter(|_| is_long);
        let start = line_start + lead.map_or(0, |(index, _)| index);

        let mut text = String::from(if start > line_start { "…" } else { "" });
        let mut positions = Vec::new();
        let mut end = start;
        for character in whole[start..line_end].chars().take(EXCERPT_WIDTH) {
            positions.push((end, text.chars().count()));
            push_printable(&mut text, character);
            end += character.len_utf8();
        }
        positions.push((end, text.chars().count()));
        // The space gives a label at the end of the line something to point at.
        text.push(if end < line_end { '…' } else { ' ' });

        let line = source.line_of(Span::of(offset..offset));
        let location = format!("{}:{line}:{}{LOCATION_END}", shortened(source.name()), column + 1);
        Excerpt { location, line, text, positions }
    }

    fn shows(&self, offset: usize) -> bool {
        self.positions.iter().any(|&(byte, _)| byte == offset)
    }

    /// The characters of `text` that show `span`: at least one.
    fn characters(&self, span: Range<usize>) -> Range<usize> {
        let at =
            |offset| self.positions.iter().rfind(|&&(byte, _)| byte <= offset).map_or(0, |found| found.1);
        at(span.start)..at(span.end).max(at(span.start) + 1)
    }
}

fn within(text: &str, span: Span) -> Range<usize> {
    text.floor_char_boundary(span.start as usize)..text.floor_char_boundary(span.end as usize)
}

/// One clean line, with the middle left out if it is too long: both ends of a message matter.
fn shortened(text: &str) -> String {
    if text.chars().nth(MAX_MESSAGE).is_none() {
        return printable(text).into_owned();
    }
    let head = &text[..text.floor_char_boundary(MAX_MESSAGE / 3)];
    let tail = &text[text.floor_char_boundary(text.len() - MAX_MESSAGE / 3)..];
    format!("{}…{}", printable(head), printable(tail))
}

/// All the helps, or all the notes, as one paragraph.
fn advice(texts: &[String]) -> Option<String> {
    let mut lines = texts.iter().flat_map(|text| text.lines()).flat_map(|line| wrapped(&shortened(line)));
    let mut shown: Vec<String> = lines.by_ref().take(MAX_ADVICE_LINES).collect();
    shown.extend(lines.next().map(|_| "…".to_owned()));
    (!shown.is_empty()).then(|| shown.join("\n"))
}

fn wrapped(line: &str) -> Vec<String> {
    let mut lines = vec![String::new()];
    let mut in_code = false;
    let is_break = |character| {
        in_code ^= character == '`';
        character == ' ' && !in_code
    };
    for word in line.split_inclusive(is_break) {
        match lines.last_mut() {
            Some(last) if last.is_empty() || last.width() + word.trim_end().width() <= ADVICE_WIDTH => {
                last.push_str(word);
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

/// `ariadne` takes each excerpt for the first line of a file; this puts the true numbers in its margin.
fn renumbered(report: &str, line_numbers: &[usize]) -> String {
    let width = line_numbers.iter().max().map_or(1, |number| number.to_string().len());
    let indent = " ".repeat(width - 1);
    let mut numbers = line_numbers.iter();
    let mut due = None;
    let last = report.lines().count() - 1;
    let lines = report.lines().enumerate().map(|(index, line)| {
        if let Some((location, rest)) = line.split_once(LOCATION_END) {
            due = numbers.next();
            format!("{indent}{location}{}", rest.trim_start_matches(|c| c != ' '))
        } else if let Some(number) = due.take_if(|_| line.contains("1 │")) {
            line.replacen("1 │", &format!("{number:>width$} │"), 1)
        } else if index == last {
            line.replacen('─', &"─".repeat(width), 1)
        } else {
            format!("{}{line}", if index == 0 { "" } else { &indent })
        }
    });
    lines.map(|line| format!("{}\n", line.trim_end())).collect()
}
