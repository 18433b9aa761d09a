//! Matrices, set out as 3×3.

use std::io::{self, Write};

use super::escape;
use crate::model::table::with_fraction;

type Named = [(String, [[f64; 3]; 3])];

pub fn text(out: &mut dyn Write, matrices: &Named) -> io::Result<()> {
    let indent = matrices.iter().map(|(name, _)| name.chars().count()).max().unwrap_or(0);
    for (name, rows) in matrices {
        let cells = rows.map(|row| row.map(with_fraction));
        let widths = [0, 1, 2].map(|column| cells.iter().map(|row| row[column].len()).max().unwrap_or(0));
        for (index, row) in cells.iter().enumerate() {
            let lead = if index == 1 { format!("{name} =") } else { String::new() };
            let row = [0, 1, 2].map(|column| format!("{:>1$}", row[column], widths[column]));
            writeln!(out, "  {lead:>width$} [ {} ]", row.join("  "), width = indent + 2)?;
        }
        writeln!(out)?;
    }
    Ok(())
}

/// As a block of text, since not every Markdown has mathematics.
pub fn markdown(out: &mut dyn Write, matrices: &Named) -> io::Result<()> {
    let mut block = Vec::new();
    text(&mut block, matrices)?;
    writeln!(out, "\n```text\n{}\n```", String::from_utf8_lossy(&block).trim_end())
}

pub fn latex(out: &mut dyn Write, matrices: &Named) -> io::Result<()> {
    matrices.iter().try_for_each(|(name, rows)| {
        let rows = rows
            .map(|row| row.map(|entry| with_fraction(entry).replace(' ', "\\ ")).join(" & "))
            .join(" \\\\ ");
        writeln!(
            out,
            "\\[ \\mbox{{{}}} = \\left[\\begin{{array}}{{rrr}} {rows} \\end{{array}}\\right] \\]",
            escape::latex_formula(name)
        )
    })
}
