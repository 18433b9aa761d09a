//! The vertices of a shape, as a statement or a block lists them.

use lang::{Diagnostic, Span};
use raster_core::{Color, Point, Position};

use crate::model::number::mixed;
use crate::model::{Arguments, Outcome};
use crate::shapes::Draft;
use crate::shapes::sketch::Geometry;

pub const MAX_VERTICES: usize = 1 << 22;

/// What may follow a vertex.
#[derive(Clone, Copy, Debug)]
pub enum Attribute {
    Color(Color),
    Uv([f64; 2]),
}

/// Either every vertex has a colour, or every vertex has a `uv`, or none has either.
#[derive(Default)]
pub struct Vertices {
    pub points: Vec<Point>,
    pub colors: Vec<Color>,
    pub uv: Vec<[f64; 2]>,
    /// Where the second and later rings start.
    pub ring_starts: Vec<usize>,
    first: Span,
    /// In a script that sketches: the points as they are given. `points` then only counts them.
    pub exact: Option<Box<Geometry>>,
    /// The statements that gave them.
    pub statements: Vec<Span>,
}

impl Vertices {
    #[inline]
    pub fn new(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome<Self> {
        Ok(Self {
            exact: draft.is_sketching().then(|| draft.geometry(arguments, 0)).transpose()?,
            ..Self::default()
        })
    }

    /// The point to [`push`](Self::push).
    #[inline]
    pub fn read(&mut self, arguments: &mut dyn Arguments, index: usize) -> Outcome<Point> {
        match &mut self.exact {
            Some(exact) => exact.read(arguments, index).map(|()| Point::default()),
            None => arguments.point(index),
        }
    }

    pub fn push(&mut self, point: Point, attribute: Option<Attribute>, span: Span) -> Outcome {
        if self.points.is_empty() {
            self.first = span;
        } else if self.points.len() == MAX_VERTICES {
            return Err(too_many(span));
        }
        self.points.push(point);
        match attribute {
            Some(Attribute::Color(color)) => self.colors.push(color),
            Some(Attribute::Uv(uv)) => self.uv.push(uv),
            None => {}
        }
        let all_or_none = |count| count == 0 || count == self.points.len();
        if all_or_none(self.colors.len()) && all_or_none(self.uv.len()) {
            Ok(())
        } else {
            Err(self.unlike(attribute, span))
        }
    }

    #[cold]
    fn unlike(&self, attribute: Option<Attribute>, span: Span) -> Diagnostic {
        let describe = |has_color, has_uv| {
            if has_color {
                "a colour"
            } else if has_uv {
                "a `uv`"
            } else {
                "nothing"
            }
        };
        let (has_color, has_uv) =
            (matches!(attribute, Some(Attribute::Color(_))), matches!(attribute, Some(Attribute::Uv(_))));
        let first = describe(self.colors.len() > usize::from(has_color), self.uv.len() > usize::from(has_uv));
        let what = if self.colors.is_empty() { "a `uv`" } else { "a colour" };
        let error = Diagnostic::error(span, format!("only some vertices have {what}"))
            .with_label(format!("{} follows this one", describe(has_color, has_uv)))
            .with_help(format!("give {what} to every vertex, or to none"));
        if span == self.first {
            error
        } else {
            error.with_related(self.first, format!("{first} follows the first"))
        }
    }

    /// How many vertices the ring under way has.
    pub fn ring_len(&self) -> usize {
        self.points.len() - self.ring_starts.last().unwrap_or(&0)
    }

    /// Turns two opposite corners into all four. The new two get the colour halfway between.
    pub fn complete_rectangle(&mut self) {
        if let [a, b] = self.points[..] {
            self.points = vec![a, Point::new(b.x, a.y), b, Point::new(a.x, b.y)];
        }
        if let Some(exact) = &mut self.exact {
            let ([a, b], labels) =
                ([0, 1].map(|index| exact.points[index]), [0, 1].map(|index| exact.label(index).cloned()));
            exact.clear();
            for (label, [first, second]) in labels.into_iter().zip([[a, b], [b, a]]) {
                exact.push(first, label);
                exact.push(Position::new(second.x, first.y), None);
            }
        }
        if let [a, b] = self.uv[..] {
            self.uv = vec![a, [b[0], a[1]], b, [a[0], b[1]]];
        }
        if let [a, b] = self.colors[..] {
            self.colors = vec![a, mixed(a, b, 0.5), b, mixed(a, b, 0.5)];
        }
    }

    /// Gives back spare room, and says how many bytes it then takes.
    pub fn shrink(&mut self) -> usize {
        fn shrunk<T>(list: &mut Vec<T>) -> usize {
            list.shrink_to_fit();
            size_of_val(&list[..])
        }
        shrunk(&mut self.points)
            + shrunk(&mut self.colors)
            + shrunk(&mut self.uv)
            + shrunk(&mut self.ring_starts)
    }
}

pub fn too_many(span: Span) -> Diagnostic {
    Diagnostic::error(span, format!("this shape has more vertices than the limit of {MAX_VERTICES}"))
}
