//! Clipping to a convex [`Window`]: of points, lines and polygons by their geometry, and of any shape by
//! its pixels.
//!
//! The border is inside. Every decision is exact for the numbers as written, so 0.1 is a tenth and
//! `1.0 / 3.0` a third. Every number reported is the `f64` nearest to the exact one.
//!
//! ```
//! use raster_core::Position;
//! use raster_core::clip::{Options, Step, Window};
//!
//! let window = Window::rectangle((0.1, 0.2), (5.0, 5.0))?;
//! let touching = window.clip_line((0.0, 0.3), (0.3, 0.0), Options::default())?;
//! assert_eq!(touching.map(|segment| segment.ends), Some([Position::new(0.1, 0.2); 2]));
//!
//! let codes: Vec<String> = window
//!     .line_steps((0.0, 0.0), (9.0, 3.0), Options::default())?
//!     .filter_map(|step| match step {
//!         Step::Start(_, end) => Some(end.code.to_string()),
//!         _ => None,
//!     })
//!     .collect();
//! assert_eq!(codes, ["0101", "0010"]);
//! # Ok::<(), raster_core::clip::Error>(())
//! ```

mod border;
mod code;
mod cohen;
mod convex;
mod cyrus;
mod hodgman;
mod liang;
mod limits;
mod line;
mod midpoint;
mod options;
mod pass;
mod piece;
mod polygon;
mod rows;
mod scissor;
mod step;
mod turn;
mod window;

use core::fmt;

pub use border::Edge;
pub use code::{Code, Order, Side};
pub use options::{Method, Options};
pub use pass::{Case, Pass, Visit};
pub use polygon::{Blend, Clipped, Source, Vertex};
pub use scissor::Scissor;
pub use step::{Coded, Cut, End, Halving, Keep, Kind, Limit, Segment, Step, Test, Verdict};
pub use window::Window;

/// Why there is no such window, or why it cannot clip this way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A coordinate is infinite or NaN.
    NotFinite,
    /// The window has no area: all its vertices are in one line.
    Flat,
    /// The window goes round once, but turns both ways.
    NotConvex,
    /// The window doubles back, or does not go round exactly once, as with a bow tie or a star.
    SelfCrossing,
    /// The method, an order of sides or a region code needs an upright rectangle.
    NotRectangle,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotFinite => "a coordinate is not finite",
            Self::Flat => "the window has no area",
            Self::NotConvex => "the window is not convex",
            Self::SelfCrossing => "the window crosses itself",
            Self::NotRectangle => "the window is not an upright rectangle",
        })
    }
}

impl core::error::Error for Error {}

fn require_finite(positions: &[crate::Position]) -> Result<(), Error> {
    if positions.iter().all(|position| position.is_finite()) { Ok(()) } else { Err(Error::NotFinite) }
}
