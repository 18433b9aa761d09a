//! Any outline, drawn wide, dashed or anti-aliased.

mod options;
mod working;

use std::sync::Arc;

use raster_core::{Band, Outline, Paint, Rect, Shape, SoftShape, Span, Wu};

pub use options::{GROUPS, Style, is_named, style};
pub use working::outline_then_fill;

use super::Stored;
use super::sketch::Look;
use super::slides::{self, Section};
use crate::model::form::{Group, Options, Setting};
use crate::model::key::Key;
use crate::model::overlay::Mark;
use crate::model::solution::Solutions;
use crate::model::table::Tables;
use crate::model::{Action, Drawing, Figures, Ground, Steps};

pub trait Outlined: Drawing + Clone + 'static {
    fn outline(&self) -> Outline<'_>;
}

impl Look {
    /// The shape in this style. `thin` stores it if there is none.
    #[inline]
    pub fn stroked<T: Outlined>(&self, shape: T, thin: impl FnOnce(T) -> Stored) -> Stored {
        match &self.style {
            None => thin(shape),
            style => Stored::other(Stroked { shape, style: style.clone(), paint: self.paint.clone() }),
        }
    }
}

#[derive(Clone)]
struct Stroked<T> {
    shape: T,
    /// None once another method has taken the place of `wu`.
    style: Option<Arc<Style>>,
    paint: Paint,
}

impl<T: Outlined> Stroked<T> {
    fn wu(&self, half_ends: bool) -> Wu<'_> {
        let mut wu = Wu::new(self.shape.outline());
        wu.half_ends = half_ends;
        wu
    }

    /// Whether the shape itself is drawn, under the stroke.
    fn shows_shape(&self) -> bool {
        self.style.is_none() || self.shape.is_filled()
    }

    fn section(&self) -> Option<Section<'_>> {
        Some(match self.style.as_deref()? {
            Style::Pen(pen) => working::of_stroke(pen.stroke(self.shape.outline())),
            Style::Wu { half_ends } => working::of_wu(self.wu(*half_ends)),
        })
    }
}

impl<T: Outlined> Action for Stroked<T> {
    fn tables<'a>(&'a self, ground: Ground<'a>) -> Tables<'a> {
        // A curve's own table is about its true shape, which every stroke follows.
        let own = (self.shows_shape() || self.shape.solutions().is_some()).then(|| self.shape.tables(ground));
        Box::new(own.into_iter().flatten().chain(slides::tables(self.section())))
    }

    fn key(&self, ground: Ground<'_>, most_rows: usize) -> Key {
        if self.style.is_none() {
            self.shape.key(ground, most_rows)
        } else {
            Key::of(self.tables(ground), most_rows)
        }
    }

    fn answer(&self, ground: Ground<'_>) -> Option<String> {
        self.shape.answer(ground)
    }

    fn notes(&self) -> Vec<Mark> {
        self.shape.notes()
    }

    fn solutions(&self) -> Option<Solutions<'_>> {
        self.shape.solutions()
    }
}

impl<T: Outlined> Options for Stroked<T> {
    /// A wide stroke is the same by any method.
    fn groups(&self) -> &'static [&'static Group] {
        if matches!(self.style.as_deref(), Some(Style::Pen(pen)) if pen.width() > 1) {
            &[]
        } else {
            self.shape.groups()
        }
    }

    fn set(&mut self, setting: Setting) {
        let is_method = self.groups().iter().any(|group| group.is_method() && group.has(setting.choice));
        self.style.take_if(|style| style.is_method() && is_method);
        self.shape.set(setting);
    }

    fn holds(&self, setting: Setting) -> bool {
        self.shape.holds(setting)
    }

    fn heeds(&self, group: &Group) -> bool {
        self.shape.heeds(group)
    }

    fn allows(&self, setting: Setting) -> bool {
        self.shape.allows(setting)
    }
}

impl<T: Outlined> Drawing for Stroked<T> {
    fn draw(&self, band: &mut Band<'_>) {
        if self.shows_shape() {
            self.shape.draw(band);
        }
        match self.style.as_deref() {
            Some(Style::Pen(pen)) => band.paint(&pen.stroke(self.shape.outline()), &self.paint),
            Some(Style::Wu { half_ends }) => band.blend(&self.wu(*half_ends), &self.paint),
            None => {}
        }
    }

    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        if self.shows_shape() {
            self.shape.spans(window, sink);
        }
        match self.style.as_deref() {
            Some(Style::Pen(pen)) => pen.stroke(self.shape.outline()).cover(window, &mut sink),
            Some(Style::Wu { half_ends }) => {
                self.wu(*half_ends).weigh(window, &mut |pixel, _| pixel.cover(window, &mut sink))
            }
            None => {}
        }
    }

    fn extent(&self) -> Option<Rect> {
        let stroke = self.style.as_deref().and_then(|style| match style {
            Style::Pen(pen) => pen.stroke(self.shape.outline()).bounds(),
            Style::Wu { half_ends } => self.wu(*half_ends).bounds(),
        });
        stroke
            .into_iter()
            .chain(self.shows_shape().then(|| self.shape.extent()).flatten())
            .reduce(Rect::union)
    }

    fn steps(&self) -> Steps<'_> {
        Box::new(
            self.shows_shape()
                .then(|| self.shape.steps())
                .into_iter()
                .flatten()
                .chain(slides::steps(self.section())),
        )
    }

    fn ideal(&self) -> Figures<'_> {
        self.shape.ideal()
    }

    fn is_filled(&self) -> bool {
        self.shape.is_filled()
    }

    fn fixed_cost(&self) -> u64 {
        self.shape.fixed_cost()
    }
}
