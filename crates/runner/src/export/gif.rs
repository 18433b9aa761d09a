//! The drawing as an animation: each frame is a step as the window shows it.

use std::borrow::Cow;
use std::io::{self, Write};

use color_quant::NeuQuant;
use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};
use raster_core::{Color, FrameBuffer};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Options;
use crate::model::overlay::Overlay;
use crate::scene::axes::Margins;
use crate::scene::stage::{self, Stage};
use crate::scene::surface::{Area, Surface};
use crate::scene::text::{Font, shortened};
use crate::scene::theme;
use crate::scene::timeline::{Position, Timeline};
use crate::scene::view::View;
use crate::script::Script;
use crate::script::render::Picture;

/// The most frames between the empty canvas and the finished picture.
const MOST_FRAMES: usize = 120;
/// With no `--scale`, the cells are as large as fit in this, up to the largest; a picture is reduced only
/// if it is larger than a screen.
const USUAL_SIZE: (i32, i32) = (720, 540);
const LARGEST_USUAL_CELL: f64 = 32.0;
const LARGEST_USUAL_SIZE: (i32, i32) = (1280, 1080);
/// So that a sentence fits under a narrow picture.
const NARROWEST: i32 = 480;
const MOST_PIXELS: i64 = 1 << 25;

/// Times, in hundredths of a second: the steps share the first, within limits.
const RUNNING_TIME: usize = 1200;
const STEP_TIMES: (usize, usize) = (10, 90);
const FINAL_PAUSE: u16 = 300;

/// The palette index that keeps the previous frame's pixel, and so the number of colours beside it.
const UNCHANGED: u8 = 255;
/// Where a frame has too many colours, so many of the commonest are still exact.
const EXACT_COLORS: usize = 63;
/// So are all the colours of a picture that has no more than this. The rest go to marks and text.
const MOST_EXACT_COLORS: usize = 223;

pub fn write(out: &mut dyn Write, script: &Script, picture: &Picture, options: &Options) -> io::Result<()> {
    let sheet = Sheet::new(&picture.frame, options)?;
    let mut timeline =
        Timeline::new(script, Default::default).map_err(|_| io::Error::from(io::ErrorKind::OutOfMemory))?;
    let positions = positions(&mut timeline);
    let step_time = (RUNNING_TIME / positions.len()).clamp(STEP_TIMES.0, STEP_TIMES.1) as u16;

    let (width, height) = (sheet.whole.width(), sheet.whole.height());
    let mut encoder = Encoder::new(out, width as u16, height as u16, &[]).map_err(io_error)?;
    encoder.set_repeat(Repeat::Infinite).map_err(io_error)?;
    let (mut previous, own_colors) = (None::<Surface>, colors_if_few(&picture.frame));
    for position in positions {
        timeline.seek(position);
        let surface = sheet.paint(&timeline);
        let delay = if position == Position::End { FINAL_PAUSE } else { step_time };
        encoder
            .write_frame(&Frame { delay, ..changes(previous.as_ref(), &surface, &own_colors) })
            .map_err(io_error)?;
        previous = Some(surface);
    }
    encoder.into_inner().map(drop).map_err(io_error)
}

fn io_error(error: EncodingError) -> io::Error {
    match error {
        EncodingError::Io(error) => error,
        other => io::Error::other(other),
    }
}

/// The positions to show: every step if they are few, else the last of each equal share.
fn positions(timeline: &mut Timeline<&Script>) -> Vec<Position> {
    let shares = |total: usize, count: usize| (1..=count).map(move |share| share * total / count - 1);
    let (statements, mut positions) = (timeline.statement_count(), vec![Position::Start]);
    if statements >= MOST_FRAMES {
        positions.extend(shares(statements, MOST_FRAMES).map(Position::after));
    } else {
        let step_count = |statement| {
            timeline.seek(Position::after(statement));
            timeline.moment().map_or(1, |moment| moment.recording.step_count())
        };
        let counts: Vec<usize> = (0..statements).map(step_count).collect();
        // One limit for all, so that a long fill does not crowd out the outline before it.
        let frames_at = |limit: usize| counts.iter().map(|&count| count.min(limit)).sum::<usize>();
        let limit = (1..=MOST_FRAMES).rfind(|&limit| frames_at(limit) <= MOST_FRAMES).unwrap_or(1);
        for (statement, &count) in counts.iter().enumerate() {
            positions.extend(shares(count, count.min(limit)).map(|step| Position::At { statement, step }));
        }
    }
    positions.push(Position::End);
    positions
}

/// Where the parts of a frame go: the picture, then the statement, then the step's sentence.
#[derive(Clone, Copy)]
struct Sheet {
    whole: Area,
    view: View,
    is_ruled: bool,
    text: Area,
}

impl Sheet {
    const FONT: Font = Font::SMALLEST;

