//! A cell's values, read through their dress: `(0, 8) start`, `2 ≥ 0`, `$1 + (-4) = \mathbf{-3}$`.
//!
//! A value is a number, or a bracket of them, that stands alone. One that is part of a sum, comes before an
//! `=` or after a comparison is working.

use super::Number;
use super::split::Piece;

/// A longer cell is prose.
const LONGEST: usize = 1000;
const DEEPEST: usize = 6;

#[derive(Clone, Debug, Default)]
pub struct Field<'a> {
    pub text: &'a str,
    pub line: usize,
    /// Which cell of its line it is, from 1.
    pub column: usize,
    /// The character columns that it takes.
    pub place: (usize, usize),
    pub kind: Kind,
    /// With `7,5` read as two.
    pub values: Vec<Number>,
    /// With `7,5` read as one, if that differs.
    pub decimals: Option<Box<[Number]>>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Blank,
    Word,
    /// A number after a word, as in `Step 1`.
    Numbered,
    Number,
    /// Numbers in brackets, or with commas between.
    Pair,
}

impl<'a> Field<'a> {
    pub fn new(Piece { text, start, end }: Piece<'a>, line: usize, column: usize) -> Self {
        let mut field = Self { text, line, column, place: (start, end), ..Self::default() };
        if let Some(number) = Some(text).filter(|text| !text.contains(',')).and_then(Number::parse) {
            (field.kind, field.values) = (Kind::Number, vec![number]);
        } else if text.len() > LONGEST || !text.contains(|letter: char| letter.is_ascii_digit()) {
            let is_word = text.contains(char::is_alphabetic) && !text.eq_ignore_ascii_case("n/a");
            field.kind = if is_word { Kind::Word } else { Kind::Blank };
        } else {
            let plain = undressed(text);
            (field.kind, field.values) = values(&plain, false, 0);
            let decimals = plain.contains(',').then(|| values(&plain, true, 0).1);
            field.decimals = decimals.filter(|decimals| *decimals != field.values).map(Into::into);
        }
        field
    }

    /// Whether it is more than words and their numbers.
    pub fn is_value(&self) -> bool {
        matches!(self.kind, Kind::Number | Kind::Pair)
    }

    /// The `x` of `x = 3`.
    pub fn label(&self) -> Option<&'a str> {
        let (label, _) = self.text.split_once(['=', ':'])?;
        Some(label.trim()).filter(|label| self.is_value() && label.starts_with(char::is_alphabetic))
    }
}

/// Without LaTeX, HTML and Markdown, and with one sign for "becomes".
fn undressed(text: &str) -> String {
    let (mut plain, mut rest) = (String::new(), text);
    while let Some(letter) = rest.chars().next() {
        let after = &rest[letter.len_utf8()..];
        let past = |end: &str| after.split_once(end).map_or("", |(_, rest)| rest);
        let (meant, next) = match letter {
            '\\' => {
                let next = after.trim_start_matches(|letter: char| letter.is_ascii_alphabetic());
                match &after[..after.len() - next.len()] {
                    "le" | "leq" | "ge" | "geq" | "lt" | "gt" | "ne" | "neq" | "leqslant" | "geqslant" => {
                        ("<", next)
                    }
                    "to" | "rightarrow" | "Rightarrow" | "approx" | "implies" => ("→", next),
                    "times" | "cdot" => ("×", next),
                    "" => ("", next.strip_prefix([',', ';', '!', '(', ')']).unwrap_or(next)),
                    _ => ("", next),
                }
            }
            '}' if after.starts_with('{') => ("/", after),
            '_' if after.starts_with('{') => ("_", past("}")),
            '<' if after.starts_with("sub>") => ("_", past("</sub>")),
            '<' if after.starts_with(|next: char| next == '/' || next.is_ascii_alphabetic())
                && after.contains('>') =>
            {
                (" ", past(">"))
            }
            '-' | '=' if after.starts_with('>') => ("→", &after[1..]),
            '<' | '>' | '!' if after.starts_with('=') => ("<", &after[1..]),
            '>' | '≤' | '≥' | '≠' => ("<", after),
            '≈' | '~' | '⇒' => ("→", after),
            '*' if after.starts_with('*') => ("", &after[1..]),
            '$' | '{' | '}' | '`' | '"' => ("", after),
            _ => (&rest[..letter.len_utf8()], after),
        };
        plain += meant;
        rest = next;
    }
    plain
}

