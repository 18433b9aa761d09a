//! What an action covers, and how it is drawn.

use raster_core::{FrameBuffer, Paint, Point, Polyline, Rect, Shape, Span};

use crate::command::Action;

impl Action {
    /// Its paint, if it draws.
    pub fn paint(&self) -> Option<&Paint> {
        match self {
            Self::Point(_, paint)
            | Self::Line(_, paint)
            | Self::Circle(_, paint)
            | Self::Ellipse(_, paint)
            | Self::Polyline(_, paint)
            | Self::Polygon(_, paint)
            | Self::Fill(_, paint) => Some(paint),
            Self::Inside(..) | Self::Classify(_) | Self::Address(_) | Self::Print(_) => None,
        }
    }

    pub fn draws(&self) -> bool {
        self.paint().is_some()
    }

    /// Draws it. A seed fill needs the whole picture; anything else may be drawn band by band.
    #[inline]
    pub fn draw<Pixels: AsRef<[u32]> + AsMut<[u32]>>(&self, frame: &mut FrameBuffer<Pixels>) {
        match self {
            Self::Point(point, paint) => frame.paint(point, paint),
            Self::Line(line, paint) => frame.paint(line, paint),
            Self::Circle(circle, paint) => frame.paint(circle, paint),
            Self::Ellipse(ellipse, paint) => frame.paint(ellipse, paint),
            Self::Polyline(path, paint) => frame.paint(&path.polyline(), paint),
            Self::Polygon(rings, paint) => match &rings.shading {
                Some(shading) => rings.polygon().shade(frame, shading),
                None if rings.is_fill => frame.paint(&rings.polygon(), paint),
                None => rings.polygon().outlines().for_each(|outline| frame.paint(&outline, paint)),
            },
            Self::Fill(fill, paint) => drop(fill.paint(frame, paint)),
            Self::Inside(..) | Self::Classify(_) | Self::Address(_) | Self::Print(_) => {}
        }
    }

    /// The lines of a `polyline`, or of a polygon that is not filled.
    pub fn polylines(&self) -> Box<dyn Iterator<Item = Polyline<'_>> + '_> {
        match self {
            Self::Polyline(path, _) => Box::new(std::iter::once(path.polyline())),
            Self::Polygon(rings, _) if !rings.is_fill => Box::new(rings.polygon().outlines()),
            _ => Box::new(std::iter::empty()),
        }
    }
}

/// A seed fill depends on the picture, so here it stands for its seed alone.
impl Shape for Action {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        match self {
            Self::Point(point, _) => point.cover(window, sink),
            Self::Line(line, _) => line.cover(window, sink),
            Self::Circle(circle, _) => circle.cover(window, sink),
            Self::Ellipse(ellipse, _) => ellipse.cover(window, sink),
            Self::Polygon(rings, _) if rings.is_fill => rings.polygon().cover(window, sink),
            Self::Fill(fill, _) => fill.seed.cover(window, sink),
            _ => self.polylines().for_each(|polyline| polyline.cover(window, sink)),
        }
    }

    #[inline]
    fn bounds(&self) -> Option<Rect> {
        match self {
            Self::Point(point, _) => point.bounds(),
            Self::Line(line, _) => line.bounds(),
            Self::Circle(circle, _) => circle.bounds(),
            Self::Ellipse(ellipse, _) => ellipse.bounds(),
            Self::Polygon(rings, _) if rings.is_fill => rings.polygon().bounds(),
            Self::Fill(fill, _) => fill.seed.bounds(),
            _ => self.polylines().filter_map(|polyline| polyline.bounds()).reduce(Rect::union),
        }
    }
}

/// The pixels of a shape in a window; one may come more than once.
pub fn pixels_of(shape: &impl Shape, window: Rect) -> Vec<Point> {
    let mut pixels = Vec::new();
    shape.cover(window, &mut |span| pixels.extend(span.points()));
    pixels
}

/// The rectangle with a margin round it, as far as `i32` allows.
pub fn grown(rect: Rect, margin: i32) -> Rect {
    let (min, max) = (rect.min(), rect.max());
    Rect::new(
        (min.x.saturating_sub(margin), min.y.saturating_sub(margin)),
        (max.x.saturating_add(margin), max.y.saturating_add(margin)),
    )
}
