//! Slips: small wrong versions of an algorithm.

use std::any::Any;
use std::rc::Rc;

use super::overlay::Spot;
use super::{Ground, PixelSet};

/// A family's algorithm as a student would program it.
pub trait Slips {
    /// Those that could have given these pixels. Some take their details from them.
    fn list(&self, found: &PixelSet) -> Vec<Slip>;

    /// Runs the program with some slips. `each` gets what it prints, in each way that a right program might
    /// print it; not at all, if these options have no such program.
    fn run(&self, slips: &[&Slip], ground: Ground<'_>, each: &mut dyn FnMut(&[Spot]));

    fn trials(&self) -> Option<&'static Trials> {
        None
    }
}

#[derive(Clone)]
pub struct Slip {
    /// Its name in reports. Several forms of one mistake share a name.
    pub cause: &'static str,
    /// What the program does.
    pub does: &'static str,
    /// What to change.
    pub change: &'static str,
    alter: Rc<Alteration>,
}

type Alteration = dyn Fn(&mut dyn Any);

impl Slip {
    pub fn new<Program: Any>(
        cause: &'static str,
        does: &'static str,
        change: &'static str,
        alter: impl Fn(&mut Program) + 'static,
    ) -> Self {
        let alter = Rc::new(move |program: &mut dyn Any| program.downcast_mut().into_iter().for_each(&alter));
        Self { cause, does, change, alter }
    }

    /// Another right way to write the program, which shows only beside a slip or another convention.
    pub fn style<Program: Any>(alter: impl Fn(&mut Program) + 'static) -> Self {
        Self::new("", "", "", alter)
    }

    pub fn is_style(&self) -> bool {
        self.cause.is_empty()
    }
}

pub fn with_slips<Program: Any>(mut program: Program, slips: &[&Slip]) -> Program {
    slips.iter().for_each(|slip| (slip.alter)(&mut program));
    program
}

/// The inputs that expose a statement's slips, and tell them apart.
pub struct Trials {
    pub statement: &'static str,
    /// Its options, if none are given.
    pub usual: &'static str,
    /// For each of its numbers, the names that stand for it. With none, the numbers are vertices.
    pub names: &'static [&'static [&'static str]],
    /// So many of its first numbers only place it, and are 0 for a program that is not told them.
    pub placing: usize,
    /// The kind of each case, and its numbers.
    pub cases: &'static [(&'static str, &'static [i32])],
}
