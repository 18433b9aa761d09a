//! Reads a script, and the images that it names.

use std::path::{Path, PathBuf};

use lang::Source;
use raster_core::Tile;
use rustc_hash::FxHashMap;

use super::process::Process;
use super::{clock, files, misquoted};
use crate::model::{Caller, Error, reason};
use crate::script::{Images, Script, Settings, Unreadable, image};

const LARGEST_IMAGE: u64 = 1 << 31;

/// Where a script comes from.
#[derive(Clone, Debug)]
pub enum Origin {
    File(PathBuf),
    Text(Vec<u8>),
    StandardInput,
}

/// How diagnostics name a script and its images.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Naming {
    AsGiven,
    /// With no folder, so that they are the same from anywhere.
    Bare,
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

    /// Runs the script. `on_image` hears of each image before it is looked for, so also of a missing one.
    pub fn load_with(
        &self,
        naming: Naming,
        max_steps: u64,
        caller: &dyn Caller,
        on_image: &mut dyn FnMut(&Path),
    ) -> Result<Script, Error> {
        let bare = self.path().and_then(Path::file_name).filter(|_| naming == Naming::Bare);
        let name = bare.map_or_else(|| self.name(), |name| files::shown(Path::new(name)));
        let text = self.read().map_err(|reason| {
            let help = self.path().and_then(misquoted::text_for_name).map(|help| format!("\n{help}"));
            format!("cannot read {name}: {reason}{}", help.unwrap_or_default())
        })?;
        let folder = self.path().and_then(Path::parent).unwrap_or(Path::new(""));
        let images =
            &mut Folder { folder, naming, on_image, paths: Vec::new(), numbers: FxHashMap::default() };
        Script::run(Source::new(name, text), Settings { max_steps, images, caller, clock })
    }

    /// Runs the script, and also gives the images that it names.
    pub fn load(&self, max_steps: u64) -> (Result<Script, Error>, Vec<PathBuf>) {
        let mut images = Vec::new();
        (self.load_with(Naming::AsGiven, max_steps, &Process, &mut |image| images.push(image.into())), images)
    }
}

/// The images beside a script.
struct Folder<'a> {
    folder: &'a Path,
    naming: Naming,
    on_image: &'a mut dyn FnMut(&Path),
    paths: Vec<PathBuf>,
    /// The place in `paths` of each file, by its one true name.
    numbers: FxHashMap<PathBuf, usize>,
}

impl Images for Folder<'_> {
    fn find(&mut self, name: &str) -> Result<usize, Unreadable> {
        let path = self.folder.join(name);
        (self.on_image)(&path);
        let file = path.canonicalize().map_err(|error| Unreadable {
            reason: reason(&error),
            note: (self.naming == Naming::AsGiven && path != Path::new(name)).then(|| {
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
