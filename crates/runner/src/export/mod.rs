//! Pictures in each format.

mod bitmap;
mod gif;
pub mod grid;
mod palette;
mod svg;
pub mod tables;
mod terminal;
pub mod trace;
pub mod txt;

use std::io::{self, Write};

use clap::ValueEnum;
use raster_core::{Color, Point};

pub use bitmap::{placed, png};
pub use palette::Palette;
pub use terminal::Terminal;

use crate::model::Error;
use crate::script::Script;
use crate::script::render::Picture;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Terminal,
    Txt,
    Pixels,
    Png,
    Ppm,
    Bmp,
    Svg,
    Gif,
    Json,
    Csv,
}

impl Format {
    /// Whether it is for reading, so that answers and tables can go above it.
    pub fn is_text_picture(self) -> bool {
        matches!(self, Self::Terminal | Self::Txt)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    pub scale: Option<u32>,
    pub grid: bool,
    pub terminal: Terminal,
}

/// A picture that is known to suit its format, so that only the writing can still fail.
pub struct Export<'a> {
    format: Format,
    script: &'a Script,
    picture: &'a Picture,
    options: Options,
}

impl<'a> Export<'a> {
    pub fn new(
        format: Format,
        script: &'a Script,
        picture: &'a Picture,
        options: Options,
    ) -> Result<Self, Error> {
        match format {
            Format::Terminal | Format::Txt | Format::Pixels if options.scale.is_some() || options.grid => {
                return Err(Error::Message(
                    "--scale and --grid are for images; write one with `-o picture.png`".into(),
                ));
            }
            Format::Txt => _ = txt::Legend::of(&picture.frame, picture.background)?,
            Format::Png | Format::Ppm | Format::Bmp => _ = bitmap::Enlarged::new(&picture.frame, options)?,
            _ => {}
        }
        Ok(Self { format, script, picture, options })
    }

    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let Picture { frame, background, .. } = self.picture;
        let enlarged = || bitmap::Enlarged::new(frame, self.options).map_err(io::Error::other);
        match self.format {
            Format::Terminal => terminal::write(out, frame, *background, self.options.terminal),
            Format::Txt | Format::Json | Format::Csv => txt::write(out, frame, *background),
            Format::Pixels => write_pixels(out, self.picture),
            Format::Png => enlarged()?.png(out),
            Format::Ppm => enlarged()?.ppm(out),
            Format::Bmp => enlarged()?.bmp(out),
            Format::Svg => svg::write(out, self.script, self.picture, &self.options),
            Format::Gif => gif::write(out, self.script, self.picture, &self.options),
        }
    }
}

/// `x y #rrggbb` for each pixel that differs from the background, by y then x.
fn write_pixels(out: &mut dyn Write, Picture { frame, background, .. }: &Picture) -> io::Result<()> {
    let (min, max) = (frame.bounds().min(), frame.bounds().max());
    for y in min.y..=max.y {
        let start = frame.address(Point::new(min.x, y)).unwrap_or_default();
        for (x, &pixel) in (min.x..=max.x).zip(&frame.pixels()[start..]) {
            if pixel != background.to_u32() {
                writeln!(out, "{x} {y} {}", Color::from_u32(pixel))?;
            }
        }
    }
    Ok(())
}
