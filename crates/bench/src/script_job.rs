//! A workload drawn by the runner from a script, on one thread.

use std::error::Error;
use std::fs;
use std::path::Path;
use std::process::Command;

use image::RgbImage;
use tempfile::TempDir;

use crate::runner::Run;
use crate::scripts::{self, PICTURE_FILE, TEXTURE_FILE};
use crate::workload::{HEIGHT, TEXTURE_SIDE, WIDTH, Workload, texels};

const SCRIPT: &str = "script.draw";
/// Draws only the picture that the workload starts from.
const PRELUDE: &str = "prelude.draw";
/// The format that is quickest to write.
const OUTPUT: &str = "drawn.ppm";

pub struct ScriptJob<'a> {
    runner: &'a Path,
    folder: TempDir,
    has_prelude: bool,
    /// The least `draw` times of the script and of its prelude.
    best: [f64; 2],
}

impl<'a> ScriptJob<'a> {
    pub fn new(runner: &'a Path, workload: &Workload) -> Result<Self, Box<dyn Error>> {
        let (folder, has_prelude) = (TempDir::new()?, workload.picture.iter().any(|&pixel| pixel != 0));
        let path = |name: &str| folder.path().join(name);
        let prelude = scripts::prelude(has_prelude);
        fs::write(path(SCRIPT), prelude.clone() + &scripts::statements(workload))?;
        fs::write(path(PRELUDE), prelude)?;
        save(&path(TEXTURE_FILE), [TEXTURE_SIDE as u32; 2], texels())?;
        if has_prelude {
            save(&path(PICTURE_FILE), [WIDTH as u32, HEIGHT as u32], workload.picture.iter().copied())?;
        }
        Ok(Self { runner, folder, has_prelude, best: [f64::INFINITY; 2] })
    }

    pub fn run_round(&mut self) -> Result<(), Box<dyn Error>> {
        let prelude = if self.has_prelude { self.draw_time(PRELUDE)? } else { 0.0 };
        self.best = [self.best[0].min(self.draw_time(SCRIPT)?), self.best[1].min(prelude)];
        Ok(())
    }

    /// The best `draw` time since the last call, less that of drawing the starting picture.
    pub fn take_milliseconds(&mut self) -> f64 {
        let [script, prelude] = std::mem::replace(&mut self.best, [f64::INFINITY; 2]);
        script - prelude
    }

    /// The pixels of the last round.
    pub fn pixels(&self) -> Result<Vec<u32>, Box<dyn Error>> {
        let picture = image::open(self.folder.path().join(OUTPUT))?.into_rgb8();
        Ok(picture
            .pixels()
            .map(|&image::Rgb([red, green, blue])| u32::from_be_bytes([0, red, green, blue]))
            .collect())
    }

    fn draw_time(&self, script: &str) -> Result<f64, Box<dyn Error>> {
        let mut command = Command::new(self.runner);
        command
            .args([script, "-o", OUTPUT, "--stats"])
            .env("RAYON_NUM_THREADS", "1")
            .current_dir(&self.folder);
        Ok(Run::of(&mut command)?.phase("draw")?)
    }
}

fn save(
    path: &Path,
    [width, height]: [u32; 2],
    pixels: impl Iterator<Item = u32>,
) -> Result<(), Box<dyn Error>> {
    let bytes = pixels.flat_map(|pixel| pixel.to_be_bytes().into_iter().skip(1)).collect();
    Ok(RgbImage::from_raw(width, height, bytes).ok_or("too few pixels")?.save(path)?)
}
