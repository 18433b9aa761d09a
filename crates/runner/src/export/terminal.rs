//! The picture in coloured blocks, square to the eye and no wider than the terminal.

use std::io::{self, Write};

use raster_core::{Color, FrameBuffer};

use super::grid;
use super::palette::{Code, Palette};
use crate::model::words::label_width;

const RESET: &str = "\x1b[0m";

/// What is known of the terminal.
#[derive(Clone, Copy, Debug, Default)]
pub struct Terminal {
    pub columns: Option<usize>,
    /// None for no colour at all.
    pub palette: Option<Palette>,
}

pub fn write(
    out: &mut dyn Write,
    frame: &FrameBuffer,
    background: Color,
    terminal: Terminal,
) -> io::Result<()> {
    let (columns, palette) = (terminal.columns.unwrap_or(80), terminal.palette);
    let (min, max) = (frame.bounds().min(), frame.bounds().max());
    let margin = label_width(min.y, max.y);
    let room = columns.saturating_sub(margin + 1).max(1);
    let ys: Vec<i32> = grid::rows_from_top(frame.bounds(), frame.y_axis()).collect();
    let mut pen = Pen { background, palette, current: None };

    if 2 * frame.width() <= room {
        for (y, row) in ys.iter().zip(frame.pixels().chunks_exact(frame.width())) {
            let cells: String = row.iter().map(|&pixel| pen.square(Color::from_u32(pixel))).collect();
            writeln!(out, "{y:>margin$} {cells}{}", pen.lift())?;
        }
        return writeln!(out, "{}", grid::x_labels(min.x, max.x, |offset| margin + 2 + 2 * offset));
    }

    let factor = frame.width().div_ceil(room);
    let rows = reduced(frame, factor);
    for (y, pair) in ys.iter().step_by(2 * factor).zip(rows.chunks(2)) {
        let below = |column: usize| pair.get(1).map_or(background, |row| row[column]);
        let cells: String =
            pair[0].iter().enumerate().map(|(column, &above)| pen.halves(above, below(column))).collect();
        writeln!(out, "{y:>margin$} {cells}{}", pen.lift())?;
    }
    writeln!(out, "{}", grid::x_labels(min.x, max.x, |offset| margin + 1 + offset / factor))?;
    if factor > 1 {
        let (width, height) = (frame.width(), frame.height());
        writeln!(
            out,
            "{width}×{height}, reduced {factor} times to fit; `-o picture.png` or `--window` shows every pixel"
        )?;
    }
    Ok(())
}

/// Turns colours into characters, changing the terminal's colours only when it must.
struct Pen {
    background: Color,
    palette: Option<Palette>,
    current: Option<(Code, Code)>,
}

impl Pen {
    fn text(&mut self, palette: Palette, text: &str, ink: Color, paper: Color) -> String {
        let [ink, paper] = [ink, paper].map(|color| palette.code(color, self.background));
        if self.current.replace((ink, paper)) == Some((ink, paper)) {
            return text.into();
        }
        format!("\x1b[{};{}m{text}", ink.as_ink(), paper.as_paper())
    }

    fn lift(&mut self) -> &'static str {
        if self.current.take().is_some() { RESET } else { "" }
    }

    /// One pixel, two characters wide. A dot on the background makes the pixels countable.
    fn square(&mut self, pixel: Color) -> String {
        let is_background = pixel == self.background;
        if let Some(palette) = self.palette {
            return self.text(
                palette,
                if is_background { " ·" } else { "  " },
                Color::rgb(160, 160, 160),
                pixel,
            );
        }
        let strongest = distance(self.background, opposite(self.background));
        let shade = ["░░", "▒▒", "▓▓", "██"][(3 * distance(pixel, self.background) / strongest) as usize];
        if is_background { " ·".into() } else { shade.into() }
    }

    /// Two pixels, one above the other, in one character.
    fn halves(&mut self, above: Color, below: Color) -> String {
        if let Some(palette) = self.palette {
            return self.text(palette, "▀", above, below);
        }
        [" ", "▀", "▄", "█"]
            [usize::from(above != self.background) + 2 * usize::from(below != self.background)]
        .into()
    }
}

fn distance(a: Color, b: Color) -> u32 {
    a.channels().into_iter().zip(b.channels()).map(|(a, b)| u32::from(a.abs_diff(b))).sum()
}

/// The colour furthest from this one.
fn opposite(color: Color) -> Color {
    let [red, green, blue] = color.channels().map(|channel| if channel < 128 { 255 } else { 0 });
    Color::rgb(red, green, blue)
}

/// Each block of pixels becomes the one that stands out most from the blocks around, so thin lines survive.
fn reduced(frame: &FrameBuffer, factor: usize) -> Vec<Vec<Color>> {
    let (width, height) = (frame.width(), frame.height());
    let (columns, rows) = (width.div_ceil(factor), height.div_ceil(factor));
    let block = |column: usize, row: usize| {
        let xs = column * factor..width.min((column + 1) * factor);
        let ys = row * factor..height.min((row + 1) * factor);
        ys.flat_map(move |y| &frame.pixels()[y * width..][xs.clone()]).map(|&pixel| Color::from_u32(pixel))
    };
    let means: Vec<Vec<Color>> =
        (0..rows).map(|row| (0..columns).map(|column| mean(block(column, row))).collect()).collect();
    let standing_out = |column: usize, row: usize| {
        let near = |index: usize, count: usize| index.saturating_sub(1)..count.min(index + 2);
        let around =
            mean(means[near(row, rows)].iter().flat_map(|means| &means[near(column, columns)]).copied());
        block(column, row).max_by_key(|&pixel| distance(pixel, around)).unwrap_or(around)
    };
    (0..rows).map(|row| (0..columns).map(|column| standing_out(column, row)).collect()).collect()
}

fn mean(colors: impl Iterator<Item = Color>) -> Color {
    let (mut sums, mut count) = ([0_u64; 3], 0);
    for color in colors {
        sums.iter_mut().zip(color.channels()).for_each(|(sum, channel)| *sum += u64::from(channel));
        count += 1;
    }
    let [red, green, blue] = sums.map(|sum| (sum / count.max(1)) as u8);
    Color::rgb(red, green, blue)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::script::Script;

    fn shown(script: &str, columns: usize, color: bool) -> String {
        let (picture, mut out) = (Script::of(script).picture(), Vec::new());
        write(
            &mut out,
            &picture.frame,
            picture.background,
            Terminal { columns: Some(columns), palette: color.then_some(Palette::Full) },
        )
        .unwrap();
        String::from_utf8(out).unwrap()
    }

    #[test]
    fn a_small_picture_has_two_characters_a_pixel() {
        assert_eq!(
            shown("canvas 3 2; point 0 0; point 2 1 red", 80, false),
            "1  · ·▓▓\n0 ██ · ·\n   0 1 2\n"
        );
        assert!(shown("point 0 0 red", 80, true).contains("48;2;255;0;0m  "));
    }

    #[test]
    fn a_wide_picture_is_reduced_and_keeps_its_thin_lines() {
        let script = "canvas 400 40; rect 0 0 199 39 filled navy; line 105 0 105 39 white; line 305 0 305 39";
        let picture = Script::of(script).picture();
        assert!(
            reduced(&picture.frame, 10).iter().all(|row| row[10] == Color::WHITE && row[30] == Color::BLACK)
        );
        let text = shown(script, 43, false);
        assert!(
            text.contains("reduced 10 times") && text.lines().take(3).all(|line| line.chars().count() <= 43)
        );
    }
}
