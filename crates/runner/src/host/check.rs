//! `--check`: reads one answer and prints its report, or a whole class and prints a gradebook.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::cli::Run;
use super::process::Process;
use super::{Status, files, wildcards};
use crate::export::Format;
use crate::mark::class::{self, Entry};
use crate::mark::{Marker, Report, Rules};
use crate::model::{Alone, Caller, Error, Job, reason};
use crate::script::Script;

const LARGEST_IMAGE: u64 = 256 << 20;
/// What an archiver or a file manager leaves in a folder.
const LITTER: [&str; 3] = ["__MACOSX", "Thumbs.db", "desktop.ini"];

pub fn run(out: &mut dyn Write, script: &Script, args: &Run) -> Result<Status, Error> {
    let write_class = match args.format {
        None | Some(Format::Txt | Format::Terminal) => class::write_text,
        Some(Format::Json) => class::write_json,
        Some(Format::Csv) => class::write_csv,
        Some(_) => {
            return Err(Error::Message("--check reports in text, or with `--format json` or `csv`".into()));
        }
    };
    let marker =
        Marker::new(script, Rules { only: args.only, columns: &args.columns, accepted: &args.accept });
    let paths = wildcards::expand(&args.check);
    if let [path] = &paths[..]
        && paths == args.check
        && !path.is_dir()
        && args.format != Some(Format::Csv)
    {
        let name = files::shown(path);
        let bytes = read(path).map_err(|reason| format!("cannot read {name}: {reason}"))?;
        let report = marker.mark(&bytes, &Process).map_err(|error| match error {
            Error::Message(reason) => format!("cannot check {name}: {reason}").into(),
            other => other,
        })?;
        let text = if args.format == Some(Format::Json) {
            report.to_json().to_string()
        } else {
            report.to_text(script.y_axis())
        };
        return Status::of(report.passes()).unless_failed(writeln!(out, "{text}").and_then(|()| out.flush()));
    }
    let entries = mark_all(&marker, &answers_in(&paths, args.script.as_deref())?);
    let status = Status::of(entries.iter().all(Entry::passes));
    status.unless_failed(write_class(out, &entries).and_then(|()| out.flush()))
}

fn read(path: &Path) -> Result<Vec<u8>, String> {
    if path == Path::new("-") {
        files::read_all(io::stdin().lock(), 0, LARGEST_IMAGE)
    } else {
        files::read(path, LARGEST_IMAGE)
    }
}

/// A file to mark, or why it cannot be opened.
type Answer = (PathBuf, Option<String>);

fn mark_all(marker: &Marker<'_>, answers: &[Answer]) -> Vec<Entry> {
    let progress = Process.start("marking", Some(answers.len() as u64));
    let mark = |(path, flaw): &Answer| -> Result<Report, Error> {
        marker.mark(&flaw.clone().map_or_else(|| read(path), Err)?, &Alone)
    };
    let entries: Vec<OnceLock<Entry>> = answers.iter().map(|_| OnceLock::new()).collect();
    let jobs = answers.iter().zip(&entries).map(|(answer, entry)| -> Job<'_> {
        Box::new(|| {
            entry.get_or_init(|| Entry::new(files::shown(&answer.0), mark(answer)));
            progress.advance(1);
        })
    });
    Process.run(jobs.collect());
    entries.into_iter().filter_map(OnceLock::into_inner).collect()
}

/// The files that are named, and those in the folders, but for the script and the gradebook itself.
fn answers_in(paths: &[PathBuf], script: Option<&Path>) -> Result<Vec<Answer>, Error> {
    let mut answers = Vec::new();
    for path in paths {
        if path.is_dir() { search(path, &mut answers) } else { answers.push((path.clone(), None)) }
    }
    let own = [
        script.and_then(|script| same_file::Handle::from_path(script).ok()),
        same_file::Handle::stdout().ok(),
    ];
    let is_own = |path: &Path| {
        path.is_file() && same_file::Handle::from_path(path).is_ok_and(|handle| own.contains(&Some(handle)))
    };
    answers.retain(|(path, _)| !is_own(path));
    if answers.is_empty() {
        return Err(format!("there are no answers in {}", files::shown(&paths[0])).into());
    }
    Ok(answers)
}

fn search(folder: &Path, answers: &mut Vec<Answer>) {
    let mut entries = match fs::read_dir(folder).and_then(Iterator::collect::<io::Result<Vec<_>>>) {
        Ok(entries) => entries,
        Err(error) => return answers.push((folder.into(), Some(reason(&error)))),
    };
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries {
        let (name, path) = (entry.file_name().to_string_lossy().into_owned(), entry.path());
        // `~$` is the lock of a spreadsheet that is open.
        if name.starts_with('.') || name.starts_with("~$") || LITTER.contains(&&*name) {
            continue;
        }
        // A link to a folder could lead round in a circle, and a pipe could wait for ever.
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            search(&path, answers);
        } else {
            let flaw = (path.exists() && !path.is_file()).then(|| "it is not an ordinary file".to_owned());
            answers.push((path, flaw));
        }
    }
}
