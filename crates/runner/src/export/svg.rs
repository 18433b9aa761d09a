//! A figure for notes and slides: the cells, a grid, numbered axes, and the true shapes on top.

use std::collections::BTreeMap;
use std::io::{self, Write};

use base64::Engine;
use raster_core::{Color, FrameBuffer};
use rustc_hash::FxHashMap;

use super::Options;
use crate::model::Action;
use crate::model::overlay::{Figure, Mark, Role};
use crate::scene::axes::{self, Margins};
use crate::scene::surface::Area;
use crate::scene::text::Font;
use crate::scene::view::View;
use crate::scene::{marks, theme};
use crate::script::Script;
use crate::script::render::Picture;
use crate::shapes::Command;

/// With no `--scale`, the cells are as large as fit in this, up to the largest.
const USUAL_SIZE: (i32, i32) = (960, 720);
const LARGEST_USUAL_CELL: f64 = 32.0;
/// A picture of more boxes is shaded or photographed, and is smaller as an image.
const MOST_BOXES: usize = 10_000;
/// More true shapes than this would hide the picture, as would any on smaller cells.
const MOST_SHAPES: usize = 2_000;
const SMALLEST_CELL_WITH_SHAPES: f64 = 4.0;

pub fn write(out: &mut dyn Write, script: &Script, picture: &Picture, options: &Options) -> io::Result<()> {
    let (frame, font) = (&picture.frame, Font::SMALLEST);
    let usual = || View::fitting_zoom(frame.bounds(), USUAL_SIZE, LARGEST_USUAL_CELL).max(1.0);
    let zoom = options.scale.map_or_else(usual, f64::from);
    let (whole, view) = Margins::new(frame.bounds(), frame.y_axis(), font).around(frame, zoom)?;
    let (width, height, cells) = (whole.width(), whole.height(), view.shown());

    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">"#
    )?;
    writeln!(out, "<title>{}</title>", escaped(script.source.name()))?;
    writeln!(out, r#"<path fill="{}" d="{}"/>"#, theme::PAPER, outline(whole))?;
    let place = format!("translate({} {}) scale({zoom})", cells.left, cells.top);
    writeln!(out, r#"<g id="cells" transform="{place}" shape-rendering="crispEdges">"#)?;
    write_cells(out, picture)?;
    writeln!(out, "</g>")?;
    let has_exercise = script.program.commands.iter().any(|command| command.action().is_exercise());
    if has_exercise && zoom >= SMALLEST_CELL_WITH_SHAPES {
        let (paper, opacity, path) = (theme::PAPER, theme::VEIL, outline(cells));
        writeln!(out, r#"<path id="veil" fill="{paper}" fill-opacity="{opacity}" d="{path}"/>"#)?;
    }
    if view.has_large_cells() || options.grid && zoom >= 2.0 {
        write_grid(out, cells, zoom as usize)?;
    }
    write_axes(out, &view, font)?;
    if zoom >= SMALLEST_CELL_WITH_SHAPES {
        write_shapes(out, script, &view)?;
    }
    write_notes(out, &script.notes(script.program.commands.len()), &view, font)?;
    writeln!(out, "</svg>")
}

/// Labels, pivots, mirrors and windows, as the stepper shows them.
fn write_notes(out: &mut dyn Write, notes: &[Mark], view: &View, font: Font) -> io::Result<()> {
    let (mut lines, mut dots, mut labels, mut taken) =
        (String::new(), String::new(), String::new(), Vec::new());
    for (role, figure) in notes {
        let (color, width) = (role.color(), role.stroke_width(view.zoom));
        match figure {
            Figure::Segment(from, to) => lines.extend(view.shown().cut(view.to_screen(*from), view.to_screen(*to)).map(|(from, to)| {
                format!("<path stroke=\"{color}\" stroke-width=\"{width:.2}\" d=\"M{:.2} {:.2}L{:.2} {:.2}\"/>\n", from.0, from.1, to.0, to.1)
            })),
            Figure::Dot(at) => dots.extend(view.shown().cut(view.to_screen(*at), view.to_screen(*at)).map(|((x, y), _)| {
                format!("<circle cx=\"{x:.2}\" cy=\"{y:.2}\" r=\"4.5\" fill=\"{color}\" stroke=\"{}\" stroke-width=\"1.5\"/>\n", theme::PAPER)
            })),
            Figure::Label(at, text) => labels.extend(marks::place_for(view, (*at, text), font, &mut taken).map(|area| {
                let ((x, y), paper) = (area.center(), format!("<path fill=\"{}\" fill-opacity=\"0.9\" d=\"{}\"/>", theme::PAPER, outline(area)));
                format!("{paper}<text x=\"{x}\" y=\"{}\" fill=\"{color}\">{}</text>\n", y + 4.5, escaped(text))
            })),
            _ => {}
        }
    }
    if notes.is_empty() {
        return Ok(());
    }
    let style = r#"font-family="Helvetica, Arial, sans-serif" font-size="13" font-weight="bold" text-anchor="middle""#;
    writeln!(out, "<g id=\"notes\" {style}>\n{lines}{dots}{labels}</g>")
}

/// XML has no way to write the two non-characters, nor the controls that `printable` spells out.
fn escaped(text: &str) -> String {
    let text = lang::printable(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// Path data for a rectangle.
fn outline(area: Area) -> String {
    format!("M{} {}h{2}v{3}h-{2}z", area.left, area.top, area.width(), area.height())
}

/// The runs of each colour, with equal runs on neighbouring rows merged. None if there are too many.
fn boxes(frame: &FrameBuffer, background: Color) -> Option<Vec<(u32, Area)>> {
    let mut boxes: Vec<(u32, Area)> = Vec::new();
    // The latest box with each colour and pair of sides.
    let mut latest: FxHashMap<(u32, i32, i32), usize> = FxHashMap::default();
    for (row, y) in frame.pixels().chunks_exact(frame.width()).zip(0..) {
        let mut right = 0;
        for run in row.chunk_by(|one, other| one == other) {
            let (color, area) = (run[0], Area::new(right, y, run.len() as i32, 1));
            right = area.right;
            if color == background.to_u32() {
                continue;
            }
            let key = (color, area.left, area.right);
            if let Some(&above) = latest.get(&key).filter(|&&above| boxes[above].1.bottom == y) {
                boxes[above].1.bottom += 1;
            } else {
                latest.insert(key, boxes.len());
                boxes.push((color, area));
            }
        }
        if boxes.len() > MOST_BOXES {
            return None;
        }
    }
    Some(boxes)
}

fn write_cells(out: &mut dyn Write, picture: &Picture) -> io::Result<()> {
    let (width, height) = (picture.frame.width() as i32, picture.frame.height() as i32);
    let Some(boxes) = boxes(&picture.frame, picture.background) else {
        let mut png = Vec::new();
        super::png(&mut png, &picture.frame)?;
        let data = base64::engine::general_purpose::STANDARD.encode(png);
        let look = r#"image-rendering="optimizeSpeed" style="image-rendering:pixelated""#;
        // Every viewer reads the older `xlink:href`, but Inkscape before 1.0 does not read `href`.
        let link = r#"xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href"#;
        return writeln!(
            out,
            r#"<image width="{width}" height="{height}" {look} {link}="data:image/png;base64,{data}"/>"#
        );
    };
    writeln!(
        out,
        r#"<path fill="{}" d="{}"/>"#,
        picture.background,
        outline(Area::new(0, 0, width, height))
    )?;
    let mut paths: BTreeMap<u32, String> = BTreeMap::new();
    boxes.into_iter().for_each(|(color, area)| *paths.entry(color).or_default() += &outline(area));
    paths.iter().try_for_each(|(&color, path)| {
        writeln!(out, r#"<path fill="{}" d="{path}"/>"#, Color::from_u32(color))
    })
}

fn write_grid(out: &mut dyn Write, cells: Area, side: usize) -> io::Result<()> {
    let columns = (cells.left..cells.right)
        .step_by(side)
        .skip(1)
        .map(|x| format!("M{x} {}v{}", cells.top, cells.height()));
    let rows = (cells.top..cells.bottom)
        .step_by(side)
        .skip(1)
        .map(|y| format!("M{} {y}h{}", cells.left, cells.width()));
    let (path, color): (String, _) = (columns.chain(rows).collect(), theme::MUTED);
    writeln!(
        out,
        r#"<path id="grid" stroke="{color}" stroke-opacity="0.3" shape-rendering="crispEdges" d="{path}"/>"#
    )
}

fn write_axes(out: &mut dyn Write, view: &View, font: Font) -> io::Result<()> {
    let labels = axes::labels(view, font);
    let marks =
        [view.shown().inset(-1, -1), view.shown()].into_iter().chain(labels.iter().map(|label| label.tick));
    let path: String = marks.map(outline).collect();
    writeln!(out, r#"<path fill="{}" fill-rule="evenodd" d="{path}"/>"#, theme::FRAME)?;
    // At this size, the digits of any common font are about as wide as those that the room was made for.
    let style = r#"font-family="Helvetica, Arial, sans-serif" font-size="12" text-anchor="middle""#;
    writeln!(out, r#"<g id="axes" fill="{}" {style}>"#, theme::MUTED)?;
    for label in labels {
        let (x, y) = label.area.center();
        writeln!(out, r#"<text x="{x}" y="{}">{}</text>"#, y + 4.0, label.text)?;
    }
    writeln!(out, "</g>")
}

fn write_shapes(out: &mut dyn Write, script: &Script, view: &View) -> io::Result<()> {
    let commands = &script.program.commands;
    let exercises = commands.iter().map(Command::action).filter(|action| action.is_exercise());
    let unrounded: Vec<Vec<Figure>> =
        exercises.take(MOST_SHAPES).map(Action::unrounded).collect::<Option<_>>().unwrap_or_default();
    let figures = || {
        let others = commands.iter().filter(|command| unrounded.is_empty() || !command.is_quiet());
        others.filter_map(Command::drawing).flat_map(|drawing| drawing.ideal()).chain(unrounded.concat())
    };
    if figures().next().is_none() || figures().nth(MOST_SHAPES).is_some() {
        return Ok(());
    }
    let mut path = String::new();
    for figure in figures() {
        match figure {
            Figure::Segment(from, to) => {
                // A browser's arithmetic is too coarse for ends that are far away.
                let visible = view.shown().cut(view.to_screen(from), view.to_screen(to));
                let tidy = |value: f64| (value * 100.0).round() / 100.0;
                path.extend(visible.map(|(from, to)| {
                    format!("M{} {}L{} {}", tidy(from.0), tidy(from.1), tidy(to.0), tidy(to.1))
                }));
            }
            Figure::Oval { center, radii } => {
                let ((x, y), a, b) = (view.to_screen(center), radii.0 * view.zoom, radii.1 * view.zoom);
                let arc = |x: f64, y: f64| format!("A{a} {b} 0 0 1 {x} {y}");
                path += &format!(
                    "M{} {y}{}{}{}{}z",
                    x + a,
                    arc(x, y + b),
                    arc(x - a, y),
                    arc(x, y - b),
                    arc(x + a, y)
                );
            }
            _ => {}
        }
    }
    let width = Role::Ideal.stroke_width(view.zoom);
    writeln!(out, r#"<clipPath id="canvas"><path d="{}"/></clipPath>"#, outline(view.shown()))?;
    writeln!(out, r#"<g id="shapes" clip-path="url(#canvas)" fill="none" stroke-linecap="round">"#)?;
    for (color, width) in [(theme::PAPER, width + 1.5), (Role::Ideal.color(), width)] {
        writeln!(out, r#"<path stroke="{color}" stroke-width="{width:.2}" d="{path}"/>"#)?;
    }
    writeln!(out, "</g>")
}
