//! The commands so far, and what later statements need to know of them.

use lang::Span;
use raster_core::{Color, Paint};

use super::{Command, Stored, polygon};
use crate::model::budget::reserve;
use crate::model::{Action, Arguments, Canvas, Outcome};

#[derive(Default)]
pub struct Draft {
    pub commands: Vec<Command>,
    pub canvas: Option<Canvas>,
    pub(super) canvas_statement: Option<Span>,
    pub(super) first_drawing: Option<Span>,
    pub(super) pen: Pen,
    pub(super) latest_outline: Option<Color>,
    pub(super) polygons: polygon::State,
}

pub(super) struct Pen(pub Paint);

impl Default for Pen {
    fn default() -> Self {
        Self(Paint::Solid(Color::BLACK))
    }
}

impl Draft {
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
        if !matches!(action, Stored::Question(_)) {
            self.first_drawing.get_or_insert(span);
        }
        reserve(&mut self.commands, 1, span)?;
        self.commands.push(Command { span, action });
        Ok(())
    }

    pub(super) fn ask(&mut self, arguments: &mut dyn Arguments, question: impl Action + 'static) -> Outcome {
        let span = arguments.span();
        arguments.budget().allocate(size_of_val(&question), span)?;
        self.add(arguments, Stored::Question(Box::new(question)))
    }
}
