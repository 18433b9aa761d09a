//! The characters that the font lacks, drawn with strokes: box drawing, arrows, π and the ellipsis.

use raster_core::Color;

use super::surface::{Area, Surface};
use crate::model::overlay::Spot;

/// Lines through points, as fractions of a character's cell.
type Strokes = &'static [&'static [Spot]];

/// Draws a character in its cell, if it is one of these.
pub fn draw(surface: &mut Surface, letter: char, cell: Area, color: Color) -> bool {
    if let Some(arms) = arms(letter) {
        join(surface, arms, cell, color);
    } else if let Some(strokes) = strokes(letter) {
        let (width, height) = (f64::from(cell.width()), f64::from(cell.height()));
        let place = |(x, y): Spot| (f64::from(cell.left) + x * width, f64::from(cell.top) + y * height);
        for pair in strokes.iter().flat_map(|points| points.windows(2)) {
            let weight = if pair[0] == pair[1] { 10.0 } else { 15.0 };
            surface.stroke(place(pair[0]), place(pair[1]), height / weight, color);
        }
    } else {
        return false;
    }
    true
}

/// Which sides a box-drawing character reaches: left, right, top, bottom.
fn arms(letter: char) -> Option<[bool; 4]> {
    const REACHING: [&str; 4] = ["─╮╯┐┘┤┬┴┼", "─╭╰┌└├┬┴┼", "│┆╰╯└┘├┤┴┼", "│┆╭╮┌┐├┤┬┼"];
    ('─'..='╿').contains(&letter).then(|| REACHING.map(|letters| letters.contains(letter)))
}

/// Whole pixels from edge to edge, so that neighbours meet with no seam.
fn join(surface: &mut Surface, [left, right, top, bottom]: [bool; 4], cell: Area, color: Color) {
    let thickness = cell.height() / 12;
    let hub = Area::new(cell.left + cell.width() / 2, cell.top + cell.height() / 2, thickness, thickness);
    let arms = [
        (left, Area { left: cell.left, ..hub }),
        (right, Area { right: cell.right, ..hub }),
        (top, Area { top: cell.top, ..hub }),
        (bottom, Area { bottom: cell.bottom, ..hub }),
    ];
    arms.into_iter().filter(|(reaches, _)| *reaches).for_each(|(_, arm)| surface.fill(arm, color));
}

fn strokes(letter: char) -> Option<Strokes> {
    Some(match letter {
        'π' => &[
            &[(0.08, 0.38), (0.92, 0.38)],
            &[(0.3, 0.38), (0.27, 0.73)],
            &[(0.68, 0.38), (0.68, 0.68), (0.76, 0.73), (0.88, 0.73)],
        ],
        '…' => &[&[(0.15, 0.72), (0.15, 0.72)], &[(0.5, 0.72), (0.5, 0.72)], &[(0.85, 0.72), (0.85, 0.72)]],
        '←' => &[&[(1.05, 0.52), (-0.05, 0.52)], &[(0.35, 0.35), (-0.05, 0.52), (0.35, 0.69)]],
        '→' => &[&[(-0.05, 0.52), (1.05, 0.52)], &[(0.65, 0.35), (1.05, 0.52), (0.65, 0.69)]],
        '↑' | '▲' => &[&[(0.5, 0.78), (0.5, 0.24)], &[(0.12, 0.42), (0.5, 0.24), (0.88, 0.42)]],
        '↓' => &[&[(0.5, 0.24), (0.5, 0.78)], &[(0.12, 0.6), (0.5, 0.78), (0.88, 0.6)]],
        _ => return None,
    })
}
