//! Decoding images: textures, answers and golden pictures.

mod jpeg;
mod netpbm;

use std::io::Cursor;

use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits};
use raster_core::{Color, FrameBuffer, Tile};

use crate::model::Canvas;

/// Whether the bytes start like an image that we can read.
pub fn is_image(bytes: &[u8]) -> bool {
    match image::guess_format(bytes) {
        Ok(ImageFormat::Png | ImageFormat::Jpeg) => true,
        // This magic number is plain letters, with which a table could start too.
        Ok(ImageFormat::Bmp) => bytes.iter().take(30).any(|&byte| byte == 0),
        _ => netpbm::is_netpbm(bytes),
    }
}

/// A pixel that is less than half opaque is clear.
pub fn decode(bytes: &[u8]) -> Result<Tile, String> {
    if !is_image(bytes) {
        return Err("it is not a PNG, PPM, BMP or JPEG image".into());
    }
    let image = decode_upright(&netpbm::tidied(bytes)?)?;
    if image::guess_format(bytes).is_ok_and(|format| format == ImageFormat::Jpeg)
        && jpeg::is_cut_short(bytes, |longer| Some(decode_upright(longer).ok()? == image))
    {
        return Err("the image is damaged: its data ends before its last pixel".into());
    }
    let image = image.into_rgba8();
    let cell = |&image::Rgba([red, green, blue, alpha]): &image::Rgba<u8>| {
        (alpha >= 128).then_some(Color::rgb(red, green, blue))
    };
    tile(image.width() as usize, image.pixels().map(cell))
}

pub fn tile_of(frame: &FrameBuffer) -> Result<Tile, String> {
    tile(frame.width(), frame.pixels().iter().map(|&pixel| Some(Color::from_u32(pixel))))
}

fn tile(width: usize, cells: impl Iterator<Item = Option<Color>>) -> Result<Tile, String> {
    Tile::new(width, cells).ok_or_else(|| "the image has no pixels".into())
}

fn decode_upright(bytes: &[u8]) -> Result<DynamicImage, String> {
    let damaged = |error: ImageError| {
        format!("the image is damaged: {}", lang::printable(error.to_string().trim_end()))
    };
    let mut reader =
        ImageReader::new(Cursor::new(bytes)).with_guessed_format().map_err(|error| error.to_string())?;
    let mut limits = Limits::default();
    limits.max_alloc = Some(8 * Canvas::MAX_PIXELS);
    reader.limits(limits);
    // A header that claims more pixels than its format can pack is lying, and believing it costs gigabytes.
    let most_pixels_a_byte = if reader.format() == Some(ImageFormat::Pnm) { 8 } else { 8_300 };
    let mut decoder = reader.into_decoder().map_err(damaged)?;

    let (width, height) = decoder.dimensions();
    if !Canvas::allows(width.into(), height.into()) {
        return Err(format!("the image is {width}×{height}; {}", Canvas::limit()));
    }
    let pixels = u64::from(width) * u64::from(height);
    if pixels > most_pixels_a_byte * bytes.len() as u64 {
        return Err(format!(
            "the image is damaged: {} bytes cannot hold {width}×{height} pixels",
            bytes.len()
        ));
    }
    // Asking first turns a lack of memory into a message, where allocating would abort.
    if Vec::<u8>::new()
        .try_reserve_exact((decoder.total_bytes().max(4 * pixels) + 4 * pixels) as usize)
        .is_err()
    {
        return Err(format!("there is not enough memory for an image of {width}×{height}"));
    }
    let orientation = decoder.orientation().map_err(damaged)?;
    let mut image = DynamicImage::from_decoder(decoder).map_err(damaged)?;
    image.apply_orientation(orientation);
    Ok(image)
}
