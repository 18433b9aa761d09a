//! A line of text in the picture.

use std::sync::Arc;

use lang::Diagnostic;
use raster_core::text::Align;
use raster_core::{Band, Paint, Point, Rect, Shape, Span, YAxis};

use super::general::written;
use super::sketch::{Geometry, Look, Mould};
use super::slides::{self, Section, Slide};
use super::{Draft, Statement, Stored};
use crate::model::form::{Choice, Form, Group, Options, Tail};
use crate::model::table::{Heading, Tables, row};
use crate::model::words::quoted;
use crate::model::{Action, Arguments, Drawing, Ground, Outcome, Steps};

pub static TEXT: Statement = Statement {
    form: Form {
        names: &["text"],
        numbers: &["X", "Y"],
        tail: Tail::Many("VALUE …"),
        rounded: 2,
        groups: &[&SIZE, &ALIGNMENT],
        about: "Writes in the picture what `print` would. (X, Y) is at the left of its baseline.",
        example: "text 0 0 \"r =\" 2*3 navy",
        ..Form::BARE
    },
    run: text,
    block: None,
};

static SIZE: Group = Group::lone(&[Choice::taking("size", &["N"], "enlarge the font N times")]);
#[rustfmt::skip]
static ALIGNMENT: Group = Group::new("alignment", Some("left"), &[
    Choice::of("left", &Align::Left, "X is its first column"),
    Choice::of("center", &Align::Center, "X is its middle"),
    Choice::of("right", &Align::Right, "X is its last column"),
]);

fn text(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let (geometry, count, span) = (draft.geometry(arguments, 1)?, arguments.count(), arguments.span());
    let end = count - usize::from(count > 2 && arguments.is_paint(count - 1));
    if end == 2 {
        return Err(
            Diagnostic::error(span, "`text` has nothing to write").with_help(arguments.form().reminder())
        );
    }
    let (string, paint) = (written(arguments, 2..end)?.into(), draft.paint(arguments, end)?);
    let size = arguments.whole_operand(&SIZE, raster_core::Text::MAX_SIZE)?.unwrap_or(1);
    let text = Text {
        anchor: Point::default(),
        string,
        size,
        align: arguments.chosen().unwrap_or_default(),
        y_axis: draft.y_axis(),
        paint,
    };
    if let Some(letter) = text.shape().missing().next() {
        let message =
            format!("the font has no {} (U+{:04X})", quoted(&letter.to_string()), u32::from(letter));
        draft.warn(
            Diagnostic::warning(span, message)
                .with_label("it is drawn as a box")
                .with_help("the font has Latin, Greek and Cyrillic letters"),
        );
    }
    // Text is no outline for a fill to stop at.
    let outline = draft.latest_outline;
    draft.sketch(arguments, geometry, text.paint.clone(), &text)?;
    draft.latest_outline = outline;
    Ok(())
}

#[derive(Clone)]
struct Text {
    anchor: Point,
    string: Arc<str>,
    size: u32,
    align: Align,
    y_axis: YAxis,
    paint: Paint,
}

impl Text {
    fn shape(&self) -> raster_core::Text<'_> {
        let mut text = raster_core::Text::new(self.anchor, &self.string, self.y_axis);
        text.align = self.align;
        text.sized(self.size).expect("the size was checked")
    }

    fn section(&self) -> Section<'_> {
        let heading =
            Heading::new("Text", &["k", "code", "left", "right"]).given("size", u64::from(self.size));
        let slides = self.shape().steps().enumerate().map(|(k, step)| {
            let (cell, code) = (step.bounds(), format!("U+{:04X}", u32::from(step.letter)));
            let sentence = format!("Copy the bitmap of {code}");
            Slide::new(row![k, code, cell.map(|cell| cell.min().x), cell.map(|cell| cell.max().x)], sentence)
                .plotting(&step)
        });
        Section::new(heading.then("each letter is a bitmap 6 wide and 10 high, times the size"), slides)
    }
}

impl Mould for Text {
    fn cast(&self, geometry: &Geometry, look: &Look) -> Result<Stored, String> {
        Ok(Stored::other(Self { anchor: geometry.pixel(0)?, paint: look.paint.clone(), ..self.clone() }))
    }
}

impl Action for Text {
    fn tables<'a>(&'a self, _: Ground<'a>) -> Tables<'a> {
        slides::tables([self.section()])
    }
}

impl Options for Text {}

impl Drawing for Text {
    fn draw(&self, band: &mut Band<'_>) {
        band.paint(&self.shape(), &self.paint);
    }

    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        self.shape().cover(window, &mut sink);
    }

    fn extent(&self) -> Option<Rect> {
        self.shape().bounds()
    }

    fn steps(&self) -> Steps<'_> {
        slides::steps([self.section()])
    }

    fn fixed_cost(&self) -> u64 {
        self.string.len() as u64
    }
}
