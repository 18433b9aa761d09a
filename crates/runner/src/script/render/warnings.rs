//! The warnings that only drawing can find.

use std::cell::Cell;

use lang::{Diagnostic, Span};
use raster_core::fill::Region;
use raster_core::{FrameBuffer, Rect, Shape};
use rustc_hash::FxHashSet;

use crate::model::pixels::extent;
use crate::model::{Canvas, Commands, Drawing, Review, Spread};
use crate::script::Program;
use crate::shapes::Command;

/// Each seed fill may search the commands before it for the cause of a leak. Once they have together looked
/// at so many commands, a large one counting for several, they get only the latest few.
const MOST_LOOKS: u64 = 1 << 26;
const LATEST_FEW: usize = 16;

/// The commands that a seed fill may search.
struct Earlier<'a> {
    commands: &'a [Command],
    looks: &'a Cell<u64>,
}

impl<'a> Earlier<'a> {
    fn new(all: &'a [Command], looks: &'a Cell<u64>) -> Self {
        let first = if looks.get() < MOST_LOOKS { 0 } else { all.len().saturating_sub(LATEST_FEW) };
        Self { commands: &all[first..], looks }
    }
}

impl Commands for Earlier<'_> {
    fn count(&self) -> usize {
        self.commands.len()
    }

    fn drawing(&self, index: usize) -> Option<(Span, &dyn Drawing)> {
        let found = self.commands.drawing(index);
        self.looks.update(|looks| looks + 1 + found.map_or(0, |(_, drawing)| drawing.fixed_cost() / 8));
        found
    }
}

pub struct Warnings<'a> {
    program: &'a Program,
    canvas: Canvas,
    found: Vec<Diagnostic>,
    /// Each source location warns once.
    warned: FxHashSet<Span>,
    a_spread_painted: bool,
    looks: Cell<u64>,
}

impl<'a> Warnings<'a> {
    pub fn new(program: &'a Program, canvas: Canvas) -> Self {
        Self {
            program,
            canvas,
            found: program.warnings.clone(),
            warned: FxHashSet::default(),
            a_spread_painted: false,
            looks: Cell::new(0),
        }
    }

    /// Looks at the command at `index`, which reaches `region` of the picture `before`.
    pub fn review(&mut self, index: usize, spread: &dyn Spread, before: &FrameBuffer, region: &Region) {
        let earlier = &Earlier::new(&self.program.commands[..index], &self.looks);
        let statement = self.program.commands[index].span;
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::script::testing::program;

    #[test]
    fn searching_is_counted_and_then_cut_short() {
        let (commands, looks) =
            (program("for i from 1 to 99 { point i 0 }").commands, Cell::new(MOST_LOOKS - 1));
        let all = Earlier::new(&commands, &looks);
        assert_eq!((all.count(), all.drawing(0).unwrap().1.extent()), (99, commands[0].extent()));
        let few = Earlier::new(&commands, &looks);
        assert_eq!(few.count(), LATEST_FEW);
        assert_eq!(few.drawing(LATEST_FEW - 1).unwrap().1.extent(), commands[98].extent());
    }
}
