//! Zooming and panning.

use raster_core::{FrameBuffer, Point, YAxis};

use super::input::Place;
use crate::model::overlay::Spot;
use crate::scene::surface::Area;
use crate::scene::view::View;

/// A picture of a few pixels is not fitted any larger than this.
const LARGEST_FITTED: f64 = 96.0;
/// Cell sizes, and their reciprocals.
const ZOOMS: [f64; 16] = [1., 2., 3., 4., 6., 8., 12., 16., 24., 32., 48., 64., 96., 128., 192., 256.];
/// So much of the picture stays in sight, however far it is dragged.
const KEPT_IN_SIGHT: i32 = 48;

/// A view in the picture's own terms, so that it outlasts a new canvas and a new window size.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Camera {
    /// The whole picture, at the greatest whole zoom that fits.
    #[default]
    Fitted,
    Placed {
        zoom: f64,
        /// The place in the picture that is in the middle of the area.
        center: Spot,
    },
}

impl Camera {
    pub fn view(self, frame: &FrameBuffer, area: Area) -> View {
        let Self::Placed { zoom, center } = self else {
            let zoom = View::fitting_zoom(frame.bounds(), (area.width(), area.height()), LARGEST_FITTED);
            return View::centered(frame, area, zoom);
        };
        let view = View { corner: (0, 0), ..View::centered(frame, area, zoom) };
        let (picture, at, middle) = (view.cells(view.bounds), view.to_screen(center), area.center());
        let corner = |wanted: f64, (low, high): (i32, i32), side: i32| {
            let kept = KEPT_IN_SIGHT.min(side).min(high - low);
            (wanted.round() as i32).min(high - kept).max(low + kept - side)
        };
        let left = corner(middle.0 - at.0, (area.left, area.right), picture.width());
        let top = corner(middle.1 - at.1, (area.top, area.bottom), picture.height());
        View { corner: (left, top), ..view }
    }

    /// The view, moved by some screen pixels.
    pub fn panned(view: &View, (dx, dy): (i32, i32)) -> Self {
        let (x, y) = view.area.center();
        Self::Placed { zoom: view.zoom, center: in_picture(view, (x - f64::from(dx), y - f64::from(dy))) }
    }

    /// The view, one size larger or smaller, with what is at `anchor` staying there.
    pub fn zoomed(view: &View, anchor: Spot, is_closer: bool) -> Self {
        let fitted = View::fitting_zoom(view.bounds, (view.area.width(), view.area.height()), 1.0);
        let mut zooms = ZOOMS.iter().rev().map(|zoom| zoom.recip()).chain(ZOOMS);
        let zoom = if is_closer {
            zooms.find(|&zoom| zoom > view.zoom).unwrap_or(view.zoom)
        } else {
            zooms.rfind(|&zoom| zoom < view.zoom).unwrap_or(view.zoom).max(fitted.min(view.zoom))
        };
        let (middle, shrink) = (view.area.center(), view.zoom / zoom);
        let toward_middle = |anchor: f64, middle: f64| anchor + (middle - anchor) * shrink;
        let center = (toward_middle(anchor.0, middle.0), toward_middle(anchor.1, middle.1));
        Self::Placed { zoom, center: in_picture(view, center) }
    }
}

/// The inverse of [`View::to_screen`].
fn in_picture(view: &View, (x, y): Spot) -> Spot {
    let (min, max) = (view.bounds.min(), view.bounds.max());
    let cells = |screen: f64, corner: i32| (screen - f64::from(corner)) / view.zoom - 0.5;
    let (column, row) = (cells(x, view.corner.0), cells(y, view.corner.1));
    (
        f64::from(min.x) + column,
        if view.y_axis == YAxis::Up { f64::from(max.y) - row } else { f64::from(min.y) + row },
    )
}

/// The middle of a screen pixel.
pub fn spot_of((x, y): Place) -> Spot {
    (f64::from(x) + 0.5, f64::from(y) + 0.5)
}

/// The picture's pixel under a screen pixel.
pub fn pixel_under(view: &View, place: Place) -> Option<Point> {
    let (screen, min, max) = (spot_of(place), view.bounds.min(), view.bounds.max());
    view.shown().cut(screen, screen)?;
    let (x, y) = in_picture(view, screen);
    Some(Point::new((x.round() as i32).clamp(min.x, max.x), (y.round() as i32).clamp(min.y, max.y)))
}
