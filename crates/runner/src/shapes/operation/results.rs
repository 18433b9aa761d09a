//! What an exercise leaves: as a table, as its printed answer, and beside that of other methods.

use std::sync::Arc;

use raster_core::{Paint, Rect};

use super::clip::{Clip, Way};
use super::exercise::Problem;
use super::forms::CLIP_METHOD;
use super::{IMAGE, Stage, matrices};
use crate::model::form::Setting;
use crate::model::overlay::{Figure, Role, pinned, place};
use crate::model::table::{Cell, Heading, coordinates, row};
use crate::model::{Comparison, PixelSet};
use crate::shapes::sketch::{Geometry, Look, Nature};
use crate::shapes::slides::{Section, Slide};

/// An answer names this many vertices at most; the table has them all.
const MOST_PRINTED: usize = 64;
/// `--compare` looks at the pixels this near the origin.
const COMPARED: i32 = 1 << 16;

/// Whether it only takes pixels away, and so has no new numbers.
fn is_scissor(problem: &Problem) -> bool {
    problem
        .stages
        .iter()
        .all(|stage| matches!(stage, Stage::Clip(clip) if clip.way_for(problem.nature()) == Way::Scissor))
}

fn sizes(problem: &Problem) -> Vec<(&'static str, f64)> {
    problem
        .shape
        .iter()
        .filter(|(_, image)| !image.points.is_empty())
        .flat_map(|(shape, image)| shape.mould.sizes(image))
        .collect()
}

pub fn section(problem: &Problem) -> Option<Section<'_>> {
    let (shape, image) = problem.shape.as_ref().filter(|_| !is_scissor(problem))?;
    let (old, sizes, nature) =
        ((!problem.has_clip()).then_some(&shape.geometry), sizes(problem), problem.nature());
    let has_pieces = !image.starts.is_empty();
    let part = if nature == Nature::Lines { "piece" } else { "ring" };
    let columns =
        has_pieces.then_some(part).into_iter().chain(["vertex"]).chain(old.iter().flat_map(|_| ["x", "y"]));
    let columns: Vec<_> =
        columns.chain(["new_x", "new_y"]).chain(sizes.iter().map(|&(name, _)| name)).collect();
    let heading = Heading::new("Result", &columns).with_fractions();
    if image.points.is_empty() {
        return Some(Section::new(
            heading.then("nothing is left"),
            [Slide::saying("Nothing is left".into())],
        ));
    }
    let vertices =
        image.parts().zip(1_usize..).flat_map(|(part, piece)| part.map(move |index| (piece, index)));
    let slides = vertices.map(move |(piece, index)| {
        let (new, old) = (image.points[index], old.and_then(|old| old.points.get(index)));
        let name = image.label(index).map_or(Cell::from(index + 1), |label| label.to_string().into());
        let sentence = match old {
            Some(&old) => format!("M takes {} to {}", coordinates(old), named(image, index)),
            None => format!("Keep {}", named(image, index)),
        };
        let cells = has_pieces
            .then_some(piece.into())
            .into_iter()
            .chain([name])
            .chain(old.iter().flat_map(|old| row![old.x, old.y]));
        let cells = cells.chain(row![new.x, new.y]).chain(sizes.iter().map(|&(_, size)| size.into()));
        let way = old.map(|&old| (Role::Construction, Figure::Segment(place(old), place(new))));
        Slide::new(cells.collect(), sentence)
            .marked(image.marks(nature, Role::Image))
            .marked(way)
            .marked(pinned(Role::Image, new, named(image, index)))
    });
    Some(Section::new(heading, slides))
}

fn named(geometry: &Geometry, index: usize) -> String {
    let label = geometry.label(index).map(ToString::to_string).unwrap_or_default();
    format!("{label}{}", coordinates(geometry.points[index]))
}

fn vertices(image: &Geometry) -> String {
    let list = |part: std::ops::Range<usize>| {
        part.take_while(|&index| index < MOST_PRINTED)
            .map(|index| named(image, index))
            .collect::<Vec<_>>()
            .join(" ")
    };
    let parts: Vec<String> = image.parts().take_while(|part| part.start < MOST_PRINTED).map(list).collect();
    match image.points.len() {
        0 => "nothing is left".into(),
        1..=MOST_PRINTED => parts.join("; "),
        count => format!("{} and {} more", parts.join("; "), count - MOST_PRINTED),
    }
}

