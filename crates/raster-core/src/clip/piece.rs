//! Pieces of a line whose ends have region codes.

use super::border::Course;
use super::{Coded, End, Segment, Step, Test, Window};
use crate::Position;
use crate::exact::Exact;

/// The point at t on the original line.
#[derive(Clone, Debug)]
pub(super) struct Mark {
    pub t: Exact,
    pub coded: Coded,
}

impl Mark {
    pub fn new(window: &Window, course: &Course, t: Exact) -> Self {
        let exact = course.at(&t);
        let position = exact.rounded();
        let code = window.code_by(|border| border.place_computed(position, || exact.clone()));
        Self { t, coded: Coded { position, code } }
    }

    pub fn is_inside(&self) -> bool {
        self.coded.code.is_zero()
    }
}

/// Two marks, in the line's direction.
#[derive(Clone, Debug)]
pub(super) struct Piece(pub [Mark; 2]);

impl Piece {
    pub fn whole(window: &Window, [from, to]: [Position; 2]) -> Self {
        let mark = |t, position| Mark {
            t,
            coded: Coded { position, code: window.code_by(|border| border.place(position)) },
        };
        Self([mark(Exact::ZERO, from), mark(Exact::ONE, to)])
    }

    pub fn ends(&self) -> [Coded; 2] {
        self.0.each_ref().map(|mark| mark.coded)
    }

    pub fn test(&self) -> Test {
        Test::new(self.ends())
    }

    /// The steps that open a table: the code of each end, and what the two say together.
    pub fn opening(&self) -> Opening {
        let [first, second] = self.ends();
        [Step::Start(End::First, first), Step::Start(End::Second, second), Step::Test(self.test())]
            .into_iter()
    }

    pub fn segment(&self) -> Segment {
        Segment {
            ends: self.ends().map(|end| end.position),
            fractions: self.0.each_ref().map(|mark| mark.t.rounded()),
        }
    }
}

pub(super) type Opening = core::array::IntoIter<Step, 3>;
