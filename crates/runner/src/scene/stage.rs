//! Paints a picture as it is looked at: enlarged or reduced, ruled, numbered and marked.

use raster_core::{Color, FrameBuffer};

use super::surface::{Area, Surface, blend};
use super::text::{Font, wrapped};
use super::view::View;
use super::{axes, marks, theme};
use crate::model::Mask;
use crate::model::overlay::Overlay;

pub struct Stage<'a> {
    pub frame: &'a FrameBuffer,
    pub view: View,
    pub is_ruled: bool,
    /// For the axes and the labels.
    pub font: Font,
    pub overlay: &'a Overlay,
    pub pending: Option<&'a Mask>,
}

impl Stage<'_> {
    pub fn paint(&self, surface: &mut Surface) {
        let shown = surface.visible(self.view.shown());
        if shown.is_empty() {
            return;
        }
        surface.outline(shown.inset(-1, -1), 1, theme::FRAME);
        surface.within(shown, |surface| {
            // With never more than four samples each way, the cost follows the screen and not the picture.
            match self.view.zoom.recip().round() as usize {
                ..=1 => self.enlarge(surface, shown),
                2 => self.reduce::<2>(surface, shown, 2),
                3 => self.reduce::<3>(surface, shown, 3),
                side => self.reduce::<4>(surface, shown, side),
            }
            if self.overlay.is_veiled {
                surface.tint(shown, theme::PAPER, theme::VEIL);
            }
            if let Some(pending) = self.pending {
                self.mark_pending(surface, shown, pending);
            }
            if self.is_ruled {
                self.rule(surface, shown);
            }
        });
        axes::paint(surface, &self.view, self.font);
        // A mark on the outermost cells may overhang, but one far off the canvas would cross the numbers.
        surface.within(shown.inset(-3, -3), |surface| {
            marks::paint(surface, &self.view, self.overlay, self.font)
        });
    }

    /// The column or row of the picture that a screen coordinate starts in.
    fn cell_at(&self, screen: i32, corner: i32) -> usize {
        ((f64::from(screen - corner) + 1e-6) / self.view.zoom) as usize
    }

    fn columns(&self, shown: Area) -> Vec<usize> {
        (shown.left..shown.right).map(|x| self.cell_at(x, self.view.corner.0)).collect()
    }

    fn enlarge(&self, surface: &mut Surface, shown: Area) {
        let (columns, width) = (self.columns(shown), self.frame.width());
        for (y, row) in surface.rows(shown) {
            let source = &self.frame.pixels()[self.cell_at(y, self.view.corner.1) * width..][..width];
            row.iter_mut().zip(&columns).for_each(|(pixel, &column)| *pixel = source[column]);
        }
    }

    /// Each screen pixel is the mean of so many samples each way, spread over the pixels that it stands for.
    fn reduce<const SAMPLES: usize>(&self, surface: &mut Surface, shown: Area, side: usize) {
        let (width, height) = (self.frame.width(), self.frame.height());
        let samples = |first: usize, end: usize| -> [usize; SAMPLES] {
            std::array::from_fn(|sample| (first + sample * side / SAMPLES).min(end - 1))
        };
        let columns: Vec<_> = self.columns(shown).into_iter().map(|first| samples(first, width)).collect();
        let mean = |sum: u32| sum / (SAMPLES * SAMPLES) as u32;
        for (y, row) in surface.rows(shown) {
            let sources = samples(self.cell_at(y, self.view.corner.1), height)
                .map(|row| &self.frame.pixels()[row * width..][..width]);
            for (pixel, columns) in row.iter_mut().zip(&columns) {
                // Red and blue are far enough apart to be summed in one word.
                let (mut red_blue, mut green) = (0, 0);
                for &column in columns {
                    for source in sources {
                        red_blue += source[column] & 0xff_00ff;
                        green += source[column] & 0xff00;
                    }
                }
                *pixel = mean(red_blue >> 16) << 16 | mean(green >> 8) << 8 | mean(red_blue & 0xffff);
            }
        }
    }

    /// The screen coordinates at which cells start, from the one that `low` is in.
    fn cell_edges(&self, low: i32, high: i32, corner: i32) -> impl Iterator<Item = i32> + use<> {
        let side = self.view.zoom as i32;
        (low - (low - corner) % side..high).step_by(side as usize)
    }

    /// The lines darken light pixels and lighten dark ones, so they show on any picture.
    fn rule(&self, surface: &mut Surface, shown: Area) {
        let (left, top) = self.view.corner;
        let columns: Vec<i32> =
            self.cell_edges(shown.left, shown.right, left).filter(|&x| x != left).collect();
        let shade = |pixel: &mut u32| {
            let [red, green, blue] = Color::from_u32(*pixel).channels().map(u32::from);
            let is_light = 2 * red + 5 * green + blue > 8 * 100;
            *pixel = if is_light { blend(*pixel, theme::INK, 44) } else { blend(*pixel, theme::PAPER, 56) };
        };
        for (y, row) in surface.rows(shown) {
            if y != top && (y - top) % self.view.zoom as i32 == 0 {
                row.iter_mut().for_each(shade);
            } else {
                let visible = columns.iter().filter(|&&x| x >= shown.left);
                visible.for_each(|x| shade(&mut row[(x - shown.left) as usize]));
            }
        }
    }

    /// A badge in each large cell; a tint on small ones.
    fn mark_pending(&self, surface: &mut Surface, shown: Area, pending: &Mask) {
        let ((left, top), width) = (self.view.corner, self.frame.width());
        if self.view.has_large_cells() {
            let side = self.view.zoom as i32;
            for y in self.cell_edges(shown.top, shown.bottom, top) {
                for x in self.cell_edges(shown.left, shown.right, left) {
                    if pending.contains(self.cell_at(y, top) * width + self.cell_at(x, left)) {
                        marks::badge(surface, Area::new(x + 1, y + 1, side - 1, side - 1));
                    }
                }
            }
            return;
        }
        // A queue's front is one pixel wide, and must not fall between the samples of a reduced picture.
        let (columns, reach) = (self.columns(shown), (self.view.zoom.recip() as usize).clamp(1, 4));
        for (y, row) in surface.rows(shown) {
            let start = self.cell_at(y, top) * width;
            for (pixel, &column) in row.iter_mut().zip(&columns) {
                if (column..width.min(column + reach)).any(|column| pending.contains(start + column)) {
                    *pixel = blend(*pixel, theme::TEAL, 170);
                }
            }
        }
    }
}

/// Writes a step's sentence in the middle of an area, in the largest font up to `font` that holds it all.
pub fn caption(surface: &mut Surface, area: Area, sentence: &str, font: Font) {
    let lines_in = |font: Font, most| wrapped(sentence, font.columns_in(area.width()), most);
    let room = |font: Font| (area.height() / font.height()) as usize;
    let holds_it = |&font: &Font| lines_in(font, usize::MAX).len() <= room(font);
    let font = font.and_smaller().find(holds_it).unwrap_or(Font::SMALLEST).bold();
    let lines = lines_in(font, room(font));
    let top = area.top + (area.height() - lines.len() as i32 * font.height()) / 2;
    for (line, y) in lines.iter().zip((top..).step_by(font.height() as usize)) {
        surface.write((area.left + (area.width() - font.width_of(line)) / 2, y), line, font, theme::INK);
    }
}
