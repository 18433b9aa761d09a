//! Tables as text, Markdown, CSV, JSON and LaTeX. Rows are written as they come.

mod aligned;
mod escape;
mod matrices;

use std::io::{self, Write};

use clap::ValueEnum;

pub use aligned::write_aligned;

use crate::model::table::{Cell, Table, with_fraction};

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// The givens and an aligned table, then the picture
    Text,
    /// Markdown
    #[value(alias = "markdown")]
    Md,
    /// Comma-separated values
    Csv,
    /// A list of tables
    Json,
    /// A whole document
    #[value(alias = "tex")]
    Latex,
}

/// The statement that a table comes from.
pub struct Caption {
    pub line: usize,
    pub statement: String,
}

pub struct Writer<'a> {
    out: &'a mut dyn Write,
    format: Format,
    written: usize,
    /// A lone CSV table has no title, so that it is plain CSV.
    titles_in_csv: bool,
}

const LATEX_PREAMBLE: &str = "\\documentclass{article}\n\\usepackage{longtable}\n\\begin{document}\n";

impl<'a> Writer<'a> {
    pub fn start(out: &'a mut dyn Write, format: Format, several_tables: bool) -> io::Result<Self> {
        match format {
            Format::Json => out.write_all(b"[")?,
            Format::Latex => out.write_all(LATEX_PREAMBLE.as_bytes())?,
            Format::Text | Format::Md | Format::Csv => {}
        }
        Ok(Self { out, format, written: 0, titles_in_csv: several_tables })
    }

    /// The stream, for what goes between the tables of the text form.
    pub fn out(&mut self) -> &mut dyn Write {
        self.out
    }

    pub fn table(&mut self, caption: &Caption, mut table: Table<'_>) -> io::Result<()> {
        if table.heading.has_fractions && !matches!(self.format, Format::Csv | Format::Json) {
            let spelled =
                |cell| if let Cell::Real(value) = cell { Cell::Text(with_fraction(value)) } else { cell };
            table.rows = Box::new(table.rows.map(move |row| row.into_iter().map(spelled).collect()));
        }
        match self.format {
            Format::Text => self.text(caption, table),
            Format::Md => self.markdown(caption, table),
            Format::Csv => self.csv(caption, table),
            Format::Json => self.json(caption, table),
            Format::Latex => self.latex(caption, table),
        }?;
        self.written += 1;
        Ok(())
    }

    pub fn finish(self) -> io::Result<()> {
        match self.format {
            Format::Json => writeln!(self.out, "]"),
            Format::Latex if self.written == 0 => writeln!(self.out, "No tables.\n\\end{{document}}"),
            Format::Latex => writeln!(self.out, "\n\\end{{document}}"),
            Format::Text | Format::Md | Format::Csv => Ok(()),
        }
    }

    fn separate(&mut self, separator: &str) -> io::Result<()> {
        if self.written > 0 { self.out.write_all(separator.as_bytes()) } else { Ok(()) }
    }

    fn text(&mut self, caption: &Caption, Table { heading, rows }: Table<'_>) -> io::Result<()> {
        writeln!(self.out, "{} (line {}: {})", heading.title, caption.line, caption.statement)?;
        heading.preamble().iter().try_for_each(|line| writeln!(self.out, "  {line}"))?;
        writeln!(self.out)?;
        if !heading.matrices.is_empty() {
            return matrices::text(self.out, &heading.matrices);
        }
        write_aligned(self.out, &heading.columns, rows)?;
        writeln!(self.out)
    }

    fn markdown(&mut self, caption: &Caption, Table { heading, mut rows }: Table<'_>) -> io::Result<()> {
        self.separate("\n")?;
        let out = &mut *self.out;
        writeln!(
            out,
            "### {}\n\nLine {}: {}\n",
            escape::markdown(&heading.title),
            caption.line,
            escape::markdown_code(&caption.statement)
        )?;
        let preamble = heading.preamble();
        preamble.iter().try_for_each(|line| writeln!(out, "- {}", escape::markdown_code(line)))?;
        if !heading.matrices.is_empty() {
            return matrices::markdown(out, &heading.matrices);
        }
        let gap = if preamble.is_empty() { "" } else { "\n" };
        writeln!(out, "{gap}| {} |\n|{}", heading.columns.join(" | "), "--:|".repeat(heading.columns.len()))?;
        rows.try_for_each(|row| {
            write_row(out, ["| ", " | ", " |\n"], &row, |out, cell| match cell {
                Cell::Text(text) => out.write_all(escape::markdown(text).as_bytes()),
                number => write!(out, "{number}"),
            })
        })
    }

