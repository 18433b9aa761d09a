//! The manual's examples. A `draw` block must run. In a `console` block, each `$ command` must print what
//! follows it: standard output, then standard error.

use std::path::PathBuf;

use crate::support::{draw, repository};

fn pages() -> impl Iterator<Item = PathBuf> {
    let manual = repository("docs").read_dir().unwrap().map(|entry| entry.unwrap().path());
    manual
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"))
        .chain([repository("README.md")])
}

/// Each fenced block of this language in the README and the manual.
fn blocks(language: &str) -> Vec<(PathBuf, String)> {
    let blocks: Vec<_> = pages()
        .flat_map(|page| {
            let text = std::fs::read_to_string(&page).unwrap().replace("\r\n", "\n");
            let opening = format!("\n```{language}\n");
            let blocks = text
                .split(&opening)
                .skip(1)
                .map(|rest| (page.clone(), rest.split("\n```").next().unwrap().to_owned()));
            blocks.collect::<Vec<_>>()
        })
        .collect();
    assert!(!blocks.is_empty());
    blocks
}

#[test]
fn every_script_runs() {
    for (page, script) in blocks("draw") {
        let outcome = draw(&script, &["--format", "png"]);
        assert_eq!(outcome.status, Some(0), "{}\n{script}\n{}", page.display(), outcome.stderr);
    }
}

/// The sessions are those of a Unix shell.
#[test]
#[cfg(unix)]
fn every_command_prints_what_is_shown() {
    let tidy = |text: &str| text.trim_end().lines().map(str::trim_end).collect::<Vec<_>>().join("\n");
    for (page, session) in blocks("console") {
        let folder = crate::support::Folder::with(&[]);
        for name in ["programs", "tests"] {
            std::os::unix::fs::symlink(repository(name), folder.path(name)).unwrap();
        }
        for exchange in format!("\n{session}").split("\n$ ").skip(1) {
            let (command, shown) = exchange.split_once('\n').unwrap_or((exchange, ""));
            let outcome = folder.shell(&format!("runner() {{ \"$RUNNER\" \"$@\"; }}; {command}"));
            let printed = tidy(&(outcome.stdout + &outcome.stderr));
            assert!(printed == tidy(shown), "{}: `{command}` prints\n{printed}", page.display());
        }
    }
}

#[test]
fn every_link_leads_to_a_file() {
    for page in pages() {
        let text = std::fs::read_to_string(&page).unwrap();
        for link in text.split("](").skip(1).map(|rest| rest.split([')', '#']).next().unwrap()) {
            assert!(link.contains("://") || page.with_file_name(link).exists(), "{}: {link}", page.display());
        }
    }
}
