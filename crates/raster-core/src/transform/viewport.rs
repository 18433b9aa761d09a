//! From a window to a viewport.

use super::step::Recipe;
use super::{Error, Matrix, Step};
use crate::Position;
use crate::exact::{Exact, Vector};

pub(super) fn resolve(window: [Position; 2], viewport: [Position; 2]) -> Result<(Recipe, Matrix), Error> {
    if !window.iter().chain(&viewport).all(|corner| corner.is_finite()) {
        return Err(Error::NotFinite);
    }
    let ([w0, w1], [v0, v1]) = (window.map(Vector::written), viewport.map(Vector::written));
    let (scale_x, move_x) = stretch([&w0.x, &w1.x], [&v0.x, &v1.x])?;
    let (scale_y, move_y) = stretch([&w0.y, &w1.y], [&v0.y, &v1.y])?;
    let recipe = Recipe { to: viewport[0], ..Recipe::about(window[0], Step::Scale(scale_x, scale_y)) };
    Ok((recipe, Matrix::new([scale_x, 0.0, move_x, 0.0, scale_y, move_y])))
}

/// The factor and the move that take one interval to another.
fn stretch([w0, w1]: [&Exact; 2], [v0, v1]: [&Exact; 2]) -> Result<(f64, f64), Error> {
    if w0 == w1 {
        return Err(Error::FlatWindow);
    }
    let factor = &(v1 - v0) / &(w1 - w0);
    Ok((factor.rounded(), (v0 - &(&factor * w0)).rounded()))
}
