//! A value in a table.

use std::fmt;

use crate::model::value::Shown;

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Empty,
    Whole(i128),
    /// So many quarters, exactly: a decision value may be too large for `f64`.
    Quarters(i128),
    Real(f64),
    /// A quantity of any size, which is shown to seven digits.
    Measure(f64),
    /// Our own words, and the script's labels.
    Text(String),
}

impl Cell {
    pub fn number(&self) -> Option<f64> {
        if let Self::Real(value) | Self::Measure(value) = self {
            Some(*value)
        } else {
            Some(self.quarters()? as f64 / 4.0)
        }
    }

    /// Four times an exact value.
    pub fn quarters(&self) -> Option<i128> {
        match *self {
            Self::Whole(value) => Some(4 * value),
            Self::Quarters(quarters) => Some(quarters),
            Self::Empty | Self::Real(_) | Self::Measure(_) | Self::Text(_) => None,
        }
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => Ok(()),
            Self::Whole(value) => match i64::try_from(*value) {
                Ok(narrow) => write!(f, "{narrow}"),
                Err(_) => write!(f, "{value}"),
            },
            Self::Quarters(quarters) => {
                let (sign, size) = (if *quarters < 0 { "-" } else { "" }, quarters.unsigned_abs());
                write!(f, "{sign}{}{}", size / 4, ["", ".25", ".5", ".75"][(size % 4) as usize])
            }
            Self::Real(value) => f.write_str(&decimal(*value)),
            Self::Measure(value) if value.fract() == 0.0 => Shown(*value).fmt(f),
            Self::Measure(value) => Shown(format!("{value:.6e}").parse().unwrap_or(*value)).fmt(f),
            Self::Text(text) => f.write_str(text),
        }
    }
}

/// Four decimals, or more where four would pass for a whole or a half: those decide which pixel is chosen.
fn decimal(value: f64) -> String {
    let distance = ((2.0 * value).round() / 2.0 - value).abs();
    let places = (4..9).find(|&places| distance > 0.6 * 0.1_f64.powi(places)).unwrap_or(9) as usize;
    let text = format!("{value:.places$}");
    match text.trim_end_matches('0').trim_end_matches('.') {
        "-0" => "0".into(),
        trimmed => trimmed.into(),
    }
}

/// As in `2.3333 (7/3)`, where the denominator is small.
pub fn with_fraction(value: f64) -> String {
    const LARGEST_DENOMINATOR: u8 = 40;
    let is_whole = |times: f64| (value * times - (value * times).round()).abs() < 1e-9;
    match (1..=LARGEST_DENOMINATOR).map(f64::from).find(|&below| is_whole(below)) {
        Some(below) if below > 1.0 && value.abs() < 1e5 => {
            format!("{} ({}/{below})", decimal(value), (value * below).round())
        }
        _ => decimal(value),
    }
}

/// As in `(2.3333, 4)`.
pub fn coordinates(at: raster_core::Position) -> String {
    format!("({}, {})", decimal(at.x), decimal(at.y))
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<f64> for Cell {
    fn from(value: f64) -> Self {
        Self::Real(value)
    }
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Empty, Into::into)
    }
}

macro_rules! from_integers {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Cell {
            fn from(value: $integer) -> Self {
                Self::Whole(value as i128)
            }
        }
    )*};
}
from_integers!(u8, i32, i64, u64, usize, i128);

/// A row of cells, from values of any kind.
macro_rules! row {
    ($($value:expr),* $(,)?) => { vec![$($crate::model::table::Cell::from($value)),*] };
}
pub(crate) use row;

#[cfg(test)]
mod tests {
    use super::Cell;

    #[test]
    fn a_number_never_passes_for_a_tie_that_it_misses() {
        let shown = [26.8, 2.0 / 3.0, 100.0, -1e-16, 2.499_97, 0.499_999_94]
            .map(|value| Cell::Real(value).to_string());
        assert_eq!(shown, ["26.8", "0.6667", "100", "0", "2.49997", "0.4999999"]);
        assert_eq!(
            [-35, -1, 8].map(|quarters| Cell::Quarters(quarters).to_string()),
            ["-8.75", "-0.25", "2"]
        );
    }
}
