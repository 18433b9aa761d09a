//! Transforms and clipping. With no block an operation is an exercise on the latest shape; with one, it draws.

mod blocks;
mod clip;
mod exercise;
mod forms;
mod hodgman;
mod lines;
mod matrices;
mod results;
mod slips;
mod transforms;

use std::sync::Arc;

use lang::{Diagnostic, Span};
use raster_core::transform::{Matrix, Operation};
use raster_core::{Color, Paint};

pub use clip::Clip;
pub use forms::{CLIP, MATRIX, REFLECT, ROTATE, SCALE, SHEAR, THEN, TRANSLATE, VIEWPORT};

use super::polygon::PolygonMould;
use super::sketch::{Geometry, Look, Nature, Sketch};
use super::{Draft, Stored};
use crate::model::form::mistakes::{Written, one_too_many};
use crate::model::{Arguments, Drawing, Outcome};
use clip::Way;
use exercise::{Exercise, Problem};
use forms::{ROWS, Subject};

const IMAGE: Color = Color::rgb(255, 0, 0);
const WINDOW: Color = Color::rgb(192, 192, 192);
/// A slip is looked for in this many of the transforms that led to an image.
const MOST_RECALLED: usize = 8;

#[derive(Clone)]
pub enum Stage {
    Transform(Operation, Matrix),
    Clip(Arc<Clip>),
}

impl Stage {
    fn apply(&self, geometry: &mut Geometry, nature: Nature) {
        match self {
            Self::Transform(_, matrix) => geometry.transform(*matrix),
            Self::Clip(clip) => clip.apply(geometry, nature),
        }
    }

    fn cost(&self, geometry: &Geometry, nature: Nature) -> u64 {
        match self {
            Self::Transform(..) => {
                (geometry.points.len() / 16
                    + geometry.scissors.iter().map(|clip| 4 * clip.window.edges().len()).sum::<usize>())
                    as u64
            }
            Self::Clip(clip) => clip.cost(geometry, nature),
        }
    }

    /// The name of each point that it moves gets a prime.
    fn renames(&self, nature: Nature, geometry: &Geometry) -> bool {
        match self {
            Self::Transform(..) => true,
            Self::Clip(clip) => {
                nature == Nature::Lines && geometry.points.len() == 2 && clip.way_for(nature) != Way::Scissor
            }
        }
    }
}

/// The operations of one statement, as far as it has been read.
#[derive(Default)]
struct Chain {
    stages: Vec<Stage>,
    paint: Option<(Paint, Span)>,
    subject: Option<Subject>,
    is_for_rows: bool,
}

#[derive(Default)]
pub struct State {
    chain: Chain,
    blocks: Vec<blocks::Level>,
    /// The latest shape, if it is an image.
    image: Option<(Sketch, History)>,
}

/// How an image came from its original.
#[derive(Clone, Default)]
struct History {
    product: Option<Matrix>,
    /// The latest few transforms, the shape before them, and the product before them.
    recalled: Vec<Operation>,
    start: Option<(Arc<Geometry>, Matrix)>,
}

impl State {
    pub fn forget_image(&mut self) {
        self.image = None;
    }
}

/// Adds an operation to the statement's chain, and gives the chain if that was its last.
fn link(
    (stage, taken): (Stage, usize),
    arguments: &mut dyn Arguments,
    draft: &mut Draft,
) -> Outcome<Option<Chain>> {
    let (chain, count) = (&mut draft.operations.chain, arguments.count());
    if arguments.is_number(taken) || count > taken + 1 {
        let written =
            |index| Written { span: arguments.span_of(index), known_type: arguments.known_type(index) };
        return Err(one_too_many(arguments.form(), &(taken..count).map(written).collect::<Vec<_>>()));
    }
    if taken < count
        && let Some((_, first)) = chain.paint.replace((arguments.paint(taken)?, arguments.span_of(taken)))
    {
        return Err(Diagnostic::error(arguments.span_of(taken), "two paints at once")
            .with_label("the second")
            .with_related(first, "the first"));
    }
    chain.stages.push(stage);
    chain.subject = arguments.chosen().or(chain.subject);
    chain.is_for_rows |= arguments.has(&ROWS);
    Ok((!arguments.has(&THEN)).then(|| std::mem::take(chain)))
}

fn run(read: (Stage, usize), arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let Some(chain) = link(read, arguments, draft)? else { return Ok(()) };
    let (originals, span) = (draft.sketches.originals.len(), arguments.span());
    if let Some(image) = draft.operations.image.take().filter(|_| chain.subject.is_none()) {
        return pose(&chain, image, true, arguments, draft);
    } else if originals == 0 {
        if chain.subject.is_some() || chain.stages.iter().any(|stage| matches!(stage, Stage::Clip(_))) {
            return Err(Diagnostic::error(span, "this operation has nothing to act on")
                .with_help("draw a shape first, or put the shapes in a block after it"));
        }
        arguments.budget().allocate(size_of::<Problem>() + size_of_val(&chain.stages[..]), span)?;
        return draft.ask(arguments, Exercise::new(Problem::bare(&chain)));
    }
    let first = if chain.subject == Some(Subject::All) { 0 } else { originals - 1 };
    for index in first..originals {
        let original = draft.sketches.originals[index].clone();
        original.statements.iter().for_each(|&statement| draft.sketches.note_unrounded(statement));
        draft.commands[original.commands.clone()]
            .iter_mut()
            .for_each(|command| command.action.set_quiet(!original.names_method));
        pose(&chain, (original, History::default()), index == first, arguments, draft)?;
    }
    Ok(())
}

