//! `runner test`: scripts against the golden files beside them.

mod case;
mod diagnostics;

use std::collections::BTreeSet;
use std::io::Write;
use std::path::{Path, PathBuf};

use super::{Status, files, wildcards};
use crate::model::words::count;
use crate::model::{Error, reason};
use case::{Case, Findings};

pub fn run(out: &mut dyn Write, paths: &[PathBuf], bless: bool) -> Result<Status, Error> {
    let mut found = Found::default();
    wildcards::expand(paths).iter().try_for_each(|path| found.search(path))?;
    // An image that any script reads is an input, and blessing must not overwrite it.
    let inputs: Vec<PathBuf> =
        found.scripts.iter().filter(|_| bless).flat_map(|script| Case::run(script).inputs).collect();

    let (mut report, mut passed, mut failed) = (Ok(()), 0, 0);
    // A closed pipe ends the report, but neither the blessing nor the verdict.
    let mut say = |text: String| {
        if report.is_ok() {
            report = writeln!(out, "{text}").and_then(|()| out.flush());
        }
    };
    for script in &found.scripts {
        let (case, name) = (Case::run(script), files::shown(script));
        let written = if bless { case.bless(&inputs)? } else { Vec::new() };
        written.iter().for_each(|golden| say(format!("wrote {}", files::shown(golden))));
        let Findings { faults, notes } = case.findings();
        *(if faults.is_empty() { &mut passed } else { &mut failed }) += 1;
        say(format!("{} {name}", if faults.is_empty() { "ok   " } else { "FAIL " }));
        faults
            .iter()
            .chain(&notes)
            .flat_map(|fault| fault.lines())
            .for_each(|line| say(format!("      {line}").trim_end().into()));
    }
    for orphan in &found.orphans {
        failed += 1;
        say(format!("FAIL  {}\n      no script has this golden file's name", files::shown(orphan)));
    }
    if found.scripts.is_empty() {
        say("FAIL  no .draw script was found".into());
    } else {
        say(format!("{} passed, {failed} failed", count(passed, "script")));
    }
    let status = if passed > 0 && failed == 0 { Status::Fine } else { Status::Different };
    status.unless_failed(report)
}

#[derive(Default)]
struct Found {
    scripts: BTreeSet<PathBuf>,
    /// Files that can only be golden, with no script beside them.
    orphans: BTreeSet<PathBuf>,
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
}

impl Found {
    /// Hidden files and folders are passed over, and links to folders are not followed.
    fn search(&mut self, path: &Path) -> Result<(), Error> {
        let unreadable =
            |path: &Path, error| format!("cannot read {}: {}", files::shown(path), reason(&error));
        if !path.metadata().map_err(|error| unreadable(path, error))?.is_dir() {
            if !has_extension(path, "draw") {
                return Err(format!("{} is neither a .draw script nor a folder", files::shown(path)).into());
            }
            self.scripts.insert(path.into());
            return Ok(());
        }
        let (mut folders, mut goldens) = (vec![path.to_path_buf()], Vec::new());
        while let Some(folder) = folders.pop() {
            for entry in folder.read_dir().map_err(|error| unreadable(&folder, error))? {
                let entry = entry.map_err(|error| unreadable(&folder, error))?;
                let path = entry.path();
                if entry.file_name().as_encoded_bytes().starts_with(b".") {
                    continue;
                } else if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                    folders.push(path);
                } else if has_extension(&path, "draw") {
                    self.scripts.insert(path);
                } else if has_extension(&path, "trace") || has_extension(&path, "stderr") {
                    goldens.push(path);
                }
            }
        }
        let stems: BTreeSet<PathBuf> = self.scripts.iter().map(|script| script.with_extension("")).collect();
        self.orphans.extend(goldens.into_iter().filter(|golden| !stems.contains(&golden.with_extension(""))));
        Ok(())
    }
}
