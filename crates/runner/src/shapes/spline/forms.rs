//! How curves are written.

use std::sync::Arc;

use lang::Diagnostic;
use raster_core::spline::Knots;
use raster_core::{Position, Spline};

use super::{Basis, Recipe};
use crate::model::form::mistakes::{Written, one_too_many};
use crate::model::form::{Choice, Form, Group, Tail, joined};
use crate::model::table::Cell;
use crate::model::value::refused;
use crate::model::words::quoted;
use crate::model::{Arguments, Outcome};
use crate::shapes::{Draft, PAINT, Statement, stroke};

const MOST_SAMPLES: u32 = 1 << 20;
const POINTS: Tail = Tail::Many("X Y X Y …");

pub static BEZIER: Statement = Statement {
    form: Form {
        names: &["bezier", "bézier"],
        tail: POINTS,
        rounded: 0,
        groups: &GROUPS,
        about: "Draws a Bézier curve. It has 2 to 32 control points.",
        example: "bezier (0, 0) (4, 12) (16, 12) (20, 0) casteljau at 1/2",
        ..Form::BARE
    },
    run: |arguments, draft| curve(Basis::Bezier, arguments, draft),
    block: None,
};

pub static HERMITE: Statement = Statement {
    form: Form {
        names: &["hermite"],
        numbers: &["X0", "Y0", "X1", "Y1", "DX0", "DY0", "DX1", "DY1"],
        tail: PAINT,
        rounded: 0,
        groups: &GROUPS,
        about: "Draws a Hermite cubic. It takes the two ends, and then the tangents there.",
        example: "hermite (0, 0) (20, 0) (10, 40) (10, 40)",
        ..Form::BARE
    },
    run: |arguments, draft| curve(Basis::Hermite, arguments, draft),
    block: None,
};

pub static BSPLINE: Statement = Statement {
    form: Form {
        names: &["bspline"],
        tail: POINTS,
        rounded: 0,
        groups: &joined::<13>(&[&DEGREE, &KNOTS], &GROUPS),
        about: "Draws a B-spline. It is uniform and cubic, unless an option says otherwise.",
        example: "bspline (0, 0) (4, 12) (12, 12) (16, 0) (24, 8) open",
        ..Form::BARE
    },
    run: bspline,
    block: None,
};

static GROUPS: [&Group; 11] = joined(&[&METHOD, &AT, &SAMPLES], &stroke::GROUPS);

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Method {
    #[default]
    Bernstein,
    Casteljau,
}

#[rustfmt::skip]
pub static METHOD: Group = Group::new("curve method", Some("bernstein"), &[
    Choice::of("bernstein", &Method::Bernstein, "a sum of the control points, by their weights"),
    Choice::of("casteljau", &Method::Casteljau, "repeated interpolation; the same pixels"),
]);
pub static METHOD_ALONE: [&Group; 1] = [&METHOD];
static AT: Group = Group::lone(&[Choice::taking("at", &["T"], "one row of the table, which it prints")]);
static SAMPLES: Group =
    Group::lone(&[Choice::taking("samples", &["N"], "N + 1 rows, and the polyline through them")]);
static DEGREE: Group = Group::lone(&[Choice::taking("degree", &["N"], "3 if not given")]);
#[rustfmt::skip]
static KNOTS: Group = Group::new("knot vector", Some("uniform"), &[
    Choice::flag("uniform", "whole numbers, with t from 0"),
    Choice::of("open", &Open, "the same, repeated so that it reaches its ends"),
    Choice::taking("knots", &["LIST"], "text such as \"0 0 0 1 2 2 2\""),
]);

#[derive(Clone, Copy)]
struct Open;

fn bspline(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let degree = arguments.whole_operand(&DEGREE, Spline::MAX_DEGREE as u32)?.unwrap_or(3) as usize;
    let is_given = arguments.choices().iter().any(|choice| choice.name == "knots");
    let knots =
        arguments.operand(&KNOTS).filter(|_| is_given).map(|index| knots(arguments, index)).transpose()?;
    curve(Basis::BSpline { degree, is_open: arguments.chosen::<Open>().is_some(), knots }, arguments, draft)
}

fn knots(arguments: &mut dyn Arguments, index: usize) -> Outcome<Arc<[f64]>> {
    let span = arguments.span_of(index);
    let knot = |word: &str| {
        let (above, below) = word.split_once('/').unwrap_or((word, "1"));
        let value = above
            .replace('−', "-")
            .parse::<f64>()
            .ok()
            .zip(below.parse::<f64>().ok())
            .map(|(above, below)| above / below);
        value
            .filter(|value| value.is_finite())
            .ok_or_else(|| Diagnostic::error(span, format!("the knot {} is not a number", quoted(word))))
    };
    let words =
        arguments.text(index)?.split(|letter: char| letter.is_whitespace() || ",;[]{}()".contains(letter));
    words.filter(|word| !word.is_empty()).map(knot).collect()
}

fn curve(basis: Basis, arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let (form, span, count) = (arguments.form(), arguments.span(), arguments.count());
    let numbers = (0..count).take_while(|&index| arguments.is_number(index)).count().max(form.numbers.len());
    if numbers % 2 == 1 {
        let message = format!("control point {} has an X but no Y", numbers / 2 + 1);
        return Err(Diagnostic::error(arguments.span_of(numbers - 1), message).with_help(form.reminder()));
    } else if count > numbers + 1 {
        let written =
            |index| Written { span: arguments.span_of(index), known_type: arguments.known_type(index) };
        return Err(one_too_many(form, &(numbers..count).map(written).collect::<Vec<_>>()));
    }
    let is_hermite = matches!(basis, Basis::Hermite);
    let mut geometry = draft.geometry(arguments, if is_hermite { 2 } else { numbers / 2 })?;
    if is_hermite {
        geometry.arms.extend([arguments.position(4)?, arguments.position(6)?]);
    }
    let samples = arguments.whole_operand(&SAMPLES, MOST_SAMPLES)?;
    let work = samples.map_or(0, |samples| samples as usize * geometry.points.len());
    let degree = if let Basis::BSpline { degree, .. } = basis { degree } else { 1 };
    arguments.budget().spend((work + geometry.points.len() * degree.pow(3) / 16) as u64 / 4, span)?;
    arguments.budget().allocate(
        8 * samples.unwrap_or(0) as usize + size_of::<Position>() * degree * geometry.points.len(),
        span,
    )?;
    let at = arguments
        .operand(&AT)
        .map(|index| Ok((arguments.number(index)?, arguments.span_of(index))))
        .transpose()?;
    let recipe =
        Recipe { basis, method: arguments.chosen().unwrap_or_default(), at: at.map(|(t, _)| t), samples };
    if at.is_some() || geometry.points.len() < 2 {
        let (start, end) = recipe.spline(&geometry).map_err(|why| Diagnostic::error(span, why))?.domain();
        if let Some((t, place)) = at.filter(|(t, _)| !(start..=end).contains(t)) {
            return Err(refused(
                t,
                place,
                format!("t runs from {} to {} on this curve", Cell::from(start), Cell::from(end)),
            ));
        }
    }
    let paint = draft.paint(arguments, numbers)?;
    draft.sketch(arguments, geometry, paint, &recipe)
}

impl Basis {
    pub(super) fn knots(&self) -> Knots<'_> {
        match self {
            Self::BSpline { knots: Some(knots), .. } => Knots::Given(knots),
            Self::BSpline { is_open: true, .. } => Knots::Open,
            _ => Knots::Uniform,
        }
    }
}
