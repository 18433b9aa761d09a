//! Reading files within a limit, and writing them whole or not at all.

use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use crate::model::reason;

/// A path as a message shows it.
pub fn shown(path: &Path) -> String {
    lang::printable(&path.to_string_lossy()).into_owned()
}

/// The bytes of a file of at most `limit` bytes. The error does not name the file.
pub fn read(path: &Path, limit: u64) -> Result<Vec<u8>, String> {
    // Windows says of a folder that access is denied.
    let cause = |error| if path.is_dir() { ErrorKind::IsADirectory.into() } else { error };
    let file = File::open(path).map_err(|error| reason(&cause(error)))?;
    let size = file.metadata().map_or(0, |metadata| metadata.len());
    read_all(file, size, limit)
}

/// Reads to the end, or until the limit is passed, since a pipe or a device may have no end.
pub fn read_all(input: impl Read, expected: u64, limit: u64) -> Result<Vec<u8>, String> {
    let too_large = || format!("it is larger than the limit of {} MiB", limit >> 20);
    if expected > limit {
        return Err(too_large());
    }
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(expected as usize).map_err(|_| "it does not fit in memory")?;
    input.take(limit + 1).read_to_end(&mut bytes).map_err(|error| reason(&error))?;
    if bytes.len() as u64 > limit { Err(too_large()) } else { Ok(bytes) }
}

/// Writes a file so that a failure or an interruption leaves the old one whole: into a temporary file
/// beside it, which then takes its place. A device, a pipe or an open descriptor is written directly.
pub fn write(path: &Path, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let fill = |file: &File| {
        let mut out = BufWriter::with_capacity(1 << 16, file);
        content(&mut out).and_then(|()| out.flush())
    };
    let Some(target) = replaceable_file(path)? else {
        return fill(&OpenOptions::new().append(true).open(path)?);
    };
    let old = fs::metadata(&target).ok();
    if old.is_some() {
        // Replacing a file must not get round its being read-only.
        OpenOptions::new().append(true).open(&target)?;
    }
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let create = |path: &Path| OpenOptions::new().write(true).create_new(true).open(path);
    let temporary = tempfile::Builder::new().prefix(".runner-").make_in(folder, create).map_err(|error| {
        match error.kind() {
            ErrorKind::NotFound => io::Error::other(format!("there is no folder {}", shown(folder))),
            _ => error,
        }
    })?;
    let unfinished = temporary.path().to_path_buf();
    let _cleanup = super::interrupt::if_interrupted(|| drop(fs::remove_file(unfinished)));
    if let Some(old) = &old {
        temporary.as_file().set_permissions(old.permissions())?;
    }
    fill(temporary.as_file())?;
    if old.is_some() {
        // Otherwise a full disk or a crash could show itself only once the old content is gone.
        temporary.as_file().sync_data()?;
    }
    temporary.persist(&target).map(drop).map_err(|failure| failure.error)
}

/// Follows symbolic links to the ordinary file that is meant, which need not exist yet.
fn replaceable_file(path: &Path) -> io::Result<Option<PathBuf>> {
    if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
        return Ok(None);
    }
    let mut path = path.to_path_buf();
    for _ in 0..40 {
        // These name a descriptor that is already open, even when that leads to an ordinary file.
        if path.starts_with("/dev/fd") || path.starts_with("/proc") {
            return Ok(None);
        }
        let Ok(link) = fs::read_link(&path) else { return Ok(Some(path)) };
        path = path.parent().unwrap_or(Path::new("")).join(link);
    }
    Err(io::Error::other("its symbolic links go round in a circle"))
}
