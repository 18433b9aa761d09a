//! Numbers and points, as people write them.

use std::fmt;

use crate::model::table::Cell;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number {
    pub value: f64,
    /// The value in eighths, exactly, if it is a whole number of them. A halved quarter is an eighth.
    eighths: Option<i128>,
    /// One unit of the last decimal written; zero for a whole number or a fraction.
    pub precision: f64,
}

impl Number {
    /// A whole number, a decimal with a point or a comma, or a fraction.
    pub fn parse(cell: &str) -> Option<Self> {
        let text = cell.trim();
        if let Some((above, below)) = text.split_once('/') {
            let value = Self::decimal(above.trim())?.value / Self::decimal(below.trim())?.value;
            return Self::inexact(value, 0.0);
        }
        Self::decimal(text)
    }

    /// The result of a sum, whose decimals had this precision.
    pub fn inexact(value: f64, precision: f64) -> Option<Self> {
        let eighths = ((8.0 * value).fract() == 0.0 && value.abs() < 1e15).then_some((8.0 * value) as i128);
        value.is_finite().then_some(Self { value, eighths, precision })
    }

    fn decimal(text: &str) -> Option<Self> {
        if let Ok(whole) = text.parse::<i32>() {
            return Some(Self { value: whole.into(), eighths: Some(8 * i128::from(whole)), precision: 0.0 });
        }
        let (sign, digits) = match text.strip_prefix('-') {
            Some(rest) => (-1, rest.trim_start()),
            None => (1, text.strip_prefix('+').unwrap_or(text)),
        };
        if !digits.starts_with(|first: char| first.is_ascii_digit() || ".,".contains(first)) {
            return None;
        }
        let value = sign as f64 * digits.replace(',', ".").parse::<f64>().ok()?;
        if digits.contains(['e', 'E']) {
            return Self::inexact(value, 1e-4 * value.abs().min(1.0));
        }
        let (whole, decimals) = digits.split_once(['.', ',']).unwrap_or((digits, ""));
        let part = ["", "125", "25", "375", "5", "625", "75", "875"]
            .iter()
            .position(|part| *part == decimals.trim_end_matches('0'));
        let whole = if whole.is_empty() { Some(0) } else { whole.parse::<i128>().ok() };
        let eighths = whole
            .zip(part)
            .and_then(|(whole, part)| Some(sign * whole.checked_mul(8)?.checked_add(part as i128)?));
        let precision = if decimals.is_empty() { 0.0 } else { 0.1_f64.powi(decimals.len().min(20) as i32) };
        value.is_finite().then_some(Self { value, eighths, precision })
    }

    pub fn whole(self) -> Option<i32> {
        self.eighths.filter(|eighths| eighths % 8 == 0).and_then(|eighths| i32::try_from(eighths / 8).ok())
    }

    pub fn negated(self) -> Self {
        Self { value: -self.value, eighths: self.eighths.map(|eighths| -eighths), ..self }
    }

    /// Whether it is the cell's value times `scale`. An exact value must be written exactly, unless scaling gave
    /// it endless decimals. Those may be rounded or cut at the last place written.
    #[inline]
    pub fn is(&self, cell: &Cell, scale: f64) -> bool {
        match (cell, cell.quarters()) {
            (_, Some(quarters)) if scale == 1.0 => self.eighths == Some(2 * quarters),
            (_, Some(quarters)) if (2.0 * scale).fract() == 0.0 => {
                self.eighths.is_some() && self.eighths == quarters.checked_mul((2.0 * scale) as i128)
            }
            (_, Some(quarters)) => self.is_near(quarters as f64 / 4.0 * scale),
            (Cell::Real(value) | Cell::Measure(value), _) => self.is_near(value * scale),
            (Cell::Text(digits), _) => digits.parse() == Ok(self.value),
            _ => false,
        }
    }

    pub fn is_near(&self, value: f64) -> bool {
        (self.value - value).abs() < (self.precision * (1.0 - 1e-6)).max(1e-9 + value.abs() * 1e-15)
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.eighths {
            Some(eighths) if eighths % 2 == 0 => Cell::Quarters(eighths / 2).fmt(f),
            _ if (1e-9..1e15).contains(&self.value.abs()) => self.value.fmt(f),
            _ => write!(f, "{:e}", self.value),
        }
    }
}

/// The two coordinates of `(21, 11)`, `21,11`, `[21 11]` or `(0,8; 1)`.
pub fn pair(cell: &str) -> Option<(&str, &str)> {
    let inner = cell.trim().trim_start_matches(['(', '[', '{']).trim_end_matches([')', ']', '}']).trim();
    let commas = inner.matches(',').count();
    let (x, y) = match inner.split_once([';', '|']) {
        Some(halves) => halves,
        None if commas == 1 => inner.split_once(',')?,
        None => inner.split_once(", ").or_else(|| inner.split_once(char::is_whitespace))?,
    };
    Some((x.trim(), y.trim()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_read_as_people_write_them() {
        let is = |text: &str, cell: Cell| Number::parse(text).is_some_and(|number| number.is(&cell, 1.0));
        assert!(
            ["14", "+14", "14.0", "14,00", "28/2", "1.4E+01"].iter().all(|text| is(text, Cell::Whole(14)))
        );
        assert!(
            ["14.01", "13.99", "1 4", "", "inf", "14/0", "1,4,0", "--14"]
                .iter()
                .all(|text| !is(text, Cell::Whole(14)))
        );
        assert!(["0.67", "0,66", ".7", "2/3"].iter().all(|text| is(text, Cell::Real(2.0 / 3.0))));
        assert!(["0.68", "1", "0.6668"].iter().all(|text| !is(text, Cell::Real(2.0 / 3.0))));
        assert!(!is("0.7", Cell::Real(0.6)) && is("-8.75", Cell::Quarters(-35)));
        assert!(!is("1000000000000000000001", Cell::Whole(10_i128.pow(21))));
    }

    #[test]
    fn points_are_read_with_any_separator() {
        assert_eq!(["(21, 11)", "21,11", "[21 11]"].map(pair), [Some(("21", "11")); 3]);
        assert_eq!(["(0,8; 1,5)", "(0,8, 1,5)"].map(pair), [Some(("0,8", "1,5")); 2]);
    }
}
