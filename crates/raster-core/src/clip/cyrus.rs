//! Cyrus–Beck: the point P0 + t (P1 - P0) is inside an edge with outward normal N, through E, while
//! t N·(P1 - P0) <= N·(E - P0).

use alloc::vec::Vec;

use super::Step;
use super::border::{Border, Course};
use super::limits::{Inequality, Parametric};
use crate::Position;

pub(super) fn new(borders: Vec<&Border>, ends: [Position; 2]) -> Parametric<'_> {
    Parametric::new(borders, ends, inequality, Step::Normal)
}

fn inequality(border: &Border, line: &Course) -> Inequality {
    Inequality {
        normal: border.normal.clone(),
        numerator: border.depth(&line.start),
        denominator: border.normal.dot(&line.delta),
    }
}
