//! Where a picture's pixels fall on the screen.

use raster_core::{FrameBuffer, Rect, YAxis};

use super::surface::Area;
use crate::model::overlay::Spot;

/// From this cell size on, a grid helps more than it hides.
const SMALLEST_RULED: f64 = 6.0;
/// Screen coordinates are cut to this, which is far outside any window and leaves `i32` room to add.
const FAR: f64 = (1 << 28) as f64;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    /// The part of the screen that the picture may use.
    pub area: Area,
    /// The side of a cell in screen pixels: a whole number, or one over a whole number.
    pub zoom: f64,
    pub bounds: Rect,
    pub y_axis: YAxis,
    /// The screen position of the picture's top left corner.
    pub corner: (i32, i32),
}

impl View {
    /// With the picture in the middle of the area.
    pub fn centered(frame: &FrameBuffer, area: Area, zoom: f64) -> Self {
        let spare = |room: i32, cells: usize| (room - (cells as f64 * zoom).ceil() as i32) / 2;
        let corner =
            (area.left + spare(area.width(), frame.width()), area.top + spare(area.height(), frame.height()));
        Self { area, zoom, bounds: frame.bounds(), y_axis: frame.y_axis(), corner }
    }

    /// The greatest zoom, up to `most`, at which a picture fits in a width and a height.
    pub fn fitting_zoom(bounds: Rect, (width, height): (i32, i32), most: f64) -> f64 {
        let ratio = |room: i32, cells: u64| f64::from(room.max(1)) / cells as f64;
        let zoom = ratio(width, bounds.width()).min(ratio(height, bounds.height()));
        if zoom >= 1.0 { zoom.floor().min(most) } else { 1.0 / (1.0 / zoom).ceil() }
    }

    /// Whether cells are large enough for a grid, and for marks inside them.
    pub fn has_large_cells(&self) -> bool {
        self.zoom >= SMALLEST_RULED
    }

    /// Where a place in the picture is on the screen.
    pub fn to_screen(self, (x, y): Spot) -> Spot {
        let (min, max) = (self.bounds.min(), self.bounds.max());
        let row = if self.y_axis == YAxis::Up { f64::from(max.y) - y } else { y - f64::from(min.y) };
        let along = |corner: i32, cells: f64| f64::from(corner) + (cells + 0.5) * self.zoom;
        (along(self.corner.0, x - f64::from(min.x)), along(self.corner.1, row))
    }

    /// The screen pixels of some cells.
    pub fn cells(&self, cells: Rect) -> Area {
        let [one, other] = [cells.min(), cells.max()].map(|at| self.to_screen((at.x.into(), at.y.into())));
        // The nudge keeps a reduced picture's rounding error from adding a row.
        let half = self.zoom / 2.0 - 1e-7;
        let low = |one: f64, other: f64| (one.min(other) - half).floor().clamp(-FAR, FAR) as i32;
        let high = |one: f64, other: f64| (one.max(other) + half).ceil().clamp(-FAR, FAR) as i32;
        Area {
            left: low(one.0, other.0),
            top: low(one.1, other.1),
            right: high(one.0, other.0),
            bottom: high(one.1, other.1),
        }
    }

    /// The part of the area that the picture covers.
    pub fn shown(&self) -> Area {
        self.cells(self.bounds).intersection(self.area)
    }
}
