//! Reads each transform's numbers.

use lang::Diagnostic;
use raster_core::transform::{Matrix, Mirror, Operation};
use raster_core::{Position, YAxis};

use super::Stage;
use super::forms::ABOUT;
use crate::model::{Arguments, Outcome};
use crate::shapes::Draft;

type Read = Outcome<(Stage, usize)>;

fn stage(operation: Operation, taken: usize, arguments: &dyn Arguments) -> Read {
    let matrix = operation.matrix().map_err(|error| {
        Diagnostic::error(arguments.span(), error.to_string()).with_help(arguments.form().reminder())
    })?;
    Ok((Stage::Transform(operation, matrix), taken))
}

fn pivot(arguments: &mut dyn Arguments) -> Outcome<Position> {
    arguments.operand(&ABOUT).map_or(Ok(Position::default()), |index| arguments.position(index))
}

/// How many numbers it starts with, which must be one of these.
fn numbers(arguments: &dyn Arguments, allowed: &[usize], wanted: &str) -> Outcome<usize> {
    let count = (0..).take_while(|&index| arguments.is_number(index)).count();
    if allowed.contains(&count) {
        return Ok(count);
    }
    let (form, given) = (arguments.form(), crate::model::words::count(count as u64, "number"));
    Err(Diagnostic::error(arguments.span(), format!("`{}` takes {wanted}", form.name()))
        .with_label(format!("this has {given}"))
        .with_help(form.reminder()))
}

pub fn translate(arguments: &mut dyn Arguments, _: &Draft) -> Read {
    let Position { x, y } = arguments.position(0)?;
    stage(Operation::Translate { x, y }, 2, arguments)
}

pub fn scale(arguments: &mut dyn Arguments, _: &Draft) -> Read {
    let count = numbers(arguments, &[1, 2], "one factor, or two")?;
    let (x, y) = (arguments.number(0)?, arguments.number(count - 1)?);
    stage(Operation::Scale { x, y, about: pivot(arguments)? }, count, arguments)
}

pub fn rotate(arguments: &mut dyn Arguments, draft: &Draft) -> Read {
    let is_negated = arguments.chosen() == Some(draft.y_axis() == YAxis::Up);
    let degrees = arguments.number(0)? * if is_negated { -1.0 } else { 1.0 };
    stage(Operation::Rotate { degrees, about: pivot(arguments)? }, 1, arguments)
}

pub fn shear(arguments: &mut dyn Arguments, _: &Draft) -> Read {
    let Position { x, y } = arguments.position(0)?;
    stage(Operation::Shear { x, y, about: pivot(arguments)? }, 2, arguments)
}

pub fn reflect(arguments: &mut dyn Arguments, _: &Draft) -> Read {
    let equation = (arguments.count() > 0).then(|| arguments.equation(0)).transpose()?.flatten();
    let (mirror, taken) = match (arguments.chosen(), equation) {
        (Some(named), _) => (named, 0),
        (_, Some([a, b, c])) => (Mirror::Equation { a, b, c }, 1),
        _ => match numbers(arguments, &[2, 4], "an axis, a point, two points or an equation")? {
            2 => (Mirror::Point(arguments.position(0)?), 2),
            _ => (Mirror::Through(arguments.position(0)?, arguments.position(2)?), 4),
        },
    };
    stage(Operation::Reflect(mirror), taken, arguments)
}

pub fn matrix(arguments: &mut dyn Arguments, _: &Draft) -> Read {
    let count = numbers(arguments, &[6, 9], "two rows of three numbers, or three")?;
    let entries = (0..count).map(|index| arguments.number(index)).collect::<Outcome<Vec<f64>>>()?;
    if count == 9 && entries[6..] != [0.0, 0.0, 1.0] {
        return Err(Diagnostic::error(
            arguments.span_of(6).to(arguments.span_of(8)),
            "the last row must be 0 0 1",
        )
        .with_help("the matrix is for column vectors; if yours is for row vectors, give its columns"));
    }
    stage(Operation::Matrix(Matrix::new(std::array::from_fn(|index| entries[index]))), count, arguments)
}

pub fn viewport(arguments: &mut dyn Arguments, _: &Draft) -> Read {
    let (window, viewport) =
        ([arguments.position(0)?, arguments.position(2)?], [arguments.position(4)?, arguments.position(6)?]);
    stage(Operation::Viewport { window, viewport }, 8, arguments)
}
