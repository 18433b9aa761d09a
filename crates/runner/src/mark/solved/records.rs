//! An answer as lines of values. A line of working counts for its results alone.

use super::tokens::{Token, tokens};
use crate::mark::read::Number;

const LONGEST_LINE: usize = 20_000;
const MOST_LINES: usize = 20_000;

#[derive(Clone, Debug, Default)]
pub struct Record {
    pub number: usize,
    /// All of them in order, with those of the points and the codes.
    pub values: Vec<Number>,
    pub points: Vec<Claim>,
    /// Each with the number of words before it.
    pub codes: Vec<(Number, usize)>,
    /// As in `u1 = 0.25`.
    pub named: Vec<(String, Number)>,
    pub words: Vec<String>,
    /// Its first value, even if that is working, as the 0.5 of `P(0.5) = (2, 3)`.
    pub lead: Option<Number>,
    /// The word after its last value.
    pub unit: Option<String>,
}

/// A point that the answer states.
#[derive(Clone, Debug)]
pub struct Claim {
    pub label: Option<String>,
    pub primes: usize,
    pub at: [Number; 2],
    pub line: usize,
}

impl Claim {
    pub fn new(word: Option<&String>, at: [Number; 2], line: usize) -> Self {
        let name = word
            .map(|word| word.trim_end_matches('\''))
            .filter(|name| name.len() <= 2 || name.starts_with(char::is_uppercase));
        let primes = word.zip(name).map_or(0, |(word, name)| word.len() - name.len());
        Self { label: name.map(str::to_owned), primes, at, line }
    }
}

impl Record {
    fn new(number: usize, text: &str) -> Self {
        let (mut kept, mut lead): (Vec<Token>, _) = (Vec::new(), None);
        for token in tokens(text) {
            if let Token::Value(value) = token {
                lead.get_or_insert(value);
            }
            // In `x' = 2 cos 45 - 3 sin 45 = -0.71`, all but the last is working.
            if matches!(token, Token::Equals)
                && matches!(kept.last(), Some(Token::Value(_) | Token::Point(_)))
            {
                let start = kept.iter().rposition(|token| matches!(token, Token::Equals | Token::Break));
                match start.filter(|&start| matches!(kept[start], Token::Equals)) {
                    Some(start) => kept.truncate(start),
                    None => {
                        while kept.pop_if(|last| !matches!(last, Token::Word(_) | Token::Break)).is_some() {}
                    }
                }
            }
            kept.push(token);
        }
        let (mut line, mut word, mut is_assigned) = (Self { number, lead, ..Self::default() }, None, false);
        if let Some(last) = kept.iter().rposition(|token| matches!(token, Token::Value(_) | Token::Code(_)))
            && let Some(Token::Word(unit)) = kept.get(last + 1)
        {
            line.unit = Some(unit.clone());
        }
        for token in kept {
            match token {
                Token::Word(next) if is_assigned && word.is_some() => line.words.push(next),
                Token::Word(next) => line.words.push(word.insert(next).clone()),
                Token::Equals => is_assigned = true,
                Token::Break => (word, is_assigned) = (word.filter(|_| !is_assigned), false),
                Token::Value(value) => {
                    line.named.extend(word.take().filter(|_| is_assigned).map(|name| (name, value)));
                    line.values.push(value);
                    is_assigned = false;
                }
                Token::Code(code) => {
                    line.codes.push((code, line.words.len()));
                    line.values.push(code);
                    (word, is_assigned) = (None, false);
                }
                Token::Point(at) => {
                    line.points.push(Claim::new(word.take().as_ref(), at, number));
                    line.values.extend(at);
                    is_assigned = false;
                }
            }
        }
        line
    }

    /// `P(0, 10) 0101, Q(80, 90) 1000` as a row for each end; any other line as it is.
    fn by_ends(self) -> Vec<Self> {
        let (count, (triples, rest)) = (self.codes.len(), self.values.as_chunks::<3>());
        let is_ends = count > 1
            && [self.points.len(), triples.len()] == [count; 2]
            && rest.is_empty()
            && triples.iter().zip(&self.codes).all(|([.., last], (code, _))| last.value == code.value);
        if !is_ends {
            return vec![self];
        }
        let mut start = 0;
        let ends =
            triples.iter().zip(&self.points).zip(&self.codes).map(|((values, point), &(code, end))| {
                let words = self.words[std::mem::replace(&mut start, end)..end].to_vec();
                let (values, points, codes) =
                    (values.to_vec(), vec![point.clone()], vec![(code, words.len())]);
                Self { number: self.number, values, points, codes, words, ..Self::default() }
            });
        ends.collect()
    }

    /// Whether it is a sentence or a formula, and no row of a table.
    pub fn is_prose(&self) -> bool {
        self.words.len() > self.values.len() + 1 || !self.named.is_empty()
    }

    /// Whether all that it gives is one coordinate of a point.
    fn is_coordinate(&self, axis: char) -> bool {
        self.values.len() == 1 && self.named.iter().any(|(name, _)| names_coordinate(name, axis))
    }

    pub fn is_named_pair(&self) -> bool {
        matches!(&self.named[..], [(x, _), (y, _)] if names_coordinate(x, 'x') && names_coordinate(y, 'y'))
    }

    /// Its label, if a row starts with one.
    pub fn label(&self) -> Option<&String> {
        self.words.first().filter(|_| self.named.is_empty())
    }
}

/// `x'` and `Xv` do, but `xmin` is a window's.
fn names_coordinate(name: &str, axis: char) -> bool {
    name.starts_with([axis, axis.to_ascii_uppercase()]) && !name.contains('m')
}

