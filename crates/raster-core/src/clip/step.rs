//! The rows of the line clippers' tables.

use super::{Code, Edge};
use crate::Position;

/// One step of a line clipper.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Step {
    /// An end of the line and its code. `CohenSutherland` and `Midpoint` start with one for each end.
    Start(End, Coded),
    /// After the `Start`s, and again after each `Cut`.
    Test(Test),
    /// From `CohenSutherland`.
    Cut(Cut),
    /// From `LiangBarsky`, for each of the four sides.
    Inequality(Limit),
    /// From `CyrusBeck`, for each edge.
    Normal(Limit),
    /// From `Midpoint`.
    Halving(Halving),
    /// The last step of every method: what is left of the line, if anything.
    Done(Option<Segment>),
}

/// What is left of a line. It keeps the line's direction.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Segment {
    /// Its first end and its second; the same if the line only touches the window.
    pub ends: [Position; 2],
    /// How far along the line each end is, from 0 to 1.
    pub fractions: [f64; 2],
}

/// An end of a line. As a number it is the index into a pair of ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum End {
    /// Where the line starts.
    First,
    /// Where it stops.
    Second,
}

/// A point and its region code.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Coded {
    /// The point.
    pub position: Position,
    /// The code of the exact point.
    pub code: Code,
}

/// What the codes of two ends say.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Test {
    /// The ends as they are now.
    pub ends: [Coded; 2],
    /// The sides that both are beyond.
    pub and: Code,
    /// The sides that either is beyond.
    pub or: Code,
    /// What follows.
    pub verdict: Verdict,
}

/// The outcome of a [`Test`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Verdict {
    /// The OR is zero: both ends are inside.
    Accept,
    /// The AND is not zero: both ends are beyond one side.
    Reject,
    /// Neither, so the line has to be divided.
    Undecided,
}

/// An end moved to the line of one side.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Cut {
    /// The row, from 0.
    pub k: usize,
    /// The end that moved.
    pub end: End,
    /// The side that it was cut at.
    pub edge: Edge,
    /// The end before the cut.
    pub old: Coded,
    /// The end after it.
    pub new: Coded,
}

/// What one edge allows of `P0 + t (P1 - P0)`: `denominator * t <= numerator`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Limit {
    /// The edge.
    pub edge: Edge,
    /// Its outward normal N: as long as the edge for `CyrusBeck`, and of length 1 for `LiangBarsky`.
    pub normal: (f64, f64),
    /// `N · (E - P0)`, where E is on the edge. It is Liang–Barsky's q.
    pub numerator: f64,
    /// `N · (P1 - P0)`. It is Liang–Barsky's p.
    pub denominator: f64,
    /// Their quotient, which is Liang–Barsky's r; none if the line is parallel to the edge.
    pub t: Option<f64>,
    /// The point at that t, where the two lines cross.
    pub crossing: Option<Position>,
    /// Which way the line crosses.
    pub kind: Kind,
    /// The greatest entering t so far, and at least 0: Liang–Barsky's u1.
    pub enter: f64,
    /// The least leaving t so far, and at most 1: Liang–Barsky's u2.
    pub leave: f64,
    /// Whether the edges so far leave nothing. The remaining edges still have their steps.
    pub rejected: bool,
}

/// How a line meets the line of an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// The denominator is negative.
    Entering,
    /// The denominator is positive.
    Leaving,
    /// The denominator is zero, and the numerator is not negative.
    ParallelInside,
    /// The denominator is zero, and the numerator is negative.
    ParallelOutside,
}

/// A piece of the line divided at its middle.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Halving {
    /// The row, from 0.
    pub k: usize,
    /// The ends of the piece, in the line's direction.
    pub piece: [Coded; 2],
    /// Its middle.
    pub middle: Coded,
    /// Where the search goes on.
    pub keep: Keep,
}

/// The half of a piece that may still cross the border.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Keep {
    /// From the piece's first end to its middle.
    First,
    /// From its middle to its second end.
    Second,
    /// The middle is inside and both ends are outside. The first half is searched, then the second.
    Both,
    /// The codes reject both halves.
    Neither,
}

impl Test {
    pub(super) fn new(ends: [Coded; 2]) -> Self {
        let (and, or) = (ends[0].code & ends[1].code, ends[0].code | ends[1].code);
        let verdict = match (or.is_zero(), and.is_zero()) {
            (true, _) => Verdict::Accept,
            (_, false) => Verdict::Reject,
            _ => Verdict::Undecided,
        };
        Self { ends, and, or, verdict }
    }
}
