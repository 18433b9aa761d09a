//! The rows round the current step, with that step's own lit.

use raster_core::Color;

use super::RULE;
use crate::model::Part;
use crate::scene::surface::{Area, Surface};
use crate::scene::text::{Font, shortened};
use crate::scene::theme;
use crate::scene::timeline::{Moment, Position};

pub const LIT: Color = Color::from_u32(0xffe8c2);
/// The rows that are yet to come.
const FAINT: Color = Color::from_u32(0x8d98a5);

/// A table that is too wide drops columns in this order, and after that from the right. Each of these can
/// be read off the picture, or worked out from the columns that stay.
const LEAST_USEFUL: &[&[&str]] = &[
    &["pixel_x", "pixel_y"],
    &["2x", "2y", "2b²x", "2a²y"],
    &["last_x", "last_y", "mirror_x", "mirror_y", "next_x", "next_y"],
    &["r", "g", "b", "u", "v"],
    &["ymax"],
    &["k"],
    &["1/m"],
];
/// Columns are as wide as so many steps from all over the table need, so that they keep still as it scrolls.
const SAMPLED_STEPS: usize = 16;

/// A row's cells, and the step that it belongs to.
type Row = (usize, Vec<String>);

pub fn row_height(font: Font) -> i32 {
    font.height() + 2
}

/// The rows of one part of a statement.
struct Rows<'a> {
    moment: &'a Moment<'a>,
    part: Option<Part>,
}

impl Rows<'_> {
    /// A step's first rows, if it is in the part.
    fn of_step(&self, index: usize, most: usize) -> Option<Vec<Row>> {
        let step = self.moment.recording.step(index).filter(|step| Some(step.part()) == self.part)?;
        let rows = step.rows().into_iter().take(most);
        Some(rows.map(|row| (index, row.iter().map(ToString::to_string).collect())).collect())
    }

    /// At most `count` rows, with those of a step as near the middle as the part's ends allow.
    fn around(&self, step: usize, count: usize) -> Vec<Row> {
        let own = self.of_step(step, count).unwrap_or_default();
        let (spare, of_step) = (count - own.len(), |index| self.of_step(index, usize::MAX));
        let earlier = (0..step).rev().map_while(of_step).flat_map(|rows| rows.into_iter().rev());
        let mut earlier: Vec<Row> = earlier.take(spare).collect();
        let mut later: Vec<Row> = (step + 1..).map_while(of_step).flatten().take(spare).collect();
        later.truncate(spare - earlier.len().min(spare.div_ceil(2)));
        earlier.truncate(spare - later.len());
        earlier.into_iter().rev().chain(own).chain(later).collect()
    }

    fn sample(&self) -> Vec<Row> {
        let last = self.moment.recording.step_count() - 1;
        (0..=SAMPLED_STEPS).filter_map(|at| self.of_step(last * at / SAMPLED_STEPS, 4)).flatten().collect()
    }
}

/// The columns to show, by index, with their widths in characters.
fn fitted(names: &[&str], widths: &[usize], room: usize) -> Vec<(usize, usize)> {
    let mut kept: Vec<(usize, usize)> = widths.iter().copied().enumerate().collect();
    let mut dropped = LEAST_USEFUL.iter();
    while kept.len() > 1 && kept.iter().map(|(_, width)| width + 1).sum::<usize>() > room + 1 {
        match dropped.next() {
            Some(group) => kept.retain(|&(column, _)| !group.contains(&names[column])),
            None => drop(kept.pop()),
        }
    }
    kept
}

pub fn paint(
    surface: &mut Surface,
    area: Area,
    font: Font,
    moment: &Moment<'_>,
    step: usize,
    names: &[&str],
) {
    let rows = Rows { moment, part: moment.recording.step(step).map(|step| step.part()) };
    let capacity = |font: Font| ((area.height() - 4) / row_height(font) - 1).max(0) as usize;
    let mut widths: Vec<usize> = names.iter().map(|name| name.chars().count()).collect();
    for (_, cells) in rows.sample().iter().chain(&rows.around(step, capacity(font.larger(-1)))) {
        widths.iter_mut().zip(cells).for_each(|(width, cell)| *width = cell.len().max(*width));
    }
    // A smaller font is better than a column less.
    let columns_in = |font: Font| fitted(names, &widths, font.columns_in(area.width()));
    let font =
        if columns_in(font).len() < columns_in(font.larger(-1)).len() { font.larger(-1) } else { font };
    if capacity(font) == 0 {
        return;
    }
    let columns = columns_in(font);
    let spare = area.width() - columns.iter().map(|&(_, width)| width as i32 * font.advance()).sum::<i32>();
    let gaps = (columns.len() as i32 - 1).max(1);
    let gap = (spare / (gaps + 1)).max(font.advance());
    let write = |surface: &mut Surface, y: i32, cells: &[String], font: Font, color: Color| {
        let mut right = area.left + (spare - gaps * gap).max(0) / 2;
        for &(column, width) in &columns {
            let width = width.min(font.columns_in(area.width()));
            let cell = shortened(cells.get(column).map_or("", String::as_str), width);
            right += width as i32 * font.advance();
            surface.write((right - font.width_of(&cell), y + 1), &cell, font, color);
            right += gap;
        }
    };

    let header: Vec<String> = names.iter().map(ToString::to_string).collect();
    write(surface, area.top, &header, font.bold(), theme::MUTED);
    let mut y = area.top + row_height(font) + 4;
    surface.fill(Area::new(area.left, y - 3, area.width(), 1), RULE);
    for (index, cells) in rows.around(step, capacity(font)) {
        let position = Position::At { statement: moment.statement, step: index };
        if position == moment.position {
            let band = Area::new(area.left, y, area.width(), row_height(font)).inset(-font.advance(), 0);
            surface.fill(band, LIT);
            surface.fill(Area { right: band.left + 4, ..band }, theme::ORANGE);
        }
        let font = if position == moment.position { font.bold() } else { font };
        write(surface, y, &cells, font, if position <= moment.position { theme::INK } else { FAINT });
        y += row_height(font);
    }
}

#[cfg(test)]
mod tests {
    use super::fitted;

    #[test]
    fn a_wide_table_drops_its_least_useful_columns_in_pairs() {
        let names = ["k", "p", "x", "y", "2b²x", "2a²y", "pixel_x", "pixel_y"];
        let kept = |room| -> Vec<&str> {
            fitted(&names, &[2, 8, 2, 2, 5, 5, 7, 7], room).iter().map(|&(column, _)| names[column]).collect()
        };
        assert_eq!(kept(45), names);
        assert_eq!(kept(44), names[..6]);
        assert_eq!(kept(28), names[..4]);
        assert_eq!(kept(14), ["p", "x", "y"]);
        assert_eq!(kept(0), ["p"]);
    }
}
