//! The commands so far, and what later statements need to know of them.

use lang::{Diagnostic, Span};
use raster_core::{Color, Paint, YAxis};

use super::sketch::{Sketches, Sketching};
use super::{Command, Stored, operation, polygon};
use crate::model::budget::reserve;
use crate::model::{Action, Arguments, Canvas, Outcome};

/// The middle of the warning about a fractional literal.
pub const ROUNDED: &str = " is rounded to ";
const MOST_WARNINGS: usize = 3;

#[derive(Default)]
pub struct Draft {
    pub commands: Vec<Command>,
    pub canvas: Option<Canvas>,
    pub(super) canvas_statement: Option<Span>,
    pub(super) first_drawing: Option<Span>,
    pub(super) pen: Pen,
    pub(super) latest_outline: Option<Color>,
    pub(super) polygons: polygon::State,
    pub(super) sketches: Sketches,
    pub(super) operations: operation::State,
    warnings: Vec<Diagnostic>,
}

pub(super) struct Pen(pub Paint);

impl Default for Pen {
    fn default() -> Self {
        Self(Paint::Solid(Color::BLACK))
    }
}

impl Draft {
    pub fn new(sketching: Sketching) -> Self {
        Self { sketches: Sketches::new(sketching), ..Self::default() }
    }

    /// Adds its own warnings, and takes back those about fractions that were not rounded after all.
    pub fn amend(&mut self, warnings: &mut Vec<Diagnostic>) {
        warnings.retain(|warning| {
            !(warning.message().contains(ROUNDED) && self.sketches.is_unrounded(warning.span()))
        });
        warnings.append(&mut self.warnings);
    }

    pub(super) fn warn(&mut self, warning: Diagnostic) {
        if self.warnings.len() < MOST_WARNINGS
            && self.warnings.iter().all(|earlier| earlier.span() != warning.span())
        {
            self.warnings.push(warning);
        }
    }

    pub(super) fn y_axis(&self) -> YAxis {
        self.canvas.map_or(YAxis::Up, |canvas| canvas.y_axis)
    }

    /// The paint at `index`, or the pen if the values end before it.
    #[inline]
    pub(super) fn paint(&self, arguments: &mut dyn Arguments, index: usize) -> Outcome<Paint> {
        if index < arguments.count() { arguments.paint(index) } else { Ok(self.pen.0.clone()) }
    }

    /// A boundary fill stops at the colour of the latest outline.
    #[inline]
    pub(super) fn note_outline(&mut self, paint: &Paint) {
        self.latest_outline = paint.solid().or(self.latest_outline);
    }

    #[inline]
    pub(super) fn add(&mut self, arguments: &mut dyn Arguments, action: Stored) -> Outcome {
        let span = arguments.span();
        arguments.budget().allocate(size_of::<Command>(), span)?;
        if !matches!(action, Stored::Question(..)) {
            self.first_drawing.get_or_insert(span);
        }
        reserve(&mut self.commands, 1, span)?;
        self.commands.push(Command { span, action });
        Ok(())
    }

    pub(super) fn ask(&mut self, arguments: &mut dyn Arguments, question: impl Action + 'static) -> Outcome {
        let span = arguments.span();
        arguments.budget().allocate(size_of_val(&question), span)?;
        self.add(arguments, Stored::Question(Box::new(question), false))
    }
}
