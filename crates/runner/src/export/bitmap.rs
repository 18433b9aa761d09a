//! PNG, PPM and BMP, enlarged and ruled on request.

use std::io::{self, Write};

use image::codecs::bmp::BmpEncoder;
use image::{ExtendedColorType, ImageError};
use raster_core::{Color, FrameBuffer, Tile};

use super::Options;
use crate::model::Canvas;

/// The grid takes the top row and the left column of each enlarged pixel.
const GRID_COLOR: Color = Color::rgb(0xc0, 0xc0, 0xc0);
/// The scale that `--grid` brings when none is given.
const GRID_SCALE: u32 = 10;

/// Writes a PNG with one image pixel a pixel.
pub fn png(out: &mut dyn Write, frame: &FrameBuffer) -> io::Result<()> {
    Enlarged { frame, scale: 1, grid: false }.png(out)
}

pub struct Enlarged<'a> {
    frame: &'a FrameBuffer,
    scale: usize,
    grid: bool,
}

impl<'a> Enlarged<'a> {
    pub fn new(frame: &'a FrameBuffer, Options { scale, grid, .. }: Options) -> Result<Self, String> {
        let scale = u64::from(scale.unwrap_or(if grid { GRID_SCALE } else { 1 }));
        let (width, height) = (frame.bounds().width() * scale, frame.bounds().height() * scale);
        if grid && scale == 1 {
            return Err("--grid needs a --scale of 2 or more, or it would hide every pixel".into());
        }
        if !Canvas::allows(width, height) {
            return Err(format!(
                "at a scale of {scale} the image would be {width}×{height}; {}",
                Canvas::limit()
            ));
        }
        Ok(Self { frame, scale: scale as usize, grid })
    }

    fn size(&self) -> (u32, u32) {
        ((self.frame.width() * self.scale) as u32, (self.frame.height() * self.scale) as u32)
    }

    /// Writes red, green and blue bytes, from the top left.
    fn write_rows(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut row = vec![[0; 3]; self.frame.width() * self.scale];
        let rule = vec![GRID_COLOR.channels(); if self.grid { row.len() } else { 0 }];
        for pixels in self.frame.pixels().chunks_exact(self.frame.width()) {
            for (cell, &pixel) in row.chunks_exact_mut(self.scale).zip(pixels) {
                cell.fill(Color::from_u32(pixel).channels());
                if self.grid {
                    cell[0] = GRID_COLOR.channels();
                }
            }
            out.write_all(rule.as_flattened())?;
            (usize::from(self.grid)..self.scale).try_for_each(|_| out.write_all(row.as_flattened()))?;
        }
        Ok(())
    }

    pub fn png(&self, out: &mut dyn Write) -> io::Result<()> {
        // The encoder hides the kind of an I/O error, such as a closed pipe, so it writes to memory.
        let ((width, height), mut bytes) = (self.size(), Vec::new());
        let mut encoder = png::Encoder::new(&mut bytes, width, height);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::Fast);
        let mut writer = encoder.write_header()?;
        let mut stream = writer.stream_writer_with_size(1 << 16)?;
        self.write_rows(&mut stream)?;
        stream.finish()?;
        writer.finish()?;
        out.write_all(&bytes)
    }

    pub fn ppm(&self, out: &mut dyn Write) -> io::Result<()> {
        let (width, height) = self.size();
        write!(out, "P6\n{width} {height}\n255\n")?;
        self.write_rows(out)
    }

    pub fn bmp(&self, mut out: &mut dyn Write) -> io::Result<()> {
        let ((width, height), mut bytes) = (self.size(), Vec::new());
        bytes.try_reserve_exact(3 * width as usize * height as usize)?;
        self.write_rows(&mut bytes)?;
        BmpEncoder::new(&mut out).encode(&bytes, width, height, ExtendedColorType::Rgb8).map_err(|error| {
            match error {
                ImageError::IoError(error) => error,
                other => io::Error::other(other),
            }
        })
    }
}

/// An image laid over the same part of the plane as `like`, if it has that size or is a whole enlargement
/// of it, with or without our grid. Clear pixels take the background.
pub fn placed(image: &Tile, like: &FrameBuffer, background: Color) -> Option<FrameBuffer> {
    let scale = image.width() / like.width();
    if (image.width(), image.height()) != (scale * like.width(), scale * like.height()) {
        return None;
    }
    let color = |column: usize, row: usize| image.get(column, row).unwrap_or(background);
    let mut frame = like.clone();
    for (address, pixel) in frame.pixels_mut().iter_mut().enumerate() {
        let (left, top) = (address % like.width() * scale, address / like.width() * scale);
        let own = color(left + scale - 1, top + scale - 1);
        let fits = |(x, y)| {
            color(left + x, top + y) == own || (x == 0 || y == 0) && color(left + x, top + y) == GRID_COLOR
        };
        if !(0..scale).flat_map(|y| (0..scale).map(move |x| (x, y))).all(fits) {
            return None;
        }
        *pixel = own.to_u32();
    }
    Some(frame)
}
