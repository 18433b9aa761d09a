//! What a built-in statement may ask of the interpreter.

use lang::Span;
use raster_core::{Color, Paint, Point, Position};

use super::budget::Budget;
use super::form::{Choice, Form, Group, Options, Setting};
use super::value::{Type, refused};
use super::{Outcome, number};

const MAX_RADIUS: f64 = (1 << 24) as f64;

/// One running statement's values, by index. Each is worked out when it is asked for. The compiler has
/// checked that there are as many numbers as the form names.
pub trait Arguments {
    fn form(&self) -> &'static Form;

    /// The whole statement, up to its block.
    fn span(&self) -> Span;

    /// How many values there are, besides those of options.
    fn count(&self) -> usize;

    /// The options that it names or implies, in the order of its form.
    fn choices(&self) -> &[&'static Choice];

    fn budget(&mut self) -> &mut Budget;

    fn span_of(&self, index: usize) -> Span;

    /// What the value is, where its spelling shows that.
    fn known_type(&self, index: usize) -> Option<Type>;

    /// False past the last value.
    fn is_number(&self, index: usize) -> bool;

    fn number(&mut self, index: usize) -> Outcome<f64>;

    /// Two numbers, rounded.
    fn point(&mut self, index: usize) -> Outcome<Point>;

    /// Two numbers, as they are.
    fn position(&mut self, index: usize) -> Outcome<Position>;

    /// The name of the point whose x this is.
    fn label(&self, index: usize) -> Option<&str>;

    /// The a, b and c of `ax + by + c = 0`, if the value is an equation.
    fn equation(&mut self, index: usize) -> Outcome<Option<[f64; 3]>>;

    /// Whether it is a colour, a tile or `none`.
    fn is_paint(&self, index: usize) -> bool;

    fn color(&mut self, index: usize) -> Outcome<Color>;

    /// `none` is a tile that is all clear.
    fn paint(&mut self, index: usize) -> Outcome<Paint>;

    fn text(&mut self, index: usize) -> Outcome<&str>;

    /// None if the value is not `uv(U, V)`.
    fn uv(&mut self, index: usize) -> Outcome<Option<[f64; 2]>>;

    /// Any value as `print` shows it.
    fn shown(&mut self, index: usize) -> Outcome<String>;
}

impl dyn Arguments + '_ {
    pub fn has(&self, option: &Group) -> bool {
        self.choices().iter().any(|choice| option.has(choice))
    }

    /// The index of an option's first value, if the option is given.
    pub fn operand(&self, option: &Group) -> Option<usize> {
        let place = self.choices().iter().position(|choice| option.has(choice))?;
        Some(
            self.count()
                + self.choices()[..place].iter().map(|choice| choice.operands().len()).sum::<usize>(),
        )
    }

    /// The value of an option that is a count.
    pub fn whole_operand(&mut self, option: &Group, most: u32) -> Outcome<Option<u32>> {
        let Some(index) = self.operand(option) else { return Ok(None) };
        let value = self.number(index)?;
        if (1.0..=most.into()).contains(&number::round(value)) {
            return Ok(Some(number::round(value) as u32));
        }
        Err(refused(
            value,
            self.span_of(index),
            format!("`{}` is from 1 to the limit of {most}", option.choices[0].name),
        ))
    }

    /// The value of the option of this type, if one is named.
    pub fn chosen<T: std::any::Any + Copy>(&self) -> Option<T> {
        self.choices().iter().find_map(|choice| Setting::on(choice).value())
    }

    /// The shape with the statement's options.
    #[inline]
    pub fn configured<Shape: Options>(&self, mut shape: Shape) -> Shape {
        self.choices().iter().for_each(|choice| shape.set(Setting::on(choice)));
        shape
    }

    /// Not yet rounded.
    pub fn radius(&mut self, index: usize) -> Outcome<f64> {
        let radius = self.number(index)?;
        let message = match number::round(radius) {
            ..0.0 => "a radius cannot be negative".to_owned(),
            0.0..=MAX_RADIUS => return Ok(radius),
            _ => format!("this radius is greater than the limit of {MAX_RADIUS}"),
        };
        Err(refused(radius, self.span_of(index), message))
    }
}
