//! Midpoint subdivision: halve the line, and go on with the half that the region codes leave undecided.

use alloc::vec;
use alloc::vec::Vec;

use super::border::Course;
use super::line::Clipper;
use super::piece::{Mark, Opening, Piece};
use super::{Halving, Keep, Segment, Step, Test, Verdict, Window};
use crate::Position;
use crate::exact::Exact;

pub(super) struct Midpoint<'a> {
    window: &'a Window,
    course: Course,
    /// The line's length along its major axis.
    length: Exact,
    /// The pieces still to search; at most two.
    pending: Vec<Piece>,
    /// From the first point known to be inside to the last.
    visible: Option<Piece>,
    opening: Opening,
    k: usize,
}

impl<'a> Midpoint<'a> {
    pub fn new(window: &'a Window, ends: [Position; 2]) -> Self {
        let (course, whole) = (Course::written(ends), Piece::whole(window, ends));
        let length = course.delta.x.clone().abs().max(course.delta.y.clone().abs());
        let (opening, pending) = (whole.opening(), vec![whole.clone()]);
        let mut search = Self { window, course, length, pending, visible: None, opening, k: 0 };
        whole.0.iter().for_each(|end| search.note(end));
        search
    }

    /// Extends the visible part to a point, if that is inside.
    fn note(&mut self, mark: &Mark) {
        match &mut self.visible {
            _ if !mark.is_inside() => {}
            None => self.visible = Some(Piece([mark.clone(), mark.clone()])),
            Some(Piece([first, _])) if mark.t < first.t => *first = mark.clone(),
            Some(Piece([_, last])) => *last = mark.clone(),
        }
    }

    fn is_under_a_pixel(&self, Piece([first, second]): &Piece) -> bool {
        &(&second.t - &first.t) * &self.length < Exact::ONE
    }

    fn halve(&mut self, piece: Piece) -> Halving {
        let ends = piece.ends();
        let Piece([first, second]) = piece;
        let middle = Mark::new(self.window, &self.course, (&first.t + &second.t).halved());
        self.note(&middle);

        let undecided = |end| Test::new([end, middle.coded]).verdict == Verdict::Undecided;
        let keep = match ends.map(undecided) {
            [true, true] => Keep::Both,
            [true, false] => Keep::First,
            [false, true] => Keep::Second,
            [false, false] => Keep::Neither,
        };
        let halving = Halving { k: self.k, piece: ends, middle: middle.coded, keep };
        if matches!(keep, Keep::Second | Keep::Both) {
            self.pending.push(Piece([middle.clone(), second]));
        }
        if matches!(keep, Keep::First | Keep::Both) {
            self.pending.push(Piece([first, middle]));
        }
        self.k += 1;
        halving
    }
}

impl Clipper for Midpoint<'_> {
    fn step(&mut self) -> Option<Step> {
        if let Some(step) = self.opening.next() {
            return Some(step);
        }
        while let Some(piece) = self.pending.pop() {
            if piece.test().verdict == Verdict::Undecided && !self.is_under_a_pixel(&piece) {
                return Some(Step::Halving(self.halve(piece)));
            }
        }
        None
    }

    fn result(&self) -> Option<Segment> {
        self.visible.as_ref().map(Piece::segment)
    }
}
