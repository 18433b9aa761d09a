//! An ellipse or an arc that a transform has slanted.

use raster_core::arc::Closure;
use raster_core::{Band, Outline, Oval, Paint, Position, Rect, Shape, Span};

use crate::model::form::Options;
use crate::model::overlay::{Figure, place};
use crate::model::table::{Heading, Tables, coordinates};
use crate::model::{Action, Drawing, Figures, Ground, Steps};
use crate::shapes::slides::{self, Section};
use crate::shapes::stroke::{self, Outlined};

#[derive(Clone)]
pub struct OvalShape {
    pub oval: Oval,
    pub paint: Paint,
}

pub fn ideal(oval: Oval) -> Figures<'static> {
    const CHORDS: u32 = 72;
    let ((from, to), center, [u, v]) = (oval.angles(), oval.center(), oval.semi_diameters());
    let at = move |k: u32| {
        let (sin, cos) =
            raster_core::transform::sin_cos(from + (to - from) * f64::from(k) / f64::from(CHORDS));
        Position::new(center.x + u.x * cos + v.x * sin, center.y + u.y * cos + v.y * sin)
    };
    let corners = match oval.closure {
        _ if to - from == 360.0 => vec![],
        Closure::Chord => vec![at(0)],
        Closure::Open if !oval.filled => vec![],
        _ => vec![center, at(0)],
    };
    let points: Vec<_> = (0..=CHORDS).map(at).chain(corners).map(place).collect();
    Box::new((1..points.len()).map(move |end| Figure::Segment(points[end - 1], points[end])))
}

impl OvalShape {
    fn sections(&self) -> impl Iterator<Item = Section<'_>> {
        let (oval, [u, v]) = (self.oval, self.oval.semi_diameters().map(coordinates));
        let heading = Heading::new("Slanted ellipse", &["k", "x", "y"])
            .then(format!("{} + {u} cos t + {v} sin t", coordinates(oval.center())));
        stroke::outline_then_fill(heading, move || oval.steps(), oval.filled)
    }
}

impl Outlined for OvalShape {
    fn outline(&self) -> Outline<'_> {
        self.oval.into()
    }
}

impl Action for OvalShape {
    fn tables<'a>(&'a self, _: Ground<'a>) -> Tables<'a> {
        slides::tables(self.sections())
    }
}

impl Options for OvalShape {}

impl Drawing for OvalShape {
    fn draw(&self, band: &mut Band<'_>) {
        band.paint(&self.oval, &self.paint);
    }

    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        self.oval.cover(window, &mut sink);
    }

    fn extent(&self) -> Option<Rect> {
        self.oval.bounds()
    }

    fn steps(&self) -> Steps<'_> {
        slides::steps(self.sections())
    }

    fn ideal(&self) -> Figures<'_> {
        ideal(self.oval)
    }

    fn is_filled(&self) -> bool {
        self.oval.filled
    }
}
