//! The basic matrices.

use super::{Matrix, sin_cos};
use crate::Position;

/// One basic matrix. All but a translation and a given matrix leave the origin in place.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Step {
    /// A move along x and y.
    Translate(f64, f64),
    /// The factors of x and y.
    Scale(f64, f64),
    /// A turn in degrees, from +x towards +y.
    Rotate(f64),
    /// `y' = -y`.
    ReflectInXAxis,
    /// `x' = -x`.
    ReflectInYAxis,
    /// `x' = -x` and `y' = -y`.
    ReflectInOrigin,
    /// `Shear(shx, shy)` is `x' = x + shx*y` and `y' = y + shy*x`, at once.
    Shear(f64, f64),
    /// A matrix that was given by its entries.
    Matrix(Matrix),
}

impl Step {
    /// Its matrix.
    pub fn matrix(self) -> Matrix {
        let linear = |a, b, d, e| Matrix::new([a, b, 0.0, d, e, 0.0]);
        match self {
            Self::Translate(x, y) => Matrix::new([1.0, 0.0, x, 0.0, 1.0, y]),
            Self::Scale(x, y) => linear(x, 0.0, 0.0, y),
            Self::Rotate(degrees) => {
                let (sin, cos) = sin_cos(degrees);
                linear(cos, -sin, sin, cos)
            }
            Self::ReflectInXAxis => linear(1.0, 0.0, 0.0, -1.0),
            Self::ReflectInYAxis => linear(-1.0, 0.0, 0.0, 1.0),
            Self::ReflectInOrigin => linear(-1.0, 0.0, 0.0, -1.0),
            Self::Shear(x, y) => linear(1.0, x, y, 1.0),
            Self::Matrix(matrix) => matrix,
        }
    }
}

/// The textbook's pattern: move a point to the origin, turn, do the basic thing, turn back, move on.
#[derive(Clone, Copy, Debug)]
pub(super) struct Recipe {
    pub from: Position,
    pub degrees: f64,
    pub basic: Step,
    pub to: Position,
}

impl Recipe {
    pub fn about(pivot: Position, basic: Step) -> Self {
        Self { from: pivot, degrees: 0.0, basic, to: pivot }
    }

    /// In the order applied, without the moves and turns that would do nothing.
    pub fn steps(self) -> impl Iterator<Item = Step> {
        let Self { from, degrees, basic, to } = self;
        let shift = |x: f64, y: f64| (x != 0.0 || y != 0.0).then_some(Step::Translate(x + 0.0, y + 0.0));
        let turn = |degrees: f64| (degrees != 0.0).then_some(Step::Rotate(degrees));
        [shift(-from.x, -from.y), turn(-degrees), Some(basic), turn(degrees), shift(to.x, to.y)]
            .into_iter()
            .flatten()
    }

    pub fn product(self) -> Matrix {
        self.steps().map(Step::matrix).fold(Matrix::IDENTITY, Matrix::then)
    }
}
