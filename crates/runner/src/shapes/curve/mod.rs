//! Circles and ellipses.

mod arc;
mod circle_slips;
mod ellipse_slips;
mod key;
mod mould;
pub mod options;
mod oval;
mod overlay;
mod quality;
mod readings;
mod slips;
mod table;

use raster_core::{Band, Circle, Ellipse, Paint, Rect, Shape, Span, curve};

pub use arc::ARC;
pub use circle_slips::CIRCLES;
pub use ellipse_slips::ELLIPSES;

use super::{Draft, PAINT, Statement, Stored, stroke};
use crate::model::form::{Form, joined};
use crate::model::key::Key;
use crate::model::number::round;
use crate::model::overlay::{Figure, Overlay, spot};
use crate::model::slip::Slips;
use crate::model::table::{Heading, Row, Tables};
use crate::model::{
    Action, Arguments, Drawing, Figures, Ground, Outcome, Part, Quality, Reading, Step, Steps,
};
use table::Stage;

pub static CIRCLE: Statement = Statement {
    form: Form {
        names: &["circle"],
        numbers: &["X", "Y", "R"],
        tail: PAINT,
        groups: &joined::<14>(&options::CIRCLE_GROUPS, &stroke::GROUPS),
        about: "Draws a circle. Its centre is (X, Y) and its radius R; `circle r=7` and `d=14` work too.",
        example: "circle 0 0 10 midpoint\ncircle 0 0 4 filled red",
        ..Form::BARE
    },
    run: circle,
    block: None,
};

pub static ELLIPSE: Statement = Statement {
    form: Form {
        names: &["ellipse"],
        numbers: &["X", "Y", "A", "B"],
        tail: PAINT,
        groups: &joined::<12>(&options::ELLIPSE_GROUPS, &stroke::GROUPS),
        about: "Draws an ellipse. Its centre is (X, Y), and its semi-axes are A along x and B along y.",
        example: "ellipse 0 0 8 6",
        ..Form::BARE
    },
    run: ellipse,
    block: None,
};

fn circle(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    if draft.is_sketching() {
        return mould::sketch(arguments, draft, 1, None);
    }
    let circle = Circle::new(arguments.point(0)?, whole_radius(arguments, 2)?);
    add(Curve { kind: Kind::Circle(circle), paint: draft.paint(arguments, 3)? }, arguments, draft)
}

fn ellipse(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    if draft.is_sketching() {
        return mould::sketch(arguments, draft, 2, None);
    }
    let ellipse = Ellipse::new(arguments.point(0)?, whole_radius(arguments, 2)?, whole_radius(arguments, 3)?);
    add(Curve { kind: Kind::Ellipse(ellipse), paint: draft.paint(arguments, 4)? }, arguments, draft)
}

fn whole_radius(arguments: &mut dyn Arguments, index: usize) -> Outcome<i32> {
    Ok(round(arguments.radius(index)?) as i32)
}

#[inline]
fn add(curve: Curve, arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let curve = arguments.configured(curve);
    if !curve.is_filled() {
        draft.note_outline(&curve.paint);
    }
    draft.add(arguments, Stored::from(curve))
}

#[derive(Clone)]
pub struct Curve {
    kind: Kind,
    paint: Paint,
}

#[derive(Clone, Copy)]
enum Kind {
    Circle(Circle),
    Ellipse(Ellipse),
}

impl Kind {
    /// What the two have in common: the true shape, and whether it is filled or sealed.
    #[inline]
    fn as_ellipse(self) -> Ellipse {
        match self {
            Self::Circle(circle) => {
                let mut ellipse = Ellipse::new(circle.center, circle.radius, circle.radius);
                (ellipse.filled, ellipse.sealed) = (circle.filled, circle.sealed);
                ellipse
            }
            Self::Ellipse(ellipse) => ellipse,
        }
    }

    fn steps(self) -> Box<dyn Iterator<Item = curve::Step>> {
        match self {
            Self::Circle(circle) => Box::new(circle.steps()),
            Self::Ellipse(ellipse) => Box::new(ellipse.steps()),
        }
    }
}

impl Shape for Kind {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        match self {
            Self::Circle(circle) => circle.cover(window, sink),
            Self::Ellipse(ellipse) => ellipse.cover(window, sink),
        }
    }
}

impl Action for Curve {
    fn tables<'a>(&'a self, _: Ground<'a>) -> Tables<'a> {
        Box::new(table::stages(self.kind).into_iter().map(|stage| table::table(self.kind, stage)))
    }

    fn key(&self, _: Ground<'_>, most_rows: usize) -> Key {
        key::of(self.kind, most_rows)
    }
}

impl Drawing for Curve {
    #[inline]
    fn draw(&self, band: &mut Band<'_>) {
        match &self.kind {
            Kind::Circle(circle) => band.paint(circle, &self.paint),
            Kind::Ellipse(ellipse) => band.paint(ellipse, &self.paint),
        }
    }

    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        self.kind.cover(window, &mut sink);
    }

    #[inline]
    fn extent(&self) -> Option<Rect> {
        self.kind.as_ellipse().bounds()
    }

    fn steps(&self) -> Steps<'_> {
        Box::new(self.kind.steps().map(|step| Box::new(Round(self.kind, step)) as Box<dyn Step>))
    }

    fn ideal(&self) -> Figures<'_> {
        let Ellipse { center, a, b, .. } = self.kind.as_ellipse();
        Box::new(std::iter::once(Figure::Oval { center: spot(center), radii: (a.into(), b.into()) }))
    }

    fn is_filled(&self) -> bool {
        self.kind.as_ellipse().filled
    }

    fn is_opaque(&self) -> bool {
        self.is_filled() && self.paint.is_opaque()
    }

    /// A named method may walk from end to end.
    fn fixed_cost(&self) -> u64 {
        let walk = match self.kind {
            Kind::Circle(circle) => circle.method.map(|_| circle.radius),
            Kind::Ellipse(ellipse) => ellipse.method.map(|_| ellipse.a.max(ellipse.b)),
        };
        walk.map_or(0, |steps| steps.unsigned_abs().into())
    }

    fn quality(&self) -> Option<Quality> {
        Some(quality::of(self.kind))
    }

    fn other_readings(&self) -> Vec<Reading> {
        readings::of(self.kind)
    }

    fn slips(&self) -> Option<&dyn Slips> {
        Some(self)
    }
}

/// A step round a curve.
struct Round(Kind, curve::Step);

impl Step for Round {
    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        self.1.cover(window, &mut sink);
    }

    fn part(&self) -> Part {
        Part::named(Stage::of(&self.1).name())
    }

    fn heading(&self) -> Heading {
        table::heading(self.0, Stage::of(&self.1))
    }

    fn rows(&self) -> Vec<Row> {
        table::row(self.0, &self.1).into_iter().collect()
    }

    fn explain(&self, overlay: &mut Overlay, canvas: Rect) -> String {
        overlay::explain(overlay, &self.1, self.heading().decision(), canvas)
    }
}
