//! The warnings that only drawing can find.

use lang::{Diagnostic, Span};
use raster_core::fill::Region;
use raster_core::{Fill, FrameBuffer, Paint, Rect, Shape};
use rustc_hash::FxHashSet;

use super::leak::{Gap, find_gap, reaches_edge};
use crate::command::{Action, Canvas, Program};

pub struct Warnings<'a> {
    program: &'a Program,
    canvas: Canvas,
    found: Vec<Diagnostic>,
    /// Each source location warns once.
    warned: FxHashSet<Span>,
    a_fill_painted: bool,
}

impl<'a> Warnings<'a> {
    pub fn new(program: &'a Program, canvas: Canvas) -> Self {
        Self {
            program,
            canvas,
            found: program.warnings.clone(),
            warned: FxHashSet::default(),
            a_fill_painted: false,
        }
    }

    /// Looks at the fill at `index`, which reaches `region` of the picture `before`.
    pub fn review_fill(&mut self, index: usize, before: &FrameBuffer, region: &Region) {
        let (earlier, command) = (&self.program.commands[..index], &self.program.commands[index]);
        let Action::Fill(fill, paint) = &command.action else { return };
        self.a_fill_painted |= region.bounds().is_some();
        if self.warned.contains(&command.span) {
            return;
        }
        let warning = if region.bounds().is_none() {
            painted_nothing(command.span, fill, paint, before)
        } else if let Some(gap) = find_gap(fill, paint, before, region, earlier) {
            leaked(command.span, fill, gap, gap.outline.map(|outline| earlier[outline].span))
        } else if self.program.canvas.is_none() && reaches_edge(region, before) {
            Diagnostic::warning(command.span, "the fill ran to the edge of the picture")
                .with_label(format!("nothing encloses {}", fill.seed))
                .with_help(
                    "close the outline or move the seed; to fill a background, give the script a `canvas`",
                )
        } else {
            return;
        };
        self.warned.insert(command.span);
        self.found.push(warning);
    }

    pub fn finish(mut self, frame: &FrameBuffer) -> Vec<Diagnostic> {
        let (bounds, background) = (self.canvas.bounds, self.canvas.background.to_u32());
        let shapes = || {
            let drawing = self.program.commands.iter().filter(|command| command.action.draws());
            drawing.filter(|command| !matches!(command.action, Action::Fill(..)))
        };
        let is_visible = |action: &Action| {
            let mut visible = false;
            action.cover(bounds, &mut |_| visible = true);
            visible
        };
        if let Some(first) = shapes().next()
            && !self.a_fill_painted
            && frame.pixels().iter().all(|&pixel| pixel == background)
            && !shapes().any(|command| is_visible(&command.action))
        {
            self.found.push(nothing_visible(first.span, first.action.bounds(), bounds));
        }
        self.found
    }
}

fn extent(rect: Rect) -> String {
    format!("from {} to {}", rect.min(), rect.max())
}

fn nothing_visible(span: Span, shape: Option<Rect>, canvas: Rect) -> Diagnostic {
    let warning = Diagnostic::warning(span, "nothing that is drawn is on the canvas");
    match shape {
        Some(shape) if shape.union(canvas) != canvas => warning
            .with_label(format!("this reaches {}", extent(shape)))
            .with_help(format!("the canvas goes {}; `canvas W H from X Y` moves it", extent(canvas))),
        _ => warning
            .with_label("this covers no pixel")
            .with_help("`filled` draws a polygon's outline too, so a flat or thin one still shows"),
    }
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

fn leaked(span: Span, fill: &Fill, gap: Gap, outline: Option<Span>) -> Diagnostic {
    let (Gap { from, to, between: [one, other], .. }, kind) =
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
