//! Texts in which `{x0}` and the like stand for a case's numbers.

use crate::model::form::suggest::either;
use crate::model::words::quoted;

type Values = [(&'static str, String)];

/// Shells make it hard to type a new line, so `\n` is one. The text always ends in one, as typed input does.
pub fn unescaped(template: &str) -> String {
    let parts: Vec<String> =
        template.split("\\\\").map(|part| part.replace("\\n", "\n").replace("\\t", "\t")).collect();
    let text = parts.join("\\");
    if text.is_empty() || text.ends_with('\n') { text } else { text + "\n" }
}

/// Other braces stay, since an argument may be a whole program.
pub fn filled(template: &str, values: &Values) -> String {
    values.iter().fold(template.to_owned(), |text, (name, value)| text.replace(&format!("{{{name}}}"), value))
}

pub fn check_names(template: &str, values: &Values) -> Result<(), String> {
    let rest = filled(template, values);
    let mut braced = rest.split('{').skip(1).filter_map(|part| Some(part.split_once('}')?.0));
    braced.find(|name| !name.is_empty() && name.chars().all(char::is_alphanumeric)).map_or(Ok(()), |name| {
        let known: Vec<String> = values.iter().map(|(name, _)| format!("{{{name}}}")).collect();
        Err(format!(
            "--input has {}, but this statement's numbers are {}",
            quoted(&format!("{{{name}}}")),
            either(known.iter().map(String::as_str))
        ))
    })
}
