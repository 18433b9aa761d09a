//! The working of Sutherland and Hodgman's passes.

use std::rc::Rc;

use raster_core::Position;
use raster_core::clip::{Case, Pass, Source, Vertex};

use super::clip::{Clip, cut_name};
use crate::model::overlay::{Figure, MOST_LINES, Role, endless, path, pinned, place};
use crate::model::table::{Heading, coordinates, row};
use crate::shapes::sketch::Geometry;
use crate::shapes::slides::{Section, Slide};

pub fn sections(clip: &Clip, area: Geometry) -> impl Iterator<Item = Section<'_>> {
    let (rings, area): (Vec<_>, _) = (area.parts().collect(), Rc::new(area));
    rings.into_iter().flat_map(move |ring| {
        let passes: Vec<Pass> = clip
            .window
            .polygon_passes(&area.points[ring.clone()], clip.order)
            .into_iter()
            .flatten()
            .collect();
        let area = area.clone();
        passes.into_iter().map(move |pass| {
            let area = area.clone();
            section(clip, pass, move |vertex| match vertex.source {
                Source::Original(index) => area
                    .label(ring.start + index)
                    .map_or_else(|| format!("V{}", ring.start + index + 1), ToString::to_string),
                Source::Cut(index) => cut_name(index),
            })
        })
    })
}

fn positions(vertices: &[Vertex]) -> Vec<Position> {
    vertices.iter().take(MOST_LINES + 1).map(|vertex| vertex.position).collect()
}

fn section<'a>(clip: &Clip, pass: Pass, name: impl Fn(Vertex) -> String + 'a) -> Section<'a> {
    let (edge, border) = (pass.edge, clip.edge_name(pass.edge));
    let heading = Heading::new(format!("Sutherland-Hodgman: {border}"), &["from", "to", "case", "output"]);
    let heading =
        heading.then(format!("the edge from {} to {}", coordinates(edge.from), coordinates(edge.to)));
    let (input, output) = (positions(&pass.input), positions(&pass.output));
    let visits: Vec<_> =
        pass.steps().map(|visit| (visit.from, visit.to, visit.case, visit.output.len())).collect();
    let ending =
        Slide::saying(format!("After the pass at {border}, the polygon has {} vertices", pass.output.len()));
    let ending = ending
        .marked(path(Role::Image, &output, true))
        .marked([(Role::ActiveEdge, endless(edge.from, edge.to))]);
    let mut done = 0;
    let slides = visits.into_iter().map(move |(from, to, case, count)| {
        let added = &pass.output[done..][..count];
        done += count;
        let (case, rule) = match case {
            Case::Inside => ("in to in", "stays inside"),
            Case::Leaving => ("in to out", "leaves"),
            Case::Outside => ("out to out", "stays outside"),
            Case::Entering => ("out to in", "enters"),
        };
        let listed: Vec<String> = added
            .iter()
            .map(|&vertex| format!("{} {}", name(vertex), coordinates(vertex.position)))
            .collect();
        let sentence = format!(
            "{} to {} {rule}, so output {}",
            name(from),
            name(to),
            if count == 0 { "nothing".into() } else { listed.join(" and ") }
        );
        let in_hand = [
            (Role::ActiveEdge, endless(edge.from, edge.to)),
            (Role::Construction, Figure::Segment(place(from.position), place(to.position))),
        ];
        Slide::new(row![name(from), name(to), case, (count > 0).then(|| listed.join(" "))], sentence)
            .marked(path(Role::Control, &input, true))
            .marked(path(Role::Image, &output[..done.min(output.len())], false))
            .marked(in_hand)
            .marked(added.iter().flat_map(|&vertex| pinned(Role::Crossing, vertex.position, name(vertex))))
    });
    Section::new(heading, slides.chain([ending]))
}
