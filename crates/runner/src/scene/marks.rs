//! Paints an overlay's marks. Each has a white edge, so that it shows on a picture of any colour.

use std::f64::consts::FRAC_PI_2;

use raster_core::Color;

use super::surface::{Area, Surface};
use super::text::Font;
use super::theme;
use super::view::View;
use crate::model::overlay::{Figure, Overlay, Role, Spot};

/// An oval is drawn as chords no longer than this many screen pixels.
const LONGEST_CHORD: f64 = 6.0;
/// A box round cells is at least this large, or nobody would find it.
const SMALLEST_BOX: i32 = 9;

impl Role {
    pub fn color(self) -> Color {
        match self {
            Self::Guide => theme::FRAME,
            Self::Rejected | Self::Region | Self::Control | Self::Window => theme::MUTED,
            Self::Vertex => theme::INK,
            Self::Ideal => theme::BLUE,
            Self::Pending
            | Self::Mirror
            | Self::Copy
            | Self::ScanLine
            | Self::MirrorLine
            | Self::Construction
            | Self::Pivot => theme::TEAL,
            Self::Plotted | Self::InHand | Self::Image => theme::ORANGE,
            Self::ActiveEdge | Self::Crossing | Self::Midpoint | Self::Exact => theme::PURPLE,
            Self::Gap => theme::RED,
        }
    }

    /// Some marks say where a thing falls within a cell, which needs cells that have an inside.
    pub fn shows_in(self, view: &View) -> bool {
        view.has_large_cells() || !matches!(self, Self::Rejected | Self::Midpoint | Self::Exact | Self::Guide)
    }

    /// The width of its strokes, for cells of some size.
    pub fn stroke_width(self, zoom: f64) -> f64 {
        let usual = (1.0 + zoom / 20.0).clamp(1.25, 3.0);
        match self {
            Self::Guide | Self::Control => 1.0,
            Self::ActiveEdge | Self::Gap => 1.0 + usual * 1.2,
            _ => usual,
        }
    }
}

/// Paints the marks in the order of their roles, and then their labels.
pub fn paint(surface: &mut Surface, view: &View, overlay: &Overlay, font: Font) {
    let mut labelled = Vec::new();
    for group in overlay.marks.chunk_by(|one, other| one.0 == other.0) {
        let role = group[0].0;
        if !role.shows_in(view) {
            continue;
        }
        let mut segments = Vec::new();
        for (_, figure) in group {
            match *figure {
                Figure::Segment(from, to) => segments.push((view.to_screen(from), view.to_screen(to))),
                Figure::Oval { center, radii } => chords(view, center, radii, &mut segments),
                Figure::Ring(at) => {
                    let radius = (14.0 / view.zoom).max(1.25);
                    chords(view, at, (radius, radius), &mut segments);
                }
                Figure::Cells(cells) => frame_cells(surface, view.cells(cells), role, view.zoom),
                Figure::Dot(at) => dot(surface, view.to_screen(at), role, view.zoom),
                Figure::Label(..) | Figure::Room(_) => {}
            }
        }
        lines(surface, &segments, role, view.zoom);
    }
    for (role, figure) in &overlay.marks {
        if let Figure::Label(at, text) = figure {
            label(surface, view, (*at, text), (font, role.color()), &mut labelled);
        }
    }
}

pub fn lines(surface: &mut Surface, segments: &[(Spot, Spot)], role: Role, zoom: f64) {
    // Over small cells, a true shape in full strength would hide the very pixels that it is about.
    let is_faint = role == Role::Ideal && zoom < 4.0;
    let width = if is_faint { 0.4 } else { role.stroke_width(zoom) };
    if role != Role::Guide && !is_faint {
        segments.iter().for_each(|&(from, to)| surface.stroke(from, to, width + 1.5, theme::PAPER));
    }
    segments.iter().for_each(|&(from, to)| surface.stroke(from, to, width, role.color()));
}

