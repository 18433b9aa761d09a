//! The classic raster algorithms, exact for every `i32` coordinate.
//!
//! A [`Shape`] is drawn into a [`FrameBuffer`]. With no method named, it takes a tuned path that gives
//! the textbook's pixels. Each shape also lists its `steps()`, one for each row of the textbook's table.
//!
//! ```
//! use raster_core::line::{Line, Step};
//! use raster_core::{Circle, Color, Fill, FrameBuffer, Paint, Point};
//!
//! let red = Color::rgb(255, 0, 0);
//! let mut frame = FrameBuffer::new(64, 48, Color::WHITE);
//! frame.draw(&Circle::new((32, 24), 10), Color::BLACK);
//! let painted = Fill::flood((32, 24)).paint(&mut frame, &Paint::Solid(red));
//! assert_eq!(painted.count(), 293);
//! assert_eq!(frame.get(Point::new(35, 27)), Some(red));
//!
//! let decisions: Vec<i64> = Line::new((1, 0), (3, 3))
//!     .steps()
//!     .filter_map(|step| match step {
//!         Step::Decision(decision) => Some(decision.value),
//!         _ => None,
//!     })
//!     .collect();
//! assert_eq!(decisions, [1, -1, 3]);
//! ```
//!
//! # Laws
//!
//! 1. Clipping never moves a pixel.
//! 2. Default lines, circles, discs and polygons cost what is visible of them; so do curves and strokes.
//! 3. A shape's steps plot exactly the pixels that drawing it does.
//! 4. Nothing overflows, recurses on the call stack or panics, except where a constructor says so.
//! 5. The same input gives the same pixels on every machine.
//!
//! Pixel centres sit on integers, and rounding is `floor(v + 1/2)`.

#![no_std]

extern crate alloc;

pub mod arc;
mod bisect;
mod bits;
mod blend;
pub mod clip;
mod color;
mod course;
pub mod curve;
mod error;
mod exact;
pub mod fill;
mod fine;
mod framebuffer;
mod geometry;
mod half_plane;
pub mod line;
mod outline;
mod paint;
pub mod polygon;
mod position;
mod sink;
pub mod spline;
pub mod stroke;
pub mod text;
pub mod transform;
mod vector;
pub mod wu;

pub use arc::{Arc, Oval};
pub use blend::{SoftShape, Weight};
pub use color::Color;
pub use curve::{Circle, Ellipse};
pub use error::ShapeError;
pub use fill::Fill;
pub use framebuffer::{Band, FrameBuffer, YAxis};
pub use geometry::{Point, Rect, Span};
pub use line::{Line, Polyline};
pub use outline::Outline;
pub use paint::{Paint, Tile};
pub use polygon::Polygon;
pub use position::Position;
pub use sink::Shape;
pub use spline::Spline;
pub use stroke::{Pen, Stroke};
pub use text::Text;
pub use wu::Wu;
