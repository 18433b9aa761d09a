//! The rows of Sutherland–Hodgman's tables.

use alloc::vec::Vec;

use super::{Blend, Edge, Vertex};

/// A polygon clipped by one edge of the window.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Pass {
    /// The window's edge.
    pub edge: Edge,
    /// The polygon before the pass.
    pub input: Vec<Vertex>,
    /// The polygon after it. No point comes twice in a row, nor both first and last.
    pub output: Vec<Vertex>,
    /// The cuts that it made. Their indices go on from those of the earlier passes.
    pub cuts: Vec<Blend>,
    /// For the edge that ends at each vertex of the input: its case, and how many vertices it output.
    pub(super) rows: Vec<(Case, u8)>,
}

/// One edge of the polygon, in one pass.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Visit<'a> {
    /// Where the edge starts.
    pub from: Vertex,
    /// Where it ends.
    pub to: Vertex,
    /// Which of them are inside.
    pub case: Case,
    /// What it adds to the pass's output. A cut that falls on a vertex is not added, and nor is a repeat.
    pub output: &'a [Vertex],
}

/// Where an edge of the polygon starts and ends. The border is inside.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Case {
    /// Inside to inside: output the end.
    Inside,
    /// Inside to outside: output the cut.
    Leaving,
    /// Outside to outside: output nothing.
    Outside,
    /// Outside to inside: output the cut, then the end.
    Entering,
}

impl Pass {
    /// A step for each edge of the input, starting with the one from its last vertex to its first.
    pub fn steps(&self) -> impl Iterator<Item = Visit<'_>> {
        let starts = self.input.last().into_iter().chain(&self.input);
        let mut rest = &self.output[..];
        starts.zip(&self.input).zip(&self.rows).map(move |((&from, &to), &(case, count))| {
            let output = rest.split_off(..usize::from(count)).unwrap_or_default();
            Visit { from, to, case, output }
        })
    }
}
