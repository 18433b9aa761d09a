//! Text in a fixed-width font.

use noto_sans_mono_bitmap::{FontWeight, RasterHeight, get_raster, get_raster_width};
use raster_core::Color;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::glyphs;
use super::surface::{Area, Surface, blend};

const SIZES: [RasterHeight; 4] =
    [RasterHeight::Size16, RasterHeight::Size20, RasterHeight::Size24, RasterHeight::Size32];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Font {
    size: usize,
    weight: FontWeight,
}

impl Font {
    pub const SMALLEST: Self = Self { size: 0, weight: FontWeight::Regular };

    /// So many sizes larger, or smaller, as far as there are any.
    pub fn larger(self, sizes: isize) -> Self {
        Self { size: self.size.saturating_add_signed(sizes).min(SIZES.len() - 1), ..self }
    }

    /// This size, then each smaller one.
    pub fn and_smaller(self) -> impl Iterator<Item = Self> {
        (0..=self.size).rev().map(move |size| Self { size, ..self })
    }

    pub fn bold(self) -> Self {
        Self { weight: FontWeight::Bold, ..self }
    }

    /// The width of a column.
    pub fn advance(self) -> i32 {
        get_raster_width(self.weight, SIZES[self.size]) as i32
    }

    pub fn height(self) -> i32 {
        SIZES[self.size].val() as i32
    }

    pub fn width_of(self, text: &str) -> i32 {
        text.width() as i32 * self.advance()
    }

    /// How many columns fit in a width.
    pub fn columns_in(self, width: i32) -> usize {
        (width / self.advance()).max(0) as usize
    }
}

impl Surface {
    /// Writes from a top left corner, and returns the x where the text ends.
    pub fn write(&mut self, (mut x, y): (i32, i32), text: &str, font: Font, color: Color) -> i32 {
        for letter in text.chars() {
            let cell = Area::new(x, y, font.advance(), font.height());
            let columns = letter.width().unwrap_or(1) as i32;
            if columns > 0 && !letter.is_whitespace() && !glyphs::draw(self, letter, cell, color) {
                self.stamp(letter, cell, font, color);
            }
            x += columns * font.advance();
        }
        x
    }

    fn stamp(&mut self, letter: char, cell: Area, font: Font, color: Color) {
        let raster = |letter| get_raster(letter, font.weight, SIZES[font.size]);
        let plain = match letter {
            '−' | '–' | '—' => '-',
            '‘' | '’' => '\'',
            '“' | '”' => '"',
            other => other,
        };
        let Some(glyph) = raster(plain).or_else(|| raster(char::REPLACEMENT_CHARACTER)) else { return };
        let hidden = (self.visible(cell).left - cell.left) as usize;
        for (y, row) in self.rows(cell) {
            let coverage = &glyph.pixels()[(y - cell.top) as usize * glyph.width() + hidden..];
            for (pixel, &coverage) in row.iter_mut().zip(coverage) {
                *pixel = blend(*pixel, color, u32::from(coverage) + u32::from(coverage >> 7));
            }
        }
    }
}

/// The longest start of a text that fits in so many columns.
pub fn fitting(text: &str, columns: usize) -> &str {
    let mut used = 0;
    let overflow = text.char_indices().find(|(_, letter)| {
        used += letter.width().unwrap_or(1);
        used > columns
    });
    overflow.map_or(text, |(at, _)| &text[..at])
}

/// The text, ending in an ellipsis if it had to be cut.
pub fn shortened(text: &str, columns: usize) -> String {
    match columns {
        _ if text.width() <= columns => text.into(),
        0 => String::new(),
        _ => format!("{}…", fitting(text, columns - 1).trim_end()),
    }
}

/// Breaks a text into at most `most_lines` lines: after a clause if one ends late enough, else at a space.
pub fn wrapped(text: &str, columns: usize, most_lines: usize) -> Vec<String> {
    let (mut lines, mut rest) = (Vec::new(), text);
    while !rest.is_empty() && lines.len() < most_lines {
        if rest.width() <= columns || columns < 2 || lines.len() + 1 == most_lines {
            lines.push(shortened(rest, columns));
            break;
        }
        let line = fitting(rest, columns + 1);
        // A space inside brackets is the middle of a point or of a formula.
        let spaces = || {
            let is_bracketed = |at: usize| line[..at].rfind('(') > line[..at].rfind(')');
            line.rmatch_indices(' ').map(|(at, _)| at).filter(move |&at| at > 0 && !is_bracketed(at))
        };
        let clause = spaces().find(|&at| line[..at].ends_with([',', ';', ':']) && 3 * at >= line.len());
        let end = clause.or_else(|| spaces().next()).unwrap_or(fitting(rest, columns).len());
        lines.push(rest[..end].into());
        rest = rest[end..].trim_start();
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_break_after_clauses_and_never_inside_a_point() {
        assert_eq!(wrapped("p < 0: keep y, add 2x + 1", 20, 9), ["p < 0: keep y,", "add 2x + 1"]);
        assert_eq!(wrapped("it ends at (30, 18)", 16, 9), ["it ends at", "(30, 18)"]);
        assert_eq!(wrapped("abcdefghijklmnop", 5, 2), ["abcde", "fghi…"]);
    }

    #[test]
    fn every_sign_of_the_formulas_and_the_errors_has_a_glyph_of_its_own() {
        let painted = |letter: char| {
            let mut surface = Surface::new(20, 24);
            surface.write((0, 0), &letter.to_string(), Font::SMALLEST.larger(1), Color::WHITE);
            surface.pixels().to_vec()
        };
        let mut seen = vec![painted(' '), painted('\u{fffd}')];
        for letter in "²±×·π…←→↑↓─│╭╮╰╯├┤┬┴┼".chars() {
            assert!(!seen.contains(&painted(letter)), "{letter}");
            seen.push(painted(letter));
        }
    }
}