#[derive(Clone, Copy, PartialEq)]
enum Token<'a> {
    Number(Number),
    /// What is between brackets.
    Group(&'a str),
    Word,
    Operator(char),
    Equals,
    Comparison,
    Break(char),
}

fn tokens(text: &str, has_decimal_commas: bool) -> Vec<Token<'_>> {
    let (mut tokens, mut rest) = (Vec::new(), text);
    let is_digit = |letter: char| letter.is_ascii_digit();
    while let Some(letter) = rest.trim_start().chars().next() {
        let is_spaced = rest.starts_with(char::is_whitespace);
        rest = rest.trim_start();
        let after = &rest[letter.len_utf8()..];
        let follows_term = matches!(tokens.last(), Some(Token::Number(_) | Token::Group(_) | Token::Word));
        let digits = if follows_term { after } else { after.trim_start() };
        // `5 -3` is two numbers, and `5 - 3` a sum.
        let is_sign = "+-".contains(letter)
            && (!follows_term || is_spaced)
            && digits.strip_prefix('.').unwrap_or(digits).starts_with(is_digit);
        let (token, next) = match letter {
            _ if is_sign
                || is_digit(letter)
                || letter == '.' && after.starts_with(is_digit) && !follows_term =>
            {
                let digits = if is_sign { digits } else { rest };
                let (number, next) = digits.split_at(number_length(digits, has_decimal_commas));
                match Number::parse(number)
                    .filter(|_| !next.starts_with(|next: char| next.is_ascii_alphabetic() || next == '²'))
                {
                    Some(number) => {
                        (Token::Number(if letter == '-' { number.negated() } else { number }), next)
                    }
                    None => (Token::Word, next.trim_start_matches(char::is_alphanumeric)),
                }
            }
            '(' | '[' => {
                if !is_spaced
                    && matches!(tokens.last(), Some(Token::Number(_)))
                    && !after.contains(['<', ','])
                    && after.starts_with(|next| is_digit(next) || next == '-')
                {
                    tokens.push(Token::Operator('×'));
                }
                let mut depth = 1;
                let end = after.find(|next| {
                    depth += i32::from("([".contains(next)) - i32::from(")]".contains(next));
                    depth == 0
                });
                (Token::Group(&after[..end.unwrap_or(after.len())]), end.map_or("", |end| &after[end + 1..]))
            }
            '=' => (Token::Equals, after),
            '<' => (Token::Comparison, after),
            '+' | '-' | '*' | '×' | '·' | '/' | '^' if !after.trim().is_empty() => {
                (Token::Operator(letter), after)
            }
            // Words in scripts that have no spaces may touch their numbers.
            _ if letter.is_alphabetic() && letter > '\u{2e80}' => (Token::Word, after),
            _ if letter.is_alphabetic() || letter == '#' => {
                (Token::Word, after.trim_start_matches(|next: char| next.is_alphanumeric() || next == '_'))
            }
            _ => (Token::Break(letter), after),
        };
        tokens.push(token);
        rest = next;
    }
    tokens
}

/// How much of a text that starts with a digit or a point is one number.
fn number_length(text: &str, has_decimal_commas: bool) -> usize {
    let bytes = text.as_bytes();
    let is_digit_at = |index: usize| bytes.get(index).is_some_and(u8::is_ascii_digit);
    let goes_on = |&index: &usize| match bytes[index] {
        b'.' | b'/' => is_digit_at(index + 1) && !text[..index].ends_with('.'),
        b',' => has_decimal_commas && is_digit_at(index + 1),
        byte => byte.is_ascii_digit(),
    };
    (0..bytes.len()).take_while(goes_on).count()
}

