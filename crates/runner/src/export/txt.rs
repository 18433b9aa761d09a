//! The exact text picture: a symbol for each pixel, labelled axes and a legend. Golden files store it.
//!
//! ```text
//! 1 | . r .
//! 0 | # . .
//!   +------
//!     0 1 2
//!
//! . #ffffff white
//! # #000000 black
//! r #ff0000 red
//! ```

use std::collections::BTreeMap;
use std::io::{self, Write};

use raster_core::{Color, FrameBuffer, Rect, YAxis};
use rustc_hash::FxHashMap;

use crate::model::Canvas;

const SYMBOLS: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

/// The symbol of each colour: `.` for the background, `#` for black, else the initial of its name if free.
pub struct Legend(BTreeMap<u32, char>);

impl Legend {
    pub fn of(frame: &FrameBuffer, background: Color) -> Result<Self, String> {
        let too_many =
            || "there are too many colours for a text picture; write it with `-o picture.png`".to_owned();
        let mut symbols = BTreeMap::from([(background.to_u32(), '.')]);
        for run in frame.pixels().chunk_by(|a, b| a == b) {
            symbols.entry(run[0]).or_insert(if run[0] == 0 { '#' } else { ' ' });
            if symbols.len() > SYMBOLS.len() {
                return Err(too_many());
            }
        }
        let mut free: Vec<char> = SYMBOLS.chars().collect();
        for by_initial in [true, false] {
            for (&color, symbol) in symbols.iter_mut().filter(|(_, symbol)| **symbol == ' ') {
                let suits = |letter: &char| {
                    !by_initial
                        || name_of(color).is_some_and(|name| name.starts_with(letter.to_ascii_lowercase()))
                };
                *symbol = free.iter().position(suits).map_or(' ', |place| free.remove(place));
            }
        }
        Ok(Self(symbols))
    }
}

fn name_of(color: u32) -> Option<&'static str> {
    let channels = Color::from_u32(color).channels();
    csscolorparser::NAMED_COLORS
        .entries()
        .filter(|(_, rgb)| **rgb == channels)
        .map(|(name, _)| name.as_str())
        .min_by_key(|name| (name.len(), *name))
}

pub fn write(out: &mut dyn Write, frame: &FrameBuffer, background: Color) -> io::Result<()> {
    let Legend(symbols) = Legend::of(frame, background).map_err(io::Error::other)?;
    let symbol = |pixel| frame.get(pixel).map_or(' ', |color| symbols[&color.to_u32()]);
    super::grid::lines(frame.bounds(), frame.y_axis(), symbol)
        .try_for_each(|line| writeln!(out, "{line}"))?;
    writeln!(out)?;
    let mut legend: Vec<(u32, char)> = symbols.into_iter().collect();
    legend.sort_by_key(|&(_, symbol)| symbol != '.');
    legend.into_iter().try_for_each(|(color, symbol)| {
        let name = name_of(color).map(|name| format!(" {name}")).unwrap_or_default();
        writeln!(out, "{symbol} {}{name}", Color::from_u32(color))
    })
}

/// Reads back the picture that ends a text, and says how many lines come before it.
pub fn read(text: &str) -> Option<(FrameBuffer, usize)> {
    let lines: Vec<&str> = text.lines().map(str::trim_end).collect();
    let rule = lines.iter().rposition(|line| line.trim_start().starts_with("+-"))?;
    let legend: FxHashMap<&str, u32> = lines
        .get(rule + 2..)?
        .iter()
        .filter(|line| !line.is_empty())
        .map(|line| {
            let mut words = line.split_whitespace();
            Some((
                words.next()?,
                u32::from_str_radix(words.next()?.strip_prefix('#').filter(|hex| hex.len() == 6)?, 16)
                    .ok()?,
            ))
        })
        .collect::<Option<_>>()?;

    let row = |line: &&'_ str| line.split_once('|').and_then(|(y, _)| y.trim().parse::<i32>().ok());
    let mut ys: Vec<i32> = lines[..rule].iter().rev().map_while(row).collect();
    ys.reverse();
    let first = rule - ys.len();
    let cells = |index: usize| lines[index].split_once('|').unwrap_or_default().1.split_whitespace();
    let (top, bottom, width) = (*ys.first()?, *ys.last()?, cells(first).count());

    let left = super::grid::first_column(lines[rule], lines[rule + 1])?;
    let bounds =
        Rect::new((left, top), (left.checked_add(i32::try_from(width.checked_sub(1)?).ok()?)?, bottom));
    let y_axis = if top >= bottom { YAxis::Up } else { YAxis::Down };
    let in_order = ys.iter().copied().eq(super::grid::rows_from_top(bounds, y_axis));
    if !in_order
        || !Canvas::allows(bounds.width(), bounds.height())
        || (first..rule).any(|row| cells(row).count() != width)
    {
        return None;
    }
    let mut frame = FrameBuffer::with_bounds(bounds, y_axis, Color::WHITE);
    for (pixel, cell) in frame.pixels_mut().iter_mut().zip((first..rule).flat_map(cells)) {
        *pixel = *legend.get(cell)?;
    }
    Some((frame, first))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::script::Script;

    #[test]
    fn a_text_picture_reads_back_as_it_was() {
        for canvas in
            ["3 2", "1 1 from 7 -3", "30 4 from -1003 9 ydown navy", "2 2 from 2147483646 -2147483648"]
        {
            let script = format!(
                "canvas {canvas}; for i from 0 to 29 {{ point i-1003 10 rgb(i,0,0) }}; point 1 1 red"
            );
            let picture = Script::of(&script).picture();
            let mut text = b"an answer\n".to_vec();
            write(&mut text, &picture.frame, picture.background).unwrap();
            assert_eq!(read(str::from_utf8(&text).unwrap()), Some((picture.frame, 1)), "{canvas}");
        }
    }
}
