//! The working of an algorithm, as a course sets it out: the givens, then a row a step.

mod cell;

pub(crate) use cell::row;
pub use cell::{Cell, coordinates, with_fraction};

pub type Row = Vec<Cell>;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Heading {
    pub title: String,
    /// The numbers that the exercise starts from, such as `dx = 10`.
    pub givens: Vec<(&'static str, Cell)>,
    /// What follows from them, a line each: `p0 = 2dy - dx = 6`, and the rule.
    pub working: Vec<String>,
    pub columns: Vec<&'static str>,
    /// Whether a reader gets the fraction beside a decimal.
    pub has_fractions: bool,
    /// Its rows as named matrices, which a reader gets instead.
    pub matrices: Vec<(String, [[f64; 3]; 3])>,
}

impl Heading {
    pub fn new(title: impl Into<String>, columns: &[&'static str]) -> Self {
        Self { title: title.into(), columns: columns.to_vec(), ..Self::default() }
    }

    pub fn with_fractions(self) -> Self {
        Self { has_fractions: true, ..self }
    }

    pub fn given(mut self, name: &'static str, value: impl Into<Cell>) -> Self {
        self.givens.push((name, value.into()));
        self
    }

    pub fn then(mut self, line: impl Into<String>) -> Self {
        self.working.push(line.into());
        self
    }

    /// The name of the decision value, in a table that has one.
    pub fn decision(&self) -> &'static str {
        self.columns.get(1).copied().unwrap_or_default()
    }

    /// The givens on one line, then the working.
    pub fn preamble(&self) -> Vec<String> {
        let givens: Vec<String> =
            self.givens.iter().map(|(name, value)| format!("{name} = {value}")).collect();
        let givens = (!givens.is_empty()).then(|| givens.join(", "));
        givens.into_iter().chain(self.working.iter().cloned()).collect()
    }
}

/// Its rows are computed as they are read.
pub struct Table<'a> {
    pub heading: Heading,
    pub rows: Box<dyn Iterator<Item = Row> + 'a>,
}

impl<'a> Table<'a> {
    pub fn new(heading: Heading, rows: impl Iterator<Item = Row> + 'a) -> Self {
        Self { heading, rows: Box::new(rows) }
    }
}

pub type Tables<'a> = Box<dyn Iterator<Item = Table<'a>> + 'a>;
