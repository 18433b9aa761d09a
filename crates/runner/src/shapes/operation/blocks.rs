//! Operations that have a block. Each shape in it goes through them, the inner one first.

use std::sync::Arc;

use lang::Diagnostic;
use raster_core::transform::Matrix;

use super::clip::Way;
use super::{Clip, Stage, State, link};
use crate::model::{Arguments, Outcome};
use crate::shapes::Draft;
use crate::shapes::sketch::{Geometry, Nature};

pub struct Level {
    own: Vec<Stage>,
    /// Its own stages and those of the blocks round it, with each run of matrices multiplied.
    passes: Vec<Pass>,
    /// The product of all their matrices.
    product: Option<Matrix>,
    /// How many shapes were kept before it.
    kept: usize,
}

#[derive(Clone)]
enum Pass {
    Matrix(Matrix),
    /// With the window where it is in the picture, unless it is flattened there.
    Clip(Arc<Clip>, Option<Arc<Clip>>),
}

pub fn open(read: (Stage, usize), arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let span = arguments.span();
    let chain = link(read, arguments, draft)?
        .ok_or_else(|| Diagnostic::error(span, "`then` must be followed by an operation"))?;
    if let Some(place) = chain.paint.map(|(_, place)| place).or(chain.subject.map(|_| span)) {
        return Err(Diagnostic::error(place, "an operation with a block takes no paint, and no `of`")
            .with_help("it acts on the block's shapes, which keep their own paints"));
    }
    let outer = draft.operations.blocks.last();
    let (mut passes, mut product) =
        outer.map_or((Vec::new(), None), |outer| (outer.passes.clone(), outer.product));
    let mut own = chain.stages;
    for stage in own.iter_mut().rev() {
        match (&mut *stage, passes.last_mut()) {
            (Stage::Transform(_, matrix), Some(Pass::Matrix(next))) => *next = matrix.then(*next),
            (Stage::Transform(_, matrix), _) => passes.push(Pass::Matrix(*matrix)),
            (Stage::Clip(clip), _) => {
                Arc::make_mut(clip).way.get_or_insert(Way::Scissor);
                passes.push(Pass::Clip(
                    clip.clone(),
                    product.map_or(Some(clip.clone()), |product| clip.transformed(product)),
                ));
            }
        }
        if let Stage::Transform(_, matrix) = stage {
            product = Some(matrix.then(product.unwrap_or_default()));
        }
    }
    arguments.budget().spend(passes.len() as u64 / 8, span)?;
    arguments.budget().allocate(size_of_val(&passes[..]), span)?;
    draft.operations.blocks.push(Level { own, passes, product, kept: draft.sketches.originals.len() });
    Ok(())
}

pub fn close(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let (level, span) =
        (draft.operations.blocks.pop().expect("a block's end follows its start"), arguments.span());
    arguments.budget().release(size_of_val(&level.passes[..]));
    // From here on, an exercise sees the block's shapes where they are drawn.
    let own_shapes = &mut draft.sketches.originals[level.kept..];
    let image = draft.operations.image.as_mut().filter(|_| !own_shapes.is_empty());
    let image = image.map(|(image, history)| {
        *history = Default::default();
        image
    });
    for shape in own_shapes.iter_mut().chain(image) {
        for stage in &level.own {
            arguments.budget().spend(1 + stage.cost(&shape.geometry, shape.mould.nature()), span)?;
            stage.apply(&mut shape.geometry, shape.mould.nature());
        }
    }
    if draft.operations.blocks.is_empty() {
        draft.sketches.cut.clear();
    }
    Ok(())
}

impl State {
    #[inline]
    pub fn is_in_block(&self) -> bool {
        !self.blocks.is_empty()
    }

    pub fn depth(&self) -> usize {
        self.blocks.len()
    }

    /// The product of the transforms in all but the outermost so many blocks, if there is any.
    pub fn matrix_since(&self, depth: usize) -> Option<Matrix> {
        if depth == 0 {
            return self.blocks.last()?.product;
        }
        let stages = self.blocks[depth..].iter().rev().flat_map(|level| &level.own);
        stages
            .filter_map(|stage| if let Stage::Transform(_, matrix) = stage { Some(*matrix) } else { None })
            .reduce(Matrix::then)
    }

    #[inline]
    pub fn pass_through_blocks(
        &self,
        arguments: &mut dyn Arguments,
        geometry: &mut Geometry,
        nature: Nature,
    ) -> Outcome {
        match self.blocks.last().map(|level| &level.passes[..]) {
            None => {}
            Some([Pass::Matrix(matrix)]) => geometry.transform(*matrix),
            Some(passes) => pass_through(passes, arguments, geometry, nature)?,
        }
        Ok(())
    }
}

/// The innermost pass is the last.
fn pass_through(
    passes: &[Pass],
    arguments: &mut dyn Arguments,
    geometry: &mut Geometry,
    nature: Nature,
) -> Outcome {
    let (mut scissors, mut steps) = (Vec::new(), passes.len() as u64 / 4);
    for pass in passes.iter().rev() {
        match pass {
            Pass::Matrix(matrix) => geometry.transform(*matrix),
            Pass::Clip(clip, _) if clip.way_for(nature) != Way::Scissor => {
                steps += clip.cost(geometry, nature);
                clip.apply(geometry, nature);
            }
            Pass::Clip(_, Some(placed)) => scissors.push(placed.clone()),
            Pass::Clip(_, None) => geometry.clear(),
        }
    }
    geometry.scissors.extend(scissors);
    let span = arguments.span();
    arguments.budget().spend(steps, span)
}