/// `\frac{a}{b}` as `(a)/(b)`, and no other markup.
fn plain(line: &str) -> String {
    let mut text = line
        .replace("}{", ")/(")
        .replace("\\\\", "\n")
        .replace("\\sqrt", "√")
        .replace("\\cdot", "*")
        .replace("\\approx", "=");
    for (written, meant) in [
        ("**", ""),
        ("^\\prime", "'"),
        ("^{\\prime}", "'"),
        ("^\\circ", ""),
        ("′", "'"),
        ("’", "'"),
        ("″", "''"),
        ("\\ ", " "),
        ("\\_", "_"),
        ("->", " "),
        ("&", "|"),
        ("½", "1/2"),
    ] {
        text = text.replace(written, meant);
    }
    text.retain(|letter| !"$`\"".contains(letter));
    let mut pieces = text.split('\\');
    let first = pieces.next().unwrap_or_default().to_owned();
    let text = pieces.fold(first, |text, piece| {
        let rest = piece.trim_start_matches(|letter: char| letter.is_ascii_alphabetic());
        let is_environment = piece.starts_with("begin") || piece.starts_with("end");
        text + if is_environment { rest.split_once('}').map_or("", |(_, rest)| rest) } else { rest }
    });
    with_decimal_points(&text.replace("_{", "_").replace('{', "(").replace('}', ")"))
}

/// `(2,5; 3)` as `(2.5; 3)`.
fn with_decimal_points(text: &str) -> String {
    let mend = |piece: &str| match piece.split_once(')') {
        Some((inside, rest))
            if inside.matches(';').count() == 1
                && inside.split(';').all(|half| half.matches(',').count() <= 1) =>
        {
            format!("{}){rest}", inside.replace(',', "."))
        }
        _ => piece.to_owned(),
    };
    let is_row = !text.contains('(')
        && !text.contains('[')
        && (text.contains([';', '\t']) || text.matches('|').count() > 1);
    if is_row {
        text.replace(", ", " ").replace(',', ".")
    } else {
        text.split('(').map(mend).collect::<Vec<_>>().join("(")
    }
}

/// `T(2,3)` as `T`, where that is one of our matrices and so no point. `R(30°)` never is one.
fn without_arguments(text: &str, symbols: &[&str]) -> String {
    let mut pieces = text.split('(');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |before, piece| {
        let name = before.rsplit(|letter: char| !letter.is_ascii_alphabetic()).next().unwrap_or_default();
        let is_symbol = |(inside, _): &(&str, &str)| {
            let symbol = format!("{name}({})", inside.replace(' ', ""));
            symbols.contains(&&*symbol) || name == "R" && !inside.trim().contains([',', ';', ' '])
        };
        match piece.split_once(')').filter(|_| name.len() <= 2).filter(is_symbol) {
            Some((_, rest)) => before + " " + rest,
            None => before + "(" + piece,
        }
    })
}

/// The rows of a matrix that is written on one line become lines.
fn rows(line: &str, symbols: &[&str]) -> Vec<String> {
    let mut text = without_arguments(&plain(line), symbols);
    if text.contains('[')
        && (text.contains("[[")
            || text.matches('[').count() == 1
            || text.contains("][")
            || text.contains("] ["))
        && !line.contains(" = [ ")
    {
        text = text.replace(';', "\n").replace("],", "]\n");
    }
    text.split('\n').map(str::to_owned).collect()
}

/// Whether it only looks values up, as `cos 30 = 0.866, sin 30 = 0.5` does.
fn is_trigonometry(line: &str) -> bool {
    let is_lookup = |part: &str| {
        let name = part.trim_start_matches([' ', '$', '\\']).to_lowercase();
        ["cos", "sin", "tan"].iter().any(|function| name.starts_with(function)) && part.contains('=')
    };
    line.split([',', ';']).all(is_lookup)
}

/// The lines that have values, and all the words. `symbols` are the names of our matrices.
pub fn read(text: &str, symbols: &[&str]) -> Result<(Vec<Record>, Vec<String>), String> {
    if text.lines().count() > MOST_LINES || text.lines().any(|line| line.len() > LONGEST_LINE) {
        return Err(format!(
            "it is longer than the limit of {MOST_LINES} lines, of {LONGEST_LINE} letters each"
        ));
    }
    let mut lines: Vec<Record> = (1..)
        .zip(text.lines())
        .filter(|(_, line)| !is_trigonometry(line))
        .flat_map(|(number, line)| rows(line, symbols).into_iter().map(move |row| Record::new(number, &row)))
        .collect();
    let words = lines.iter().flat_map(|line| &line.words).map(|word| word.to_lowercase()).collect();
    let mut has_y_first = false;
    for line in &mut lines {
        let places = ['x', 'y']
            .map(|axis| line.words.iter().position(|word| word.len() <= 2 && names_coordinate(word, axis)));
        match (places, &mut line.values[..]) {
            ([Some(x), Some(y)], []) => has_y_first = y < x && line.words.len() <= 3,
            ([None, None], [y, x]) if has_y_first && line.points.is_empty() => std::mem::swap(x, y),
            _ => {}
        }
    }
    lines = lines.into_iter().filter(|line| !line.values.is_empty()).flat_map(Record::by_ends).collect();
    // A point's x and y are often worked out on a line each.
    lines.dedup_by(|y, x| {
        let is_pair = x.is_coordinate('x') && y.is_coordinate('y');
        if is_pair {
            x.values.append(&mut y.values);
            x.named.append(&mut y.named);
        }
        is_pair
    });
    Ok((lines, words))
}
