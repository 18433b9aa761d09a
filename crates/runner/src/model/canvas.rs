//! The part of the plane that a picture shows.

use raster_core::{Color, FrameBuffer, Rect, YAxis};

use super::Error;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Canvas {
    pub bounds: Rect,
    pub y_axis: YAxis,
    pub background: Color,
}

impl Canvas {
    pub const MAX_SIDE: u64 = 32_768;
    pub const MAX_PIXELS: u64 = 1 << 28;

    /// Whether a canvas or an image may have this size.
    pub fn allows(width: u64, height: u64) -> bool {
        width <= Self::MAX_SIDE && height <= Self::MAX_SIDE && width * height <= Self::MAX_PIXELS
    }

    pub fn limit() -> String {
        format!("the limit is {} a side and {} pixels", Self::MAX_SIDE, Self::MAX_PIXELS)
    }

    /// An empty picture.
    pub fn blank(&self) -> Result<FrameBuffer, Error> {
        let (width, height) = (self.bounds.width(), self.bounds.height());
        // Asking first turns a lack of memory into a message, where allocating would abort.
        if Vec::<u32>::new().try_reserve_exact((width * height) as usize).is_err() {
            return Err(format!("there is not enough memory for a canvas of {width}×{height}").into());
        }
        Ok(FrameBuffer::with_bounds(self.bounds, self.y_axis, self.background))
    }
}
