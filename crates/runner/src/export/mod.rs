//! Pictures in each format.

mod bitmap;
mod gif;
mod svg;
mod terminal;
pub mod txt;

use std::io::{self, Write};
use std::path::Path;

use clap::ValueEnum;
use raster_core::{Color, Point};

pub use bitmap::{GRID_COLOR, png};

use crate::error::Error;
use crate::files;
use crate::render::Picture;
use crate::script::Script;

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
}

impl Format {
    /// The format asked for, else that of the file's extension, else the one that suits the stream.
    pub fn choose(asked: Option<Self>, path: Option<&Path>, to_terminal: bool) -> Result<Self, Error> {
        let is_stream =
            |path: &Path| path == Path::new("-") || path.starts_with("/dev") && path.extension().is_none();
        let format = match (asked, path.filter(|path| !is_stream(path))) {
            (Some(format), _) => format,
            (None, None) if to_terminal => Self::Terminal,
            (None, None) => Self::Txt,
            (None, Some(path)) => {
                let known =
                    path.extension().and_then(|extension| Self::from_str(extension.to_str()?, true).ok());
                known.filter(|format| !matches!(format, Self::Terminal | Self::Json)).ok_or_else(|| {
                    let endings = ".png, .ppm, .bmp, .svg, .gif, .txt or .pixels";
                    format!(
                        "the name {} gives no format; end it in {endings}, or use --format",
                        files::shown(path)
                    )
                })?
            }
        };
        match format {
            Self::Json => Err(Error::Message(
                "json is no picture: it is for --check, and for tables as --trace=json".into(),
            )),
            Self::Png | Self::Ppm | Self::Bmp | Self::Gif if to_terminal => {
                Err(Error::Message("a terminal cannot show that format; write a file with `-o`".into()))
            }
            _ => Ok(format),
        }
    }

    /// Whether it is for reading, so that answers and tables can go above it.
    pub fn is_text_picture(self) -> bool {
        matches!(self, Self::Terminal | Self::Txt)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    pub scale: Option<u32>,
    pub grid: bool,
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
            Format::Terminal => terminal::write(out, frame, *background),
            Format::Txt | Format::Json => txt::write(out, frame, *background),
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
