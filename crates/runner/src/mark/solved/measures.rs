//! Holds each line's result, and its unit, to the amounts that a question may ask for.

use super::Fault;
use super::records::Record;
use crate::mark::report::Report;
use crate::model::solution::Measure;
use crate::model::words::{count, quoted};

pub fn judge(measures: &[Measure], lines: &[Record]) -> Result<Report, Fault> {
    let mut results = 0;
    for (line, value) in lines.iter().filter_map(|line| Some((line, line.values.last()?))) {
        let is_in = |measure: &Measure, unit: &str| measure.spellings.iter().any(|own| is_spelled(unit, own));
        let unit = line.unit.as_deref().filter(|unit| measures.iter().any(|measure| is_in(measure, unit)));
        let fitting = measures.iter().filter(|measure| {
            value.is_near(measure.value) && (measure.is_given || unit.is_none_or(|unit| is_in(measure, unit)))
        });
        match fitting.map(|measure| measure.is_given).min() {
            Some(is_given) => results += u64::from(!is_given),
            None => {
                let unit = unit.map(|unit| format!(" in {}", quoted(unit))).unwrap_or_default();
                return Err(Fault::at(line.number, format!("{value} is none of the results{unit}")));
            }
        }
    }
    match results {
        0 => Err(Fault::plain("it has no result".into())),
        1 => Ok(Report::right("table", "its result matches".into())),
        _ => Ok(Report::right("table", format!("all {} match", count(results, "result")))),
    }
}

/// People write bytes with either `B`, but bits only with the small one.
fn is_spelled(word: &str, unit: &str) -> bool {
    let word = word.strip_suffix('s').filter(|stem| stem.len() > 2).unwrap_or(word);
    word.eq_ignore_ascii_case(unit) && !(unit.ends_with('b') && word.ends_with('B'))
}
