//! The line that says what each mark on the picture means.

use crate::model::overlay::{Overlay, Role};
use crate::scene::stepper::layout::Layout;
use crate::scene::surface::{Area, Surface};
use crate::scene::text::Font;
use crate::scene::view::View;
use crate::scene::{marks, theme};

fn name(role: Role) -> Option<&'static str> {
    Some(match role {
        Role::Guide | Role::Region | Role::Vertex | Role::Control | Role::Window | Role::Pivot => {
            return None;
        }
        Role::MirrorLine => "mirror",
        Role::Image => "shape so far",
        Role::Construction => "construction",
        Role::Pending => "pending",
        Role::Rejected => "not chosen",
        Role::Mirror => "mirrored",
        Role::Copy => "repeated",
        Role::Plotted => "plotted",
        Role::InHand => "in hand",
        Role::Ideal => "true shape",
        Role::ScanLine => "scan line",
        Role::ActiveEdge => "active edge",
        Role::Gap => "gap",
        Role::Crossing => "crossing",
        Role::Midpoint => "midpoint",
        Role::Exact => "exact point",
    })
}

/// The roles that show, with their names.
pub fn entries(overlay: &Overlay, has_pending: bool, view: &View) -> Vec<(Role, &'static str)> {
    let roles = overlay.marks.iter().map(|(role, _)| *role).chain(has_pending.then_some(Role::Pending));
    let mut entries: Vec<(Role, &str)> =
        roles.filter(|role| role.shows_in(view)).filter_map(|role| Some((role, name(role)?))).collect();
    // What the step did comes first, and so is the last to go for lack of room.
    entries.sort_by_key(|&(role, _)| (!matches!(role, Role::Plotted | Role::InHand), role));
    entries.dedup();
    entries
}

pub fn paint(surface: &mut Surface, layout: &Layout, overlay: &Overlay, has_pending: bool, view: &View) {
    if layout.legend.is_empty() {
        return;
    }
    let mut entries = entries(overlay, has_pending, view);

    let width = |entries: &[(Role, &str)], font: Font| {
        let each = entries.iter().map(|(_, name)| font.height() + font.width_of(name) + 2 * font.advance());
        each.sum::<i32>() - 2 * font.advance()
    };
    let room = layout.legend.width() - 8;
    let font = layout.small_font().and_smaller().find(|&font| width(&entries, font) <= room);
    let font = font.unwrap_or(Font::SMALLEST);
    while !entries.is_empty() && width(&entries, font) > room {
        entries.pop();
    }
    let (mut x, y) =
        (layout.legend.left + (layout.legend.width() - width(&entries, font)) / 2, layout.legend.top);
    for (role, name) in entries {
        sample(surface, role, Area::new(x, y + 3, font.height() - 6, font.height() - 6));
        x = surface.write((x + font.height(), y), name, font, theme::MUTED) + 2 * font.advance();
    }
}

fn sample(surface: &mut Surface, role: Role, area: Area) {
    const ZOOM: f64 = 24.0;
    let (x, y) = area.center();
    let reach = f64::from(area.width()) / 2.0 - 1.0;
    match role {
        Role::Pending => marks::badge(surface, area.inset(-5, -5)),
        Role::Crossing | Role::Midpoint | Role::Exact => marks::dot(surface, (x, y), role, ZOOM * 1.3),
        Role::Ideal
        | Role::MirrorLine
        | Role::Image
        | Role::Construction
        | Role::ScanLine
        | Role::ActiveEdge
        | Role::Gap => {
            marks::lines(surface, &[((x - reach, y), (x + reach, y))], role, ZOOM);
        }
        _ => marks::frame_cells(surface, area.inset(1, 1), role, ZOOM),
    }
}
