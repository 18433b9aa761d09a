//! A fill that paints nothing, leaks, or is not enclosed.

use lang::{Diagnostic, Span};
use raster_core::{Fill, FrameBuffer, Paint, Shape};

use super::leak::{Gap, find_gap, reaches_edge};
use crate::model::Review;
use crate::model::pixels::extent;

pub fn of(fill: &Fill, paint: &Paint, review: &Review<'_>) -> Option<Diagnostic> {
    let Review { statement, before, region, earlier, is_fitted } = *review;
    if region.bounds().is_none() {
        return Some(painted_nothing(statement, fill, paint, before));
    }
    if let Some(gap) = find_gap(fill, paint, before, region, earlier) {
        return Some(leaked(statement, fill, gap));
    }
    (is_fitted && reaches_edge(region, before)).then(|| {
        Diagnostic::warning(statement, "the fill ran to the edge of the picture")
            .with_label(format!("nothing encloses {}", fill.seed))
            .with_help("close the outline or move the seed; to fill a background, give the script a `canvas`")
    })
}

fn painted_nothing(span: Span, fill: &Fill, paint: &Paint, before: &FrameBuffer) -> Diagnostic {
    let (seed, color) = (fill.seed, before.get(fill.seed));
    let why = match color {
        None => format!("the seed {seed} is off the canvas, which goes {}", extent(before.bounds())),
        Some(color) if Some(color) == paint.solid() => {
            format!("the seed {seed} already has the fill colour, {color}")
        }
        Some(color) => format!("the seed {seed} has the border colour, {color}"),
    };
    Diagnostic::warning(span, "the fill painted nothing").with_label(why)
}

fn leaked(span: Span, fill: &Fill, gap: Gap) -> Diagnostic {
    let (Gap { from, to, between: [one, other], outline }, kind) =
        (gap, if fill.border.is_some() { "boundary" } else { "flood" });
    let warning = Diagnostic::warning(span, "the fill leaked through a diagonal gap")
        .with_label(format!("it went from {from} to {to}, between {one} and {other}"))
        .with_help(format!("fill with `{kind}4`, or draw the outline `sealed`"));
    match outline {
        Some(outline) => {
            warning.with_related(outline, "these two pixels of the outline touch only at a corner")
        }
        None => warning,
    }
}
