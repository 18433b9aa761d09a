//! What a column of an answer may hold.

use std::rc::Rc;

use crate::model::table::{Cell, Row};

/// One of our rows.
#[derive(Clone, Copy)]
pub struct At<'a> {
    pub row: &'a Row,
    pub previous: Option<&'a Row>,
    /// From 0, through all the stages of its sheet.
    pub index: isize,
}

impl At<'_> {
    pub fn number(&self, column: usize) -> Option<f64> {
        self.row[column].number()
    }

    pub fn whole(&self, column: usize) -> Option<i128> {
        self.row[column].quarters().map(|quarters| quarters / 4)
    }

    /// How much a column has grown since the row before.
    pub fn change(&self, column: usize) -> Option<Cell> {
        Some(Cell::Quarters(self.row[column].quarters()? - self.previous?[column].quarters()?))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Counter,
    /// It may be written times any one constant.
    Decision,
    /// The first of a pair, such as x. The next quantity is the second.
    First,
    Second,
    /// A name that each student may choose, so it is not marked.
    Label,
    Other,
}

#[derive(Clone)]
pub struct Quantity {
    pub name: &'static str,
    pub role: Role,
    /// The headers that plainly name it, [`simplified`].
    pub headers: Vec<String>,
    /// The essential column that it stands for.
    pub gives: &'static str,
    /// Whether it is a value before rounding.
    pub is_exact: bool,
    /// It is none of our columns, so only a close likeness shows that a column holds it.
    pub is_unusual: bool,
    /// What the report says of an answer that uses it.
    pub remark: Option<String>,
    /// For a decision value, the factors that a written value is too rounded to show.
    pub scales: Vec<f64>,
    pub value: Rc<dyn Fn(At<'_>) -> Cell>,
}

impl Quantity {
    pub fn new<Value: Into<Cell>>(
        name: &'static str,
        role: Role,
        value: impl Fn(At<'_>) -> Value + 'static,
    ) -> Self {
        let (headers, remark, scales) = Default::default();
        let value = Rc::new(move |at: At<'_>| value(at).into());
        Self { name, role, headers, gives: "", is_exact: false, is_unusual: true, remark, scales, value }
    }

    pub fn headed(mut self, headers: &[&str]) -> Self {
        self.headers.extend(headers.iter().map(|&header| header.into()));
        self
    }

    pub fn remarked(self, remark: impl Into<String>) -> Self {
        Self { remark: Some(remark.into()), ..self }
    }

    /// The same in all but its value.
    pub fn valued<Value: Into<Cell>>(&self, value: impl Fn(At<'_>) -> Value + 'static) -> Self {
        Self { value: Rc::new(move |at| value(at).into()), ..self.clone() }
    }
}

/// Lower case, with no spaces, brackets or markup: `$X_{k+1}$` is `xk+1`, and `2b²x` is `2b2x`.
pub fn simplified(header: &str) -> String {
    let plain = |letter: char| match letter {
        'ₖ' => Some('k'),
        'ᵢ' => Some('i'),
        'ₙ' => Some('n'),
        '₊' => Some('+'),
        '₁' => Some('1'),
        '²' | '₂' => Some('2'),
        '+' | '/' | '#' | '=' => Some(letter),
        _ => letter.is_alphanumeric().then_some(letter),
    };
    header.chars().flat_map(char::to_lowercase).filter_map(plain).collect()
}

/// Our own columns, by their names, and what follows from them in any table.
pub fn of_columns(columns: &[&'static str]) -> Vec<Quantity> {
    let place = |name: &str| columns.iter().position(|own| *own == name);
    let own = |column: usize, role| {
        let name = columns[column];
        let mut quantity =
            Quantity::new(name, role, move |at| at.row[column].clone()).headed(&[&simplified(name)]);
        (quantity.gives, quantity.is_unusual) = (name.strip_prefix("pixel_").unwrap_or(name), false);
        quantity.is_exact = name.starts_with("exact_");
        quantity.headed(name.strip_prefix("pixel_").or(name.strip_prefix("exact_")).as_slice())
    };
    let second_of = |name: &str| match name.strip_suffix('x') {
        Some(stem) if stem.is_empty() || stem.ends_with('_') => place(&format!("{stem}y")),
        _ => place("xmax").filter(|_| name == "xmin"),
    };
    let seconds: Vec<_> = columns.iter().map(|name| second_of(name)).collect();
    let mut all = Vec::new();
    for (column, &name) in columns.iter().enumerate().filter(|(column, _)| !seconds.contains(&Some(*column)))
    {
        match (name, seconds[column]) {
            (_, Some(second)) => all.extend([own(column, Role::First), own(second, Role::Second)]),
            ("k", _) => all.extend(counters(own(column, Role::Counter), column)),
            ("p" | "d", _) => {
                all.push(own(column, Role::Decision).headed(&["p", "e"]));
                all.push(Quantity::new("what is added", Role::Other, move |at| at.change(column)));
            }
            ("edge", _) => all.push(own(column, Role::Label)),
            _ => all.push(own(column, Role::Other)),
        }
    }
    for (name, column) in [("the change in x", place("x")), ("the change in y", place("y"))] {
        let Some(column) = column.filter(|_| place("k").is_some()) else { continue };
        let size = move |at: At<'_>| Some(Cell::Quarters(at.change(column)?.quarters()?.abs()));
        all.extend([
            Quantity::new(name, Role::Other, move |at| at.change(column)),
            Quantity::new(name, Role::Other, size),
        ]);
    }
    all
}

/// Rows are numbered from 0 or 1, with the starting pixel or without, in each stage or straight through.
fn counters(k: Quantity, column: usize) -> Vec<Quantity> {
    let mut all = Vec::new();
    for first in 0..=2 {
        all.push(k.valued(move |at| at.whole(column).map(|k| k + first)));
        all.push(k.valued(move |at| at.index as i128 + first));
    }
    all.push(k.valued(move |at| at.whole(column).map(|k| k.max(0))));
    all
}
