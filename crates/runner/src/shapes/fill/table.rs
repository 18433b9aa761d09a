//! The tables of seed fills.

use raster_core::fill::{Connectivity, Step, Traversal};
use raster_core::{Fill, FrameBuffer, Paint, Rect};

use super::options::{FILL_METHOD, TRAVERSAL};
use crate::model::form::{Choice, Options, Setting};
use crate::model::table::{Cell, Heading, Row, Table, row};
use crate::model::{Comparison, PixelSet, Spread};

pub fn heading(fill: &Fill) -> Heading {
    let (traversal, rule) = match fill.traversal {
        Some(Traversal::Stack) => ("stack", "pop, skip if not paintable, paint, push every neighbour"),
        Some(Traversal::Queue) => {
            ("queue", "take the oldest, skip if not paintable, paint, add every neighbour")
        }
        Some(Traversal::Span) => {
            ("span", "pop, paint the whole run, push one pixel for each run above and below")
        }
        _ => ("recursive", "paint, then call again for each neighbour"),
    };
    let pending = if traversal == "recursive" { "depth of the calls" } else { "size of the container" };
    let (kind, paintable) = match fill.border {
        Some(border) => ("Boundary", format!("neither the border colour, {border}, nor the fill colour")),
        None => ("Flood", "the seed's colour".into()),
    };
    let neighbours = if fill.connectivity == Connectivity::Four { 4 } else { 8 };
    let mut heading = Heading::new(
        format!("{kind} fill, {neighbours}-connected, {traversal}"),
        &["k", "x", "y", "pending"],
    )
    .then(format!("seed {}; a pixel is paintable if it has {paintable}", fill.seed))
    .then(rule)
    .then(format!("pending is the {pending}"));
    if fill.traversal == Some(Traversal::Span) {
        heading.columns.extend(["xmin", "xmax"]);
    }
    heading
}

pub fn row(fill: &Fill, step: &Step) -> Row {
    let mut row = row![step.k, step.pixel.x, step.pixel.y, step.pending];
    if fill.traversal == Some(Traversal::Span) {
        row.extend(row![step.span.left, step.span.right]);
    }
    row
}

/// What a traversal costs.
#[derive(Default)]
struct Cost {
    pixels: u64,
    /// How often a pixel was tested.
    visits: u64,
    /// The most that was pending at once.
    peak: usize,
}

impl Cost {
    fn of(fill: &Fill, paint: &Paint, before: &FrameBuffer) -> Self {
        let (mut cost, mut steps) = (Self::default(), fill.steps(before, paint));
        for step in steps.by_ref() {
            cost.pixels += u64::from(step.span.right.abs_diff(step.span.left)) + 1;
            cost.peak = cost.peak.max(step.pending);
        }
        Self { visits: steps.visits(), ..cost }
    }
}

pub fn table<'a>(fill: &'a Fill, paint: &'a Paint, before: &'a FrameBuffer) -> Table<'a> {
    let Cost { pixels, peak, .. } = Cost::of(fill, paint, before);
    let heading = heading(fill).given("pixels", pixels).given("peak", peak);
    Table::new(heading, fill.steps(before, paint).map(|step| row(fill, &step)))
}

/// What 4 and 8 neighbours each reach, and what each traversal costs.
pub(super) fn comparison(written: &super::Fill, before: &FrameBuffer) -> Comparison {
    let with = |choice: &'static Choice| {
        let mut varied = written.clone();
        varied.set(Setting::on(choice));
        (choice.name.to_owned(), varied)
    };
    let reach = |fill: &super::Fill| PixelSet::of(&fill.reach(before), Rect::ALL);
    let methods =
        FILL_METHOD.choices.iter().map(with).filter(|(_, varied)| varied.fill.border == written.fill.border);
    let pictures: Vec<_> = methods.map(|(name, varied)| (name, reach(&varied))).collect();
    let reaches = pictures.iter().map(|(name, pixels)| row![Cell::Text(name.clone()), pixels.len()]);
    let costs = TRAVERSAL.choices.iter().map(with).map(|(name, varied)| {
        let Cost { pixels, visits, peak } = Cost::of(&varied.fill, &varied.paint, before);
        row![Cell::Text(name), pixels, visits, peak]
    });
    let tables = vec![
        (&["method", "pixels reached"][..], reaches.collect()),
        (&["traversal", "pixels", "visits", "peak memory"], costs.collect()),
    ];
    Comparison { written: reach(written), pictures, tables }
}
