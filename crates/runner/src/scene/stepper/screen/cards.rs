//! What lies over the picture: an error, or the list of keys.

use raster_core::Color;

use super::RULE;
use crate::scene::stepper::input::KEY_LIST;
use crate::scene::surface::{Area, Surface};
use crate::scene::text::{Font, fitting, shortened, wrapped};
use crate::scene::theme;

const ACCENT_HEIGHT: i32 = 4;

fn card(surface: &mut Surface, area: Area, accent: Color) {
    for spread in 1..=4 {
        surface.tint(
            Area { top: area.top + 3, bottom: area.bottom + 3, ..area }.inset(-spread, -spread),
            theme::INK,
            0.03,
        );
    }
    surface.fill(area, theme::PAPER);
    surface.outline(area, 1, RULE);
    surface.fill(Area { bottom: area.top + ACCENT_HEIGHT, ..area }, accent);
}

fn is_box_drawing(letter: char) -> bool {
    ('─'..='╿').contains(&letter)
}

/// A line of a report, in pieces that fit. Where it can, the rest goes on under the start of its words.
fn broken(line: &str, columns: usize) -> Vec<String> {
    let words = line.trim_start_matches(|letter| letter == ' ' || is_box_drawing(letter));
    let margin = &line[..line.len() - words.len()];
    let indent = margin.chars().count();
    if fitting(line, columns) == line || 2 * indent > columns {
        let rest = line[fitting(line, columns).len()..].trim_start();
        return std::iter::once(fitting(line, columns).into()).chain(wrapped(rest, columns, 8)).collect();
    }
    let hanging: String = margin.chars().map(|letter| if letter == '│' { letter } else { ' ' }).collect();
    let pieces = wrapped(words, columns - indent, 8).into_iter().enumerate();
    pieces.map(|(index, piece)| format!("{}{piece}", if index == 0 { margin } else { &hanging })).collect()
}

/// The report as the terminal has it, along the bottom, so that the last good picture stays in sight.
pub fn error(surface: &mut Surface, window: Area, font: Font, report: &str) {
    let margin = (window.width().min(window.height()) / 40).min(20);
    let room = window.inset(2 * margin + 2, 2 * margin + ACCENT_HEIGHT);
    let widest = |font: Font| report.lines().map(|line| font.width_of(line)).max().unwrap_or(0);
    let fits = |&font: &Font| {
        widest(font) <= room.width() && report.lines().count() as i32 * font.height() <= room.height()
    };
    // Too many errors for any font are no reason to make the first one small.
    let readable = font.and_smaller().take(2).find(fits);
    let font = readable.or_else(|| font.larger(-1).and_smaller().find(|&font| widest(font) <= room.width()));
    let font = font.unwrap_or(Font::SMALLEST);

    let columns = font.columns_in(room.width());
    let is_headline = |line: &str| line.starts_with("Error:");
    let mut lines: Vec<(bool, String)> = (report.lines())
        .flat_map(|line| broken(line, columns).into_iter().map(move |piece| (is_headline(line), piece)))
        .collect();
    // The first error may have all the room, but the others leave some of the picture in sight.
    let all = (room.height() / font.height()).max(1) as usize;
    let first = (1..lines.len()).find(|&at| is_headline(&lines[at].1)).map_or(all, |second| second + 1);
    let most = first.max(all * 3 / 5).min(all);
    if lines.len() > most {
        // Stop between two errors, if the first is whole by then.
        let last_whole = (1..most).rfind(|&at| is_headline(&lines[at].1));
        lines.truncate(last_whole.unwrap_or(most - 1).max(1));
        lines.extend((most > 1).then(|| (false, shortened("… the terminal has the rest", columns))));
    }

    surface.tint(window, theme::PAPER, 0.35);
    let height = lines.len() as i32 * font.height() + 2 * margin + ACCENT_HEIGHT;
    let area = Area::new(margin, window.bottom - margin - height, window.width() - 2 * margin, height);
    card(surface, area, theme::RED);
    let tops = (area.top + ACCENT_HEIGHT + margin..).step_by(font.height() as usize);
    for ((is_headline, line), y) in lines.iter().zip(tops) {
        if *is_headline {
            surface.write((room.left, y), line, font.bold(), theme::RED);
        } else {
            report_line(surface, (room.left, y), line, font);
        }
    }
}

/// The frame is grey, and what points at the source is red.
fn report_line(surface: &mut Surface, (mut x, y): (i32, i32), line: &str, font: Font) {
    let frame_end = line.find('│').map_or(line.len(), |at| at + '│'.len_utf8());
    let has_margin = frame_end < line.len();
    for (at, letter) in line.char_indices() {
        let color = match (is_box_drawing(letter), at < frame_end) {
            (true, true) => theme::FRAME,
            (true, false) => theme::RED,
            (false, true) if has_margin => theme::MUTED,
            (false, _) => theme::INK,
        };
        x = surface.write((x, y), letter.encode_utf8(&mut [0; 4]), font, color);
    }
}

/// In as many columns as a low window needs.
pub fn keys(surface: &mut Surface, font: Font) {
    let window = surface.area();
    let widest = |font: Font, pick: fn(&(&'static str, &'static str)) -> &'static str| {
        KEY_LIST.iter().map(|entry| font.width_of(pick(entry))).max().unwrap_or(0) + 2 * font.advance()
    };
    let size = |font: Font, rows: usize| {
        let (pitch, columns) = (font.height() * 5 / 4, KEY_LIST.len().div_ceil(rows) as i32);
        let column = widest(font, |entry| entry.0) + widest(font, |entry| entry.1);
        (columns * column + 2 * font.advance(), rows as i32 * pitch + font.height() + ACCENT_HEIGHT)
    };
    let mut choices =
        font.and_smaller().flat_map(|font| [1, 2, 3].map(|columns| (font, KEY_LIST.len().div_ceil(columns))));
    let fits = |&(font, rows): &(Font, usize)| {
        size(font, rows).0 <= window.width() && size(font, rows).1 <= window.height()
    };
    let (font, rows) = choices.find(fits).unwrap_or((Font::SMALLEST, KEY_LIST.len()));

    let (width, height) = size(font, rows);
    let area = window.inset((window.width() - width).max(0) / 2, (window.height() - height).max(0) / 2);
    surface.tint(window, theme::INK, 0.3);
    card(surface, area, theme::BLUE);
    let (keys_width, meanings_width) = (widest(font, |entry| entry.0), widest(font, |entry| entry.1));
    let pitch = (font.height() * 5 / 4).min((area.height() - font.height()) / rows as i32).max(font.height());
    let left = area.left + if width <= window.width() { 2 * font.advance() } else { 4 };
    for (index, (keys, meaning)) in KEY_LIST.iter().enumerate() {
        let x = left + (index / rows) as i32 * (keys_width + meanings_width);
        let y = area.top + ACCENT_HEIGHT + font.height() * 5 / 8 + (index % rows) as i32 * pitch;
        if y + font.height() <= area.bottom {
            surface.write((x, y), keys, font.bold(), theme::BLUE);
            let meaning = shortened(meaning, font.columns_in(area.right - 2 - x - keys_width));
            surface.write((x + keys_width, y), &meaning, font, theme::INK);
        }
    }
}
