//! The transforms that questions ask for.

use super::step::Recipe;
use super::{Error, Matrix, Mirror, Step, viewport};
use crate::Position;

const ORIGIN: Position = Position::new(0.0, 0.0);

/// A transform, as a question states it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Operation {
    /// A move.
    Translate {
        /// Along x.
        x: f64,
        /// Along y.
        y: f64,
    },
    /// A change of size. A factor may be negative or zero.
    Scale {
        /// The factor along x.
        x: f64,
        /// The factor along y.
        y: f64,
        /// The point that stays.
        about: Position,
    },
    /// A turn.
    Rotate {
        /// From +x towards +y.
        degrees: f64,
        /// The point that stays.
        about: Position,
    },
    /// A reflection.
    Reflect(Mirror),
    /// Both shears at once.
    Shear {
        /// The move along x for each unit of y.
        x: f64,
        /// The move along y for each unit of x.
        y: f64,
        /// The point that stays.
        about: Position,
    },
    /// Any matrix, even one that flattens.
    Matrix(Matrix),
    /// Takes each corner of a window to the same corner of a viewport, so it can flip. It does not clip.
    Viewport {
        /// Two opposite corners.
        window: [Position; 2],
        /// Where they go.
        viewport: [Position; 2],
    },
}

impl Operation {
    /// The basic matrices, in the order applied: three about a pivot, and five for a slanted mirror.
    ///
    /// A move to or from the origin, or a turn onto an axis, is left out if it would do nothing. The
    /// operation's own step is always there. It fails exactly when [`matrix`](Self::matrix) does.
    pub fn steps(&self) -> Result<impl Iterator<Item = Step> + use<>, Error> {
        Ok(self.resolve()?.0.steps())
    }

    /// The product of the steps. That of a mirror or a viewport is computed exactly, and rounded once.
    pub fn matrix(&self) -> Result<Matrix, Error> {
        Ok(self.resolve()?.1)
    }

    fn resolve(&self) -> Result<(Recipe, Matrix), Error> {
        let about = |pivot, basic| {
            let recipe = Recipe::about(pivot, basic);
            (recipe, recipe.product())
        };
        let (recipe, product) = match *self {
            Self::Translate { x, y } => about(ORIGIN, Step::Translate(x, y)),
            Self::Scale { x, y, about: pivot } => about(pivot, Step::Scale(x, y)),
            Self::Rotate { degrees, about: pivot } => about(pivot, Step::Rotate(degrees)),
            Self::Shear { x, y, about: pivot } => about(pivot, Step::Shear(x, y)),
            Self::Matrix(matrix) => about(ORIGIN, Step::Matrix(matrix)),
            Self::Reflect(mirror) => mirror.resolve()?,
            Self::Viewport { window, viewport } => viewport::resolve(window, viewport)?,
        };
        if product.is_finite() { Ok((recipe, product)) } else { Err(Error::NotFinite) }
    }
}
