//! How the window is shared out. As it shrinks the text gets smaller, and then the lesser parts go.

use raster_core::FrameBuffer;

use super::input::Place;
use crate::scene::axes::Margins;
use crate::scene::surface::Area;
use crate::scene::text::Font;

/// The least width and height at which each larger font is used.
const FONT_THRESHOLDS: [(i32, i32); 3] = [(860, 520), (1160, 660), (1800, 1000)];
/// The panel's width in characters, where there is room, and the least that is of any use.
const PANEL_COLUMNS: i32 = 42;
const FEWEST_PANEL_COLUMNS: i32 = 30;

/// A part that there is no room for is empty.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Layout {
    pub font: Font,
    small_font: Font,
    /// The picture with its axes.
    pub stage: Area,
    pub caption: Area,
    pub legend: Area,
    pub panel: Area,
    pub status: Area,
}

/// Takes a strip off the bottom of an area.
fn take_bottom(area: &mut Area, height: i32) -> Area {
    area.bottom -= height;
    Area::new(area.left, area.bottom, area.width(), height)
}

impl Layout {
    pub fn new((width, height): (i32, i32)) -> Self {
        let is_upright = height > width;
        let (long, short) = if is_upright { (height, width) } else { (width, height) };
        let sizes = FONT_THRESHOLDS.iter().filter(|least| long >= least.0 && short >= least.1).count();
        let font = Font::SMALLEST.larger(sizes as isize);
        let (small, mut stage) = (font.larger(-1), Area::new(0, 0, width, height));
        let if_taller = |least: i32, strip: i32| if height >= least { strip } else { 0 };

        let status = take_bottom(&mut stage, if_taller(120, small.height() + 14));
        let panel_width = (PANEL_COLUMNS * font.advance()).min(width * 45 / 100);
        let panel = if is_upright && height >= 480 && width >= FEWEST_PANEL_COLUMNS * font.advance() {
            take_bottom(&mut stage, height * 40 / 100)
        } else if !is_upright && height >= 200 && panel_width >= FEWEST_PANEL_COLUMNS * font.advance() {
            stage.right -= panel_width;
            Area::new(stage.right, 0, panel_width, stage.height())
        } else {
            Area::default()
        };
        let legend = take_bottom(&mut stage, if_taller(400, small.height() + 10));
        let caption = take_bottom(&mut stage, if_taller(170, 2 * font.height() + 8));
        Self { font, small_font: small, stage, caption, legend, panel, status }
    }

    /// A stage and nothing else, with this font for its axes.
    pub fn bare((width, height): (i32, i32), small_font: Font) -> Self {
        let (caption, legend, panel, status) = Default::default();
        let (font, stage) = (small_font.larger(1), Area::new(0, 0, width, height));
        Self { font, small_font, stage, caption, legend, panel, status }
    }

    /// For the axes, and whatever else is read second.
    pub fn small_font(&self) -> Font {
        self.small_font
    }

    /// The bar is the status line's top edge; anywhere near it will do.
    pub fn is_on_progress_bar(&self, (_, y): Place) -> bool {
        !self.status.is_empty() && y.abs_diff(self.status.top) <= 8
    }

    pub fn padding(&self) -> i32 {
        self.font.height() * 2 / 3
    }

    /// The part of the stage inside the axes; all of it, if they would leave too little.
    pub fn picture(&self, frame: &FrameBuffer) -> Area {
        let inside = Margins::new(frame.bounds(), frame.y_axis(), self.small_font()).inside(self.stage);
        if inside.width().min(inside.height()) >= 48 { inside } else { self.stage }
    }
}
