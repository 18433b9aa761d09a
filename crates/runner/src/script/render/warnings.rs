//! The warnings that only drawing can find.

use lang::{Diagnostic, Span};
use raster_core::fill::Region;
use raster_core::{FrameBuffer, Rect, Shape};
use rustc_hash::FxHashSet;

use crate::model::pixels::extent;
use crate::model::{Canvas, Drawing, Review, Spread};
use crate::script::Program;

pub struct Warnings<'a> {
    program: &'a Program,
    canvas: Canvas,
    found: Vec<Diagnostic>,
    /// Each source location warns once.
    warned: FxHashSet<Span>,
    a_spread_painted: bool,
}

impl<'a> Warnings<'a> {
    pub fn new(program: &'a Program, canvas: Canvas) -> Self {
        Self {
            program,
            canvas,
            found: program.warnings.clone(),
            warned: FxHashSet::default(),
            a_spread_painted: false,
        }
    }

    /// Looks at the command at `index`, which reaches `region` of the picture `before`.
    pub fn review(&mut self, index: usize, spread: &dyn Spread, before: &FrameBuffer, region: &Region) {
        let (earlier, statement) = (&&self.program.commands[..index], self.program.commands[index].span);
        let review = Review { statement, before, region, earlier, is_fitted: self.program.canvas.is_none() };
        self.a_spread_painted |= region.bounds().is_some();
        if !self.warned.contains(&statement)
            && let Some(warning) = spread.warning(&review)
        {
            self.warned.insert(statement);
            self.found.push(warning);
        }
    }

    pub fn finish(mut self, frame: &FrameBuffer) -> Vec<Diagnostic> {
        let (bounds, background) = (self.canvas.bounds, self.canvas.background.to_u32());
        let shapes = || {
            let commands = self.program.commands.iter().filter(|command| command.spread().is_none());
            commands.filter_map(|command| Some((command.span, command.drawing()?)))
        };
        let is_visible = |drawing: &dyn Drawing| {
            let mut visible = false;
            drawing.cover(bounds, &mut |_| visible = true);
            visible
        };
        if let Some((span, first)) = shapes().next()
            && !self.a_spread_painted
            && frame.pixels().iter().all(|&pixel| pixel == background)
            && !shapes().any(|(_, drawing)| is_visible(drawing))
        {
            self.found.push(nothing_visible(span, first.extent(), bounds));
        }
        self.found
    }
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
