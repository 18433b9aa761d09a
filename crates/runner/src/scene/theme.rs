//! The colours of everything that is not the picture. Light, since a projector washes out dark ones.

use raster_core::Color;

pub const PAPER: Color = Color::WHITE;
pub const INK: Color = Color::from_u32(0x1f2933);
/// Axis numbers, and whatever else is read second.
pub const MUTED: Color = Color::from_u32(0x5c6877);
/// The edge of the picture.
pub const FRAME: Color = Color::from_u32(0x9aa5b1);

pub const BLUE: Color = Color::from_u32(0x1c6fd6);
pub const ORANGE: Color = Color::from_u32(0xf76707);
pub const PURPLE: Color = Color::from_u32(0x9c36b5);
pub const TEAL: Color = Color::from_u32(0x0c9488);
pub const RED: Color = Color::from_u32(0xd6232f);

/// How much paper covers the pixels under an operation's true shapes.
pub const VEIL: f64 = 0.7;
