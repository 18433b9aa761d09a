//! Shapes that are not yet rounded. A script that has labels, operations or strokes makes each shape as a
//! [`Geometry`], which a family's [`Mould`] casts into a drawing; any other script goes straight to the drawing.

mod geometry;
mod scissor;
mod unseen;

use std::ops::Range;
use std::sync::Arc;

use lang::{Diagnostic, Span};
use raster_core::{Paint, Position};
use rustc_hash::FxHashSet;

pub use geometry::{Geometry, Label, Nature};
pub use unseen::no_paint;

use super::stroke::{self, Style};
use super::{Draft, Stored, polygon};
use crate::model::budget::ALLOCATION;
use crate::model::overlay::Role;
use crate::model::{Arguments, Outcome};
use scissor::Scissored;
use unseen::{Notes, Unseen};

/// How much a script needs of its shapes' numbers.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sketching {
    #[default]
    No,
    InPassing,
    /// An exercise may come back to them.
    Kept,
}

/// All that a shape is besides its numbers and its look: its kind, its method and its options.
pub trait Mould: Keep {
    fn nature(&self) -> Nature {
        Nature::Other
    }

    /// The geometry has at least one point, and a path has one piece.
    fn cast(&self, geometry: &Geometry, look: &Look) -> Result<Stored, String>;

    /// The vertices that it adds to a polygon's block, if it is a curve: its pixels, or else unrounded ones.
    fn course(&self, _geometry: &Geometry, _as_pixels: bool) -> Option<Result<Vec<Position>, String>> {
        None
    }

    /// The numbers that a result has besides its points.
    fn sizes(&self, _geometry: &Geometry) -> Vec<(&'static str, f64)> {
        Vec::new()
    }

    /// Whether it has a table to show that it was asked for by name, besides a method's.
    fn is_asked(&self) -> bool {
        false
    }
}

pub trait Keep: Send + Sync {
    fn kept(&self) -> Arc<dyn Mould>;
}

impl<T: Mould + Clone + 'static> Keep for T {
    fn kept(&self) -> Arc<dyn Mould> {
        Arc::new(self.clone())
    }
}

#[derive(Clone)]
pub struct Look {
    pub paint: Paint,
    pub style: Option<Arc<Style>>,
    /// Whether the paint is an exercise's, and not the shape's own.
    pub is_repainted: bool,
}

/// A shape that an exercise may act on.
#[derive(Clone)]
pub struct Sketch {
    pub geometry: Geometry,
    pub look: Look,
    pub mould: Arc<dyn Mould>,
    pub names_method: bool,
    pub commands: Range<usize>,
    /// The statements that gave its numbers.
    pub statements: Vec<Span>,
}

#[derive(Default)]
pub struct Sketches {
    pub mode: Sketching,
    /// One serves every statement, so that a shape in passing takes no memory.
    spare: Option<Box<Geometry>>,
    /// Those that are no image.
    pub originals: Vec<Sketch>,
    /// The statements whose numbers an operation has used; and the latest, which a loop comes back to.
    unrounded: FxHashSet<Span>,
    latest_unrounded: Span,
    /// What the `clip` blocks under way have cut, since a fill there must not leak through the cuts.
    pub cut: Vec<Scissored>,
}

impl Sketches {
    pub fn new(mode: Sketching) -> Self {
        Self { mode, ..Self::default() }
    }

    #[inline]
    pub fn note_unrounded(&mut self, statement: Span) {
        if std::mem::replace(&mut self.latest_unrounded, statement) != statement {
            self.unrounded.insert(statement);
        }
    }

    pub fn is_unrounded(&self, value: Span) -> bool {
        self.unrounded.iter().any(|statement| statement.start <= value.start && value.end <= statement.end)
    }
}

impl Draft {
    #[inline]
    pub(super) fn is_sketching(&self) -> bool {
        self.sketches.mode != Sketching::No
    }

    /// A geometry of the first so many points among the arguments.
    #[inline]
    pub(super) fn geometry(
        &mut self,
        arguments: &mut dyn Arguments,
        points: usize,
    ) -> Outcome<Box<Geometry>> {
        let mut geometry = self.sketches.spare.take().unwrap_or_default();
        geometry.clear();
        (0..points).try_for_each(|point| geometry.read(arguments, 2 * point))?;
        Ok(geometry)
    }

