//! Colours.

use core::fmt;

/// An opaque colour, stored as `0x00RRGGBB`. It displays as `#rrggbb`.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Color(u32);

impl Color {
    /// `#000000`.
    pub const BLACK: Self = Self(0);
    /// `#ffffff`.
    pub const WHITE: Self = Self(0xff_ffff);

    /// The colour with these channels.
    pub const fn rgb(red: u8, green: u8, blue: u8) -> Self {
        Self(u32::from_be_bytes([0, red, green, blue]))
    }

    /// The colour `0x00RRGGBB`; the top byte is ignored.
    pub const fn from_u32(value: u32) -> Self {
        Self(value & 0xff_ffff)
    }

    /// The colour as a frame buffer stores it.
    pub const fn to_u32(self) -> u32 {
        self.0
    }

    /// Red, green and blue.
    pub const fn channels(self) -> [u8; 3] {
        let [_, red, green, blue] = self.0.to_be_bytes();
        [red, green, blue]
    }
}

impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{:06x}", self.0)
    }
}

impl fmt::Debug for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
