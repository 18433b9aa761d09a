//! A script's text stays text in Markdown and LaTeX.

/// A code span, fenced by more backticks than the text has in a row.
pub fn markdown_code(text: &str) -> String {
    let longest = text.split(|letter| letter != '`').map(str::len).max().unwrap_or(0);
    let (fence, pad) = ("`".repeat(longest + 1), if longest > 0 { " " } else { "" });
    format!("{fence}{pad}{text}{pad}{fence}")
}

/// Our own words, or a label, which may have underscores.
pub fn markdown(text: &str) -> String {
    text.replace('_', "\\_")
}

/// Text that plain `pdflatex` sets as it reads. A letter that its fonts lack becomes its code point.
pub fn latex(text: &str) -> String {
    text.chars().map(latex_letter).collect()
}

/// One of our own formulas, with real minus signs and comparisons.
pub fn latex_formula(text: &str) -> String {
    let mut letters = text.chars().peekable();
    let mut formula = String::new();
    while let Some(letter) = letters.next() {
        formula += &match letter {
            '<' if letters.next_if_eq(&'=').is_some() => "$\\le$".into(),
            '>' if letters.next_if_eq(&'=').is_some() => "$\\ge$".into(),
            '-' => "$-$".into(),
            '*' => "$\\cdot$".into(),
            other => latex_letter(other),
        };
    }
    formula
}

fn latex_letter(letter: char) -> String {
    match letter {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{letter}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '<' | '>' | '|' => format!("${letter}$"),
        '°' => "$^\\circ$".into(),
        'µ' => "$\\mu$".into(),
        '²' => "$^2$".into(),
        '±' => "$\\pm$".into(),
        'π' => "$\\pi$".into(),
        // The braces stop TeX joining these with a neighbour into a dash or a Spanish mark.
        '-' | '−' | '–' => "-{}".into(),
        '`' => "{}`{}".into(),
        '“' | '”' => "\"".into(),
        'Ð' | 'Þ' | 'ð' | 'þ' => code_point(letter),
        ' '..='~' | 'À'..='ÿ' => letter.into(),
        _ => code_point(letter),
    }
}

fn code_point(letter: char) -> String {
    format!("{{[U+{:04X}]}}", u32::from(letter))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_stays_text() {
        assert_eq!(markdown_code("a `` <b> |"), "``` a `` <b> | ```");
        assert_eq!(latex("\\input{x}_%é字"), "\\textbackslash{}input\\{x\\}\\_\\%é{[U+5B57]}");
    }
}
