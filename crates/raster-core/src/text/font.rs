//! The X Window System's 6×10 font, which is in the public domain, from `embedded-graphics`.

use embedded_graphics::geometry::{OriginDimensions, Point};
use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::mapping::{self, StrGlyphMapping};
use embedded_graphics::mono_font::{self, MonoFont};
use embedded_graphics::pixelcolor::BinaryColor;

/// The columns of a letter, of which the last is the gap before the next.
pub(super) const WIDTH: i64 = 6;
/// The rows of a letter.
pub(super) const HEIGHT: usize = 10;
/// The row, from the top, that capitals stand on.
pub(super) const BASELINE: i64 = 7;

/// The rows from the top, each with its leftmost pixel in bit 0.
pub(super) type Glyph = [u8; HEIGHT];

/// What stands for a letter that the font lacks.
pub(super) const BOX: Glyph = [0, 0b11111, 0b10001, 0b10001, 0b10001, 0b10001, 0b10001, 0b11111, 0, 0];

/// The letters of Europe: Latin, Cyrillic and Greek.
const PAGES: [(&StrGlyphMapping, &MonoFont); 7] = [
    (&mapping::ISO_8859_1, &mono_font::iso_8859_1::FONT_6X10),
    (&mapping::ISO_8859_2, &mono_font::iso_8859_2::FONT_6X10),
    (&mapping::ISO_8859_5, &mono_font::iso_8859_5::FONT_6X10),
    (&mapping::ISO_8859_7, &mono_font::iso_8859_7::FONT_6X10),
    (&mapping::ISO_8859_9, &mono_font::iso_8859_9::FONT_6X10),
    (&mapping::ISO_8859_13, &mono_font::iso_8859_13::FONT_6X10),
    (&mapping::ISO_8859_16, &mono_font::iso_8859_16::FONT_6X10),
];

pub(super) fn glyph(letter: char) -> Option<Glyph> {
    let (_, page) = PAGES.iter().find(|(letters, _)| !letter.is_control() && letters.contains(letter))?;
    let (index, across) =
        (page.glyph_mapping.index(letter) as i32, page.image.size().width as i32 / WIDTH as i32);
    let corner = Point::new(index % across * WIDTH as i32, index / across * HEIGHT as i32);
    let is_inked =
        |x: i64, y: usize| page.image.pixel(corner + Point::new(x as i32, y as i32)) == Some(BinaryColor::On);
    Some(core::array::from_fn(|y| (0..WIDTH).map(|x| u8::from(is_inked(x, y)) << x).sum()))
}
