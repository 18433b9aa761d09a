//! The overlay of a polygon's scan line.

use raster_core::Rect;
use raster_core::polygon::Row;

use crate::model::overlay::{Figure, MOST_LINES, Overlay, Role, spot};
use crate::model::table::Cell;
use crate::model::words;

/// A sentence names this many crossings at most, and the table has the rest.
const MOST_NAMED: usize = 4;

pub fn explain(overlay: &mut Overlay, row: &Row, canvas: Rect) -> String {
    let y = f64::from(row.y);
    let (left, right) = (f64::from(canvas.min().x) - 0.5, f64::from(canvas.max().x) + 0.5);
    overlay.mark(Role::ScanLine, Figure::Segment((left, y), (right, y)));
    for span in row.spans.iter().take(MOST_LINES) {
        overlay.mark(Role::Plotted, Figure::Cells(Rect::new((span.left, span.y), (span.right, span.y))));
    }
    if row.crossings.len() <= MOST_LINES {
        for crossing in &row.crossings {
            let (edge, at) = (crossing.edge(), (crossing.x(), y));
            overlay.mark(Role::ActiveEdge, Figure::Segment(spot(edge.from), spot(edge.to)));
            overlay.mark(Role::Crossing, Figure::Dot(at));
            overlay.mark(Role::Crossing, Figure::Label(at, format!("e{}", edge.index)));
        }
    }

    if row.crossings.len() > MOST_NAMED {
        let (edges, spans) = (row.crossings.len(), words::count(row.spans.len() as u64, "span"));
        return format!("y = {} meets {edges} edges, so fill {spans}", row.y);
    }
    let crossings: Vec<String> = row.crossings.iter().map(|at| Cell::from(at.x()).to_string()).collect();
    let spans: Vec<String> =
        row.spans.iter().map(|span| format!("{} to {}", span.left, span.right)).collect();
    let filled = if spans.is_empty() { "nothing".into() } else { spans.join(" and ") };
    format!("y = {} meets edges at x = {}, so fill {filled}", row.y, crossings.join(", "))
}
