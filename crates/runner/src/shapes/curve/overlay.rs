//! The overlays of circles and ellipses.

use raster_core::curve::{Step, Symmetry, Working};
use raster_core::{Point, Rect};

use crate::model::overlay::{Figure, Overlay, Role, decided, moved, rounded, sealed, spot};
use crate::model::pixels::pixels_of;
use crate::model::table::Cell;

pub fn explain(overlay: &mut Overlay, step: &Step, name: &str, canvas: Rect) -> String {
    let (center, offset) = (spot(step.center), step.offset);
    let pixel = moved(step.center, (offset.x, offset.y), 1);
    if let Working::Span { right } = step.working {
        let last = Point::new(step.center.x.saturating_add(right), pixel.y);
        overlay.mark(Role::Plotted, Figure::Cells(Rect::new(pixel, last)));
        return format!(
            "On y = {}, the outline reaches from {} to {}, so fill between",
            pixel.y, pixel.x, last.x
        );
    }
    mark_symmetry(overlay, step, pixel, canvas);
    // The working is relative to the centre.
    let placed = if pixel == offset { String::new() } else { format!(": plot {pixel}") };
    if let Working::Decision(decision) = step.working {
        let back = if decision.stepped { 1 } else { -1 };
        let (axis, other) = if decision.region == 1 { ('y', (0, back)) } else { ('x', (-back, 0)) };
        overlay.candidates(pixel, other);
        return format!(
            "{}: plot {pixel}",
            decided(name, Cell::Quarters(decision.quarters), decision.stepped, axis)
        );
    }
    overlay.cell(Role::Plotted, pixel);
    match step.working {
        Working::Height { exact_y, .. } => {
            overlay.mark(Role::Exact, Figure::Dot((pixel.x.into(), center.1 + exact_y)));
            format!("At x = {}, y = {} rounds to {}{placed}", offset.x, Cell::from(exact_y), offset.y)
        }
        Working::Angle { t, exact_x, exact_y, .. } => {
            let exact = (center.0 + exact_x, center.1 + exact_y);
            overlay.mark(Role::Guide, Figure::Segment(center, exact));
            overlay.mark(Role::Exact, Figure::Dot(exact));
            format!("At t = {}, {}{placed}", Cell::from(t), rounded((exact_x, exact_y), offset))
        }
        Working::Tip => format!("The two regions stop short of the tip, so plot {pixel}"),
        Working::Corner => sealed(pixel),
        _ => format!("Plot the first pixel, {pixel}"),
    }
}

/// The mirror images of the pixel, and the axes that they are mirrored in.
fn mark_symmetry(overlay: &mut Overlay, step: &Step, pixel: Point, canvas: Rect) {
    let mut mirrors = pixels_of(step, canvas);
    mirrors.sort();
    mirrors.dedup();
    mirrors
        .into_iter()
        .filter(|&mirror| mirror != pixel)
        .for_each(|mirror| overlay.cell(Role::Mirror, mirror));

    let axes = match step.symmetry {
        Symmetry::Two => 1,
        Symmetry::Four => 2,
        Symmetry::Eight => 4,
        _ => 0,
    };
    let ((x, y), far) = (spot(step.center), f64::from(u32::MAX));
    for (dx, dy) in [(far, 0.0), (0.0, far), (far, far), (far, -far)].into_iter().take(axes) {
        overlay.mark(Role::Guide, Figure::Segment((x - dx, y - dy), (x + dx, y + dy)));
    }
}