    fn new(frame: &FrameBuffer, options: &Options) -> io::Result<Self> {
        let usual = View::fitting_zoom(frame.bounds(), USUAL_SIZE, LARGEST_USUAL_CELL)
            .max(View::fitting_zoom(frame.bounds(), LARGEST_USUAL_SIZE, 1.0));
        let zoom = options.scale.map_or(usual, f64::from);
        let mut margins = Margins::new(frame.bounds(), frame.y_axis(), Self::FONT);
        let lacking = (NARROWEST - margins.around(frame, zoom)?.0.width()).max(0);
        let text_height = 4 * Self::FONT.height();
        (margins.left, margins.right) = (margins.left + lacking / 2, margins.right + lacking / 2);
        margins.bottom += text_height;

        let (whole, view) = margins.around(frame, zoom)?;
        let (width, height) = (whole.width(), whole.height());
        if width.max(height) > u16::MAX.into() || i64::from(width) * i64::from(height) > MOST_PIXELS {
            let limit = format!("the limit is {} a side and {MOST_PIXELS} pixels", u16::MAX);
            return Err(io::Error::other(format!("the animation would be {width}×{height}; {limit}")));
        }
        let text = Area { top: whole.bottom - text_height, ..whole }.inset(8, 0);
        Ok(Self { whole, view, is_ruled: view.has_large_cells() || options.grid && zoom >= 2.0, text })
    }

    fn paint(&self, timeline: &Timeline<&Script>) -> Surface {
        let (Self { whole, view, is_ruled, text }, font) = (*self, Self::FONT);
        let (mut surface, overlay, moment) =
            (Surface::new(whole.width(), whole.height()), Overlay::of(timeline), timeline.moment());
        surface.fill(whole, theme::PAPER);
        let pending = moment.as_ref().and_then(|moment| moment.pending);
        Stage { frame: timeline.frame(), view, is_ruled, font, overlay: &overlay, pending }
            .paint(&mut surface);
        if let Some(moment) = moment.filter(|moment| moment.position != Position::End) {
            let statement =
                shortened(&timeline.script().statement(moment.command), font.columns_in(text.width()));
            let left = text.left + (text.width() - font.width_of(&statement)) / 2;
            surface.write((left, text.top), &statement, font, theme::MUTED);
        }
        let below = Area { top: text.top + font.height(), ..text };
        stage::caption(&mut surface, below, &overlay.sentence, font.larger(1));
        surface
    }
}

/// The frame that turns one picture into the next: the box round what differs, clear where it does not.
fn changes(previous: Option<&Surface>, next: &Surface, own_colors: &FxHashSet<u32>) -> Frame<'static> {
    let stride = next.area().width() as usize;
    let changed =
        |at: usize| Some(next.pixels()[at]).filter(|&new| previous.is_none_or(|old| old.pixels()[at] != new));
    let (mut first, mut last, mut counts) = ((usize::MAX, usize::MAX), (0, 0), FxHashMap::default());
    for (at, color) in (0..next.pixels().len()).filter_map(|at| Some((at, changed(at)?))) {
        let (x, y) = (at % stride, at / stride);
        (first, last) = ((first.0.min(x), first.1.min(y)), (last.0.max(x), last.1.max(y)));
        *counts.entry(color).or_insert(0) += 1;
    }
    let (columns, rows) = (first.0.min(last.0)..last.0 + 1, first.1.min(last.1)..last.1 + 1);
    let (palette, indices) = palette(counts, own_colors);
    let places = rows.clone().flat_map(|y| columns.clone().map(move |x| y * stride + x));
    Frame {
        left: columns.start as u16,
        top: rows.start as u16,
        width: columns.len() as u16,
        height: rows.len() as u16,
        dispose: DisposalMethod::Keep,
        transparent: Some(UNCHANGED),
        palette: Some(palette),
        buffer: Cow::Owned(places.map(|at| changed(at).map_or(UNCHANGED, |color| indices[&color])).collect()),
        ..Frame::default()
    }
}

/// The picture's colours; none if they are too many to keep exact.
fn colors_if_few(frame: &FrameBuffer) -> FxHashSet<u32> {
    let mut colors = FxHashSet::default();
    let mut runs = frame.pixels().chunk_by(|one, other| one == other);
    let has_many = runs.any(|run| colors.insert(run[0]) && colors.len() > MOST_EXACT_COLORS);
    if has_many { FxHashSet::default() } else { colors }
}

/// A palette for colours that occur so many times each, and each one's index in it.
fn palette(counts: FxHashMap<u32, usize>, own_colors: &FxHashSet<u32>) -> (Vec<u8>, FxHashMap<u32, u8>) {
    let mut colors: Vec<u32> = counts.keys().copied().collect();
    colors.sort_unstable_by_key(|color| {
        (!own_colors.contains(color), std::cmp::Reverse(counts[color]), *color)
    });
    let fewest_exact = EXACT_COLORS.max(colors.partition_point(|color| own_colors.contains(color)));
    let (exact, others) =
        colors.split_at(if colors.len() <= UNCHANGED.into() { colors.len() } else { fewest_exact });
    let mut palette: Vec<u8> = exact.iter().flat_map(|&color| Color::from_u32(color).channels()).collect();
    let mut indices: FxHashMap<u32, u8> = exact.iter().copied().zip(0..=UNCHANGED).collect();
    if !others.is_empty() {
        let rgba = |color: u32| (color << 8 | 0xff).to_be_bytes();
        // The quantizer learns badly from few samples, and slowly from many.
        let spread = others.iter().step_by(others.len().div_ceil(8192));
        let samples: Vec<u8> = spread.cycle().take(16_384).flat_map(|&color| rgba(color)).collect();
        let quantizer = NeuQuant::new(1, usize::from(UNCHANGED) - exact.len(), &samples);
        palette.extend(quantizer.color_map_rgb());
        indices.extend(
            others.iter().map(|&color| (color, (exact.len() + quantizer.index_of(&rgba(color))) as u8)),
        );
    }
    palette.resize(3 * 256, 0);
    (palette, indices)
}