pub fn answer(problem: &Problem) -> String {
    let Some((shape, image)) = &problem.shape else {
        let rows =
            matrices::square(matrices::tidied(problem.product().unwrap_or_default()), problem.is_for_rows);
        return format!(
            "M = [{}]",
            rows.map(|row| format!("[{}]", row.map(|entry| Cell::from(entry).to_string()).join(", ")))
                .join(", ")
        );
    };
    if let (Nature::Point, [Stage::Clip(clip)], [at]) =
        (problem.nature(), &problem.stages[..], &shape.geometry.points[..])
    {
        let code = clip
            .window
            .code(*at)
            .map(|code| format!(" has the code {}, so it", clip.code(code)))
            .unwrap_or_default();
        return format!(
            "{}{code} is {}",
            named(&shape.geometry, 0),
            if clip.window.contains(*at) { "inside" } else { "outside" }
        );
    } else if is_scissor(problem) {
        return "the pixels inside the window are kept".into();
    }
    sizes(problem)
        .into_iter()
        .fold(vertices(image), |text, (name, size)| format!("{text}, {name} = {}", Cell::from(size)))
}

/// Each method that can clip the shape; or the transforms as they are written, and last to first.
pub fn comparison(problem: &Problem) -> Option<Comparison> {
    problem.shape.as_ref()?;
    let by = |way: Way| {
        let stage = |stage: &Stage| match stage {
            Stage::Clip(clip) => {
                let is_possible = clip.window.is_rectangle()
                    || !matches!(way, Way::Line(method) if method != raster_core::clip::Method::CyrusBeck);
                is_possible.then(|| Stage::Clip(Arc::new(Clip { way: Some(way), ..(**clip).clone() })))
            }
            other => Some(other.clone()),
        };
        Some((way.word(), problem.with(problem.stages.iter().map(stage).collect::<Option<_>>()?)))
    };
    let variants: Vec<(&str, Problem)> = if problem.has_clip() {
        CLIP_METHOD
            .choices
            .iter()
            .filter_map(|choice| Setting::on(choice).value())
            .filter(|way: &Way| way.suits(problem.nature()))
            .filter_map(by)
            .collect()
    } else {
        let reversed = (problem.stages.len() > 1)
            .then(|| ("last to first", problem.with(problem.stages.iter().rev().cloned().collect())));
        [("as written", problem.clone())].into_iter().chain(reversed).collect()
    };
    let row = |(name, variant): &(&str, Problem)| {
        let steps: usize = variant.working().map(|section| section.table().rows.count()).sum();
        row![*name, steps, pixels(variant).len(), answer(variant)]
    };
    let tables = vec![(&["method", "steps", "pixels", "result"][..], variants.iter().map(row).collect())];
    Some(Comparison {
        written: pixels(problem),
        pictures: variants.iter().map(|(name, variant)| (name.to_string(), pixels(variant))).collect(),
        tables,
    })
}

fn pixels(problem: &Problem) -> PixelSet {
    let mut spans = Vec::new();
    for (shape, image) in problem.shape.iter().filter(|(_, image)| !image.points.is_empty()) {
        let look = Look { paint: Paint::Solid(IMAGE), ..shape.look.clone() };
        let pieces =
            if problem.nature() == Nature::Lines { image.pieces().collect() } else { vec![image.clone()] };
        let drawings = pieces.iter().filter_map(|piece| shape.mould.cast(piece, &look).ok()?.into_drawing());
        let windows: Vec<_> = image.scissors.iter().map(|clip| clip.window.clone()).collect();
        for drawing in drawings {
            let whole = PixelSet::of(&*drawing, Rect::new((-COMPARED, -COMPARED), (COMPARED, COMPARED)));
            raster_core::Shape::cover(
                &raster_core::clip::Scissor::new(&whole, &windows),
                Rect::ALL,
                &mut |span| spans.push(span),
            );
        }
    }
    PixelSet::from_spans(spans)
}
