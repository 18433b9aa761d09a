//! One script and its golden files.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use raster_core::FrameBuffer;
use similar::TextDiff;

use super::diagnostics;
use crate::export::tables::Format;
use crate::export::{self, trace, txt};
use crate::host::load::{Naming, Origin, read_image};
use crate::host::process::Process;
use crate::host::{console, files};
use crate::mark::difference::Difference;
use crate::model::{Error, reason};
use crate::script::render::{Backdrops, Picture};
use crate::script::{MAX_STEPS, Script};

const LARGEST_GOLDEN: u64 = 256 << 20;
/// A new picture up to this size is kept as text, which shows in a diff.
const LARGEST_TEXT_SIDE: usize = 100;
const MOST_DIFF_LINES: usize = 30;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Golden {
    Txt,
    Png,
    Trace,
    Stderr,
}

const GOLDENS: [(Golden, &str); 4] =
    [(Golden::Txt, "txt"), (Golden::Png, "png"), (Golden::Trace, "trace"), (Golden::Stderr, "stderr")];

pub struct Case<'a> {
    path: &'a Path,
    /// None if the script fails.
    result: Option<(Script, Picture)>,
    diagnostics: String,
    /// The images that the script reads.
    pub inputs: Vec<PathBuf>,
}

/// What a test found, a paragraph each.
#[derive(Default)]
pub struct Findings {
    pub faults: Vec<String>,
    /// Differences that do not fail it.
    pub notes: Vec<String>,
}

impl<'a> Case<'a> {
    pub fn run(path: &'a Path) -> Self {
        let mut inputs = Vec::new();
        let script = Origin::File(path.into())
            .load_with(Naming::Bare, MAX_STEPS, &Process, &mut |image| inputs.push(image.into()));
        let result = script.and_then(|script| script.render(&Process).map(|picture| (script, picture)));
        let diagnostics = match &result {
            Ok((script, picture)) => console::render_warnings(&script.source, &picture.warnings, false),
            Err(error) => error.render(false),
        };
        Self { path, result: result.ok(), diagnostics, inputs }
    }

    /// The golden files that exist. An image that the script itself reads is none.
    fn goldens(&self) -> Vec<(Golden, PathBuf)> {
        let all = GOLDENS.map(|(golden, extension)| (golden, self.path.with_extension(extension)));
        all.into_iter().filter(|(_, path)| path.exists() && !is_among(path, &self.inputs)).collect()
    }

    pub fn findings(&self) -> Findings {
        let only = |fault: String| Findings { faults: vec![fault], notes: Vec::new() };
        let goldens = self.goldens();
        let expects_diagnostics = goldens.iter().any(|(golden, _)| *golden == Golden::Stderr);
        if self.result.is_none() && !(expects_diagnostics && goldens.len() == 1) {
            return only(format!("the script fails:\n{}", self.diagnostics));
        }
        if goldens.is_empty() {
            return only("it has no golden file; look at what it draws, then run again with --bless".into());
        }
        let mut findings = Findings::default();
        for (golden, path) in goldens {
            let Err(fault) = self.compare(golden, &path) else { continue };
            let name = files::shown(Path::new(path.file_name().unwrap_or_default()));
            match (golden == Golden::Stderr).then(|| self.excuse(&read_text(&path).ok()?)).flatten() {
                Some(excuse) => findings.notes.push(format!("note: {name} {excuse}; --bless updates it")),
                None => findings.faults.push(format!("{name}: {fault}")),
            }
        }
        findings
    }

    /// Why the stored diagnostics pass though they differ, if they do.
    fn excuse(&self, stored: &str) -> Option<String> {
        let mut excuse = "differs only in advice, or in words that depend on the machine".to_owned();
        let mut found = self.diagnostics.clone();
        if let Some((script, picture)) = &self.result {
            let (later, known): (Vec<_>, Vec<_>) = picture
                .warnings
                .iter()
                .cloned()
                .partition(|warning| diagnostics::may_predate(stored, warning));
            found = console::render_warnings(&script.source, &known, false);
            if let Some(warning) = later.first() {
                excuse = format!("lacks a newer warning ({})", lang::printable(warning.message()));
            }
        }
        let [stored, found] = [stored, &found].map(diagnostics::essence);
        (stored.trim_end() == found.trim_end()).then_some(excuse)
    }

    fn compare(&self, golden: Golden, path: &Path) -> Result<(), String> {
        match (golden, &self.result) {
            (Golden::Txt, Some((_, picture))) => {
                let (expected, _) = txt::read(&read_text(path)?).ok_or("it is not a text picture")?;
                compare_pictures(&expected, picture)
            }
            (Golden::Png, Some((_, picture))) => {
                let image = read_image(path)?;
                let expected = export::placed(&image, &picture.frame, picture.background);
                let (width, height) = (picture.frame.width(), picture.frame.height());
                let sizes = || {
                    format!("it is {}×{}, but the picture is {width}×{height}", image.width(), image.height())
                };
                compare_pictures(&expected.filter(|_| image.width() == width).ok_or_else(sizes)?, picture)
            }
            _ => {
                let mut made = Vec::new();
                self.write(golden, &mut made).map_err(|error| reason(&error))?;
                compare_text(&read_text(path)?, &String::from_utf8_lossy(&made))
            }
        }
    }

