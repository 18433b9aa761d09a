//! Working that is written once, as a row with its sentence and its marks, and gives both tables and steps.

use std::sync::Arc;

use raster_core::{Rect, Shape, Span};

use crate::model::overlay::{Figure, Mark, Overlay, Role};
use crate::model::table::{Heading, Row, Table, Tables};
use crate::model::{Drawing, Part, Step, Steps};

#[derive(Default)]
pub struct Slide {
    pub rows: Vec<Row>,
    pub sentence: String,
    pub marks: Vec<Mark>,
    pub spans: Vec<Span>,
    /// Drawings that it plots whole.
    pub drawings: Vec<Arc<dyn Drawing>>,
}

impl Slide {
    pub fn new(row: Row, sentence: String) -> Self {
        Self { rows: vec![row], sentence, ..Self::default() }
    }

    /// One with no row.
    pub fn saying(sentence: String) -> Self {
        Self { sentence, ..Self::default() }
    }

    pub fn marked(mut self, marks: impl IntoIterator<Item = Mark>) -> Self {
        self.marks.extend(marks);
        self
    }

    /// It plots the shape, and puts a box round it.
    pub fn plotting(mut self, shape: &impl Shape) -> Self {
        shape.cover(Rect::ALL, &mut |span| self.spans.push(span));
        self.marked(shape.bounds().map(|bounds| (Role::Plotted, Figure::Cells(bounds))))
    }
}

/// One table's slides, which are made as they are read.
pub struct Section<'a> {
    pub heading: Heading,
    slides: Box<dyn Iterator<Item = Slide> + 'a>,
}

impl<'a> Section<'a> {
    pub fn new(heading: Heading, slides: impl IntoIterator<Item = Slide, IntoIter: 'a>) -> Self {
        Self { heading, slides: Box::new(slides.into_iter()) }
    }

    pub fn marks(self) -> impl Iterator<Item = Mark> {
        self.slides.flat_map(|slide| slide.marks)
    }

    pub fn table(self) -> Table<'a> {
        Table::new(self.heading, self.slides.flat_map(|slide| slide.rows))
    }
}

pub fn tables<'a>(sections: impl IntoIterator<Item = Section<'a>, IntoIter: 'a>) -> Tables<'a> {
    Box::new(sections.into_iter().map(Section::table))
}

pub fn steps<'a>(sections: impl IntoIterator<Item = Section<'a>, IntoIter: 'a>) -> Steps<'a> {
    Box::new((0..).zip(sections).flat_map(|(number, Section { heading, slides })| {
        let (heading, part) = (Arc::new(heading), Part { stage: "slides", ends: [(number, 0).into(); 2] });
        slides.map(move |slide| Box::new(Shown { slide, heading: heading.clone(), part }) as Box<dyn Step>)
    }))
}

struct Shown {
    slide: Slide,
    heading: Arc<Heading>,
    part: Part,
}

impl Step for Shown {
    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        self.slide.spans.iter().for_each(|span| span.cover(window, &mut sink));
        self.slide.drawings.iter().for_each(|drawing| drawing.spans(window, sink));
    }

    fn part(&self) -> Part {
        self.part
    }

    fn heading(&self) -> Heading {
        (*self.heading).clone()
    }

    fn rows(&self) -> Vec<Row> {
        self.slide.rows.clone()
    }

    fn explain(&self, overlay: &mut Overlay, _: Rect) -> String {
        overlay.marks.extend(self.slide.marks.iter().cloned());
        self.slide.sentence.clone()
    }

    fn weight(&self) -> usize {
        1 + self.slide.marks.len() / 8 + self.slide.spans.len() / 16
    }
}
