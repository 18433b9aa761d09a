//! A line of a table, cut into cells.

/// What parts the cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Mark(char),
    /// So many blanks or more.
    Blanks(usize),
}

/// A cell's text, without its quotes or emphasis, and the character columns that it takes in the line.
#[derive(Clone, Copy, Debug)]
pub struct Piece<'a> {
    pub text: &'a str,
    pub start: usize,
    pub end: usize,
}

/// Not even a table on its side is this wide. Stopping there bounds the cost of a line of junk.
const MOST_CELLS: usize = 1 << 14;

/// Cuts at each separator that is outside quotes and brackets.
pub fn split(line: &str, separator: Separator) -> Vec<Piece<'_>> {
    let line = line.trim_end_matches("\\hline").trim_end_matches(' ').trim_end_matches("\\\\");
    let mut pieces = Vec::new();
    // Only commas, semicolons and blanks stand inside a cell's brackets, and one left open hides nothing.
    let count = |marks: [char; 2]| line.matches(marks).count();
    let has_brackets =
        !matches!(separator, Separator::Mark('\t' | '|' | '&')) && count(['(', '[']) == count([')', ']']);
    let has_quotes = line.matches('"').count().is_multiple_of(2);
    let (mut from, mut start, mut depth, mut quoted) = (0, 0, 0_u32, false);
    for (column, (at, letter)) in line.char_indices().chain([(line.len(), '\n')]).enumerate() {
        let separates = match separator {
            Separator::Mark(mark) => letter == mark,
            Separator::Blanks(least) => {
                letter == '\t' || letter == ' ' && (least == 1 || line[at..].starts_with("  "))
            }
        };
        match letter {
            '"' if has_quotes => quoted = !quoted,
            '(' | '[' if has_brackets && !quoted => depth += 1,
            ')' | ']' if !quoted => depth = depth.saturating_sub(1),
            _ if at == line.len() || separates && !quoted && depth == 0 => {
                let raw = &line[from..at];
                if matches!(separator, Separator::Mark(_)) || !raw.trim().is_empty() {
                    let lead = raw.chars().take_while(|letter| letter.is_whitespace()).count();
                    pieces.push(Piece { text: unwrapped(raw), start: start + lead, end: column });
                }
                if pieces.len() == MOST_CELLS {
                    break;
                }
                (from, start) = (at + 1, column + 1);
            }
            _ => {}
        }
    }
    if separator == Separator::Blanks(1) { joined(line, pieces) } else { pieces }
}

/// Puts back together the words of one cell's working, such as `6 - 4 = 2` or `x: 3`.
fn joined<'a>(line: &'a str, words: Vec<Piece<'a>>) -> Vec<Piece<'a>> {
    const JOINING: [char; 10] = ['=', '<', '>', '≤', '≥', '→', '≈', '×', '+', '/'];
    let place = |word: &Piece<'_>| word.text.as_ptr().addr() - line.as_ptr().addr();
    let mut joins = vec![false; words.len() + 1];
    for (index, word) in words.iter().enumerate().rev() {
        let is_minus = word.text == "-" && joins.get(index + 2) == Some(&true);
        let is_name = word.text.ends_with(':') && word.text.starts_with(char::is_alphabetic);
        let is_sign = word.text.starts_with('+') && word.text.len() > 1;
        joins[index] |= is_minus || word.text == "->" || word.text.starts_with(JOINING) && !is_sign;
        joins[index + 1] |= is_minus || is_name || word.text.ends_with(JOINING) && !word.text.ends_with("++");
    }
    let mut cells: Vec<Piece<'a>> = Vec::new();
    for (word, joins) in words.into_iter().zip(joins) {
        match cells.last_mut() {
            Some(cell) if joins => {
                (cell.text, cell.end) = (&line[place(cell)..place(&word) + word.text.len()], word.end)
            }
            _ => cells.push(word),
        }
    }
    cells
}

/// Without the marks that spreadsheets, Markdown and LaTeX put round a cell.
pub fn unwrapped(cell: &str) -> &str {
    let is_wrapping = |letter: char| letter.is_whitespace() || "\"'*`$".contains(letter);
    let cell = cell.trim();
    cell.strip_prefix("=\"").unwrap_or(cell).trim_matches(is_wrapping)
}

pub fn is_latex_rule(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with('\\') && !line.contains('&')
}