    /// The title starts with our own words, and a label with a letter, so neither is ever a formula.
    fn csv(&mut self, caption: &Caption, Table { heading, mut rows }: Table<'_>) -> io::Result<()> {
        self.separate("\n")?;
        if self.titles_in_csv {
            let title = format!("{} (line {}: {})", heading.title, caption.line, caption.statement);
            // A spreadsheet that splits at semicolons would see a formula after one.
            writeln!(self.out, "\"{}\"", title.replace('"', "\"\"").replace(';', "; "))?;
        }
        writeln!(self.out, "{}", heading.columns.join(","))?;
        rows.try_for_each(|row| {
            write_row(self.out, ["", ",", "\n"], &row, |out, cell| match cell {
                Cell::Text(text) if text.contains(',') => write!(out, "\"{text}\""),
                other => write!(out, "{other}"),
            })
        })
    }

    fn json(&mut self, caption: &Caption, Table { heading, rows }: Table<'_>) -> io::Result<()> {
        self.separate(",\n ")?;
        let out = &mut *self.out;
        let quoted = |text: &str| serde_json::Value::from(text).to_string();
        let (statement, title) = (quoted(&caption.statement), quoted(&heading.title));
        write!(
            out,
            "{{\"line\": {}, \"statement\": {statement}, \"title\": {title},\n  \"given\": ",
            caption.line
        )?;
        write_row(out, ["{", ", ", "}"], &heading.givens, |out, (name, value)| {
            write!(out, "{}: ", quoted(name)).and_then(|()| write_json(out, value))
        })?;
        write_row(out, [", \"columns\": [", ", ", "],\n  \"rows\": ["], &heading.columns, |out, name| {
            out.write_all(quoted(name).as_bytes())
        })?;
        for (index, row) in rows.enumerate() {
            write_row(out, [if index == 0 { "\n   [" } else { ",\n   [" }, ", ", "]"], &row, write_json)?;
        }
        write!(out, "]}}")
    }

    fn latex(&mut self, caption: &Caption, Table { heading, mut rows }: Table<'_>) -> io::Result<()> {
        let out = &mut *self.out;
        writeln!(out, "\n\\subsection*{{{}}}", escape::latex(&heading.title))?;
        writeln!(out, "Line {}: \\texttt{{{}}}", caption.line, escape::latex(&caption.statement))?;
        heading
            .preamble()
            .iter()
            .try_for_each(|line| writeln!(out, "\\par\\noindent {}", escape::latex_formula(line)))?;
        if !heading.matrices.is_empty() {
            return matrices::latex(out, &heading.matrices);
        }
        writeln!(out, "\\begin{{longtable}}{{{}}}\n\\hline", "r".repeat(heading.columns.len()))?;
        write_row(out, ["", " & ", " \\\\\n\\hline\n\\endhead\n"], &heading.columns, |out, name| {
            out.write_all(escape::latex(name).as_bytes())
        })?;
        rows.try_for_each(|row| {
            write_row(out, ["", " & ", " \\\\\n"], &row, |out, cell| match cell {
                Cell::Empty => Ok(()),
                Cell::Text(text) if heading.has_fractions || heading.columns.contains(&"output") => {
                    out.write_all(escape::latex_formula(text).as_bytes())
                }
                Cell::Text(text) => out.write_all(escape::latex(text).as_bytes()),
                number => write!(out, "${number}$"),
            })
        })?;
        writeln!(out, "\\hline\n\\end{{longtable}}")
    }
}

fn write_row<T>(
    out: &mut dyn Write,
    [open, between, close]: [&str; 3],
    items: &[T],
    write_item: impl Fn(&mut dyn Write, &T) -> io::Result<()>,
) -> io::Result<()> {
    out.write_all(open.as_bytes())?;
    for (index, item) in items.iter().enumerate() {
        if index > 0 {
            out.write_all(between.as_bytes())?;
        }
        write_item(out, item)?;
    }
    out.write_all(close.as_bytes())
}

fn write_json(out: &mut dyn Write, cell: &Cell) -> io::Result<()> {
    match cell {
        Cell::Empty => out.write_all(b"null"),
        // Adding zero turns -0 into 0.
        Cell::Real(value) | Cell::Measure(value) if !value.is_finite() => out.write_all(b"null"),
        Cell::Real(value) | Cell::Measure(value) => write!(out, "{}", value + 0.0),
        Cell::Text(text) => write!(out, "{}", serde_json::Value::from(text.as_str())),
        exact => write!(out, "{exact}"),
    }
}
