//! A line of a table, cut into cells.

/// What parts the cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Mark(char),
    /// So many blanks or more.
    Blanks(usize),
}

/// In the order in which they are tried.
pub const SEPARATORS: [Separator; 7] = [
    Separator::Mark('\t'),
    Separator::Mark('|'),
    Separator::Mark(';'),
    Separator::Mark('&'),
    Separator::Mark(','),
    Separator::Blanks(2),
    Separator::Blanks(1),
];

/// A cell's text, without its quotes or emphasis, and the character columns that it takes in the line.
#[derive(Clone, Copy, Debug)]
pub struct Piece<'a> {
    pub text: &'a str,
    pub start: usize,
    pub end: usize,
}

/// No table is this wide. Stopping there bounds the cost of a line of junk.
const MOST_CELLS: usize = 256;

/// Cuts at each separator that is outside quotes and brackets.
pub fn split(line: &str, separator: Separator) -> Vec<Piece<'_>> {
    let line = line.trim_end_matches("\\hline").trim_end_matches(' ').trim_end_matches("\\\\");
    let mut pieces = Vec::new();
    let (mut from, mut start, mut depth, mut quoted) = (0, 0, 0_u32, false);
    for (column, (at, letter)) in line.char_indices().chain([(line.len(), '\n')]).enumerate() {
        let separates = match separator {
            Separator::Mark(mark) => letter == mark,
            Separator::Blanks(least) => {
                letter == '\t' || letter == ' ' && (least == 1 || line[at..].starts_with("  "))
            }
        };
        match letter {
            '"' => quoted = !quoted,
            '(' | '[' if !quoted => depth += 1,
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
    pieces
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

/// Whether a line is a row of values, whatever its separator: it starts with a number, and is mostly numbers.
pub fn is_data(line: &str) -> bool {
    let tokens = line.split(|letter: char| letter.is_whitespace() || "|;&,()[]{}\"'*`$\\=".contains(letter));
    let mut tokens = tokens.filter(|token| token.contains(char::is_alphanumeric)).take(MOST_CELLS).peekable();
    let is_number = |token: &str| {
        !token.contains(|letter: char| letter.is_alphabetic() && !"eE".contains(letter))
            && token.contains(|letter: char| letter.is_ascii_digit())
    };
    tokens.next_if(|first| super::number::names_the_start(first));
    let starts_well = tokens.peek().is_some_and(|first| is_number(first));
    let (numbers, words) =
        tokens.fold(
            (0, 0),
            |(numbers, words), token| {
                if is_number(token) { (numbers + 1, words) } else { (numbers, words + 1) }
            },
        );
    starts_well && numbers >= words
}
