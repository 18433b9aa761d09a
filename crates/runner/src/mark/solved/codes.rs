//! Holds the region codes in a sentence to the ends that it names.

use super::Fault;
use super::records::Record;
use crate::model::solution::Solution;

/// Each end's name with each code that it has, the first one first.
fn codes_of_ends(solution: &Solution) -> Vec<(String, String)> {
    let of_tables = solution.tables.iter().filter_map(|(heading, rows)| {
        let end = heading.columns.iter().position(|column| *column == "end")?;
        let code = heading.columns.iter().position(|column| column.ends_with("code"))?;
        Some(rows.iter().map(move |row| (row[end].to_string(), row[code].to_string())))
    });
    of_tables.flatten().collect()
}

/// It stops at a code that does not plainly follow one end's name, as in `0001 for P` or `P OR Q = 1001`.
pub fn check(solution: &Solution, line: &Record) -> Result<(), Fault> {
    if line.codes.is_empty() {
        return Ok(());
    }
    let (ours, mut start) = (codes_of_ends(solution), 0);
    for &(code, end) in &line.codes {
        let words = &line.words[std::mem::replace(&mut start, end)..end];
        let mut named = words.iter().filter_map(|word| ours.iter().find(|(name, _)| name == word));
        let Some((name, first)) = named.next() else { break };
        if named.any(|(other, _)| other != name) || words.iter().any(|word| word == "AND" || word == "OR") {
            break;
        }
        let digits = format!("{:04}", code.value);
        if digits != "0000" && !ours.contains(&(name.clone(), digits.clone())) {
            let fault = Fault::at(line.number, format!("the code of {name} is {first}, not {digits}"));
            return Err(Fault { values: Some((first.clone(), digits)), ..fault });
        }
    }
    Ok(())
}
