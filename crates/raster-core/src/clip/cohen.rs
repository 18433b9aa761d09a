//! Cohen–Sutherland: until the region codes accept or reject, cut an end that is outside.
//!
//! A cut is exactly on its side's line, and the other end is not beyond that side. So no side is used
//! twice, and there are at most four cuts.

use alloc::vec::Vec;

use super::border::{Border, Course};
use super::line::Clipper;
use super::piece::{Mark, Opening, Piece};
use super::{Cut, End, Segment, Step, Verdict, Window};
use crate::Position;

pub(super) struct CohenSutherland<'a> {
    window: &'a Window,
    /// In the order of cuts.
    borders: Vec<&'a Border>,
    course: Course,
    piece: Piece,
    opening: Opening,
    tested: bool,
    k: usize,
}

impl<'a> CohenSutherland<'a> {
    pub fn new(window: &'a Window, borders: Vec<&'a Border>, ends: [Position; 2]) -> Self {
        let (course, piece) = (Course::written(ends), Piece::whole(window, ends));
        Self { window, borders, course, opening: piece.opening(), piece, tested: true, k: 0 }
    }

    /// Cuts the first end that is outside, at the first side that it is beyond.
    fn cut(&mut self) -> Option<Cut> {
        let end = if self.piece.0[0].is_inside() { End::Second } else { End::First };
        let mark = &mut self.piece.0[end as usize];
        let old = mark.coded;
        let border =
            self.borders.iter().find(|border| border.edge.side.is_some_and(|side| old.code.has(side)))?;
        *mark = Mark::new(self.window, &self.course, self.course.meets(border));
        self.k += 1;
        Some(Cut { k: self.k - 1, end, edge: border.edge, old, new: mark.coded })
    }
}

impl Clipper for CohenSutherland<'_> {
    fn step(&mut self) -> Option<Step> {
        if let Some(step) = self.opening.next() {
            return Some(step);
        }
        let test = self.piece.test();
        if !self.tested {
            self.tested = true;
            Some(Step::Test(test))
        } else if test.verdict == Verdict::Undecided {
            self.tested = false;
            self.cut().map(Step::Cut)
        } else {
            None
        }
    }

    fn result(&self) -> Option<Segment> {
        (self.piece.test().verdict == Verdict::Accept).then(|| self.piece.segment())
    }
}
