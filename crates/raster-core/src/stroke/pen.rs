//! How an outline is drawn.

use alloc::vec::Vec;

use super::Stroke;
use crate::{Outline, ShapeError};

/// The ends of a wide stroke.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cap {
    /// Half a disc.
    #[default]
    Round,
    /// Cut straight across at the end.
    Butt,
    /// Cut straight across, half a width beyond the end.
    Square,
}

/// The corners of a wide stroke.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Join {
    /// Part of a disc.
    #[default]
    Round,
    /// The outer sides run on until they meet. A mitre longer than 4 widths is a bevel.
    Miter,
    /// A straight line joins the ends of the outer sides.
    Bevel,
}

/// A mask that repeats along an outline. A sign is a pixel of a thin stroke, or one width of a wide one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Dash(Vec<bool>);

impl Dash {
    /// The mask with `#` for each sign that is drawn and `.` for each that is not.
    ///
    /// # Errors
    /// If it is empty, or has any other sign.
    pub fn new(mask: &str) -> Result<Self, ShapeError> {
        match mask.chars().find(|sign| !matches!(sign, '#' | '.')) {
            Some(sign) => Err(ShapeError::MaskSign(sign)),
            None if mask.is_empty() => Err(ShapeError::EmptyMask),
            None => Ok(Self::of(mask)),
        }
    }

    /// `####..`.
    pub fn dashed() -> Self {
        Self::of("####..")
    }

    /// `#.`.
    pub fn dotted() -> Self {
        Self::of("#.")
    }

    /// Whether sign number k along the outline, from 0, is drawn.
    pub fn draws(&self, k: u64) -> bool {
        self.0[(k % self.0.len() as u64) as usize]
    }

    pub(super) fn is_blank(&self) -> bool {
        !self.0.contains(&true)
    }

    fn of(mask: &str) -> Self {
        Self(mask.chars().map(|sign| sign == '#').collect())
    }
}

/// A width, ends, corners and dashes. The default draws the thin shape.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Pen {
    /// The ends, if it is wide.
    pub cap: Cap,
    /// The corners, if it is wide.
    pub join: Join,
    /// The mask, if it is dashed.
    pub dash: Option<Dash>,
    width: u32,
}

impl Pen {
    /// The greatest width.
    pub const MAX_WIDTH: u32 = 4096;

    /// A solid pen with round ends and corners.
    ///
    /// # Errors
    /// Unless the width is from 1 to [`MAX_WIDTH`](Self::MAX_WIDTH).
    #[inline]
    pub fn new(width: u32) -> Result<Self, ShapeError> {
        if (1..=Self::MAX_WIDTH).contains(&width) {
            Ok(Self { width, ..Self::default() })
        } else {
            Err(ShapeError::Width)
        }
    }

    /// The width, in pixels.
    #[inline]
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The shape that it draws along an outline.
    #[inline]
    pub fn stroke<'a>(&'a self, outline: impl Into<Outline<'a>>) -> Stroke<'a> {
        Stroke { outline: outline.into(), pen: self }
    }

    pub(super) fn draws(&self, k: u64) -> bool {
        self.dash.as_ref().is_none_or(|dash| dash.draws(k))
    }
}

impl Default for Pen {
    #[inline]
    fn default() -> Self {
        Self { cap: Cap::Round, join: Join::Round, dash: None, width: 1 }
    }
}