    fn write(&self, golden: Golden, out: &mut dyn Write) -> io::Result<()> {
        match (golden, &self.result) {
            (Golden::Txt, Some((_, picture))) => txt::write(out, &picture.frame, picture.background),
            (Golden::Png, Some((_, picture))) => export::png(out, &picture.frame),
            (Golden::Trace, Some((script, _))) => {
                trace::write_tables(out, script, Format::Text, &mut Backdrops::new(script, None))
                    .map_err(|error| io::Error::other(error.summary()))
            }
            _ => out.write_all(self.diagnostics.as_bytes()),
        }
    }

    /// Rewrites the golden files that differ, adds those that are lacking, and returns their paths.
    pub fn bless(&self, inputs: &[PathBuf]) -> Result<Vec<PathBuf>, Error> {
        let existing = self.goldens();
        let exists = |wanted: Golden| existing.iter().any(|(golden, _)| *golden == wanted);
        // A script that has come to fail keeps its golden files, and fails.
        if self.result.is_none() && existing.iter().any(|(golden, _)| *golden != Golden::Stderr) {
            return Ok(Vec::new());
        }
        let lacks_picture = !exists(Golden::Txt) && !exists(Golden::Png);
        let mut written = Vec::new();
        for (golden, extension) in GOLDENS {
            let path = self.path.with_extension(extension);
            let is_new = match (golden, &self.result) {
                (Golden::Stderr, _) => !self.diagnostics.is_empty(),
                (Golden::Trace, Some((script, _))) => {
                    script.program.commands.iter().any(|command| command.drawing().is_none())
                }
                (_, Some((_, picture))) => lacks_picture && suits_text(picture) == (golden == Golden::Txt),
                (_, None) => false,
            };
            if if exists(golden) { self.compare(golden, &path).is_ok() } else { !is_new } {
                continue;
            }
            let name = files::shown(&path);
            if is_among(&path, inputs) {
                return Err(format!(
                    "{name} is an image that a script reads, so it is not overwritten; rename it"
                )
                .into());
            }
            files::write(&path, |out| self.write(golden, out))
                .map_err(|error| Error::writing(&name, &error))?;
            written.push(path);
        }
        Ok(written)
    }
}

fn read_text(path: &Path) -> Result<String, String> {
    lang::decode(&files::read(path, LARGEST_GOLDEN)?).map_err(|error| error.to_string())
}

fn is_among(path: &Path, others: &[PathBuf]) -> bool {
    others.iter().any(|other| same_file::is_same_file(path, other).unwrap_or(false))
}

fn suits_text(Picture { frame, background, .. }: &Picture) -> bool {
    frame.width().max(frame.height()) <= LARGEST_TEXT_SIDE && txt::Legend::of(frame, *background).is_ok()
}

fn compare_pictures(
    expected: &FrameBuffer,
    Picture { frame, background, .. }: &Picture,
) -> Result<(), String> {
    let extent = |frame: &FrameBuffer| {
        let (first, last) = (frame.point_at(0), frame.point_at(frame.pixels().len() - 1));
        format!("from {} to {}", first.unwrap_or_default(), last.unwrap_or_default())
    };
    if extent(expected) != extent(frame) {
        return Err(format!("it goes {}, but the picture goes {}", extent(expected), extent(frame)));
    }
    if expected.pixels() == frame.pixels() {
        return Ok(());
    }
    let difference = Difference::of_pictures(expected, frame.pixels(), *background);
    Err(format!("the picture differs\n{}", difference.describe(frame.y_axis()).join("\n")))
}

/// Editors strip the blanks at the ends of lines and of files, so those do not count.
fn compare_text(expected: &str, found: &str) -> Result<(), String> {
    let tidy =
        |text: &str| text.trim_end().lines().flat_map(|line| [line.trim_end(), "\n"]).collect::<String>();
    let (expected, found) = (tidy(expected), tidy(found));
    if expected == found {
        return Ok(());
    }
    let diff = TextDiff::configure().timeout(std::time::Duration::from_secs(1)).diff_lines(&expected, &found);
    let diff = diff.unified_diff().context_radius(1).to_string();
    let mut lines: Vec<_> = diff.lines().take(MOST_DIFF_LINES + 1).map(lang::printable).collect();
    if let Some(beyond) = lines.get_mut(MOST_DIFF_LINES) {
        *beyond = "...".into();
    }
    Err(format!("the text differs (- golden, + now)\n{}", lines.join("\n")))
}
