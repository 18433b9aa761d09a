//! Reads the values of a line of mathematics: decimals, fractions, surds, points and region codes.

use raster_core::transform::sin_cos;

use crate::mark::read::Number;

/// Brackets nest no deeper in any answer.
const DEEPEST: usize = 12;

#[derive(Clone, Debug)]
pub enum Token {
    Value(Number),
    /// Four binary digits, read as a decimal.
    Code(Number),
    Point([Number; 2]),
    Word(String),
    Equals,
    /// The end of a cell or a clause.
    Break,
}

/// A value, and one unit of the last decimal in it.
#[derive(Clone, Copy)]
struct Inexact(f64, f64);

#[derive(Clone, Copy)]
struct Cursor<'a> {
    rest: &'a str,
    depth: usize,
}

pub fn tokens(line: &str) -> Vec<Token> {
    let (mut cursor, mut tokens) = (Cursor { rest: line, depth: 0 }, Vec::new());
    while let Some(first) = cursor.rest.chars().next() {
        let digits = cursor
            .rest
            .split(|letter: char| !letter.is_ascii_digit() && letter != '.' && letter != '/')
            .next()
            .unwrap_or_default()
            .trim_end_matches('.');
        if digits.len() == 4 && digits.bytes().all(|digit| matches!(digit, b'0' | b'1')) {
            tokens.extend(Number::parse(digits).map(Token::Code));
            cursor.rest = &cursor.rest[4..];
        } else if let Some(point) = cursor.attempt(Cursor::point) {
            tokens.push(Token::Point(point));
        } else if let Some(value) = cursor.attempt(Cursor::number) {
            tokens.push(Token::Value(value));
        } else if first.is_alphabetic() {
            tokens.push(Token::Word(cursor.word().into()));
        } else {
            tokens.extend(
                "=≈"
                    .contains(first)
                    .then_some(Token::Equals)
                    .or(",;|\t".contains(first).then_some(Token::Break)),
            );
            cursor.rest = &cursor.rest[first.len_utf8()..];
        }
    }
    tokens
}

impl<'a> Cursor<'a> {
    /// It moves on only if the reading succeeds.
    fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = Self { depth: self.depth + 1, ..*self };
        let found = (self.depth < 3 * DEEPEST).then(|| read(&mut ahead))??;
        self.rest = ahead.rest;
        Some(found)
    }

    fn eat(&mut self, sign: &str) -> Option<()> {
        self.rest = self.rest.strip_prefix(sign)?;
        Some(())
    }

    fn after_blanks(&mut self, sign: &str) -> Option<()> {
        self.rest = self.rest.trim_start_matches(' ').strip_prefix(sign)?.trim_start_matches(' ');
        Some(())
    }

    fn word(&mut self) -> &'a str {
        let end = self
            .rest
            .find(|letter: char| !letter.is_alphanumeric() && !"_'".contains(letter))
            .unwrap_or(self.rest.len());
        let (word, rest) = self.rest.split_at(end);
        self.rest = rest;
        word
    }

    /// `(2, 3)`, `(2 3)`, or with a last 1.
    fn point(&mut self) -> Option<[Number; 2]> {
        self.eat("(")?;
        let mut coordinate = || {
            self.rest = self.rest.trim_start_matches([' ', ',', ';']);
            self.number()
        };
        let point = [coordinate()?, coordinate()?];
        self.attempt(|ahead| ahead.after_blanks(",").and_then(|()| ahead.after_blanks("1")));
        self.rest = self.rest.trim_start_matches(' ').strip_prefix(')')?;
        Some(point)
    }

    /// With the same value again in brackets, as in `2.5 (5/2)`.
    fn number(&mut self) -> Option<Number> {
        let Inexact(value, precision) = self.sum()?;
        let number = Number::inexact(value, precision)?;
        let again = self.attempt(|ahead| {
            ahead.after_blanks("(")?;
            let Inexact(other, own_precision) = ahead.sum()?;
            ahead.eat(")")?;
            Number::inexact(other, own_precision)
                .filter(|again| number.is_near(other) || again.is_near(value))
        });
        Some(again.filter(|again| again.precision < precision).unwrap_or(number))
    }

    /// As in a script, `1 -2` is two values, and `1 - 2` one. Two blanks part two cells.
    fn sum(&mut self) -> Option<Inexact> {
        let mut total = self.product()?;
        for _ in 0..DEEPEST {
            let term = [("+", 1.0), ("-", -1.0), (" + ", 1.0), (" - ", -1.0)].into_iter().find_map(
                |(sign, factor)| {
                    self.attempt(|ahead| ahead.eat(sign).and_then(|()| ahead.product()))
                        .map(|term| Inexact(factor * term.0, term.1))
                },
            );
            let Some(term) = term else { break };
            total = Inexact(total.0 + term.0, total.1 + term.1);
        }
        Some(total)
    }

    fn product(&mut self) -> Option<Inexact> {
        let mut total = self.factor()?;
        for _ in 0..DEEPEST {
            let is_joined = ["√", "sqrt", "("].iter().any(|start| self.rest.starts_with(start));
            let after = |cursor: &mut Self, sign| {
                cursor.attempt(|ahead| ahead.after_blanks(sign).and_then(|()| ahead.factor()))
            };
            if let Some(below) = after(self, "/") {
                total = Inexact(
                    total.0 / below.0,
                    total.1 / below.0.abs() + below.1 * (total.0 / (below.0 * below.0)).abs(),
                );
            } else if let Some(other) = ["*", "×", "·"]
                .into_iter()
                .find_map(|sign| after(self, sign))
                .or_else(|| is_joined.then(|| self.attempt(Self::factor))?)
            {
                total = Inexact(total.0 * other.0, total.1 * other.0.abs() + other.1 * total.0.abs());
            } else {
                break;
            }
        }
        Some(total)
    }

    fn factor(&mut self) -> Option<Inexact> {
        type Function = fn(f64) -> f64;
        const FUNCTIONS: [(&str, Function); 6] = [
            ("-", |v| -v),
            ("+", |v| v),
            ("√", f64::sqrt),
            ("sqrt", f64::sqrt),
            ("sin", |v| sin_cos(v).0),
            ("cos", |v| sin_cos(v).1),
        ];
        if let Some((name, function)) = FUNCTIONS.into_iter().find(|(name, _)| self.rest.starts_with(name)) {
            self.eat(name)?;
            let _ = (name.len() > 1).then(|| self.eat(" "));
            return self
                .attempt(Self::factor)
                .map(|Inexact(value, precision)| Inexact(function(value), precision));
        } else if self.eat("(").is_some() {
            self.rest = self.rest.trim_start_matches(' ');
            let inner = self.attempt(Self::sum)?;
            self.rest = self.rest.trim_start_matches(' ').strip_prefix(')')?;
            return Some(inner);
        }
        let digits = |text: &str| {
            text.find(|letter: char| !letter.is_ascii_digit() && letter != '.').unwrap_or(text.len())
        };
        let mut end = digits(self.rest);
        if let Some(exponent) = self.rest[end..]
            .strip_prefix(['e', 'E'])
            .map(|rest| rest.trim_start_matches(['-', '+']))
            .filter(|rest| digits(rest) > 0)
        {
            end = self.rest.len() - exponent.len() + digits(exponent);
        }
        let written = self.rest[..end].trim_end_matches('.');
        let number = Number::parse(written)?;
        self.rest = self.rest[written.len()..].trim_start_matches('°');
        Some(Inexact(number.value, number.precision))
    }
}
