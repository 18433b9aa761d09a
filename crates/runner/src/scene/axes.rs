//! The numbers along a picture's sides. They sit at the centres of cells, and never collide.

use std::io;

use raster_core::{FrameBuffer, Rect, YAxis};

use super::surface::{Area, Surface};
use super::text::Font;
use super::theme;
use super::view::View;
use crate::model::words::label_width;

/// The length of a tick, and the space between it and its number.
const TICK: i32 = 4;
const GAP: i32 = 3;
const LARGEST_SHEET: f64 = (1 << 20) as f64;

/// A number, and the tick that it belongs to.
pub struct Label {
    pub text: String,
    pub area: Area,
    pub tick: Area,
}

fn widest(one: i32, other: i32, font: Font) -> i32 {
    label_width(one, other) as i32 * font.advance()
}

/// The room that the numbers need on each side of a picture.
pub struct Margins {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
}

impl Margins {
    pub fn new(bounds: Rect, y_axis: YAxis, font: Font) -> Self {
        let (min, max, border) = (bounds.min(), bounds.max(), font.height() / 2 + 2);
        let (numbered, overhang) = (font.height() + TICK + GAP + border / 2, widest(min.x, max.x, font) / 2);
        let (top, bottom) = if y_axis == YAxis::Up { (border, numbered) } else { (numbered, border) };
        let left = (widest(min.y, max.y, font) + TICK + GAP).max(overhang) + border;
        Self { left, top, right: overhang.max(border) + 2, bottom }
    }

    /// A sheet that holds a whole picture with these margins, and the picture's place on it.
    pub fn around(&self, frame: &FrameBuffer, zoom: f64) -> io::Result<(Area, View)> {
        let [width, height] =
            [frame.width(), frame.height()].map(|cells| (cells as f64 * zoom - 1e-6).ceil());
        if width.max(height) > LARGEST_SHEET {
            let size = format!("the figure would be {width}×{height}; the limit is {LARGEST_SHEET} a side");
            return Err(io::Error::other(size));
        }
        let whole =
            Area::new(0, 0, self.left + width as i32 + self.right, self.top + height as i32 + self.bottom);
        Ok((whole, View::centered(frame, self.inside(whole), zoom)))
    }

    /// What is left of an area for the picture.
    pub fn inside(&self, area: Area) -> Area {
        let (width, height) = (area.width() - self.left - self.right, area.height() - self.top - self.bottom);
        Area::new(area.left + self.left, area.top + self.top, width, height)
    }
}

/// The numbers of the part that is shown: y on the left, and x on the side that y starts from.
pub fn labels(view: &View, font: Font) -> Vec<Label> {
    let (shown, min, max) = (view.shown(), view.bounds.min(), view.bounds.max());
    if shown.is_empty() {
        return Vec::new();
    }
    let (tick_top, text_top) = match view.y_axis {
        YAxis::Up => (shown.bottom + 1, shown.bottom + TICK + GAP),
        YAxis::Down => (shown.top - 1 - TICK, shown.top - TICK - GAP - font.height()),
    };
    let columns = round_numbers(min.x, max.x, widest(min.x, max.x, font) + font.advance(), view.zoom)
        .map(|x| (x, view.to_screen((x as f64, 0.0)).0.floor() as i32))
        .filter(|(_, at)| (shown.left..shown.right).contains(at))
        .map(|(x, at)| {
            let (text, tick) = (x.to_string(), Area::new(at, tick_top, 1, TICK));
            let width = font.width_of(&text);
            Label { text, area: Area::new(at - width / 2, text_top, width, font.height()), tick }
        });
    let rows = round_numbers(min.y, max.y, font.height() + 2, view.zoom)
        .map(|y| (y, view.to_screen((0.0, y as f64)).1.floor() as i32))
        .filter(|(_, at)| (shown.top..shown.bottom).contains(at))
        .map(|(y, at)| {
            let (text, tick) = (y.to_string(), Area::new(shown.left - 1 - TICK, at, TICK, 1));
            let width = font.width_of(&text);
            let area = Area::new(tick.left - GAP - width, at - font.height() / 2, width, font.height());
            Label { text, area, tick }
        });
    // With small cells, the first number of each axis reaches into the corner.
    let mut labels: Vec<Label> = rows.collect();
    let ends: Vec<Area> = labels.first().into_iter().chain(labels.last()).map(|label| label.area).collect();
    labels.extend(columns.filter(|label| ends.iter().all(|end| end.intersection(label.area).is_empty())));
    labels
}

/// The multiples of 1, 2, 5, 10, 20, … that lie at least `spacing` screen pixels apart.
fn round_numbers(min: i32, max: i32, spacing: i32, zoom: f64) -> impl Iterator<Item = i64> {
    // A picture of tiny cells reads as a picture, and wants only a few.
    let spacing = f64::from(spacing).max(if zoom < 3.0 { 56.0 } else { 0.0 });
    let mut strides = (0..12).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i64.pow(power)));
    let stride = strides.find(|&stride| stride as f64 * zoom >= spacing).unwrap_or(1 << 40);
    let first = i64::from(min) + (-i64::from(min)).rem_euclid(stride);
    let first = if first > i64::from(max) { i64::from(min) } else { first };
    (first..=i64::from(max)).step_by(stride as usize)
}

pub fn paint(surface: &mut Surface, view: &View, font: Font) {
    for Label { text, area, tick } in labels(view, font) {
        surface.fill(tick, theme::FRAME);
        surface.write((area.left, area.top), &text, font, theme::MUTED);
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use raster_core::Color;

    use super::*;

    proptest! {
        #[test]
        fn numbers_stay_in_their_margins_and_apart(
            corner in (prop_oneof![-60..60, i32::MIN..i32::MAX - 300], prop_oneof![-60..60, -9999..9999]),
            size in (0..300, 0..300),
            zoom in prop::sample::select(vec![0.25, 1.0, 2.0, 6.0, 7.0, 19.0, 64.0]),
            y_axis in prop::sample::select(vec![YAxis::Up, YAxis::Down]),
            font in (0..4_isize).prop_map(|size| Font::SMALLEST.larger(size)),
        ) {
            let bounds = Rect::new(corner, (corner.0 + size.0, corner.1 + size.1));
            let (frame, whole) = (FrameBuffer::with_bounds(bounds, y_axis, Color::WHITE), Area::new(0, 0, 900, 600));
            let view = View::centered(&frame, Margins::new(bounds, y_axis, font).inside(whole), zoom);
            let labels = labels(&view, font);
            prop_assert!(!labels.is_empty());
            for (index, label) in labels.iter().enumerate() {
                prop_assert_eq!(label.area.intersection(whole), label.area);
                prop_assert!(label.area.intersection(view.shown()).is_empty());
                prop_assert!(labels[..index].iter().all(|other| other.area.intersection(label.area).is_empty()));
            }
        }
    }
}
