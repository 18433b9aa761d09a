//! Advice for a command line on which a script's text lacks its quotes or its `-e`.

use std::ffi::OsString;
use std::path::Path;

use clap::error::{ContextKind, ErrorKind};

use crate::script::help;

/// What to say in place of `clap`'s error, which takes any word too many for a subcommand.
pub fn explain(error: &clap::Error, arguments: &[OsString]) -> Option<String> {
    if !matches!(error.kind(), ErrorKind::ArgumentConflict | ErrorKind::UnknownArgument) {
        return None;
    }
    let words: Vec<String> = arguments.iter().skip(1).map(|word| word.to_string_lossy().into()).collect();
    if let Some(text) = split_script(&words) {
        let (text, why) = match text.strip_prefix('\'') {
            Some(text) => (text.strip_suffix('\'').unwrap_or(text), "cmd.exe knows only double quotes"),
            None => (&*text, "it goes in quotes, after -e"),
        };
        return Some(format!(
            "the script's text came as several arguments\nHelp: {why}: {}",
            command_for(text)
        ));
    }
    let extra = error.get(ContextKind::InvalidSubcommand)?.to_string();
    Some(format!(
        "`{}` is one argument too many\nHelp: runner draws one script at a time, and a name with spaces needs \
         quotes; a command such as `test` comes first",
        lang::printable(&extra)
    ))
}

/// Advice for a script's name, if there is no such file and it reads like a script.
pub fn text_for_name(name: &Path) -> Option<String> {
    let text = name.to_str().filter(|text| text.contains(char::is_whitespace) && !name.exists())?;
    (starts_like_script(text) && !text.to_lowercase().ends_with(".draw"))
        .then(|| format!("Help: a script's own text goes after -e: {}", command_for(text)))
}

/// A run of arguments that are the words of one script, put together again.
fn split_script(words: &[String]) -> Option<String> {
    let is_option = |word: &str| {
        word.strip_prefix('-').is_some_and(|name| name.starts_with(|c: char| c == '-' || c.is_alphabetic()))
    };
    (0..words.len()).find_map(|start| {
        let first = words[start].strip_prefix("--eval=").unwrap_or(&words[start]);
        let follows_eval = start > 0 && matches!(&*words[start - 1], "-e" | "--eval");
        let is_start = if follows_eval {
            first.starts_with('\'') || !first.contains(char::is_whitespace)
        } else {
            let word = first.trim_start_matches('\'');
            help::starts_statement(word) && !Path::new(first).exists()
        };
        let rest = words[start + 1..].iter().map(String::as_str).take_while(|word| !is_option(word));
        let run: Vec<&str> = [first].into_iter().chain(rest).collect();
        (is_start && run.len() > 1).then(|| run.join(" "))
    })
}

fn starts_like_script(text: &str) -> bool {
    text.trim_start().split(|letter: char| !letter.is_alphabetic()).next().is_some_and(help::starts_statement)
}

/// Double quotes work in every shell, and a script may use single ones for its own text.
fn command_for(text: &str) -> String {
    let text = if text.contains('\'') { text.replace('"', "\\\"") } else { text.replace('"', "'") };
    format!("runner -e \"{}\"", lang::printable(&text.replace('\n', "; ")))
}
