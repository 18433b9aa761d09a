//! Pictures made of characters: their rows and their numbered axes.

use raster_core::{Point, Rect, YAxis};

use crate::model::words::label_width;

/// The y of each row, from the top of the picture.
pub fn rows_from_top(bounds: Rect, y_axis: YAxis) -> impl Iterator<Item = i32> {
    let (low, high) = (bounds.min().y, bounds.max().y);
    (low..=high).map(move |y| if y_axis == YAxis::Up { high.wrapping_sub(y.wrapping_sub(low)) } else { y })
}

/// A picture with one symbol a pixel, two characters apart so that it looks square.
pub fn lines(bounds: Rect, y_axis: YAxis, symbol: impl Fn(Point) -> char) -> impl Iterator<Item = String> {
    let (min, max) = (bounds.min(), bounds.max());
    let margin = label_width(min.y, max.y);
    let rows = rows_from_top(bounds, y_axis).map(move |y| {
        let mut line = format!("{y:>margin$} |");
        line.extend((min.x..=max.x).flat_map(|x| [' ', symbol(Point::new(x, y))]));
        line
    });
    let rule = format!("{:margin$} +{}", "", "--".repeat(bounds.width() as usize));
    rows.chain([rule, x_labels(min.x, max.x, |offset| margin + 3 + 2 * offset)])
}

/// Round numbers that do not collide. Each ends in the character column that `place` gives for its
/// distance from `low`.
pub fn x_labels(low: i32, high: i32, place: impl Fn(usize) -> usize) -> String {
    let mut steps = (0..10).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_usize.pow(power)));
    let step = steps.find(|&step| place(step) - place(0) > label_width(low, high)).unwrap_or(1);
    let mut line = String::new();
    for (offset, x) in (low..=high).enumerate().filter(|&(_, x)| i64::from(x) % step as i64 == 0) {
        let (label, room) = (x.to_string(), (place(offset) + 1).saturating_sub(line.len()));
        if room > label.len() {
            line += &format!("{label:>room$}");
        }
    }
    // With no room for a round number, say where the picture starts.
    if line.is_empty() { format!("x from {low}") } else { line }
}

/// The x of the first column, from the last two of [`lines`].
pub fn first_column(rule: &str, labels: &str) -> Option<i32> {
    if let Some(low) = labels.strip_prefix("x from ") {
        return low.parse().ok();
    }
    let label = labels.split_whitespace().next()?;
    let offset = (labels.find(label)? + label.len()).checked_sub(rule.find('+')? + 3)? / 2;
    label.parse::<i32>().ok()?.checked_sub(i32::try_from(offset).ok()?)
}
