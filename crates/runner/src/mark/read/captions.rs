//! Our own trace quotes the statement and states the rule above each table. Those numbers are no answer.

/// The text with the same lines, but with only the titles of any captions.
pub fn removed(text: String) -> String {
    if !text.lines().any(|line| title_of(line).is_some()) {
        return text;
    }
    let mut is_in_caption = false;
    let lines = text.lines().map(|line| {
        let title = title_of(line);
        is_in_caption = title.is_some() || is_in_caption && (line.is_empty() || is_rule(line));
        title.unwrap_or(if is_in_caption { "" } else { line })
    });
    lines.collect::<Vec<_>>().join("\n")
}

/// If the line quotes the statement, what else it has.
fn title_of(line: &str) -> Option<&str> {
    fn after_number(rest: &str) -> Option<&str> {
        rest.trim_start_matches(char::is_numeric).strip_prefix(": ")
    }
    if let Some(statement) = line.strip_prefix("Line ").and_then(after_number) {
        return (statement.starts_with('`') || statement.starts_with("\\texttt{")).then_some("");
    }
    let (title, rest) = line.split_once(" (line ")?;
    let is_closed = after_number(rest)?.trim_end_matches(['"', ',', ';', '\t', ' ']).ends_with(')');
    is_closed.then(|| title.trim_start_matches('"'))
}

/// Whether it is a line of a rule, as Markdown, LaTeX or plain text has it. A row never starts a caption's
/// next line, since a header comes first.
fn is_rule(line: &str) -> bool {
    let is_sentence = |rest: &str| {
        rest.starts_with(char::is_alphabetic)
            && !rest.contains("  ")
            && rest.contains(['=', '(', ':', ',', ';'])
    };
    line.starts_with("- `")
        || line.starts_with("\\par\\noindent")
        || line.strip_prefix("  ").is_some_and(is_sentence)
}
