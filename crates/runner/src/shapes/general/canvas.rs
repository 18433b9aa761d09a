//! `canvas`, and the `address` of a pixel on it.

use lang::Diagnostic;
use raster_core::{Color, Point, Rect, YAxis};

use crate::model::form::{Choice, Form, Group, Tail};
use crate::model::number::round;
use crate::model::value::{Shown, refused};
use crate::model::{Action, Arguments, Canvas, Ground, Outcome};
use crate::shapes::{Draft, Statement};

pub static CANVAS: Statement = Statement {
    form: Form {
        names: &["canvas"],
        numbers: &["W", "H"],
        tail: Tail::Optional("BACKGROUND"),
        groups: &[&FROM, &Y_DOWN],
        about: "Sets the picture's size, once, before any drawing. With no canvas the picture is white,\n\
                y points up, and it fits what is drawn.",
        example: "canvas 21 21 from -10 -10 ivory\ncircle 0 0 8",
        ..Form::BARE
    },
    run: canvas,
    block: None,
};

static FROM: Group =
    Group::lone(&[Choice::taking("from", &["X", "Y"], "the smallest coordinates; 0 0 if not given")]);
static Y_DOWN: Group = Group::lone(&[Choice::flag("ydown", "y grows downwards, as on a screen")]);

fn canvas(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let span = arguments.span();
    if let Some(earlier) = draft.canvas_statement.replace(span) {
        let error = Diagnostic::error(span, "a script has only one `canvas`").with_label("the second");
        return Err(if earlier == span {
            error.with_label("this runs twice")
        } else {
            error.with_related(earlier, "the first")
        });
    }
    if let Some(drawn) = draft.first_drawing {
        let error =
            Diagnostic::error(span, "`canvas` must come before any drawing").with_label("move this up");
        return Err(error.with_related(drawn, "this has drawn already"));
    }

    let (width, height) = (side(arguments, 0)?, side(arguments, 1)?);
    if !Canvas::allows(width as u64, height as u64) {
        let (side, pixels) = (Canvas::MAX_SIDE, Canvas::MAX_PIXELS);
        let message = format!("this canvas is larger than the limit of {side} a side and {pixels} pixels");
        let size = format!("this is {} by {}", Shown(width), Shown(height));
        return Err(
            Diagnostic::error(arguments.span_of(0).to(arguments.span_of(1)), message).with_label(size)
        );
    }
    let min = arguments.operand(&FROM).map_or(Ok(Point::default()), |index| arguments.point(index))?;
    let Some(max) = min.x.checked_add(width as i32 - 1).zip(min.y.checked_add(height as i32 - 1)) else {
        return Err(Diagnostic::error(
            span,
            format!("this canvas reaches past the greatest coordinate, {}", i32::MAX),
        ));
    };
    let background = if arguments.count() > 2 { arguments.color(2)? } else { Color::WHITE };
    let y_axis = if arguments.has(&Y_DOWN) { YAxis::Down } else { YAxis::Up };
    draft.canvas = Some(Canvas { bounds: Rect::new(min, max), y_axis, background });
    Ok(())
}

fn side(arguments: &mut dyn Arguments, index: usize) -> Outcome<f64> {
    let side = round(arguments.number(index)?);
    if side >= 1.0 {
        Ok(side)
    } else {
        Err(refused(side, arguments.span_of(index), "a canvas is at least 1 pixel wide and high"))
    }
}

pub static ADDRESS: Statement = Statement {
    form: Form {
        names: &["address"],
        numbers: &["X", "Y"],
        about: "Says where a pixel is in the frame buffer.",
        example: "canvas 16 8 ydown\naddress 5 3",
        ..Form::BARE
    },
    run: |arguments, draft| arguments.point(0).and_then(|point| draft.ask(arguments, Address(point))),
    block: None,
};

struct Address(Point);

impl Action for Address {
    fn needs_canvas(&self) -> bool {
        true
    }

    fn answer(&self, ground: Ground<'_>) -> Option<String> {
        ground.canvas.map(|canvas| address(self.0, canvas))
    }
}

fn address(point: Point, Canvas { bounds, y_axis, .. }: Canvas) -> String {
    if !bounds.contains(point) {
        return format!("{point} is off the canvas, so it has no address");
    }
    let top = if y_axis == YAxis::Up { bounds.max().y } else { bounds.min().y };
    let (row, width, column) = (point.y.abs_diff(top), bounds.width(), point.x.abs_diff(bounds.min().x));
    let address = u64::from(row) * width + u64::from(column);
    format!("the address of {point} is row * width + column = {row} * {width} + {column} = {address}")
}
