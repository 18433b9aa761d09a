//! Reflections.

use super::step::Recipe;
use super::{Error, Matrix, Step};
use crate::Position;
use crate::exact::{Exact, Vector};
use crate::position::snap;

/// A line steeper than this meets the y axis so far away that moving it from there would lose digits.
const STEEP: f64 = 1e4;

/// What a shape is reflected in.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Mirror {
    /// The line y = 0.
    XAxis,
    /// The line x = 0.
    YAxis,
    /// A point, such as the origin.
    Point(Position),
    /// The line through two points.
    Through(Position, Position),
    /// The line `ax + by + c = 0`.
    Equation {
        /// The factor of x.
        a: f64,
        /// The factor of y.
        b: f64,
        /// The constant.
        c: f64,
    },
}

impl Mirror {
    pub(super) fn resolve(self) -> Result<(Recipe, Matrix), Error> {
        let (normal, constant) = match self {
            Self::XAxis => (Vector { x: Exact::ZERO, y: Exact::ONE }, Exact::ZERO),
            Self::YAxis => (Vector { x: Exact::ONE, y: Exact::ZERO }, Exact::ZERO),
            Self::Point(centre) => {
                let recipe = Recipe::about(centre, Step::ReflectInOrigin);
                return Ok((recipe, recipe.product()));
            }
            Self::Through(from, to) if from.is_finite() && to.is_finite() => {
                let from = Vector::written(from);
                let normal = (&Vector::written(to) - &from).turned_right();
                let constant = -normal.dot(&from);
                (normal, constant)
            }
            Self::Equation { a, b, c } if [a, b, c].iter().all(|number| number.is_finite()) => {
                (Vector::written(Position::new(a, b)), Exact::written(c))
            }
            Self::Through(..) | Self::Equation { .. } => return Err(Error::NotFinite),
        };
        if normal.x.is_zero() && normal.y.is_zero() {
            return Err(Error::NoMirrorLine);
        }
        let recipe = recipe(&normal, &constant);
        if recipe.from.is_finite() {
            Ok((recipe, product(&normal, &constant)))
        } else {
            Err(Error::NotFinite)
        }
    }
}

/// Moves the line's intercept to the origin, and turns the line onto the x axis.
fn recipe(Vector { x: a, y: b }: &Vector, c: &Exact) -> Recipe {
    let minus_over = |dividend: &Exact, divisor: &Exact| (-(dividend / divisor)).rounded();
    let x_intercept = || Position::new(minus_over(c, a), 0.0);
    if b.is_zero() {
        return Recipe::about(x_intercept(), Step::ReflectInYAxis);
    }
    let slope = minus_over(a, b);
    let intercept = if slope.abs() > STEEP { x_intercept() } else { Position::new(0.0, minus_over(c, b)) };
    Recipe { degrees: snap(libm::atan(slope).to_degrees()), ..Recipe::about(intercept, Step::ReflectInXAxis) }
}

/// `p' = p - 2 (n·p + c) n / (n·n)`, which needs no angle.
fn product(normal: &Vector, c: &Exact) -> Matrix {
    let half_square = normal.dot(normal).halved();
    let entry = |identity: Exact, row: &Exact, column: &Exact| {
        (&identity - &(&(row * column) / &half_square)).rounded()
    };
    let Vector { x: a, y: b } = normal;
    Matrix::new([
        entry(Exact::ONE, a, a),
        entry(Exact::ZERO, a, b),
        entry(Exact::ZERO, a, c),
        entry(Exact::ZERO, b, a),
        entry(Exact::ONE, b, b),
        entry(Exact::ZERO, b, c),
    ])
}