fn values(text: &str, has_decimal_commas: bool, depth: usize) -> (Kind, Vec<Number>) {
    let tokens = tokens(text, has_decimal_commas);
    if let [Token::Number(first), Token::Operator('-'), Token::Number(last)] = tokens[..]
        && first.value <= last.value
    {
        return (Kind::Pair, vec![first, last]);
    }
    let (mut kind, mut found, mut numbered) = (Kind::Number, Vec::new(), Vec::new());
    for (index, token) in tokens.iter().enumerate() {
        let (before, after) = (index.checked_sub(1).map(|before| tokens[before]), tokens.get(index + 1));
        if matches!(before, Some(Token::Operator(_) | Token::Comparison))
            || matches!(after, Some(Token::Operator(_) | Token::Equals))
        {
            continue;
        }
        match *token {
            Token::Number(number) if before == Some(Token::Word) && found.is_empty() => numbered.push(number),
            Token::Number(number) => found.push(number),
            Token::Break(',' | ';') if !found.is_empty() && after.is_some() => kind = Kind::Pair,
            Token::Group(inner) if depth < DEEPEST => {
                let has_other_separator =
                    inner.contains(';') || inner.contains(", ") && inner.matches(',').count() > 1;
                match values(inner, has_other_separator, depth + 1) {
                    (Kind::Number | Kind::Pair, inner) if inner.len() > 1 => {
                        kind = Kind::Pair;
                        found.extend(inner);
                    }
                    // After a value, one more in brackets is a note, unless it is that value rounded.
                    (Kind::Number, inner)
                        if found.last().is_none_or(|last: &Number| last.whole().is_none()) =>
                    {
                        found.extend(inner)
                    }
                    _ => {}
                }
            }
            _ => {}
        }
    }
    match found.len() {
        0 if numbered.is_empty() => (Kind::Word, found),
        0 => (Kind::Numbered, numbered),
        1 => (Kind::Number, found),
        _ => (kind, found),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Field<'_> {
        Field::new(Piece { text, start: 0, end: 0 }, 1, 1)
    }

    #[test]
    fn a_value_is_read_through_its_dress() {
        let cases: [(&str, &[f64]); 27] = [
            ("(0, 8) start", &[0.0, 8.0]),
            ("2 ≥ 0", &[2.0]),
            ("-7 (d < 0)", &[-7.0]),
            ("-7(<0)", &[-7.0]),
            (r"1 + (-4) = \mathbf{-3}", &[-3.0]),
            ("**(8, 5)**", &[8.0, 5.0]),
            ("7,-1", &[7.0, -1.0]),
            ("[2, 6]", &[2.0, 6.0]),
            ("p_{1} = p_0 + 2dy = 6 + 16 = 22 >= 0", &[22.0]),
            ("d+I2=1+(-6)=-5", &[-5.0]),
            ("2(8) - 10 = 6", &[6.0]),
            ("x=3, y=4", &[3.0, 4.0]),
            ("1.75 → 2", &[1.75, 2.0]),
            ("2.5 (3)", &[2.5, 3.0]),
            ("round(2.5) = 3", &[3.0]),
            ("(0,8; 1)", &[0.8, 1.0]),
            ("(0,8, 1,5)", &[0.8, 1.5]),
            ("P1(2,3)", &[2.0, 3.0]),
            ("0-8", &[0.0, 8.0]),
            ("2 to 6", &[2.0, 6.0]),
            (r"-\frac{3}{2}", &[-1.5]),
            ("- 3 (+16)", &[-3.0]),
            ("<b>4</b>", &[4.0]),
            ("点(3,4)", &[3.0, 4.0]),
            ("E1", &[]),
            ("d < 0", &[]),
            ("2dy - 2dx", &[]),
        ];
        for (text, expected) in cases {
            assert_eq!(
                read(text).values.iter().map(|number| number.value).collect::<Vec<_>>(),
                expected,
                "{text}"
            );
        }
        assert_eq!(read("0,75").decimals.unwrap()[0].value, 0.75);
        assert_eq!(
            ["Region 2", "-", "NE", "(1, 2)"].map(|text| read(text).kind),
            [Kind::Numbered, Kind::Blank, Kind::Word, Kind::Pair]
        );
    }
}
