//! Paints the window's state.

mod cards;
pub mod legend;
mod panel;
mod status;
mod table;

use raster_core::{Color, Rect};

use super::layout::Layout;
use super::state::State;
use crate::scene::stage::{self, Stage};
use crate::scene::surface::{Area, Surface};
use crate::scene::theme;

/// Behind the picture, so that a white canvas has an edge.
const DESK: Color = Color::from_u32(0xeef1f5);
/// The lines between the parts.
const RULE: Color = Color::from_u32(0xd3d9e0);

/// Paints a whole frame, at the window's size.
pub fn paint(surface: &mut Surface, state: &State) {
    let ((width, height), layout) = (state.size, Layout::new(state.size));
    if surface.area() != Area::new(0, 0, width, height) {
        *surface = Surface::new(width, height);
    }
    surface.fill(surface.area(), DESK);
    if let Some((timeline, view)) = state.timeline().zip(state.view()) {
        let (overlay, moment) = (state.overlay(), timeline.moment());
        let (frame, pending) = (timeline.frame(), moment.as_ref().and_then(|moment| moment.pending));
        let (is_ruled, font) = (view.has_large_cells(), layout.small_font());
        surface.within(layout.stage, |surface| {
            Stage { frame, view, is_ruled, font, overlay: &overlay, pending }.paint(surface);
        });
        if let Some(pixel) = state.hovered().filter(|_| is_ruled) {
            surface.tint(view.cells(Rect::new(pixel, pixel)).intersection(view.area), theme::BLUE, 0.2);
        }
        stage::caption(
            surface,
            layout.caption.inset(layout.padding(), 0),
            &overlay.sentence,
            layout.font.larger(1),
        );
        legend::paint(surface, &layout, &overlay, pending.is_some(), &view);
        surface.within(layout.panel, |surface| panel::paint(surface, &layout, timeline, state.warnings()));
    }
    surface.within(layout.status, |surface| status::paint(surface, &layout, state));

    let above_status = Area::new(0, 0, width, height - layout.status.height());
    if let Some(error) = &state.error {
        cards::error(surface, above_status, layout.font, error);
    }
    if state.shows_keys {
        cards::keys(surface, layout.font);
    }
}