    /// Adds a statement's shape.
    #[inline]
    pub(super) fn sketch(
        &mut self,
        arguments: &mut dyn Arguments,
        mut geometry: Box<Geometry>,
        paint: Paint,
        mould: &impl Mould,
    ) -> Outcome {
        let span = arguments.span();
        if polygon::takes_course(arguments, self, &geometry, mould)? {
            return Ok(());
        }
        let has_options = !arguments.choices().is_empty();
        let style = if has_options { stroke::style(arguments)? } else { None };
        let look = Look { paint, style, is_repainted: false };
        let names_method = has_options
            && (mould.is_asked()
                || look.style.as_ref().is_some_and(|style| style.is_method())
                || names_method(arguments));
        let (kept, first) =
            ((self.sketches.mode == Sketching::Kept).then(|| (*geometry).clone()), self.commands.len());
        if self.operations.is_in_block() {
            self.sketches.note_unrounded(span);
        }
        self.place(arguments, &mut geometry, &look, mould, self.operations.is_in_block() && !names_method)?;
        if let Some(geometry) = kept {
            arguments
                .budget()
                .allocate(geometry.bytes() + 2 * size_of::<Sketch>() + size_of_val(mould), span)?;
            let (mould, commands) = (mould.kept(), first..self.commands.len());
            self.sketches.originals.push(Sketch {
                geometry,
                look,
                mould,
                names_method,
                commands,
                statements: vec![span],
            });
            self.operations.forget_image();
        }
        self.sketches.spare = Some(geometry);
        Ok(())
    }

    /// Takes a shape through the blocks that are open, and adds what is left of it.
    #[inline]
    pub(super) fn place(
        &mut self,
        arguments: &mut dyn Arguments,
        geometry: &mut Geometry,
        look: &Look,
        mould: &(impl Mould + ?Sized),
        is_quiet: bool,
    ) -> Outcome {
        self.operations.pass_through_blocks(arguments, geometry, mould.nature())?;
        let is_unseen_image = geometry.is_image && unseen::is_none(&look.paint);
        if !geometry.labels.is_empty() && !is_unseen_image {
            let span = arguments.span();
            arguments.budget().allocate(4 * geometry.bytes(), span)?;
            self.ask(arguments, Notes(geometry.label_marks(Role::Vertex)))?;
        }
        if geometry.starts.is_empty() || mould.nature() != Nature::Lines {
            return if geometry.points.is_empty() {
                Ok(())
            } else {
                self.cast(arguments, geometry, look, mould, is_quiet)
            };
        }
        geometry.pieces().try_for_each(|piece| self.cast(arguments, &piece, look, mould, is_quiet))
    }

    #[inline]
    fn cast(
        &mut self,
        arguments: &mut dyn Arguments,
        geometry: &Geometry,
        look: &Look,
        mould: &(impl Mould + ?Sized),
        is_quiet: bool,
    ) -> Outcome {
        let (span, cast) = (arguments.span(), mould.cast(geometry, look));
        let stored = if unseen::is_none(&look.paint) && geometry.colors.is_empty() {
            let drawing =
                cast.ok().inspect(|stored| self.polygons.note(stored)).and_then(Stored::into_drawing);
            Stored::Question(Box::new(Unseen(drawing)), false)
        } else {
            let stored = cast.map_err(|why| Diagnostic::error(span, why))?;
            self.note_cast(&stored, look, mould.nature());
            if geometry.scissors.is_empty() {
                stored
            } else {
                self.scissored(arguments, stored, &geometry.scissors)?
            }
        };
        if !matches!(stored, Stored::Point(..) | Stored::Line(..) | Stored::Curve(..)) {
            let points = geometry.points.len();
            arguments.budget().allocate(40 * points + size_of_val(mould) + 8 * ALLOCATION, span)?;
        }
        self.add(arguments, stored)?;
        self.commands.last_mut().into_iter().for_each(|command| command.action.set_quiet(is_quiet));
        Ok(())
    }

    #[inline]
    fn note_cast(&mut self, stored: &Stored, look: &Look, nature: Nature) {
        let is_outline = match stored {
            Stored::Line(..) => true,
            other => {
                nature != Nature::Point
                    && other
                        .drawing()
                        .is_some_and(|drawing| !drawing.is_filled() && drawing.spread().is_none())
            }
        };
        if is_outline {
            self.note_outline(&look.paint);
        }
        self.polygons.note(stored);
    }
}

fn names_method(arguments: &dyn Arguments) -> bool {
    arguments.form().groups.iter().any(|group| group.is_method() && arguments.has(group))
}
