//! The sides of an upright rectangle, and the region codes that they define.

use core::fmt;
use core::ops::{BitAnd, BitOr};

/// A side of an upright rectangle. Top is the greater y, whichever way the picture shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Side {
    /// The least x.
    Left,
    /// The greatest x.
    Right,
    /// The least y.
    Bottom,
    /// The greatest y.
    Top,
}

/// The four sides in some order: that of cuts, of passes, or of the printed bits of a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Order([Side; 4]);

impl Order {
    /// Top, bottom, right, left: the usual order of a code's bits, and of Cohen–Sutherland's cuts.
    pub const TBRL: Self = Self([Side::Top, Side::Bottom, Side::Right, Side::Left]);
    /// Left, right, bottom, top: the usual order of Liang–Barsky's rows and Sutherland–Hodgman's passes.
    pub const LRBT: Self = Self([Side::Left, Side::Right, Side::Bottom, Side::Top]);

    /// `None` unless it names each side once.
    pub fn new(sides: &[Side]) -> Option<Self> {
        let sides: [Side; 4] = sides.try_into().ok()?;
        Self::LRBT.0.iter().all(|side| sides.contains(side)).then_some(Self(sides))
    }

    /// The sides, first to last.
    pub fn sides(self) -> impl Iterator<Item = Side> {
        self.0.into_iter()
    }
}

/// The sides that a point is beyond. It displays as four bits in the order [`Order::TBRL`], such as `1001`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Code(u8);

impl Code {
    pub(super) fn beyond(sides: impl Iterator<Item = Side>) -> Self {
        Self(sides.fold(0, |bits, side| bits | 1 << side as u8))
    }

    /// Whether this side's bit is set.
    pub fn has(self, side: Side) -> bool {
        self.0 & 1 << side as u8 != 0
    }

    /// Whether no bit is set, as for a point inside.
    pub fn is_zero(self) -> bool {
        self.0 == 0
    }

    /// As a number whose highest bit is the order's first side. Print it with `{:04b}`.
    pub fn bits(self, order: Order) -> u8 {
        order.sides().fold(0, |bits, side| bits << 1 | u8::from(self.has(side)))
    }
}

impl BitAnd for Code {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Code {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04b}", self.bits(Order::TBRL))
    }
}
