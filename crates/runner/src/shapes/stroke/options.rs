//! How widths, ends, corners, dashes and `wu` are written.

use std::sync::Arc;

use lang::Diagnostic;
use raster_core::Pen;
use raster_core::stroke::{Cap, Dash, Join};

use crate::model::form::{Choice, Group};
use crate::model::{Arguments, Outcome};

pub static GROUPS: [&Group; 8] = [&WIDTH, &ENDS, &CORNERS, &DASH, &DASHED, &DOTTED, &WU, &HALF_ENDS];

static WIDTH: Group =
    Group::lone(&[Choice::taking("width", &["N"], "the pixels within N/2 of the true shape")]);
#[rustfmt::skip]
static ENDS: Group = Group::new("end", None, &[
    Choice::of("butt", &Cap::Butt, "a wide stroke is cut straight across; ends are round otherwise"),
    Choice::of("square", &Cap::Square, "the same, half a width further on"),
]);
#[rustfmt::skip]
static CORNERS: Group = Group::new("corner", None, &[
    Choice::of("miter", &Join::Miter, "a wide stroke's sides meet; corners are round otherwise"),
    Choice::of("bevel", &Join::Bevel, "a straight line joins them"),
]);
static DASH: Group =
    Group::lone(&[Choice::taking("dash", &["MASK"], "text such as \"####..\", repeated along it")]);
static DASHED: Group = Group::lone(&[Choice::flag("dashed", "dash \"####..\"")]);
static DOTTED: Group = Group::lone(&[Choice::flag("dotted", "dash \"#.\"")]);
static WU: Group = Group::lone(&[Choice::flag("wu", "Wu's anti-aliased method")]);
static HALF_ENDS: Group = Group::lone(&[Choice::flag("halfends", "the same, with half weight at the ends")]);

pub enum Style {
    Pen(Pen),
    Wu { half_ends: bool },
}

impl Style {
    pub fn is_method(&self) -> bool {
        matches!(self, Self::Wu { .. })
    }
}

pub fn is_named(choices: &[&Choice]) -> bool {
    choices.iter().any(|choice| GROUPS.iter().any(|group| group.has(choice)))
}

/// None for the thin shape.
pub fn style(arguments: &mut dyn Arguments) -> Outcome<Option<Arc<Style>>> {
    if !is_named(arguments.choices()) {
        return Ok(None);
    }
    let span = arguments.span();
    let width = arguments.whole_operand(&WIDTH, Pen::MAX_WIDTH)?.unwrap_or(1);
    let mut pen = Pen::new(width).map_err(|error| Diagnostic::error(span, error.to_string()))?;
    (pen.cap, pen.join, pen.dash) =
        (arguments.chosen().unwrap_or_default(), arguments.chosen().unwrap_or_default(), dash(arguments)?);
    let is_thin = width == 1 && pen.dash.is_none();
    if !arguments.has(&WU) && !arguments.has(&HALF_ENDS) {
        return Ok((!is_thin).then(|| Arc::new(Style::Pen(pen))));
    }
    let is_rival = |group: &&&Group| {
        ["line method", "circle method", "ellipse method"].contains(&group.title) && arguments.has(group)
    };
    if let Some(rival) = arguments.form().groups.iter().find(is_rival) {
        return Err(Diagnostic::error(span, format!("two {}s at once: `wu` and another", rival.title))
            .with_help("keep one of them"));
    } else if !is_thin {
        return Err(Diagnostic::error(span, "`wu` draws a thin, solid line")
            .with_help("it does not go with `width` or a dash"));
    }
    Ok(Some(Arc::new(Style::Wu { half_ends: arguments.has(&HALF_ENDS) })))
}

fn dash(arguments: &mut dyn Arguments) -> Outcome<Option<Dash>> {
    if [&DASH, &DASHED, &DOTTED].iter().filter(|group| arguments.has(group)).count() > 1 {
        return Err(
            Diagnostic::error(arguments.span(), "two dash masks at once").with_help("keep one of them")
        );
    }
    let Some(index) = arguments.operand(&DASH) else {
        return Ok(arguments.has(&DASHED).then(Dash::dashed).or(arguments.has(&DOTTED).then(Dash::dotted)));
    };
    let (span, mask) = (arguments.span_of(index), arguments.text(index)?);
    let (bytes, dash) = (mask.len(), Dash::new(mask));
    arguments.budget().allocate(bytes, span)?;
    dash.map(Some)
        .map_err(|error| Diagnostic::error(span, error.to_string()).with_help("write one such as \"####..\""))
}