pub fn dot(surface: &mut Surface, at: Spot, role: Role, zoom: f64) {
    let width = (zoom * 0.32).clamp(5.0, 14.0);
    surface.stroke(at, at, width + 3.0, theme::PAPER);
    surface.stroke(at, at, width, role.color());
}

pub fn frame_cells(surface: &mut Surface, cells: Area, role: Role, zoom: f64) {
    let is_main = matches!(role, Role::Plotted | Role::InHand);
    let thickness = (zoom as i32 / 12).clamp(1, 3) + i32::from(is_main);
    let growth = |side: i32| -((SMALLEST_BOX - side).max(0) / 2).max(thickness / 2);
    // The grid line of the next cell belongs to the box too.
    let area = Area { right: cells.right + 1, bottom: cells.bottom + 1, ..cells };
    let area = area.inset(growth(area.width()), growth(area.height()));
    surface.outline(area, thickness + 1, theme::PAPER);
    surface.outline(area, thickness, role.color());
}

/// The sign of a pending pixel, in its cell.
pub fn badge(surface: &mut Surface, cell: Area) {
    let margin = (cell.width() * 3 / 10).max(1);
    let badge = cell.inset(margin, margin);
    if cell.width() >= 10 {
        surface.fill(badge.inset(-1, -1), theme::PAPER);
    }
    surface.fill(badge, Role::Pending.color());
}

fn label(
    surface: &mut Surface,
    view: &View,
    (at, text): (Spot, &str),
    (font, color): (Font, Color),
    taken: &mut Vec<Area>,
) {
    if let Some(place) = place_for(view, (at, text), font, taken) {
        surface.tint(place, theme::PAPER, 0.9);
        surface.write((place.left + 3, place.top), text, font.bold(), color);
    }
}

/// The first of four positions beside a place that is on the picture and free.
pub fn place_for(view: &View, (at, text): (Spot, &str), font: Font, taken: &mut Vec<Area>) -> Option<Area> {
    let at = view.to_screen(at);
    view.shown().cut(at, at)?;
    let (x, y, gap) = (at.0 as i32, at.1 as i32, (view.zoom as i32 / 4).clamp(5, 10));
    let (width, height) = (font.width_of(text) + 6, font.height());
    let (lefts, tops) = ([x + gap, x - gap - width], [y - gap - height, y + gap]);
    let mut places = tops.into_iter().flat_map(|top| lefts.map(|left| Area::new(left, top, width, height)));
    let is_free = |place: &Area| {
        place.intersection(view.shown()) == *place
            && taken.iter().all(|other| other.intersection(*place).is_empty())
    };
    places.find(is_free).inspect(|&place| taken.push(place))
}

/// Halves each quarter of an oval until its chords are short, dropping what is off the screen: zoomed in,
/// a circle can be billions of screen pixels round.
fn chords(view: &View, center: Spot, radii: Spot, segments: &mut Vec<(Spot, Spot)>) {
    let at = |angle: f64| {
        let (sin, cos) = libm::sincos(angle);
        view.to_screen((center.0 + radii.0 * cos, center.1 + radii.1 * sin))
    };
    let screen = view.area.inset(-8, -8);
    let misses = |one: f64, other: f64, low: i32, high: i32| {
        one.max(other) < f64::from(low) || one.min(other) > f64::from(high)
    };
    let mut arcs: Vec<(f64, f64)> =
        (0..4).map(|quarter| (f64::from(quarter) * FRAC_PI_2, FRAC_PI_2)).collect();
    while let Some((start, sweep)) = arcs.pop() {
        let (from, to) = (at(start), at(start + sweep));
        if misses(from.0, to.0, screen.left, screen.right) || misses(from.1, to.1, screen.top, screen.bottom)
        {
            continue;
        }
        if (to.0 - from.0).abs().max((to.1 - from.1).abs()) <= LONGEST_CHORD {
            segments.push((from, to));
        } else {
            arcs.extend([(start, sweep / 2.0), (start + sweep / 2.0, sweep / 2.0)]);
        }
    }
}
