//! Screen pixels to paint on: boxes, and smooth strokes.

use raster_core::Color;

use crate::model::overlay::Spot;

/// A rectangle of screen pixels. It may be empty.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Area {
    pub left: i32,
    pub top: i32,
    /// One past the last column.
    pub right: i32,
    /// One past the last row.
    pub bottom: i32,
}

impl Area {
    pub fn new(left: i32, top: i32, width: i32, height: i32) -> Self {
        Self { left, top, right: left + width.max(0), bottom: top + height.max(0) }
    }

    pub fn width(self) -> i32 {
        (self.right - self.left).max(0)
    }

    pub fn height(self) -> i32 {
        (self.bottom - self.top).max(0)
    }

    pub fn is_empty(self) -> bool {
        self.width() == 0 || self.height() == 0
    }

    pub fn center(self) -> Spot {
        (f64::from(self.left + self.right) / 2.0, f64::from(self.top + self.bottom) / 2.0)
    }

    /// Smaller by so much on each side; larger if that is negative.
    pub fn inset(self, x: i32, y: i32) -> Self {
        Self::new(self.left + x, self.top + y, self.width() - 2 * x, self.height() - 2 * y)
    }

    pub fn intersection(self, other: Self) -> Self {
        let (left, top) = (self.left.max(other.left), self.top.max(other.top));
        Self::new(left, top, self.right.min(other.right) - left, self.bottom.min(other.bottom) - top)
    }

    /// The part of a segment that lies inside.
    pub fn cut(self, from: Spot, to: Spot) -> Option<(Spot, Spot)> {
        let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
        let axes = [(from.0, to.0, self.left, self.right), (from.1, to.1, self.top, self.bottom)];
        for (start, end, low, high) in axes {
            let (low, high) = (f64::from(low), f64::from(high));
            if start != end {
                let (one, other) = ((low - start) / (end - start), (high - start) / (end - start));
                (enter, leave) = (enter.max(one.min(other)), leave.min(one.max(other)));
            } else if start < low || high < start {
                return None;
            }
        }
        let at = |t: f64| (from.0 + t * (to.0 - from.0), from.1 + t * (to.1 - from.1));
        (enter <= leave).then(|| (at(enter), at(leave)))
    }
}

/// `over` on top of `under`, with an opacity out of 256.
#[inline]
pub fn blend(under: u32, over: Color, opacity: u32) -> u32 {
    let mix = |mask: u32| (((under & mask) * (256 - opacity) + (over.to_u32() & mask) * opacity) >> 8) & mask;
    mix(0xff_00ff) | mix(0x00_ff00)
}

#[derive(Clone, Default)]
pub struct Surface {
    pixels: Vec<u32>,
    area: Area,
    /// Nothing outside it is painted.
    clip: Area,
}

impl Surface {
    pub fn new(width: i32, height: i32) -> Self {
        let area = Area::new(0, 0, width, height);
        Self { pixels: vec![0; area.width() as usize * area.height() as usize], area, clip: area }
    }

    pub fn area(&self) -> Area {
        self.area
    }

    /// Row by row, as `0x00RRGGBB`.
    pub fn pixels(&self) -> &[u32] {
        &self.pixels
    }

    /// Runs `paint`, which can touch nothing outside `area`.
    pub fn within(&mut self, area: Area, paint: impl FnOnce(&mut Self)) {
        let outer = self.clip;
        self.clip = outer.intersection(area);
        paint(self);
        self.clip = outer;
    }

    /// The part of an area that may be painted.
    pub fn visible(&self, area: Area) -> Area {
        self.clip.intersection(area)
    }

    /// Each row of the visible part of an area, with its y.
    pub fn rows(&mut self, area: Area) -> impl Iterator<Item = (i32, &mut [u32])> {
        let (area, width) = (self.visible(area), self.area.width().max(1) as usize);
        let area = if area.is_empty() { Area::default() } else { area };
        let rows = self.pixels[area.top as usize * width..].chunks_exact_mut(width);
        (area.top..area.bottom).zip(rows.map(move |row| &mut row[area.left as usize..area.right as usize]))
    }

    pub fn fill(&mut self, area: Area, color: Color) {
        self.rows(area).for_each(|(_, row)| row.fill(color.to_u32()));
    }

    pub fn tint(&mut self, area: Area, color: Color, opacity: f64) {
        let opacity = (opacity * 256.0) as u32;
        for (_, row) in self.rows(area) {
            row.iter_mut().for_each(|pixel| *pixel = blend(*pixel, color, opacity));
        }
    }

    /// A border along the inside of an area.
    pub fn outline(&mut self, area: Area, thickness: i32, color: Color) {
        self.fill(Area { bottom: area.top + thickness, ..area }, color);
        self.fill(Area { top: area.bottom - thickness, ..area }, color);
        self.fill(Area { right: area.left + thickness, ..area }, color);
        self.fill(Area { left: area.right - thickness, ..area }, color);
    }

    /// A smooth line with round ends. With no length, it is a disc; narrower than a pixel, it is faint.
    pub fn stroke(&mut self, from: Spot, to: Spot, width: f64, color: Color) {
        let reach = width / 2.0 + 0.5;
        let margin = reach.ceil() as i32;
        let Some((from, to)) = self.clip.inset(-margin, -margin).cut(from, to) else { return };
        let (dx, dy) = (to.0 - from.0, to.1 - from.1);
        let inverse_square = 1.0 / (dx * dx + dy * dy).max(1e-12);
        let around = |one: f64, other: f64| {
            ((one.min(other) - reach).floor() as i32, (one.max(other) + reach).ceil() as i32)
        };
        let (top, bottom) = around(from.1, to.1);
        let band = self.visible(Area { top, bottom, ..self.clip });
        for (y, row) in self.rows(band) {
            let y = f64::from(y) + 0.5 - from.1;
            // Only where the line is within reach of this row.
            let x_at =
                |y: f64, flat: f64| from.0 + dx * if dy == 0.0 { flat } else { (y / dy).clamp(0.0, 1.0) };
            let (left, right) = around(x_at(y - reach, 0.0), x_at(y + reach, 1.0));
            for column in left.max(band.left)..right.min(band.right) {
                let x = f64::from(column) + 0.5 - from.0;
                let along = ((x * dx + y * dy) * inverse_square).clamp(0.0, 1.0);
                let (off_x, off_y) = (x - along * dx, y - along * dy);
                let coverage = (reach - (off_x * off_x + off_y * off_y).sqrt()).clamp(0.0, 1.0);
                let pixel = &mut row[(column - band.left) as usize];
                *pixel = blend(*pixel, color, (coverage * 256.0) as u32);
            }
        }
    }
}
