//! Clipping a polygon, and what is left of it.

use alloc::vec::Vec;

use super::hodgman::SutherlandHodgman;
use super::{Error, Order, Pass, Window, require_finite};
use crate::Position;

/// A vertex of a polygon that is being clipped.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Vertex {
    /// Where it is.
    pub position: Position,
    /// Where it came from.
    pub source: Source,
}

/// Where a vertex came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Source {
    /// The index of a vertex that was given.
    Original(usize),
    /// The index of a cut. Cuts are numbered from 0 as they are made, through all the passes.
    Cut(usize),
}

/// Where a cut was made.
///
/// On an edge of the given polygon it is between that edge's own ends. On an edge that an earlier pass laid
/// along the window's border, it is between that edge's ends, which may be earlier cuts.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Blend {
    /// The vertex at 0.
    pub from: Source,
    /// The vertex at 1.
    pub to: Source,
    /// How far it is from one to the other.
    pub fraction: f64,
}

/// What is left of a polygon.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Clipped {
    /// Its vertices; none if nothing is left. No position comes twice in a row, nor both first and last.
    pub vertices: Vec<Vertex>,
    /// Every cut, by its index, including those that a later pass removed.
    pub cuts: Vec<Blend>,
}

impl Clipped {
    /// A value, such as a colour, for each vertex. `original` gives that of a given vertex by its index,
    /// and `mix` that at a fraction of the way from one value to another.
    pub fn interpolate<T: Clone>(
        &self,
        original: impl Fn(usize) -> T,
        mix: impl Fn(T, T, f64) -> T,
    ) -> Vec<T> {
        let value = |source, at_cuts: &[T]| match source {
            Source::Original(index) => original(index),
            Source::Cut(index) => at_cuts[index].clone(),
        };
        let mut at_cuts = Vec::with_capacity(self.cuts.len());
        for cut in &self.cuts {
            at_cuts.push(mix(value(cut.from, &at_cuts), value(cut.to, &at_cuts), cut.fraction));
        }
        self.vertices.iter().map(|vertex| value(vertex.source, &at_cuts)).collect()
    }
}

impl Window {
    /// What is left of a polygon after all the [passes](Self::polygon_passes).
    pub fn clip_polygon(&self, vertices: &[Position], order: Option<Order>) -> Result<Clipped, Error> {
        let mut clipped = Clipped::default();
        for pass in self.polygon_passes(vertices, order)? {
            clipped.vertices = pass.output;
            clipped.cuts.extend(pass.cuts);
        }
        // The passes tell apart points that are too close for an `f64` to.
        clipped.vertices.dedup_by_key(|vertex| vertex.position);
        if matches!(clipped.vertices[..], [first, .., last] if first.position == last.position) {
            clipped.vertices.pop();
        }
        Ok(clipped)
    }

    /// Sutherland–Hodgman's passes, one for each edge, even when nothing is left.
    ///
    /// An upright rectangle's go in `order`, or else in [`Order::LRBT`]. Any other window's go in its own
    /// order, and giving one is an error.
    pub fn polygon_passes<'a>(
        &'a self,
        vertices: &'a [Position],
        order: Option<Order>,
    ) -> Result<impl Iterator<Item = Pass> + use<'a>, Error> {
        require_finite(vertices)?;
        if order.is_some() {
            self.require_rectangle()?;
        }
        Ok(SutherlandHodgman::new(self.borders_in(order.or(Some(Order::LRBT))), vertices))
    }
}
