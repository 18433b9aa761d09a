//! Where an 8-connected fill slipped through an outline.

use lang::Span;
use raster_core::fill::{Connectivity, Region, Traversal};
use raster_core::{Fill, FrameBuffer, Paint, Point, Rect, Shape};

use crate::model::form::Setting;
use crate::model::pixels::{grown, pixels_of};
use crate::model::{Commands, Drawing};
use crate::shapes::line::options::SEALED;

/// A diagonal step of a boundary, and the fill's move across it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gap {
    pub from: Point,
    pub to: Point,
    /// The two boundary pixels, which touch only at a corner.
    pub between: [Point; 2],
    /// The statement that drew them, if a single one did.
    pub outline: Option<Span>,
}

/// Beyond this many pixels the gaps are searched by spans, which needs less memory.
const LARGEST_REPLAYED: usize = 1 << 22;
/// How many comparisons of a gap with a command are worth making.
const SEARCH_BUDGET: usize = 1 << 20;

/// The first gap through which a fill leaks, if it does. `before` is the picture that `earlier` drew, and
/// `region` is what the fill reaches there.
///
/// Reaching a pixel diagonally is what an 8-connected fill is for, as in the sharp corner of a triangle.
/// It is a leak when the move crosses an outline, or takes an enclosed fill out to the picture's edge.
pub fn find_gap(
    fill: &Fill,
    paint: &Paint,
    before: &FrameBuffer,
    region: &Region,
    earlier: &dyn Commands,
) -> Option<Gap> {
    if fill.connectivity == Connectivity::Four {
        return None;
    }
    let mut by_sides = *fill;
    (by_sides.connectivity, by_sides.traversal) = (Connectivity::Four, None);
    let enclosed = by_sides.region(before, paint);
    if enclosed.count() == region.count() {
        return None;
    }

    let mut replayed = *fill;
    if before.pixels().len() > LARGEST_REPLAYED {
        replayed.traversal = Some(Traversal::Span);
    }
    let beyond = replayed
        .steps(before, paint)
        .flat_map(|step| step.span.points())
        .filter(|&to| !enclosed.contains(to));
    let gaps = beyond.flat_map(|to| gaps_into(to, region));
    let surroundings = grown(region.bounds()?, 1);
    let is_near = |bounds: Rect| bounds.intersection(surroundings).is_some();
    let all = (0..earlier.count()).rev().filter_map(|index| earlier.drawing(index));
    let near: Vec<_> = all.filter(|&(_, drawing)| drawing.extent().is_some_and(is_near)).collect();
    let (mut first, latest_first) = (None, || near.iter().copied());
    for gap in gaps.take((SEARCH_BUDGET / earlier.count().max(1)).clamp(4, 4096)) {
        first.get_or_insert(gap);
        if let Some((outline, _)) = latest_first().find(|&(_, drawing)| steps_diagonally(drawing, gap)) {
            return Some(Gap { outline: Some(outline), ..gap });
        }
    }
    // A flood that follows a thin line to the edge is doing what was asked.
    let follows_ink =
        || fill.border.is_none() && latest_first().any(|(_, drawing)| covers(drawing, fill.seed));
    first.filter(|_| reaches_edge(region, before) && !reaches_edge(&enclosed, before) && !follows_ink())
}

pub fn reaches_edge(region: &Region, frame: &FrameBuffer) -> bool {
    let (min, max) = (frame.bounds().min(), frame.bounds().max());
    region.bounds().is_some_and(|bounds| {
        bounds.min().x == min.x
            || bounds.min().y == min.y
            || bounds.max().x == max.x
            || bounds.max().y == max.y
    })
}

fn gaps_into(to: Point, region: &Region) -> impl Iterator<Item = Gap> {
    [(-1, -1), (-1, 1), (1, -1), (1, 1)].into_iter().filter_map(move |(dx, dy)| {
        let from = Point::new(to.x.checked_add(dx)?, to.y.checked_add(dy)?);
        let mut between = [Point::new(from.x, to.y), Point::new(to.x, from.y)];
        between.sort();
        let squeezes = region.contains(from) && !between.iter().any(|&pixel| region.contains(pixel));
        squeezes.then_some(Gap { from, to, between, outline: None })
    })
}

fn covers(drawing: &dyn Drawing, pixel: Point) -> bool {
    drawing.spread().is_none() && !pixels_of(drawing, Rect::new(pixel, pixel)).is_empty()
}

/// Whether it draws both boundary pixels, and sealing it would close the gap between them.
fn steps_diagonally(drawing: &dyn Drawing, gap: Gap) -> bool {
    if !gap.between.iter().all(|&pixel| covers(drawing, pixel)) {
        return false;
    }
    let sealed = drawing.with(Setting::on(&SEALED.choices[0]));
    covers(&*sealed, gap.from) || covers(&*sealed, gap.to)
}
