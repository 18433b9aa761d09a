//! Arcs, pies and chords.

use raster_core::arc::{Closure, Rim};
use raster_core::{Arc, Band, Outline, Oval, Paint, Rect, Shape, Span};

use super::options::{CIRCLE_GROUPS, ELLIPSE_GROUPS, FILLED};
use super::{Curve, Kind, key, mould, oval, table};
use crate::model::form::mistakes::{Written, one_too_many};
use crate::model::form::{Choice, Form, Group, Options, Setting, Tail, joined};
use crate::model::key::{Key, Need};
use crate::model::table::{Heading, Table, Tables};
use crate::model::{Action, Arguments, Drawing, Figures, Ground, Outcome, Steps};
use crate::shapes::slides::{self, Section};
use crate::shapes::stroke::{self, Outlined};
use crate::shapes::{Draft, Statement};

pub static ARC: Statement = Statement {
    form: Form {
        names: &["arc"],
        numbers: &["X", "Y", "R", "FROM", "TO"],
        tail: Tail::Mixed("PAINT"),
        rounded: 3,
        groups: &joined::<15>(&joined::<7>(&CIRCLE_GROUPS, &[&CLOSURE]), &stroke::GROUPS),
        about: "Draws a part of a circle. It runs from the direction FROM towards +y until TO, in degrees.\n\
                With two radii, `arc X Y A B FROM TO`, it is a part of an ellipse.",
        example: "arc 0 0 10 30 330 pie filled gold",
        ..Form::BARE
    },
    run: arc,
    block: None,
};

#[rustfmt::skip]
static CLOSURE: Group = Group::new("closure", None, &[
    Choice::of("pie", &Closure::Pie, "join both ends to the centre; the default with `filled`"),
    Choice::of("chord", &Closure::Chord, "join the ends to each other"),
]);

fn arc(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let radii = 1 + usize::from(arguments.is_number(5));
    if arguments.is_number(4 + radii) || arguments.count() > 5 + radii {
        let written =
            |index| Written { span: arguments.span_of(index), known_type: arguments.known_type(index) };
        return Err(one_too_many(
            arguments.form(),
            &(4 + radii..arguments.count()).map(written).collect::<Vec<_>>(),
        ));
    }
    let angles = [arguments.number(2 + radii)?, arguments.number(3 + radii)?];
    mould::sketch(arguments, draft, radii, Some(angles))
}

impl Kind {
    pub(super) fn rim(self) -> Rim {
        match self {
            Self::Circle(circle) => circle.into(),
            Self::Ellipse(ellipse) => ellipse.into(),
        }
    }
}

#[derive(Clone)]
pub struct ArcShape {
    pub arc: Arc,
    pub paint: Paint,
}

impl ArcShape {
    /// The outline of the whole curve.
    fn whole(&self) -> Curve {
        let kind = match self.arc.rim {
            Rim::Circle(circle) => Kind::Circle(circle),
            Rim::Ellipse(ellipse) => Kind::Ellipse(ellipse),
            _ => unreachable!("a rim is made from a kind"),
        };
        let mut whole = Curve { kind, paint: self.paint.clone() };
        whole.set(Setting { choice: &FILLED.choices[0], is_on: false });
        whole
    }

    fn sections(&self) -> impl Iterator<Item = Section<'_>> {
        let (arc, (from, to)) = (self.arc, self.arc.angles());
        let heading = Heading::new("Arc", &["k", "arc_x", "arc_y"]).given("from", from).given("to", to);
        let heading = heading.then("the pixels whose direction from the centre is between those, in order");
        stroke::outline_then_fill(heading, move || arc.steps(), arc.filled)
    }

    fn own_tables(&self) -> impl Iterator<Item = Table<'_>> {
        self.sections().map(Section::table)
    }
}

impl Outlined for ArcShape {
    fn outline(&self) -> Outline<'_> {
        self.arc.into()
    }
}

impl Action for ArcShape {
    fn tables<'a>(&'a self, _: Ground<'a>) -> Tables<'a> {
        let kind = self.whole().kind;
        Box::new(
            table::stages(kind)
                .into_iter()
                .map(move |stage| table::table(kind, stage))
                .chain(self.own_tables()),
        )
    }

    fn key(&self, _: Ground<'_>, most_rows: usize) -> Key {
        let mut key = key::of(self.whole().kind, most_rows);
        key.sheets.iter_mut().for_each(|sheet| sheet.need = Need::Optional);
        self.own_tables().for_each(|table| _ = key.add(table));
        key
    }
}

impl Options for ArcShape {
    fn groups(&self) -> &'static [&'static Group] {
        if matches!(self.arc.rim, Rim::Circle(_)) { &CIRCLE_GROUPS } else { &ELLIPSE_GROUPS }
    }

    fn set(&mut self, setting: Setting) {
        let mut whole = self.whole();
        whole.set(setting);
        (self.arc.rim, self.arc.filled) = (whole.kind.rim(), setting.flag(&FILLED, self.arc.filled));
    }

    fn holds(&self, setting: Setting) -> bool {
        if FILLED.has(setting.choice) {
            setting.is_flag(&FILLED, self.arc.filled)
        } else {
            self.whole().holds(setting)
        }
    }
}

impl Drawing for ArcShape {
    fn draw(&self, band: &mut Band<'_>) {
        band.paint(&self.arc, &self.paint);
    }

    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        self.arc.cover(window, &mut sink);
    }

    fn extent(&self) -> Option<Rect> {
        self.arc.bounds()
    }

    fn steps(&self) -> Steps<'_> {
        slides::steps(self.sections())
    }

    fn ideal(&self) -> Figures<'_> {
        oval::ideal(Oval::from(self.arc))
    }

    fn is_filled(&self) -> bool {
        self.arc.filled
    }
}
