//! An operation with no block: its working, and the windows that it draws. Its image is the next command.

use std::sync::Arc;

use raster_core::transform::Matrix;
use raster_core::{Band, Rect, Span};

use super::clip::Way;
use super::{Chain, History, Stage, hodgman, lines, matrices, results, slips};
use crate::model::form::Options;
use crate::model::overlay::{Figure, Mark, Role};
use crate::model::solution::Solutions;
use crate::model::table::{Heading, Tables};
use crate::model::{Action, Comparison, Drawing, Ground, Steps};
use crate::shapes::sketch::{Geometry, Nature, Sketch};
use crate::shapes::slides::{self, Section, Slide};

#[derive(Clone)]
pub struct Problem {
    pub stages: Vec<Stage>,
    pub is_for_rows: bool,
    /// Of several shapes, only the first has them.
    pub shows_matrices: bool,
    /// The product of the earlier statements' transforms of this shape.
    pub before: Option<Matrix>,
    /// With this statement's.
    pub(super) history: History,
    /// And its image.
    pub shape: Option<(Sketch, Geometry)>,
    pub windows: Vec<Arc<dyn Drawing>>,
}

impl Problem {
    /// Transforms with no shape.
    pub(super) fn bare(chain: &Chain) -> Self {
        let mut history = History::default();
        chain.stages.iter().for_each(|stage| history.add(stage, &Geometry::default()));
        Self {
            stages: chain.stages.clone(),
            is_for_rows: chain.is_for_rows,
            shows_matrices: true,
            before: None,
            history,
            shape: None,
            windows: Vec::new(),
        }
    }

    pub fn nature(&self) -> Nature {
        self.shape.as_ref().map_or(Nature::Other, |(shape, _)| shape.mould.nature())
    }

    /// The product from the original shape on, if this statement has a transform.
    pub fn product(&self) -> Option<Matrix> {
        self.history.product.filter(|_| self.stages.iter().any(|stage| matches!(stage, Stage::Transform(..))))
    }

    pub fn has_clip(&self) -> bool {
        self.stages.iter().any(|stage| matches!(stage, Stage::Clip(_)))
    }

    /// Each stage, with the shape that it gets.
    pub fn inputs(&self) -> impl Iterator<Item = (&Stage, Geometry)> {
        let mut geometry = self.shape.as_ref().map(|(shape, _)| shape.geometry.clone()).unwrap_or_default();
        self.stages.iter().map(move |stage| {
            let input = geometry.clone();
            stage.apply(&mut geometry, self.nature());
            (stage, input)
        })
    }

    /// The same shape, under other stages.
    pub fn with(&self, stages: Vec<Stage>) -> Self {
        let mut changed = Self { stages, ..self.clone() };
        if let Some((shape, image)) = &mut changed.shape {
            let primes = image.labels.iter().flatten().map(|label| label.primes).max();
            *image = shape.geometry.clone();
            changed.stages.iter().for_each(|stage| stage.apply(image, shape.mould.nature()));
            image.labels.iter_mut().flatten().for_each(|label| label.primes = primes.unwrap_or(0));
        }
        changed
    }

    /// All but the result.
    pub fn working<'a>(&'a self) -> impl Iterator<Item = Section<'a>> {
        let last_transform = self
            .stages
            .iter()
            .rposition(|stage| matches!(stage, Stage::Transform(..)))
            .filter(|_| self.shows_matrices);
        self.inputs().enumerate().flat_map(
            move |(index, (stage, input))| -> Box<dyn Iterator<Item = Section<'a>> + 'a> {
                let Stage::Clip(clip) = stage else {
                    return Box::new(
                        (Some(index) == last_transform).then(|| matrices::section(self)).into_iter(),
                    );
                };
                match clip.way_for(self.nature()) {
                    _ if self.nature() == Nature::Point => {
                        Box::new(lines::of_point(clip, &input).into_iter())
                    }
                    Way::Line(method) => Box::new(lines::sections(clip, input, method)),
                    Way::Hodgman => Box::new(hodgman::sections(clip, input)),
                    Way::Scissor => Box::new(std::iter::empty()),
                }
            },
        )
    }

    pub fn sections(&self) -> impl Iterator<Item = Section<'_>> {
        self.working().chain(std::iter::once_with(|| results::section(self)).flatten())
    }
}

#[derive(Clone)]
pub struct Exercise(Arc<Problem>);

impl Exercise {
    pub fn new(problem: Problem) -> Self {
        Self(Arc::new(problem))
    }
}

impl Action for Exercise {
    fn tables<'a>(&'a self, _: Ground<'a>) -> Tables<'a> {
        slides::tables(self.0.sections())
    }

    fn answer(&self, _: Ground<'_>) -> Option<String> {
        Some(results::answer(&self.0))
    }

    fn notes(&self) -> Vec<Mark> {
        let windows = self.0.stages.iter().flat_map(|stage| match stage {
            Stage::Clip(clip) => lines::window_marks(clip, self.0.nature()),
            Stage::Transform(operation, _) => matrices::landmarks(operation),
        });
        windows.chain(matrices::room(&self.0)).filter(|_| self.0.shape.is_some()).collect()
    }

    fn solutions(&self) -> Option<Solutions<'_>> {
        Some(slips::solutions(&self.0))
    }

    fn unrounded(&self) -> Option<Vec<Figure>> {
        let ((shape, image), nature) = (self.0.shape.as_ref()?, self.0.nature());
        let marks =
            [&shape.geometry, image].into_iter().flat_map(|geometry| geometry.marks(nature, Role::Ideal));
        matches!(nature, Nature::Lines | Nature::Area).then(|| marks.map(|(_, figure)| figure).collect())
    }

    fn is_exercise(&self) -> bool {
        true
    }
}

impl Options for Exercise {}

impl Drawing for Exercise {
    fn draw(&self, band: &mut Band<'_>) {
        self.0.windows.iter().for_each(|window| window.draw(band));
    }

    fn spans(&self, window: Rect, sink: &mut dyn FnMut(Span)) {
        self.0.windows.iter().for_each(|outline| outline.spans(window, sink));
    }

    fn extent(&self) -> Option<Rect> {
        self.0.windows.iter().filter_map(|window| window.extent()).reduce(Rect::union)
    }

    fn steps(&self) -> Steps<'_> {
        let window = (!self.0.windows.is_empty()).then(|| {
            let slide = Slide {
                drawings: self.0.windows.clone(),
                ..Slide::saying("Draw the window; its border is inside".into())
            };
            Section::new(Heading::new("The window", &[]), [slide])
        });
        slides::steps(window.into_iter().chain(self.0.sections()))
    }

    fn fixed_cost(&self) -> u64 {
        self.0.shape.as_ref().map_or(0, |(shape, _)| 16 * shape.geometry.points.len() as u64)
    }

    fn comparison(&self) -> Option<Comparison> {
        results::comparison(&self.0)
    }
}
