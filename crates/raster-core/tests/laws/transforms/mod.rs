//! Transforms, against their definitions and worked exercises.

mod laws;
mod rounding;
mod worked;

use raster_core::Position;
use raster_core::transform::{Matrix, Operation, Step};

fn rotate(degrees: f64, about: (f64, f64)) -> Operation {
    Operation::Rotate { degrees, about: about.into() }
}

fn matrix(operation: Operation) -> Matrix {
    operation.matrix().unwrap()
}

fn steps(operation: Operation) -> Vec<Step> {
    operation.steps().unwrap().collect()
}

fn coordinates(point: Position) -> [f64; 2] {
    [point.x, point.y]
}

#[track_caller]
fn assert_near<const N: usize>(found: [f64; N], expected: [f64; N]) {
    let is_near = |(a, b): (&f64, f64)| (a - b).abs() <= 1e-10 * b.abs().max(1.0);
    assert!(found.iter().zip(expected).all(is_near), "{found:?} is not {expected:?}");
}
