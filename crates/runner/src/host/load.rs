//! Reads a script, and the images that it names.

use std::path::{Path, PathBuf};

use lang::Source;
use raster_core::Tile;
use rustc_hash::FxHashMap;

use super::{clock, files};
use crate::model::{Error, reason};
use crate::script::{Images, Script, Settings, Unreadable, image};

const LARGEST_IMAGE: u64 = 1 << 31;

/// Where a script comes from.
#[derive(Clone, Debug)]
pub enum Origin {
    File(PathBuf),
    Text(Vec<u8>),
    StandardInput,
}

impl Origin {
    pub fn path(&self) -> Option<&Path> {
        match self {
            Self::File(path) => Some(path),
            Self::Text(_) | Self::StandardInput => None,
        }
    }

    /// What diagnostics call it.
    pub fn name(&self) -> String {
        match self {
            Self::File(path) => files::shown(path),
            Self::Text(_) => "<script>".into(),
            Self::StandardInput => "<stdin>".into(),
        }
    }

    fn read(&self) -> Result<String, String> {
        let limit = lang::MAX_SCRIPT_BYTES as u64;
        let bytes = match self {
            Self::File(path) => files::read(path, limit)?,
            Self::Text(text) => text.clone(),
            Self::StandardInput => files::read_all(std::io::stdin().lock(), 0, limit)?,
        };
        lang::decode(&bytes).map_err(|error| error.to_string())
    }

    /// Runs the script, which diagnostics call `name`. It also gives the images that were read.
    pub fn load_as(&self, name: String, max_steps: u64) -> (Result<Script, Error>, Vec<PathBuf>) {
        let folder = self.path().and_then(Path::parent).unwrap_or(Path::new(""));
        let mut images = Folder { folder, paths: Vec::new(), numbers: FxHashMap::default() };
        let script = match self.read() {
            Ok(text) => {
                Script::run(Source::new(name, text), Settings { max_steps, images: &mut images, clock })
            }
            Err(reason) => Err(format!("cannot read {name}: {reason}").into()),
        };
        (script, images.paths)
    }

    pub fn load(&self, max_steps: u64) -> (Result<Script, Error>, Vec<PathBuf>) {
        self.load_as(self.name(), max_steps)
    }
}

/// The images beside a script.
struct Folder<'a> {
    folder: &'a Path,
    paths: Vec<PathBuf>,
    /// The place in `paths` of each file, by its one true name.
    numbers: FxHashMap<PathBuf, usize>,
}

impl Images for Folder<'_> {
    fn find(&mut self, name: &str) -> Result<usize, Unreadable> {
        let path = self.folder.join(name);
        let file = path.canonicalize().map_err(|error| Unreadable {
            reason: reason(&error),
            note: (path != Path::new(name)).then(|| {
                format!("the name is relative to the script, so the file would be {}", files::shown(&path))
            }),
        })?;
        Ok(*self.numbers.entry(file).or_insert_with(|| {
            self.paths.push(path);
            self.paths.len() - 1
        }))
    }

    fn read(&mut self, image: usize) -> Result<Tile, Unreadable> {
        Ok(read_image(&self.paths[image])?)
    }
}

/// The error does not name the file.
pub fn read_image(path: &Path) -> Result<Tile, String> {
    if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
        return Err("it is not a file".into());
    }
    image::decode(&files::read(path, LARGEST_IMAGE)?)
}
