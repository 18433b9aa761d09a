//! The `S` key: the picture as it stands, in a new PNG file in the current folder.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use raster_core::FrameBuffer;

use crate::export;
use crate::host::files;
use crate::host::load::Origin;
use crate::model::reason;
use crate::scene::stepper::State;

pub fn picture(state: &mut State, origin: &Origin) {
    let stem =
        origin.path().and_then(Path::file_stem).map_or("picture".into(), |stem| stem.to_string_lossy());
    state.notice = Some(match state.timeline().map(|timeline| write_new(&stem, timeline.frame())) {
        Some(Ok(path)) => format!("Saved {}", files::shown(&path)),
        Some(Err(error)) => format!("Cannot save: {}", reason(&error)),
        None => "There is no picture to save".into(),
    });
}

/// The name always has a number, since `runner test` would take a bare `name.png` for a golden file.
fn write_new(stem: &str, frame: &FrameBuffer) -> io::Result<PathBuf> {
    let mut number = 1;
    let path = loop {
        let path = PathBuf::from(format!("{stem}-{number}.png"));
        // Creating the file claims its name, even against another window.
        match File::create_new(&path) {
            Ok(_) => break path,
            Err(error) if error.kind() == ErrorKind::AlreadyExists => number += 1,
            Err(error) => return Err(error),
        }
    };
    files::write(&path, |out| export::png(out, frame)).inspect_err(|_| drop(fs::remove_file(&path)))?;
    Ok(path)
}
