//! The bar along the bottom: the pixel under the cursor, the position, the speed and the zoom.

use super::RULE;
use crate::scene::stepper::layout::Layout;
use crate::scene::stepper::state::State;
use crate::scene::surface::{Area, Surface};
use crate::scene::text::shortened;
use crate::scene::theme;
use crate::scene::timeline::Timeline;

const PROGRESS_HEIGHT: i32 = 3;
const SEPARATOR: &str = "  ·  ";

pub fn paint(surface: &mut Surface, layout: &Layout, state: &State) {
    let (bar, font) = (layout.status, layout.small_font());
    surface.fill(bar, theme::PAPER);
    surface.fill(Area::new(bar.left, bar.top, bar.width(), PROGRESS_HEIGHT), RULE);
    let done = (f64::from(bar.width()) * state.timeline().map_or(0.0, Timeline::fraction_done)) as i32;
    surface.fill(Area::new(bar.left, bar.top, done, PROGRESS_HEIGHT), theme::BLUE);

    let line = bar.inset(layout.padding(), 0);
    let (mut x, y) = (line.left, bar.top + (bar.height() + PROGRESS_HEIGHT - font.height()) / 2);
    let hovered = state.hovered().zip(state.timeline()).and_then(|(pixel, timeline)| {
        Some((pixel, timeline.frame().get(pixel)?, timeline.frame().address(pixel)?))
    });
    let (text, color) = match (&state.notice, hovered) {
        (Some(notice), _) => (notice.clone(), theme::BLUE),
        (None, Some((pixel, color, address))) => {
            let swatch = Area::new(x, y + 2, font.height() - 4, font.height() - 4);
            surface.fill(swatch, color);
            surface.outline(swatch, 1, theme::FRAME);
            x += font.height() + 4;
            (format!("{pixel}  {color}  address {address}"), theme::INK)
        }
        (None, None) => (String::new(), theme::INK),
    };
    x = surface.write((x, y), &shortened(&text, font.columns_in(line.right - x)), font, color);

    let mut facts = facts(state);
    while !facts.is_empty() && font.width_of(&facts.join(SEPARATOR)) + 2 * font.advance() > line.right - x {
        // The way to the list of keys is the last to go.
        facts.remove(facts.len().saturating_sub(2));
    }
    let facts = facts.join(SEPARATOR);
    surface.write((line.right - font.width_of(&facts), y), &facts, font, theme::MUTED);
}

fn facts(state: &State) -> Vec<String> {
    let mut facts = Vec::new();
    if let Some(view) = state.view() {
        let playing = if state.player.is_playing { "playing " } else { "" };
        let zoom =
            if view.zoom >= 1.0 { format!("{}×", view.zoom) } else { format!("1/{:.0}", view.zoom.recip()) };
        facts.extend([
            state.progress(),
            format!("{playing}{} steps/s", state.player.speed()),
            format!("zoom {zoom}"),
        ]);
    }
    facts.push("? keys".into());
    facts
}