/// Adds the exercise on one shape, and then its image. The first of a statement's draws the windows.
fn pose(
    chain: &Chain,
    (shape, history): (Sketch, History),
    is_first: bool,
    arguments: &mut dyn Arguments,
    draft: &mut Draft,
) -> Outcome {
    let (span, nature) = (arguments.span(), shape.mould.nature());
    let (mut geometry, mut windows, mut earlier) = (shape.geometry.clone(), Vec::new(), history.clone());
    for stage in &chain.stages {
        arguments.budget().spend(1 + stage.cost(&geometry, nature), span)?;
        if let Stage::Clip(clip) = stage {
            if chain.subject != Some(Subject::All) {
                require_fitting(clip, nature, span)?;
            }
            windows.extend(
                is_first.then(|| outline_of(clip, arguments, draft)).transpose()?.into_iter().flatten(),
            );
        }
        earlier.add(stage, &geometry);
        stage.apply(&mut geometry, nature);
    }
    let is_renamed = chain.stages.iter().any(|stage| stage.renames(nature, &shape.geometry));
    geometry.labels.iter_mut().flatten().for_each(|label| label.primes += usize::from(is_renamed));
    let bytes = shape.geometry.bytes()
        + 2 * geometry.bytes()
        + size_of::<Problem>()
        + (chain.stages.len() + MOST_RECALLED) * size_of::<Stage>();
    arguments.budget().allocate(bytes, span)?;

    let mut look = shape.look.clone();
    let is_shaded = !geometry.colors.is_empty() || !geometry.uv.is_empty();
    match &chain.paint {
        None if is_shaded => {}
        paint => {
            (look.paint, look.is_repainted) =
                (paint.as_ref().map_or(Paint::Solid(IMAGE), |(paint, _)| paint.clone()), true)
        }
    }
    let problem = Problem {
        stages: chain.stages.clone(),
        is_for_rows: chain.is_for_rows,
        shows_matrices: is_first,
        before: history.product,
        history: earlier.clone(),
        shape: Some((shape.clone(), geometry.clone())),
        windows,
    };
    draft.add(arguments, Stored::other(Exercise::new(problem)))?;
    let mut drawn = geometry.clone();
    if look.is_repainted {
        drawn.colors.clear();
        drawn.uv.retain(|_| look.paint.solid().is_none());
    }
    draft.place(arguments, &mut drawn, &look, &*shape.mould, !shape.names_method)?;
    draft.operations.image = Some((Sketch { geometry, ..shape }, earlier));
    Ok(())
}

impl History {
    fn add(&mut self, stage: &Stage, before: &Geometry) {
        if self.recalled.len() == MOST_RECALLED || matches!(stage, Stage::Clip(_)) {
            (self.recalled, self.start) = (Vec::new(), None);
        }
        if let Stage::Transform(operation, matrix) = stage {
            let product = self.product.unwrap_or_default();
            self.start.get_or_insert_with(|| (Arc::new(before.clone()), product));
            self.recalled.push(*operation);
            self.product = Some(product.then(*matrix));
        }
    }
}

fn require_fitting(clip: &Clip, nature: Nature, span: Span) -> Outcome {
    let Some(way) = clip.way.filter(|way| !way.suits(nature)) else { return Ok(()) };
    let what = if way == Way::Hodgman { "polygons" } else { "lines" };
    Err(Diagnostic::error(span, format!("`{}` clips only {what}", way.word()))
        .with_help(format!("for the latest shape, use `{}`", clip.way_for(nature).word())))
}

/// A window's silver outline, as the open blocks place it. One that is beyond the limits is not drawn.
fn outline_of(
    clip: &Clip,
    arguments: &mut dyn Arguments,
    draft: &mut Draft,
) -> Outcome<Vec<Arc<dyn Drawing>>> {
    let mut geometry = Geometry { points: clip.corners(), ..Geometry::default() };
    if geometry.pixels().is_err() {
        return Ok(Vec::new());
    }
    let (first, look) =
        (draft.commands.len(), Look { paint: Paint::Solid(WINDOW), style: None, is_repainted: true });
    let (polygons, outline) = (std::mem::take(&mut draft.polygons), draft.latest_outline);
    draft.place(arguments, &mut geometry, &look, &PolygonMould::default(), true)?;
    (draft.polygons, draft.latest_outline) = (polygons, outline);
    Ok(draft
        .commands
        .drain(first..)
        .filter_map(|command| command.action.into_drawing())
        .map(Arc::from)
        .collect())
}
