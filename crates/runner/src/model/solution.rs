//! The answer to an exercise whose result is numbers: vertices, a matrix, or the rows of a table.

use std::rc::Rc;

use raster_core::Position;
use raster_core::transform::Matrix;

use super::table::{Heading, Row};

pub type Solutions<'a> = Box<dyn Iterator<Item = Solution> + 'a>;

#[derive(Clone, Default)]
pub struct Solution {
    pub version: Version,
    /// The result. None if the exercise has no vertices, and empty if nothing is left.
    pub vertices: Option<Vec<Vertex>>,
    pub order: Order,
    /// The points that the question and the working have.
    pub known: Vec<Position>,
    /// The product of a transform, which is an answer by itself.
    pub matrix: Option<Matrix>,
    pub tables: Vec<(Heading, Vec<Row>)>,
    /// The table that is an answer by itself.
    pub main_table: Option<usize>,
    /// The same, with a row for each of some other values of the first column, if a question may choose those.
    pub resampled: Option<Resampled>,
    /// If there are any, a question asks for only some of them.
    pub measures: Vec<Measure>,
}

pub type Resampled = Rc<dyn Fn(&[f64]) -> Option<Solution>>;

/// An amount, in one of the units that it may be given in.
#[derive(Clone, Copy)]
pub struct Measure {
    pub value: f64,
    /// How that unit is written, if an answer is held to it.
    pub spellings: &'static [&'static str],
    /// Whether it is part of the question, which an answer may repeat.
    pub is_given: bool,
}

impl Solution {
    /// Whether both end in the same vertices and matrix, but for rounding error.
    pub fn has_result_of(&self, other: &Self) -> bool {
        let numbers = |solution: &Self| -> Vec<f64> {
            let vertices = solution.vertices.iter().flatten().flat_map(|vertex| [vertex.at.x, vertex.at.y]);
            vertices.chain(solution.matrix.into_iter().flat_map(|matrix| matrix.entries())).collect()
        };
        let (own, others) = (numbers(self), numbers(other));
        own.len() == others.len() && own.iter().zip(others).all(|(own, other)| (own - other).abs() < 1e-9)
    }
}

#[derive(Clone)]
pub struct Vertex {
    /// Its name, with no primes.
    pub label: Option<String>,
    pub at: Position,
}

/// In which orders the vertices may be listed.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Order {
    #[default]
    Fixed,
    EitherWay,
    Cycle,
}

#[derive(Clone, Default)]
pub enum Version {
    #[default]
    Right,
    /// Right, in a notation that gets this remark.
    Notation(String),
    Slip {
        cause: &'static str,
        does: &'static str,
        change: &'static str,
    },
}
